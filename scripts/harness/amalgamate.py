"""Expands a C++ file's own includes into one file that means the same."""

from __future__ import annotations

import itertools
import re
import shutil
import subprocess
from pathlib import Path

from . import languages, lexer
from .cli import UsageError
from .lexer import Line

_HEADER = r'\s*(?:"([^"]+)"|<([^>]+)>)'


def amalgamate(main: Path, include_folder: Path) -> str:
    """Comments and layout stay. What is not ASCII in a comment is escaped."""
    expander = _Expander(include_folder.resolve())
    expander.expand(main.resolve(), _read(main), 0)
    return lexer.text(expander.lines)


def _read(path: Path) -> list[Line]:
    data = path.read_bytes()
    try:
        text = data.decode("utf-8-sig")
    except UnicodeDecodeError:
        text = data.decode("latin-1").removeprefix("\xef\xbb\xbf")
    return [list(map(_escaped_if_comment, line))
            for line in lexer.lines(re.sub(r"\r\n?", "\n", text))]


def _escaped_if_comment(token: str) -> str:
    return token.encode("ascii", "backslashreplace").decode() if lexer.is_comment(token) else token


def _is_system_header(name: str) -> bool:
    """Only a compiler knows. Without one, the judge's will say."""
    compiler = languages.cpp_compiler()
    return not shutil.which(compiler[0]) or subprocess.run(
        [*compiler, "-x", "c++", "-E", "-"], input=f"#include <{name}>\n".encode(),
        capture_output=True).returncode == 0


def _is_pragma_once(line: Line) -> bool:
    return lexer.directive(line).split() == ["pragma", "once"]


class _Expander:
    def __init__(self, include_folder: Path) -> None:
        self.lines: list[Line] = []
        self._folder = include_folder
        self._settled: set[Path | str] = set()  # headers that a further include would not change
        self._open: set[Path] = set()  # being expanded
        self._guards: dict[Path, str] = {}  # for `#pragma once` headers first met under an #if

    def expand(self, path: Path, source: list[Line], depth: int) -> None:
        """`depth` is the number of #if blocks that enclose the file."""
        self._open.add(path)
        summary = list(itertools.takewhile(
            lambda line: len(line) == 1 and lexer.is_comment(line[0]), source))
        for line in source[len(summary):]:
            directive = lexer.directive(line)
            if included := re.match("include" + _HEADER, directive):
                self._include(line, included, path, depth)
            elif not _is_pragma_once(line):
                if line:  # The opening comment moves below the includes, to its own code.
                    self.lines += summary
                    summary = []
                depth += directive.startswith("if") - directive.startswith("endif")
                if line or (self.lines and self.lines[-1]):
                    self.lines.append(self._with_known_headers(line, path) if directive else line)
        self.lines += summary
        self._open.remove(path)

    def _locate(self, header: re.Match[str], includer: Path) -> Path | None:
        """Where the compiler would find one of our own headers."""
        folders = (includer.parent, self._folder) if header[1] else (self._folder,)
        paths = (folder / (header[1] or header[2]) for folder in folders)
        return next((path.resolve() for path in paths if path.is_file()), None)

    def _with_known_headers(self, line: Line, includer: Path) -> Line:
        """Our own headers will not be there for __has_include to find."""
        return lexer.lines(re.sub(rf"__has_include\s*\({_HEADER}\s*\)",
                                  lambda test: "1" if self._locate(test, includer) else test[0],
                                  "".join(line)))[0]

    def _include(self, line: Line, included: re.Match[str], includer: Path, depth: int) -> None:
        header, name = self._locate(included, includer), included[1] or included[2]
        if header:
            if header not in self._settled and header not in self._open:
                self._include_own(header, depth)
        elif name not in self._settled:
            if included[1] and depth == 0 and not _is_system_header(name):
                raise UsageError(f"{includer} includes {name}, which does not exist")
            # It stays in its place, where the macros above it count. Of the standard headers, only
            # <cassert> does something a second time.
            self.lines.append(line)
            if depth == 0 and re.fullmatch(r"\w+", name) and name != "cassert":
                self._settled.add(name)

    def _include_own(self, header: Path, depth: int) -> None:
        source = _read(header)
        if any(map(_is_pragma_once, source)):
            if depth == 0:
                self._settled.add(header)
            else:
                self._guards.setdefault(header, f"BUNDLED_HEADER_{len(self._guards)}")
        if guard := self._guards.get(header):
            self.lines += lexer.lines(f"#ifndef {guard}\n#define {guard}")
        self.expand(header, source, depth)
        if guard:
            self.lines += lexer.lines("#endif")
