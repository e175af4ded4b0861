# What a budget buys, and what a target costs.

leftover <- function(spend) c(SPEND_LEFTOVER = flag(spend, "spend_leftover"))

bn_solve <- function(rate, price, budget, lower = NULL, upper = NULL, spend_leftover = FALSE,
                     strict = FALSE, threads = 1) {
  warn_of_lookups()
  items <- per_item(list(rate = rate, price = price, lower = lower, upper = upper))
  for_several <- "bn_solve_batch solves a problem for each, and bn_solve_multi keeps within all at once"
  items$given$budget <- one_number(budget, "budget", for_several)
  solution(items, run("solve", items, strict, threads, leftover(spend_leftover)))
}

bn_min_budget <- function(rate, price, target, lower = NULL, upper = NULL, strict = FALSE,
                          threads = 1, need = NULL, stock = NULL) {
  warn_of_lookups()
  items <- per_item(list(rate = rate, price = price, need = need, stock = stock, lower = lower, upper = upper))
  items$given$target <- one_number(target, "target")
  solution(items, run("min_budget", items, strict, threads))
}

bn_equality <- function(rate, price, budget, lower = NULL, threads = 1) {
  warn_of_lookups()
  items <- per_item(list(rate = rate, price = price, lower = lower))
  items$given$budget <- one_number(budget, "budget")
  solution(items, run("equality", items, FALSE, threads))
}

bn_plan <- function(rate, price, budget, need = NULL, stock = NULL, lower = NULL, upper = NULL,
                    item = NULL, data = NULL, spend_leftover = FALSE, strict = FALSE, threads = 1) {
  if (is.matrix(data)) data <- as.matrix(data)
  held <- columns(c("rate", "price", "need", "stock", "lower", "upper", "item"), data)
  if (is.null(data)) warn_of_lookups()
  labels <- if (!is.null(held$item)) as.character(held$item)
  if (is.null(labels) && !is.null(data) && (is.matrix(data) || is.data.frame(data) && .row_names_info(data) > 0)) labels <- rownames(data)
  budgets <- as_vector(numbers(budget, "budget"))
  m <- length(budgets$values)
  is_table <- length(dim(held$price)) == 2
  prices <- numbers(held$price, "price")
  vectors <- held[c("rate", "need", "stock", bounds)]
  known <- if (is.null(labels)) first_names(vectors) else labels
  if (is_table) {
    down <- list(labels = known, dimensions = dimensions_of(vectors))
    prices <- upright(prices, down, list(labels = budgets$labels, dimensions = dimensions_of(list(budget))))
  }
  if (m == 0 || (if (is_table) ncol(prices$held) else 1) != m) {
    refuse("BAD_SIZE", "price must have a column for each budget")
  }
  if (is_table && is.null(labels) && is.null(names(held$rate))) labels <- row_names(prices, known)
  n <- if (!is.null(labels)) length(labels) else if (is_table) nrow(prices$held)
  items <- per_item(held[setdiff(names(held), c("item", if (is_table) "price"))], n, labels)
  if (is_table) items$given$price <- runs_of_items(prices, 1, items, m, budgets$labels)
  items$given$budget <- budgets
  reply <- run("plan", items, strict, threads, leftover(spend_leftover), each = m)
  named <- if (is.null(budgets$labels) && m > 1) colnames(prices$held) else budgets$labels
  with_values(result(items$labels, list(x = reply$x), figures_of(reply, named)), items$given)
}

bn_solve_multi <- function(rate, price, budget, lower = NULL, upper = NULL, strict = FALSE,
                           threads = 1) {
  warn_of_lookups()
  bn_plan(rate, price, budget, lower = lower, upper = upper, strict = strict, threads = threads)
}

bn_kits <- function(rate, price, need, budget, stock = NULL, lower = NULL, upper = NULL,
                    strict = FALSE, threads = 1) {
  numbers(need, "need")
  warn_of_lookups()
  bn_plan(rate, price, budget, need, stock, lower, upper, strict = strict, threads = threads)
}
