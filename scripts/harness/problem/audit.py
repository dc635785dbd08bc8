"""Checks a user's own test, so that a broken test is not mistaken for a broken program."""

from __future__ import annotations

import codecs
import re
from collections.abc import Sequence
from typing import NamedTuple

from .. import files, screen
from . import cases
from .explain import first_mistake

_NOT_A_NUMBER = re.compile(rb"(?<!\S)(?!-?[0-9]{1,18}(?!\S))\S+")
_ELLIPSIS = re.compile(rb"\.\.\.|" + "\N{HORIZONTAL ELLIPSIS}".encode())
_CUT_OFF = 'it is cut off with "...", as a web page shows a long test; get the whole file'


class Fault(NamedTuple):
    is_in_input: bool  # If not, it is in the expected file.
    reason: str
    # False if the input can still be read number by number. It then only breaks a rule of the
    # statement, on which the program may or may not rely.
    is_certain: bool = True


def faults_for_any_problem(saved_input: bytes, saved_answer: bytes) -> list[Fault]:
    """A wrong encoding, or a file that seems cut off. In text, "..." may also be meant."""
    if saved_input.startswith(files.UTF16_MARKS):
        return [Fault(True, "it is in UTF-16, which most programs cannot read; save it as ASCII")]
    if saved_input.startswith(codecs.BOM_UTF8):
        return [Fault(True, "it starts with a byte-order mark, which most programs cannot read; "
                            "save it as UTF-8 without a BOM")]
    return [Fault(is_input, _CUT_OFF, is_certain=False)
            for is_input, data in ((True, saved_input), (False, cases.normalize(saved_answer)))
            if _ELLIPSIS.search(data.rstrip()[-3:])]


def faults(saved_input: bytes, saved_answer: bytes) -> list[Fault]:
    """What is wrong with a test of the subarray problem. A test that seems to be of some other
    problem has only the faults for any problem, since people use the judge for those too."""
    expected = cases.normalize(saved_answer)
    cut_off = [Fault(is_input, _CUT_OFF)
               for is_input, data in ((True, saved_input), (False, expected)) if _is_cut_off(data)]
    if found := cut_off or faults_for_any_problem(saved_input, saved_answer):
        return found
    reason = _stray_text(saved_input)
    parsed = None if reason else _parse_exactly(saved_input)
    reason = reason or _breach_of_statement(saved_input)
    if parsed is None:
        is_of_this_problem = b"DONE" in (expected + saved_input).upper()
        return [Fault(True, reason)] if is_of_this_problem else []

    if mistake := first_mistake(parsed, expected, screen.width(), name="it"):
        found.append(Fault(False, "; ".join(mistake.of_whole or mistake.of_case[:1])))
    if reason:
        found.append(Fault(True, reason, is_certain=False))
    return found


def _is_cut_off(data: bytes) -> bool:
    """Whether it would hold only this problem's numbers and DONEs, but for a "..."."""
    rest, count = _ELLIPSIS.subn(b"", data)
    return count > 0 and not rest.translate(None, b"0123456789DONE \t\r\n")


def _stray_text(data: bytes) -> str:
    stray = _NOT_A_NUMBER.search(data)
    if not stray:
        return ""
    line = data.count(b"\n", 0, stray.start()) + 1
    return f'line {line}: "{screen.cut(screen.escape(stray[0][:40]), 30)}" is not a number'


def _parse_exactly(data: bytes) -> Sequence[cases.Case] | None:
    """None if there are too few numbers for the cases, or too many."""
    parsed = cases.try_parse(data)
    if parsed is None or cases.count_numbers(parsed) != len(data.split()):
        return None
    return parsed


def _breach_of_statement(data: bytes) -> str:
    """The first line that breaks the statement's layout or bounds. Requires only numbers."""
    lines = data.rstrip().split(b"\n")

    def read_line(number: int, what: str, count: int, least: int, most: int) -> list[int]:
        if number > len(lines):
            raise ValueError(f"it ends after line {len(lines)}, before {what}")
        tokens = lines[number - 1].split()
        if len(tokens) != count:
            raise ValueError(f"line {number} should hold {what}, but the count of its numbers "
                             f"is {len(tokens)} instead of {count}")
        if b" ".join(tokens) != lines[number - 1].rstrip():
            raise ValueError(f"line {number} has other spacing than one space between numbers")
        values = list(map(int, tokens))
        for value in values:
            if not least <= value <= most:
                raise ValueError(f"line {number} holds {what}, but {value} is not in "
                                 f"{least}..{most}")
        return values

    try:
        (count,) = read_line(1, "the number of cases", 1, 1, 10**9)
        for case in range(1, count + 1):
            first = 3 * case - 1
            n, k = read_line(first, f"n and k of case {case}", 2, 1, cases.MAX_LENGTH)
            read_line(first + 1, f"A of case {case}", n, 0, cases.MAX_VALUE)
            read_line(first + 2, f"B of case {case}", k, 0, cases.MAX_VALUE)
            if k > n:
                raise ValueError(f"line {first} has k = {k}, which exceeds n = {n}")
    except ValueError as error:
        return str(error)
    if len(lines) > 3 * count + 1:
        return f"line 1 says that case {count} is the last, but more follows it"
    return ""
