"""Runs the benchmarks built in the directory given, and rewrites the figures and plot in docs/."""

import json
import math
import re
import statistics
import subprocess
import sys
from collections import defaultdict
from collections.abc import Callable, Iterable
from pathlib import Path

import matplotlib
import milp
import step_limit
from matplotlib.figure import Figure

DOCS = Path(__file__).parent.parent / "docs"
TYPES = ("f64", "i64")
SEEDS = 7
OTHER_FAMILIES = ("tight", "wide", "ties", "seats", "whale")
SIZES = (8, 64, 1000, 10**4, 10**5, 10**6, 10**7, 10**8)
RIVALS = ("floor", "bisection", "jump-and-step")
EXTRAS = {
    8: ":levels",
    1000: ":levels",
    10**6: ":levels:rich:bounded",
    10**7: ":levels:threads:bounded",
}
CASES = [
    *(f"plain:{n}{EXTRAS.get(n, '')}" for n in SIZES),
    *(f"{family}:{10**6}" for family in OTHER_FAMILIES),
    "tight:8:steps",
]

Run = dict[str, float]
"""Nanoseconds an item, by entrant."""
Runs = dict[tuple[str, int, str], list[Run]]
"""A run for each seed, by family, size and type."""


def measure(build: Path) -> Runs:
    libraries = f"default={build}/stage/lib/libbottleneck.so," + ",".join(
        f"{level}={build}/{level}/release/libbottleneck.so" for level in ("avx2", "portable")
    )
    runs: Runs = defaultdict(list)
    for seed in range(SEEDS):
        print(f"seed {seed + 1} of {SEEDS}", flush=True)
        output = subprocess.check_output([str(build / "bench"), str(seed), libraries, *CASES])
        for run in map(json.loads, output.splitlines()):
            runs[run.pop("family"), run.pop("n"), run.pop("type")].append(run)
    return runs


def size(n: int) -> str:
    return f"{n:,}" if n < 10**5 else f"10^{round(math.log10(n))}"


def table(heading: list[str], rows: Iterable[list[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in [heading, ["---"] * len(heading), *rows])


def median(runs: list[Run], entrant: str) -> float:
    return statistics.median(run[entrant] for run in runs)


def spread(values: list[float]) -> str:
    return f"{statistics.median(values):.2f} ({min(values):.2f} to {max(values):.2f})"


def targets(runs: Runs) -> str:
    def row(
        case: str, bound: str, target: float, ratios: Callable[[str], list[float]]
    ) -> list[str]:
        def cell(values: list[float]) -> str:
            middle = statistics.median(values)
            met = middle >= target if bound == "at least" else middle <= target
            return spread(values) + ("" if met else " **missed**")

        return [case, f"{bound} {target}", *(cell(ratios(kind)) for kind in TYPES)]

    def context(case: str, ratios: Callable[[str], list[float]]) -> list[str]:
        return [case, "none", *(spread(ratios(kind)) for kind in TYPES)]

    def lead(family: str, n: int, target: float) -> list[str]:
        def leads(kind: str) -> list[float]:
            return [
                min(r["bisection"], r["jump-and-step"]) / r["solve"] for r in runs[family, n, kind]
            ]

        return row(f"lead: {family}, n = {size(n)}", "at least", target, leads)

    def ratio(n: int, over: str, under: str) -> Callable[[str], list[float]]:
        return lambda kind: [run[over] / run[under] for run in runs["plain", n, kind]]

    def growth(kind: str) -> list[float]:
        pairs = zip(runs["plain", 10**8, kind], runs["plain", 10**7, kind], strict=True)
        return [10 * large["solve"] / small["solve"] for large, small in pairs]

    plain_targets = {8: 0.67, 64: 1, 1000: 2, 10**6: 8, 10**7: 8}
    rows = [
        *(lead("plain", n, target) for n, target in plain_targets.items()),
        *(lead(family, 10**6, 3) for family in OTHER_FAMILIES),
        row("time over the floor's, n = 10^7", "at most", 2, ratio(10**7, "solve", "floor")),
        row("speed-up on 2 threads, n = 10^7", "at least", 1.5, ratio(10**7, "solve", "threads")),
        context("the floor's own speed-up on 2 threads", ratio(10**7, "floor", "floor-threads")),
        row(
            "time with b × 10^6, over plain, n = 10^6",
            "at most",
            1.5,
            ratio(10**6, "rich", "solve"),
        ),
        row(
            "time with bounds, over plain, n = 10^6", "at most", 3, ratio(10**6, "bounded", "solve")
        ),
        context("time with bounds, over plain, n = 10^7", ratio(10**7, "bounded", "solve")),
        row("time at n = 10^8 over n = 10^7", "at most", 12, growth),
    ]
    return table(["ratio", "target", *TYPES], rows)


def times(runs: Runs, cases: list[tuple[str, int]], entrants: list[str]) -> str:
    rows = (
        [f"{family}, n = {size(n)}"]
        + [
            " / ".join(f"{median(runs[family, n, kind], name):.2f}" for kind in TYPES)
            for name in entrants
        ]
        for family, n in cases
    )
    return table(["ns an item, f64 / i64", *entrants], rows)


def plot(runs: Runs) -> None:
    matplotlib.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "bottleneck"})
    figure = Figure(figsize=(9, 3.8), layout="constrained")
    for axes, kind in zip(figure.subplots(1, 2, sharey=True), TYPES, strict=True):
        for name in ("solve", *RIVALS):
            line = [median(runs["plain", n, kind], name) for n in SIZES]
            axes.loglog(SIZES, line, "o-" if name == "solve" else ".--", label=name)
        axes.set(title=f"plain data, {kind}", xlabel="items")
        axes.grid(alpha=0.3)
    figure.axes[0].set_ylabel("ns an item")
    figure.legend(handles=figure.axes[0].lines, loc="outside lower center", ncols=4)
    figure.savefig(DOCS / "performance.svg", metadata={"Date": None, "Creator": None})


def machine() -> str:
    described = subprocess.check_output(
        ["lscpu"], text=True, env={"LC_ALL": "C", "PATH": "/usr/bin"}
    )
    cpu = defaultdict(str, re.findall(r"^(.+?): +(.*)$", described, re.M))
    widest = [flag for flag in ("avx512f", "avx2", "asimd") if flag in cpu["Flags"].split()][:1]
    compilers = (
        subprocess.check_output([compiler, "--version"], text=True).splitlines()[0]
        for compiler in ("rustc", "g++")
    )
    return (
        f"{cpu['Model name']} (family {cpu['CPU family']}, {''.join(widest)}), "
        f"{cpu['CPU(s)']} cores, L3 {cpu['L3 cache']};\n{'; '.join(compilers)}."
    )


def main(build: Path) -> None:
    runs = measure(build)
    every_case = [("plain", n) for n in SIZES] + [(family, 10**6) for family in OTHER_FAMILIES]
    with_levels = [("plain", n) for n in EXTRAS]
    library = build / "stage/lib/libbottleneck.so"
    sections = {
        "machine": machine(),
        "targets": targets(runs),
        "times": times(runs, every_case, ["solve", *RIVALS]),
        "levels": times(runs, with_levels, ["solve", "avx2", "portable"]),
        "walks": times(runs, [("tight", 8)], ["solve", "primal", "threshold"]),
        "limit": table(
            ["n", "primal", "threshold"],
            ([size(n), *step_limit.measure(library, n)] for n in (4, 100, 10**4, 10**6)),
        ),
        "milp": table(
            ["n", "solve", "HiGHS", "its status", "its answer"],
            (milp.compare(library, n) for n in (4, 100, 1000)),
        ),
    }
    page = (DOCS / "performance.md").read_text()
    for name, text in sections.items():
        print(text, end="\n\n")
        before, mark, after = page.partition(f"<!-- {name} -->\n")
        page = f"{before}{mark}{text}\n{after[after.index('<!-- end -->') :]}"
    (DOCS / "performance.md").write_text(page)
    plot(runs)


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
