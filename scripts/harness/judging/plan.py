"""Turns judge.py's options into the list of tests to run, in order."""

import difflib
import os
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from .. import catalogue
from ..cli import UsageError
from ..problem import suites
from ..problem.suites import Kind
from . import limits, pairs
from .descriptions import Test, generated_test, saved_test
from .limits import Origin
from .options import Options


def choose(options: Options, scratch: Path) -> list[Test]:
    """Raises UsageError if the options name no tests. A zip is unpacked within `scratch`."""
    if options.is_graded and not options.is_main_problem:
        flag = "--hard" if options.hard else "--exercise"
        raise UsageError(f"{flag} has tests for {catalogue.SOLVER} only")

    named: list[Test] = []
    finder = pairs.Finder(scratch, options.problem)
    # A grade has our small tests even if some tests are named. Only files replace them.
    if not options.paths or (options.is_graded and not any(map(pairs.existing, options.paths))):
        finder.add(catalogue.testdata(options.problem))
    for path in dict.fromkeys(options.paths):
        if found := pairs.existing(path):
            finder.add(found)
        else:
            named.append(_named_test(str(path), options))
    saved = [saved_test(pair, finder.shown(pair)) for pair in finder.pairs()]

    if not options.is_graded:
        return _with_baseline_first([*saved, *named], options)
    generated = [generated_test(name) for name in suites.generated_names(options.hard)]
    included = {test.name for test in (*saved, *generated)}
    named = [test for test in named if test.name not in included]
    return in_order_of_grade([*saved, *named, *generated])


def in_order_of_grade(tests: Sequence[Test]) -> list[Test]:
    """Small tests, the baseline, speed tests, other large tests, and those beyond the exercise."""
    return sorted(tests, key=lambda test: (bool(test.beyond), test.kind))


def _with_baseline_first(tests: list[Test], options: Options) -> list[Test]:
    """If a test's limit depends on the baseline, that runs first even if nobody asked for it."""
    large = [test for test in tests if test.kind in (Kind.SPEED, Kind.LARGE)]
    if not any(limits.time_limit(test, options).origin is Origin.SPEED_RULE for test in large):
        return tests
    baselines = [test for test in tests if test.kind is Kind.BASELINE]
    others = [test for test in tests if test.kind is not Kind.BASELINE]
    return (baselines or [replace(generated_test("baseline"), is_reported=False)]) + others


def _named_test(name: str, options: Options) -> Test:
    """The test that the judge prints under that name."""
    known = {pair.name: saved_test(pair, pair)
             for pair in pairs.find([catalogue.testdata(options.problem)])}
    if options.is_main_problem:
        known.update((f"hard/{each}", generated_test(each)) for each in suites.GENERATED)
    if name not in known:
        message = f"{name} does not exist"
        if similar := difflib.get_close_matches(os.path.basename(name), known, cutoff=0.7):
            message += f"; did you mean the test {similar[0]}?"
        raise UsageError(message)
    return replace(known[name], is_named=True)
