"""Finds and saves test pairs: an input file and its expected output."""

from __future__ import annotations

import os
import re
import shlex
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from .. import catalogue, files, screen
from ..cli import ROOT, UsageError, note
from ..problem import oracle
from ..problem.cases import Case, normalize, render
from .compare import same_tokens
from .layouts import Layouts, usual_answer

_EXPECTED = "expected NAME.in, NAME.in.N, inputN.txt, inN.txt, a file in in/, or NN beside NN.a"
_NAMED_IN_A_NOTE = 6


class Pair(NamedTuple):
    name: str
    input: Path
    answer: Path


def find(paths: Sequence[Path]) -> list[Pair]:
    """The pairs at or under the paths, none of which may be a zip."""
    finder = Finder(None, catalogue.SOLVER)
    for path in paths:
        finder.add(path)
    return finder.pairs()


def save(folder: Path, name: str, cases: Sequence[Case]) -> Pair:
    """Write the cases, and the oracle's answer to them."""
    pair = Pair(name, folder / f"{name}.in", folder / f"{name}.out")
    pair.input.parent.mkdir(parents=True, exist_ok=True)
    files.replace(pair.input, render(cases))
    files.replace(pair.answer, oracle.answer(cases))
    return pair


def existing(path: Path) -> Path | None:
    """The path if it exists or leads into a zip, and else PATH.in if that exists."""
    if files.reachable(path).exists() or _zip_in(path):
        return path
    with_suffix = Path(f"{path}.in")
    return with_suffix if with_suffix.is_file() else None


def _absolute(path: Path) -> Path:
    """Keeps the names of links, except before a "..", which leads above the link's target."""
    result = Path()
    for part in path.absolute().parts:
        result = result.resolve().parent if part == ".." else result / part
    return result


def _zip_in(path: Path) -> Path | None:
    """For tests.zip and for tests.zip/data/1.in, that is tests.zip."""
    zips = (each for each in (path, *path.parents) if each.suffix.lower() == ".zip")
    return next((each for each in zips if each.is_file()), None)


class Finder:
    """Collects the pairs of several paths. A zip is unpacked within `scratch`, as a folder."""

    def __init__(self, scratch: Path | None, problem: str) -> None:
        self._scratch = scratch
        self._problem = problem
        self._layouts = Layouts()
        self._zips: dict[Path, Path] = {}  # each zip, and the folder of its unpacked files
        self._names: dict[Path, Path] = {}  # each input, and the test's name with its folder
        self._answers: dict[Path, list[Path]] = {}
        self._others: dict[Path, str] = {}  # each file that is no input, as a note would name it

    def add(self, given: Path) -> None:
        path = _absolute(given)
        if self._scratch and (archive := _zip_in(path)):
            if archive not in self._zips:
                self._zips[archive] = Path(os.path.abspath(tempfile.mkdtemp(dir=self._scratch)))
                files.unpack(archive, self._zips[archive])
            path = self._zips[archive] / path.relative_to(archive)
        if not files.reachable(path).exists():
            raise UsageError(f"{given} does not exist")
        if not path.is_dir():
            if not self._take(path):
                raise UsageError(f"{given} is not an input with an expected file: {_EXPECTED}; "
                                 f"{self._how_to_make_answer(path)}")
            return
        inside = sorted(files.walk(path, self._is_of_another_problem), key=_natural_order)
        others = [each for each in inside if not self._take(each)]
        if len(others) == len(inside):
            raise UsageError(f"no tests in {given}: {_EXPECTED}")
        self._others.update((each, str(each.relative_to(path))) for each in others)

    def pairs(self) -> list[Pair]:
        """Each is named relative to the folder that holds them all. Files that belong to no pair
        are named in a note."""
        if not self._names:
            return []
        used = {answer for answers in self._answers.values() for answer in answers}
        names = {path: name for path, name in self._names.items() if path not in used}
        top = Path(os.path.commonpath([name.parent for name in names.values()]))
        found = [Pair(str(name.relative_to(top)), input_file, self._answers[input_file][0])
                 for input_file, name in names.items()]
        owners: dict[Path, Path] = {}
        for _, input_file, answer in found:
            if owners.setdefault(answer, input_file) != input_file:
                raise UsageError(f"{self._shown(answer)} would be the expected file of both "
                                 f"{owners[answer].name} and {input_file.name}")
        _note_some("expected files differ", [
            f"{os.path.relpath(self._shown(answer), top)} wins over "
            f"{os.path.relpath(self._shown(rival), top)}"
            for _, input_file, answer in found for rival in self._answers[input_file][1:]
            if rival not in owners
            and not same_tokens(normalize(answer.read_bytes()), normalize(rival.read_bytes()))])
        left = [name for path, name in self._others.items() if path not in used]
        # A name with a number in it is the likeliest to be a test.
        _note_some("not judged", sorted(left, key=lambda name: not re.search(r"\d", name)))
        return found

    def shown(self, pair: Pair) -> Pair:
        """The pair with the paths that the user knows, which differ for the files of a zip."""
        return Pair(pair.name, self._shown(pair.input), self._shown(pair.answer))

    def _is_of_another_problem(self, folder: Path) -> bool:
        """Whether it is the folder in our testdata for a problem that is not being judged."""
        is_named_so = folder.name != self._problem and folder.name in catalogue.problems()
        return is_named_so and folder.parent.resolve() == catalogue.TESTDATA.resolve()

    def _take(self, input_file: Path) -> bool:
        """Record the file if it is an input, and return whether it is."""
        name, answers, missing = self._layouts.read(input_file)
        if answers:
            input_file.open("rb").close()  # An unreadable input is not the program's error.
            self._names[input_file] = self._shown(input_file).parent / name
            self._answers[input_file] = answers
        elif missing:
            raise UsageError(f"{self._shown(input_file)} has no expected file: {missing}; "
                             f"{self._how_to_make_answer(input_file)}")
        return bool(answers)

    def _how_to_make_answer(self, input_file: Path) -> str:
        if self._shown(input_file) != input_file:
            return "unpack the zip to add one"
        first = ""
        if not (answer := usual_answer(input_file)):
            input_file, answer = input_file.with_suffix(".in"), input_file.with_suffix(".out")
            if input_file.exists() or answer.exists():  # Then the file is not that test's input.
                return f"did you mean {screen.path(input_file)}?"
            first = f"rename it to {input_file.name}, and "
        read, written = (shlex.quote(screen.path(path)) for path in (input_file, answer))
        command = f"{_solver(self._problem)} < {read} > {written}"
        return f"to make one with our solver, {first}run: {command}"

    def _shown(self, path: Path) -> Path:
        """A file from a zip is shown as if the zip were a folder."""
        for archive, folder in self._zips.items():
            if path.is_relative_to(folder):
                return archive / path.relative_to(folder)
        return path


def _solver(problem: str) -> str:
    """Shell code that runs our solution of the problem, from the current folder."""
    is_main = problem == catalogue.SOLVER
    script = screen.path(ROOT / "scripts" / ("run" if is_main else "build"))
    words = [script] if os.sep in script and os.access(script, os.X_OK) else ["sh", script]
    return shlex.join(words) if is_main else f'"$({shlex.join([*words, problem])})"'


def _natural_order(path: Path) -> str:
    return re.sub(r"\d+", lambda number: number[0].zfill(20), str(path))


def _note_some(what: str, items: list[str]) -> None:
    if not items:
        return
    named = ", ".join(items[:_NAMED_IN_A_NOTE])
    if len(items) > _NAMED_IN_A_NOTE:
        named += f" and {len(items) - _NAMED_IN_A_NOTE} more"
    note(f"{what}: {named}")
