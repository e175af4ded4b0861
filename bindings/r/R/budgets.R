# What a budget buys, and what a target costs.

leftover <- function(spend) c(SPEND_LEFTOVER = flag(spend, "spend_leftover"))

bn_solve <- function(rate, price, budget, lower = NULL, upper = NULL, spend_leftover = FALSE,
                     strict = FALSE, threads = 1) {
  items <- per_item(list(rate = rate, price = price, lower = lower, upper = upper))
  items$given$budget <- one_number(budget, "budget")
  solution(items, run("solve", items, strict, threads, leftover(spend_leftover)))
}

bn_min_budget <- function(rate, price, target, lower = NULL, upper = NULL, strict = FALSE,
                          threads = 1) {
  items <- per_item(list(rate = rate, price = price, lower = lower, upper = upper))
  items$given$target <- one_number(target, "target")
  solution(items, run("min_budget", items, strict, threads))
}

bn_equality <- function(rate, price, budget, lower = NULL, threads = 1) {
  items <- per_item(list(rate = rate, price = price, lower = lower))
  items$given$budget <- one_number(budget, "budget")
  solution(items, run("equality", items, FALSE, threads))
}

bn_plan <- function(rate, price, budget, need = NULL, stock = NULL, lower = NULL, upper = NULL,
                    item = NULL, data = NULL, spend_leftover = FALSE, strict = FALSE, threads = 1) {
  held <- columns(c("rate", "price", "need", "stock", "lower", "upper", "item"), data)
  labels <- if (!is.null(held$item)) as.character(held$item)
  if (is.null(labels) && is.data.frame(data) && .row_names_info(data) > 0) labels <- rownames(data)
  budgets <- as_vector(numbers(budget, "budget"))
  m <- length(budgets$values)
  is_table <- length(dim(held$price)) == 2
  if (m == 0 || (if (is_table) ncol(held$price) else 1) != m) {
    refuse("BAD_SIZE", "price must have a column for each budget")
  }
  prices <- numbers(held$price, "price")
  if (is_table && is.null(labels) && is.null(names(held$rate))) labels <- rownames(prices$held)
  n <- if (!is.null(labels)) length(labels) else if (is_table) nrow(held$price)
  items <- per_item(held[setdiff(names(held), c("item", if (is_table) "price"))], n, labels)
  if (is_table) items$given$price <- runs_of_items(prices, 1, items, m, budgets$labels)
  items$given$budget <- budgets
  reply <- run("plan", items, strict, threads, leftover(spend_leftover), each = m)
  named <- if (is.null(budgets$labels) && m > 1) colnames(prices$held) else budgets$labels
  result(items$labels, list(x = reply$x), figures_of(reply, named))
}

bn_solve_multi <- function(rate, price, budget, lower = NULL, upper = NULL, strict = FALSE,
                           threads = 1) {
  bn_plan(rate, price, budget, lower = lower, upper = upper, strict = strict, threads = threads)
}

bn_kits <- function(rate, price, need, budget, stock = NULL, lower = NULL, upper = NULL,
                    strict = FALSE, threads = 1) {
  numbers(need, "need")
  bn_plan(rate, price, budget, need, stock, lower, upper, strict = strict, threads = threads)
}

bn_choose <- function(data = NULL, budget, item, value, price, minimise = FALSE, strict = FALSE,
                      threads = 1) {
  is_tables <- is.list(data) && !is.data.frame(data)
  data <- if (is_tables) stacked(data) else data
  held <- columns(c("item", "value", "price"), data)
  if (!is.atomic(held$item) || length(held$item) == 0) {
    refuse("BAD_TABLE", "item must say whose each choice is")
  }
  owners <- list(name = "item", place = function(i) sprintf("item[%.0f]", i))
  require_each(!is.na(held$item), "is missing", owners)
  labels <- unique(held$item)
  owner <- match(held$item, labels)
  order <- order(owner)
  choices <- per_item(lapply(held[c("value", "price")], unname), length(owner))
  items <- list(given = lapply(choices$given, reordered, order), n = length(labels))
  items$given$budget <- one_number(budget, "budget")
  first <- c(0, cumsum(as.double(tabulate(owner))))
  flags <- c(MINIMISE = flag(minimise, "minimise"))
  reply <- withCallingHandlers(
    run("choose", items, strict, threads, flags, first = first),
    bottleneck_error = function(error) refuse(error$status, error$message, order[error$index + 0])
  )
  row <- order[first[seq_along(labels)] + reply$x + 1]
  chosen <- lapply(choices$given, function(given) given$values[row])
  result(as.character(labels), c(list(x = reply$x + 1, row = row), chosen), figures_of(reply))
}

# A list with a table for each item, as one data frame.
stacked <- function(tables) {
  tables <- lapply(tables, as.data.frame)
  labels <- if (is.null(names(tables))) seq_along(tables) else make.unique(names(tables))
  empty <- match(0, vapply(tables, nrow, 0))
  if (!is.na(empty)) refuse("BAD_TABLE", sprintf("data[[%d]] has no choice", empty), empty)
  named <- function(table) {
    if (ncol(table) != 2 || any(c("value", "price") %in% names(table))) return(table)
    cbind(table, value = table[[1]], price = table[[2]])
  }
  all <- do.call(rbind, unname(lapply(tables, named)))
  all$item <- rep(labels, vapply(tables, nrow, 0))
  all
}

bn_solve_batch <- function(rate, price, budget, lower = NULL, upper = NULL, spend_leftover = FALSE,
                           strict = FALSE, threads = 1) {
  held <- list(rate = rate, price = price)
  is_table <- vapply(held, function(each) length(dim(each)) == 2, NA)
  tables <- Map(numbers, held[is_table], names(held)[is_table])
  first <- if (any(is_table)) tables[[1]]$held
  items <- per_item(c(held[!is_table], list(lower = lower, upper = upper)), ncol(first), colnames(first))
  budgets <- as_vector(numbers(budget, "budget"))
  sizes <- c(vapply(tables, function(table) nrow(table$held), 0), length(budgets$values))
  count <- c(sizes[sizes != 1], 1)[[1]]
  problems <- Find(function(own) length(own) == count, list(rownames(first), budgets$labels))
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
