"""Looks for the periodic inputs on which the solver gains least over the rival `contest`.

Each input has a hash candidate in every period, so that verifying candidates costs the most. Its
shape is its period, the pattern's length k, and whether the candidates are false or true matches.
"""

import dataclasses
import itertools
from random import Random

from ..cli import UsageError
from ..problem import generators, oracle
from ..problem.cases import MAX_LENGTH, render
from .tables import print_head, print_row
from .timing import REPEATS, Bench, ratio

_RETIMED = 40  # This many of the slowest shapes are timed again.
_SHOWN = 5
FASTEST = "fastest"


def sweep_table(bench: Bench, seed: int, kernel: str) -> None:
    """Time every shape for one round, and then the slowest ones for all of the rounds."""
    kernel = bench.fastest if kernel == FASTEST else kernel
    if kernel not in bench.commands:
        raise UsageError(f"the {kernel} kernel does not run on this machine")

    def speedup(timer: Bench, period: int, k: int, is_false: bool) -> float:
        # One-digit values and a lone 1 make the input on which contest is fastest.
        case = generators.dense(Random(seed), [0] * (period - 1) + [1], MAX_LENGTH, k, is_false)
        runs = timer.measure([kernel, "contest"], render([case], 5 * REPEATS),
                             oracle.answer([case]) * 5 * REPEATS)
        return ratio(runs["contest"], runs[kernel])

    shapes = itertools.product(range(1, 13), range(2, 65), (False, True))
    once = dataclasses.replace(bench, rounds=1)
    slowest = sorted(shapes, key=lambda shape: speedup(once, *shape))[:_RETIMED]
    print_head(f"The slowest dense shapes on {kernel}:",
               ["period", "k", "candidates", "times faster than contest"])
    retimed = sorted((speedup(bench, *shape), shape) for shape in slowest)
    for times, (period, k, is_false) in retimed[:_SHOWN]:
        print_row([str(period), str(k), "false" if is_false else "true", f"{times:.1f}"])
