source("helpers.inc")

runs <- data.frame(
  item = rep(c("ice", "land", "air", "sea"), each = 2),
  value = c(20, 12, 9, 5, 70, 40, 90, 50), price = c(32, 48, 16, 32, 32, 64, 16, 32)
)
layout <- "((ice | land) + air) | sea"
best <- bn_choose_nested(runs, 100, layout)
same(best[c("objective", "spent", "next_budget")], list(objective = 52, spent = 96, next_budget = NA_real_))
same(best$price, c(ice = 48, land = 16, air = 64, sea = 32))
same(best$offset, c(ice = 0, land = 48, air = 0, sea = 64))
same(best$row, c(ice = 2L, land = 3L, air = 6L, sea = 8L))
same(bn_choose_nested(runs[8:1, ], 100.5, layout)$offset[names(best$x)], best$offset)
tables <- split(runs[-1], factor(runs$item, unique(runs$item)))
same(bn_choose_nested(tables, 100, layout)$x, best$x)
same(unname(bn_choose_nested(unname(tables), 100, "((1 | 2) + 3) | 4")$x), unname(best$x))
same(bn_choose_nested(budget = 4, layout = "100000 + 7", item = c(7, 1e5), value = c(0.1, 0.4), price = 4)$objective, 0.5)

# Every combination of the choices, for every budget
every <- as.matrix(expand.grid(1:2, 3:4, 5:6, 7:8))
time <- apply(every, 1, function(rows) with(runs[rows, ], max(max(value[1:2]) + value[3], value[4])))
cores <- apply(every, 1, function(rows) with(runs[rows, ], max(sum(price[1:2]), price[3]) + price[4]))
for (budget in seq(64, 120, 8)) same(bn_choose_nested(runs, budget, layout)$objective, min(time[cores <= budget]))

same(refused("bad_layout", '(at "lnad) + air | sea")', bn_choose_nested(runs, 100, "(ice | lnad) + air | sea"))$index, 8)
refused("bad_layout", '(at "| sea")', bn_choose_nested(runs, 100, "(ice | land) + air | sea"))
refused("bad_layout", "(at its end)", bn_choose_nested(runs, 100, "ice | land"))
refused("bad_layout", "one string", bn_choose_nested(runs, 100, c("ice", "land")))
refused("bad_a", "price[2] must be", bn_choose_nested(transform(runs, price = replace(price, 8, 0.5))[c(1, 8, 2:7), ], 100, layout))
refused("infeasible", "", bn_choose_nested(runs, 10, layout))

# The layout and the names need not have the same encoding
accented <- setNames(tables[1:2], c(iconv("oc\u00e9an", "UTF-8", "latin1"), "for\u00eat"))
same(bn_choose_nested(accented, 48, "oc\u00e9an + for\u00eat")$objective, 17)
refused("bad_layout", '(at "b\u00eate")', bn_choose_nested(accented, 48, "oc\u00e9an + b\u00eate"))
