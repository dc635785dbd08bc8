"""The right answers, by a method that has nothing in common with the solver's: no hashing."""

from collections.abc import Iterable

from .cases import Case


def matches(case: Case) -> list[int]:
    """Every index at which the pattern occurs, from the borders of pattern, -1, text. O(n + k)."""
    k = len(case.pattern)
    joined = [*case.pattern, -1, *case.text]
    borders = [0]
    border = 0
    for value in joined[1:]:
        while border and joined[border] != value:
            border = borders[border - 1]
        if joined[border] == value:
            border += 1
        borders.append(border)
    return [end - 2 * k for end, length in enumerate(borders) if length == k]


def answer(cases: Iterable[Case]) -> bytes:
    return "".join(" ".join([*map(str, matches(case)), "DONE\n"]) for case in cases).encode()
