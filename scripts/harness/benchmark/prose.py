"""Generates the text that the benchmarks of find_text and find_all search."""

from random import Random

# A frequent pattern, a rarer one, and one that never occurs, since the text has no capitals.
PATTERNS = (b"the", b"pattern", b"Zebra crossing")

# Each letter is repeated roughly in proportion to its frequency in English.
_LETTERS = (b"eeeeeeeeeeeetttttttttaaaaaaaaooooooooiiiiiiinnnnnnnsssssshhhhhhrrrrrr"
            b"ddddllllcccuuummwwffggyyppbvkjxqz")
_MADE_UP_WORDS = 5000
_RANK_OF_PATTERN = 30


def made_up_text(seed: int, size: int) -> bytes:
    """One line of `size` bytes, in lowercase words, that depends only on the arguments.

    As in real prose, the word of rank r is 1 / r times as frequent as the first, which is "the".
    """
    rng = Random(seed)
    words = [bytes(rng.choices(_LETTERS, k=rng.randint(3, 8))) for _ in range(_MADE_UP_WORDS)]
    words[0] = b"the"
    words[_RANK_OF_PATTERN - 1] = b"pattern"
    weights = [1 / rank for rank in range(1, len(words) + 1)]
    enough_words = size // 4 + 1  # A word and its space take at least four bytes.
    return b" ".join(rng.choices(words, weights, k=enough_words))[:size]
