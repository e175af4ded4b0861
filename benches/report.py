"""Runs the benchmarks built in the directory given, and rewrites the published figures.

With `--short` it runs one seed, and only prints the figures from C.
"""

import json
import math
import re
import statistics
import subprocess
import sys
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path

import from_python
import milp
import step_limit

DOCS = Path(__file__).parent.parent / "docs"
TYPES = ("f64", "i64")
IS_SHORT = "--short" in sys.argv
SEEDS = 1 if IS_SHORT else 3
SIZES = (8, 1000, 10**6)
FEW = (4, 8, 16, 50)
CHAINS = ((48, 4), (10**4, 64), (10**6, 64), (10**6, 10**4), (96_000, 4096), (96_000, 16_384))
JOBS = ((30, 8), (200, 50), (10**4, 1600), (10**5, 16_000), (10**5, 64), (10**6, 64))
HEADLINES = (("plain", 8), ("batch", 8), ("plain", 64), ("plain", 1000), ("plain", 10**6))
RACES = [
    *(f"{family}:{n}" for family, n in HEADLINES),
    *(f"small:{n}" for n in FEW),
    *(f"{family}:{10**4}" for family in ("contrived", "contrived-distinct")),
    f"layouts:{10**4}",
]
# These have many families each, which stand in for the seeds.
SURVEYS = [*(f"matrix:{n}" for n in SIZES), *(f"chains{m}:{n}" for n, m in CHAINS)]
SURVEYS += [f"jobs{m}:{n}" for n, m in JOBS]

Run = dict[str, float]
"""Nanoseconds an item, by entrant."""
Runs = dict[tuple[str, int, str], list[Run]]
"""A run for each seed, by family, size and type."""


def measure(build: Path) -> Runs:
    runs: Runs = defaultdict(list)
    for seed in range(SEEDS):
        command = [f"{build}/bench", str(seed), f"{build}/stage/lib/libbottleneck.so", *RACES]
        output = subprocess.check_output(command + (SURVEYS if seed == 0 else []))
        for run in map(json.loads, output.splitlines()):
            runs[run.pop("family"), run.pop("n"), run.pop("type")].append(run)
    return runs


def size(n: int) -> str:
    return f"{n:,}" if n < 10**5 else f"10^{round(math.log10(n))}"


def table(heading: list[str], rows: Iterable[list[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in [heading, ["---"] * len(heading), *rows])


def median(runs: list[Run], entrant: str) -> float:
    return statistics.median(run[entrant] for run in runs)


def duration(nanoseconds: float) -> str:
    unit, name = next(
        (unit, name) for unit, name in ((1e6, "ms"), (1e3, "µs"), (1, "ns")) if nanoseconds >= unit
    )
    return f"{float(f'{nanoseconds / unit:.2g}'):g} {name}"


def ratio(runs: list[Run], over: str, under: str) -> float:
    return statistics.median(run[over] / run[under] for run in runs)


def both_types(runs: Runs, family: str, n: int) -> list[Run]:
    """Those of a family, or of all that are named `family/...`."""
    return [
        run
        for (name, items, _), each in runs.items()
        if (name.split("/")[0], items) == (family, n)
        for run in each
    ]


def matrix(runs: Runs) -> str:
    def cell(function: str, n: int) -> str:
        times = [run[function] * n for run in both_types(runs, "matrix", n)]
        return f"{duration(statistics.median(times))} ({duration(max(times))})"

    rows = (
        [function, *(cell(function, n) for n in SIZES)]
        for function in both_types(runs, "matrix", SIZES[0])[0]
    )
    return table(["typical (worst)", *(f"{size(n)} items" for n in SIZES)], rows)


def small(runs: Runs) -> str:
    names = [name for name in runs["small", FEW[0], "f64"][0] if not name.endswith("loop")]
    rows = (
        [name, *(f"{ratio(both_types(runs, 'small', n), name, f'{name} loop'):.1f}" for n in FEW)]
        for name in names
    )
    return table(["our time over the loop's", *(f"{n} items" for n in FEW)], rows)


def jobs(runs: Runs) -> str:
    def row(family: str, n: int, m: int) -> list[str]:
        times, excesses = (
            [run for kind in TYPES for run in runs[f"{figure}{m}/{family}", n, kind]]
            for figure in ("jobs", "excess")
        )
        cells = (
            f"{duration(median(times, name) * n)}, {median(excesses, name):.3%}"
            for name in ("assign", "longest-first")
        )
        return [f"{size(n)} on {size(m)}", family, *cells]

    families = dict.fromkeys(name.split("/")[1] for name, _, _ in runs if name.startswith("jobs"))
    rows = (row(family, n, m) for n, m in JOBS for family in families)
    return table(["jobs on machines", "weights", "`assign`", "longest-first"], rows)


def chains(runs: Runs) -> str:
    def cell(family: str, n: int, m: int) -> str:
        return " / ".join(
            f"{ratio(runs[f'chains{m}/{family}', n, kind], 'bisection', 'partition'):.1f}"
            for kind in TYPES
        )

    families = dict.fromkeys(name.split("/")[1] for name, _, _ in runs if name.startswith("chains"))
    rows = ([family, *(cell(family, n, m) for n, m in CHAINS)] for family in families)
    least = min(
        ratio(runs[name, n, kind], "heaviest-first", "partition")
        for name, n, kind in runs
        if name.startswith("chains") and not name.endswith("wide")
    )
    return (
        table(["weights", *(f"{size(n)} on {size(m)}" for n, m in CHAINS)], rows)
        + "\n\nWhere the heaviest item alone is the finish, a rival that tries that first wins.\n"
        f"It is then up to {1 / least:.0f} times as fast, and more on wide doubles."
    )


def others(runs: Runs) -> str:
    batches = both_types(runs, "batch", 8)
    one_rate, distinct = (
        duration(10**4 * median(both_types(runs, family, 10**4), "leftover"))
        for family in ("contrived", "contrived-distinct")
    )
    layouts = both_types(runs, "layouts", 10**4)
    share = ratio(batches, "bounded", "bounded-calls")
    return (
        f"- A `solve_batch` of 8 items with bounds takes {share:.2f} of the time of single calls.\n"
        "- `choose_nested` lays out 4 components of 10,000 choices each in "
        f"{duration(10**4 * median(layouts, 'nested'))}.\n"
        f"  Ten times the choices take {ratio(layouts, 'tenfold', 'nested'):.0f} times as long.\n"
        "- A leftover of 10,000 items with [contrived prices](algorithms.md#the-leftover)\n"
        f"  takes {one_rate}, or {distinct} if the rates are distinct."
    )


def headline(runs: Runs) -> str:
    def line(family: str, n: int) -> list[str]:
        leads = (
            min(
                ratio(runs[family, n, kind], rival, "solve")
                for rival in ("bisection", "jump-and-step")
            )
            for kind in TYPES
        )
        time = duration(median(runs[family, n, "f64"], "solve") * n)
        return [
            size(n) + (", each of a batch" if family == "batch" else ""),
            time,
            *(f"{lead:.1f}" for lead in leads),
        ]

    heading = ["items", "time, `double`", "lead, `double`", "lead, `int64_t`"]
    where = f"Processor: {processor()['Model name']}, at the {vector_level()} level."
    return f"{table(heading, (line(*case) for case in HEADLINES))}\n\n{where}"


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
    calls = ", ".join(f"`{name}` {times:.0f}" for name, times in from_python.over_numpy().items())
    ours, numpy = (duration(1e9 * seconds) for seconds in from_python.polls())
    endless = from_python.endless_over_whole_caps()
    primal, threshold = step_limit.measure(library, 10**4)
    return {
        "python": "- The time of a call on 8 items, over that of `numpy.ceil(t / c)`:\n"
        f"  {calls}.\n"
        f"- On 10^6 items, an `upper` of `inf` takes {endless:.1f} times as long as integer caps.\n"
        f"- `apportion_batch` shares 20 seats among 8 parties in 10^5 polls in {ours}.\n"
        f"  NumPy, selecting among all the claims, takes {numpy}.",
        "packages": table(
            ["from Python", "`apportion`", "apportionment 1.0", "voting 0.1.3"],
            (from_python.apportionments(50, name) for name in ("D'Hondt", "Hill")),
        ),
        "limit": "- `equality` takes time in proportion to `min(a) / gcd(a)` times the number of"
        f" distinct prices.\n  At its limit that is {step_limit.equality(library)}.\n"
        f"- On 10,000 items, `primal` takes {primal} to its limit of 10^7 steps,"
        f" and `threshold` {threshold}.",
        "milp_jobs": table(
            ["jobs on machines", "`assign`", "HiGHS"],
            (milp.compare_jobs(library, n, m) for n, m in ((15, 4), (30, 8), (200, 50))),
        ),
        "milp": table(
            ["n", "solve", "HiGHS", "its status", "its answer"],
            (milp.compare(library, n) for n in (100, 1000)),
        ),
    }


def main(build: Path) -> None:
    # These come first, so that a package that is missing or disagrees stops the run early.
    sections = {} if IS_SHORT else sections_from_python(build / "stage/lib/libbottleneck.so")
    runs = measure(build)
    sections |= {"machine": machine(), "speed": headline(runs)}
    sections |= {each.__name__: each(runs) for each in (matrix, small, chains, jobs, others)}
    print(*sections.values(), sep="\n\n")
    if not IS_SHORT:
        rewrite(DOCS.parent / "README.md", {"speed": sections.pop("speed")})
        rewrite(DOCS / "performance.md", sections)


def rewrite(path: Path, sections: dict[str, str]) -> None:
    page = path.read_text()
    for name, text in sections.items():
        before, mark, after = page.partition(f"<!-- {name} -->\n")
        page = f"{before}{mark}{text}\n{after[after.index('<!-- end -->') :]}"
    path.write_text(page)


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
