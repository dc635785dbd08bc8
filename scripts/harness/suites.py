"""Which generated cases the judge, the stress tester and the benchmark run."""

from __future__ import annotations

from collections.abc import Callable
from random import Random

from . import generators as shapes
from .cases import MAX_LENGTH, Case

Suite = Callable[[Random], list[Case]]


def _full_size(shape: shapes.Shape, *pattern_lengths: int) -> Suite:
    return lambda rng: [shape(rng, MAX_LENGTH, k) for k in pattern_lengths]


def _periodic(rng: Random) -> list[Case]:
    sizes = ((1, 1), (250_000, 1), (100_000, 2), (1000, 7), (200_000, 1000))
    return [shapes.periodic(rng, MAX_LENGTH, k, period) for k, period in sizes]


def _collisions(rng: Random) -> list[Case]:
    sizes = ((1000, 0.99), (100_000, 0.99), (250_000, 0.99), (250_000, 0.5), (50_000, 0.3))
    return [shapes.collisions(rng, MAX_LENGTH, k, depth) for k, depth in sizes]


def _tiny(rng: Random) -> list[Case]:
    lengths = (rng.randint(1, 30) for _ in range(100_000))
    return [shapes.unrelated(rng, n, rng.randint(1, min(n, 4))) for n in lengths]


def _short_dense(rng: Random) -> list[Case]:
    sizes = (([0], 4), ([0], 16), ([0, 1], 12), ([0, 1, 0, 0, 1], 17), ([0, 1, 0, 0, 1], 19))
    return [shapes.dense(rng, unit, MAX_LENGTH, k, is_false=True) for unit, k in sizes]


def _singles(rng: Random) -> list[Case]:
    return [Case(rng.choices((0, 1), k=rng.randint(1, 2)), [0]) for _ in range(200_000)]


def _mid_sized(rng: Random) -> list[Case]:
    return [shapes.uniform(rng, rng.randint(100, 2000), rng.randint(1, 100)) for _ in range(2500)]


# Each answer stays under 8 MiB. Four cases with k = n / 2 cost a quadratic solution 2.5e11 steps.
HARD: dict[str, Suite] = {
    "random": _full_size(shapes.uniform, 3, 250_000),
    "all-equal": _full_size(shapes.all_equal, *[250_000] * 4),
    "periodic": _full_size(shapes.periodic, 1000, 250_000),
    "fibonacci": _full_size(shapes.fibonacci, 13, 100_000),
    "thue-morse": _full_size(shapes.thue_morse, 64, 4096),
    "collisions": _collisions,
    "tiny": _tiny,
}

# Where the tests that defeat the exercise's own method are left out, this still demands a hash.
EXERCISE_ONLY: dict[str, Suite] = {"near-misses": _full_size(shapes.near_misses, *[250_000] * 3)}

_SPREAD = (3, 20, 1000, 50_000, 250_000)

WORKLOADS: dict[str, Suite] = {
    "uniform": _full_size(shapes.uniform, *_SPREAD),
    "mixed": _full_size(shapes.mixed, *_SPREAD),
    "binary": _full_size(shapes.binary, *_SPREAD),
    "periodic": _periodic,
    "collisions": _collisions,
    "tiny": _tiny,
    "short-dense": _short_dense,
    "singles": _singles,
    "one-case": _full_size(shapes.uniform, 1000),
    "nearly-periodic": _full_size(shapes.nearly_periodic, 5, 20, 100, 1000, 50_000),
    "broken-runs": _full_size(shapes.broken_runs, 3, 20, 100, 1000, 50_000),
    "fibonacci": _full_size(shapes.fibonacci, *_SPREAD),
    "mid-sized": _mid_sized,
}


def stress_round(seed: int) -> list[Case]:
    """A few cases of any shape. Most rounds are small, since those shrink fastest."""
    rng = Random(seed)
    (longest,) = rng.choices((8, 30, 200, 3000), (4, 8, 3, 1))
    cases = []
    for _ in range(rng.randint(1, 12)):
        n = rng.randint(1, longest)
        k = rng.randint(1, rng.choice((n, min(n, 4), min(n, 20))))
        cases.append(rng.choice(shapes.SHAPES)(rng, n, k))
    return cases
