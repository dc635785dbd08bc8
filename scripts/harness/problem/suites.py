"""Which generated cases the judge and the stress tester run."""

import enum
import functools
from collections.abc import Callable
from dataclasses import dataclass
from random import Random

from . import generators as shapes
from . import hints, traps
from .cases import MAX_CASES, MAX_LENGTH, MAX_VALUE, Case

Suite = Callable[[Random], list[Case]]


def _sized(shape: shapes.Shape, *sizes: tuple[int, int]) -> Suite:
    return lambda rng: [shape(rng, n, k) for n, k in sizes]


def full_size(shape: shapes.Shape, *pattern_lengths: int) -> Suite:
    return _sized(shape, *((MAX_LENGTH, k) for k in pattern_lengths))


def tiny(rng: Random) -> list[Case]:
    lengths = (rng.randint(1, 30) for _ in range(100_000))
    return [shapes.unrelated(rng, n, rng.randint(1, min(n, 4))) for n in lengths]


_SMALL_PARTS = 6


@functools.cache
def _all_small_cases() -> list[Case]:
    rng = Random("hard/small")
    cases = [case for seed in range(400) for case in stress_round(seed)]
    cases += [traps.prefixes(rng, 60, rng.randint(4, 16)) for _ in range(2000)]
    cases.append(traps.separators(rng, 5000, 3))
    return cases


def _small(part: int) -> Suite:
    """The short cases are too many for one input, so they are split into parts, counted from 1."""
    return lambda _rng: _all_small_cases()[(part - 1) * MAX_CASES:part * MAX_CASES]


def _baseline(rng: Random) -> list[Case]:
    """As much of A and of B as hard/near-misses has, but almost no work for a naive search: each
    case has either few windows or a short B.

    The cases are few, so that a fixed cost for each adds little. They print half as many indices
    as many-matches does: a cost for each index then stays within the speed rule's factor of three,
    and a cost that is quadratic in the whole output does not.
    """
    few_windows = [traps.balanced(rng, 12_000, 11_998) for _ in range(125)]
    # These are so long that a map of their windows misses the cache, as it does on a speed test.
    short_pattern = [Case(rng.choices(range(10), k=75_000), rng.choices(range(10), k=20))
                     for _ in range(10)]
    all_matching = [Case([7] * 10_000, [7, 7])] * 25
    return few_windows + short_pattern + all_matching


def _known_hashes(rng: Random) -> list[Case]:
    return [*(traps.small_bases(rng, 1100 * k, k, direction)
              for k in (2, 100) for direction in (1, -1)), traps.round_moduli(rng)]


def _longest_patterns(rng: Random) -> list[Case]:
    text = rng.choices(range(10), k=MAX_LENGTH)
    return [Case(text, text), Case(text, [*text[:-1], MAX_VALUE]),
            shapes.dense(rng, [1, 2, 1], MAX_LENGTH, MAX_LENGTH - 6, is_false=False)]


def _largest_values(rng: Random) -> list[Case]:
    text = rng.choices((MAX_VALUE - 1, MAX_VALUE), k=MAX_LENGTH)
    return [Case(text, text[-1000:]), Case([MAX_VALUE] * MAX_LENGTH, [MAX_VALUE] * MAX_LENGTH)]


def _ending_in_1000(case: Case) -> Case:
    """This keeps a program from storing and comparing A as a string of bytes."""
    return Case([*case.text, MAX_VALUE], case.pattern)


def _costly(shape: Callable[[Random, int, int, float], Case], *depths: float,
            k: int = 300_000) -> Suite:
    """One full-size case for each depth. The values have one digit, so that five cases fit 8 MiB.
    """
    return lambda rng: [_ending_in_1000(shape(rng, MAX_LENGTH - 1, k, depth)) for depth in depths]


def _long_prefixes(rng: Random) -> list[Case]:
    """The first case costs even a right solution about 4e10 / m comparisons, so there is only one
    such case. The second has candidates only modulo 13 or 26, which is what 2^15 and 10^9+7 mean.
    Without it, a fast memcmp would pass with those moduli."""
    n, k = MAX_LENGTH - 1, 300_000
    last_value_differs_by_26 = Case([7] * n, [7] * (k - 1) + [7 + 26])
    return [_ending_in_1000(traps.long_prefixes(rng, n, k)),
            _ending_in_1000(last_value_differs_by_26)]


def _sevens(rng: Random, n: int, k: int, depth: float) -> Case:
    """A is all sevens, and B has the hash of every window. B differs from the windows at the
    fraction `depth` of its length, or nowhere if `depth` is 1."""
    return Case([7] * n, shapes.twin(rng, [7] * k, int(k * depth)))


# Why the exercise does not ask for a test. Each follows the words "this test".
_MATCHES = "asks for more than the exercise's O(n + kp) for p matches"
_ATTACK = "attacks the exercise's own hash"
_CASES = f"has more than the exercise's {MAX_CASES:,} cases"


class Kind(enum.IntEnum):
    """Decides which limit the speed rule gives a test. A grade runs the tests in this order."""

    SMALL = enum.auto()
    BASELINE = enum.auto()
    SPEED = enum.auto()  # made to show that a search is slow
    LARGE = enum.auto()  # made to show that an answer is wrong


@dataclass(frozen=True)
class GeneratedTest:
    """A generated test. The judge calls it hard/NAME."""

    make: Suite
    aim: str  # what it looks for; shown to someone who fails it
    beyond: str = ""  # why the exercise does not ask for it; empty if it does
    kind: Kind = Kind.LARGE
    hint: str = hints.LONG_CASES


_LATE = (0.997, 0.996, 0.998, 0.995, 0.997)
_SMALL_AIM = "short cases of every shape, one after another"

# This is the order of an exported package. An online judge reports the first failure, so the tests
# for wrong answers come before those for speed. Our own judge sorts the tests by their kind.
#
# Each file stays under 8 MiB. In the exercise's tests with long cases, comparing every window that
# has B's hash takes at most 4 steps for each value, so that the exercise's own method is quick.
GENERATED: dict[str, GeneratedTest] = {
    "small": GeneratedTest(_small(1), _SMALL_AIM, hint=hints.SHORT_CASES),
    **{f"small-{part}": GeneratedTest(_small(part), _SMALL_AIM, hint=hints.SHORT_CASES)
       for part in range(2, _SMALL_PARTS + 1)},
    "look-alikes": GeneratedTest(
        _sized(traps.look_alikes, (20_000, 10), (100_000, 100), (200_000, 2000),
               (MAX_LENGTH, 24_999)),
        "windows that differ from B in one or two places, so that every value must be compared"),
    "known-hashes": GeneratedTest(
        _known_hashes,
        "windows that have B's hash in the usual bases and moduli, so that no hash can be trusted"),
    **{f"chance-{number}": GeneratedTest(
        full_size(shapes.binary, 33, 40, 50, 65, 100),
        "2,500,000 different windows, of which one may have B's hash by chance")
       for number in range(1, 7)},
    "longest-patterns": GeneratedTest(
        _longest_patterns, "k = n = 500,000, which every table must hold"),
    "largest-values": GeneratedTest(_largest_values, "the longest lines and the largest sums"),
    "random": GeneratedTest(
        full_size(shapes.uniform, 3, 250_000),
        "full-size random values, with a short and a very long B"),
    "fibonacci": GeneratedTest(
        _sized(shapes.fibonacci, (MAX_LENGTH, 13), (170_000, 100_000)),
        "a Fibonacci word, whose matches overlap without a period"),
    "thue-morse": GeneratedTest(
        _sized(shapes.thue_morse, (MAX_LENGTH, 65), (4096, 2048)),
        "a Thue-Morse word, which defeats any hash modulo a power of two"),

    "baseline": GeneratedTest(
        _baseline,
        "160 cases with n from 10,000 to 75,000, in which B is short or nearly as long as A",
        kind=Kind.BASELINE, hint=hints.BASELINE),
    "near-misses": GeneratedTest(
        _costly(traps.balanced, *_LATE),
        "full-size cases, whose windows have B's sum and differ from B only near their end",
        kind=Kind.SPEED, hint=hints.near_misses("near its end")),
    # The next two need fewer cases, since the searches that they catch cannot use a fast memcmp.
    "near-misses-early": GeneratedTest(
        _costly(traps.balanced, 0.003, 0.004),
        "windows that differ from B only near their start",
        kind=Kind.SPEED, hint=hints.near_misses("near its start")),
    "near-misses-inside": GeneratedTest(
        _costly(traps.drifting, 0.41, 0.43, 0.45),
        "windows that differ from B only far from both ends, and each in a new place",
        kind=Kind.SPEED, hint=hints.near_misses("far from both ends")),
    "anagrams": GeneratedTest(
        _costly(traps.anagrams, *_LATE),
        "windows that have B's values in another order, and differ from B near their end",
        kind=Kind.SPEED, hint=hints.ANAGRAMS),
    "anagrams-inside": GeneratedTest(
        _costly(traps.anagrams, 0.01, 0.02, 0.34, 0.49, 0.51),
        "windows that have B's values in another order, and differ from B far from their end",
        kind=Kind.SPEED, hint=hints.ANAGRAMS),
    "long-prefixes": GeneratedTest(
        _long_prefixes,
        "windows that agree with B for a long stretch, so that a false candidate is costly",
        kind=Kind.SPEED, hint=hints.SMALL_RANGE),
    "many-matches": GeneratedTest(
        full_size(shapes.all_equal, 2),
        "a short B that matches everywhere, so that there are very many indices to print",
        kind=Kind.SPEED, hint=hints.MANY_MATCHES),

    # With more matches than this, System.out.print would use over half of a package's time limit.
    "all-equal": GeneratedTest(
        _costly(_sevens, 1, 1, 1, 1, k=335_000),
        "one value throughout, so that every window matches a very long B",
        beyond=_MATCHES, kind=Kind.SPEED, hint=hints.OVERLAPS),
    "periodic": GeneratedTest(
        full_size(shapes.periodic, 1000, 250_000),
        "a short period, so that long matches overlap",
        beyond=_MATCHES, kind=Kind.SPEED, hint=hints.OVERLAPS),
    "collisions": GeneratedTest(
        _costly(_sevens, *_LATE),
        "windows that all have B's hash, and differ from B only near their end",
        beyond=_ATTACK, kind=Kind.SPEED, hint=hints.OVERLAPS),
    "collisions-inside": GeneratedTest(
        _costly(_sevens, 0.003, 0.49),
        "windows that all have B's hash, and differ from B only far from their end",
        beyond=_ATTACK, kind=Kind.SPEED, hint=hints.OVERLAPS),
    "tiny": GeneratedTest(
        tiny,
        "100,000 very short cases, one after another",
        beyond=_CASES, kind=Kind.SPEED, hint=hints.MANY_CASES),
}


def generated_names(is_hard: bool) -> list[str]:
    """The tests that the exercise's O(n + kp) must pass, and with `is_hard` the others too."""
    return [name for name, test in GENERATED.items() if is_hard or not test.beyond]


def stress_round(seed: int) -> list[Case]:
    """A few cases of any shape. Most rounds are small, since those shrink fastest."""
    rng = Random(seed)
    (longest,) = rng.choices((8, 30, 200, 3000), (4, 8, 3, 1))
    cases = []
    for _ in range(rng.randint(1, 12)):
        n = rng.randint(1, longest)
        k = rng.randint(1, rng.choice((n, min(n, 4), min(n, 20))))
        cases.append(rng.choice(shapes.SHAPES + traps.SHAPES)(rng, n, k))
        if rng.random() < 0.2:
            cases.append(traps.sequel(rng, cases[-1]))
    return cases
