"""Reads a source, and finds the headers that it includes."""

from __future__ import annotations

import re
from pathlib import Path

from ..cli import ROOT
from . import lexer
from .lexer import Line

OUR_FOLDER = ROOT / "src"
NAME = r'\s*("[^"]+"|<[^>]+>)'  # a header's name, with its quotes or angle brackets


def read(path: Path) -> list[Line]:
    def escaped_if_comment(token: str) -> str:
        is_comment = lexer.is_comment(token)
        return token.encode("ascii", "backslashreplace").decode() if is_comment else token

    source = path.read_text(encoding="utf-8-sig", errors="replace")
    return [list(map(escaped_if_comment, line)) for line in lexer.lines(source)]


def included(line: Line) -> str:
    """The header that the line includes, with its quotes or angle brackets, or else ""."""
    found = re.match("include" + NAME, lexer.directive(line))
    return found[1] if found else ""


def locate(header: str, includer: Path) -> Path | None:
    """Where the compiler would find the header, or None if it is no file of the project."""
    folders = (includer.parent, OUR_FOLDER) if header.startswith('"') else (OUR_FOLDER,)
    paths = (folder / header[1:-1] for folder in folders)
    return next((path for path in paths if path.is_file()), None)


def is_pragma_once(line: Line) -> bool:
    return lexer.directive(line).split() == ["pragma", "once"]


def files_named(main: Path) -> set[Path]:
    """The main file, and every header that an #include in any branch leads to."""
    found = set()
    pending = [main]
    while pending:
        file = pending.pop()
        if file.resolve() not in found:
            found.add(file.resolve())
            pending += filter(None, (locate(included(line), file) for line in read(file)))
    return found
