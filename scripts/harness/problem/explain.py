"""Says what is wrong with an answer to the subarray problem, in the problem's own terms."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from .. import keep_old_names, screen
from . import cases, excerpt, oracle
from .cases import Case

keep_old_names(globals())


class Mistake(NamedTuple):
    description: str
    window: int = 0  # the index in A of the window that it concerns
    offset: int = 0  # the first place at which that window differs from B


def explain_with_case(saved_input: bytes, got: bytes, room: int) -> list[str]:
    """One line on the first mistake, followed by the values of the case in which it is. There are
    no lines if the input is not of this problem."""
    parsed = cases.try_parse(saved_input)
    if parsed is None:
        return []
    if mistake := first_mistake(parsed, got, room):
        return mistake
    if len(saved_input.split()) > cases.count_numbers(parsed):
        return ["the output is right for the cases that the input announces"]
    return ["the output is right for this input, so check the expected file"]


def first_mistake(parsed: Sequence[Case], got: bytes, room: int) -> list[str]:
    """The lines of explain_with_case(), or none if the output is right."""
    tokens = iter(got.split())
    for number, case in enumerate(parsed, 1):
        if mistake := _mistake_in_case(case, tokens):
            return [f"case {number}: {mistake.description}",
                    *excerpt.of_case(case, room, mistake.window, mistake.offset)]
    return ["the output goes on after the last case"] if next(tokens, None) else []


def _mistake_in_case(case: Case, tokens: Iterator[bytes]) -> Mistake | None:
    """Consumes the case's tokens, up to and including DONE."""
    printed = []
    has_done = False
    for token in tokens:
        if token.upper() == b"DONE":
            has_done = True
            break
        if not re.fullmatch(rb"0|-?[1-9]\d{0,18}", token):
            shown = screen.cut(screen.escape(token[:30]), 24)
            return Mistake(f'"{shown}" is neither an index nor DONE')
        printed.append(int(token))
    for before, index in zip(printed, printed[1:]):
        if index == before:
            return Mistake(f"index {index} is printed twice", index)
        if index < before:
            return Mistake(f"index {index} comes after {before}, but indices must ascend", index)
    matches = oracle.matches(case)
    for match, index in itertools.zip_longest(matches, printed):
        if index != match:
            if index is None or index in matches:
                return Mistake(f"the match at {match} is missing", match)
            return _false_match(case, index)
    return None if has_done else Mistake("DONE is missing")


def _false_match(case: Case, index: int) -> Mistake:
    text, pattern = case
    if not 0 <= index <= len(text) - len(pattern):
        return Mistake(f"index {index} is not a match: B does not fit there, as n is {len(text)} "
                       f"and k is {len(pattern)}", index)
    j = next(j for j, value in enumerate(pattern) if text[index + j] != value)
    return Mistake(f"index {index} is not a match: A[{index + j}] is {text[index + j]}, "
                   f"B[{j}] is {pattern[j]}", index, j)
