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
refused("bad_table", "data[[1]] is not a table", bn_choose(list(list(1:2, 1:3)), 1))
refused("bad_table", "not array", bn_choose(array(1, c(2, 2, 2)), 1))
same(bn_choose(list(data.frame(value = 1, price = 1), data.frame(note = "spare", value = 2, price = 1)), 2)$objective, 1)
same(bn_choose(budget = 6, item = c(1, 1), value = c(p = 10, q = 20), price = c(q = 9, p = 1))$objective, 10)

# Names that a container keeps elsewhere than in names or dimnames
districts <- as.table(rbind(x = c(red = 6, blue = 4), y = c(1, 9)))
names(dimnames(districts)) <- c("district", "party")
for (held in list(ftable(districts), ftable(t(districts)), array(as.list(districts), c(2, 2), dimnames(districts)))) {
  same(bn_apportion_batch(held, c(y = 20, x = 10), "Webster")$x, rbind(x = c(red = 6, blue = 4), y = c(2, 18)))
}
same(bn_apportion(c(p = 1, q = 1), 4, "Webster", upper = list(c(q = 1), c(p = 9)))$x, c(p = 3, q = 1))
bill <- as.table(rbind(top = c(rate = 1, price = 5), leg = c(4, 1)))
for (held in list(bill, ftable(bill))) same(bn_plan(budget = 21, data = held)$x, c(top = 4, leg = 1))
refused("bad_weight", "not data.frame", bn_apportion_batch(list(x = data.frame(6, 4), y = data.frame(1, 9)), c(y = 20, x = 10), "Webster"))
refused("bad_weight", "3 dimensions", bn_apportion_batch(array(1, c(2, 2, 2)), 1, "Webster"))

# Where both axes have the same labels or none, the names of the dimensions decide
along <- function(values, ...) array(values, length(values), list(...))
for (labels in list(c("1", "2"), NULL)) {
  by_party <- array(c(6, 4, 1, 9), c(2, 2), list(party = labels, district = labels))
  for (held in list(by_party, t(by_party))) {
    same(unname(bn_apportion_batch(held, along(c(10, 20), district = labels), "Webster")$x), rbind(c(6, 4), c(2, 18)))
    same(unname(bn_apportion_batch(held, c(10, 20), "Webster", lower = along(c(0, 0), party = labels))$x), rbind(c(6, 4), c(2, 18)))
    same(unname(bn_plan(1, held, along(c(10, 10), district = labels), lower = c(0, 0))$spent), c(10, 10))
    same(unname(bn_solve_batch(t(by_party), held, 20)$spent), c(20, 18))
  }
}

# Names that were read without their encoding
unmarked <- rawToChar(as.raw(c(0x47, 0x72, 0xfc, 0x6e, 0x65)))
for (encoding in c("unknown", "bytes", "UTF-8")) {
  green <- `Encoding<-`(unmarked, encoding)
  polled <- setNames(c(70, 30), c(green, "Rot"))
  seats <- bn_apportion(polled, 10, "Webster", upper = setNames(c(9, 6), c("Rot", green)))
  stopifnot(identical(seats$x, setNames(c(6, 4), names(polled))), length(capture.output(print(seats))) == 6)
  refused("bad_weight", 'weight["Gr', bn_apportion(-polled, 10, "Webster"))
  refused("bad_bounds", "unknown name", bn_apportion(c(Rot = 1, Blau = 2), 3, "Webster", upper = polled))
  same(unname(bn_apportion_batch(cbind(polled, polled), c(10, 20), "Webster", lower = 0 * polled)$x), rbind(c(7, 3), c(14, 6)))
  same(bn_choose(setNames(list(cbind(1, 1), cbind(2, 1)), names(polled)), 2)$objective, 1)
  same(bn_plan(budget = 2, data = setNames(data.frame(1, 1, 0), c("rate", "price", green)))$objective, 2)
}
same(unname(bn_apportion(polled, 10, "Webster", upper = setNames(5, "Gr\u00fcne"))$x), c(5, 5))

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
