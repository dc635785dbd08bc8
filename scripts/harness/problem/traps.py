"""Seeded cases, each aimed at one kind of mistake. A shape takes (rng, n, k) with 0 < k <= n."""

import itertools
from collections.abc import Iterator
from random import Random

from .cases import MAX_VALUE, Case
from .generators import BASE, MODULUS, VALUES, Shape

# The values that people like to use as a base or a separator. 35 and 36 are '#' and '$'.
_FAVOURITES = (0, 1, 2, 10, 26, 31, 35, 36, 37, 100, 101, 128, 131, 255, 256, 257, 997, 999, 1000)
_LARGE_BASES = (10_007, 13_331, 100_003, 1_000_003)
_CONTEST_PRIMES = (10**9 + 7, 10**9 + 9, 998_244_353)
# A near miss changes the hash by a power of c times (c - 1)(c^_APART + 1). With this prime, that is
# 0 for no base c that anyone would pick.
_APART = 101


def _every_value(rng: Random) -> Iterator[int]:
    """Cycles through all the values, starting with the favourites."""
    return itertools.cycle(rng.sample(_FAVOURITES, len(_FAVOURITES))
                           + rng.sample(VALUES, len(VALUES)))


def _filled(n: int, pattern: list[int], pieces: Iterator[list[int]]) -> Case:
    return Case(list(itertools.islice(itertools.chain.from_iterable(pieces), n)), pattern)


def separators(rng: Random, n: int, k: int) -> Case:
    """Copies of the pattern, with each value in turn between them."""
    pattern = rng.choices(VALUES, k=k)
    return _filled(n, pattern, ([*pattern, value] for value in _every_value(rng)))


def run_together(rng: Random, n: int, k: int) -> Case:
    """Values whose digits are the beginnings and ends of each other's."""
    letters = rng.sample((0, 1, 10, 11, 100, 101, 110, 111, 1000), 3)
    return Case(rng.choices(letters, k=n), rng.choices(letters, k=k))


def prefixes(rng: Random, n: int, k: int) -> Case:
    """A pattern of its own prefixes, and a text of them too: borders within borders."""
    pattern = [rng.randrange(2)]
    while len(pattern) < k:
        pattern += pattern[:rng.randint(0, len(pattern))] or [rng.randrange(2)]
    del pattern[k:]
    return _filled(n, pattern, (pattern[:rng.randint(1, 2 * k)] for _ in range(n)))


def look_alikes(rng: Random, n: int, k: int) -> Case:
    """Copies of the pattern with one bit flipped, two values swapped, or two values changed so
    that the exercise's hash stays."""
    pattern = rng.choices(VALUES, k=k)

    def copy() -> list[int]:
        values = list(pattern)
        i, j = sorted(rng.choices(range(k), k=2))
        change = rng.choice(("none", "bit", "swap", "twin", "twin"))
        if change == "bit":
            values[i] = min(values[i] ^ 1 << rng.randrange(10), MAX_VALUE)
        elif change == "swap":
            values[i], values[j] = values[j], values[i]
        elif change == "twin":
            weight = pow(BASE, j - i, MODULUS)
            for first in rng.sample(VALUES, 100):
                if (second := (values[j] + (values[i] - first) * weight) % MODULUS) <= MAX_VALUE:
                    values[i], values[j] = first, second
                    break
        return values

    return _filled(n, pattern, (copy() for _ in range(n)))


def small_bases(rng: Random, n: int, k: int, direction: int = 0) -> Case:
    """Where the pattern has the values 1 0, its copies in the text have 0 c, for each c in turn.
    In base c the two have the same hash, whatever the modulus. A `direction` of -1 is for a hash
    that gives the last value the highest weight."""
    direction = direction or rng.choice((1, -1))
    before, after = rng.choices(VALUES, k=max(k - 1, 0) // 2), rng.choices(VALUES, k=k // 2)[1:]
    pattern = (before + [1, 0][::direction] + after)[:k]
    return _filled(n, pattern, (before + [0, base][::direction] + after
                                for base in _every_value(rng)))


def round_moduli(rng: Random) -> Case:
    """For each of the usual hashes with a base above 1000, a window that has the pattern's hash,
    read either way. The bases up to 1100 go with the four primes nearest to each round number from
    10^6 to 2^64, and the larger ones with the three primes that contests use most."""
    rounds = [digit * 10**power for digit in range(1, 10) for power in range(6, 9)]
    rounds += [2 * 10**9, 998_244_352, *(10**power for power in (9, 12, 15, 18)),
               *(1 << power for power in (*range(20, 33), 61, 63, 64))]
    moduli = [prime for number in rounds for step in (1, -1) for prime in itertools.islice(
        (m for m in itertools.count(number, step) if pow(2, m - 1, m) == 1), 2)]
    hashes = [*itertools.product(range(1001, 1101), moduli),
              *itertools.product(_LARGE_BASES, _CONTEST_PRIMES)]
    pattern = [MAX_VALUE // 2] * 7
    text: list[int] = []
    for base, modulus in hashes:
        window = _colliding(rng, pattern, base, modulus)
        text += window + window[::-1]
    return Case(text, pattern)


def _colliding(rng: Random, pattern: list[int], base: int, modulus: int) -> list[int]:
    """Another window with the pattern's hash. It reads a random window as a number in that base,
    and rounds it up to the pattern's remainder, until all digits of the result are legal values."""
    weights = [base**place for place in range(len(pattern))]
    target = sum(value * weight for value, weight in zip(pattern, weights))
    while True:
        number = sum(rng.choice(VALUES) * weight for weight in weights)
        number += (target - number) % modulus
        window = [number // weight % base for weight in weights]
        if number < base**len(pattern) and max(window) <= MAX_VALUE and window != pattern:
            return window


def balanced(rng: Random, n: int, k: int, depth: float = -1) -> Case:
    """The text is one value throughout. So is the pattern, except that two pairs of neighbours are
    changed by +1 and -1, at the fraction `depth` of its length. Every window then has the pattern's
    sum and xor, but none has its polynomial hash."""
    fill = rng.randint(1, 8)
    pattern = [fill] * k
    at = int(k * (rng.random() if depth < 0 else depth))
    for place in (at, at + _APART):
        if place + 2 <= k:
            pattern[place:place + 2] = fill + 1, fill - 1
    return Case([fill] * n, pattern)


def drifting(rng: Random, n: int, k: int, depth: float = -1) -> Case:
    """Like balanced, but with the change in the text, so that each window has it in a new place."""
    plain, changed = balanced(rng, n, n, depth)
    return Case(changed, plain[:k])


def anagrams(rng: Random, n: int, k: int, depth: float = -1) -> Case:
    """Two values alternate, except that the pattern has one pair swapped, at the fraction `depth`
    of its length. If k is even, every window has the pattern's values in another order."""
    low = rng.randrange(9)
    text = ([low, low + 1] * n)[:n]
    pattern = text[:k]
    at = int(k * (rng.random() if depth < 0 else depth))
    pattern[at:at + 2] = reversed(pattern[at:at + 2])
    return Case(text, pattern)


def long_prefixes(rng: Random, n: int, k: int) -> Case:
    """The text is one digit k times, and then two values at random. The pattern is that digit,
    except for its last value. So the window at i agrees with it for about k - i values, and none
    matches.

    All the values are equal modulo 13, which is 2 xor 15. With that modulus every window has the
    pattern's hash, and with any other prime the windows' hashes are spread evenly.
    """
    fill = rng.randint(1, 8)
    return Case([fill] * k + rng.choices((fill, fill + 13), k=n - k),
                [fill] * (k - 1) + [fill + 13 * 75])


def sequel(rng: Random, case: Case) -> Case:
    """A part of the case before, so that whatever is left over from that one seems to fit."""
    text, pattern = case
    n, k = rng.randint(len(pattern), len(text)), rng.randint(1, len(pattern))
    return rng.choice((Case(text[:n], pattern), Case(text[-n:], pattern), Case(text, pattern[:k]),
                       Case(text, pattern[::-1])))


SHAPES: tuple[Shape, ...] = (
    separators, run_together, prefixes, look_alikes, small_bases, balanced, drifting, anagrams)
