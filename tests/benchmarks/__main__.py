"""`python -m tests.benchmarks [NAME ...]`: each figure as a ratio to a baseline in the same run."""

import compileall
import random
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from gost_threads import resources
from gost_threads.calc import install
from gost_threads.calc.naming import programmatic_name
from gost_threads.core.tables import STANDARD
from tests.benchmarks import baselines, inputs
from tests.benchmarks.measure import GOST_THREADS, measure, report
from tests.support.files import WORKBOOKS, values
from tests.support.office import Calc

ROWS = 100_000


def start(_folder):
    def once(script):
        began = time.perf_counter()
        subprocess.run([sys.executable, "-c", script], check=True)
        return time.perf_counter() - began

    for arguments, target in (
        ("'M10', '6g'", 5),
        ("'Болт М10х1,25-6gх60', None, 'Сталь 45'", None),
    ):
        script = f"import gost_threads; gost_threads.bar_dia({arguments})"
        pairs = [(once(script), once("pass")) for _ in range(40)]
        medians = map(statistics.median, zip(*pairs, strict=True))
        report(f"start-up and bar_dia({arguments}) / bare Python", *medians, target)


def bom(folder):
    source, result = inputs.write_bom(folder / "bom.xlsx", ROWS), folder / "result.xlsx"
    ours = measure([*GOST_THREADS, "bom", source, "-o", result])
    script = measure(
        [sys.executable, baselines.__file__, "openpyxl", source, folder / "script.xlsx"]
    )
    floor = measure([sys.executable, baselines.__file__, "zip", result, folder / "floor.xlsx"])
    report("bom CPU / openpyxl script", ours.cpu, script.cpu, 0.1)
    report("bom CPU / unzip and zip of its result", ours.cpu, floor.cpu)
    report("bom memory / limit", ours.megabytes, 150, 1, "MB")
    report("bom memory / openpyxl script", ours.megabytes, script.megabytes, unit="MB")
    again = measure([*GOST_THREADS, "bom", result, "-o", folder / "again.xlsx"])
    report("bom CPU, second run / first", again.cpu, ours.cpu)


def million(folder):
    """A full sheet."""
    sources = (inputs.write_bom(folder / f"{rows}.xlsx", rows) for rows in (ROWS, 1_048_575))
    small, large = (measure([*GOST_THREADS, "bom", source], repeats=2) for source in sources)
    report("bom CPU, 1,048,576 rows / 100,000", large.cpu, small.cpu, 10.5)
    report("bom memory, 1,048,576 rows / 100,000", large.megabytes, small.megabytes, 1.1, "MB")


def calc(folder):
    install.install("en", STANDARD, folder / "profile")
    template = WORKBOOKS / "gost-threads-en-calc.xlsx"
    sizes = [row[0] for row in values(template, "Bars")[4:]]
    table = f"$Bars.$A$5:$K${4 + len(sizes)}"
    threads = [[size] for size in random.Random(5).choices(sizes, k=ROWS)]
    times, answers = [], []
    with Calc(folder / "profile") as office:
        for formula in ('=BAR_DIA(H1;"6g")', "=VLOOKUP(H1;" + table + ";5;0)"):
            office.open(template)
            office.put("About", f"H1:H{ROWS}", threads)
            office.fill_down("About", f"I1:I{ROWS}", formula)
            times.append(min(office.recalculate() for _ in range(12)))
            answers.append(office.read("About", f"I1:I{ROWS}"))
    assert answers[0] == answers[1]
    report("Calc, BAR_DIA / VLOOKUP", *times, 1)


def recalc(folder):
    install.install("en", STANDARD, folder / "profile")
    call = programmatic_name("BAR_DIA") + "(A{row})"
    for kind, formula, target in (
        ("plain", f"={call}", 1),
        ("nested", f'=IFERROR(ROUND({call}*2,2),"-")', 1),
        ("no two results alike", f'=IFERROR(ROUND({call}*B{{row}},2),"-")', None),
    ):
        source = inputs.write_formulas(folder / f"{kind}.xlsx", ROWS, formula, inputs.item_names())
        ours = measure([*GOST_THREADS, "recalc", source, "-o", folder / "ours.xlsx"])
        times = []
        for _ in range(3):
            began = time.perf_counter()
            with Calc(folder / "profile") as office:
                office.open(source)
                office.recalculate()
                office.save(folder / "calc.xlsx")
                times.append(time.perf_counter() - began)
        assert values(folder / "ours.xlsx") == values(folder / "calc.xlsx")
        report(
            f"recalc, {kind} / Calc started, opening, recalculating and saving",
            ours.wall,
            min(times),
            target,
        )


def cards(folder):
    sources = (inputs.write_parts_list(folder / f"{count}.xlsx", count) for count in (100, 1000))
    few, many = (measure([*GOST_THREADS, "card", source]) for source in sources)
    report("card, 1,000 parts / 100", many.wall, few.wall, 10)


BENCHMARKS = {each.__name__: each for each in (start, bom, million, calc, recalc, cards)}

if __name__ == "__main__":
    compileall.compile_dir(resources.PACKAGE, quiet=1)  # as pip does on installing
    for name in sys.argv[1:] or BENCHMARKS:
        with tempfile.TemporaryDirectory() as scratch:
            BENCHMARKS[name](Path(scratch))
