"""Finds the most readable form of a program that fits an online judge's limit."""

from __future__ import annotations

import collections
import os
from pathlib import Path

from .. import screen
from . import amalgamate, lexer, squeeze
from .headers import OUR_FOLDER, SourceLine
from .referee import STANDARDS, Standard

# Under an older standard the compiler skips the code, so that the #error is its only error.
# MSVC reports its standard in _MSVC_LANG, and by default leaves __cplusplus at 199711.
_FRAME = """\
// Generated from {name} by scripts/bundle.py: edit the sources, not this file.
// Compile with g++ -O2 -static, as C++{year} or later.
#if (defined(_MSVC_LANG) ? _MSVC_LANG : __cplusplus) <= {previous}L
#error "This file needs C++{year} or later: choose it on the judge, or pass -std=c++{year}."
#else

{code}#endif
"""
# The default limit is that of Codeforces, which may count each line break as two bytes.
DEFAULT_LIMIT = 65_535
_FILES_TO_NAME = 3


class UnfitBundle(Exception):
    """An online judge would refuse the bundle, or run another program: exit status 1."""


def framed(code: str, main: Path, standard: Standard = STANDARDS[0]) -> bytes:
    """The file to submit. Its size is the same for every standard."""
    name = screen.escape(os.fsencode(main.name))
    whole = _FRAME.format(name=name, code=code, **standard._asdict())
    return whole.encode("utf-8", "surrogateescape")


def fit(lines: list[SourceLine], main: Path, most_bytes: int | None) -> str:
    """The code to frame. Without `most_bytes`, bytes plus line breaks must fit DEFAULT_LIMIT."""
    for line in lines:
        if "\0" in line.tokens:
            raise UnfitBundle(f"{screen.path(line.file)} seems to be UTF-16: save it as UTF-8")
    limit = most_bytes or DEFAULT_LIMIT
    for form in squeeze.forms(amalgamate.text(lines)):
        data = framed(form, main)
        size = len(data) if most_bytes else len(data) + data.count(b"\n")
        if size <= limit:
            return form
    advice = ("submit src/plain.cpp instead" if main == OUR_FOLDER / "main.cpp"
              else f"its largest parts are {_largest_files(lines)}")
    unit = "bytes" if most_bytes else "bytes with each line break counted twice"
    raise UnfitBundle(f"the tightest bundle has {size} {unit}, but must be under {limit + 1}; "
                      f"{advice}")


def _largest_files(lines: list[SourceLine]) -> str:
    """By their code alone, without comments or spaces. Our headers count as one."""
    sizes: collections.Counter[str] = collections.Counter()
    for line in lines:
        file = line.file.resolve()
        name = "our headers" if OUR_FOLDER in file.parents else screen.path(file)
        sizes[name] += sum(len(token) for token in line.tokens if lexer.is_code(token))
    return ", ".join(f"{name} ({size} bytes)" for name, size in sizes.most_common(_FILES_TO_NAME))
