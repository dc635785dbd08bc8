"""A user's bundle is the same program as its source and compiles, or it is not written."""

import re
import shlex

from support import PUTS, ROOT, ScratchTest, execute

from harness import stand_ins, tools

MAIN = "\nint main() {}\n"
SEARCH = '#include "search/find_all.hpp"\n'
LARGE = "#pragma once\n" + "".join(f"int debug_{number};\n" for number in range(6000))


class Referee(ScratchTest):
    def bundled(self, code, **env):
        """The bundle, and what the script says beside it."""
        self.write("a.cpp", code)
        return self.streams("bundle.py", "a.cpp", env=env)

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

    def test_our_search_is_copied_once_however_it_is_included(self):
        self.write("mine.h", f"int above();\n#ifndef MINE\n#define MINE\n{SEARCH}#endif\n")
        for code in (f"#ifdef LOCAL\n{SEARCH}#endif\n" + '#include "mine.h"\n' * 2 + SEARCH,
                     f"#ifndef ONLINE_JUDGE\n{SEARCH}#endif\n{SEARCH}"):
            text, said = self.bundled(code + MAIN)
            self.assertEqual((text.count("class IndexSet"), said), (1, ""))

    def test_a_guarded_block_is_copied_once_if_two_copies_would_not_fit(self):
        half = LARGE.partition("\n")[2].partition("int debug_3000")[0]
        self.write("mine.h", f"int above();\n#ifndef MINE\n#define MINE\n{half}#endif\n")
        text, _ = self.bundled('#include "mine.h"\n' * 3 + MAIN)
        self.assertEqual((text.count("int above"), text.count("debug_2999")), (3, 1))

    def test_only_the_headers_that_an_online_judge_may_reach_go_in(self):
        self.write("debug.h", LARGE)
        wanted = {"windows": "defined(_WIN32)", "newer": "__cplusplus > 201703L",
                  "domjudge": "!defined(ONLINE_JUDGE)"}
        code = '#ifdef LOCAL\n#include "debug.h"\n#include "../gone.h"\n#endif\n'
        for name, condition in wanted.items():
            self.write(f"{name}.h", f"int for_{name};")
            code += f'#if {condition}\n#include "{name}.h"\n#endif\n'
        text, said = self.bundled(code + MAIN)
        self.assertEqual((re.findall(r"int (?:for_|debug)(\w+)", text), said), (list(wanted), ""))

    def test_a_bundle_that_would_differ_is_refused_with_the_place(self):
        self.write("my lib/level.h", "int a;\n\nint level = __INCLUDE_LEVEL__;")
        for condition in ("if 1", "ifdef ONLINE_JUDGE", "ifndef ONLINE_JUDGE"):
            self.assertIn("my lib/level.h:3: from here on, the bundle would not be the same",
                          self.refusal(f'#{condition}\n#include "my lib/level.h"\n#endif' + MAIN))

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
            ('#include "guarded.h"', "guarded.h:3.*gone.h"),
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

    def test_any_other_missing_header_is_named(self):
        for code in ('#include "gone.hpp"', "#include <search/gone.hpp>",
                     '#ifndef GUARD\n#include "simd/gone.hpp"\n#endif'):
            self.assertRegex(self.refusal(code, status=2), "includes .*gone.hpp, which does not")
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
        text, said = self.bundled('#include "seven.h"' + MAIN, CXX="gone++")
        self.assertIn("int seven", text)
        self.assertRegex(said, r"^bundle.py: the bundle is unchecked.*\n$")

    def test_a_bundle_is_ascii_and_code_that_is_not_is_traced_to_its_line(self):
        self.script("bundle.py", self.write("my \xfcbung.cpp", MAIN), "-o", "ascii.cpp")
        self.assertTrue((self.scratch / "ascii.cpp").read_bytes().isascii())
        self.write("lib/mine.h", '\nauto a = "\xe9";  // \xe9')
        self.assertIn("lib/mine.h:2: this line is not plain ASCII: 'auto a",
                      self.refusal('// \xe9\n#include "lib/mine.h"'))
        self.assertIn("UTF-16", self.refusal(MAIN.encode("utf-16")))
