"""Runs the benchmarks built in the directory given, and rewrites the published figures.

With `--short` it runs one seed, leaves out the largest sizes, and only prints the ratios.
"""

import json
import math
import re
import statistics
import subprocess
import sys
from collections import defaultdict
from collections.abc import Callable, Iterable
from pathlib import Path

import from_python
import matplotlib
import milp
import step_limit
from matplotlib.figure import Figure

DOCS = Path(__file__).parent.parent / "docs"
TYPES = ("f64", "i64")
IS_SHORT = "--short" in sys.argv
SEEDS = 1 if IS_SHORT else 7
OTHER_FAMILIES = ("tight", "wide", "ties", "seats", "whale")
SIZES = (8, 64, 1000, 10**4, 10**5, 10**6, 10**7, 10**8)
RIVALS = ("floor", "bisection", "jump-and-step")
ORDERS = ("", "-sorted", "-reversed", "-equal")
EXTRAS = {
    8: ":levels",
    1000: ":levels",
    10**6: ":levels:rich:bounded",
    10**7: ":levels:threads",
}
CASES = [
    *(f"plain:{n}{EXTRAS.get(n, '')}" for n in SIZES if n <= 10**6 or not IS_SHORT),
    *(f"{family}:{10**6}" for family in OTHER_FAMILIES),
    "tight:8:steps",
    f"forms:{10**6}",
    *(f"batch:{n}" for n in (4, 8, 16, 64)),
    *(f"choose{order}:{n}" for order in ORDERS for n in (10**5, 10**6)),
    *(f"contrived:{n}" for n in (10**4, 10**5)),
    *(f"contrived-distinct:{n}" for n in (10**3, 10**4)),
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


Ratios = Callable[[str], list[float]]
"""A ratio for each seed, by type."""


def row(case: str, target: str, ratios: Ratios) -> list[str]:
    def cell(values: list[float]) -> str:
        if not values:
            return "none"
        bar, middle = float(target.split()[-1]), statistics.median(values)
        met = middle >= bar if "least" in target else middle <= bar
        return spread(values) + ("" if met else " **missed**")

    return [case, target, *(cell(ratios(kind)) for kind in TYPES)]


def leads(runs: Runs, family: str, n: int) -> Ratios:
    return lambda kind: [
        min(run["bisection"], run["jump-and-step"]) / run["solve"] for run in runs[family, n, kind]
    ]


def ratio(runs: Runs, family: str, n: int, over: str, under: str = "solve") -> Ratios:
    return lambda kind: [run[over] / run[under] for run in runs[family, n, kind] if over in run]


def growth(runs: Runs, family: str, n: int, entrant: str) -> Ratios:
    """The time at 10 n over that at n."""
    return lambda kind: [
        10 * large[entrant] / small[entrant]
        for large, small in zip(runs[family, 10 * n, kind], runs[family, n, kind], strict=False)
    ]


def solve_targets(runs: Runs) -> str:
    def lead(family: str, n: int, target: float) -> list[str]:
        return row(f"lead: {family}, n = {size(n)}", f"at least {target}", leads(runs, family, n))

    def in_python(kind: str) -> list[float]:
        return [from_python.over_numpy(kind, seed) for seed in range(SEEDS)]

    small, large = (4, 2.5) if vector_level() == "AVX-512" else (2.5, 2)
    rows = [
        *(lead("plain", n, target) for n, target in {8: 1.1, 64: 1.7, 1000: 3, 10**6: 3}.items()),
        *(lead(family, 10**6, 3) for family in OTHER_FAMILIES),
        *(lead("batch", n, small if n < 64 else large) for n in (4, 8, 16, 64)),
        row(
            "a batch at n = 8, 1 thread over 2",
            "at least 1.7",
            ratio(runs, "batch", 8, "solve", "threads"),
        ),
        row(
            "time over the floor's, n = 10^7",
            "at most 2",
            ratio(runs, "plain", 10**7, "solve", "floor"),
        ),
        row("b × 10^6 over plain, n = 10^6", "at most 1.5", ratio(runs, "plain", 10**6, "rich")),
        row(
            "with bounds over plain, n = 10^6", "at most 3", ratio(runs, "plain", 10**6, "bounded")
        ),
        row(
            f"portable level over {vector_level()}, n = 10^6",
            "at most 6",
            ratio(runs, "plain", 10**6, "portable"),
        ),
        row("n = 10^8 over n = 10^7", "at most 12", growth(runs, "plain", 10**7, "solve")),
        row("from Python at n = 8, over `numpy.ceil(t / c)`", "at most 8", in_python),
    ]
    return table(["ratio", "target", *TYPES], rows)


def form_targets(runs: Runs) -> str:
    beside = {
        "kits": ("`kits`", 4),
        "kits-stock": ("`kits` with stock", 4),
        "stock": ("`plan` with stock", 2.5),
        "needs": ("`plan` with needs and stock", 5),
        "budgets": ("`plan` with three budgets", 5),
        "split": ("`split`", 2.5),
        "webster": ("`apportion` by Webster", 2.5),
        "hill": ("`apportion` by Hill", 2.5),
    }
    rows = [
        *(
            row(f"{case}, over `solve`", f"at most {most}", ratio(runs, "forms", 10**6, name))
            for name, (case, most) in beside.items()
        ),
        *(
            row(
                f"the heap, over {beside[name][0]}",
                "at least 4",
                ratio(runs, "forms", 10**6, f"{name}-heap", name),
            )
            for name in ("split", "webster", "hill")
        ),
        row(
            "bisection, over `choose`",
            "at least 4",
            ratio(runs, "choose", 10**6, "bisection", "choose"),
        ),
        *(
            row(
                f"`choose`, {order[1:] or 'shuffled'}: 10^6 over 10^5",
                "at most 15",
                growth(runs, f"choose{order}", 10**5, "choose"),
            )
            for order in ORDERS
        ),
        row(
            "a contrived leftover: 10^5 over 10^4",
            "at most 15",
            growth(runs, "contrived", 10**4, "leftover"),
        ),
        row(
            "the same with distinct rates: 10^4 over 10^3",
            "at most 15",
            growth(runs, "contrived-distinct", 10**3, "leftover"),
        ),
    ]
    return table(["ratio, at n = 10^6 unless said", "target", *TYPES], rows)


def headline(runs: Runs) -> str:
    def line(family: str, n: int) -> list[str]:
        micro = median(runs[family, n, "f64"], "solve") * n / 1e3
        time = f"{micro:.2g} µs" if micro < 100 else f"{micro / 1e3:.2g} ms"
        each = (f"{statistics.median(leads(runs, family, n)(kind)):.1f}" for kind in TYPES)
        return [size(n) + (", each of a batch" if family == "batch" else ""), time, *each]

    cases = [("plain", 8), ("batch", 8), *(("plain", n) for n in (64, 1000, 10**6))]
    heading = ["items", "time, `double`", "lead, `double`", "lead, `int64_t`"]
    where = f"Processor: {processor()['Model name']}, at the {vector_level()} level."
    return f"{table(heading, (line(*case) for case in cases))}\n\n{where}"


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


def processor() -> dict[str, str]:
    described = subprocess.check_output(
        ["lscpu"], text=True, env={"LC_ALL": "C", "PATH": "/usr/bin"}
    )
    return defaultdict(str, re.findall(r"^(.+?): +(.*)$", described, re.M))


def vector_level() -> str:
    levels = {"avx512_vbmi2": "AVX-512", "avx2": "AVX2", "asimd": "NEON"}
    flags = processor()["Flags"].split()
    return next((level for flag, level in levels.items() if flag in flags), "portable")


def machine() -> str:
    cpu = processor()
    compilers = (
        subprocess.check_output([compiler, "--version"], text=True).splitlines()[0]
        for compiler in ("rustc", "g++")
    )
    return (
        f"{cpu['Model name']} (family {cpu['CPU family']}, {vector_level()}), "
        f"{cpu['CPU(s)']} cores, L3 {cpu['L3 cache']};\n{'; '.join(compilers)}."
    )


def sections_from_python(library: Path) -> dict[str, str]:
    return {
        "packages": table(
            ["from Python", "`apportion`", "apportionment 1.0", "voting 0.1.3"],
            (
                from_python.apportionments(n, name)
                for n in (50, 1000)
                for name in ("D'Hondt", "Hill")
            ),
        ),
        "limit": table(
            ["n", "primal", "threshold"],
            ([size(n), *step_limit.measure(library, n)] for n in (4, 100, 10**4, 10**6)),
        ),
        "milp": table(
            ["n", "solve", "HiGHS", "its status", "its answer"],
            (milp.compare(library, n) for n in (4, 100, 1000)),
        ),
    }


def main(build: Path) -> None:
    if IS_SHORT:
        runs = measure(build)
        return print(machine(), solve_targets(runs), form_targets(runs), sep="\n\n")
    # These come first, so that a package that is missing or disagrees stops the run early.
    sections = sections_from_python(build / "stage/lib/libbottleneck.so")
    runs = measure(build)
    every_case = [("plain", n) for n in SIZES] + [(family, 10**6) for family in OTHER_FAMILIES]
    with_levels = [("plain", n) for n in EXTRAS]
    narrower = ["avx2", "portable"] if vector_level() == "AVX-512" else ["portable"]
    sections |= {
        "machine": machine(),
        "targets": solve_targets(runs),
        "forms": form_targets(runs),
        "times": times(runs, every_case, ["solve", *RIVALS]),
        "levels": times(runs, with_levels, ["solve", *narrower]),
        "batches": times(
            runs, [("batch", n) for n in (4, 8, 16, 64)], ["solve", "threads", "jump-and-step"]
        ),
        "walks": times(runs, [("tight", 8)], ["solve", "primal", "threshold"]),
    }
    rewrite(DOCS / "performance.md", sections)
    rewrite(DOCS.parent / "README.md", {"speed": headline(runs)})
    plot(runs)


def rewrite(path: Path, sections: dict[str, str]) -> None:
    page = path.read_text()
    for name, text in sections.items():
        print(text, end="\n\n")
        before, mark, after = page.partition(f"<!-- {name} -->\n")
        page = f"{before}{mark}{text}\n{after[after.index('<!-- end -->') :]}"
    path.write_text(page)


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
