"""Reads a source, and finds the headers that it includes."""

from __future__ import annotations

import itertools
import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from .. import files
from ..cli import ROOT
from . import lexer
from .lexer import Line

OUR_FOLDER = ROOT / "src"
NAME = r'\s*("[^"]+"|<[^>]+>)'  # a header's name, with its quotes or angle brackets
IF_NOT_FOUND = "name a library's folder with -I in CXXFLAGS, or in CPLUS_INCLUDE_PATH"


class SourceLine(NamedTuple):
    tokens: Line
    directive: str  # what follows its #, if it has one
    file: Path
    number: int


def read(file: Path) -> list[SourceLine]:
    """Code keeps its bytes, in any encoding. What is not ASCII in a comment is escaped."""
    def escaped_if_comment(token: str) -> str:
        is_comment = lexer.is_comment(token)
        return token.encode("ascii", "backslashreplace").decode() if is_comment else token

    source = file.read_text(encoding="utf-8-sig", errors="surrogateescape")
    return [SourceLine(list(map(escaped_if_comment, line)), lexer.directive(line), file, number)
            for number, line in lexer.numbered(lexer.lines(source))]


def with_summary_below_includes(lines: list[SourceLine]) -> list[SourceLine]:
    """A file's opening comment would otherwise stand above the code of its first header."""
    summary = list(itertools.takewhile(
        lambda line: len(line.tokens) == 1 and lexer.is_comment(line.tokens[0]), lines))
    includes = list(itertools.takewhile(
        lambda line: not line.tokens or included(line) or is_pragma_once(line),
        lines[len(summary):]))
    return includes + summary + lines[len(summary) + len(includes):]


def included(line: SourceLine) -> str:
    """The header that the line includes, with its quotes or angle brackets, or else ""."""
    found = re.match("include" + NAME, line.directive)
    return found[1] if found else ""


def locate(header: str, includer: Path, users_folders: Sequence[Path]) -> Path | None:
    """Where the compiler would find the header, or None if it stays out of the bundle."""
    folders = (includer.parent, *users_folders) if header.startswith('"') else ()
    paths = (folder / header[1:-1] for folder in (*folders, OUR_FOLDER))
    return next((path for path in paths if files.reachable(path).is_file()), None)


def is_pragma_once(line: SourceLine) -> bool:
    return line.directive.split() == ["pragma", "once"]
