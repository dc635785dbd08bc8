"""Knows what people call a test's input, and where they put its expected output."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from .. import files


class _Naming(NamedTuple):
    # A regular expression for the input's name. Its groups fill the braces in the names below, and
    # the test's name is the input's name up to the end of the last group.
    pattern: str
    answers: tuple[str, ...]  # the most trusted first, since a .out may be a program's own output
    usual: str  # the one of those to suggest for a new expected file
    is_certain: bool = False  # whether such a file is an input even if it has no expected file
    is_numbered: bool = False  # whether its group is a number, which may name a file in out/ alone

    def match(self, file: Path) -> re.Match[str] | None:
        return re.fullmatch(self.pattern, file.name, re.IGNORECASE | re.DOTALL)


_NAMINGS = (
    _Naming(r"(.*)\.in", ("{}.ans", "{}.out", "{}.ok", "{}.a"), "{}.out", is_certain=True),
    _Naming(r"(.*)\.in\.txt", ("{}.ans.txt", "{}.out.txt", "{}.ok.txt"), "{}.out.txt",
            is_certain=True),
    # People's programs write to output.txt, so only a name with a number in it counts.
    _Naming(r"input(.*\d.*)\.txt", ("answer{}.txt", "output{}.txt"), "output{}.txt",
            is_numbered=True),
    _Naming(r"(.+?)input(.*\d.*)\.txt", ("{}answer{}.txt", "{}output{}.txt"), "{}output{}.txt"),
    _Naming(r"in([-_.]?\d.*)\.txt", ("ans{}.txt", "out{}.txt"), "out{}.txt", is_numbered=True),
    _Naming(r"(.*)\.in\.(\d\w*)", ("{}.ans.{}", "{}.out.{}"), "{}.out.{}"),
    _Naming(r"(.*\d)", ("{}.a",), "{}.a"),  # Polygon
)
_INPUT_FOLDERS = ("in", "input", "inputs")
_ANSWER_FOLDERS = ("ans", "answer", "answers", "out", "output", "outputs")


class Reading(NamedTuple):
    """What is known about a file if it is taken to be a test's input."""

    name: str
    answers: list[Path]  # the expected files that exist, the most trusted first
    missing: str  # the names to ask for, if none exists and the file must be an input


class _Wanted(NamedTuple):
    """Where an expected file may be."""

    folder: Path
    name: str  # in any letter case
    parts: Sequence[str]  # the pieces of `name` that come from the input's name

    def is_spelled_like_the_input(self, file: Path) -> bool:
        return all(file.name.startswith(part, self.name.index(part)) for part in self.parts)


def usual_answer(input_file: Path) -> Path | None:
    """Where to make the expected file of an input. None if its name fits no naming."""
    for naming in _NAMINGS:
        if match := naming.match(input_file):
            return input_file.with_name(naming.usual.format(*match.groups()))
    return None


def _with_stem(stem: str, input_file: Path, mirrors: Sequence[Path]) -> list[_Wanted]:
    """In a folder such as out/, an expected file needs no more than the input's stem."""
    names = (f"{stem}.ans", input_file.name, f"{stem}.out", f"{stem}.txt")
    return [_Wanted(folder, name, [stem]) for folder in mirrors for name in names]


class Layouts:
    """Reads names in any letter case. Lists each folder once."""

    def __init__(self) -> None:
        self._listings: dict[Path, dict[str, list[Path]]] = {}

    def read(self, input_file: Path) -> Reading:
        """Requires an absolute path. A name may fit several namings, which are tried in turn."""
        mirrors = list(self._mirrors(input_file.parent))
        for naming in _NAMINGS:
            if match := naming.match(input_file):
                parts = match.groups()
                name = input_file.name[:match.end(len(parts))]
                names = [answer.format(*parts) for answer in naming.answers]
                wanted = [_Wanted(folder, each, parts)
                          for each in names for folder in (input_file.parent, *mirrors)]
                wanted += _with_stem(name, input_file, mirrors)
                if naming.is_numbered:  # These come last, since 1.out may belong to a test 1.
                    wanted += _with_stem(parts[0], input_file, mirrors)
                answers = self._existing(wanted, input_file)
                if answers or naming.is_certain:
                    return Reading(name, answers, "" if answers else " or ".join(names[:3]))
        name = input_file.stem if input_file.suffix.lower() == ".txt" else input_file.name
        wanted = _with_stem(input_file.stem, input_file, mirrors)
        return Reading(name, self._existing(wanted, input_file), "")

    def _existing(self, wanted: Sequence[_Wanted], input_file: Path) -> list[Path]:
        # Where names differ only in case, an input takes the file that is spelled as it is.
        has_namesake = len(self._named(input_file.parent, input_file.name)) > 1
        is_upper = input_file.suffix.isupper()
        found = [path for each in wanted
                 for path in sorted(self._named(each.folder, each.name),
                                    key=lambda path: path.suffix.isupper() != is_upper)
                 if files.reachable(path).is_file()
                 and (not has_namesake or each.is_spelled_like_the_input(path))]
        return list(dict.fromkeys(found))

    def _named(self, folder: Path, name: str) -> list[Path]:
        if folder not in self._listings:
            listing = self._listings[folder] = {}
            for path in sorted(folder.iterdir()) if files.reachable(folder).is_dir() else []:
                listing.setdefault(path.name.lower(), []).append(path)
        return self._listings[folder].get(name.lower(), [])

    def _mirrors(self, folder: Path) -> Iterator[Path]:
        """For x/in/y, the folders such as x/out/y that may hold its expected files."""
        for top in (folder, *folder.parents):
            if top.name.lower() in _INPUT_FOLDERS:
                for name in _ANSWER_FOLDERS:
                    for sibling in self._named(top.parent, name):
                        yield sibling / folder.relative_to(top)
                return
