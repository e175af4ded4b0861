# Sharing out work.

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

bn_partition <- function(weight, machines = NULL, time = NULL, speed = NULL, size = NULL, room = NULL,
                         lower = NULL, upper = NULL, strict = FALSE, threads = 1) {
  if (!is.null(time) && !is.null(speed)) refuse("BAD_C", "give either time or speed")
  if (is.null(size) != is.null(room)) refuse("BAD_POINTER", "give both size and room, or neither")
  warn_of_lookups()
  items <- per_item(list(weight = weight, size = size))
  held <- Filter(Negate(is.null), list(time = time, speed = speed, room = room, lower = lower, upper = upper))
  if (is.null(machines) && is.null(time) && is.null(speed) && all(lengths(held) == 1)) {
    refuse("BAD_SIZE", "give the number of machines, or the time or speed of each")
  }
  if (!is.null(machines)) {
    if (length(machines) != 1) refuse("BAD_SIZE", "machines is their number: give a vector as time or speed")
    count <- one_number(machines, "machines")
    require_each(is_whole(count$values) & count$values >= 1, "must be a whole number from 1", count)
    machines <- count$values
  }
  stages <- if (length(held)) per_item(held, machines) else list(n = machines)
  if (!is.null(speed)) stages$given <- without_idle(stages$given)
  stages$given <- c(items$given, stages$given)
  reply <- run("partition", stages, strict, threads, each = stages$n, b = as.double(items$n))
  last <- cumsum(reply$x)
  along <- list(x = reply$x, first = last - reply$x + 1, last = last, load = reply$figures[2, ])
  machine <- `names<-`(rep(seq_len(stages$n), reply$x), items$labels)
  result(stages$labels, along, list(finish = reply$figures[1], index = reply$index[1], machine = machine))
}

# Speeds as times. A machine without speed may take nothing.
without_idle <- function(given) {
  speed <- given$speed$values
  require_each(speed >= 0 & speed < Inf, "must be non-negative and finite", given$speed)
  given$speed$values <- 1 / replace(speed, speed == 0, max(speed, 1))
  if (is.null(given$upper)) given$upper <- reordered(numbers(Inf, "upper"), rep(1, length(speed)))
  given$upper$values[speed == 0] <- pmin(given$upper$values[speed == 0], 0)
  given
}
