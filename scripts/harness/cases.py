"""The subarray problem's cases, and their form as a file."""

from __future__ import annotations

import codecs
import re
from collections.abc import Sequence
from typing import NamedTuple

MAX_VALUE = 1000
MAX_LENGTH = 500_000


class Case(NamedTuple):
    text: list[int]
    pattern: list[int]


def render(cases: Sequence[Case], repeats: int = 1) -> bytes:
    body = "".join(
        f"{len(text)} {len(pattern)}\n{' '.join(map(str, text))}\n{' '.join(map(str, pattern))}\n"
        for text, pattern in cases
    )
    return f"{len(cases) * repeats}\n{body * repeats}".encode()


def normalize(saved: bytes) -> bytes:
    """Undo what an editor adds: a byte-order mark, UTF-16, CRLF and a final Ctrl-Z."""
    if saved.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        saved = saved.decode("utf-16", errors="replace").encode()
    return saved.removeprefix(codecs.BOM_UTF8).removesuffix(b"\x1a").replace(b"\r\n", b"\n")


def parse(saved: bytes) -> list[Case]:
    """Read an input file. Raise ValueError if it is not one."""
    numbers = [int(token) for token in re.findall(rb"[^\s,;\xc2\xa0]+", normalize(saved))]
    if not numbers:
        raise ValueError("empty input")
    cases = []
    at = 1
    for _ in range(numbers[0]):
        n, k = numbers[at:at + 2]
        middle, end = at + 2 + n, at + 2 + n + k
        if n < 0 or k < 1 or end > len(numbers):
            raise ValueError("not a case")
        cases.append(Case(numbers[at + 2:middle], numbers[middle:end]))
        at = end
    return cases
