#!/usr/bin/env python3
"""Time the solver beside other solutions and beside a program that only reads and writes.

Prints Markdown tables, which scripts/harness/benchmark/README.md explains. Every answer is
checked, and the exit status is 1 if one is wrong.
"""

import argparse
import sys
from pathlib import Path

from harness import files
from harness.benchmark.chart import bar_chart
from harness.benchmark.package import package_table
from harness.benchmark.sweep import FASTEST, sweep_table
from harness.benchmark.tables import (
    CRLF, FIND_ALL, FIND_TEXT, PIPE, find_all_table, find_text_table, growth_table, machine,
    pipe_table, workload_table)
from harness.benchmark.timing import KERNELS, Bench, WrongResult, build
from harness.benchmark.workloads import WORKLOADS
from harness.cli import positive_float, positive_int, run_script
from harness.judging import runner
from harness.judging.languages.compiling import CompileError
from package import time_limit

_CHOICES = [PIPE, *WORKLOADS, CRLF, FIND_TEXT, FIND_ALL]


def _parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", metavar="WORKLOAD", nargs="+", choices=_CHOICES,
                        help="time only these inputs, and leave out the table of how time grows "
                             "with n; choose from: %(choices)s")
    parser.add_argument("--sweep", metavar="KERNEL", nargs="?", const=FASTEST,
                        choices=[FASTEST, *KERNELS],
                        help="instead of the usual tables, find the periodic inputs (period 1 to "
                             "12, k from 2 to 64) on which the solver gains least over KMP; KERNEL "
                             "is the instruction set to use: %(choices)s (default: %(const)s)")
    parser.add_argument("--package", metavar="ZIP", type=Path,
                        help="instead of the usual tables, time the submissions in a package from "
                             "export.py, to choose its time limit")
    parser.add_argument("--rounds", metavar="N", type=positive_int, default=11,
                        help="time each program N times on each input (default: %(default)s)")
    parser.add_argument("--seed", metavar="N", type=int, default=1,
                        help="the seed of the generated inputs (default: %(default)s)")
    parser.add_argument("--time-limit", metavar="SECONDS", type=positive_float,
                        help="stop a run that exceeds this CPU time (default: 5, or 30 with "
                             "--package)")
    parser.add_argument("--chart", metavar="FILE", type=Path,
                        help="also write an SVG bar chart of the main table, which has every "
                             f"workload but {PIPE}, {FIND_TEXT} and {FIND_ALL}")
    return parser.parse_args()


def _print_tables(bench: Bench, arguments: argparse.Namespace) -> None:
    chosen = arguments.only or _CHOICES
    if PIPE in chosen:
        pipe_table(bench, arguments.seed)
    in_main_table = [name for name in chosen if name not in (PIPE, FIND_TEXT, FIND_ALL)]
    speedups = workload_table(bench, in_main_table, arguments.seed) if in_main_table else {}
    if FIND_TEXT in chosen:
        find_text_table(bench, arguments.seed)
    if FIND_ALL in chosen:
        find_all_table(bench, arguments.seed)
    if not arguments.only:
        growth_table(bench, arguments.seed)
    if arguments.chart and speedups:
        title = f"Times faster than a tuned KMP solution ({bench.fastest} kernel)"
        files.write(arguments.chart, bar_chart(title, speedups).encode())


def main() -> int:
    arguments = _parse_arguments()
    files.check_output(arguments.chart)

    with files.scratch_folder() as scratch:
        try:
            if arguments.package:
                print(f"{machine()}.")
                times = package_table(arguments.package, scratch, arguments.time_limit or 30)
                print(f"\n{time_limit.advice(*times)}")
                return 0
            bench = Bench(build(scratch), scratch, arguments.rounds,
                          runner.Limits(cpu_seconds=arguments.time_limit or 5))
            print(f"{machine()}. Medians of {bench.rounds} rounds; "
                  f"a time-out is over {bench.limits.cpu_seconds:g} s.")
            if arguments.sweep:
                sweep_table(bench, arguments.seed, arguments.sweep)
            else:
                _print_tables(bench, arguments)
        except (WrongResult, CompileError) as error:
            print(f"bench.py: {error}", file=sys.stderr)
            return 1
    return 0


if __name__ == "__main__":
    run_script(main)
