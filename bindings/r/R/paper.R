# The paper's condition and its two algorithms.

bn_check <- function(rate, price, budget, x, lower = NULL, upper = NULL, strict = FALSE,
                     threads = 1) {
  warn_of_lookups()
  items <- per_item(list(rate = rate, price = price, x = x, lower = lower, upper = upper))
  items$given$budget <- one_number(budget, "budget")
  reply <- run("check", items, strict, threads)
  roles <- c("limiting", "needed", "spare")
  role <- factor(reply$codes, vapply(paste0("ROLE_", toupper(roles)), constant, 0), roles)
  along <- list(x = items$given$x$values, role = role)
  with_values(result(items$labels, along, c(list(status = status_name(reply$status)), figures_of(reply))), items$given)
}

bn_primal <- function(rate, price, budget, start = NULL, max_steps = 1e7, on_step = NULL,
                      strict = FALSE) {
  warn_of_lookups()
  items <- per_item(list(rate = rate, price = price, start = start))
  walk("primal", items, budget, max_steps, on_step, strict)
}

bn_threshold <- function(rate, price, budget, max_steps = 1e7, on_step = NULL, strict = FALSE) {
  walk("threshold", per_item(list(rate = rate, price = price)), budget, max_steps, on_step, strict)
}

walk <- function(name, items, budget, max_steps, on_step, strict) {
  items$given$budget <- one_number(budget, "budget")
  items$given$max_steps <- step_limit(max_steps)
  reply <- run(name, items, strict, 1, on_step = relayed(on_step, items$labels))
  solution(items, reply, steps = reply$figures[5], status = status_name(reply$status))
}
