"""The speed rule, and what it needs of the generated tests."""

import unittest
from random import Random

from support import BUILD

from harness.judging import descriptions, generated, limits
from harness.judging.options import Options
from harness.problem import cases, generators, grades, suites
from harness.problem.cases import Case
from harness.problem.suites import Kind


def pairs_of(*names):
    return list(generated.cached(names, BUILD))


def limit_in_a_grade(kind, baseline_seconds):
    return limits.time_limit(descriptions.Test("a", kind), Options(exercise=True), baseline_seconds)


class Limits(unittest.TestCase):
    def test_the_table_of_limits(self):
        # The time on the baseline; then the limits of a small test, the baseline, a speed test and
        # any other large test.
        for baseline, seconds in (
            (0, (10, 60, 2, 20)),
            (0.1, (10, 60, 2.3, 23)),
            (0.104, (10, 60, 2.3, 23)),
            (3.5, (10, 60, 12.5, 125)),
            (60, (10, 60, 182, 1820)),
            (None, (10, 60, 10, 10)),
        ):
            self.assertEqual(tuple(limit_in_a_grade(kind, baseline).seconds for kind in Kind),
                             seconds)

    def test_each_limit_says_where_it_came_from(self):
        for kind, baseline, origin in (
            (Kind.SMALL, 1, "every small test"),
            (Kind.BASELINE, None, "the baseline always"),
            (Kind.SPEED, 0.104, "is 3 * 0.10 s + 2 s, because the program took 0.10 s on hard/"),
            (Kind.LARGE, 3.5, "is 10 * (3 * 3.50 s + 2 s), because"),
            (Kind.SPEED, None, "did not finish hard/baseline"),
        ):
            self.assertIn(origin, limit_in_a_grade(kind, baseline).reason)


class GeneratedTests(unittest.TestCase):
    def test_only_a_test_beyond_the_exercise_has_over_1000_cases(self):
        counts = {}
        for name, pair in zip(suites.GENERATED, pairs_of(*suites.GENERATED)):
            with pair.input.open() as file:
                counts[name] = int(file.readline())
        self.assertEqual([name for name, count in counts.items() if count > 1000], ["tiny"])
        self.assertNotIn("tiny", suites.generated_names(is_hard=False))

    def test_the_parts_of_small_reach_its_last_case(self):
        *_, last_part = (name for name in suites.GENERATED if name.startswith("small"))
        (pair,) = pairs_of(last_part)
        self.assertEqual(len(cases.parse(pair.input.read_bytes())[-1].text), 5000)

    def test_the_baseline_is_as_long_as_a_speed_test_but_easy_for_a_naive_search(self):
        baseline, speed_test = pairs_of("baseline", "near-misses")

        def total(pair, count):
            sizes = pair.input.read_bytes().splitlines()[1::3]
            return sum(count(*map(int, line.split())) for line in sizes)

        for count in (lambda n, k: n, lambda n, k: k, lambda n, k: n - k + 1):
            self.assertAlmostEqual(total(baseline, count) / total(speed_test, count), 1, delta=0.01)
        self.assertLess(total(baseline, lambda n, k: (n - k + 1) * k), 10 * total(baseline, max))

    def test_the_exercises_own_method_is_quick_on_the_tests_with_most_candidates(self):
        for pair in pairs_of("look-alikes", "fibonacci", "thue-morse", "random", "long-prefixes"):
            self.assertFalse(grades.asks_for_more(pair.input.read_bytes()), pair.name)

    def test_long_prefixes_cost_a_modulus_of_13_thousands_of_times_as_much_as_one_of_10007(self):
        (pair,) = pairs_of("long-prefixes")
        parsed = cases.parse(pair.input.read_bytes())

        def comparisons(modulus):
            """A window agrees with B for as long as A's first value repeats, but at most k."""
            total = 0
            for text, pattern in parsed:
                k = len(pattern)
                repeats = next(at for at, value in enumerate(text) if value != text[0])
                weight = pow(1021, k, modulus)
                target = window = 0
                for in_pattern, in_text in zip(pattern, text):
                    target = (target * 1021 + in_pattern) % modulus
                    window = (window * 1021 + in_text) % modulus
                for i, (leaving, entering) in enumerate(zip(text, text[k:]), 1):
                    window = (window * 1021 + entering - leaving * weight) % modulus
                    total += min(repeats - i, k) if window == target else 0
            return total

        for modulus in (13, 26):
            self.assertGreater(comparisons(modulus), 75 * 10**9)
        for modulus in (10_007, 10_009, 32_768, 65_537):
            self.assertLess(comparisons(modulus), 7 * 10**6)


class OwnTests(unittest.TestCase):
    def test_one_asks_for_more_if_it_exceeds_the_bounds_or_has_many_long_candidates(self):
        for made, asks_for_more in (
            ([generators.uniform(Random(1), 3000, 1500)], False),
            ([Case([1], [1])] * 1000, False),
            ([Case([1], [1])] * 1001, True),
            ([Case([1] * 500_001, [2])], True),
            ([Case([1] * 500_000, [2])] * 6, True),
            ([Case([1] * 3000, [1] * 1500)], True),
            ([generators.collisions(Random(1), 3000, 1500)], True),
        ):
            self.assertEqual(grades.asks_for_more(cases.render(made)), asks_for_more)
