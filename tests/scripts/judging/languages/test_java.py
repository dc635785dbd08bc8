"""judge.py --source with Java: it finds what javac would, and names the real fault."""

import os
from unittest import mock

from support import SourceTest, needs_java

from harness.judging.languages import compiling, java


class Java(SourceTest):
    @needs_java
    def setUp(self):
        super().setUp()

    @staticmethod
    def code(body, head="public class Main", members=""):
        return f"{head} {{ {members} public static void main(String... a) {{ {body} }} }}"

    def error(self, code):
        """Without the judge, which would check the JDK each time."""
        with self.assertRaises(compiling.CompileError) as raised:
            java.build(self.write("Main.java", code), self.scratch, 256)
        return str(raised.exception)

    def test_a_byte_order_mark_is_named(self):
        self.assertRegex(self.judge("Main.java", "\ufeff" + self.code(""), status=1),
                         r"^Main.java starts with a byte-order mark.*\nCE ")

    def test_a_package_need_not_have_its_folder(self):
        self.assertIn("AC", self.judge("Main.java", "package exercise.ten;"
                                       + self.code("System.out.print(7);")))
        self.assertIn("CE", self.judge("Main.java", "class {", status=1))

    def test_the_class_with_main_is_found_and_siblings_are_taken(self):
        self.write("Main.java", self.code("System.out.print(8); broken"))
        self.write("Three.java", "class Three { static int value = 3; }")
        self.write("tools.java", 'class T { String s = """\n/* " \\""" """; }\n'
                                 "class Four { static int value = 4; } /* end */")
        code = self.code("System.out.print(Three.value + Four.value);", "class Solution")
        printed = self.judge("sol.java", "class A {}" + code)
        self.assertEqual(printed.count("sol.java also uses Three.java, tools.java from its"), 1)
        self.assertIn("no class with public static void main", self.error("class A {}"))

    def test_a_module_declaration_beside_it_is_ignored(self):
        self.write("module-info.java", "module sheet { requires not.installed; }")
        self.write("ten/tools.java", "package ten; class Seven { static int value = 7; }")
        self.write("Seven.java", "class Seven { static int value = 7; }")
        self.write("Seven.class", "left over from an earlier javac")
        code = self.code("System.out.print(Seven.value);")
        for name, package in (("Main.java", ""), ("ten/Main.java", "package ten;")):
            self.assertIn("AC", self.judge(name, package + code))

    def test_garbage_is_collected_but_a_full_heap_is_mle_and_a_deep_exception_is_named(self):
        code = self.code("""byte[][] live = new byte[new java.util.Scanner(System.in).nextInt()][];
            if (live.length == 0) dive(2000);
            for (int i = 0; i < 600; i++) live[i % live.length] = new byte[1 << 20];
            System.out.print(7);""", members="""
            static int dive(int n) { return n == 0 ? (new int[0])[n] : dive(n - 1); }""")
        for name, megabytes in (("fits", "40"), ("full", "400"), ("none", "0")):
            self.write(f"t/{name}.in", megabytes)
            self.write(f"t/{name}.out", "7")
        printed = self.script("judge.py", "t", "--source", self.write("Main.java", code),
                              "--memory-limit", 256, status=1)
        self.assertRegex(printed, r"^AC .* fits\n(.*\n)?MLE .* full\n")
        self.assertIn("the time limit for Java is 10 s;", printed)
        self.assertRegex(printed, r"ArrayIndexOutOfBoundsException(.*\n)+.*at Main.dive")

    def test_a_needed_siblings_error_is_shown_and_no_other_siblings(self):
        self.write("Draft.java", "class In { broken }")
        self.write("Another.java", "class Another { static class In {} broken } // class In")
        self.write("Helpers.java", "class In { static int value = 7; }")
        self.write("List.java", "class List {}")
        code = "import java.util.*;" + self.code("System.out.print(List.of(In.value).get(0));")
        self.assertIn("AC", self.judge("Main.java", code))
        for name in ("Draft.java", "List.java"):
            (self.scratch / name).unlink()
        helpers = self.write("Helpers.java", "class In { static int value = 7 }")
        printed = self.error(code)
        self.assertIn(f"{helpers}:1: error: ';' expected", printed)
        self.assertNotRegex(printed, "Main.java|Another")

    def test_any_name_of_a_folder_a_package_or_a_file_will_do(self):
        self.write("HS 2016:17/tools/Three.java",
                   "package tools; public class Three { public static int value = 3; }")
        self.write("HS 2016:17/\xfcbung/more.JAVA",
                   "package \xfcbung; class V\xeder { static int value = 4; }")
        self.assertIn("AC", self.judge(
            "HS 2016:17/\xfcbung/Main.JAVA", "/*\npackage a.b.c;\n*/ package \xfcbung;"
            + self.code("System.out.print(tools.Three.value + V\xeder.value);")))

    def test_a_compiled_library_is_named_as_the_cause(self):
        code = self.code("System.out.print(In.value);")
        self.write("Main.class", "")
        with mock.patch.dict(os.environ, CLASSPATH=""):
            self.assertNotIn("online judge", self.error(code))
            self.write("In.class", "")
            os.environ["CLASSPATH"] = "course.jar"
            self.assertIn("from CLASSPATH or In.class, since an online judge will not have it",
                          self.error(code))
