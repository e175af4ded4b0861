# Many problems in one call.

bn_solve_batch <- function(rate, price, budget, lower = NULL, upper = NULL, spend_leftover = FALSE,
                           strict = FALSE, threads = 1) {
  warn_of_lookups()
  held <- list(rate = rate, price = price)
  is_table <- vapply(held, function(each) length(dim(each)) == 2, NA)
  tables <- Map(numbers, held[is_table], names(held)[is_table])
  budgets <- as_vector(numbers(budget, "budget"))
  known <- first_names(c(held, list(lower, upper)))
  for (name in names(tables)) {
    tables[[name]] <- upright(tables[[name]], budgets$labels, known)
    if (is.null(known)) known <- colnames(tables[[name]]$held)
  }
  first <- if (any(is_table)) tables[[1]]$held
  items <- per_item(c(held[!is_table], list(lower = lower, upper = upper)), ncol(first), colnames(first))
  sizes <- c(vapply(tables, function(table) nrow(table$held), 0), length(budgets$values))
  count <- c(sizes[sizes != 1], 1)[[1]]
  problems <- Find(function(own) length(own) == count, list(if (any(is_table)) row_names(tables[[1]], budgets$labels), budgets$labels))
  items$given[names(tables)] <- lapply(tables, runs_of_items, 2, items, count, problems)
  order <- positions("budget", length(budgets$values), budgets$labels, count, problems)
  items$given$budget <- reordered(budgets, order)

  flags <- leftover(spend_leftover)
  reply <- run("solve_batch", items, strict, threads, flags, each = count, counts = count * items$n)
  figures <- reply$figures
  along <- list(objective = figures[1, ], spent = figures[2, ], next_budget = reply$next_budget)
  batch <- result(problems, c(along, list(index = reply$index)), list())
  x <- matrix(reply$x, count, items$n, byrow = TRUE, dimnames = list(problems, items$labels))
  structure(c(list(x = x), batch), class = class(batch), along = c("x", names(batch)))
}
