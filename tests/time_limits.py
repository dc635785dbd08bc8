#!/usr/bin/env python3
"""Each submission of each exported package gets its folder's verdict, at the package's time limit.

Every slow solution runs until that limit, which is why this is not part of scripts/test.
"""

import re
import shutil
import unittest

from support import ScratchTest

from export import FOLDERS
from harness import grades, pairs, programs, runner
from harness.verdicts import Judge


class TimeLimits(ScratchTest):
    def assert_verdicts(self, *options):
        self.script("export.py", *options)
        package = self.scratch / "package"
        shutil.unpack_archive(self.scratch / "subarray.zip", package)
        seconds = int(re.fullmatch(r"timelimit = (\d+)\n",
                                   (package / "domjudge-problem.ini").read_text())[1])
        self.assertEqual(seconds, grades.SECONDS)  # So this tests judge.py's grades too.
        tests = pairs.find([package / "data"])
        for source in sorted(package.glob("submissions/*/*")):
            with self.subTest(source.name):
                command = programs.from_source(source, self.scratch)
                judge = Judge(command, runner.Limits(seconds), exact=False, explains=False)
                verdicts = (judge.test(pair.source, pair.answer.read_bytes()).verdict
                            for pair in tests)
                first_failure = next((each for each in verdicts if each != "AC"), "AC")
                self.assertEqual(FOLDERS.get(first_failure), source.parent.name)

    def test_the_full_package(self):
        self.assert_verdicts()

    def test_the_exercises_package(self):
        self.assert_verdicts("--exercise")


if __name__ == "__main__":
    unittest.main(verbosity=2)
