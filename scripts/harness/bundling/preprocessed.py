"""Reads a preprocessor's output: which includes it followed, and which tokens it made."""

from __future__ import annotations

import codecs
import itertools
import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from .. import screen
from . import lexer

# One #include of a program: the line of each #include that leads to its file, and then its own.
Site = tuple[int, ...]

# Says from which line and file the text after it comes. Its flags are 1 on entering a header, 2 on
# returning from one, and 3 for a system header.
_LINE_MARKER = re.compile(r'(?m)^# (\d+) "(.*)"((?: \d)*)\n')
_INCLUDE = re.compile(r'(?m)^#include\w* ("[^"\n]*"|<[^>\n]*>).*')


class Reached(NamedTuple):
    """An #include that was not in a skipped branch."""

    header: str  # with its quotes or angle brackets
    was_entered: bool  # False if #pragma once or an include guard kept the compiler out


class _Passage(NamedTuple):
    """Text from one file. If that is a system header, the place is the line that includes it."""

    text: str
    file: str
    line: int
    is_in_system_header: bool


class Preprocessed:
    def __init__(self, output: str) -> None:
        self.includes: dict[Site, Reached] = {}
        self._passages: list[_Passage] = []
        open_files: list[tuple[Site, bool]] = [((), False)]  # each with whether it is the system's
        last_site: Site = (0,)  # The compiler's own prelude has no #include.
        own_file = ""
        _, *parts = _LINE_MARKER.split(output)
        for line, file, flags, text in zip(parts[::4], parts[1::4], parts[2::4], parts[3::4]):
            if "1" in flags:
                if last_site in self.includes:
                    self.includes[last_site] = self.includes[last_site]._replace(was_entered=True)
                open_files.append((last_site, "3" in flags))
            elif "2" in flags:
                open_files.pop()
            site, is_system = open_files[-1]
            if not is_system:
                own_file = file
                for include in _INCLUDE.finditer(text):
                    last_site = (*site, int(line) + text.count("\n", 0, include.start()))
                    self.includes[last_site] = Reached(include[1], was_entered=False)
            self._passages.append(_Passage(_INCLUDE.sub("", text), own_file,
                                           last_site[-1] if is_system else int(line), is_system))

    def first_difference(self, other: Preprocessed) -> str:
        """The FILE:LINE of the first token that `other` does not have too, or "" if both have the
        same tokens."""
        theirs = itertools.chain.from_iterable(map(_tokens, other._passages))
        for passage in self._passages:
            ours = _tokens(passage)
            if ours != (same := list(itertools.islice(theirs, len(ours)))):
                return _place(passage, agreeing=len(os.path.commonprefix([ours, same])))
        last = self._passages[-1]
        return _place(last, len(_tokens(last))) if next(theirs, None) else ""


def _tokens(passage: _Passage) -> list[str]:
    if passage.is_in_system_header:  # This is most of the text, and no bundle changes its spacing.
        return passage.text.split()
    return [token for _, token in _numbered_tokens(passage.text)]


def _numbered_tokens(text: str) -> Iterator[tuple[int, str]]:
    for number, line in lexer.numbered(lexer.lines(text)):
        yield from ((number, token) for token in line if lexer.is_code(token))


def _place(passage: _Passage, agreeing: int) -> str:
    """Where the token stands that follows that many of the passage."""
    line = passage.line
    if not passage.is_in_system_header:
        numbers = [number for number, _ in _numbered_tokens(passage.text)]
        line += max(numbers[:agreeing + 1], default=1) - 1
    unescaped = codecs.decode(os.fsencode(passage.file), "unicode_escape").encode("latin-1")
    return f"{screen.path(Path(os.fsdecode(unescaped)))}:{line}"
