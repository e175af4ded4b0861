# Sharing out seats.

bn_apportion <- function(weight, seats, method, lower = NULL, upper = NULL, strict = FALSE,
                         threads = 1, threshold = 0, first_divisor = NULL) {
  warn_of_lookups()
  items <- per_item(list(weight = weight, lower = lower, upper = upper))
  items$given$seats <- one_number(seats, "seats", "bn_apportion_batch takes several")
  reply <- run_rule("apportion", items, method, threshold, first_divisor, strict, threads)
  figures <- list(least = reply$figures[1], most = reply$figures[2], index = reply$index)
  shared_out <- result(items$labels, list(x = reply$x, tied = reply$codes), figures)
  with_bars(shared_out, "seats", shared_out$x)
}

bn_apportion_batch <- function(weight, seats, method, lower = NULL, upper = NULL, strict = FALSE,
                               threads = 1, threshold = 0, first_divisor = NULL) {
  warn_of_lookups()
  items <- per_problem(list(weight = weight), numbers(seats, "seats"), lower, upper)
  reply <- run_rule("apportion_batch", items, method, threshold, first_divisor, strict, threads,
                    each = items$count, counts = items$count * items$n)
  along <- list(least = reply$figures[1, ], most = reply$figures[2, ], index = reply$index)
  batch <- batch_result(items, list(x = reply$x, tied = reply$codes), along)
  with_bars(batch, "seats", colSums(batch$x))
}

run_rule <- function(name, items, method, threshold, first_divisor, strict, threads, ...) {
  number <- method_number(method)
  share <- one_number(if (is.null(threshold)) 0 else threshold, "threshold")$values
  first <- one_number(if (is.null(first_divisor)) 0 else first_divisor, "first_divisor")$values
  if (share < 0 || share > 1) {
    hint <- if (share > 1 && share <= 100) sprintf(": for %g%%, give %g", share, share / 100)
    refuse("BAD_RULE", paste0("threshold is a share, from 0 to 1", hint))
  }
  if (first != 0 && number != constant("WEBSTER")) refuse("BAD_RULE", "first_divisor is for Webster (Sainte-Lague) alone")
  if (first != 0 && (first < 1 || first > 2)) refuse("BAD_RULE", "first_divisor must be from 1 to 2, as in 1.4, 3, 5")
  reply <- run(name, items, strict, threads, method = number, threshold = share, first_divisor = first, ...)
  if (reply$disproportion >= 0) warn_of_disproportion(items, reply, if (number == constant("HARE")) "Hare" else "Droop")
  reply
}

warn_of_disproportion <- function(items, reply, method) {
  # It counts from 0 through the items of each problem.
  cell <- reply$disproportion
  i <- cell %% items$n + 1
  item <- if (is.null(items$labels)) sprintf("item %.0f", i) else sprintf('"%s"', legible(items$labels[i]))
  problem <- if (is.null(items[["count"]])) "" else sprintf("problem %.0f: ", cell %/% items$n + 1)
  doubt("%s%s gives %s %.0f seats, far from its proportion among the items that no bound holds. Webster keeps the proportions",
        problem, method, item, reply$x[cell + 1])
}

method_number <- function(method) {
  is_text <- is.character(method) && length(method) == 1 && !is.na(method)
  # Sainte-Lague may come with or without its accent.
  letters <- if (is_text) toupper(gsub("[^A-Za-z0-9]", "", method, useBytes = TRUE, perl = TRUE)) else "?"
  known <- switch(letters,
    ADAMS = , SMALLESTDIVISORS = "ADAMS",
    DEAN = , HARMONICMEAN = "DEAN",
    HILL = , HUNTINGTONHILL = , EQUALPROPORTIONS = , GEOMETRICMEAN = "HILL",
    WEBSTER = , SAINTELAGUE = , SAINTELAGU = , MAJORFRACTIONS = "WEBSTER",
    DHONDT = , JEFFERSON = , GREATESTDIVISORS = "DHONDT",
    HARE = , HAMILTON = , HARENIEMEYER = , LARGESTREMAINDER = , LARGESTREMAINDERS = "HARE",
    DROOP = "DROOP",
    refuse("BAD_METHOD", "method must be Adams, Dean, Hill, Webster, D'Hondt, Hare or Droop")
  )
  as.double(constant(known))
}
