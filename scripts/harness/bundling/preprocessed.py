"""Reads the output of a preprocessor: the files that it comes from, and its tokens."""

import codecs
import os
import re
from collections.abc import Iterator
from pathlib import Path

from .. import screen
from . import lexer

# Says from which line and file the text after it comes. Its flags are 1 on entering a header, 2 on
# returning from one, and 3 for a system header.
_LINE_MARKER = re.compile(r'\n# (\d+) "(.*)"((?: \d)*)(?=\n)')


def first_difference(source: str, bundle: str) -> str:
    """The FILE:LINE from which the source's tokens differ from the bundle's, or else ""."""
    for (ours, (file, line)), (theirs, _) in zip(_tokens(source), _tokens(bundle)):
        if ours != theirs:
            return f"{screen.path(_path(file))}:{line}"
    return ""


def files(output: str) -> set[Path]:
    """The resolved path of each file that was read."""
    names = {name for _, name, _ in _LINE_MARKER.findall(output)}
    return {_path(name).resolve() for name in names}


def _path(name_in_marker: str) -> Path:
    unescaped = codecs.decode(os.fsencode(name_in_marker), "unicode_escape").encode("latin-1")
    return Path(os.fsdecode(unescaped))


def _tokens(output: str) -> Iterator[tuple[str, tuple[str, int]]]:
    """Each token with its file and line, and then an empty one for the end. No bundle changes a
    system header, so a passage of one is a single token, at the last place in the user's code."""
    is_system = [False]  # for each open file
    place = "", 0
    _, *parts = _LINE_MARKER.split("\n" + output)
    for first_line, file, flags, text in zip(parts[::4], parts[1::4], parts[2::4], parts[3::4]):
        if "1" in flags:
            is_system.append("3" in flags)
        elif "2" in flags:
            is_system.pop()
        if not is_system[-1]:
            for number, line in lexer.numbered(lexer.lines(text.removeprefix("\n"))):
                place = file, int(first_line) + number - 1
                yield from ((token, place) for token in line if lexer.is_code(token))
        elif text.strip():
            yield text.strip(), place
    yield "", place
