"""Seeded cases, named for their shape. Each takes (rng, n, k) with 0 < k <= n."""

from collections.abc import Callable, Sequence
from random import Random

from .cases import MAX_VALUE, Case

BASE = 1021
MODULUS = 1 << 15
VALUES = range(MAX_VALUE + 1)

Shape = Callable[[Random, int, int], Case]


def window_hash(values: Sequence[int]) -> int:
    total = 0
    for value in values:
        total = (total * BASE + value) % MODULUS
    return total


def twin(rng: Random, values: list[int], at: int) -> list[int]:
    """A list with the same hash as `values`, which differs from it only within [at, at + 3)."""
    piece = values[at:at + 3]
    if len(piece) < 2:
        return values  # A single value is its own hash.
    for _ in range(10_000):
        head = rng.choices(VALUES, k=len(piece) - 1)
        last = (window_hash(piece) - window_hash(head) * BASE) % MODULUS
        if last <= MAX_VALUE and head + [last] != piece:
            return values[:at] + head + [last] + values[at + 3:]
    return values


def _planted(rng: Random, text: list[int], k: int) -> Case:
    start = rng.randint(0, len(text) - k)
    return Case(text, text[start:start + k])


def _repeated(unit: list[int], n: int) -> list[int]:
    return (unit * (n // len(unit) + 1))[:n]


def uniform(rng: Random, n: int, k: int) -> Case:
    return _planted(rng, rng.choices(VALUES, k=n), k)


def mixed(rng: Random, n: int, k: int) -> Case:
    """One to four digits equally often, so that a CPU cannot predict a number's length."""
    alphabet = [rng.randrange(10), rng.randrange(10, 100), rng.randrange(100, 1000), 1000]
    return _planted(rng, rng.choices(alphabet, k=n), k)


def binary(rng: Random, n: int, k: int) -> Case:
    return _planted(rng, rng.choices((0, 1), k=n), k)


def unrelated(rng: Random, n: int, k: int) -> Case:
    """Three values, and a pattern that need not occur."""
    return Case(rng.choices(range(3), k=n), rng.choices(range(3), k=k))


def periodic(rng: Random, n: int, k: int, period: int = 0) -> Case:
    text = _repeated(rng.choices(VALUES, k=period or rng.randint(2, 7)), n)
    return Case(text, text[:k])


def all_equal(rng: Random, n: int, k: int) -> Case:
    return periodic(rng, n, k, period=1)


def nearly_periodic(rng: Random, n: int, k: int) -> Case:
    """Periodic but for a wrong value every five windows or so."""
    case = periodic(rng, n, k)
    for _ in range(1 + n // (5 * k)):
        case.text[rng.randrange(n)] = rng.choice(VALUES)
    return case


def broken_runs(rng: Random, n: int, k: int) -> Case:
    """Runs of one value that end at random, on average at twice the pattern's length."""
    fill, other = rng.sample(VALUES, 2)
    return Case(rng.choices((fill, other), (2 * k, 1), k=n), [fill] * k)


def fibonacci(rng: Random, n: int, k: int) -> Case:
    first, second = rng.sample(VALUES, 2)
    shorter, word = [first], [first, second]
    while len(word) < n:
        shorter, word = word, word + shorter
    return Case(word[:n], word[:k])


def thue_morse(rng: Random, n: int, k: int) -> Case:
    """Its blocks collide with their complements under every odd base, modulo a power of two."""
    letters = rng.sample(VALUES, 2)
    text = [letters[bin(index).count("1") % 2] for index in range(n)]
    return Case(text, text[:k])


def collisions(rng: Random, n: int, k: int, depth: float = -1) -> Case:
    """Every window has the pattern's hash, but differs at the fraction `depth` of its length."""
    text, pattern = all_equal(rng, n, k)
    at = int(max(k - 3, 0) * (rng.random() if depth < 0 else depth))
    return Case(text, twin(rng, pattern, at))


def dense(rng: Random, unit: list[int], n: int, k: int, is_false: bool) -> Case:
    """A repeated unit with a candidate in every period. A false one differs near its end."""
    text = _repeated(unit, n)
    return Case(text, twin(rng, text[:k], max(k - 4, 0)) if is_false else text[:k])


def decoys(rng: Random, n: int, k: int) -> Case:
    """Copies of the pattern and of another list with its hash, at uneven distances."""
    pattern = rng.choices(VALUES, k=k)
    pieces = (pattern, twin(rng, pattern, rng.randrange(max(k - 2, 1))))
    text: list[int] = []
    while len(text) < n:
        text += rng.choice(pieces) + rng.choices(VALUES, k=rng.randrange(3))
    return Case(text[:n], pattern)


SHAPES: tuple[Shape, ...] = (
    uniform, mixed, binary, unrelated, periodic, all_equal, nearly_periodic, broken_runs,
    fibonacci, thue_morse, collisions, decoys,
)
