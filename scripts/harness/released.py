"""The code that exists only for backward compatibility.

When a program asks for a module or a name that has moved or gone, __init__.py looks it up here.
"""

from __future__ import annotations

import contextlib
import importlib
import math
import signal
import sys
import tempfile
from argparse import Namespace
from collections.abc import Iterator
from dataclasses import replace
from importlib.abc import Loader
from importlib.machinery import ModuleSpec
from pathlib import Path
from types import ModuleType

# The names marked noqa are imported only because an earlier script had them.
from .benchmark.sweep import RETIMED  # noqa: F401
from .benchmark.tables import memory_cell, print_head, print_row, time_cell  # noqa: F401
from .benchmark.timing import BUILD, REPEATS, RIVALS, Timings, ratio  # noqa: F401
from .cli import note  # noqa: F401
from .judging import (control, hard, languages, pairs, plan, process_tree, programs, results,
                      solutions)
from .judging.report import print_result  # noqa: F401
from .judging.verdicts import Judge, Judgement
from .problem import grades, suites
from .screen import printable  # noqa: F401

_MOVED = {f"harness.{name}": f"harness.{job}.{name}" for job, names in {
    "problem": "cases explain generators oracle shrink suites",
    "judging": "compare compiling hard languages layouts pairs process_tree programs runner "
               "solutions traces verdicts",
    "bundling": "amalgamate lexer squeeze",
    "benchmark": "chart",
}.items() for name in names.split()}


class _SameModule(Loader):
    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = importlib.import_module(_MOVED[module.__name__])


def find_moved(name: str) -> ModuleSpec | None:
    return ModuleSpec(name, _SameModule()) if name in _MOVED else None


# From cli.py. It gets an entry each time that the process resumes after a suspension.
resumptions: list[int] = []
with contextlib.suppress(ValueError):  # Only the main thread may set a handler.
    if signal.getsignal(signal.SIGCONT) == signal.SIG_DFL:
        signal.signal(signal.SIGCONT, lambda cause, _frame: resumptions.append(cause))


# From process_tree.py.
def queued_seconds(members: list[process_tree.Process]) -> float:
    """The longest that any of their threads has waited for a CPU."""
    waits = [0.0]
    for member in members:
        with contextlib.suppress(OSError):
            for path in Path(f"/proc/{member.pid}/task").glob("*/schedstat"):
                waits.append(int(path.read_text().split()[1]) / 1e9)
    return max(waits)


# From suites.py and hard.py.
EXERCISE_ONLY = {"near-misses": suites.HARD["near-misses"]}
BEYOND_THE_EXERCISE = {name: test.beyond for name, test in suites.HARD.items() if test.beyond}


def advice(name: str, pair: pairs.Pair, verdict: str) -> list[str]:
    test = suites.HARD[name]
    lines = [f"input: {pair.source}", f"aims at: {test.aim}"]
    if verdict == "TLE" and test.beyond:
        lines.append(f"this test {test.beyond}")
    return lines


# From control.py.
def plain_seconds(like: Path | None, test: Path, scratch: Path, memory_mib: float) -> float:
    is_java = like and languages.of(like).name == "Java"
    source = solutions.FOLDER / ("Linear.java" if is_java else "linear.py")
    return control.run(source, test, Path(tempfile.mkdtemp(dir=scratch)), memory_mib).cpu_seconds


# From judge.py.
def is_graded(arguments: Namespace) -> bool:
    return bool(arguments.hard or getattr(arguments, "exercise", False))


def fitted(judge: Judge, arguments: Namespace, scratch: Path) -> Judge:
    (costliest,) = hard.cached(["all-equal"], scratch)
    needed = plain_seconds(arguments.source, costliest.source, scratch, arguments.memory_limit)
    seconds = max(math.ceil(2 * needed), judge.limits.cpu_seconds)
    return replace(judge, limits=replace(judge.limits, cpu_seconds=seconds))


def judge_all(arguments: Namespace, saved: list[pairs.Pair],
              scratch: Path) -> Iterator[tuple[str, Judgement]]:
    """The saved tests come first, and then the generated ones in the order of suites.HARD."""
    arguments = Namespace(**{"exercise": False, **vars(arguments)})
    tests = plan.arrange([plan.saved_test(pair, pair) for pair in saved], [], arguments)
    try:
        judge = programs.chosen_judge(arguments, arguments.problem, scratch, is_graded(arguments))
        done = list(results.run_tests(judge, tests, scratch, runs_all=True))
    except programs.CompileError as error:
        print(error)
        done = list(results.compile_errors(tests, runs_all=True))

    by_pair = {result.test.saved: result.judgement for result in done}
    for pair in saved:
        yield pair.name, by_pair[pair]
    generated = {result.test.name: result for result in done if not result.test.saved}
    for name in plan.names_for_grade(arguments):
        result = generated[f"hard/{name}"]
        notes = list(result.judgement.notes)
        if result.verdict not in ("AC", "CE"):
            notes += advice(name, result.pair, result.verdict)
        yield result.test.name, replace(result.judgement, notes=notes)


def failures(verdicts: list[tuple[str, str]], saved: list[pairs.Pair]) -> Iterator[grades.Failure]:
    """`verdicts` has each test's name and verdict, with the saved tests first."""
    for at, (name, verdict) in enumerate(verdicts):
        if verdict == "TLE" and at < len(saved):
            yield grades.Failure(name, verdict, grades.asks_for_more(saved[at].source.read_bytes()))
        elif verdict == "TLE":
            yield grades.Failure(name, verdict, name.removeprefix("hard/") in BEYOND_THE_EXERCISE)
        elif verdict != "AC":
            yield grades.Failure(name, verdict, False)
