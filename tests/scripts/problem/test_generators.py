"""The oracle, the generators and the committed test data."""

import itertools
import operator
import unittest
from functools import reduce
from random import Random

from support import BUILD, ROOT, SAMPLE

from harness.judging import generated
from harness.problem import cases, generators, oracle, suites, traps
from harness.problem.cases import Case


def windows(case):
    k = len(case.pattern)
    return [case.text[at:at + k] for at in range(len(case.text) - k + 1)]


def hash_of(values, base, modulus):
    return reduce(lambda total, value: (total * base + value) % modulus, values)


def false_candidates(case):
    target = generators.window_hash(case.pattern)
    return sum(generators.window_hash(window) == target and window != case.pattern
               for window in windows(case))


class Generators(unittest.TestCase):
    def test_the_oracle_follows_the_definition_on_all_short_inputs(self):
        words = [list(word) for n in range(8) for word in itertools.product((0, 1), repeat=n)]
        for case in itertools.starmap(Case, itertools.product(words, words[1:])):
            self.assertEqual(oracle.matches(case),
                             [at for at, each in enumerate(windows(case)) if each == case.pattern])

    def test_every_shape_is_legal_and_repeatable(self):
        sizes = [(1, 1), (2, 2), (3, 2), (9, 3), (50, 50), (200, 17)]
        for shape, (n, k) in itertools.product(generators.SHAPES + traps.SHAPES, sizes):
            case = shape(Random(n), n, k)
            self.assertEqual((len(case.text), len(case.pattern)), (n, k))
            self.assertLessEqual({*case.text, *case.pattern}, set(range(1001)))
            self.assertEqual(cases.parse(cases.render([case])), [shape(Random(n), n, k)])

    def test_every_window_of_collisions_is_a_false_candidate(self):
        for seed in range(50):
            self.assertEqual(false_candidates(generators.collisions(Random(seed), 40, 11)), 30)

    def test_the_costly_shapes_fool_a_hash_without_order_but_no_sound_one(self):
        for seed in range(5):
            balanced, drifting, anagrams = (shape(Random(seed), 340, 336, 0.5) for shape in (
                traps.balanced, traps.drifting, traps.anagrams))
            for case in (balanced, drifting):
                for window in windows(case):
                    for fold in (operator.add, operator.xor):
                        self.assertEqual(reduce(fold, window), reduce(fold, case.pattern))
            for window in windows(anagrams):
                self.assertCountEqual(window, anagrams.pattern)
            # c^2 = -1 in the second and the third.
            for hash_ in ((1021, 1 << 15), (256, 65537), (10, 101), (257, 1 << 15), (31, 1 << 32)):
                for text, pattern in (balanced, drifting, anagrams):
                    self.assertNotEqual(hash_of(text[:336], *hash_), hash_of(pattern, *hash_))

    def test_each_usual_hash_has_a_false_candidate_either_way(self):
        large = itertools.product((10007, 13331, 100003, 1000003),
                                  (10**9 + 7, 10**9 + 9, 998_244_353))
        for case, hashes in (
            (traps.small_bases(Random(1), 5500, 5, 1), [(2, 1 << 64), (777, 10**9), (1000, 97**9)]),
            (traps.round_moduli(Random(1)), [
                (1001, 10**9 + 9), (1021, 998_244_353), (1100, 2**31 - 1), (1009, 999_983),
                (1024, 10**6 + 33), (1021, 2**61 - 1), (1001, 2**64 - 59), (1013, 10**18 + 9),
                *large]),
        ):
            k = len(case.pattern)
            others = [case.text[at:at + k] for at in range(0, len(case.text), k)]
            for hash_ in hashes:
                self.assertIn(hash_of(case.pattern, *hash_),
                              (hash_of(each, *hash_) for each in others if each != case.pattern))
        self.assertEqual(others[::2], [each[::-1] for each in others[1::2]])
        self.assertNotIn(case.pattern, others)
        self.assertLessEqual(max(case.text), 1000)

    def test_generated_files_stay_under_8_mib(self):
        for pair in generated.cached(suites.GENERATED, BUILD):
            self.assertLess(max(pair.input.stat().st_size, pair.answer.stat().st_size), 8 << 20)


class SavedData(unittest.TestCase):
    def test_expected_files_are_the_oracles(self):
        for source in SAMPLE.parent.glob("*.in"):
            self.assertEqual(source.with_suffix(".out").read_bytes(),
                             oracle.answer(cases.parse(source.read_bytes())))

    def test_each_collision_case_holds_a_true_collision(self):
        for case in cases.parse(SAMPLE.with_name("hash-collision.in").read_bytes()):
            self.assertGreater(false_candidates(case), 0)

    def test_folders_hold_only_pairs(self):
        files = set((ROOT / "testdata").glob("*/*"))
        pairs = {path.with_suffix(suffix) for path in files for suffix in (".in", ".out")}
        self.assertEqual(files, pairs)
