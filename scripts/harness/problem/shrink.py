"""Shrinks a failing input until no step below keeps it both legal and failing."""

from collections.abc import Callable, Iterator

from . import oracle
from .cases import Case, size

# Lowering the values takes a run for each of them, so it starts only once the input is this short.
_MOST_VALUES_TO_RENAME = 100


def shrink(cases: list[Case], fails: Callable[[list[Case]], bool]) -> Iterator[list[Case]]:
    """Yield ever simpler inputs for which `fails` holds. The last one is minimal."""
    tried: set[int] = set()
    while True:
        for simpler in _simpler_inputs(cases):
            key = hash(repr(simpler))
            if key not in tried:
                tried.add(key)
                if fails(simpler):
                    cases = simpler
                    yield cases
                    break
        else:
            return


def _cuts(length: int) -> Iterator[tuple[int, int]]:
    """Ranges to delete: halves, then quarters, down to single items."""
    step = length
    while step > 1:
        step = (step + 1) // 2
        for start in range(0, length, step):
            yield start, min(start + step, length)


def _simpler_inputs(cases: list[Case]) -> Iterator[list[Case]]:
    for start, end in _cuts(len(cases)):
        yield cases[:start] + cases[end:]
    steps = [_shorter]
    if size(cases) <= _MOST_VALUES_TO_RENAME:
        steps.append(_lower)
    for simplify in steps:
        for at, case in enumerate(cases):
            for simpler in simplify(case):
                if 0 < len(simpler.pattern) <= len(simpler.text):
                    yield [*cases[:at], simpler, *cases[at + 1:]]


def _shorter(case: Case) -> Iterator[Case]:
    text, pattern = case
    # A match or a collision survives only if B and its window lose the same values.
    windows = dict.fromkeys([0, len(text) - len(pattern), *oracle.matches(case)[:2]])
    cuts = [(False, cut) for cut in _cuts(len(text))] + [(True, cut) for cut in _cuts(len(pattern))]
    longest_first = sorted(cuts, key=lambda cut: len(range(*cut[1])), reverse=True)
    for in_pattern, (start, end) in longest_first:
        if not in_pattern:
            yield Case(text[:start] + text[end:], pattern)
            continue
        rest = pattern[:start] + pattern[end:]
        for window in windows:
            yield Case(text[:window + start] + text[window + end:], rest)
        yield Case(text, rest)


def _lower(case: Case) -> Iterator[Case]:
    """Rename a value everywhere, which keeps every match."""
    for old in sorted({*case.text, *case.pattern}, reverse=True):
        for new in (0, 1, 2, old // 2):
            if new < old:
                yield Case(*([new if value == old else value for value in part] for part in case))
