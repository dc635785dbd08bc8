"""judge.py --source: people's own programs get a real judge's verdict, and its cause."""

import re
import shlex

from support import PUTS, SourceTest

from harness import tools


class Native(SourceTest):
    def test_cpp_runs_with_a_stack_as_large_as_the_judges(self):
        self.assertIn("AC", self.judge("deep one.cpp", """#include <cstdio>
            int dive(int n) { volatile char a[1000] = {}; return n ? dive(n - 1) + a[0] : 7; }
            int main() { std::printf("%d", dive(500000)); }"""))

    def test_a_thread_has_as_large_a_stack(self):
        """Before glibc 2.34, std::thread does not work in a static program."""
        self.assertIn("AC", self.judge("a.cpp", PUTS + """#include <pthread.h>
            void* work(void*) { volatile char a[20 << 20] = {}; puts(a[9] ? "" : "7"); return 0; }
            int main() { pthread_t one; pthread_create(&one, 0, work, 0); pthread_join(one, 0); }
            """, env={"CXXFLAGS": "-pthread"}))

    def test_a_newer_standard_is_found_and_named(self):
        self.assertRegex(self.judge("a.cpp", PUTS + """#include <set>
            int main() { puts(std::set<int>{1}.contains(1) ? "7" : ""); }"""), r"as C\+\+2[03]\n")

    def test_sources_that_only_an_older_standard_takes_compile(self):
        only_17 = "int concept = 1; namespace a::b { template <auto> struct C {}; }"
        for code, note in ((only_17, False), ("void f() throw(int) {}", True),
                           ("#include <cstddef>\nusing namespace std; int byte; int b = byte;",
                            True)):
            printed = self.judge("a.cc", PUTS + code + 'int main() { puts("7"); }')
            self.assertEqual("compiled as C++14" in printed, note)

    def test_an_everyday_error_costs_two_compiles_but_a_removed_name_is_looked_for(self):
        log = self.scratch / "compiles"
        counting = self.write("counting++", f"""
            case "$*" in *a.cpp*) echo >>{shlex.quote(str(log))};; esac
            exec {shlex.join(tools.cpp_compiler())} "$@" """)
        env = {"CXX": shlex.join(["sh", str(counting)])}
        for code in ("int main() { return 0 }",
                     "consteval int f() { return 1; }\nint main() { return 0 }"):
            log.write_text("")
            self.assertIn("CE ", self.judge("a.cpp", code, env=env, status=1))
            self.assertEqual(log.read_text().count("\n"), 2, code)
        removed = "#if __cplusplus < 201402\nvoid gets() {}\n#endif\n"
        self.assertIn("as C++11", self.judge("a.cpp", PUTS + removed
                                             + 'int main() { gets(); puts("7"); }'))

    def test_static_data_that_is_too_large_is_named_in_one_line(self):
        printed = self.judge("a.cpp", """char a[3ULL << 30], b[3ULL << 30], c[3ULL << 30];
            int main(int one, char**) { return a[one] + b[one] + c[one]; }""", status=1)
        self.assertRegex(printed, r"^the program's static data is too large.*\nCE ")
        printed = self.judge("reference.cpp", "#error out of range", status=1)
        self.assertRegex(printed, r"reference.cpp:1:\d+: error: .*out of range")

    def test_an_old_compiler_gets_cpp17_and_its_unknown_flags_are_not_the_error(self):
        old = self.write("old++", f"""
            case "$*" in *++2[ab]*) echo "old++: error: unrecognized command-line option"; exit 1;;
            esac
            exec {shlex.join(tools.cpp_compiler())} -std=gnu++14 "$@" """)
        env = {"CXX": shlex.join(["sh", str(old)])}
        code = PUTS + "template <auto> struct C {};\n"
        self.assertIn("AC", self.judge("a.cpp", code + 'int main() { puts("7"); }', env=env))
        self.assertIn("oops", self.judge("a.cpp", code + "int a = oops;\nint b = bad;", env=env,
                                         status=1))

    def test_a_source_that_includes_our_headers_compiles_and_is_told_to_bundle(self):
        self.write("mine.hpp", "#include <search/rolling_hash.hpp>")
        code = PUTS + '#include "mine.hpp"\nint main() { puts("7"); }'
        self.assertEqual(self.judge("a.cpp", code).count("bundle it"), 1)
        self.assertEqual(self.script("stress.py", "a.cpp", status=1).count("bundle it"), 1)
        plain = self.judge("b.cpp", '#include "plain.cpp"', "--exact", status=1)
        self.assertEqual(plain.count("bundle it"), 1)
        self.write("search/rolling_hash.hpp", "// This one is the user's own.")
        self.assertNotIn("bundle", self.judge("a.cpp", code, env={"CXXFLAGS": "-I."}))

    def test_c_compiles_with_the_maths_library(self):
        self.assertIn("AC", self.judge("a.c", """#include <math.h>
            #include <stdio.h>
            int main(void) { volatile double new = 343; printf("%.0f", cbrt(new)); }"""))

    def test_cxx_and_cxxflags_count(self):
        env = {"CXX": shlex.join([*tools.cpp_compiler(), "-DA=7"]),
               "CXXFLAGS": "-std=c++11 '-DB=(1 + 1)'"}
        code = 'int main() { puts(A * B == 14 && __cplusplus == 201103 ? "7" : ""); }'
        self.assertIn("AC", self.judge("a.cpp", PUTS + code, env=env))
        self.assertIn("gone++ is not", self.judge("a.cpp", "", env={"CXX": "gone++"}, status=2))

    def test_online_judge_is_defined_and_the_users_files_are_out_of_reach(self):
        kept = self.write("output.txt", "mine")
        self.assertIn("AC", self.judge("a.cpp", """#include <cstdio>
            int main() {
            #ifndef ONLINE_JUDGE
              std::freopen("output.txt", "w", stdout);
            #endif
              std::fopen("output.txt", "w");
              std::puts("7");
            }"""))
        self.assertEqual(kept.read_text(), "mine")

    def test_a_compile_error_shows_the_compilers_words_whatever_warnings_come_first(self):
        warnings = "".join(f'void f{i}() {{ int unused; puts("error: "); }}\n' for i in range(40))
        for code in ("", PUTS + warnings):
            self.assertRegex(self.judge("a.cpp", code + "int main() { oops; }", status=1),
                             r"(?s)error: [^\n]*oops.*\nCE .*0 passed, 1 failed")

    def test_warnings_show_once_and_briefly_and_only_if_a_test_fails(self):
        code = PUTS + "".join(f"void f{i}() {{ int unused; }}\n" for i in range(9)) + """
            int solve() { puts("%s"); } int main() { puts("%s"); }"""
        self.assertNotIn("warn", self.judge("a.cpp", code % (0, 7)))
        self.write("b.in", "")
        self.write("b.out", "7")
        for script, arguments in (("judge.py", ["."]), ("stress.py", ["--seed", 1])):
            printed = self.script(script, *arguments, "--source",
                                  self.write("a.cpp", code % (0, 8)), status=1)
            self.assertRegex(printed, r"warned:\n +a.cpp:12:\d+: warning: .*-Wreturn-type]\n"
                                      r"(.*-Wunused-variable]\n){3} +and 6 more\n")
            self.assertEqual(printed.count("-Wreturn-type"), 1)

    def test_a_compile_error_quotes_the_code_as_it_is_written(self):
        self.assertIn(r'puts("\n") }', self.judge("a.cpp", PUTS + r'int main() { puts("\n") }',
                                                  status=1))

    def test_a_source_or_header_in_utf16_is_named(self):
        for name, code in (("a.cpp", "int main() {}".encode("utf-16")),
                           ("a.py", "print(7)".encode("utf-16"))):
            self.assertRegex(self.judge(name, code, status=1),
                             rf"^{name} is saved as UTF-16.*UTF-8\nCE ")
        # Clang says it of a header by itself.
        self.write("b.h", "int b;".encode("utf-16"))
        self.assertRegex(self.judge("a.cpp", '#include "b.h"\nint main() {}', status=1),
                         r"^(b.h is saved as UTF-16|.*UTF-16 .* byte order mark .*b.h)")

    def test_the_errors_shown_are_those_of_the_standard_that_fits_best(self):
        printed = self.judge("a.cpp", "consteval int f() { return 1; }\nint a = oops;", status=1)
        self.assertIn("oops", printed)
        self.assertNotIn("consteval", printed)


class Python(SourceTest):
    def test_it_runs_in_a_folder_that_is_empty_for_each_test(self):
        self.write("b.in", "")
        self.write("b.out", "7")
        self.write("helper.py", "SEVEN = 7")
        self.script("judge.py", ".", "--source", self.write(
            "a.py", "import os, helper; print(helper.SEVEN + len(os.listdir())); open('x', 'w')"))
        self.assertFalse((self.scratch / "__pycache__").exists())

    def test_each_file_that_it_imports_from_its_folder_is_named_once(self):
        self.write("queue.py", "print(1 / 0)")
        self.write("tools/three.py", "import four")
        self.write("package/__init__.py", "from . import inner")
        self.write("package/inner.py", "from .broken import *\nimport a")
        self.write("package/broken.py", "(")
        for name in ("four.py", "unused.py", "sys.py", "package/unused.py"):
            self.write(name, "")
        for code, status, named in (
            ("import sys, math; print(7)", 0, []),
            ("def f():\n    import tools.three\nf(); print(7)", 0, ["four.py, tools/three.py"]),
            ("from tools import three; print(7)", 0, ["four.py, tools/three.py"]),
            ("print(7)\nif 0: import package", 0,
             ["package/__init__.py, package/broken.py, package/inner.py"]),
            ("import queue", 1, ["queue.py"]),
        ):
            printed = self.judge("a.py", code, status=status)
            self.assertEqual(re.findall("a.py also uses (.*) from its folder", printed), named)

    def test_an_import_that_it_never_reaches_is_named_but_not_run(self):
        self.write("helper.py", "open(__file__ + '.ran', 'w')")
        self.assertIn("uses helper.py", self.judge("a.py", "if 0: import helper\nprint(7)"))
        self.assertFalse((self.scratch / "helper.py.ran").exists())

    def test_a_syntax_error_is_ce(self):
        self.assertRegex(self.judge("a.py", "print(", status=1), r"line 1.*\nCE ")

    def test_no_text_of_the_users_crashes_the_judge_on_any_terminal(self):
        for encoding in ("latin-1", "ascii"):
            self.assertRegex(self.judge("\u0101.py", "print(\u201c7\u201d)", status=1,
                                        env={"PYTHONIOENCODING": encoding}), r"\\u201c.*\nCE ")
        self.assertIn("CE ", self.judge("a.py", "a = " + "-" * 100_000 + "1", status=1))

    def test_a_given_time_limit_holds_and_needs_no_note(self):
        printed = self.judge("a.py", "while True: pass", "--time-limit", 0.2, status=1)
        self.assertRegex(printed, r"limit of 0.2 s of CPU\n +you set this(.*\n)+.*1 failed\n$")
