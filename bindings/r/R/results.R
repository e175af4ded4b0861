# What the solvers return: a list with the fields that go along the items, and then the figures.

result <- function(labels, along, figures) {
  along <- lapply(along, `names<-`, labels)
  if (length(figures$index) == 1 && !is.null(labels)) names(figures$index) <- labels[figures$index]
  structure(c(along, figures), class = "bottleneck_result", along = names(along))
}

figures_of <- function(reply, labels = NULL) {
  list(
    objective = reply$figures[1, 1],
    spent = `names<-`(reply$figures[2, ], labels),
    next_budget = `names<-`(reply$next_budget, labels),
    index = reply$index[1]
  )
}

solution <- function(items, reply, ...) {
  with_values(result(items$labels, list(x = reply$x), c(figures_of(reply), list(...))), items$given)
}

as.data.frame.bottleneck_result <- function(x, row.names = NULL, optional = FALSE, ...) {
  along <- unclass(x)[attr(x, "along")]
  labels <- names(along[[length(along)]])
  along <- lapply(along, function(field) if (is.matrix(field)) field else if (is.list(field)) I(unname(field)) else unname(field))
  key <- list(if (is.null(labels)) seq_along(along[[length(along)]]) else labels)
  names(key) <- if (is.matrix(x$x)) "problem" else "item"
  along <- lapply(along, function(field) if (is.matrix(field)) `rownames<-`(field, NULL) else field)
  data.frame(c(key, along), row.names = row.names, check.names = FALSE)
}

print.bottleneck_result <- function(x, ...) {
  frame <- as.data.frame(x)
  names(frame) <- legible(names(frame))
  frame[[1]] <- legible(frame[[1]])
  if (!is.null(x[["jobs"]])) {
    frame$jobs <- vapply(x$jobs, function(jobs) listed(if (is.null(names(jobs))) jobs else legible(names(jobs)), 4), "")
  }
  print(format(frame, scientific = 15, ...), row.names = FALSE)
  for (name in setdiff(names(x), attr(x, "along"))) {
    shown <- trimws(format(unname(x[[name]]), ...))
    labels <- legible(names(x[[name]]))
    is_named <- !is.null(labels) & !is.na(x[[name]])
    shown[is_named] <- sprintf("%s (%s)", shown, labels)[is_named]
    cat(name, ": ", listed(shown, 20), "\n", sep = "")
  }
  invisible(x)
}

listed <- function(words, most) {
  if (length(words) > most) words <- c(words[seq_len(most)], sprintf("and %d more", length(words) - most))
  paste(words, collapse = ", ")
}
