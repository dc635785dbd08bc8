"""judge.py --source: people's own programs get a real judge's verdict, and its cause."""

import shlex

from support import PUTS, SourceTest, needs_java

from harness.judging import languages


class Native(SourceTest):
    def test_cpp_runs_with_a_stack_as_large_as_the_judges(self):
        self.assertIn("AC", self.judge("deep one.cpp", """#include <cstdio>
            int dive(int n) { volatile char a[1000] = {}; return n ? dive(n - 1) + a[0] : 7; }
            int main() { std::printf("%d", dive(30000)); }"""))

    def test_a_newer_standard_is_found_and_named(self):
        self.assertRegex(self.judge("a.cpp", PUTS + """#include <set>
            int main() { puts(std::set<int>{1}.contains(1) ? "7" : ""); }"""), r"as C\+\+2[03]\n")

    def test_sources_that_only_an_older_standard_takes_compile(self):
        only_17 = "int concept = 1; namespace a::b { template <auto> struct C {}; }"
        for code, note in ((only_17, False), ("void f() throw(int) {}", True)):
            printed = self.judge("a.cc", PUTS + code + 'int main() { puts("7"); }')
            self.assertEqual("compiled as C++14" in printed, note)

    def test_an_old_compiler_gets_cpp17_and_its_unknown_flags_are_not_the_error(self):
        old = self.write("old++", f"""
            case "$*" in *++2[ab]*) echo "old++: error: unrecognized command-line option"; exit 1;;
            esac
            exec {shlex.join(languages.cpp_compiler())} -std=gnu++14 "$@" """)
        env = {"CXX": shlex.join(["sh", str(old)])}
        code = PUTS + "template <auto> struct C {};\n"
        self.assertIn("AC", self.judge("a.cpp", code + 'int main() { puts("7"); }', env=env))
        self.assertIn("oops", self.judge("a.cpp", code + "int a = oops;\nint b = bad;", env=env,
                                         status=1))

    def test_c_compiles_with_the_maths_library(self):
        self.assertIn("AC", self.judge("a.c", """#include <math.h>
            #include <stdio.h>
            int main(void) { volatile double new = 343; printf("%.0f", cbrt(new)); }"""))

    def test_cxx_and_cxxflags_count(self):
        env = {"CXX": shlex.join([*languages.cpp_compiler(), "-DA=7"]),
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

    def test_the_errors_shown_are_those_of_the_standard_that_fits_best(self):
        printed = self.judge("a.cpp", "consteval int f() { return 1; }\nint a = oops;", status=1)
        self.assertIn("oops", printed)
        self.assertNotIn("consteval", printed)


@needs_java
class Java(SourceTest):
    @staticmethod
    def code(body, head="public class Main", members=""):
        return f"{head} {{ {members} public static void main(String... a) {{ {body} }} }}"

    def test_it_runs_with_or_without_a_package(self):
        code = self.code("System.out.print(7);")
        for package in ("", "package exercise.ten;"):
            self.assertIn("AC", self.judge("Main.java", package + code))
        self.assertIn("CE", self.judge("Main.java", "class {", status=1))

    def test_the_class_with_main_is_found_and_siblings_are_taken(self):
        self.write("Main.java", self.code("System.out.print(8); broken"))
        self.write("Three.java", "class Three { static int value = 3; }")
        self.write("tools.java", "class Four { static int value = 4; }")
        code = self.code("System.out.print(Three.value + Four.value);", "class Solution")
        self.assertIn("AC", self.judge("sol.java", "class A {}" + code))
        self.assertIn("no class with public static void main",
                      self.judge("sol.java", "class A {}", status=1))

    def test_a_module_declaration_beside_it_is_ignored(self):
        self.write("module-info.java", "module sheet { requires not.installed; }")
        self.write("ten/tools.java", "package ten; class Seven { static int value = 7; }")
        self.write("Seven.java", "class Seven { static int value = 7; }")
        self.write("Seven.class", "left over from an earlier javac")
        code = self.code("System.out.print(Seven.value);")
        for name, package in (("Main.java", ""), ("ten/Main.java", "package ten;")):
            self.assertIn("AC", self.judge(name, package + code))

    def test_garbage_is_collected_within_the_limit_but_a_full_heap_is_mle(self):
        code = self.code("""byte[][] live = new byte[new java.util.Scanner(System.in).nextInt()][];
            for (int i = 0; i < 1500; i++) live[i % live.length] = new byte[1 << 20];
            System.out.print(7);""")
        for name, megabytes in (("fits", "40"), ("full", "400")):
            self.write(f"t/{name}.in", megabytes)
            self.write(f"t/{name}.out", "7")
        printed = self.script("judge.py", "t", "--source", self.write("Main.java", code),
                              "--memory-limit", 256, status=1)
        self.assertRegex(printed, r"^AC .* fits\n(.*\n)?MLE .* full\n")

    def test_an_exception_is_named_however_deep(self):
        dive = "static int dive(int n) { return n == 0 ? (new int[0])[n] : dive(n - 1); }"
        printed = self.judge("Main.java", self.code("dive(2000);", members=dive), status=1)
        self.assertRegex(printed, r"ArrayIndexOutOfBoundsException(.*\n)+.*at Main.dive")


class Python(SourceTest):
    def test_it_runs_in_a_folder_that_is_empty_for_each_test(self):
        self.write("b.in", "")
        self.write("b.out", "7")
        self.write("helper.py", "SEVEN = 7")
        self.script("judge.py", ".", "--source", self.write(
            "a.py", "import os, helper; print(helper.SEVEN + len(os.listdir())); open('x', 'w')"))
        self.assertFalse((self.scratch / "__pycache__").exists())

    def test_a_syntax_error_is_ce(self):
        self.assertRegex(self.judge("a.py", "print(", status=1), r"line 1.*\nCE ")

    def test_a_given_time_limit_holds_and_needs_no_note(self):
        printed = self.judge("a.py", "while True: pass", "--time-limit", 0.2, status=1)
        self.assertRegex(printed, r"limit of 0.2 s of CPU\n0 passed, 1 failed\n$")
