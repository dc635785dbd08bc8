"""The companions' pairs in testdata/ have the right answers, and catch usual mistakes."""

import math
import re
import unittest

from support import ROOT

from harness.judging.compare import same_tokens
from programs.companion_oracles import ORACLES, output, places, saved_inputs

# Each of these is a wrong solution, in the form of an oracle.


def treats_the_pattern_as_a_regular_expression(text, pattern):
    offsets = [str(match.start()) for match in re.finditer(f"(?={pattern})", text)]
    return " ".join([*offsets, "DONE"])


def strips_its_lines(text, pattern):
    return ORACLES["find_text"](text.strip(), pattern.strip())


def hashes_signed_chars(text, pattern):
    """C's % keeps the sign, and only the sliding step makes up for that."""
    def hash_of(letters):
        total = 0
        for letter in letters:
            signed = ord(letter) - 256 if ord(letter) > 127 else ord(letter)
            total = int(math.fmod(total * 256 + signed, 101))
        return total

    found = [at for at in places(text, pattern) if at == 0 or hash_of(pattern) >= 0]
    return " ".join([*map(str, found), "DONE"])


def skips_overlapping_matches(_lengths, pattern, text):
    return text.count(pattern)


def trusts_a_hash_modulo_2_to_the_64(_lengths, pattern, text):
    def prefix_hashes(letters):
        hashes = [0]
        for letter in letters:
            hashes.append((hashes[-1] * 131 + ord(letter)) % 2**64)
        return hashes

    wanted, weight = prefix_hashes(pattern)[-1], 131**len(pattern)
    hashes = prefix_hashes(text)
    return sum((after - before * weight) % 2**64 == wanted
               for before, after in zip(hashes, hashes[len(pattern):]))


def wants_more_than_c_matches(text, pattern, count):
    return ORACLES["text_editor"](text, pattern, int(count) + 1)


def ignores_letter_case(text, pattern, count):
    return ORACLES["text_editor"](text.lower(), pattern.lower(), count)


def counts_equal_substrings_again(text, is_good, most_bad):
    is_bad = [is_good[ord(letter) - ord("a")] == "0" for letter in text]
    return sum(sum(is_bad[start:end]) <= int(most_bad)
               for end in range(len(text) + 1) for start in range(end))


def wants_fewer_than_k_bad_letters(text, is_good, most_bad):
    return ORACLES["good_substrings"](text, is_good, int(most_bad) - 1)


def spells_the_turning_letter_twice(_count, *lines):
    def can_spell(s, t):
        return any(places(s[:end] + s[:end][::-1], t) for end in range(len(s) + 1))

    return "\n".join("YES" if can_spell(s, t) else "NO" for s, t in zip(lines[::2], lines[1::2]))


def counts_common_letters(a, b):
    return sum(min(a.count(letter), b.count(letter)) for letter in set(a))


def finds_the_longest_common_substring(a, b):
    return max(end - start for end in range(len(a) + 1) for start in range(end + 1)
               if a[start:end] in b)


def keeps_cells_of_8_bits(a, b):
    return ORACLES["lcs"](a, b) % 256


def takes_the_larger_end(_count, values):
    coins = [int(value) for value in values.split()]
    taken = []
    while coins:
        taken.append(coins.pop(0) if coins[0] >= coins[-1] else coins.pop())
    return sum(taken[::2])


def keeps_the_total_in_32_bits(count, values):
    return (ORACLES["coin_row"](count, values) + 2**31) % 2**32 - 2**31


# A wrong solution, the pair that is named for its mistake, and a pair that it gets right.
MISTAKES = [
    (treats_the_pattern_as_a_regular_expression, "find_text", "regex-characters", "example"),
    (strips_its_lines, "find_text", "leading-and-trailing-spaces", "example"),
    (hashes_signed_chars, "find_text", "signed-chars", "bytes-not-characters"),
    (hashes_signed_chars, "find_text", "signed-chars-cyrillic", "example"),
    (skips_overlapping_matches, "stream_count", "overlaps-without-a-period", "near-misses"),
    (trusts_a_hash_modulo_2_to_the_64, "stream_count", "hash-modulo-2-to-the-64", "example"),
    (wants_more_than_c_matches, "text_editor", "exactly-enough-matches", "whole-pattern"),
    (ignores_letter_case, "text_editor", "letter-case", "overlaps"),
    (counts_equal_substrings_again, "good_substrings", "repeated-substrings", "one-letter"),
    (wants_fewer_than_k_bad_letters, "good_substrings", "exactly-k-bad-letters",
     "no-good-substring"),
    (spells_the_turning_letter_twice, "reverse_string", "turning-letter-counts-once", "only-left"),
    (counts_common_letters, "lcs", "order-matters", "equal-lines"),
    (finds_the_longest_common_substring, "lcs", "not-a-substring", "equal-lines"),
    (keeps_cells_of_8_bits, "lcs", "beyond-a-byte", "equal-lines"),
    (takes_the_larger_end, "coin_row", "larger-end-loses", "two-coins"),
    (keeps_the_total_in_32_bits, "coin_row", "below-32-bits", "example"),
]


def is_accepted(solution, problem, pair):
    source = ROOT / "testdata" / problem / f"{pair}.in"
    return same_tokens(source.with_suffix(".out").read_bytes(),
                       output(solution, source.read_bytes()))


class CompanionData(unittest.TestCase):
    def test_every_expected_output_is_the_oracles(self):
        for problem, oracle in ORACLES.items():
            for source in saved_inputs(problem):
                self.assertEqual(source.with_suffix(".out").read_bytes(),
                                 output(oracle, source.read_bytes()), source)

    def test_a_wrong_solution_fails_the_pair_that_is_named_for_its_mistake(self):
        for solution, problem, failed_pair, passed_pair in MISTAKES:
            with self.subTest(solution.__name__):
                self.assertFalse(is_accepted(solution, problem, failed_pair))
                self.assertTrue(is_accepted(solution, problem, passed_pair))
