"""The judge's extra run of a C or C++ source under the sanitizers."""

import contextlib
import io
import resource
import shlex
import sys
import unittest
from unittest import mock

from support import PUTS, ROOT, SourceTest, execute, needs_sanitizers

import judge
from harness.judging.diagnosis import findings
from harness.problem import suites

JUDGE = [sys.executable, ROOT / "scripts" / "judge.py"]


class Findings(SourceTest):
    @needs_sanitizers
    def test_the_line_of_an_overflow_and_of_a_crash_is_shown(self):
        for name, code, verdict, finding in (
            ("a.c", "int main(int one, char** _) {\n  int c = 1021 * one;\n  c = c * c * c * c;\n"
                    "  return c == 5;\n}", "WA",
             r"a.c:3: signed integer overflow.*\n(.*\n)? +c = c"),
            ("a.cpp", "int* none;\nint main() {\n  return none[5];\n}", "RTE",
             r"a.cpp:3: .*\n(.*\n)? +return none\[5];"),
            ("a.cpp", "#include <cmath>\nint main(int one, char**) {\n"
                      "  return (int)std::pow(1021, 4 * one) == 5;\n}", "WA",
             r"a.cpp:3: .* is outside the range of representable"),
        ):
            self.assertRegex(self.judge(name, code, status=1),
                             rf"^{verdict} (.*\n)+ +sanitizer: {finding}")

    @needs_sanitizers
    def test_the_tools_own_words_are_quoted_whole_with_the_code_as_it_is_written(self):
        """Each fault is on line 3. The C source does not link without optimisation."""
        vector = "#include <cstdio>\n#include <vector>\nint main() { std::vector<int> v(3); "
        for name, code, words in (
            ("a.cpp", vector + r'v.reserve(9); printf("1"); printf("%d\n", v[v.size()]); }',
             r"[Aa]ssertion .*size\(\)'? failed|container-overflow"),  # libc++ before 18
            ("a.cpp", vector + r'printf("%d\n", v.at(3)); }', "terminat.*std::out_of_range"),
            ("a.c", "#include <stdlib.h>\ninline long minus(int a) { return -a; }\n"
                    "int main(int one, char** _) { return calloc(minus(one), 4) != 0; }",
             r"calloc parameters overflow: count \* size .* cannot be represented .* calloc-overf"),
        ):
            printed = " ".join(self.judge(name, code, status=1).split())
            _, _, finding = printed.partition(f"sanitizer: {name}:3: ")
            self.assertRegex(finding, words, printed)
            self.assertIn(code.splitlines()[2], finding)

    @needs_sanitizers
    def test_a_harmless_fault_is_a_warning_beside_full_points(self):
        """Every test but the small one, whose right answer is 7, is left out."""
        self.write("a.in", "")
        self.write("a.out", "7")
        code = PUTS + "int a[3];\nint main(int one, char**) { volatile int x = a[%d + one]; %s }"
        for last, is_warned in ((2, True), (1, False)):
            source = self.write("a.cpp", code % (last, 'puts("7");'))
            command_line = ["judge.py", str(self.scratch / "a.in"), str(source), "--exercise"]
            with mock.patch.object(sys, "argv", command_line), \
                    mock.patch.object(suites, "generated_names", return_value=[]), \
                    contextlib.redirect_stdout(io.StringIO()) as out:
                self.assertEqual(judge.main(), 0)
            *above, _, grade = out.getvalue().splitlines()
            self.assertIn("grade: meets", grade)
            self.assertEqual("sanitizer: a.cpp:3: index 3 out of bounds" in "".join(above),
                             is_warned)

    @needs_sanitizers
    def test_an_allocator_of_the_users_own_is_no_fault(self):
        """Each delete uses its pointer, since Clang 14 with -O2 miscompiles calls of one that
        does not."""
        bump = """alignas(16) char pool[1 << 20]; size_t used; void* freed;
            void* operator new(size_t size) {
              void* start = pool + used; used += size / 16 * 16 + 16; return start; }
            void operator delete(void* memory) noexcept { freed = memory; }
            """
        for allocator in (
            bump + "void* operator new[](size_t size) { return operator new(size); }\n"
                   "void operator delete[](void* memory) noexcept { freed = memory; }",
            bump + "void operator delete(void* memory, size_t) noexcept { freed = memory; }",
            "void* operator new(size_t size) { return malloc(size); }\n"
            "void operator delete(void* memory) noexcept { free(memory); }",
        ):
            printed = self.judge("a.cpp", """#include <algorithm>
                #include <cstdlib>
                #include <vector>
                %s
                int main() {
                  std::vector<int> values(99);
                  std::stable_sort(values.begin(), values.end());
                  delete[] new std::vector<int>[3];
                }""" % allocator, status=1)
            self.assertRegex(printed, "^WA ")
            self.assertNotIn("sanitizer", printed)

    @needs_sanitizers
    def test_stress_shows_the_same(self):
        self.write("a.c", "int* none;\nint main(void) {\n  return none[5];\n}")
        self.assertRegex(self.script("stress.py", "a.c", "--seed", 1, status=1),
                         r"without cases\n +sanitizer: a.c:3: (.*\n)+.*judge.py "
                         r"stress-failures/seed-1.in --source a.c\n")

    def test_a_compiler_without_them_changes_nothing(self):
        compiler = self.write("cc", 'case "$*" in *sanitize*) exit 1;; esac; exec cc "$@"')
        printed = self.judge("a.c", "int* none; int main(void) { return none[5]; }", status=1,
                             env={"CC": shlex.join(["sh", str(compiler)])})
        self.assertRegex(printed, r"^RTE .*\n +signal 11")
        self.assertRegex(printed, r"\n +the sanitizers could not run: .*cannot build.*\nto run")

    def test_a_full_disk_is_named_as_the_reason_and_the_verdict_stays(self):
        compiler = self.write("cc", """case "$*" in *sanitize*)
            echo "ld: final link failed: No space left on device"; exit 1;; esac; exec cc "$@" """)
        printed = self.judge("a.c", "int main(void) { return 0; }", status=1,
                             env={"CC": shlex.join(["sh", str(compiler)])})
        self.assertRegex(printed, "(?s)^WA .*could not run: there is not enough disk space")

    def test_if_they_hang_before_main_the_judge_waits_for_them_only_once(self):
        starts = self.scratch / "starts"
        hanging = self.write("hangs", f"#!/bin/sh\necho >>'{starts}'; exec sleep 1000")
        hanging.chmod(0o755)
        compiler = self.write("cc", f"""case "$*" in *sanitize*)
            for program; do :; done; exec cp '{hanging}' "$program";; esac; exec cc "$@" """)
        env = {"CC": shlex.join(["sh", str(compiler)]), "SUBARRAY_BUILD_DIR": "build"}
        for _ in range(2):
            self.assertRegex(self.judge("a.c", "int main(void) { return 0; }", status=1, env=env),
                             "(?s)^WA .*the sanitizers could not run: even an empty program hung")
            self.assertEqual(starts.read_text(), "\n")

    @needs_sanitizers
    def test_a_run_that_fails_to_start_is_not_clean(self):
        """The empty program starts, as it does now and then where the addresses are too random."""
        for failure in ("echo Shadow memory range interleaves >&2; exit 1", "kill -SEGV $$"):
            broken = self.write("broken", f"#!/bin/sh\n{failure}")
            broken.chmod(0o755)
            compiler = self.write("cc", f"""case "$*" in */a.c*sanitize*)
                for program; do :; done; exec cp '{broken}' "$program";; esac; exec cc "$@" """)
            printed = self.judge("a.c", "int main(void) { return 0; }", status=1,
                                 env={"CC": shlex.join(["sh", str(compiler)])})
            self.assertRegex(printed, "the sanitizers could not run: .* before it starts")

    @needs_sanitizers
    def test_a_compiler_that_refuses_no_pie_still_gets_them(self):
        compiler = self.write("cc", 'case "$*" in *-no-pie*) exit 1;; esac; exec cc "$@"')
        self.assertIn("sanitizer: a.c:1:", self.judge(
            "a.c", "int* none; int main(void) { return none[5]; }", status=1,
            env={"CC": shlex.join(["sh", str(compiler)])}))

    def test_a_report_is_traced_past_the_library_to_the_users_line(self):
        source = self.write("vector.cpp", "")
        report = f"""/usr/include/vector.cpp:9:1: runtime error: reference binding to null pointer
    #0 0x1 in std::vector<int>::operator[](unsigned long) /usr/include/vector.cpp:9
    #1 0x2 in main {source}:4
==7==ERROR: AddressSanitizer: SEGV on unknown address 0x0
    #0 0x2 in main {source}:4
==7==ERROR: AddressSanitizer: global-buffer-overflow on address 0x5
    #0 0x3 in main vector.cpp:6

SUMMARY: AddressSanitizer: global-buffer-overflow vector.cpp:6 in main
"""
        self.assertEqual(findings.parse(b"", report.encode(), source), [
            ((source, 4), ["reference binding to null pointer"]),
            ((source, 6), ["AddressSanitizer: global-buffer-overflow vector.cpp:6 in main"])])
        self.assertEqual(findings.parse(b"", b"ERROR: AddressSanitizer failed to map", source), [])

    def test_a_small_stack_is_named_only_if_it_may_be_the_cause(self):
        self.write("a.out", "7")
        deep = "int main(int one, char**) { volatile char a[9 << 20] = {}; return a[one]; }"
        for code, is_named in ((deep, True), (PUTS + 'int main() { puts("8"); }', False)):
            _, out, _ = execute("sh", "-c", 'ulimit -s 8192; exec "$@"', "sh", *JUDGE,
                                self.write("a.in", ""), self.write("a.cpp", code))
            self.assertEqual(b"stack is limited to 8 MiB" in out, is_named, out)


@unittest.skipUnless(sys.platform == "linux" and resource.getrlimit(resource.RLIMIT_STACK)[1]
                     == resource.RLIM_INFINITY, "needs Linux, and a stack that may be unlimited")
class Addresses(SourceTest):
    """Where addresses are randomised by 32 bits, AddressSanitizer needs a finite stack and a
    program at a fixed address."""

    # It prints its stack limit in MiB, or 0 for none, and whether its own address is a low one.
    CODE = """#include <stdio.h>
        #include <sys/resource.h>
        int global;
        int main(void) {
          struct rlimit stack;
          getrlimit(RLIMIT_STACK, &stack);
          int mib = stack.rlim_cur == RLIM_INFINITY ? 0 : (int)(stack.rlim_cur >> 20);
          int is_low = (size_t)&global < 1ULL << 32;
          printf("%d %d", mib, is_low);
          if (mib == 1024 && is_low) mib += 2147483647;
        }"""

    @needs_sanitizers
    def test_the_extra_run_has_both_and_an_ordinary_one_the_same_stack(self):
        printed = self.judge("a.c", self.CODE, status=1)
        self.assertIn('got "1024"', printed)
        self.assertIn("sanitizer: a.c:10: signed integer overflow", printed)

    @needs_sanitizers
    def test_a_source_that_the_user_builds_with_asan_has_both(self):
        for name, flags in (("a.c", "CFLAGS"), ("a.cpp", "CXXFLAGS")):
            self.assertIn("got:      1024 1", self.judge(
                name, self.CODE, status=1, env={flags: "-fsanitize=undefined,address"}))
