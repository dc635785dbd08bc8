"""Replaces each #include of a project's own header with that header's text, to give one C++ file.

Nothing here guesses which branch of an #if is taken. Either the compiler has said which includes it
follows, or all of them are followed.
"""

from __future__ import annotations

import functools
import itertools
import re
from collections.abc import Collection, Mapping
from pathlib import Path
from typing import NamedTuple

from ..cli import UsageError
from . import lexer
from .headers import OUR_FOLDER, included, is_pragma_once, locate, read
from .lexer import Line
from .preprocessed import Reached, Site


class Origin(NamedTuple):
    file: Path
    line: int


# The lines of the one file, each with where it came from.
Amalgam = list[tuple[Line, Origin]]


class Findings(NamedTuple):
    """What the compiler found when it preprocessed the source."""

    reached: Mapping[Site, Reached]
    missing: Collection[str]


def amalgamate(main: Path, findings: Findings | None = None, is_thrifty: bool = False,
               left_out: Collection[Path] = ()) -> Amalgam:
    """Keeps comments and layout, but escapes what is not ASCII in comments.

    `is_thrifty` saves second copies. A #pragma once header that several branches need moves above
    the outermost #if, and a repeated header loses the block under its include guard. Both may
    change the program, so the result must be checked.
    """
    survey = _Expander(findings, left_out, is_thrifty, flagged=[], early=[])
    survey.expand(main, ())
    early = [copy for copy in survey.copies if is_thrifty and copy.header in survey.repeated]
    expander = _Expander(findings, left_out, is_thrifty, survey.repeated, early)
    expander.expand(main, ())
    return expander.amalgam


def text(amalgam: Amalgam) -> str:
    return lexer.text([line for line, _ in amalgam])


def _without_guarded_block(lines: Amalgam) -> Amalgam:
    """An #error takes the block's place, in case the compiler does enter it."""
    directives = [(at, words) for at, (line, _) in enumerate(lines)
                  if (words := re.findall(r"\w+", lexer.directive(line)))]
    for (start, test), (_, following) in zip(directives, directives[1:]):
        if test[0].startswith("if") and following[:2] == ["define", test[-1]]:
            if end := _end_of_branch([each for each in directives if each[0] > start]):
                error = ["#", "error", " ", "a guarded block is left out"], lines[start][1]
                return [*lines[:start + 1], error, *lines[end:]]
    return lines


def _end_of_branch(directives: list[tuple[int, list[str]]]) -> int | None:
    """Takes the place and the words of each directive after an #if."""
    depth = 0
    for at, (word, *_) in directives:
        if depth == 0 and word in ("elif", "else", "endif"):
            return at
        if word.startswith("if"):
            depth += 1
        elif word == "endif":
            depth -= 1
    return None


class _Copy(NamedTuple):
    """A copy of a #pragma once header that stands under an #if."""

    header: Path
    site: Site
    outermost_if: Site


class _Expander:
    """A header in `flagged` defines a macro, by which a later #include of it can tell whether the
    compiler has seen the copy. The copies in `early` move above their outermost #if."""

    def __init__(self, findings: Findings | None, left_out: Collection[Path], is_thrifty: bool,
                 flagged: list[Path], early: list[_Copy]) -> None:
        self.amalgam: Amalgam = []
        self.copies: list[_Copy] = []
        self.repeated: list[Path] = []  # the headers that need a flag
        self._read = functools.cache(read)  # Most headers are included many times.
        self._findings = findings
        self._left_out = left_out
        self._is_thrifty = is_thrifty
        self._flagged = flagged
        self._early = early
        # The headers that stand above this line in the same branch, so that the compiler must have
        # seen them: one set for the top level, and one for each open #if.
        self._above: list[set[Path | str]] = [set()]
        self._copied: set[Path] = set()
        self._outermost_if: Site = ()
        self._open: list[Path] = []

    def expand(self, file: Path, site: Site) -> None:
        """Append the file, which is included at `site`."""
        self._open.append(file.resolve())
        lines = [(line, Origin(file, number)) for number, line in lexer.numbered(self._read(file))]
        if self._is_thrifty and file.resolve() in self._copied:
            lines = _without_guarded_block(lines)
        self._copied.add(file.resolve())
        summary = list(itertools.takewhile(
            lambda each: len(each[0]) == 1 and lexer.is_comment(each[0][0]), lines))
        for line, origin in lines[len(summary):]:
            directive = lexer.directive(line)
            if directive.startswith("include"):
                self._include(line, origin, (*site, origin.line))
            elif not is_pragma_once(line):
                if line:  # The opening comment moves below the includes, to its own code.
                    self.amalgam += summary
                    summary = []
                self._follow_branches(directive, (*site, origin.line))
                self.amalgam.append((line, origin))
        self.amalgam += summary
        self._open.pop()

    def _follow_branches(self, directive: str, site: Site) -> None:
        if directive.startswith("if") and not self._is_under_if():
            self._outermost_if = site
            for copy in self._early:
                if copy.outermost_if == site and copy.header not in self._above[0]:
                    self._copy(copy.header, copy.site)
        if directive.startswith(("elif", "else", "endif")) and self._is_under_if():
            self._above.pop()
        if directive.startswith(("if", "elif", "else")):
            self._above.append(set())

    def _is_under_if(self) -> bool:
        return len(self._above) > 1

    def _is_above(self, header: Path | str) -> bool:
        return any(header in headers for headers in self._above)

    def _include(self, line: Line, origin: Origin, site: Site) -> None:
        reached = self._findings.reached.get(site) if self._findings else None
        name = reached.header if reached else included(line)
        file = locate(name, origin.file)
        if not file:
            self._keep_system_header(name, line, origin)
            return
        header = file.resolve()
        is_repeat = self._is_above(header) and any(map(is_pragma_once, self._read(file)))
        if is_repeat or header in self._left_out:
            return
        if reached and not reached.was_entered:
            if header in self._copied and not self._is_above(header):
                # Here the compiler took an earlier copy, but one for another system might not.
                self.repeated.append(header)
                flag = self._flag(header)
                self._add(f"#ifndef {flag}\n#error {name} is left out\n#endif", origin)
        elif reached or (not self._findings and self._open.count(header) < 2):
            self._copy(file, site)
        else:
            self.amalgam.append((line, origin))

    def _copy(self, file: Path, site: Site) -> None:
        header = file.resolve()
        is_once = any(map(is_pragma_once, self._read(file)))
        if is_once and header in self._copied:
            self.repeated.append(header)
        if is_once and self._is_under_if():
            self.copies.append(_Copy(header, site, self._outermost_if))
        self._above[-1].add(header)

        flag, origin = self._flag(header), Origin(file, 1)
        if header not in self._flagged:
            self.expand(file, site)
        elif is_once:
            self._add(f"#ifndef {flag}\n#define {flag}", origin)
            self.expand(file, site)
            self._add("#endif", origin)
        else:
            self._add(f"#define {flag}", origin)
            self.expand(file, site)

    def _keep_system_header(self, name: str, line: Line, origin: Origin) -> None:
        """It stays in its place, because macros above it may affect it. A repeated standard header
        is dropped, except for <cassert>, which rereads NDEBUG."""
        folder = (OUR_FOLDER / name[1:-1]).parent.resolve()
        is_in_our_folders = OUR_FOLDER in folder.parents and folder.is_dir()
        must_exist = is_in_our_folders or (name.startswith('"') and not self._is_under_if())
        is_missing = name[1:-1] in self._findings.missing if self._findings else is_in_our_folders
        if must_exist and is_missing:
            raise UsageError(f"{origin.file} includes {name[1:-1]}, which does not exist beside it "
                             f"or in {OUR_FOLDER}")
        if not self._is_above(name):
            self.amalgam.append((line, origin))
        if re.fullmatch(r"<\w+>", name) and name != "<cassert>":
            self._above[-1].add(name)

    def _flag(self, header: Path) -> str:
        return f"BUNDLED_{self._flagged.index(header)}" if header in self._flagged else ""

    def _add(self, code: str, origin: Origin) -> None:
        self.amalgam += [(line, origin) for line in lexer.lines(code)]
