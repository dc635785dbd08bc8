"""The generated tests are kept, stay true, and can be rerun by hand."""

import os
import re
import shutil
from pathlib import Path
from unittest import mock

from support import SOLVER, ScratchTest, execute

from harness.judging import generated
from harness.problem import generators, suites


class Cache(ScratchTest):
    def setUp(self):
        super().setUp()
        self.make = mock.Mock(side_effect=lambda rng: [generators.uniform(rng, 9, 2)])
        self.test = suites.GeneratedTest(self.make, aim="")
        for patch in (mock.patch.dict(suites.GENERATED, random=self.test),
                      mock.patch.dict(os.environ, SUBARRAY_BUILD_DIR=str(self.scratch / "build"))):
            patch.start()
            self.addCleanup(patch.stop)

    def contents(self):
        (self.pair,) = generated.cached(["random"], self.scratch / "fallback")
        return self.pair.input.read_bytes(), self.pair.answer.read_bytes()

    def test_a_pair_is_made_once(self):
        self.assertEqual(self.contents(), self.contents())
        self.assertEqual(self.make.call_count, 1)
        self.assertEqual(self.pair.input, self.scratch / "build" / "hard" / "random.in")

    def test_workers_make_the_pairs_and_an_error_waits_for_its_turn(self):
        with mock.patch.object(os, "fork", side_effect=AssertionError("a fork is unsafe")), \
                mock.patch.dict(suites.GENERATED, {"thue-morse": self.test}):
            made = generated.in_parallel(["thue-morse", "unknown"], self.scratch)
            self.assertTrue(next(made).answer.is_file())
            self.assertRaises(KeyError, next, made)
        self.make.assert_not_called()

    def test_a_current_pair_is_checked_only_once(self):
        self.contents()
        with mock.patch.object(generated, "_checksum", wraps=generated._checksum) as checksum:
            self.assertEqual(list(generated.in_parallel(["random"], self.scratch)), [self.pair])
        checksum.assert_called_once()

    def test_an_edited_or_missing_file_is_made_again(self):
        first = self.contents()
        for path in (self.pair.input, self.pair.answer):
            path.write_text("DONE\n")
            self.assertEqual(self.contents(), first)
            path.unlink()
            self.assertEqual(self.contents(), first)

    def test_a_changed_generator_makes_it_again(self):
        copy = Path(shutil.copy(generators.__file__, self.scratch))
        with mock.patch.object(generators, "__file__", str(copy)):
            self.contents()
            copy.write_text("# changed")
            self.contents()
        self.assertEqual(self.make.call_count, 2)

    def test_without_a_build_folder_it_is_made_in_scratch_space(self):
        self.write("build", "not a folder")
        with mock.patch.object(generated, "note") as note:
            self.contents()
        self.assertIn("SUBARRAY_BUILD_DIR", note.call_args.args[0])
        self.assertTrue(self.pair.input.is_relative_to(self.scratch / "fallback"))


class Inputs(ScratchTest):
    def test_a_failure_names_an_input_that_is_still_there(self):
        printed = self.script("judge.py", "hard/small", "--command", "false", status=1)
        source = Path(re.search(r"input: (.*)", printed)[1])
        self.assertEqual(source.name, "small.in")
        self.assertEqual(execute(SOLVER, source)[1], source.with_suffix(".out").read_bytes())
