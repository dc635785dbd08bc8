"""Prints the benchmark's Markdown tables."""

from __future__ import annotations

import dataclasses
import platform
import re
import statistics
import subprocess
from collections.abc import Iterable, Sequence
from pathlib import Path
from random import Random

from .. import tools
from ..judging import programs, runner
from ..problem import generators, oracle
from ..problem.cases import MAX_LENGTH, render
from . import prose
from .timing import BUILD, REPEATS, RIVALS, Bench, Timings, WrongResult, bundled, ratio, rival
from .workloads import WORKLOADS

CRLF = "uniform-crlf"
FIND_ALL = "find-all"
FIND_TEXT = "find-text"
PIPE = "pipe"
_PIPED_WORKLOADS = ("uniform", "periodic")  # one with short answers, and one with long ones


def _time_cell(runs: list[runner.Run], versus: list[runner.Run] | None = None) -> str:
    """The median in milliseconds, and in brackets how many times faster than `versus` it is."""
    if not runs:
        return "time-out"
    text = f"{statistics.median(run.wall_seconds for run in runs) * 1000:.1f}"
    return f"{text} ({ratio(versus, runs):.1f}x)" if versus else text


def _memory_cell(runs: list[runner.Run]) -> str:
    return f"{max(run.memory_kib for run in runs) / 1024:.1f}" if runs else "time-out"


def print_row(cells: Iterable[str]) -> None:
    print(f"| {' | '.join(cells)} |", flush=True)


def print_head(caption: str, cells: list[str]) -> None:
    print(f"\n{caption}\n")
    print_row(cells)
    print("|---" + "|--:" * (len(cells) - 1) + "|")


def _input_and_answer(workload: str, seed: int) -> tuple[bytes, bytes]:
    cases = WORKLOADS[workload.removesuffix("-crlf")](Random(seed))
    repeats = REPEATS if len(cases) > 1 else 1
    data = render(cases, repeats)
    if workload == CRLF:
        data = data.replace(b"\n", b"\r\n")
    return data, oracle.answer(cases) * repeats


def _workload_cells(workload: str, data: bytes, runs: Timings) -> list[str]:
    """The workload's name and size, each program's time, and the build's time over the floor's."""
    cells = [workload, f"{len(data) / 1e6:.0f}"]
    for name in runs:
        cells.append(_time_cell(runs[name], versus=None if name in RIVALS else runs["contest"]))
    both_finished = runs[BUILD] and runs["floor"]
    cells.append(f"{ratio(runs[BUILD], runs['floor']):.1f}" if both_finished else "-")
    return cells


def pipe_table(bench: Bench, seed: int) -> None:
    """Time `cat FILE | program`. The rivals and the floor read from such a pipe too."""
    piped = dataclasses.replace(bench, through_pipe=True)
    names = ["floor", "contest", "plain", BUILD]
    print_head("Milliseconds for `cat FILE | program`, and in brackets times faster than contest:",
               ["workload", "MB", *names, f"{BUILD} / floor"])
    for workload in _PIPED_WORKLOADS:
        data, answer = _input_and_answer(workload, seed)
        print_row(_workload_cells(workload, data, piped.measure(names, data, answer)))


def workload_table(bench: Bench, workloads: Sequence[str], seed: int) -> dict[str, float]:
    """Time every program on each workload, with a file as standard input.

    Return how many times faster than contest the fastest kernel is on each workload.
    """
    names = list(bench.commands)
    print_head("Milliseconds for the whole process, and in brackets times faster than contest:",
               ["workload", "MB", *names, f"{BUILD} / floor", "peak MiB"])
    speedups = {}
    for workload in workloads:
        data, answer = _input_and_answer(workload, seed)
        runs = bench.measure(names, data, answer)
        print_row([*_workload_cells(workload, data, runs), _memory_cell(runs[BUILD])])
        if runs[bench.fastest] and runs["contest"]:
            speedups[workload] = ratio(runs["contest"], runs[bench.fastest])
    return speedups


def growth_table(bench: Bench, seed: int) -> None:
    """Show how time and memory grow when a case becomes ten times as long."""
    sizes = (MAX_LENGTH, 10 * MAX_LENGTH)
    print_head("One case with k = n / 2, at the exercise's largest n and at ten times that:",
               ["shape", "program",
                *(f"{unit} at n = {n}" for n in sizes for unit in ("ms", "MiB")), "growth in time"])
    shapes: tuple[generators.Shape, ...] = (
        generators.uniform, generators.all_equal, generators.collisions)
    for shape in shapes:
        cases = [shape(Random(seed), n, n // 2) for n in sizes]
        timings = [bench.measure([bench.fastest, BUILD], render([case]), oracle.answer([case]))
                   for case in cases]
        for name in (bench.fastest, BUILD):
            small, large = (runs[name] for runs in timings)
            print_row([shape.__name__.replace("_", "-"), name, _time_cell(small),
                       _memory_cell(small), _time_cell(large), _memory_cell(large),
                       f"{ratio(large, small):.1f}x" if small and large else "-"])


def find_text_table(bench: Bench, seed: int, size: int = 50_000_000) -> None:
    """Time the find_text companion beside std::string::find, on a line of `size` bytes."""
    text = prose.made_up_text(seed, size)
    commands = {"string_find": rival("string_find", bench.scratch),
                "bundle": bundled("find_text", bench.scratch),
                BUILD: programs.from_problem("find_text")}
    print_head(f"Milliseconds for find_text on {len(text) / 1e6:g} MB, "
               "and in brackets times faster than string_find:",
               ["pattern", "matches", *commands, *(f"MiB of {name}" for name in commands)])
    for pattern in prose.PATTERNS:
        places = [b"%d " % match.start() for match in re.finditer(b"(?=%s)" % pattern, text)]
        runs = dataclasses.replace(bench, commands=commands).measure(
            list(commands), b"%s\n%s\n" % (text, pattern), b"".join(places) + b"DONE\n")
        versus = runs["string_find"]
        print_row([pattern.decode(), str(len(places)), _time_cell(versus),
                   _time_cell(runs["bundle"], versus), _time_cell(runs[BUILD], versus),
                   *map(_memory_cell, runs.values())])


def find_all_table(bench: Bench, seed: int) -> None:
    """One program times the library's find_all and its rivals, and prints the tables."""
    command = [*rival("find_all_speed", bench.scratch), str(bench.rounds), str(seed)]
    done = subprocess.run(command, input=prose.made_up_text(seed, 1_000_000).decode(),
                          capture_output=True, text=True)
    if done.returncode != 0:
        raise WrongResult(f"find_all_speed failed: {done.stderr.strip()}")
    print(done.stdout, end="", flush=True)


def machine() -> str:
    """The CPU, the operating system and the compiler, to print above the tables."""
    info = Path("/proc/cpuinfo")
    fields = dict(re.findall(r"(?m)^(.+?)\s*: (.*)$", info.read_text() if info.exists() else ""))
    cpu = fields.get("model name", platform.machine())
    if "cpu family" in fields:
        cpu += f" (family {fields['cpu family']}, model {fields['model']})"
    compiler = tools.cpp_compiler()
    version = subprocess.check_output([*compiler, "-dumpversion"], text=True).strip()
    return f"{cpu}, {platform.system()}, {' '.join(compiler)} {version}"
