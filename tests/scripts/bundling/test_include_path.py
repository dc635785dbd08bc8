"""The bundler takes each header from where the user's compiler does, whatever flags that has."""

import re
import shlex

from scripts.bundling.test_referee import MAIN, BundleTest

from harness import tools


class IncludePath(BundleTest):
    def test_a_folder_that_is_searched_late_gives_only_the_headers_that_the_compiler_lacks(self):
        """Within that folder, a header beside the includer still comes first."""
        self.write("late/limits.h", "#define INT_MAX 5")
        self.write("late/sys/types.h", "#error hides the system's")
        self.write("late/math.h", "int two = 2;")
        self.write("late/library.h", '#include "math.h"')
        text, said = self.bundled("""#include "limits.h"
            #include "sys/types.h"
            #include "library.h"
            #include <cstdio>
            int main() { std::printf("%d %d", INT_MAX, two); }""", CXXFLAGS="-idirafter late")
        self.assertEqual(said, "")
        self.succeed(*tools.cpp_compiler(), "-std=c++17", self.write("submit.cpp", text),
                     cwd=self.scratch)
        self.assertEqual(self.succeed(self.scratch / "a.out"), b"2147483647 2")

    def test_a_folder_that_is_searched_early_still_hides_the_compilers_headers(self):
        self.write("early/limits.h", "int mine;")
        text, _ = self.bundled('#include "limits.h"' + MAIN, CXXFLAGS="-Iearly")
        self.assertIn("int mine;", text)

    def test_other_flags_neither_lose_the_folder_nor_leave_a_file(self):
        """Clang takes the unused -lm for an error, and writes a file for -ftime-trace."""
        self.write("lib/library.h", "int from_library;")
        self.write("flags", "-MMD '-Ilib'\n")
        self.write("a.cpp", "")
        before = set(self.scratch.iterdir())
        for env in (
            *({"CXXFLAGS": flags} for flags in (
                "-Ilib -Werror -lm", "-MMD -MP -I lib -MF a.d -ftime-trace -o program",
                "-Wp,-MMD,a.d,-Ilib", "@flags", "-iprefix ./ -iwithprefixbefore lib")),
            {"CXX": shlex.join([*tools.cpp_compiler(), "-Ilib", "-Werror", "-lm", "-MMD", "-MP"])},
        ):
            text, said = self.bundled('#include "library.h"' + MAIN, **env)
            self.assertEqual(("int from_library;" in text, said), (True, ""), env)
            self.assertEqual(set(self.scratch.iterdir()), before, env)

    def test_a_header_that_stays_in_usr_local_include_is_named_if_it_is_needed(self):
        """This compiler has such a folder of its own. One library there is a link."""
        local = self.write("usr/local/include/debug.h", "").parent
        self.write("usr/local/include/plain.h", "")
        self.write("usr/local/include/offline.h", "")
        (local / "acl").symlink_to(self.write("x/all", '#include "../x/part"').parent)
        (local / "x").symlink_to(self.write("x/part", "").parent)
        compiler = self.write("local++", "#!/bin/sh\nexec %s \"$@\"" % shlex.join(
            [*tools.cpp_compiler(), "-isystem", str(local)]))
        compiler.chmod(0o755)
        usual = ('#include "stdio.h"\n#include "bits/stdc++.h"\n'
                 '#ifdef LOCAL\n#include "debug.h"\n#endif\n')
        self.assertEqual(self.bundled(usual + MAIN, CXX="./local++")[1], "")

        text, said = self.bundled(usual + '#include "acl/all"\n#include <plain.h>\n'
                                  '#ifndef ONLINE_JUDGE\n#include "offline.h"\n#endif' + MAIN,
                                  CXX="./local++")
        self.assertIn('#include "acl/all"', text)
        self.assertRegex(said, "^bundle.py: the online judge must have .*/usr/local/include.*\n$")
        self.assertEqual(re.findall(r'["<]\S+[">]', said),
                         ['"acl/all"', "<plain.h>", '"offline.h"'])

    def test_the_help_says_how_to_name_a_folder(self):
        self.assertIn("CXXFLAGS=-I", self.script("bundle.py", "--help"))
