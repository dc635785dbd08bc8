"""What the judge shows of a program's standard error, and of a checker's report."""

from support import LIBCXX, PUTS, SOLVER, ScratchTest, SourceTest, needs_clang, needs_libcxx

from harness import traces


class Traces(ScratchTest):
    def test_a_long_line_keeps_both_ends(self):
        self.assertEqual(traces.ending(b"ValueError: " + b"x" * 99 + b"end", 24),
                         ["stderr: ValueError: xxxx", "stderr: ...xxxxxxxxxxend"])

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


class Checkers(SourceTest):
    OVERRUN = "#include <vector>\nint main(int one, char**) {\nstd::vector<int>(3)[2 + one] = 1; }"

    def test_asans_finding_and_its_line_are_shown_and_its_legend_is_not(self):
        printed = self.judge("a.cpp", self.OVERRUN, status=1,
                             env={"CXXFLAGS": "-g -O0 -fsanitize=address"})
        self.assertRegex(printed, r"AddressSanitizer: heap-buffer-overflow.*\n.*WRITE.*\n.*a.cpp:3")
        self.assertNotRegex(printed, "(?i)shadow|redzone")

    def test_the_standard_librarys_finding_is_shown(self):
        for flag, finding in (("-D_GLIBCXX_DEBUG", "out-of-bounds index 3"),
                              ("-D_GLIBCXX_ASSERTIONS", "'__n < this->size()' failed")):
            self.assertIn(finding, self.judge("a.cpp", self.OVERRUN, status=1,
                                              env={"CXX": "g++", "CXXFLAGS": flag}))

    @needs_libcxx
    def test_libcxxs_finding_is_shown(self):
        self.assertIn("index out of bounds", self.judge("a.cpp", self.OVERRUN, status=1, env={
            "CXX": LIBCXX, "CXXFLAGS": "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_DEBUG"}))

    @needs_clang
    def test_a_pass_stays_one_under_sanitizers_with_a_remark_on_what_ubsan_found(self):
        code = PUTS + """int main(int one, char**) {
            volatile int most = 2147483647; most = most + one; new volatile int(1); puts("7"); }"""
        for flags in ("-fsanitize=undefined", "-O0 -fsanitize=address,undefined"):
            self.assertRegex(self.judge("a.cpp", code, env={"CXX": "clang++", "CXXFLAGS": flags}),
                             r"^AC .*\n.*a.cpp:3:\d+: runtime error: signed integer overflow")

    def test_stress_remarks_once(self):
        printed = self.script("stress.py", "--rounds", 3, "--command",
                              f"echo a.c:1: runtime error: x >&2; '{SOLVER}'")
        self.assertEqual(printed.count("runtime error: x"), 1)
