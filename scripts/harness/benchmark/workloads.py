"""The generated inputs on which the solver is timed."""

from random import Random

from ..problem import generators as shapes
from ..problem.cases import MAX_LENGTH, Case
from ..problem.suites import Suite, full_size, tiny


def _periodic(rng: Random) -> list[Case]:
    sizes = ((1, 1), (250_000, 1), (100_000, 2), (1000, 7), (200_000, 1000))
    return [shapes.periodic(rng, MAX_LENGTH, k, period) for k, period in sizes]


def _collisions(rng: Random) -> list[Case]:
    sizes = ((1000, 0.99), (100_000, 0.99), (250_000, 0.99), (250_000, 0.5), (50_000, 0.3))
    return [shapes.collisions(rng, MAX_LENGTH, k, depth) for k, depth in sizes]


def _short_dense(rng: Random) -> list[Case]:
    sizes = (([0], 4), ([0], 16), ([0, 1], 12), ([0, 1, 0, 0, 1], 17), ([0, 1, 0, 0, 1], 19))
    return [shapes.dense(rng, unit, MAX_LENGTH, k, is_false=True) for unit, k in sizes]


def _singles(rng: Random) -> list[Case]:
    return [Case(rng.choices((0, 1), k=rng.randint(1, 2)), [0]) for _ in range(200_000)]


def _mid_sized(rng: Random) -> list[Case]:
    return [shapes.uniform(rng, rng.randint(100, 2000), rng.randint(1, 100)) for _ in range(2500)]


_SPREAD = (3, 20, 1000, 50_000, 250_000)

WORKLOADS: dict[str, Suite] = {
    "uniform": full_size(shapes.uniform, *_SPREAD),
    "mixed": full_size(shapes.mixed, *_SPREAD),
    "binary": full_size(shapes.binary, *_SPREAD),
    "periodic": _periodic,
    "collisions": _collisions,
    "tiny": tiny,
    "short-dense": _short_dense,
    "singles": _singles,
    "same-1": lambda _rng: [Case([1], [1])] * 200_000,
    "same-3": lambda _rng: [Case([1, 2, 3], [2])] * 200_000,
    "one-case": full_size(shapes.uniform, 1000),
    "nearly-periodic": full_size(shapes.nearly_periodic, 5, 20, 100, 1000, 50_000),
    "broken-runs": full_size(shapes.broken_runs, 3, 20, 100, 1000, 50_000),
    "fibonacci": full_size(shapes.fibonacci, *_SPREAD),
    "mid-sized": _mid_sized,
}
