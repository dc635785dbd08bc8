"""Says what is wrong with an answer to the subarray problem, in the problem's own terms."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from .. import screen
from . import cases, excerpt, hints, oracle
from .cases import Case

_DONE = b"DONE"
_INDEX_OR_DONE = re.compile(rb"(?i)0|-?[1-9]\d{0,18}|DONE")


class Explanation(NamedTuple):
    """At most one of the two lists has lines."""

    of_whole: Sequence[str] = ()  # about the output as a whole
    of_case: Sequence[str] = ()  # the first mistake, and the values of its case
    case_number: int = 0  # counted from 1; it is 0 if no case is blamed
    hint: str = ""  # a step that helps to find the fault


class _Mistake(NamedTuple):
    description: str
    window: int = 0  # the index in A of the window that it concerns
    offset: int = 0  # the first place at which that window differs from B
    hint: str = ""


def of_wrong_answer(saved_input: bytes, got: bytes, room: int) -> Explanation:
    """`got` differs from the expected file. There are no lines if the input is of another problem.
    """
    parsed = cases.try_parse(saved_input)
    if parsed is None:
        return Explanation()
    if explanation := first_mistake(parsed, got, room):
        return explanation
    if len(saved_input.split()) > cases.count_numbers(parsed):
        return Explanation(["the output is right for the cases that the input announces"])
    return Explanation(["the output is right for this input, so check the expected file"])


def first_mistake(parsed: Sequence[Case], got: bytes, room: int,
                  name: str = "the output") -> Explanation | None:
    """None if the answer is right. The sentences call it `name`.

    Only the DONEs say which indices belong to which case. So if they are missing or out of place,
    no case is blamed: the program may well solve it.
    """
    tokens = got.split()
    faults = list(_wrong_count(parsed, tokens, name))
    if stray := next(itertools.filterfalse(_INDEX_OR_DONE.fullmatch, tokens), None):
        faults.append(f'"{screen.cut(screen.escape(stray[:30]), 24)}" is neither an index nor DONE')
    if faults:
        return Explanation(faults)

    *answers, after_last_done = _split_at_done(tokens)
    for number, (case, printed) in enumerate(zip(parsed, answers), 1):
        if mistake := _mistake_in_case(case, printed):
            if fault := _misplaced_dones(parsed, answers, after_last_done, name):
                return Explanation([fault])
            return Explanation([], [f"case {number}: {mistake.description}",
                                    *excerpt.of_case(case, room, mistake.window, mistake.offset)],
                               number, mistake.hint)
    return Explanation([f"{name} goes on after the last case"]) if after_last_done else None


def _wrong_count(parsed: Sequence[Case], tokens: list[bytes], name: str) -> Iterator[str]:
    dones = sum(token.upper() == _DONE for token in tokens)
    if dones == len(parsed):
        return
    counts = f"{_counted(dones, 'DONE')}, but the input has {_counted(len(parsed), 'case')}"
    right_tokens = (token for case in parsed for token in oracle.answer([case]).split())
    if not tokens:
        yield f"{name} is empty: it has {counts}"
    elif dones < len(parsed) and all(token.upper() == right
                                     for token, right in zip(tokens, right_tokens)):
        yield f"{name} stops early: it has {counts}"
    else:
        yield f"{name} has {counts}"


def _counted(count: int, noun: str) -> str:
    return f"{count or 'no'} {noun}{'s' if count > 1 else ''}"


def _split_at_done(tokens: list[bytes]) -> list[list[int]]:
    """The indices before each DONE, and then those after the last."""
    parts: list[list[int]] = [[]]
    for token in tokens:
        if token.upper() == _DONE:
            parts.append([])
        else:
            parts[-1].append(int(token))
    return parts


def _misplaced_dones(parsed: Sequence[Case], answers: list[list[int]], after_last_done: list[int],
                     name: str) -> str:
    """Requires a wrong answer with one DONE for each case. Returns "" if they seem in place."""
    printed = itertools.chain(*answers, after_last_done)
    right = itertools.chain.from_iterable(map(oracle.matches, parsed))
    if all(index == match for index, match in itertools.zip_longest(printed, right)):
        return f"{name} has the right indices in the right order, but a DONE is in the wrong place"
    if after_last_done:
        return f"{name} goes on after its last DONE"

    # Where case 1 seems to have too many indices, they may be those of the later cases.
    first, *later = answers
    if not any(later) and any(map(oracle.matches, parsed[1:])):
        matches = oracle.matches(parsed[0])
        if len(first) > len(matches) and first[:len(matches)] == matches:
            return f"{name} has all its DONEs at the end, instead of one after each case"
    return ""


def _mistake_in_case(case: Case, printed: list[int]) -> _Mistake | None:
    for before, index in zip(printed, printed[1:]):
        if index == before:
            return _Mistake(f"index {index} is printed twice", index)
        if index < before:
            return _Mistake(f"index {index} comes after {before}, but indices must ascend", index)
    matches = oracle.matches(case)
    for match, index in itertools.zip_longest(matches, printed):
        if index != match:
            if index is None or index in matches:
                return _Mistake(f"the match at {match} is missing", match,
                                hint=hints.missing_match(match))
            return _false_match(case, index)
    return None


def _false_match(case: Case, index: int) -> _Mistake:
    text, pattern = case
    if not 0 <= index <= len(text) - len(pattern):
        return _Mistake(f"index {index} is not a match: B does not fit there, as n is {len(text)} "
                        f"and k is {len(pattern)}", index)
    j = next(j for j, value in enumerate(pattern) if text[index + j] != value)
    return _Mistake(f"index {index} is not a match: A[{index + j}] is {text[index + j]}, "
                    f"B[{j}] is {pattern[j]}", index, j)
