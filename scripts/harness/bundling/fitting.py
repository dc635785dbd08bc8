"""Finds the most readable form of a program that fits an online judge's limit."""

from __future__ import annotations

import collections
import itertools
import re
from pathlib import Path
from typing import NamedTuple

from .. import screen
from . import amalgamate, lexer, squeeze
from .amalgamate import Amalgam
from .headers import OUR_FOLDER
from .referee import Standard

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


class Fitted(NamedTuple):
    data: bytes
    to_compare: bytes  # the same form without our namespaces joined, since that drops tokens


def fit(amalgam: Amalgam, main: Path, standard: Standard, most_bytes: int | None) -> Fitted:
    """Without `most_bytes`, the bytes and the line breaks together must fit DEFAULT_LIMIT."""
    def framed(code: str) -> bytes:
        return _FRAME.format(name=screen.printable(main.name), code=code,
                             **standard._asdict()).encode("ascii", "backslashreplace")

    for line, origin in amalgam:
        if not (code := "".join(line)).isascii():
            has_nul = "\0" in amalgamate.text(amalgam)
            shown = "is the file saved as UTF-16?" if has_nul else screen.cut(ascii(code), 80)
            raise UnfitBundle(f"{screen.path(origin.file)}:{origin.line}: this line is not plain "
                              f"ASCII: {shown}")
    limit = most_bytes or DEFAULT_LIMIT
    for step, form in enumerate(squeeze.forms(amalgamate.text(_joined(amalgam)))):
        data = framed(form)
        size = len(data) if most_bytes else len(data) + data.count(b"\n")
        if size <= limit:
            unjoined = next(itertools.islice(squeeze.forms(amalgamate.text(amalgam)), step, None))
            return Fitted(data, framed(unjoined))
    advice = ("submit src/plain.cpp instead" if main == OUR_FOLDER / "main.cpp"
              else f"its largest parts are {_largest_files(amalgam)}")
    unit = "bytes" if most_bytes else "bytes with each line break counted twice"
    raise UnfitBundle(f"the tightest bundle has {size} {unit}, but must be under {limit + 1}; "
                      f"{advice}")


def _joined(amalgam: Amalgam) -> Amalgam:
    """Where one of our files closes a namespace and the next opens it again, drop both lines. Also
    reduce each run of blank lines to one."""
    result: Amalgam = []
    closing = None  # the index in `result` of the last line that has code, if that line is ours
    for line, origin in amalgam:
        is_ours = _is_ours(origin.file)
        opened = is_ours and re.fullmatch(r"(namespace \S+) {", "".join(line))
        if opened and closing is not None and "".join(result[closing][0]) == f"}}  // {opened[1]}":
            del result[closing]
            closing = None
            continue
        if any(map(lexer.is_code, line)):
            closing = len(result) if is_ours else None
        follows_blank = bool(result) and not result[-1][0]
        if line or not follows_blank:
            result.append((line, origin))
    return result


def _is_ours(file: Path) -> bool:
    return file.is_relative_to(OUR_FOLDER)


def _largest_files(amalgam: Amalgam) -> str:
    """By their code alone, without comments or spaces. Our headers count as one."""
    sizes: collections.Counter[str] = collections.Counter()
    for line, origin in amalgam:
        name = "our headers" if _is_ours(origin.file) else screen.path(origin.file.resolve())
        sizes[name] += sum(len(token) for token in line if lexer.is_code(token))
    return ", ".join(f"{name} ({size} bytes)" for name, size in sizes.most_common(_FILES_TO_NAME))
