#!/usr/bin/env python3
"""Time the bundled solver beside its rivals and the I/O floor, and print Markdown tables.

Every answer is checked against the oracle. Exits 1 if one is wrong.
"""

from __future__ import annotations

import argparse
import dataclasses
import itertools
import os
import platform
import re
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Iterable, Sequence
from pathlib import Path
from random import Random

from bundle import bundle
from harness import generators, languages, oracle, programs, runner, suites
from harness.cases import MAX_LENGTH, Case, render
from harness.chart import bar_chart
from harness.cli import ROOT, UsageError, positive_float, positive_int, run_script
from harness.verdicts import describe_failure

RIVALS = ("floor", "contest", "textbook", "memmem")
REPEATS = 4  # copies of a workload's cases in its file, so that start-up matters less
RETIMED = 40  # of a sweep's shapes
BUILD = "build"  # the CMake build, on its fastest kernel
FASTEST = "fastest"
CRLF = "uniform-crlf"

# Each program's runs, one for each round. A program that timed out has none.
Timings = dict[str, list[runner.Run]]


class WrongResult(Exception):
    pass


@dataclasses.dataclass
class Bench:
    commands: dict[str, list[str]]
    scratch: Path
    rounds: int
    limits: runner.Limits

    def measure(self, names: Sequence[str], data: bytes, answer: bytes) -> Timings:
        """The programs take turns, file to file. The first round only warms up.

        The order changes, since a program that follows a slow one finds the caches colder.
        """
        (self.scratch / "input").write_bytes(data)
        timings: Timings = {name: [] for name in names}
        running = list(names)
        for turn in range(1 + self.rounds):
            for name in Random(turn).sample(running, len(running)):
                if run := self._run(name, answer):
                    timings[name].append(run)
                else:
                    running.remove(name)
        return {name: runs[1:] if name in running else [] for name, runs in timings.items()}

    def _run(self, name: str, answer: bytes) -> runner.Run | None:
        output = self.scratch / "output"
        os.environ["SUBARRAY_KERNEL"] = name if name in programs.KERNELS else ""
        command = self.commands[name] + ([str(len(answer))] if name == "floor" else [])
        run = runner.run(command, self.scratch / "input", self.limits, output)
        if run.over_time(self.limits):
            return None
        if run.status != 0:
            raise WrongResult(f"{name} failed: {'; '.join(describe_failure(run))}")
        got = output.read_bytes()
        output.unlink()
        if len(got) != len(answer) or (name != "floor" and got != answer):
            raise WrongResult(f"{name} gave a wrong answer")
        return run


def build(scratch: Path) -> dict[str, list[str]]:
    """The rivals, and then the bundle once for each kernel that runs here, the fastest last."""
    commands = {name: programs.from_source(next(ROOT.glob(f"tests/*/{name}.cpp")), scratch)
                for name in RIVALS}
    commands["plain"] = programs.from_source(ROOT / "src" / "plain.cpp", scratch)
    commands[BUILD] = programs.from_problem(programs.SOLVER)
    (scratch / "subarray.cpp").write_bytes(bundle(programs.problems()[programs.SOLVER]))
    solver = programs.from_source(scratch / "subarray.cpp", scratch)
    return {**commands, **dict.fromkeys(programs.supported_kernels(solver), solver)}


def ratio(slower: list[runner.Run], faster: list[runner.Run]) -> float:
    """The median of the rounds' ratios, which holds while the machine's speed drifts."""
    return statistics.median(a.wall_seconds / b.wall_seconds for a, b in zip(slower, faster))


def time_cell(runs: list[runner.Run], versus: list[runner.Run] | None = None) -> str:
    if not runs:
        return "time-out"
    text = f"{statistics.median(run.wall_seconds for run in runs) * 1000:.1f}"
    return f"{text} ({ratio(versus, runs):.1f}x)" if versus else text


def memory_cell(runs: list[runner.Run]) -> str:
    return f"{max(run.memory_kib for run in runs) / 1024:.1f}" if runs else "time-out"


def print_row(cells: Iterable[str]) -> None:
    print(f"| {' | '.join(cells)} |", flush=True)


def print_head(caption: str, cells: list[str]) -> None:
    print(f"\n{caption}\n")
    print_row(cells)
    print("|---" + "|--:" * (len(cells) - 1) + "|")


def workload_table(bench: Bench, workloads: Sequence[str], seed: int) -> dict[str, float]:
    """Return the fastest kernel's lead over contest on each workload."""
    names = list(bench.commands)
    best = names[-1]
    print_head("Milliseconds for the whole process, and in brackets times faster than contest:",
               ["workload", "MB", *names, f"{BUILD} / floor", "peak MiB"])
    leads = {}
    for workload in workloads:
        cases = suites.WORKLOADS[workload.removesuffix("-crlf")](Random(seed))
        repeats = REPEATS if len(cases) > 1 else 1
        data = render(cases, repeats).replace(b"\n", b"\r\n" if workload == CRLF else b"\n")
        runs = bench.measure(names, data, oracle.answer(cases) * repeats)
        cells = [time_cell(runs[name], None if name in RIVALS else runs["contest"])
                 for name in names]
        floor = f"{ratio(runs[BUILD], runs['floor']):.1f}" if runs[BUILD] and runs["floor"] else "-"
        print_row([workload, f"{len(data) / 1e6:.0f}", *cells, floor, memory_cell(runs[BUILD])])
        if runs[best] and runs["contest"]:
            leads[workload] = ratio(runs["contest"], runs[best])
    return leads


def growth_table(bench: Bench, seed: int) -> None:
    best = list(bench.commands)[-1]
    sizes = (MAX_LENGTH, 10 * MAX_LENGTH)
    print_head("One case with k = n / 2; the first column of times is the latency:",
               ["shape", "program",
                *(f"{unit} at n = {n}" for n in sizes for unit in ("ms", "MiB")), "growth in time"])
    shapes: tuple[generators.Shape, ...] = (
        generators.uniform, generators.all_equal, generators.collisions)
    for shape in shapes:
        cases: list[Case] = [shape(Random(seed), n, n // 2) for n in sizes]
        timings = [bench.measure([best, BUILD], render([case]), oracle.answer([case]))
                   for case in cases]
        for name in (best, BUILD):
            small, large = (runs[name] for runs in timings)
            print_row([shape.__name__.replace("_", "-"), name, time_cell(small), memory_cell(small),
                       time_cell(large), memory_cell(large),
                       f"{ratio(large, small):.1f}x" if small and large else "-"])


def sweep_table(bench: Bench, seed: int, kernel: str = FASTEST) -> None:
    """Time every dense shape once, and the slowest again in full."""
    if kernel == FASTEST:
        kernel = list(bench.commands)[-1]
    if kernel not in bench.commands:
        raise UsageError(f"the {kernel} kernel does not run on this machine")

    def lead(timer: Bench, period: int, k: int, is_false: bool) -> float:
        # One-digit values and a lone 1 make the input that contest finds easiest.
        case = generators.dense(Random(seed), [0] * (period - 1) + [1], MAX_LENGTH, k, is_false)
        runs = timer.measure([kernel, "contest"], render([case], 5 * REPEATS),
                             oracle.answer([case]) * 5 * REPEATS)
        return ratio(runs["contest"], runs[kernel])

    shapes = itertools.product(range(1, 13), range(2, 65), (False, True))
    once = dataclasses.replace(bench, rounds=1)
    slowest = sorted(shapes, key=lambda shape: lead(once, *shape))[:RETIMED]
    print_head(f"The slowest dense shapes on {kernel}:",
               ["period", "k", "candidates", "times faster than contest"])
    for times, (period, k, is_false) in sorted((lead(bench, *each), each) for each in slowest)[:5]:
        print_row([str(period), str(k), "false" if is_false else "true", f"{times:.1f}"])


def machine() -> str:
    info = Path("/proc/cpuinfo")
    fields = dict(re.findall(r"(?m)^(.+?)\s*: (.*)$", info.read_text() if info.exists() else ""))
    cpu = fields.get("model name", platform.machine())
    if "cpu family" in fields:
        cpu += f" (family {fields['cpu family']}, model {fields['model']})"
    compiler = languages.cpp_compiler()
    version = subprocess.check_output([*compiler, "-dumpversion"], text=True).strip()
    return f"{cpu}, {platform.system()}, {' '.join(compiler)} {version}"


def main() -> int:
    workloads = [*suites.WORKLOADS, CRLF]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", metavar="WORKLOAD", nargs="+", choices=workloads,
                        help="run just these, without the growth table: %(choices)s")
    parser.add_argument("--sweep", metavar="KERNEL", nargs="?", const=FASTEST,
                        choices=[FASTEST, *programs.KERNELS],
                        help="instead, search periods 1 to 12 and k from 2 to 64 for the slowest, "
                             "on one of: %(choices)s")
    parser.add_argument("--rounds", type=positive_int, default=11, help="default: %(default)s")
    parser.add_argument("--seed", type=int, default=1, help="default: %(default)s")
    parser.add_argument("--time-limit", metavar="SECONDS", type=positive_float, default=5,
                        help="CPU time for each run (default: %(default)s)")
    parser.add_argument("--chart", metavar="FILE", type=Path, help="also draw an SVG chart")
    arguments = parser.parse_args()

    with tempfile.TemporaryDirectory() as scratch:
        try:
            bench = Bench(build(Path(scratch)), Path(scratch), arguments.rounds,
                          runner.Limits(cpu_seconds=arguments.time_limit))
            print(f"{machine()}. Medians of {bench.rounds} rounds; "
                  f"a time-out is over {arguments.time_limit:g} s.")
            if arguments.sweep:
                sweep_table(bench, arguments.seed, arguments.sweep)
                return 0
            leads = workload_table(bench, arguments.only or workloads, arguments.seed)
            if not arguments.only:
                growth_table(bench, arguments.seed)
        except (WrongResult, programs.CompileError) as error:
            print(f"bench.py: {error}", file=sys.stderr)
            return 1
    if arguments.chart and leads:
        title = f"Times faster than a tuned KMP solution ({list(bench.commands)[-1]} kernel)"
        arguments.chart.write_text(bar_chart(title, leads))
    return 0


if __name__ == "__main__":
    run_script(main)
