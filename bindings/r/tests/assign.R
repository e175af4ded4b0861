source("helpers.inc")

best <- bn_assign(c(3, 3, 2, 2, 2), 2)
same(best[c("finish", "bound", "gap", "proved", "status", "load")], list(finish = 6, bound = 6, gap = 0, proved = TRUE, status = "OK", load = c(6, 6)))
same(bn_assign(c(5, 9, 2, 4), 2)$finish, 11)
same(bn_assign(c(9, 1, 1, 1), 2, upper = 2)$finish, 10)
same(bn_assign(c(10, 10, 1, 1), 2, start = c(1, 2, 1, 1), gap = 0.1)$machine, c(1L, 2L, 1L, 1L))
same(bn_assign(rep(0.1, 10), 1)$load, 1)
same(bn_assign(c(0, 0), 3)$gap, 0)
same(bn_assign(c(2^53, 2^53), time = 2^20)$finish, 2^74)

# Names
tests <- c(api = 5, browser = 8, docs = 3, unit = 2)
pool <- bn_assign(tests, speed = c(down = 0, fast = 2, slow = 1), upper = c(slow = 1))
same(lapply(pool$jobs, names), list(down = character(), fast = c("browser", "docs", "unit"), slow = "api"))
same(pool[c("x", "load", "finish", "index")], list(x = c(down = 0, fast = 3, slow = 1), load = c(down = 0, fast = 13, slow = 5), finish = 6.5, index = c(fast = 2)))
same(pool$machine, c(api = 3L, browser = 2L, docs = 2L, unit = 2L))
same(dim(as.data.frame(pool)), c(3L, 4L))
stopifnot(grepl("browser, docs, unit", capture.output(print(pool))[3]))
running <- c(unit = "a", docs = "b", browser = "a", api = "b")
for (start in list(running, factor(running, c("b", "a")), as.list(running), data.frame(running), c(2, 1, 2, 1))) {
  same(bn_assign(tests, time = c(a = 1, b = 1), start = start, gap = 0.2)$machine, c(api = 2L, browser = 1L, docs = 2L, unit = 1L))
}

# Refusals
refused("bad_start", '"c", which is not the name', bn_assign(tests, time = c(a = 1, b = 1), start = replace(running, 1, "c")))
refused("bad_start", "start[2] must be a machine, from 1 to 2", bn_assign(1:2, 2, start = c(1, 0)))
refused("bad_start", "start[2]", bn_assign(1:2, speed = c(1, 0), start = 1:2))
refused("bad_start", "upper", bn_assign(1:2, 2, start = c(1, 1), upper = 1))
refused("bad_weight", 'weight["docs"] must be', bn_assign(replace(tests, 3, -1), 2))
refused("bad_c", "speed[2] must be", bn_assign(tests, speed = c(1, -1)))
refused("bad_c", "time[2] must be", bn_assign(tests, time = c(1, 0)))
refused("bad_options", "gap", bn_assign(tests, 2, gap = -1))
refused("infeasible", "upper", bn_assign(tests, 2, upper = 1))
refused("bad_size", "number of machines", bn_assign(tests))

# Drawn problems, against every assignment
set.seed(1)
every <- as.matrix(expand.grid(rep(list(1:3), 6)))
for (round in 1:30) {
  weight <- sample.int(30, 6, TRUE)
  time <- sample.int(3, 3, TRUE)
  finishes <- do.call(pmax, lapply(1:3, function(j) time[j] * (every == j) %*% weight))
  found <- bn_assign(weight, time = time, gap = 0)
  same(c(found$finish, found$bound), rep(min(finishes), 2))
  same(found$load, vapply(found$jobs, function(jobs) sum(weight[jobs]), 0))
}

# Stopping short is no error, and the caller can stop the search
hard <- round(runif(90, 1e11, 1e12))
short <- bn_assign(hard, 20, gap = 0, max_steps = 1000)
stopifnot(!short$proved, short$status == "STEP_LIMIT", short$gap > 0, short$gap == short$finish / short$bound - 1)
same(bn_assign(hard, 20, gap = 0, on_step = function(step, machine) setequal(machine, 1:20))$status, "STOPPED")
same(tryCatch(bn_assign(hard, 20, on_step = function(...) stop("mine")), error = conditionMessage), "mine")
interrupted <- function() {
  system(sprintf("(sleep 0.5; kill -INT %d)", Sys.getpid()), wait = FALSE)
  bn_assign(hard, 20, gap = 0, max_steps = 1e14)
}
same(tryCatch(interrupted(), interrupt = function(why) "stopped"), "stopped")
