"""Knows what people call a test's input, and where they put its expected output."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from .. import files


class _Naming(NamedTuple):
    pattern: str  # Its last group ends the test's name. Its first is the stem, unless one is named.
    answers: tuple[str, ...]  # the most trusted first, since a .out may be a program's own output
    is_certain: bool = False  # whether such a file is an input even if it has no expected file

    def match(self, file: Path) -> re.Match[str] | None:
        return re.fullmatch(self.pattern, file.name, re.IGNORECASE | re.DOTALL)


_NAMINGS = (
    _Naming(r"(.*)\.in", ("{}.ans", "{}.out", "{}.ok", "{}.a"), is_certain=True),
    _Naming(r"(.*)\.in\.txt", ("{}.ans.txt", "{}.out.txt", "{}.ok.txt"), is_certain=True),
    # People's programs write to output.txt, so only a name with a number in it counts.
    _Naming(r"(.*?)input(?P<stem>.*\d.*)\.txt", ("{}answer{}.txt", "{}output{}.txt")),
    _Naming(r"in([-_.]?\d.*)\.txt", ("ans{}.txt", "out{}.txt")),
    _Naming(r"(.*)\.in\.(\d\w*)", ("{}.ans.{}", "{}.out.{}")),
    _Naming(r"(.*\d)", ("{}.a",)),  # Polygon
)
_INPUT_FOLDERS = ("in", "input", "inputs")
_ANSWER_FOLDERS = ("ans", "answer", "answers", "out", "output", "outputs")


class Reading(NamedTuple):
    """What is known about a file if it is taken to be a test's input."""

    name: str
    answers: list[Path]  # the expected files that exist, the most trusted first
    missing: str  # the names to ask for, if none exists and the file must be an input


def usual_answer(input_file: Path) -> Path | None:
    """Where to make the expected file of an input. None if its name fits no naming."""
    for naming in _NAMINGS:
        if match := naming.match(input_file):
            usual = next((each for each in naming.answers if "out" in each), naming.answers[0])
            return input_file.with_name(usual.format(*match.groups()))
    return None


class Layouts:
    """Reads names in any letter case. Lists each folder once."""

    def __init__(self) -> None:
        self._listings: dict[Path, dict[str, list[Path]]] = {}

    def read(self, input_file: Path) -> Reading:
        """Requires an absolute path. A name may fit several namings, which are tried in turn."""
        for naming in _NAMINGS:
            if match := naming.match(input_file):
                names = [answer.format(*match.groups()) for answer in naming.answers]
                stem = match.groupdict().get("stem", match[1])
                answers = self._expected_files(input_file, stem, names)
                if answers or naming.is_certain:
                    name = input_file.name[:match.end(len(match.groups()))]
                    return Reading(name, answers, "" if answers else " or ".join(names[:3]))
        name = input_file.stem if input_file.suffix.lower() == ".txt" else input_file.name
        return Reading(name, self._expected_files(input_file, input_file.stem, []), "")

    def _expected_files(self, input_file: Path, stem: str, names: list[str]) -> list[Path]:
        """Those with one of the names, and then those in a folder such as out/ with that stem."""
        mirrors = list(self._mirrors(input_file.parent))
        wanted = [(folder, each) for each in names for folder in (input_file.parent, *mirrors)]
        wanted += [(folder, each) for folder in mirrors
                   for each in (f"{stem}.ans", input_file.name, f"{stem}.out", f"{stem}.txt")]
        # Where names differ only in case, an input takes the file that is spelled as it is.
        has_namesake = len(self._named(input_file.parent, input_file.name)) > 1
        is_upper = input_file.suffix.isupper()
        found = [path for folder, each in wanted
                 for path in sorted(self._named(folder, each),
                                    key=lambda path: path.suffix.isupper() != is_upper)
                 if files.reachable(path).is_file()
                 and (not has_namesake or path.name.startswith(stem, each.index(stem)))]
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
