"""A verdict depends on the solution. A fault of the machine is one line and exit status 2."""

import ast
import os
import shlex
import shutil
import sys

from support import PUTS, ROOT, SourceTest, execute, needs_java

from harness import tools

CPP = PUTS + 'int main() { puts("7"); }'
JAVA = 'class Main { public static void main(String[] a) { System.out.printf("%d\\n", 7); } }'


class Machine(SourceTest):
    def on_path(self, name, script):
        """An environment in which that shell script is the first program of its name."""
        self.write(f"bin/{name}", f"#!/bin/sh\n{script}\n").chmod(0o755)
        return {"PATH": f"{self.scratch / 'bin'}{os.pathsep}{os.environ['PATH']}"}

    def assert_blames_the_machine(self, name, code, env, remedy):
        self.assertRegex(self.judge(name, code, env=env, status=2), f"^judge.py: .*{remedy}.*\n$")

    def test_a_source_gets_a_fixed_environment_and_a_command_the_users(self):
        env = {"LEAK": "1", "LC_ALL": "C", "LD_LIBRARY_PATH": "7", "PYTHONWARNINGS": "error"}
        self.assertIn("AC", self.judge("a.py", """from os import environ
assert "LEAK" not in environ and "LC_ALL" not in environ and environ["LANG"] == "C.UTF-8"
assert "\\d"
print(environ["LD_LIBRARY_PATH"])""", env=env))
        self.script("judge.py", "a.in", "--command", "echo $((LEAK + 6))", env=env)

    @needs_java
    def test_java_ignores_the_users_options_and_locale_and_another_java_on_path(self):
        self.assertIn("AC", self.judge("\xfcbung/Main.java", JAVA, env={
            "JAVA_TOOL_OPTIONS": "-XX:+UseG1GC", "JDK_JAVAC_OPTIONS": "--bogus",
            "_JAVA_OPTIONS": "-Duser.language=fa -Duser.country=IR", "LC_ALL": "fa_IR.UTF-8",
            **self.on_path("java", "exit 1")}))

    @needs_java
    def test_a_java_that_fails_or_chatters_is_not_the_sources_fault(self):
        self.on_path("javac", f'exec "{shutil.which("javac")}" "$@"')
        for script in ("echo Could not reserve enough space; exit 1", "echo [warning] cgroups"):
            self.assert_blames_the_machine("Main.java", JAVA, self.on_path("java", script), "JDK")

    def test_a_compiler_that_builds_nothing_is_not_the_sources_fault(self):
        self.assert_blames_the_machine("a.cpp", CPP, {"CXXFLAGS": "-fbogus"}, "bogus.*CXXFLAGS")
        self.assert_blames_the_machine("a.c", "int main() {}", {"CC": "false"}, "check CC")

    def test_nor_is_one_whose_programs_cannot_start(self):
        """The first is what a noexec mount looks like, without the right to make one."""
        compiler = shlex.join(tools.cpp_compiler())
        for damage, remedy in (('chmod -x "$last"', "noexec.*TMPDIR"),
                               ('echo "exit 127" >"$last"', "exit code 127.*CXX")):
            env = self.on_path("odd++", f'{compiler} "$@" && for last; do :; done && {damage}')
            self.assert_blames_the_machine("a.cpp", CPP, {**env, "CXX": "odd++"}, remedy)

    def test_a_full_disk_is_not_the_sources_fault(self):
        env = self.on_path("full++", 'echo "ld: link failed: No space left on device"; exit 1')
        self.assert_blames_the_machine("a.cpp", CPP, {**env, "CXX": "full++", "TMPDIR": "bin"},
                                       "not enough disk space in bin: .*set TMPDIR")
        for code in ("oops; // ld: No space left on device", "#error ld: No space left on device"):
            self.assertIn("CE ", self.judge("a.cpp", code, status=1))

    def test_an_older_python_is_told_which_one_it_takes(self):
        for script in sorted((ROOT / "scripts").glob("*.py")):
            ast.parse(script.read_text(), feature_version=(3, 6))
            status, out, err = execute(sys.executable, "-c", f"""import runpy, sys
sys.version_info, sys.path[0] = (3, 8, 18), {str(script.parent)!r}
runpy.run_path({str(script)!r}, run_name="__main__")""")
            self.assertEqual((status, out), (2, b""))
            self.assertRegex(err, r"^.*needs Python 3\.9.*\n$")
