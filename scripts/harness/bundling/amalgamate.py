"""Replaces each #include of one of our headers with that header's text, to give one C++ file."""

from __future__ import annotations

import itertools
import re
import shutil
import subprocess
from collections.abc import Iterator
from pathlib import Path

from .. import files, tools
from ..cli import UsageError
from . import lexer
from .lexer import Line

_HEADER = r'\s*(?:"([^"]+)"|<([^>]+)>)'
_IF_NOT_DEFINED = re.compile(r"(?:ifndef|if\s*!\s*defined)[\s(]+(\w+)[\s)]*")
# Blocks that begin with these directives are left out of a bundle. They must have no #else.
_LEFT_OUT = ("ifdef SUBARRAY_MEMORY_HINTS",)


def amalgamate(main: Path, include_folder: Path) -> str:
    """Return the one file. It keeps comments and layout, but escapes non-ASCII in comments."""
    return lexer.text(_with_namespaces_joined(_expanded(main, include_folder).lines))


def files_read(main: Path, include_folder: Path) -> set[Path]:
    """The main file, and every header that amalgamate() puts into it."""
    return _expanded(main, include_folder).files


def file_with(line: str, main: Path, include_folder: Path) -> Path:
    """The file from which amalgamate() took that line."""
    return next((path for path in sorted(files_read(main, include_folder))
                 if line in lexer.text(_read(path))), main)


def _expanded(main: Path, include_folder: Path) -> _Expander:
    expander = _Expander(include_folder.resolve())
    expander.expand(main.resolve(), _read(main))
    return expander


def _with_namespaces_joined(source: list[Line]) -> list[Line]:
    """Where one file closes a namespace and the next opens it again, drop both lines. Also reduce
    each run of blank lines to one."""
    result: list[Line] = []
    last_code = None  # the index in `result` of the last line that has code
    for line in source:
        opened = re.fullmatch(r"(namespace \S+) {", "".join(line))
        if opened and last_code is not None and "".join(result[last_code]) == f"}}  // {opened[1]}":
            del result[last_code]
            last_code = None
            continue
        if any(map(lexer.is_code, line)):
            last_code = len(result)
        follows_blank = bool(result) and not result[-1]
        if line or not follows_blank:
            result.append(line)
    return result


def _read(path: Path) -> list[Line]:
    data = path.read_bytes()
    is_utf16 = data.startswith(files.UTF16_MARKS)
    try:
        text = data.decode("utf-16" if is_utf16 else "utf-8-sig")
    except UnicodeDecodeError:
        text = data.decode("latin-1").removeprefix("\xef\xbb\xbf")
    return [list(map(_escaped_if_comment, line))
            for line in lexer.lines(re.sub(r"\r\n?", "\n", text))]


def _escaped_if_comment(token: str) -> str:
    return token.encode("ascii", "backslashreplace").decode() if lexer.is_comment(token) else token


def _is_system_header(name: str) -> bool:
    """Ask the compiler. If none is installed, assume so and leave it to the online judge."""
    compiler = tools.cpp_compiler()
    return not shutil.which(compiler[0]) or subprocess.run(
        [*compiler, "-x", "c++", "-E", "-"], input=f"#include <{name}>\n".encode(),
        capture_output=True).returncode == 0


def _is_pragma_once(line: Line) -> bool:
    return lexer.directive(line).split() == ["pragma", "once"]


def _nesting(directive: str) -> int:
    """How the directive changes the number of open #if blocks."""
    if directive.startswith("if"):
        return 1
    return -1 if directive.startswith("endif") else 0


def _include_guard(source: list[Line]) -> str:
    """The macro X if the whole file is one `#ifndef X` block that defines X, or else ""."""
    directives = [lexer.directive(line) for line in source
                  if any(map(lexer.is_code, line)) and not _is_pragma_once(line)]
    opening = _IF_NOT_DEFINED.fullmatch(directives[0]) if directives else None
    if not opening:
        return ""
    depth = 1
    for directive in directives[1:-1]:
        depth += _nesting(directive)
        if depth == 0 or (depth == 1 and directive.startswith(("elif", "else"))):
            return ""
    is_defined = any(directive.split()[:2] == ["define", opening[1]] for directive in directives)
    return opening[1] if is_defined else ""


def _wanted(source: list[Line]) -> Iterator[Line]:
    """The lines outside the _LEFT_OUT blocks."""
    depth = 0  # the number of open #if blocks, counted from the one that is left out
    for line in source:
        directive = lexer.directive(line)
        if depth or directive in _LEFT_OUT:
            depth += _nesting(directive)
        else:
            yield line


class _Expander:
    def __init__(self, include_folder: Path) -> None:
        self.lines: list[Line] = []
        self.files: set[Path] = set()
        self._folder = include_folder
        # The headers that a further include would not change, and "#define X" for each macro X that
        # is certainly defined: one set for the top level, and one for each open branch of an #if.
        self._settled: list[set[Path | str]] = [set()]
        self._macros: set[str] = set()  # all that may be defined by now
        self._open: set[Path] = set()  # the files that are being expanded now
        # A `#pragma once` header that is first included under an #if may or may not have been
        # compiled there, so each copy of it gets an include guard with this macro.
        self._guards: dict[Path, str] = {}

    def expand(self, path: Path, source: list[Line]) -> None:
        """Append the file to self.lines."""
        self.files.add(path)
        self._open.add(path)
        summary = list(itertools.takewhile(
            lambda line: len(line) == 1 and lexer.is_comment(line[0]), source))
        guard = _include_guard(source)
        is_before_fresh_guard = bool(guard) and guard not in self._macros
        for line in _wanted(source[len(summary):]):
            directive = lexer.directive(line)
            if included := re.match("include" + _HEADER, directive):
                self._include(line, included, path)
            elif not _is_pragma_once(line):
                if line:  # The opening comment moves below the includes, to its own code.
                    self.lines += summary
                    summary = []
                if directive and is_before_fresh_guard:
                    # The compiler cannot skip this branch, so what it includes stays settled.
                    self._settled.append(self._settled[-1])
                    is_before_fresh_guard = False
                else:
                    self._follow_branches(directive)
                    self._follow_macros(directive)
                self.lines.append(self._with_known_headers(line, path) if directive else line)
        self.lines += summary
        self._open.remove(path)

    def _follow_branches(self, directive: str) -> None:
        """What a branch of an #if has included is forgotten at its end, since the compiler may skip
        that branch."""
        if directive.startswith(("elif", "else", "endif")) and self._is_under_if():
            self._settled.pop()
        if directive.startswith(("if", "elif", "else")):
            self._settled.append(set())

    def _follow_macros(self, directive: str) -> None:
        if defined := re.match(r"define\s+(\w+)", directive):
            self._macros.add(defined[1])
            self._settled[-1].add(f"#define {defined[1]}")
        elif undefined := re.match(r"undef\s+(\w+)", directive):
            for settled in self._settled:
                settled.discard(f"#define {undefined[1]}")

    def _is_under_if(self) -> bool:
        return len(self._settled) > 1

    def _is_settled(self, header: Path | str) -> bool:
        return any(header in headers for headers in self._settled)

    def _locate(self, header: re.Match[str], includer: Path) -> Path | None:
        """Where the compiler would find the header, or None if it is not one of ours."""
        folders = (includer.parent, self._folder) if header[1] else (self._folder,)
        paths = (folder / (header[1] or header[2]) for folder in folders)
        return next((path.resolve() for path in paths if path.is_file()), None)

    def _with_known_headers(self, line: Line, includer: Path) -> Line:
        """Replace __has_include of one of our headers with 1, since an online judge lacks it."""
        return lexer.lines(re.sub(rf"__has_include\s*\({_HEADER}\s*\)",
                                  lambda test: "1" if self._locate(test, includer) else test[0],
                                  "".join(line)))[0]

    def _include(self, line: Line, included: re.Match[str], includer: Path) -> None:
        header, name = self._locate(included, includer), included[1] or included[2]
        if header and header.parent.name == "macros":
            return
        if header:
            if not self._is_settled(header) and header not in self._open:
                self._include_own(header)
        elif not self._is_settled(name):
            if self._must_exist(name, is_quoted=bool(included[1])) and not _is_system_header(name):
                raise UsageError(f"{includer} includes {name}, which does not exist beside it or "
                                 f"in {self._folder}")
            # A system header stays in its place, because macros above it may affect it. Later
            # includes of a standard header are dropped, except of <cassert>, which rereads NDEBUG.
            self.lines.append(line)
            if not self._is_under_if() and re.fullmatch(r"\w+", name) and name != "cassert":
                self._settled[0].add(name)

    def _must_exist(self, name: str, is_quoted: bool) -> bool:
        """A header in one of our folders must. Any other may be one that only the online judge has,
        such as <atcoder/all>, or one that it never reads, as under #ifdef LOCAL."""
        folder = (self._folder / name).parent.resolve()
        is_in_our_folders = self._folder in folder.parents and folder.is_dir()
        return is_in_our_folders or (is_quoted and not self._is_under_if())

    def _include_own(self, header: Path) -> None:
        source = _read(header)
        if self._is_settled(f"#define {_include_guard(source)}"):
            self.files.add(header)  # Another file may have defined its guard.
            return
        if any(map(_is_pragma_once, source)):
            self._settled[-1].add(header)
            if self._is_under_if():
                self._guards.setdefault(header, f"BUNDLED_HEADER_{len(self._guards)}")
        if guard := self._guards.get(header):
            self.lines += lexer.lines(f"#ifndef {guard}\n#define {guard}")
        self.expand(header, source)
        if guard:
            self.lines += lexer.lines("#endif")
