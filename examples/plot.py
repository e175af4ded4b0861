"""Which service limits the site on this budget? Prints the plan, and draws it into plot.svg."""

import matplotlib
from bottleneck_solver import solve

requests_a_second = {"gateway": 900, "search": 140, "ranking": 55, "checkout": 320}
dollars_an_hour = {"gateway": 0.10, "search": 0.34, "ranking": 1.21, "checkout": 0.17}

best = solve(requests_a_second, dollars_an_hour, 30)
print(best)

axes = best.plot()
axes.set_xlabel("requests a second")
# Text stays text, and the file is the same on every run.
with matplotlib.rc_context({"svg.fonttype": "none", "svg.hashsalt": "plot"}):
    axes.figure.savefig("plot.svg", metadata={"Date": None, "Creator": None})
