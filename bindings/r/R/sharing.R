# Sharing out work and seats.

bn_split <- function(total, time = NULL, speed = NULL, work = NULL, setup = NULL, lower = NULL,
                     upper = NULL, strict = FALSE, threads = 1) {
  if (is.null(time) == is.null(speed)) refuse("BAD_C", "give either time or speed")
  pace <- if (is.null(speed)) list(time = time) else list(speed = speed)
  warn_of_lookups()
  items <- per_item(c(pace, list(work = work, setup = setup, lower = lower, upper = upper)))
  if (!is.null(speed)) items$given <- as_times(items$given)
  items$given$total <- one_number(total, "total")
  reply <- run("split", items, strict, threads)
  is_more <- reply$figures[2] > items$given$total$values * (1 + 4 * .Machine$double.eps)
  if (is_more && identical(reply$x, items$given$lower$values)) {
    doubt("lower alone does the work %s, which is more than the total", format(reply$figures[2]))
  }
  figures <- `names<-`(as.list(reply$figures[1:3]), c("finish", "work", "work_sooner"))
  result(items$labels, list(x = reply$x, tied = reply$codes), c(figures, list(index = reply$index)))
}

as_times <- function(given) {
  if (is.null(given$work)) given$work <- reordered(numbers(1, "work"), 1 + 0 * seq_along(given$speed$values))
  for (each in given[c("speed", "work")]) {
    require_each(each$values >= 0 & each$values < Inf, "must be non-negative and finite", each)
  }
  is_idle <- given$speed$values == 0 | given$work$values == 0
  given$speed$values <- replace(given$work$values / given$speed$values, is_idle, 1)
  given$work$values[is_idle] <- 0
  given
}

bn_apportion <- function(weight, seats, method, lower = NULL, upper = NULL, strict = FALSE,
                         threads = 1) {
  warn_of_lookups()
  items <- per_item(list(weight = weight, lower = lower, upper = upper))
  items$given$seats <- one_number(seats, "seats")
  reply <- run("apportion", items, strict, threads, method = method_number(method))
  figures <- list(least = reply$figures[1], most = reply$figures[2], index = reply$index)
  result(items$labels, list(x = reply$x, tied = reply$codes), figures)
}

method_number <- function(method) {
  is_text <- is.character(method) && length(method) == 1 && !is.na(method)
  # Sainte-Lague may come with or without its accent.
  letters <- if (is_text) toupper(gsub("[^A-Za-z0-9]", "", method, useBytes = TRUE, perl = TRUE)) else "?"
  known <- switch(letters,
    ADAMS = , SMALLESTDIVISORS = "ADAMS",
    DEAN = , HARMONICMEAN = "DEAN",
    HILL = , HUNTINGTONHILL = , EQUALPROPORTIONS = "HILL",
    WEBSTER = , SAINTELAGUE = , SAINTELAGU = "WEBSTER",
    DHONDT = , JEFFERSON = "DHONDT",
    refuse("BAD_METHOD", "method must be Adams, Dean, Hill, Webster or D'Hondt")
  )
  as.double(constant(known))
}
