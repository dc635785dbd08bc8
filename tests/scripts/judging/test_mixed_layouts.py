"""Random folders that mix the page's namings. No input ever gets another's expected file."""

import contextlib
import io
from random import Random

from support import ScratchTest

from harness.cli import UsageError
from harness.judging import pairs

FOLDERS = 300
# The page's table: the test's name, its input, and the names that its expected file may have.
NAMINGS = (
    ("{x}", "{x}.in", ("{x}.ans", "{x}.out", "{x}.ok", "{x}.a")),
    ("{x}", "{x}.in.txt", ("{x}.ans.txt", "{x}.out.txt", "{x}.ok.txt")),
    ("input{n}", "input{n}.txt", ("answer{n}.txt", "output{n}.txt")),
    ("{x}_input{n}", "{x}_input{n}.txt", ("{x}_answer{n}.txt", "{x}_output{n}.txt")),
    ("{x}_Input{n}", "{x}_Input{n}.txt", ("{x}_Answer{n}.txt", "{x}_Output{n}.txt")),
    ("in{n}", "in{n}.txt", ("ans{n}.txt", "out{n}.txt")),
    ("{x}.in.{n}", "{x}.in.{n}", ("{x}.ans.{n}", "{x}.out.{n}")),
    ("{n}", "{n}", ("{n}.a",)),
    ("{x}", "{x}.txt", ()),
)


def random_tests(rng):
    """Each input's path, with its expected file's. There are few names, so that they collide. But
    two tests that have one name but for its case differ only in X, which tells them apart."""
    tests = {}
    naming_of = {}
    for _ in range(8):
        naming = rng.choice(NAMINGS)
        parts = {"x": rng.choice(("a", "A", "big", "1", "2")), "n": rng.choice("12")}
        name, source = (each.format(**parts) for each in naming[:2])
        if naming_of.setdefault(name.lower(), naming) != naming:
            continue
        places = [f"{folder}/{answer.format(**parts)}"
                  for answer in naming[2] for folder in ("in", "out")]
        places += [f"{folder}/{answer}" for folder in ("ans", "out")
                   for answer in (source, f"{name}.ans", f"{name}.out")]
        tests[f"in/{source}"] = rng.choice(places)
    return tests


class MixedLayouts(ScratchTest):
    def setUp(self):
        super().setUp()
        if self.write("a", "").with_name("A").exists():
            self.skipTest("the file system ignores case")

    def paired(self, top, path):
        """Like random_tests(), for the tests that the judge finds at that path."""
        with contextlib.redirect_stderr(io.StringIO()):
            return {str(pair.input.relative_to(top)): str(pair.answer.relative_to(top))
                    for pair in pairs.find([top / path])}

    def write_tests(self, seed):
        tests = random_tests(Random(seed))
        for source, answer in tests.items():
            for name in (source, answer):
                self.write(f"{seed}/{name}", source)
        return self.scratch / str(seed), tests

    def test_each_input_gets_its_own_expected_file_in_its_folder_and_alone(self):
        for seed in range(FOLDERS):
            top, tests = self.write_tests(seed)
            self.assertEqual(self.paired(top, "in"), tests, seed)
            for source, answer in tests.items():
                self.assertEqual(self.paired(top, source), {source: answer}, (seed, tests))

    def test_an_input_that_has_lost_its_expected_file_is_left_out_or_gives_an_error(self):
        outcomes = set()
        for seed in range(FOLDERS):
            top, tests = self.write_tests(seed)
            _, lost = tests.popitem()
            (top / lost).unlink()
            try:
                self.assertEqual(self.paired(top, "in"), tests, seed)
                outcomes.add("left out")
            except UsageError as error:
                self.assertRegex(str(error), "has no expected file|expected file of both")
                outcomes.add("error")
        self.assertEqual(outcomes, {"left out", "error"})

    def test_prefixes_that_differ_only_in_case_keep_their_own_expected_files(self):
        for folder, upper, lower in (("in", "A_Output1.txt", "a_output1.txt"),
                                     ("out", "A_Input1.txt", "a_input1.txt"),
                                     ("ans", "A_Input1.ans", "a_input1.out")):
            tests = {"in/A_Input1.txt": f"{folder}/{upper}", "in/a_input1.txt": f"{folder}/{lower}"}
            for name in (*tests, *tests.values()):
                self.write(f"with {folder}/{name}", "")
            self.assertEqual(self.paired(self.scratch / f"with {folder}", "."), tests)
