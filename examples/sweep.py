"""One call with an array of budgets draws the whole staircase, into staircase.png."""

import numpy as np
from bottleneck_solver import solve_batch
from matplotlib.figure import Figure

rates, prices, budgets = [2, 1, 5, 4], [4, 3, 5, 2], np.arange(81)
best = solve_batch(rates, prices, budgets)

figure = Figure(figsize=(6, 3), layout="constrained")
axes = figure.subplots()
axes.step(budgets, best.objective, where="post")
axes.set(xlabel="budget", ylabel="throughput")
figure.savefig("staircase.png")
print("budgets worth asking for:", *np.unique(best.spent)[1:])
