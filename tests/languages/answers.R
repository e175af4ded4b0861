# The answers from R: see test_same_answers.py.
library(bottleneck)

# `numbers` is worked out within the result of `call`.
say <- function(name, call, numbers) {
  numbers <- substitute(numbers)
  line <- tryCatch(
    c(0, eval(numbers, unclass(suppressWarnings(call)))),
    bottleneck_infeasible = function(error) 1,
    bottleneck_bad_bounds = function(error) -6
  )
  writeLines(paste(c(name, sprintf("%.17g", line)), collapse = " "))
}

answer <- function(sizes, b, c, a, upper, time, speed, lower) {
  tables <- data.frame(item = rep(c("p", "q", "r"), each = 2), value = c(rbind(c, a)[, 1:3]), price = c(2, 9))
  say("solve", bn_solve(c, a, b, upper = upper, spend_leftover = TRUE), c(objective, spent, index - 1, x))
  say("plan", bn_plan(c, a, b, need = a, stock = c, upper = upper), c(objective, spent, x))
  say("min_budget", bn_min_budget(c, a, c[1], upper = upper), c(spent, x))
  say("split", bn_split(b, time = c, work = a, upper = upper), c(finish, work, x, tied))
  say("apportion", bn_apportion(a, sizes[3], "Hare", threshold = 0.05, upper = upper), c(x, tied))
  say("partition", bn_partition(a, time = time, lower = lower), c(finish, index - 1, x))
  say("assign", bn_assign(a, time = time), c(finish, bound, machine - 1))
  say("choose", bn_choose(tables, b), c(objective, spent, x - 1))
  say("choose_nested", bn_choose_nested(tables, b, "(p + q) | r"), c(objective, x - 1, offset))
  say("split_by_speed", bn_split(b, speed = speed, lower = lower), c(finish, x))
  say("partition_by_speed", bn_partition(a, speed = speed, lower = lower), c(finish, x, load))
  say("assign_by_speed", bn_assign(a, speed = speed), c(finish, machine - 1, load))
}

rows <- lapply(strsplit(readLines(commandArgs(TRUE)[1]), " "), as.numeric)
for (first in seq(1, length(rows), 8)) do.call(answer, rows[first + 0:7])
