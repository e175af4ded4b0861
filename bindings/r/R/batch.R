# Many problems in one call.

bn_solve_batch <- function(rate, price, budget, lower = NULL, upper = NULL, spend_leftover = FALSE,
                           strict = FALSE, threads = 1) {
  warn_of_lookups()
  items <- per_problem(list(rate = rate, price = price), numbers(budget, "budget"), lower, upper)
  flags <- leftover(spend_leftover)
  reply <- run("solve_batch", items, strict, threads, flags, each = items$count, counts = items$count * items$n)
  along <- list(objective = reply$figures[1, ], spent = reply$figures[2, ], next_budget = reply$next_budget)
  batch <- batch_result(items, list(x = reply$x), c(along, list(index = reply$index)))
  with_bars(batch, "objective", batch$objective)
}

# As `per_item`, with the `count` of problems and their labels. Each of `held` is a table with a row
# for each of the `amounts`, or one row for all.
per_problem <- function(held, amounts, lower, upper) {
  is_table <- vapply(held, function(each) length(dim(each)) == 2, NA)
  tables <- Map(numbers, held[is_table], names(held)[is_table])
  amounts <- as_vector(amounts)
  vectors <- c(held, list(lower, upper))
  down <- list(labels = amounts$labels, dimensions = dimensions_of(list(amounts$held)))
  across <- list(labels = first_names(vectors), dimensions = dimensions_of(vectors))
  for (name in names(tables)) {
    tables[[name]] <- upright(tables[[name]], down, across)
    if (is.null(across$labels)) across$labels <- colnames(tables[[name]]$held)
    across$dimensions <- c(across$dimensions, names(dimnames(tables[[name]]$held))[2])
  }
  first <- if (any(is_table)) tables[[1]]$held
  items <- per_item(c(held[!is_table], list(lower = lower, upper = upper)), ncol(first), colnames(first))
  sizes <- c(vapply(tables, function(table) nrow(table$held), 0), length(amounts$values))
  count <- c(sizes[sizes != 1], 1)[[1]]
  problems <- Find(function(own) length(own) == count, list(if (any(is_table)) row_names(tables[[1]], amounts$labels), amounts$labels))
  items$given[names(tables)] <- lapply(tables, runs_of_items, 2, items, count, problems)
  order <- positions(amounts$name, length(amounts$values), amounts$labels, count, problems)
  items$given[[amounts$name]] <- reordered(amounts, order)
  c(items, list(count = count, problems = problems))
}

# `tables` go along the problems and the items, and `along` along the problems.
batch_result <- function(items, tables, along) {
  tables <- lapply(tables, matrix, items$count, items$n, byrow = TRUE, dimnames = list(items$problems, items$labels))
  batch <- result(items$problems, along, list())
  structure(c(tables, batch), class = class(batch), along = c(names(tables), names(batch)))
}
