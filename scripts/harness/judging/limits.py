"""Decides each test's time limit. scripts/README.md has the speed rule that a grade follows."""

from __future__ import annotations

import enum
from typing import NamedTuple

from ..problem.suites import Kind
from . import languages, runner
from .descriptions import Test
from .options import Options

SMALL_SECONDS = 10
BASELINE_SECONDS = 60
NO_BASELINE_SECONDS = 10  # for a large test, if the program did not finish the baseline
# A linear search takes about as long on a speed test as on the baseline, and a quadratic one far
# longer. The extra seconds cover the cache misses of a fast program on long cases.
SPEED_FACTOR = 3
EXTRA_SECONDS = 2
HANG_FACTOR = 10


class Origin(enum.Enum):
    OPTION = enum.auto()  # --time-limit
    DEFAULT = enum.auto()
    SPEED_RULE = enum.auto()


class Limit(NamedTuple):
    seconds: float
    origin: Origin
    reason: str = ""  # a sentence that tells the user where the limit came from


def time_limit(test: Test, options: Options, baseline_seconds: float | None = None) -> Limit:
    """`baseline_seconds` is the program's time on the baseline, or None if there is none."""
    if options.time_limit:
        return Limit(options.time_limit, Origin.OPTION, "you set this limit with --time-limit")

    # A test that is run by its name has the limit that it has in a grade. So does a generated test,
    # since the default would fail a right program that merely reads slowly.
    is_generated = test.our_name.startswith("hard/")
    if not (options.is_graded or is_generated or (test.is_named and options.is_main_problem)):
        seconds = runner.Limits.cpu_seconds
        if options.source:
            seconds = languages.of(options.source).seconds
        return Limit(seconds, Origin.DEFAULT,
                     "this is the default limit, which --time-limit changes")

    if test.kind is Kind.SMALL:
        return Limit(SMALL_SECONDS, Origin.SPEED_RULE, "every small test has this limit")
    if test.kind is Kind.BASELINE:
        return Limit(BASELINE_SECONDS, Origin.SPEED_RULE, "the baseline always has this limit")
    if baseline_seconds is None:
        return Limit(NO_BASELINE_SECONDS, Origin.SPEED_RULE,
                     "the program did not finish hard/baseline, so every large test has this limit")

    measured = round(baseline_seconds, 2)
    seconds = SPEED_FACTOR * measured + EXTRA_SECONDS
    formula = f"{SPEED_FACTOR} * {measured:.2f} s + {EXTRA_SECONDS} s"
    if test.kind is Kind.LARGE:
        seconds *= HANG_FACTOR
        formula = f"{HANG_FACTOR} * ({formula})"
    return Limit(round(seconds, 2), Origin.SPEED_RULE,
                 f"the limit is {formula}, because the program took {measured:.2f} s on "
                 "hard/baseline")
