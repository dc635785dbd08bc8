"""Replaces each #include of a project's own header with that header's text, to give one C++ file.

Nothing here guesses which branch of an #if is taken. Every header is copied, unless the compiler
must already have seen it, and #pragma once or an include guard would keep it out.
"""

from __future__ import annotations

import collections
import functools
import re
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from ..cli import UsageError
from . import headers, lexer
from .headers import OUR_FOLDER, SourceLine

# One directive of a program, as the line of each #include that leads to its file, and then its own.
# So "_3_12" is line 12 of the header that line 3 of the main file includes.
Site = str

_IF_NOT_DEFINED = re.compile(r"(?:ifndef|if\s*!\s*defined)[\s(]+(\w+)[\s)]*")
# A macro with any other value, as in `#define EOF 0`, may also be one of the system's.
_DEFINES_GUARD = re.compile(r"define\s+(\w+)(\s+1|\s+\1)?")


class Part(NamedTuple):
    """The lines [start, end) of an amalgam: a header's copy, or the block under its guard."""

    site: Site
    start: int
    end: int
    header: Path
    stand_in: SourceLine  # takes their place if they are left out


def text(lines: list[SourceLine]) -> str:
    """Each run of blank lines is reduced to one."""
    return lexer.text([line.tokens for at, line in enumerate(lines)
                       if line.tokens or lines[at - 1].tokens])


def _take_branch(lines: collections.deque[SourceLine]) -> collections.deque[SourceLine]:
    """Remove and return the lines before the #elif, #else or #endif that ends this branch."""
    branch: collections.deque[SourceLine] = collections.deque()
    depth = 0
    while lines and (depth > 0 or not lines[0].directive.startswith(("elif", "else", "endif"))):
        branch.append(lines.popleft())
        if branch[-1].directive.startswith("if"):
            depth += 1
        elif branch[-1].directive.startswith("endif"):
            depth -= 1
    return branch


class Amalgam:
    """The one file, with its comments and layout.

    The last three arguments are what a compiler has found: the header of each unsettled #include
    that it reached, the user's include path, and the headers that do not exist.
    """

    def __init__(self, main: Path, left_out: Collection[Path] = (),
                 settled: Mapping[Site, str] | None = None, users_folders: Sequence[Path] = (),
                 missing: Collection[str] | None = None) -> None:
        self.lines: list[SourceLine] = []
        self.files: set[Path] = set()  # all that were read
        self.parts: list[Part] = []  # each after those that it holds
        self.system_headers: list[str] = []  # those that stay out, with their quotes or brackets
        # The index of each #include that only a compiler can follow, because a macro names its
        # header, or because it is part of a cycle that no guard ends.
        self.unsettled: dict[Site, int] = {}
        self._left_out = left_out
        self._settled = settled or {}
        self._users_folders = users_folders
        self._missing = missing
        self._read = functools.cache(headers.read)  # Most headers are included many times.
        # The guards and once-only headers that stand above this line in the same branch, so that
        # the compiler must have seen them: one set for the top level, and one for each open #if.
        self._above: list[set[Path | str]] = [set()]
        # For each include guard, the set of that kind for the block that it guards.
        self._under_guard: dict[str, set[Path | str]] = {}
        self._open: list[Path] = []
        # For each macro, the files and lines that have defined or undefined it so far.
        self._changes: dict[str, set[tuple[Path, int]]] = collections.defaultdict(set)
        self._once_copies: dict[Path, list[Part]] = collections.defaultdict(list)
        self._includes_itself = False

        self._add_file(main, "")
        self._replace_pragma_once()

    def _add_file(self, file: Path, site: Site) -> None:
        self.files.add(file)
        self._open.append(file.resolve())
        self._add(collections.deque(headers.with_summary_below_includes(self._read(file))), site)
        self._open.pop()

    def _replace_pragma_once(self) -> None:
        """Give a header an include guard if the compiler may meet it twice in the one file."""
        for number, copies in enumerate(self._once_copies.values()):
            if len(copies) > 1 or self._includes_itself:
                opening = f"#ifndef BUNDLED_{number}\n#define BUNDLED_{number}"
                for copy in copies:
                    self.lines[copy.start - 1] = copy.stand_in._replace(tokens=[opening])
                    self.lines[copy.end] = copy.stand_in._replace(tokens=["#endif"])

    def _add(self, lines: collections.deque[SourceLine], site: Site) -> None:
        while lines:
            line = lines.popleft()
            if changed := re.match(r"(?:define|undef)\s+(\w+)", line.directive):
                self._changes[changed[1]].add((self._open[-1], line.number))
            if line.directive.startswith("include"):
                self._add_include(line, f"{site}_{line.number}")
            elif line.directive.startswith(("if", "elif", "else")):
                self._add_branch(line, lines, site)
            elif not headers.is_pragma_once(line):
                self.lines.append(line)

    def _add_branch(self, opening: SourceLine, rest: collections.deque[SourceLine],
                    site: Site) -> None:
        branch = _take_branch(rest)
        is_lone = rest and rest[0].directive.startswith("endif")
        guard = self._guard(opening, branch) if site and is_lone else ""
        if is_lone and self._is_above(guard or self._outer_guard(opening, branch)):
            rest.popleft()  # its #endif
            return
        self.lines.append(opening)
        start = len(self.lines)
        seen: set[Path | str] = set()
        if guard:
            seen.add(guard)
            self._under_guard[guard] = seen
        self._above.append(seen)
        self._add(branch.copy(), site)
        self._above.pop()
        if guard:  # The compiler enters this block, or it has entered another copy of it.
            self._above[-1] |= seen
            error = opening._replace(tokens=["#error this header was left out of the bundle"])
            self.parts.append(
                Part(f"{site}_{opening.number}", start, len(self.lines), opening.file, error))
        elif is_lone and (outer_guard := self._outer_guard(opening, branch)) in seen:
            # The same holds for the block that the macro guards, but not for its whole header.
            self._above[-1] |= self._under_guard[outer_guard]

    def _guard(self, opening: SourceLine, branch: collections.deque[SourceLine]) -> str:
        """X, if the branch is `#ifndef X`, its first #define is of X, and no other changes X."""
        first = next((line for line in branch if re.match("define|if", line.directive)), opening)
        tested = _IF_NOT_DEFINED.fullmatch(opening.directive)
        defined = _DEFINES_GUARD.fullmatch(first.directive)
        if not tested or not defined or tested[1] != defined[1]:
            return ""
        return tested[1] if self._changes[tested[1]] <= {(self._open[-1], first.number)} else ""

    def _outer_guard(self, opening: SourceLine, branch: collections.deque[SourceLine]) -> str:
        """X, if the branch is `#ifndef X` around one #include, and X is that header's own guard."""
        found = _IF_NOT_DEFINED.fullmatch(opening.directive)
        code = [line for line in branch if any(map(lexer.is_code, line.tokens))]
        if not found or found[1] not in self._under_guard or len(code) != 1:
            return ""
        header = headers.locate(headers.included(code[0]), opening.file, self._users_folders)
        changed_in = [file for file, _ in self._changes[found[1]]]
        return found[1] if header and changed_in == [header.resolve()] else ""

    def _is_above(self, header_or_guard: Path | str) -> bool:
        return any(header_or_guard in seen for seen in self._above)

    def _add_include(self, line: SourceLine, site: Site) -> None:
        name = self._settled.get(site) or headers.included(line)
        if line.directive.split() == ["include", "__FILE__"]:
            if len(self._open) == 1:  # The bundle can include itself, just as the main file does.
                self._includes_itself = True
                self.lines.append(line)
                return
            name = f'"{line.file.name}"'
        file = headers.locate(name, line.file, self._users_folders)
        is_cycle = file and self._open.count(file.resolve()) >= 2 and site not in self._settled
        if not name or is_cycle:
            self.unsettled[site] = len(self.lines)
            self.lines.append(line)
        elif file:
            self._add_copy(file, line, site)
        else:
            self._add_system_header(name, line)

    def _add_copy(self, file: Path, include: SourceLine, site: Site) -> None:
        header = file.resolve()
        if header in self._left_out or self._is_above(header):
            return
        if is_once := any(map(headers.is_pragma_once, self._read(file))):
            self._above[-1].add(header)
        room_for_guard = [SourceLine([], "", file, 1)] if is_once else []
        self.lines += room_for_guard
        start = len(self.lines)
        self._add_file(file, site)
        if not any(lexer.is_code(token) for line in self.lines[start:] for token in line.tokens):
            del self.lines[start:]  # Only comments remain of a guarded header that stands above.
            return
        self.parts.append(Part(site, start, len(self.lines), file, include))
        self.lines += room_for_guard
        if is_once:
            self._once_copies[header].append(self.parts[-1])

    def _add_system_header(self, name: str, line: SourceLine) -> None:
        """It stays in its place, because macros above it may affect it. A repeated standard header
        is dropped, except for <cassert>, which rereads NDEBUG."""
        folder = (OUR_FOLDER / name[1:-1]).parent.resolve()
        is_in_our_folders = OUR_FOLDER in folder.parents and folder.is_dir()
        is_under_if = len(self._above) > 1
        must_exist = is_in_our_folders or (name.startswith('"') and not is_under_if)
        is_missing = is_in_our_folders if self._missing is None else name[1:-1] in self._missing
        if must_exist and is_missing:
            raise UsageError(f"{line.file} includes {name[1:-1]}, which does not exist beside it "
                             f"or on the include path: {headers.IF_NOT_FOUND}")
        self.system_headers.append(name)
        if not self._is_above(name):
            self.lines.append(line)
        if re.fullmatch(r"<\w+>", name) and name != "<cassert>":
            self._above[-1].add(name)
