"""The subarray problem's cases, and how they are written to and read from a file."""

from __future__ import annotations

import codecs
import functools
import re
from collections.abc import Sequence
from typing import NamedTuple

from .. import files

# The bounds of the exercise's tests.
MAX_VALUE = 1000
MAX_LENGTH = 500_000
MAX_CASES = 1000
MAX_TOTAL_LENGTH = 2_500_000  # the sum of n over the cases of one input

# The same classes of characters as in src/io/characters.hpp. U+DCA0 is how a lone byte A0 decodes.
_GROUPING = ",\xa0\udca0\u2004-\u200a\u202f\u205f"
_SEPARATORS = _GROUPING + "; \t-\r\x85\u1680\u2000-\u2003\u2028\u2029\u3000"
_INVISIBLE = ("[\xad\u061c\u180e\u200b-\u200f\u202a-\u202e\u2060-\u206f\ufeff"
              "\U000e0000-\U000e007f]*")


class Case(NamedTuple):
    text: list[int]  # A
    pattern: list[int]  # B


def render(cases: Sequence[Case], repeats: int = 1) -> bytes:
    def line(values: list[int]) -> str:
        return ("%d " * len(values) % tuple(values))[:-1]  # Far faster than a str() for each.

    body = "".join(f"{len(text)} {len(pattern)}\n{line(text)}\n{line(pattern)}\n"
                   for text, pattern in cases)
    return f"{len(cases) * repeats}\n{body * repeats}".encode()


def normalize(saved: bytes) -> bytes:
    """Undo what an editor adds: a byte-order mark, UTF-16, CRLF and a final Ctrl-Z."""
    if saved.startswith(files.UTF16_MARKS):
        saved = saved.decode("utf-16", errors="replace").encode()
    return saved.removeprefix(codecs.BOM_UTF8).removesuffix(b"\x1a").replace(b"\r\n", b"\n")


def _numbers(data: bytes) -> list[int]:
    """The numbers in the data, up to the first token that the solver would reject."""
    if not data.translate(None, b"0123456789 \n"):
        return list(map(int, data.split()))
    text = data.decode(errors="surrogateescape")
    numbers = []
    # The solver rejects 1,000, which may be one number or two. This matches its ",000".
    thousands = re.compile(f"[{_GROUPING}]{_INVISIBLE}0[0-9][0-9](?![0-9])")
    number = re.compile(f"{_INVISIBLE}(?:([-+]?([0-9]+)){_INVISIBLE})?")
    for token in re.finditer(f"[^{_SEPARATORS}\x1a]+", text):
        found = number.fullmatch(token[0])
        if not found or (re.fullmatch("[1-9][0-9]?", found[2] or "")
                         and thousands.match(text, token.end())):
            break
        if found[1]:
            numbers.append(int(found[1]))
    return numbers


def count_numbers(cases: Sequence[Case]) -> int:
    """How many numbers an input with exactly these cases holds."""
    return 1 + sum(2 + len(text) + len(pattern) for text, pattern in cases)


def parse(saved: bytes) -> list[Case]:
    """Read an input file. Raise ValueError if it is not one."""
    numbers = _numbers(normalize(saved))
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


@functools.lru_cache(maxsize=1)
def try_parse(saved: bytes) -> Sequence[Case] | None:
    """Like parse(), but None if it is no input file. The last result is kept, since a failure is
    examined in several steps, so do not change it."""
    try:
        return parse(saved)
    except ValueError:
        return None
