"""A user's bundle is the same program as its source and compiles, or it is not written."""

import os
import re
import shlex

from support import PUTS, ROOT, ScratchTest, execute

from harness import stand_ins, tools

MAIN = "\nint main() {}\n"
SEARCH = '#include "search/find_all.hpp"\n'
LARGE = "#pragma once\n" + "".join(f"int debug_{number};\n" for number in range(6000))
ONLY_WITH_ONE_SET_OF_FLAGS = [
    f"{standard} && {negation}defined(ONLINE_JUDGE) && !defined(_WIN32)"
    for standard in ("__cplusplus == 201703", "__cplusplus == 202002", "__cplusplus > 202002")
    for negation in ("", "!")]


class BundleTest(ScratchTest):
    def bundled(self, code, **env):
        """The bundle, and what the script says beside it."""
        self.write("a.cpp", code)
        return self.streams("bundle.py", "a.cpp", env=env)


class Referee(BundleTest):
    def refusal(self, code, status=1, **env):
        self.write("a.cpp", code)
        said = self.script("bundle.py", "a.cpp", "-o", "submit.cpp", status=status, env=env)
        self.assertFalse((self.scratch / "submit.cpp").exists())
        self.assertRegex(said, r"^bundle.py: .*\n$")
        return said

    def test_the_pages_program_is_compiled_judged_and_bundled_by_the_pages_commands(self):
        page = (ROOT / "src" / "README.md").read_text(encoding="utf-8")
        code, commands = re.search(r"(?s)```cpp\n(.*?)```.*?```sh\n(.*?)```", page).groups()
        self.write("mine.cpp", code)
        for folder in ("src", "scripts"):
            (self.scratch / folder).symlink_to(ROOT / folder)
        status, out, err = execute("sh", "-ec", commands, cwd=self.scratch)
        self.assertEqual((status, out.splitlines()[-1:]), (0, [b"1 passed, 0 failed"]), err)
        self.assertRegex(err, r"^judge.py: mine.cpp includes our headers, so bundle it .*\n$")
        for program in ("mine", "submit"):
            self.assertEqual(self.succeed(self.scratch / program, data=b"banana\nana\n"), b"2\n")

    def test_a_contest_template_with_its_macros_and_asserts_is_bundled(self):
        text, said = self.bundled("#include <bits/stdc++.h>\n#define int long long\n" + SEARCH + """
            #include <cassert>
            signed main() {
              std::vector<int> found = subarray::find_all(std::vector<int>{-1, 5, -1}, {-1});
              assert(found.size() ==
                     2);
              std::cout << found[1];
            }""")
        self.assertEqual(said, "")
        self.succeed(*tools.cpp_compiler(), "-std=c++17", self.write("submit.cpp", text),
                     f"-idirafter{stand_ins.write(self.scratch)}", cwd=self.scratch)
        self.assertEqual(self.succeed(self.scratch / "a.out"), b"2")

    def test_our_search_is_copied_once_if_it_is_also_included_for_debugging(self):
        self.write("mine.h", f"int above();\n#ifndef MINE\n#define MINE\n{SEARCH}#endif\n")
        text, said = self.bundled(f"#line 70\n#ifdef LOCAL\n{SEARCH}#endif\n"
                                  + '#include "mine.h"\n' * 2 + SEARCH + MAIN)
        self.assertEqual(text.count("class IndexSet"), 1)
        self.assertRegex(said, r"^bundle.py: to fit, [^:]*: [^,]*/find_all.hpp\n$")

    def test_every_header_goes_in_if_it_fits(self):
        conditions = ("ifdef __AVX2__", "ifdef __clang__", "ifdef ATCODER", "ifdef LOCAL", "if 0",
                      "ifndef __OPTIMIZE__", "ifndef __SIZEOF_INT128__")
        code = ""
        for number, condition in enumerate(conditions):
            self.write(f"{number}.h", f"int from_{number};")
            code += f'#{condition}\n#include "{number}.h"\n#endif\n'
        text, said = self.bundled(code + MAIN)
        self.assertEqual((text.count("int from_"), said), (len(conditions), ""))

    def test_otherwise_those_that_no_online_judge_reaches_are_left_out_and_named(self):
        self.write("debug.h", '#include "lib/large.h"\n#include "lib/../0.h"')
        self.write("lib/large.h", LARGE)
        code = '#ifdef LOCAL\n#include "debug.h"\n#include "../gone.h"\n#endif\n'
        wanted = [*ONLY_WITH_ONE_SET_OF_FLAGS, "defined(__OPTIMIZE__)",
                  "defined(_WIN32) && defined(ONLINE_JUDGE) && defined(__STRICT_ANSI__) "
                  "&& !defined(_GNU_SOURCE)"]
        for number, condition in enumerate(wanted):
            self.write(f"{number}.h", f"int from_{number};")
            code += f'#if {condition}\n#include "{number}.h"\n#endif\n'
        text, said = self.bundled(code + MAIN)
        self.assertEqual(text.count("int from_"), len(wanted))
        self.assertIn('#ifdef LOCAL\n#include "debug.h"\n', text)
        self.assertRegex(said, r"^bundle.py: to fit, [^:]*: debug.h, lib/large.h\n$")

    def test_a_second_copy_that_does_not_fit_leaves_only_its_guard(self):
        half = LARGE.partition("\n")[2].partition("int debug_3000")[0]
        for header in (f"#pragma once\n{half}", f"#ifndef MINE\n#define MINE\n{half}#endif"):
            self.write("mine.h", header)
            text, said = self.bundled('#if 1\n#include "mine.h"\n#endif\n#include "mine.h"' + MAIN)
            self.assertEqual(text.count("debug_2999"), 1)
            self.assertRegex(said, "to fit, .*: mine.h\n")

    def test_a_bundle_that_would_differ_with_any_set_of_flags_is_refused_with_the_place(self):
        self.write("my lib/level.h", "int a;\n\nint level = __INCLUDE_LEVEL__;")
        for condition in (*ONLY_WITH_ONE_SET_OF_FLAGS, "defined(__OPTIMIZE__)"):
            said = self.refusal(f'#if {condition}\n#include "my lib/level.h"\n#endif' + MAIN)
            self.assertIn("my lib/level.h:3: from here on, the bundle would not be the same", said)

    def test_a_difference_in_a_system_header_or_at_the_end_is_placed_in_the_source(self):
        self.write("here.h", "")
        for more in ("#include <cstdio>", "int extra;"):
            code = f'int main() {{}}\n#if !__has_include("here.h")\n{more}\n#endif'
            for each in (code, code.replace("!", "")):
                self.assertRegex(self.refusal(each), r"^bundle.py: a.cpp:\d: from here on")

    def test_the_names_of_places_and_times_may_differ(self):
        """The compiler takes its process number for the day and the second."""
        os.utime(self.write("where.h", """int line = __LINE__;
            const char* texts[] = {__FILE__, __BASE_FILE__, __DATE__, __TIME__, __TIMESTAMP__};
            #ifdef __FILE_NAME__
            auto name = __FILE_NAME__;
            #endif"""), (0, 0))
        restless = self.write("restless++", f"""#!/bin/sh
            SOURCE_DATE_EPOCH=$(($$ % 9999 * 86401)) exec {shlex.join(tools.cpp_compiler())} "$@"
            """)
        restless.chmod(0o755)
        self.assertEqual(self.bundled('#include "where.h"' + MAIN,
                                      CXX=shlex.quote(str(restless)))[1], "")

    def test_a_header_that_includes_itself_as_file_is_not_taken_for_the_source(self):
        self.write("own.h", "#ifndef SEEN\n#define SEEN\n#include __FILE__\n#else\nint a;\n#endif")
        self.refusal('#ifndef SEEN\n#include "own.h"' + MAIN + "#endif")

    def test_has_include_never_switches_a_header_on(self):
        code = '\n#if __has_include("debug.h")\n#include "debug.h"\n#endif' + MAIN
        for header in ("int debugging;", LARGE):
            self.write("debug.h", header)
            self.assertIn('a.cpp:2 asks __has_include for "debug.h"', self.refusal(code))

    def test_a_bundle_that_does_not_fit_names_its_largest_files(self):
        self.write("large.h", LARGE)
        self.assertRegex(self.refusal('#include "large.h"' + MAIN),
                         r"largest parts are large.h \(\d{5} bytes\), a.cpp \(11 bytes\)")

    def test_a_bundle_that_would_not_compile_is_refused_with_the_sources_first_error(self):
        self.write("guarded.h", '#ifndef G\n#define G\n#include "gone.h"\n#endif')
        for code, error in (
            ('#include "guarded.h"', "guarded.h:3.*gone.h.* -I in CXXFLAGS"),
            ("#ifdef ONLINE_JUDGE\nint a = oops;\nint b = bad;\n#endif", "a.cpp:2.*oops"),
            ("consteval int f() { return 1; }\nint a = oops;", "a.cpp:2.*oops"),
            ("int elsewhere();\nint a = elsewhere();", "elsewhere|Undefined symbol"),
            ("#error never", "a.cpp:1.*never"),
        ):
            self.assertRegex(self.refusal(code + MAIN), f"would not compile: .*({error})")

    def test_a_header_that_only_the_online_judge_may_have_is_named_whatever_the_include_path(self):
        library = str(self.write("library/acl/all", "").parent.parent)
        self.write("after.h", "int after;")
        for env in ({}, {"CPATH": library, "CPLUS_INCLUDE_PATH": library},
                    *({"CXX": shlex.join([*tools.cpp_compiler(), *options])} for options in (
                        ["-I", library], [f"-I{library}"], ["-isystem", library]))):
            text, said = self.bundled('#include <acl/all>\n#include "after.h"\nacl::dsu a;', **env)
            self.assertIn("#include <acl/all>\nint after;", text)
            self.assertRegex(said, r"^bundle.py: .*must have <acl/all>.*\n$")
            self.assertIn("quotes would bring it in" if env else "this machine lacks", said)

    def test_a_header_in_quotes_is_found_where_the_users_compiler_finds_it(self):
        """The second folder has a header of the same name, and one of the name of ours."""
        self.write("my lib/lib/top.h", '#ifndef TOP\n#define TOP\n#include "lib/base.h"\n#endif')
        self.write("my lib/lib/base.h", "#pragma once\nint first;")
        self.write("other/lib/base.h", "#pragma once\nint second;")
        self.write("other/main.cpp", "int theirs;")
        code = '#include "lib/top.h"\n#include "main.cpp"\n#include "cstdio"' + MAIN
        for env, wanted in (
            ({"CXXFLAGS": "-O1 '-Imy lib' -I other"}, "first"),
            ({"CXXFLAGS": "-I 'my lib' -iquote other"}, "second"),
            ({"CXXFLAGS": "-isystem other", "CPATH": "my lib"}, "first"),
            ({"CPLUS_INCLUDE_PATH": "my lib:other"}, "first"),
            ({"CPLUS_INCLUDE_PATH": "my lib", "CXXFLAGS": "-Iother"}, "second"),
        ):
            text, said = self.bundled(code, **env)
            self.assertEqual((re.findall(r"int (\w+);", text), said), ([wanted, "theirs"], ""))
            self.assertIn('#include "cstdio"', text)

    def test_any_other_missing_header_is_named(self):
        for code in ('#include "gone.hpp"', "#include <search/gone.hpp>",
                     '#ifndef GUARD\n#include "simd/gone.hpp"\n#endif'):
            self.assertRegex(self.refusal(code, status=2), "includes .*gone.hpp, .* -I in CXXFLAGS")
        self.assertIn("gone.cpp is neither a file nor one of subarray, ",
                      self.script("bundle.py", "gone.cpp", status=2))

    def test_what_it_needs_beyond_cpp17_is_said_in_one_line(self):
        newer = "consteval int f() { return 1; }\n"
        local = '#ifndef ONLINE_JUDGE\n#include "gone.h"\n#endif\n'
        for code, year, needs in ((newer, 20, r"only as C\+\+20[^;]*"),
                                  (local, 17, "only with ONLINE_JUDGE[^;]*"),
                                  (newer + local, 20, r"only as C\+\+20.*; .*ONLINE_JUDGE.*")):
            text, said = self.bundled(code + MAIN)
            self.assertRegex(said, rf"^bundle.py: the bundle compiles {needs}\n$")
            self.assertIn(f"as C++{year} or later", text.splitlines()[1])

    def test_without_a_compiler_it_is_written_unchecked(self):
        self.write("seven.h", PUTS + 'int seven = puts("7");')
        self.write("unstartable++", "#!/gone/sh").chmod(0o755)
        for compiler in ("gone++", "./unstartable++"):
            text, said = self.bundled('#include "seven.h"' + MAIN, CXX=compiler)
            self.assertIn("int seven", text)
            self.assertRegex(said, r"^bundle.py: the bundle is unchecked.*\n$")

    def test_a_name_and_a_comment_are_escaped_and_utf16_is_refused(self):
        self.script("bundle.py", self.write("my \xfcbung.cpp", "// \xe9" + MAIN), "-o", "ascii.cpp")
        self.assertTrue((self.scratch / "ascii.cpp").read_bytes().isascii())
        self.assertIn("a.cpp seems to be UTF-16", self.refusal(MAIN.encode("utf-16")))

    def test_a_full_disk_and_a_limit_on_file_size_are_not_the_programs_fault(self):
        compiler = shlex.join(tools.cpp_compiler())
        for complaint, cause in (("No space left on device", "not enough disk space.*TMPDIR"),
                                 ("File size limit exceeded", "ulimit -f")):
            failing = self.write("failing++", f"""#!/bin/sh
                case "$*" in *" -E "*) exec {compiler} "$@"; esac
                echo "ld: final link failed: {complaint}" >&2; exit 1""")
            failing.chmod(0o755)
            self.assertRegex(self.refusal(MAIN, status=2, CXX=shlex.quote(str(failing))), cause)
