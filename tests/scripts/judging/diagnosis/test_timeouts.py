"""After a timeout, the judge shows a fault that the sanitizers find, or else a hint about speed."""

import json
import shlex

from support import SAMPLE, ScratchTest, needs_sanitizers

HINT = "hint: the cases are short"
IS_WRONG = "the program is wrong whatever its speed"
# The first statement is on line 5. The code is both C and C++.
PROGRAM = """#include <time.h>
#include <unistd.h>
volatile int a[3], forever = 1;
int main(int one, char** words) {
  %s
  %s
}"""
BAD_INDEX = "a[0] = a[2 + one];"
SPIN = "while (forever) {}"
SLEEP = "sleep(1000);"


class Timeouts(ScratchTest):
    def judge(self, first, second, *arguments, name="a.cpp", env=None):
        self.write(name, PROGRAM % (first, second))
        return self.script("judge.py", name, SAMPLE, *arguments, "--time-limit", 0.1, status=1,
                           env=env)

    @needs_sanitizers
    def test_a_fault_takes_the_place_of_the_hint_and_the_grade_stays(self):
        for name, hang in (("a.cpp", SPIN), ("a.c", SLEEP)):
            printed = self.judge(BAD_INDEX, hang, "--exercise", name=name)
            self.assertRegex(printed, rf"(?s)^TLE .*sanitizer: {name}:5: index 3 out of bounds")
            self.assertIn(f"{BAD_INDEX}\n    so {IS_WRONG}", printed)
            self.assertNotIn("hint", printed)
            self.assertIn("grade: too slow for the exercise (TLE on sample)", printed)

    @needs_sanitizers
    def test_where_every_failure_is_shown_each_timeout_gets_its_own_fault_or_hint(self):
        """Of the two inputs, only the sample begins with a 3."""
        only_on_the_sample = f"char c; if (read(0, &c, 1) == 1 && c == '3') {BAD_INDEX}"
        printed = self.judge(only_on_the_sample, SPIN, SAMPLE.with_stem("one-match"),
                             "--json", "report.json")
        _, sample, one_match = printed.partition("to fix")[0].split("TLE ")
        self.assertEqual((IS_WRONG in sample, HINT in sample), (True, False))
        self.assertEqual((IS_WRONG in one_match, HINT in one_match), (False, True))
        self.assertNotIn("sanitizer", one_match)
        report = json.loads((self.scratch / "report.json").read_text())
        self.assertEqual([test["verdict"] for test in report["tests"]], ["TLE", "TLE"])

    @needs_sanitizers
    def test_the_sanitizers_run_only_briefly(self):
        printed = self.judge("while (clock() < 5 * CLOCKS_PER_SEC) {}", BAD_INDEX)
        self.assertEqual(("sanitizer" in printed, HINT in printed), (False, True))

    @needs_sanitizers
    def test_a_program_is_not_called_wrong_on_a_broken_test(self):
        self.write("a.c", PROGRAM % (BAD_INDEX, SPIN))
        self.write("cut.out", "DONE")
        printed = self.script("judge.py", "a.c", self.write("cut.in", "1\n5 1\n1 2"),
                              "--time-limit", 0.1, status=1)
        self.assertEqual(("cut.in is at fault" in printed, IS_WRONG in printed), (True, False))

    def test_nothing_is_said_of_sanitizers_that_cannot_run(self):
        compiler = self.write("cc", 'case "$*" in *sanitize*) exit 1;; esac; exec cc "$@"')
        printed = self.judge(BAD_INDEX, SPIN, name="a.c",
                             env={"CC": shlex.join(["sh", str(compiler)])})
        self.assertEqual(("sanitizer" in printed, HINT in printed), (False, True))

    @needs_sanitizers
    def test_a_stack_that_overflows_only_under_the_sanitizers_is_no_fault(self):
        """With -O2 the array is never made."""
        printed = self.judge("char large[1500000000]; large[one] = 0;", SPIN)
        self.assertEqual(("sanitizer" in printed, HINT in printed), (False, True))

    def test_a_program_that_is_stopped_asleep_gets_no_hint(self):
        printed = self.script("judge.py", SAMPLE, "--command", "sleep 1000", "--time-limit", 0.1,
                              status=1)
        self.assertIn("over the wall limit", printed)
        self.assertNotIn("hint", printed)

    @needs_sanitizers
    def test_stress_shows_the_fault_too(self):
        self.write("a.c", PROGRAM % (BAD_INDEX, SPIN))
        printed = self.script("stress.py", "a.c", "--seed", 1, "--time-limit", 0.02, status=1)
        self.assertRegex(printed, f"(?s)^TLE .*sanitizer: a.c:5: .*{IS_WRONG}")
