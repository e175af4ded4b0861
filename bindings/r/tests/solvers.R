source("helpers.inc")
rate <- c(a = 2, b = 1, c = 5, d = 4)
price <- c(a = 4, b = 3, c = 5, d = 2)
least <- c(a = 2, b = 4, c = 1, d = 1)

# Containers and names
for (held in list(price, rev(price), unname(price), as.list(price), as.table(rev(price)),
                  as.integer(price), t(rev(price)), data.frame(price)[4:1, , drop = FALSE])) {
  same(bn_solve(rate, held, 32)$x, least)
}
best <- bn_solve(rate, price, 32, upper = c(b = 3), lower = 1)
same(unclass(best)[c("objective", "next_budget", "index")], list(objective = 3, next_budget = NA_real_, index = c(b = 2)))
same(bn_solve(rate, price, 32, upper = Inf, spend_leftover = TRUE)$x[["a"]], 3)
same(bn_solve(1, rep(0.1, 3), 0.3)$x, c(1, 1, 1))
same(bn_solve(1, rep(0.1, 3), 0.3, strict = TRUE)$x, c(0, 0, 0))
same(as.data.frame(best), data.frame(item = letters[1:4], x = c(2, 3, 1, 1)))
stopifnot(grepl("index: 2 (b)", capture.output(print(best))[9], fixed = TRUE))

# Whole doubles are exact, and keep the range of doubles
same(bn_solve(1, 1, 2^53 - 1)$x, 2^53 - 1)
same(bn_solve(1, 2^53, 2^53 - 1)$x, 0)
same(bn_solve(2^50, 1, 2^20)$objective, 2^70)
same(bn_solve_batch(2^50, 1, c(1, 2^20))$objective, c(2^50, 2^70))
refused("overflow", "too large", bn_solve(c(4, 1), c(1, 0), 2^52 + 1))

# Each solver
same(bn_min_budget(c(30, 45), c(7, 9), 100)$spent, 55)
same(bn_equality(1, c(3, 5), 34)$x, c(3, 5))
same(bn_kits(c(1, 4), c(50, 30), c(1, 2), 320, stock = c(0, 3))$x, c(5, 2))
prices <- cbind(gpus = c(0, 1), cpus = c(4, 2))
same(bn_solve_multi(c(10, 25), prices, c(cpus = 64, gpus = 4))$next_budget, c(cpus = 54, gpus = 5))
same(bn_solve_multi(c(10, 25), prices, c(4, Inf))$x, c(10, 4))
bill <- data.frame(part = c("dye", "box"), pack = c(0.5, 10), price = 7, need = c(0.086, 1), stock = c(0.86, 2))
same(bn_plan(pack, budget = 7, item = part, data = bill)$x, c(dye = 0, box = 1))
same(bn_split(12, speed = c(old = 1, new = 9, down = 0))$x, c(old = 1, new = 11, down = 0))
same(bn_split(10, time = 1, setup = c(2, 0, 0, 2))$tied, c(1L, 1L, -1L, -1L))
votes <- table(rep(c("red", "blue", "green"), c(720, 720, 120)))
same(bn_apportion(votes, 7, "D'Hondt")$x, c(blue = 4, green = 0, red = 3))
same(bn_apportion(c(170, 110, 60), 7, "SAINTE-LAGU\u00cb")$x, c(4, 2, 1))
runs <- data.frame(item = c("sea", "air", "sea", "air", "sea"), seconds = c(90, 70, 50, 40, 30), price = c(16, 32, 32, 64, 64))
same(bn_choose(runs, 100, value = seconds, minimise = TRUE)$row, c(sea = 3L, air = 4L))
same(bn_choose(split(runs[-1], runs$item), 100, value = seconds, minimise = TRUE)$x, c(air = 2, sea = 2))
same(bn_choose(list(cbind(1:2, c(1, 5)), cbind(3, 1)), 6)$objective, 2)
same(bn_choose(budget = 6, item = c(7, 7, 8), value = 1:3, price = c(1, 5, 1))$x, c("7" = 2, "8" = 1))
sweep <- bn_solve_batch(rbind(dry = c(x = 2, y = 1), wet = 1:2), c(y = 3, x = 4), c(wet = 11, dry = 10))
same(sweep$x, rbind(dry = c(x = 1, y = 2), wet = 2:1))
same(names(as.data.frame(sweep))[1:4], c("problem", "x.x", "x.y", "objective"))
same(nrow(bn_solve_batch(rate, price, numeric())$x), 0L)
checked <- bn_check(2:1, 1:2, 5, c(3, 1))
same(c(checked$status, as.character(checked$role)), c("NOT_OPTIMAL", "spare", "limiting"))
same(bn_primal(rate, price, 32)$steps, 5)
same(bn_threshold(rate, price, 32, on_step = function(step, x) x[["a"]] == 3)$status, "STOPPED")

# Refusals name the place
same(refused("bad_a", 'price["b"] is missing', bn_solve(rate, replace(price, 2, NA), 32))$index, 2L)
refused("bad_a", 'price["b"] must be', bn_solve(rate, rev(replace(price, 2, -1)), 32))
refused("bad_a", 'price[2, "cpus"]', bn_plan(1, replace(prices, 4, -1), 1:2))
refused("bad_a", "not factor", bn_solve(rate, factor(price), 32))
refused("bad_a", 'unknown name "e"', bn_solve(rate, c(price[-1], e = 1), 32))
refused("bad_a", 'lacks the name "a"', bn_solve(rate, price[-1], 32))
refused("bad_size", "price has 2 where 4", bn_solve(rate, 1:2, 32))
refused("bad_b", "budget is missing", bn_solve(rate, price, NA))
refused("bad_b", "budget must be", bn_solve(rate, price, Inf))
refused("bad_b", "problem 2: budget[2]", bn_solve_batch(rate, price, c(1, -1)))
refused("bad_c", "problem 2: rate[2, 1]", bn_solve_batch(rbind(1:2, 0:1), 1, 5))
refused("bad_bounds", "upper[2]", bn_solve(1:2, 1, 5, upper = c(1, -1)))
refused("bad_bounds", "lower must be a whole", bn_solve(1:2, 1, 5, lower = 0.5))
refused("bad_bounds", "items have none", bn_solve(1:2, 1, 5, upper = c(a = 1)))
refused("infeasible", 'upper["b"] is too low', bn_min_budget(rate, price, 9, upper = c(b = 1)))
refused("bad_method", "must be Adams", bn_apportion(1, 1, "lot"))
refused("bad_b", "seats must be", bn_apportion(1, -1, "hill"))
refused("bad_c", "speed[2]", bn_split(1, speed = c(1, -1)))
same(refused("bad_value", "value[2]", bn_choose(transform(runs, value = c(1, -1, 1, 1, 1)), 99))$index, 2L)
refused("bad_table", "item[2] is missing", bn_choose(budget = 1, item = c(1, NA), value = 1, price = 1))

# An error or an interrupt in a walk comes through, and the walk's memory is freed
same(tryCatch(bn_primal(rate, price, 32, on_step = function(...) stop("mine")), error = conditionMessage), "mine")
interrupted <- function(...) {
  system(sprintf("(sleep 0.5; kill -INT %d)", Sys.getpid()), wait = FALSE)
  same(tryCatch(bn_primal(rep(1, 3e5), 1, 1e15, max_steps = 1e14, ...), interrupt = function(why) "stopped"), "stopped")
  invisible(gc())
  as.double(gsub("\\D", "", grep("VmRSS", readLines("/proc/self/status"), value = TRUE)))
}
if (file.exists("/proc/self/status")) {
  invisible(interrupted(on_step = function(step, x) FALSE))
  kilobytes <- replicate(8, interrupted())
  # A leak would be 27 MB each time.
  stopifnot(kilobytes[8] - kilobytes[3] < 50000)
} else {
  message("the test of interrupts needs Linux's /proc")
}

# So do other conditions, and a time limit
same(tryCatch(bn_primal(rate, price, 32, on_step = function(...) warning("mine")), warning = conditionMessage), "mine")
same(withRestarts(bn_primal(rate, price, 32, on_step = function(...) invokeRestart("out")), out = function() 7), 7)
limited <- function() {
  on.exit(setTimeLimit())
  setTimeLimit(elapsed = 0.2, transient = TRUE)
  bn_primal(rate, price, 1e15, max_steps = 1e14)
}
stopifnot(grepl("time limit", tryCatch(limited(), error = conditionMessage)))

# Messages are true
refused("overflow", "is infinite", bn_plan(rate, price, Inf))
refused("infeasible", "every weight is 0", bn_apportion(c(0, 0), 3, "hill"))
refused("infeasible", 'more than budget["gpus"]', bn_solve_multi(1, prices, c(cpus = 64, gpus = 4), lower = 5))
refused("bad_method", "", bn_apportion(1, 1, "Sainte-Lague 1.4"))
doubted("lower alone does the work 6", bn_split(5, time = c(1, 1), lower = 3))
refused("bad_size", "bn_solve_batch", bn_solve(rate, price, c(32, 36)))
refused("bad_size", "bn_apportion_batch", bn_apportion(rate, 1:2, "hill"))
refused("overflow", "need", bn_min_budget(rate, price, 5, need = 0))
