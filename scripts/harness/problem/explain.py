"""Says what is wrong with an answer to the subarray problem, in the problem's own terms."""

import itertools
import re
from collections.abc import Iterator

from .. import screen
from . import cases, oracle


def explain(saved_input: bytes, got: bytes) -> list[str]:
    """One line on the first mistake, or none if the input is not this problem's."""
    try:
        parsed = cases.parse(saved_input)
    except ValueError:
        return []
    tokens = iter(got.split())
    for number, case in enumerate(parsed, 1):
        if mistake := _first_mistake(case, tokens):
            return [f"case {number}: {mistake}"]
    if next(tokens, None):
        return ["the output goes on after the last case"]
    return ["the output is right for this input, so check the expected file"]


def _first_mistake(case: cases.Case, tokens: Iterator[bytes]) -> str:
    """Consumes the case's tokens, up to and with DONE."""
    printed = []
    done = False
    for token in tokens:
        if done := token.upper() == b"DONE":
            break
        if not re.fullmatch(rb"0|-?[1-9]\d{0,18}", token):
            return f'"{screen.cut(screen.escape(token[:30]), 24)}" is neither an index nor DONE'
        printed.append(int(token))
    for before, index in zip(printed, printed[1:]):
        if index == before:
            return f"index {index} is printed twice"
        if index < before:
            return f"index {index} comes after {before}, but indices must ascend"
    matches = oracle.matches(case)
    for match, index in itertools.zip_longest(matches, printed):
        if index != match:
            if index is None or index in matches:
                return f"the match at {match} is missing"
            return f"index {index} is not a match: {_why_not(case, index)}"
    return "" if done else "DONE is missing"


def _why_not(case: cases.Case, index: int) -> str:
    text, pattern = case
    if not 0 <= index <= len(text) - len(pattern):
        return f"B does not fit there, as n is {len(text)} and k is {len(pattern)}"
    j = next(j for j, value in enumerate(pattern) if text[index + j] != value)
    return f"A[{index + j}] is {text[index + j]}, B[{j}] is {pattern[j]}"
