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

# `items$given` has the arguments, `each` is the number of results, and `...` goes to the glue.
run <- function(name, items, strict, threads, flags = NULL, each = 1, counts = items$n, ...) {
  given <- items$given
  given$threads <- one_number(threads, "threads")
  is_valid <- threads >= -1 & threads < 2^31
  require_each(is_valid, "must be -1 or a number of threads", given$threads)
  is_count <- names(given) %in% c("lower", "upper", "start", "x", "seats", "max_steps", "threads")
  for (counted in given[is_count | name == "equality"]) {
    is_valid <- is_whole(counted$values) | (counted$name == "upper" & counted$values == Inf)
    require_each(is_valid, "must be a whole number of at most 2^53", counted)
  }
  data <- unlist(lapply(given[!is_count], `[[`, "values"), use.names = FALSE)
  are_whole <- all(is_whole(data) | data == Inf)
  names(given) <- ifelse(names(given) %in% names(c_names), c_names[names(given)], names(given))

  attempt <- function(whole) {
    chosen <- c(names(which(flags | FALSE)), if (flag(strict, "strict") || are_whole) "STRICT")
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
  finished(reply, name, given)
}

# A batch with its problems that overflowed taken from another.
with_rows <- function(reply, wider) {
  again <- reply$statuses == constant("OVERFLOW")
  for (part in c("x", "figures", "statuses")) {
    cells <- rep(again, each = length(reply[[part]]) / length(again))
    reply[[part]][cells] <- wider[[part]][cells]
  }
  reply$status <- c(reply$statuses[reply$statuses != 0], 0L)[1]
  reply
}

finished <- function(reply, name, given) {
  if (reply$interrupted) interrupt()
  figures <- reply$figures <- matrix(reply$figures, 5)
  reply$index <- replace(figures[4, ] + 1, figures[4, ] < 0, NA)
  reply$next_budget <- replace(figures[3, ], figures[3, ] == 0, NA)
  is_refusal <- reply$status < 0 || (reply$status == constant("INFEASIBLE") && name != "check")
  if (is_refusal) explain(reply, name, given)
  if (anyNA(reply$x)) refuse("OVERFLOW", "a count of the answer is too large: it is above 2^53")
  reply
}

interrupt <- function() {
  signalCondition(structure(list(), class = c("interrupt", "condition")))
  invokeRestart("abort")
}

explain <- function(reply, name, given) {
  status <- status_name(reply$status)
  problem <- match(TRUE, reply$statuses != 0)
  index <- reply$index[if (is.na(problem)) 1 else problem]
  n <- length(reply$codes)
  culprit <- given[[switch(status,
    BAD_B = if (name == "apportion") "seats" else "b",
    BAD_BOUNDS = "lower",
    INFEASIBLE = "upper",
    tolower(sub("BAD_", "", status))
  )]]
  if (status == "BAD_BOUNDS") {
    least <- if (is.null(given$lower)) rep(0, n) else given$lower$values
    index <- match(TRUE, least < 0 | c(given$upper$values, rep(Inf, n))[1:n] < least)
    culprit <- if (least[index] < 0) given$lower else given$upper
  }
  at <- if (is.na(index)) 1 else index
  if (!is.na(problem) && status == "BAD_B") at <- problem
  if (!is.na(problem) && status %in% c("BAD_C", "BAD_A") && length(culprit$values) > n) {
    at <- at + n * (problem - 1)
  }
  place <- if (!is.null(culprit)) culprit$place(at)
  takes_free <- !name %in% c("primal", "threshold", "equality")
  message <- switch(status,
    BAD_C = paste(place, "must be positive and finite"),
    BAD_A = paste(place, "must be", if (takes_free) "non-negative" else "positive", "and finite"),
    BAD_STOCK = paste(place, "must be finite"),
    BAD_B = , BAD_NEED = , BAD_SETUP = , BAD_WEIGHT = ,
    BAD_VALUE = paste(place, "must be non-negative and finite"),
    BAD_BOUNDS = paste(place, "must not be negative, and no upper bound below its lower one"),
    BAD_START = if (is.na(index)) "start is over budget" else paste(place, "must be non-negative"),
    OVERFLOW = "the answer is too large, or is unbounded because no item has a price or a cap",
    INFEASIBLE = switch(name,
      min_budget = paste(place, "is too low to reach the target"),
      equality = "no counts within the bounds spend exactly the budget",
      choose = "the cheapest choices cost more than the budget",
      split = "the items cannot do the total: all are capped, or do no work",
      apportion = "the bounds take more seats than there are, or leave some unplaced",
      "the lower bounds cost more than the budget"
    ),
    .Call(C_status_message, reply$status)
  )
  refuse(status, paste0(if (!is.na(problem)) sprintf("problem %d: ", problem), message), index)
}
