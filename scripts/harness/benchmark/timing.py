"""Builds the programs that are compared, and times them in turns."""

from __future__ import annotations

import dataclasses
import os
import statistics
import subprocess
from collections.abc import Sequence
from pathlib import Path
from random import Random

from .. import catalogue
from ..bundling.submission import bundle
from ..cli import ROOT
from ..judging import programs, runner
from ..judging.verdicts import describe_failure

# What the solver is compared with. Each is a file NAME.cpp in tests/baselines or tests/solutions.
RIVALS = ("floor", "contest", "textbook", "memmem")
REPEATS = 4  # A workload's file holds its cases this many times, so that start-up matters less.
BUILD = "build"  # The tables' name for the solver as CMake builds it, on its fastest kernel.
KERNELS = ("portable", "neon", "sse4", "avx2", "avx512")

# Each program's runs, one for each round. A program that timed out has none.
Timings = dict[str, list[runner.Run]]


class WrongResult(Exception):
    """A program crashed or gave a wrong answer, so its time would mean nothing."""


@dataclasses.dataclass
class Bench:
    """The programs to compare, by name, and how to run them."""

    commands: dict[str, list[str]]
    scratch: Path
    rounds: int
    limits: runner.Limits
    through_pipe: bool = False  # Time `cat FILE | program` instead of `program < FILE`.

    @property
    def fastest(self) -> str:
        """The name of the fastest kernel, which build() puts last."""
        return list(self.commands)[-1]

    def measure(self, names: Sequence[str], data: bytes, answer: bytes) -> Timings:
        """Run each named program once a round on `data`, and check that it prints `answer`.

        An extra first round warms the caches, and is not returned. Each round has a new order,
        since a program that follows a slow one finds the caches colder.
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
        """Run one program and check its output. Return None if it times out."""
        input_file, output = self.scratch / "input", self.scratch / "output"
        os.environ["SUBARRAY_KERNEL"] = name if name in KERNELS else ""
        command = self.commands[name]
        if name == "floor":
            command = [*command, str(len(answer))]  # how many bytes it must write
        if self.through_pipe:
            command = ["/bin/sh", "-c", 'cat "$0" | "$@"', str(input_file), *command]
        run = runner.run(command, input_file, self.limits, output)
        if run.over_time(self.limits):
            return None
        if run.status != 0:
            raise WrongResult(f"{name} failed: {'; '.join(describe_failure(run))}")
        got = output.read_bytes()
        output.unlink()
        is_right = len(got) == len(answer) if name == "floor" else got == answer
        if not is_right:
            raise WrongResult(f"{name} gave a wrong answer")
        return run


def rival(name: str, scratch: Path) -> list[str]:
    """Compile a rival into `scratch`, and return the command that runs it."""
    return programs.from_source(next(ROOT.glob(f"tests/*/{name}.cpp")), scratch)


def bundled(problem: str, scratch: Path) -> list[str]:
    """Bundle one of our programs, compile it into `scratch`, and return its command."""
    (scratch / f"{problem}.cpp").write_bytes(bundle(catalogue.problems()[problem]))
    return programs.from_source(scratch / f"{problem}.cpp", scratch)


def supported_kernels(solver: list[str]) -> list[str]:
    """The kernels that this build of the solver can run on this CPU, the fastest last."""
    return [kernel for kernel in KERNELS
            if subprocess.run([*solver, "--version"], capture_output=True,
                              env={**os.environ, "SUBARRAY_KERNEL": kernel}).returncode == 0]


def build(scratch: Path) -> dict[str, list[str]]:
    """Build every program, and return the commands by name.

    The bundle comes last, once under the name of each kernel that this CPU can run, from the
    slowest kernel to the fastest.
    """
    commands = {name: rival(name, scratch) for name in RIVALS}
    commands["plain"] = programs.from_source(catalogue.PLAIN, scratch)
    commands[BUILD] = programs.from_problem(catalogue.SOLVER)
    solver = bundled(catalogue.SOLVER, scratch)
    for kernel in supported_kernels(solver):
        commands[kernel] = solver
    return commands


def ratio(slower: list[runner.Run], faster: list[runner.Run]) -> float:
    """How many times as long `slower` takes as `faster`: the median of the rounds' ratios.

    The two runs of a round are close in time, so a drift in the machine's speed affects both.
    """
    return statistics.median(a.wall_seconds / b.wall_seconds for a, b in zip(slower, faster))
