"""Turns a solution's verdicts into one grade."""

from __future__ import annotations

from typing import NamedTuple

from . import cases
from .generators import BASE, MODULUS, window_hash

# Each grade's name in a JSON report, and its words on the screen. The worst grade comes first.
MEANINGS = {"wrong": "wrong", "slow": "too slow for the exercise",
            "exercise": "meets the exercise's O(n + kp)", "linear": "linear on every test"}

# How many comparisons for each value of the input still count as linear.
_MOST_STEPS = 4


class Failure(NamedTuple):
    test: str
    verdict: str
    asks_for_more: bool  # whether the test asks for more speed than the exercise does

    @property
    def grade(self) -> str:
        """The best grade that is still possible after this failure."""
        if self.verdict != "TLE":
            return "wrong"
        return "exercise" if self.asks_for_more else "slow"


def decide(worst: Failure | None, is_hard: bool) -> tuple[str, str]:
    """The grade after that failure, and a line that explains it. `is_hard` says whether the tests
    beyond the exercise were run."""
    if not worst:
        grade = "linear" if is_hard else "exercise"
        return grade, MEANINGS[grade] + " (no test failed)"
    reason = f"{worst.verdict} on {worst.test}"
    if worst.verdict == "CE":  # It belongs to no test.
        reason = "CE"
    elif worst.grade == "exercise":
        reason += ", which asks for more"
    return worst.grade, f"{MEANINGS[worst.grade]} ({reason})"


def asks_for_more(saved_input: bytes) -> bool:
    """Whether a user's own test exceeds the exercise's bounds, or is slow for its method."""
    parsed = cases.try_parse(saved_input)
    if parsed is None:
        return False
    lengths = [len(case.text) for case in parsed]
    if (len(parsed) > cases.MAX_CASES or max(lengths, default=0) > cases.MAX_LENGTH
            or sum(lengths) > cases.MAX_TOTAL_LENGTH):
        return True
    comparisons = sum(len(case.pattern) * _candidates(case) for case in parsed)
    return comparisons > _MOST_STEPS * cases.size(parsed)


def _candidates(case: cases.Case) -> int:
    """How many windows have the pattern's hash."""
    text, pattern = case
    target, window = window_hash(pattern), window_hash(text[:len(pattern)])
    weight = pow(BASE, len(pattern), MODULUS)
    count = int(window == target)
    for leaving, entering in zip(text, text[len(pattern):]):
        window = (window * BASE + entering - leaving * weight) % MODULUS
        count += int(window == target)
    return count
