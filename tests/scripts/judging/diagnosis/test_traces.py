"""What the judge shows of a program's standard error, and of a checker's report."""

import shlex

from support import OVERRUN, SOLVER, ScratchTest, SourceTest, needs_sanitizers

from harness import tools
from harness.judging.diagnosis import findings, traces
from harness.judging.languages import c_family


class Traces(ScratchTest):
    def test_a_line_wraps_between_words_and_keeps_its_backslashes(self):
        self.assertEqual(traces.ending(rb"ValueError: invalid literal for int(): '1\n'", 30), [
            "stderr: ValueError: invalid", "stderr:   literal for int():", r"stderr:   '1\n'"])

    def test_a_very_long_line_keeps_both_ends(self):
        shown = traces.ending(b"ValueError: " + b"x " * 9999 + b"end", 2000)
        self.assertRegex("".join(shown), r"^stderr: ValueError: [x ]+\.\.\.[x ]+end$")

    def test_a_python_traceback_keeps_the_users_last_line_number(self):
        """From Python 3.13 on, it quotes and underlines every line of an expression."""
        own = b'Traceback (most recent call last):\n  File "/a/main.py", line 12, in f\n'
        library = b'  File "/usr/lib/python3.13/json/decoder.py", line 345, in decode\n    x\n'
        for middle in (b"    a[0] +\n    ~~~~~~\n" * 20, b"    loads(a)\n" + library * 4,
                       b"    loads(a)\n" + library.replace(b"/lib/", b"/lib64/") * 4):
            shown = traces.ending(own + middle + b"ValueError: no\n", 100)
            self.assertEqual((shown[0], shown[-1]), ('stderr:   File "/a/main.py", line 12, in f',
                                                     "stderr: ValueError: no"))

    def test_the_users_frames_and_the_cause_show_below_the_exceptions_name(self):
        frames = b"\tat java.base/java.util.Scanner.next\n" * 5 + b"\tat Main.read\n" * 9
        trace = b'debug\nException in thread "main" A\n' + frames + b"Caused by: B\n" + frames
        own = ["stderr:   at Main.read"] * 3
        self.assertEqual(traces.ending(trace, 80), [
            'stderr: Exception in thread "main" A', *own, "stderr: Caused by: B", *own])

    def test_an_early_finding_outlives_any_amount_of_debug_output(self):
        self.write("a.out", "")
        for ending, status in (("", 0), ("; exit 1", 1)):
            self.assertIn("a.c:1:2: runtime error: x", self.script(
                "judge.py", self.write("a.in", ""), "--command",
                "echo /a/a.c:1:2: runtime error: x >&2; seq 200000 >&2" + ending, status=status))


class Floods(SourceTest):
    """These set no time limit. But a pattern that is quadratic in a line would exceed CTest's."""

    FRAGMENTS = ("0x1f", " /a", "/a", "a", ":1", " ", "error: ", "reference ", ": warning: ",
                 "ERROR: AddressSanitizer: ", ": runtime error: ", "    #1 ", '  File "')

    def test_a_long_line_from_a_program_is_shown_briefly(self):
        for fragment in self.FRAGMENTS:
            flood = fragment.encode() * (2_000_000 // len(fragment))
            for stderr in (flood, b"a.c:1:1: runtime error: " + flood):
                self.assertLess(len("".join(traces.ending(stderr, 80))), 2000)
                self.assertLess(len(str(findings.parse(stderr, stderr, self.scratch / "a.c"))),
                                2000)

    def test_a_long_line_from_a_compiler_keeps_the_verdict(self):
        floods = ["a" * 500_000, "reference " * 100_000, "error: " * 150_000]
        for kind, status, verdict in (("warning", 0, "WA "), ("error", 1, "CE ")):
            self.write("said", "".join(f"{self.scratch}/a.cpp:1:1: {kind}: {flood}\n/{flood}\n"
                                       for flood in floods).replace("/error: ", "/ "))
            compiler = self.write("floods++", f"""
                case "$*" in *sanitize*) exit 1;; *a.cpp*) cat '{self.scratch}/said';
                    [ {status} = 0 ] || exit {status};; esac
                exec {shlex.join(tools.cpp_compiler())} "$@" """)
            self.assertIn(verdict, self.judge("a.cpp", "int main() {}", status=1,
                                              env={"CXX": shlex.join(["sh", str(compiler)])}))


class Checkers(ScratchTest):
    """The user builds the program with a checker, and gives it to the judge as a command."""

    def judge_code(self, code, *flags):
        self.succeed(*tools.cpp_compiler(), *flags, self.write("a.cpp", code), "-o", "a",
                     cwd=self.scratch)
        self.write("a.out", "")
        return self.script("judge.py", self.write("a.in", ""), "--command", "./a", status=1,
                           env=tools.environment())

    @needs_sanitizers
    def test_asans_finding_and_its_line_are_shown_and_its_legend_is_not(self):
        """This is no vector, whose own assertions GCC 15 and later turn on by default."""
        printed = self.judge_code("int main(int one, char**) {\nint* a = new int[3];\n"
                                  "a[2 + one] = 1; }", "-g", "-fsanitize=address",
                                  *c_family.no_pie_flag("c++"))
        self.assertRegex(printed, r"AddressSanitizer: heap-buffer-overflow.*\n.*WRITE.*\n.*a.cpp:3")
        self.assertNotRegex(printed, "(?i)shadow|redzone")

    def test_the_librarys_finding_is_shown(self):
        """Up to GCC 11, an assertion goes to standard output, where a buffer would lose it."""
        unbuffered = "#include <cstdio>\nint set = std::setvbuf(stdout, nullptr, _IONBF, 0);\n"
        macros = self.succeed(*tools.cpp_compiler(), "-x", "c++", "-dM", "-E", "-",
                              data=b"#include <cstddef>")
        wanted = {"-D_GLIBCXX_DEBUG": "out-of-bounds index 3",
                  "-D_GLIBCXX_ASSERTIONS": "< this->size()"}
        if b"_LIBCPP_HARDENING_MODE_DEBUG" in macros:
            wanted = {"-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_DEBUG": "out of bounds"}
        elif b"__GLIBCXX__" not in macros:
            self.skipTest("libc++ has its switch for assertions only from version 18")
        for flag, finding in wanted.items():
            printed = self.judge_code(unbuffered + OVERRUN, flag)
            self.assertIn(finding, " ".join(printed.replace("stderr:", "").split()))

    def test_stress_remarks_once(self):
        printed = self.script("stress.py", "--rounds", 3, "--command",
                              f"echo a.c:1: runtime error: x >&2; '{SOLVER}'")
        self.assertEqual(printed.count("runtime error: x"), 1)
