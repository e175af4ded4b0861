# Putting unequal items on machines: in their order, or in any.

bn_partition <- function(weight, machines = NULL, time = NULL, speed = NULL, size = NULL, room = NULL,
                         lower = NULL, upper = NULL, strict = FALSE, threads = 1) {
  if (is.null(size) != is.null(room)) refuse("BAD_POINTER", "give both size and room, or neither")
  warn_of_lookups()
  items <- per_item(list(weight = weight, size = size))
  stages <- per_machine(machines, list(time = time, speed = speed, room = room, lower = lower, upper = upper))
  stages$given <- c(items$given, stages$given)
  reply <- run("partition", stages, strict, threads)
  last <- cumsum(reply$x)
  along <- list(x = reply$x, first = last - reply$x + 1, last = last, load = reply$loads)
  machine <- `names<-`(rep(seq_len(stages$n), reply$x), items$labels)
  runs <- result(stages$labels, along, list(finish = reply$figures[1], index = reply$index, machine = machine))
  with_times(runs, reply$loads, stages$given)
}

bn_assign <- function(weight, machines = NULL, time = NULL, speed = NULL, upper = NULL, start = NULL,
                      gap = 1e-4, max_steps = 1e7, on_step = NULL, strict = FALSE, threads = 1) {
  warn_of_lookups()
  pool <- per_machine(machines, list(time = time, speed = speed, upper = upper))
  jobs <- per_item(list(weight = weight, start = numbered(start, pool$labels)))
  if (!is.null(start)) {
    places <- jobs$given$start
    require_each(places$values %in% seq_len(pool$n), sprintf("must be a machine, from 1 to %.0f", pool$n), places)
    jobs$given$start$values <- places$values - 1
  }
  pool$given <- c(jobs$given, pool$given, list(max_steps = step_limit(max_steps)))
  reply <- run("assign", pool, strict, threads, counts = jobs$n, gap = one_number(gap, "gap")$values,
               on_step = relayed(on_step, jobs$labels, first = 1))

  machine <- `names<-`(as.integer(reply$x + 1), jobs$labels)
  taken <- split(`names<-`(seq_along(machine), jobs$labels), factor(machine, seq_len(pool$n)))
  finish <- reply$figures[1]
  bound <- reply$figures[2]
  figures <- list(
    finish = finish, bound = bound, gap = if (finish == bound) 0 else finish / bound - 1,
    proved = reply$status == constant("OK"), index = reply$index, steps = reply$figures[5],
    status = status_name(reply$status), machine = machine
  )
  along <- list(x = as.double(lengths(taken)), load = reply$loads, jobs = taken)
  with_times(result(pool$labels, along, figures), reply$loads, pool$given)
}

# As `per_item`, for the arguments with a number for each machine. `count` may be NULL.
per_machine <- function(count, arguments) {
  held <- Filter(Negate(is.null), arguments)
  paces <- sum(c("time", "speed") %in% names(held))
  if (paces > 1) refuse("BAD_C", "give either time or speed")
  if (!is.null(count)) {
    given <- one_number(count, "machines", "it is their number, so give a vector as time or speed")
    require_each(is_whole(given$values) & given$values >= 1, "must be a whole number from 1", given)
    count <- given$values
  } else if (paces == 0 && all(lengths(lapply(held, unlist)) == 1)) {
    refuse("BAD_SIZE", "give the number of machines, or the time or speed of each")
  }
  if (length(held)) per_item(held, count) else list(n = count)
}

# A `start` that gives the machines by name, with their numbers instead.
numbered <- function(start, labels) {
  if (is.data.frame(start) && !all(vapply(start, is.numeric, NA))) start <- as.matrix(start)
  if (is.list(start) && all(lengths(start) == 1) && is.character(unlist(start))) start <- unlist(start)
  if (!is.character(start) && !is.factor(start)) return(start)
  named <- legible(as.character(start))
  labels <- legible(labels)
  places <- match(named, labels, incomparables = labels[duplicated(labels)])
  unknown <- named[is.na(places) & !is.na(named)]
  if (length(unknown)) refuse("BAD_START", sprintf('start has "%s", which is not the name of one machine', unknown[1]))
  attributes(places) <- attributes(start)[intersect(names(attributes(start)), c("names", "dim", "dimnames"))]
  places
}
