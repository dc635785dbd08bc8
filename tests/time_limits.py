#!/usr/bin/env python3
"""Each submission of each exported package gets its folder's verdict, at the package's time limit.

Every slow solution runs until that limit, which is why this is not part of scripts/test.
"""

import os
import re
import shutil
import subprocess
import sys
import unittest
from unittest import mock

from support import SAMPLE, SOLUTIONS, ScratchTest

from export import FOLDERS
from judge import fitted
from harness.judging import pairs, programs, runner
from harness.judging.verdicts import Judge
from harness.problem import grades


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

    def test_a_slow_java_gets_a_longer_limit(self):
        """This one spends 5 s of CPU before it starts."""
        for tool, delay in (("javac", 0), ("java", 5)):
            self.write(tool, f"""#!{sys.executable}
import os, sys, time
while time.process_time() < {delay}: pass
os.execl({shutil.which(tool)!r}, {shutil.which(tool)!r}, *sys.argv[1:])""").chmod(0o755)
        judge = Judge([], runner.Limits(grades.SECONDS), exact=False, explains=False)
        arguments = mock.Mock(source=SOLUTIONS / "RabinKarp.java", memory_limit=2048)
        with mock.patch.dict(os.environ, PATH=f"{self.scratch}:{os.environ['PATH']}"):
            self.assertGreater(fitted(judge, arguments, self.scratch).limits.cpu_seconds, 10)

    def test_time_spent_waiting_for_a_cpu_is_not_the_programs(self):
        """Thirty others spin on its CPU, so its little work outlasts the wall limit."""
        pinned = ["taskset", "-c", str(min(os.sched_getaffinity(0)))]
        for _ in range(30):
            other = subprocess.Popen([*pinned, "sh", "-c", "while :; do :; done"],
                                     start_new_session=True)
            self.addCleanup(other.wait)
            self.addCleanup(other.kill)
        limits = runner.Limits(0.3)
        work = "import time\nwhile time.process_time() < 0.2: pass"
        run = runner.run([*pinned, sys.executable, "-c", work], SAMPLE, limits)
        self.assertGreater(run.wall_seconds, limits.wall_seconds)
        self.assertFalse(run.over_time(limits))


if __name__ == "__main__":
    unittest.main(verbosity=2)
