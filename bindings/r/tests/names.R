# The one rule for names and layouts.
source("helpers.inc")

same(bn_solve_multi(c(10, 2), rbind(gpu = c(2, 1), cpu = c(8, 4)), c(gpu = 16, cpu = 200))$objective, 20)
same(bn_solve_batch(cbind(dry = c(x = 2, y = 1), wet = c(1, 3)), c(y = 3, x = 4), 15)$x["wet", ], c(x = 3, y = 1))
votes <- c(A = 50, B = 30, C = 15, D = 5)
same(bn_apportion(votes, 10, "webster", lower = data.frame(D = 2))$x, c(A = 4, B = 3, C = 1, D = 2))
same(bn_apportion(votes, 10, "webster", lower = data.frame(lower = 2))$x, c(A = 4, B = 2, C = 2, D = 2))
refused("bad_bounds", 'unknown name "E"', bn_apportion(votes, 10, "webster", lower = data.frame(E = 2)))
same(bn_apportion(unname(votes), 10, "webster", lower = c(A = 0, B = 0, C = 0, D = 2))$x, c(4, 3, 1, 2))

bill <- data.frame(item = c("top", "leg"), rate = 1, price = 1, Need = c(1, 4), stock = c(3, 40))
doubted('column "Need"', bn_plan(budget = 0, data = bill))
doubted("need = bill$needs is NULL", bn_plan(bill$rate, 1, 0, need = bill$needs))
doubted('upper = bill[["cap"]] is NULL', bn_split(3, time = 1:2, upper = bill[["cap"]]))
same(bn_plan(budget = 0, need = Need, data = bill)$objective, 3)
same(bn_plan(budget = 0, need = NULL, data = bill)$objective, 3)
passed_on <- function(need = NULL) bn_plan(1:2, 1, 0, need = need)
same(passed_on()$objective, 0)

refused("bad_stock", '"screw"', bn_plan(1, 1, 0, need = c(screw = 4, screw = 4), stock = c(screw = 40)))
doubted('"top" is listed twice', bn_plan(budget = 0, need = Need, data = bill[c(1, 1), ]))
filtered <- data.frame(cpus = c(9, 4, 2), gpus = c(9, 0, 1))[-1, ]
same(bn_solve_multi(c(p = 10, q = 25), filtered, c(64, 4))$x, c(p = 10, q = 4))

for (table in list(data.frame(Price = c(1, 5), Value = c(10, 20)), rbind(price = c(1, 5), value = c(10, 20)),
                   list(c(price = 1, value = 10), list(value = 20, price = 5)), list(price = c(1, 5), value = c(10, 20)))) {
  same(bn_choose(list(table), 6)$objective, 20)
}
refused("bad_table", '"speed"', bn_choose(list(cbind(Price = c(1, 5), speed = c(10, 20))), 99))
same(bn_choose(budget = 6, item = c(1, 1), value = c(p = 10, q = 20), price = c(q = 9, p = 1))$objective, 10)

# Drawn problems, square ones too, in drawn containers and orders
set.seed(1)
pick <- function(choices) choices[[sample.int(length(choices), 1)]]
vectors <- list(identity, as.list, as.table, t, as.matrix, function(v) as.data.frame(as.list(v)), function(v) data.frame(v))
tables <- list(identity, t, as.data.frame, function(a) as.data.frame(t(a)), as.table)
for (round in 1:600) {
  n <- pick(2:4)
  m <- pick(2:4)
  named <- function(count, prefix, most) setNames(as.double(sample.int(most, count, TRUE)), paste0(prefix, seq_len(count)))
  rate <- named(n, "item", 9)
  stock <- named(n, "item", 30)
  budget <- named(m, "budget", 200)
  price <- matrix(sample.int(9, n * m, TRUE), n, m, dimnames = list(names(rate), names(budget)))
  plain <- bn_plan(unname(rate), unname(price), unname(budget), stock = unname(stock))
  table <- pick(tables)(price[sample.int(n), sample.int(m)])
  stock <- stock[sample.int(n)]
  seen <- bn_plan(rate, table, budget, stock = pick(vectors)(stock))
  same(list(seen$x, seen$spent), list(setNames(plain$x, names(rate)), setNames(plain$spent, names(budget))))

  # A name that almost matches is an error unless every name is in its place. One that repeats always is.
  at <- sample.int(n, 1)
  stray <- `names<-`(stock, replace(names(stock), at, paste0(toupper(names(stock)[at]), " ")))
  if (identical(names(stock), names(rate))) {
    same(bn_plan(rate, table, budget, stock = stray)$x, seen$x)
  } else {
    refused("bad_stock", names(stray)[at], bn_plan(rate, table, budget, stock = stray))
  }
  refused("bad_stock", names(stock)[at], bn_plan(rate, table, budget, stock = stock[c(at, seq_len(n))]))
}
