# One call of the library, and its refusal in the caller's own terms.

constant <- function(name) .Call(C_constants)[[name]]

status_name <- function(status) {
  all <- .Call(C_constants)
  statuses <- all[match("OK", names(all)):length(all)]
  names(statuses)[match(status, statuses)]
}

is_whole <- function(values) values == round(values) & abs(values) <= 2^53

c_names <- c(
  rate = "c", time = "c", speed = "c", price = "a", work = "a", budget = "b", target = "b",
  total = "b"
)

step_limit <- function(max_steps) {
  given <- one_number(max_steps, "max_steps")
  require_each(given$values >= 1, "must be positive", given)
  given
}

# What the glue calls for the caller's `on_step`. `first` is added to the library's x.
relayed <- function(on_step, labels, first = 0) {
  if (is.null(on_step)) return(NULL)
  if (!is.function(on_step)) refuse("BAD_OPTIONS", "on_step must be a function")
  function(step, x) isTRUE(on_step(step, `names<-`(x + first, labels)))
}

# `items$given` has the arguments, `each` is the number of results, and `...` goes to the glue.
run <- function(name, items, strict, threads, flags = NULL, each = 1, counts = items$n, ...) {
  given <- items$given
  given$threads <- one_number(threads, "threads")
  is_valid <- given$threads$values >= -1 & given$threads$values < 2^31
  require_each(is_valid, "must be -1 or a number of threads", given$threads)
  is_count <- names(given) %in% c("lower", "upper", "start", "x", "seats", "max_steps", "threads")
  for (counted in given[is_count | name == "equality"]) {
    is_valid <- is_whole(counted$values) | (counted$name == "upper" & counted$values == Inf)
    require_each(is_valid, "must be a whole number of at most 2^53", counted)
  }
  data <- unlist(lapply(given[!is_count], `[[`, "values"), use.names = FALSE)
  # Speeds are solved in doubles. Speeds of 1 are times too, and so keep the range of whole numbers.
  by_speed <- !is.null(given$speed) && (any(given$speed$values != 1) || !is.null(given$work))
  are_whole <- !by_speed && all(is_whole(data) | data == Inf)
  if (by_speed) name <- paste0(name, "_by_speed")
  names(given) <- ifelse(names(given) %in% names(c_names), c_names[names(given)], names(given))

  attempt <- function(whole) {
    # A threshold is a decimal even where the votes are whole, and seats never overflow into doubles.
    is_strict <- flag(strict, "strict") || (are_whole && !startsWith(name, "apportion"))
    chosen <- c(names(which(flags | FALSE)), if (is_strict) "STRICT")
    sizes <- list(n = items$n, each = each, counts = counts, flags = sum(vapply(chosen, constant, 0)))
    call <- list("function" = name, whole = whole, ...)
    .Call(C_run, c(call, lapply(sizes, as.double), lapply(given, `[[`, "values")))
  }
  reply <- attempt(are_whole && all(data < Inf))
  # Whole numbers may have an answer that only doubles have the range for.
  overflows <- constant("OVERFLOW") %in% c(reply$status, reply$statuses)
  if (are_whole && overflows && !name %in% c("equality", "primal", "threshold")) {
    wider <- attempt(FALSE)
    reply <- if (name != "solve_batch") wider else with_rows(reply, wider)
  }
  finished(reply, name, given, items$n)
}

# A batch with its problems that overflowed taken from another.
with_rows <- function(reply, wider) {
  again <- reply$statuses == constant("OVERFLOW")
  for (part in c("x", "figures", "statuses")) {
    cells <- rep(again, each = length(reply[[part]]) / length(again))
    reply[[part]][cells] <- wider[[part]][cells]
  }
  reply$status <- c(reply$statuses[reply$statuses != 0], 0L)[1]
  if (match(TRUE, reply$statuses != 0, 0) == match(TRUE, wider$statuses != 0, 0)) {
    reply[c("cause", "named")] <- wider[c("cause", "named")]
  }
  reply
}

finished <- function(reply, name, given, n) {
  figures <- reply$figures <- matrix(reply$figures, 5)
  reply$index <- replace(figures[4, ] + 1, figures[4, ] < 0, NA)
  reply$next_budget <- replace(figures[3, ], figures[3, ] == 0, NA)
  is_refusal <- reply$status < 0 || (reply$status == constant("INFEASIBLE") && name != "check")
  if (is_refusal) explain(reply, given, n)
  if (anyNA(reply$x)) refuse("OVERFLOW", "a count of the answer is too large: it is above 2^53")
  reply
}

# The glue has the library's words for the cause, in C's names for the arguments.
explain <- function(reply, given, n) {
  problem <- match(TRUE, reply$statuses != 0)
  index <- reply$index[if (is.na(problem)) 1 else problem]
  status <- status_name(reply$status)
  message <- reply$cause
  for (mention in regmatches(message, gregexpr("\\w+\\[index\\]", message))[[1]]) {
    name <- sub("[index]", "", mention, fixed = TRUE)
    argument <- given[[if (name %in% names(c_names)) c_names[[name]] else name]]
    at <- reply$named + 1
    if (!is.na(problem) && name %in% c("b", "seats")) at <- problem
    is_by_problem <- !is.na(problem) && !name %in% c("b", "seats") && length(argument$values) > n
    if (is_by_problem) at <- at + n * (problem - 1)
    place <- if (is.null(argument)) name else if (at > 0) argument$place(at) else argument$name
    message <- sub(mention, place, message, fixed = TRUE)
  }
  if (status == "BAD_BOUNDS") index <- reply$named + 1
  refuse(status, paste0(if (!is.na(problem)) sprintf("problem %d: ", problem), message), index)
}
