"""The known solutions. known_solutions.py runs each solution on the data."""

from support import SAMPLE, SOLUTIONS, ScratchTest, compiled

from harness import tools
from harness.problem import aims, suites
from package import solutions


class Solutions(ScratchTest):
    def test_each_declares_a_grade_and_a_test_that_exists(self):
        grades, tests = zip(*map(solutions.declared, solutions.known()))
        self.assertEqual(set(grades), {"wrong", "slow", "exercise", "linear"})
        self.assertLessEqual(set(tests),
                             {"", *aims.SMALL, *map("hard/{}".format, suites.GENERATED)})
        self.assertEqual(len(grades), sum(path.suffix != ".hpp" for path in SOLUTIONS.glob("*.*")))

    def test_a_right_one_passes_everything(self):
        self.assertRegex(
            self.script("judge.py", "--command", compiled(SOLUTIONS / "contest.cpp"), "--hard",
                        "--exact"), r" 0 failed\ngrade: linear on every test .*\n$")

    def test_python_gets_longer_without_a_grade(self):
        self.assertIn("the time limit for Python is 10 s;",
                      self.script("judge.py", "--source", SOLUTIONS / "linear.py", SAMPLE))

    def test_a_kmp_with_a_usual_separator_is_told_of_it(self):
        source = self.write("a.cpp", f"""#include <cstdlib>
            #include "{SOLUTIONS}/borders.hpp"
            int main(int, char** separator) {{
              contest::solve(contest::Borders{{static_cast<short>(std::atoi(separator[1]))}});
            }}""")
        program = self.scratch / "kmp"
        self.succeed(*tools.cpp_compiler(), "-std=c++17", source, "-o", program)
        for separator in (0, 1000):
            self.assertIn("to fix, on every-separator:", self.script(
                "judge.py", "--command", f"./kmp {separator}", "--exercise", status=1))
