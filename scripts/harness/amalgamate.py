"""Expands a C++ file's own includes into one readable file."""

from __future__ import annotations

import itertools
import re
from pathlib import Path

from .cli import UsageError

# Whatever could hide a directive. Numbers are here for their digit separators, as in 1'000.
_LEXEME = re.compile(r"""
    //(?:\\\n|[^\n])* | /\*.*?\*/
  | R"(?P<mark>[^()\\\s]*)\(.*?\)(?P=mark)"
  | "(?:\\.|[^"\\\n])*" | '(?:\\.|[^'\\\n])*' | \b\d[\w'.]*
""", re.VERBOSE | re.DOTALL)
_DIRECTIVE = re.compile(r"\s*#\s*(include|ifn?def|if|endif|pragma\s+once)\b")
_INCLUDED = re.compile(r'include\s*(?:"([^"]+)"|(<[^>]+>))')
# One file ends a namespace, and the next opens it again.
_REOPENED = re.compile(r"} +// namespace (\S+)\n+(?P<summary>(?://.*\n)*)namespace \1 {\n")


def amalgamate(main: Path, include_folder: Path) -> str:
    """Every header counts as `#pragma once`.

    The layout stays, but judges' size limits leave room for only each file's opening comment.
    """
    expander = _Expander(include_folder.resolve())
    expander.expand(main.resolve(), 0)
    text = "\n".join([*sorted(expander.system_includes), "", *expander.lines]).strip() + "\n"
    return _REOPENED.sub(r"\g<summary>", text)


def _blank(lexeme: re.Match[str]) -> str:
    return re.sub(r"[^\n]", " ", lexeme[0])


def _without_comments(source: str) -> str:
    def drop(lexeme: re.Match[str]) -> str:
        is_kept = not lexeme[0].startswith("/") or lexeme[0].startswith("// namespace")
        return lexeme[0] if is_kept else "\0"

    marked = _LEXEME.sub(drop, source)
    marked = re.sub(r"(?m)^[ \t\0]*\0[ \t]*\n|[ \t\0]*\0[ \t]*$", "", marked)
    return marked.replace("\0", " ")


class _Expander:
    def __init__(self, include_folder: Path) -> None:
        self.lines: list[str] = []
        self.system_includes: set[str] = set()  # those outside every #if
        self._folder = include_folder
        self._settled: set[Path] = set()  # included outside every #if, or being expanded
        self._guards: dict[Path, str] = {}  # for headers first included under an #if

    def expand(self, path: Path, depth: int) -> None:
        """`depth` is the number of #if blocks that enclose the file."""
        whole = path.read_text(encoding="utf-8")
        summary = list(itertools.takewhile(lambda line: line.startswith("//"), whole.split("\n")))
        source = _without_comments(whole)
        for line, bare in zip(source.split("\n"), _LEXEME.sub(_blank, source).split("\n")):
            directive = _DIRECTIVE.match(bare)
            name = directive[1] if directive else ""
            included = _INCLUDED.search(line) if name == "include" else None
            if line and summary and not included and not name.startswith("pragma"):
                self.lines += summary  # Here, it stands below the headers and above its own code.
                summary = []
            depth += name.startswith("if") - (name == "endif")
            if included and included[1]:
                self._include(self._locate(included[1], path), depth)
            elif included and depth == 0:
                self.system_includes.add(f"#include {included[2]}")
            elif not name.startswith("pragma") and (line or not summary):
                self.lines.append(line)

    def _locate(self, name: str, includer: Path) -> Path:
        for folder in (includer.parent, self._folder):
            if (folder / name).is_file():
                return (folder / name).resolve()
        raise UsageError(f"{includer} includes {name}, which does not exist")

    def _include(self, header: Path, depth: int) -> None:
        if header in self._settled:
            return
        if depth > 0:
            self._guards.setdefault(header, f"BUNDLED_HEADER_{len(self._guards)}")
        guard = self._guards.get(header)
        self._settled.add(header)
        if guard:
            self.lines += [f"#ifndef {guard}", f"#define {guard}"]
        self.expand(header, depth)
        if guard:
            self.lines.append("#endif")
        if depth > 0:
            self._settled.remove(header)
