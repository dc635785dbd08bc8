"""The right answers, by a method that has nothing in common with the solver's: no hashing."""

from collections.abc import Iterable

from .cases import Case


def matches(case: Case) -> list[int]:
    """Every index at which the pattern occurs, by Morris and Pratt's borders. O(n + k)."""
    k = len(case.pattern)
    wanted = [*case.pattern, None]
    borders = [-1]
    border = -1
    for value in case.pattern:
        while border >= 0 and wanted[border] != value:
            border = borders[border]
        border += 1
        borders.append(border)
    found = []
    border = 0
    for start, value in enumerate([*case.text, 0], -k):  # One step more, for a match at the end.
        if border == k:
            found.append(start)
        while border >= 0 and wanted[border] != value:
            border = borders[border]
        border += 1
    return found


def answer(cases: Iterable[Case]) -> bytes:
    return "".join(" ".join([*map(str, matches(case)), "DONE\n"]) for case in cases).encode()
