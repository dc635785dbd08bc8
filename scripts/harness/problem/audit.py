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
_ELLIPSIS = rb"(?:\.\.\.|\xe2\x80\xa6)"
_CUT_OFF = 'it is cut off with "...", as a web page shows a long test; get the whole file'
_CRLF = (r"it has Windows line ends (CRLF), so getline and the like leave a \r at the end of each "
         "line; save it with LF")


class Fault(NamedTuple):
    is_in_input: bool  # If not, it is in the expected file.
    reason: str
    # False if the file only has a feature on which the program may or may not stumble.
    is_certain: bool = True


def is_of_our_problem(saved_input: bytes, saved_answer: bytes) -> bool:
    """Whether the test, however broken, clearly is of the subarray problem. People judge other
    problems too, without saying so. The two files may be the wrong way round."""
    data, expected = cases.normalize(saved_input), cases.normalize(saved_answer)
    words, numbers = (len(re.findall(kind, data[:10_000])) for kind in (rb"[A-Za-z]+", rb"\d+"))
    is_mostly_numbers = numbers >= 2 * words
    if is_mostly_numbers and _is_answer(expected):
        return True
    return _is_answer(data) and not (_stray_text(expected) or _breach_of_statement(expected))


def _is_answer(data: bytes) -> bool:
    return b"DONE" in data and not data.replace(b"DONE", b"").translate(None, b"-0123456789 \t\r\n")


def faults(saved_input: bytes, saved_answer: bytes, is_ours: bool) -> list[Fault]:
    """What is wrong with a test. `is_ours` says whether it is of the subarray problem."""
    expected = cases.normalize(saved_answer)
    found = _encoding_faults(saved_input) or _cuts(saved_input, True) + _cuts(expected, False)
    if is_ours and not found:
        found = _faults_of_our_problem(saved_input, expected)
    if b"\r\n" in saved_input and not any(fault.is_certain for fault in found):
        found.append(Fault(True, _CRLF, is_certain=False))
    return found


def _encoding_faults(saved_input: bytes) -> list[Fault]:
    if saved_input.startswith(files.UTF16_MARKS):
        return [Fault(True, "it is in UTF-16, which most programs cannot read; save it as ASCII")]
    if saved_input.startswith(codecs.BOM_UTF8):
        return [Fault(True, "it starts with a byte-order mark, which most programs cannot read; "
                            "save it as UTF-8 without a BOM")]
    return []


def _cuts(data: bytes, is_input: bool) -> list[Fault]:
    """A "..." within a list of numbers is a cut. After a word at the very end, it may be meant."""
    rest = re.sub(_ELLIPSIS, b"", data).translate(None, b"0123456789DONE \t\r\n")
    if not rest and re.search(rb"\d \w+ ?" + _ELLIPSIS, data):
        return [Fault(is_input, _CUT_OFF)]
    if re.search(rb"\w ?" + _ELLIPSIS + rb"\Z", data.rstrip()[-5:]):
        return [Fault(is_input, _CUT_OFF, is_certain=False)]
    return []


def _faults_of_our_problem(saved_input: bytes, expected: bytes) -> list[Fault]:
    if stray := _stray_text(saved_input):
        return [Fault(True, stray)]
    reason = _breach_of_statement(saved_input)
    parsed = _parse_exactly(saved_input)
    if parsed is None:
        return [Fault(True, reason)]
    found = []
    if mistake := first_mistake(parsed, expected, screen.width(), name="it"):
        found.append(Fault(False, "; ".join(mistake.of_whole or mistake.of_case[:1])))
    if reason:
        found.append(Fault(True, reason, is_certain=False))
    return found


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
