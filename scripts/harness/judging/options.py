"""The command-line options that judge.py and stress.py share, and the record that holds them."""

from __future__ import annotations

import argparse
import dataclasses
import os
import shlex
from pathlib import Path

from .. import catalogue, files
from ..cli import UsageError, positive_float
from . import languages, pairs, runner
from .layouts import Layouts


@dataclasses.dataclass(frozen=True)
class Options:
    """Each field is the option of that name. Only judge.py has those from `problem` on."""

    command: str | None = None
    source: Path | None = None
    exact: bool = False
    time_limit: float | None = None
    memory_limit: float = runner.Limits.memory_mib
    output_limit: float = runner.Limits.output_mib
    problem: str = catalogue.SOLVER
    paths: tuple[Path, ...] = ()  # the tests
    exercise: bool = False
    hard: bool = False
    all: bool = False
    json: Path | None = None

    @property
    def is_graded(self) -> bool:
        return self.exercise or self.hard

    @property
    def runs_all(self) -> bool:
        """Whether every test runs and every failure is shown, even once full points are lost."""
        return self.all or self.json is not None or not self.is_graded

    @property
    def is_main_problem(self) -> bool:
        return self.problem == catalogue.SOLVER

    @property
    def compares_the_line(self) -> bool:
        """Whether the answer is a piece of text, in which spaces and letter case count."""
        return self.problem == "text_editor"

    def run_limits(self, cpu_seconds: float) -> runner.Limits:
        return runner.Limits(cpu_seconds, self.memory_limit, self.output_limit)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """The options that choose a program and say how to judge it."""
    program = parser.add_mutually_exclusive_group()
    program.add_argument("--command", metavar="CMD",
                         help="judge this command instead of our own solution")
    program.add_argument("--source", metavar="FILE", type=Path,
                         help="compile and judge this .cpp, .c, .java or .py file instead of our "
                              "own solution")
    parser.add_argument("--exact", action="store_true",
                        help="compare the output byte by byte, instead of ignoring spacing and "
                             "letter case")
    parser.add_argument("--time-limit", metavar="SECONDS", type=positive_float,
                        help="allow each test this much CPU time (default: "
                             f"{runner.Limits.cpu_seconds}, or {languages.LONGER_SECONDS} for a "
                             "Java or Python source)")
    for flag, default, what in (
        ("--memory-limit", runner.Limits.memory_mib, "resident memory"),
        ("--output-limit", runner.Limits.output_mib, "standard output"),
    ):
        parser.add_argument(flag, metavar="MIB", type=positive_float, default=default,
                            help=f"allow each test this much {what} (default: {default})")


def from_arguments(arguments: argparse.Namespace) -> Options:
    """A source file among the paths counts as --source. An absent option has its default."""
    fields = {field.name for field in dataclasses.fields(Options)}
    options = Options(**{name: value for name, value in vars(arguments).items() if name in fields})
    source = options.source
    tests = []
    layouts = Layouts()
    for path in options.paths:
        if not files.reachable(path).is_file() or layouts.read(path.absolute()).answers:
            tests.append(path)
        elif path.suffix.lower() in languages.SUFFIXES:
            if source or options.command:
                raise UsageError(f"{path} is a second program: judge one at a time")
            source = path
        elif os.access(path, os.X_OK) and path.suffix in ("", ".out", ".exe", ".sh"):
            command = shlex.quote(os.path.join(os.curdir, path))
            raise UsageError(f"{path} is not a test: to judge it as a program, write "
                             f"--command {command}")
        else:
            tests.append(path)
    return dataclasses.replace(options, source=source, paths=tuple(tests),
                               problem=vars(arguments).get("problem") or problem_named_by(tests))


def problem_named_by(tests: list[Path]) -> str:
    """A file or folder under testdata/PROBLEM names that problem. A folder above, such as testdata
    itself, names the main one, which is also the default."""
    found = [path.resolve() for path in map(pairs.existing, tests) if path]
    named = [name for name in catalogue.problems()
             if any(path.is_relative_to(catalogue.testdata(name).resolve()) for path in found)]
    is_another_named = named and catalogue.SOLVER not in named
    if is_another_named and any(map(_holds_main_testdata, found)):
        named.insert(0, catalogue.SOLVER)
    if len(named) > 1:
        raise UsageError(f"these are tests of {' and '.join(named)}: judge one problem at a time")
    return named[0] if named else catalogue.SOLVER


def _holds_main_testdata(path: Path) -> bool:
    """This walks the folder, since a link within it may lead there."""
    if not path.is_dir():
        return False
    testdata = catalogue.testdata().resolve()
    inside = files.walk(path, is_skipped=lambda _subfolder: False)
    return any(file.parent.resolve() == testdata for file in inside)
