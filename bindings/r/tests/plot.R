# What `plot` draws, read back from the device.
source("helpers.inc")

drawn <- function(result, ...) {
  pdf(NULL)
  on.exit(dev.off())
  dev.control("enable")
  margins <- par("mai")
  plot(result, ...)
  same(par("mai"), margins)
  calls <- lapply(recordPlot()[[1]], function(entry) as.list(entry[[2]]))
  of <- function(routine) Filter(function(call) identical(call[[1]]$name, routine), calls)
  texts <- lapply(of("C_mtext"), `[[`, 2)
  bars <- of("C_rect")
  list(
    title = texts[[1]], names = unlist(texts[-1], use.names = FALSE), outlines = length(of("C_polygon")),
    lengths = if (length(bars)) unname(bars[[1]][[4]]), marked = if (length(bars)) which(bars[[1]]$col == "#f58518")
  )
}
shows <- function(result, title, lengths, marked) {
  same(drawn(result)[c("title", "lengths", "marked")], list(title = title, lengths = lengths, marked = as.integer(marked)))
}

rate <- c(web = 2, db = 1, cache = 5, queue = 4)
price <- c(4, 3, 5, 2)
shows(bn_solve(rate, price, 32), "objective 4, limited by web", c(4, 4, 5, 4), 1)
same(drawn(bn_solve(rate, price, 32))$names, names(rate))
shows(bn_solve(unname(rate), price, 0), "objective 0, limited by item 1", rep(0, 4), 1)
shows(bn_primal(rate, price, 32), "objective 4, limited by db", c(6, 4, 5, 4), 2)
shows(bn_check(2:1, 1:2, 5, c(3, 1)), "objective 1, limited by item 2", c(6, 1), 2)
shows(bn_plan(1, 1, 0, need = c(0, 0.086, 1), stock = c(5, 0.86, 12)), "objective 10, limited by item 2", c(NA, 10, 12), 2)
shows(bn_split(3, speed = c(a = 0, b = 2, c = 1), setup = c(9, 0, 0.5)), "finish 1.5, set by b", c(0, 1.5, 0), 2)
shows(bn_partition(c(4, 1, 1, 3), time = c(1, 2)), "finish 6, set by machine 1", c(6, 6), 1)
shows(bn_assign(c(8, 3), speed = c(fast = 4, slow = 1)), "finish 2.75, set by fast", c(2.75, 0), 1)
shows(bn_apportion(c(170, 110, 60), 7, "Webster"), "7 seats", c(4, 2, 1), NULL)
shows(bn_apportion_batch(c(3, 1), c(4, 8), "Webster"), "12 seats", c(9, 3), NULL)
shows(bn_solve_batch(rate, price, c(32, 36)), "2 problems", c(4, 5), NULL)
tables <- list(sea = cbind(c(9, 5), 1:2), air = cbind(7, 1))
shows(bn_choose(tables, 3, minimise = TRUE), "objective 7, limited by air", c(5, 7), 2)
shows(bn_choose_nested(tables, 2, "sea + air"), "objective 12", c(5, 7), NULL)

same(drawn(bn_solve(rate, price, 32), main = "mine")$title, "mine")
long <- setNames(1:2, paste0(strrep("long ", 30), c("one", "two")))
same(drawn(bn_solve(long, 1, 9))$names, c("long long lo...long long one", "long long lo...long long two"))
same(drawn(bn_solve(1:4000, 1, 1e6))[c("names", "outlines")], list(names = NULL, outlines = 1L))
refused("bad_size", "nothing to plot", drawn(bn_solve_batch(rate, price, numeric())))
