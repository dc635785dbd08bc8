"""If the judge picks the program, a test passes only if the tuned solver and plain.cpp both do."""

import codecs
import json
import re
import shlex
import sys
from unittest import mock

from scripts.judging.test_results import FOREVER, SMALL_TESTS, Scripted
from scripts.test_checkouts import CheckoutTest
from support import PUTS, SAMPLE, SAMPLE_ANSWER, execute, needs_sanitizers

from harness.judging import pairs, programs
from harness.judging.diagnosis import sanitizers
from harness.problem import suites
from harness.problem.cases import Case


class BothScripted(Scripted):
    """Nothing is built. The outcomes that are given as keywords are the tuned solver's, and those
    in self.plain are plain.cpp's."""

    PROGRAM_OPTIONS = ()

    def setUp(self):
        super().setUp()
        self.plain = {}
        self.plain_limits = {}
        for patch in (
            mock.patch.object(programs, "chosen", lambda options, _: programs.Program(
                ["plain" if options.source else "tuned"])),
            mock.patch.object(sanitizers, "check", lambda _, inputs, *rest: ([] for _ in inputs)),
        ):
            patch.start()
            self.addCleanup(patch.stop)

    def script_of(self, command, outcomes):
        if command == ["plain"]:
            return self.plain, self.plain_limits
        return super().script_of(command, outcomes)

    def judge(self, *options, **outcomes):
        self.plain_limits = {}
        return super().judge(*options, **outcomes)

    def own_test(self, name="own"):
        return pairs.save(self.scratch, name, [Case([1], [1])]).input

    def test_plain_fails_any_test_however_it_is_selected(self):
        own = self.own_test()
        for options, name in (
            ([], "overlaps"), (["overlaps"], "overlaps"), ([own], "own"), ([own.parent], "own"),
            ([own, "--exercise"], "own"), (["hard/random"], "hard/random"),
            (["--hard"], "hard/collisions"),
        ):
            self.plain = {name.removeprefix("hard/"): "WA"}
            self.judge(*options)
            self.assertEqual(self.status, 1, options)
            self.assertRegex(self.printed, rf"\nWA .*  {name}\n +program: \S*src/plain.cpp\n")
            self.assertRegex(self.printed, r"again:\n.* --source \S*src/plain.cpp\n.*, 1 failed")

    def test_a_test_has_one_row_and_one_entry_with_its_failure_or_else_the_tuned_result(self):
        self.plain = {"borders": "WA", "sample": "RTE", "overhang": 0.9}
        report = self.report(overlaps="WA", sample="WA", overhang=0.2)
        self.assertCountEqual([entry["name"] for entry in report["tests"]], SMALL_TESTS)
        self.assertCountEqual(re.findall(r"MiB  (.*)", self.printed), SMALL_TESTS)
        self.assertIn(f"\n{len(SMALL_TESTS) - 3} passed, 3 failed\n", self.printed)
        self.assertEqual(re.findall(r"(\w+.cpp) fails too, with (\w+)", self.printed),
                         [("plain.cpp", "RTE")])
        entries = {entry.pop("name"): entry for entry in report["tests"]}
        self.assertEqual(entries["overhang"], {"verdict": "AC", "time_ms": 200, "memory_kib": 0})
        self.assertEqual({name: (entry["verdict"], entry["program"])
                          for name, entry in entries.items() if "program" in entry},
                         {"borders": ("WA", "src/plain.cpp"), "overlaps": ("WA", "src/main.cpp"),
                          "sample": ("WA", "src/main.cpp")})

    def test_the_grade_is_that_of_the_worse_program(self):
        for tuned, plain, grade, last_verdict in (
            (0.1, 0.1, "linear", "AC"), (0.1, FOREVER, "exercise", "TLE"),
            (FOREVER, "WA", "wrong", "WA"), ("WA", FOREVER, "wrong", "WA"),
        ):
            self.plain = {"tiny": plain}
            report = self.report(SAMPLE, "--hard", tiny=tuned)
            self.assertEqual((report["grade"], report["tests"][-1]["verdict"]),
                             (grade, last_verdict))
            self.assertEqual(len(report["tests"]), 1 + len(suites.GENERATED))

    def test_a_grade_stops_once_plain_has_lost_full_points(self):
        self.plain = {"near_misses": FOREVER}
        self.assertIn("too slow for the exercise (TLE on hard/near-misses)", self.judge("--hard"))
        self.assertEqual(list(self.limits)[-1], "near-misses")

    def test_each_programs_limit_comes_from_its_own_baseline(self):
        for options in (["--hard"], ["hard/anagrams"]):
            for baseline, limit in ((3, 11), ("RTE", 10)):
                self.plain = {"baseline": baseline}
                self.judge(*options, "--all", baseline=1)
                self.assertEqual((self.limits["anagrams"], self.plain_limits["anagrams"]),
                                 (5, limit))

    def test_only_plain_is_spared_and_only_by_what_the_input_holds(self):
        clean = b"1\n1 1\n1\n1\n"
        odd = {"mark": codecs.BOM_UTF8 + clean, "wide": clean.decode().encode("utf-16"),
               "comma": b"1\n1,1\n1\n1\n", "late": clean + b" " * 999_999 + b"\x1a"}
        usual = {"spaces": b"1\r\n1\t1\r\v1 \f\n1", "empty": b""}
        for name, data in {**odd, **usual}.items():
            self.own_test(name).write_bytes(data)
        self.assertEqual(self.judge(self.scratch), "6 passed, 0 failed")
        self.assertEqual((set(self.limits), set(self.plain_limits)), ({*odd, *usual}, {*usual}))
        self.assertIn("src/plain.cpp was spared 4 tests,", self.printed)

        self.assertEqual(self.judge(self.scratch / "mark", mark="WA"), "0 passed, 1 failed")
        self.assertIn("src/plain.cpp was spared 1 test,", self.printed)
        self.judge(self.scratch / "spaces")
        self.assertNotIn("spared", self.printed)
        self.judge(self.scratch / "mark", "--source", SAMPLE.parents[2] / "src" / "plain.cpp")
        self.assertEqual((list(self.plain_limits), self.limits), (["mark"], {}))

    def test_a_remark_on_plain_is_shown_with_its_name_unless_it_repeats_the_tuned_solvers(self):
        self.plain = {"sample": SAMPLE_ANSWER.lower()}
        for tuned, remark in ((SAMPLE_ANSWER, r"\S*src/plain.cpp: differs"),
                              (SAMPLE_ANSWER.lower(), "differs")):
            self.assertIn("grade: meets", self.judge("--exercise", sample=tuned))
            self.assertRegex(self.printed, rf"AC .* sample\n +{remark} in bytes")
            self.assertEqual(self.printed.count("differs in bytes"), 1)
            self.assertIn("warning: 1 passed only because spacing and letter case", self.printed)

    def test_a_slow_pass_of_plain_gets_its_warning(self):
        self.plain = {"baseline": 4, "random": 7}
        self.judge("--exercise")
        self.assertRegex(self.printed, r"hard/random took 7.0 s with \S*src/plain.cpp, so a real")


class BothBuilt(CheckoutTest):
    """The only test is testdata/subarray/1, which is the user's own. Its answer is "first"."""

    def judge(self, plain, *arguments):
        self.write("first one/src/plain.cpp", PUTS + plain)
        return self.shell(shlex.join([sys.executable, "scripts/judge.py", *arguments]))

    def shell(self, command):
        status, out, _ = execute("sh", "-c", command, cwd=self.first,
                                 env={"SUBARRAY_BUILD_DIR": ""})
        return status, out.decode()

    def test_a_failure_names_its_program_and_can_be_run_again(self):
        for main, plain, blamed in (("first", "bad", "plain"), ("bad", "first", "main")):
            self.set_main(self.first, main)
            status, printed = self.judge(f'int main(int a, char**) {{ int b; puts("{plain}"); }}')
            self.assertEqual((status, printed.splitlines()[-1]), (1, "0 passed, 1 failed"))
            self.assertEqual(set(re.findall(r"program: src/(\w+).cpp", printed)), {blamed})
            # The compiler's warnings come with a second report, and are about plain.cpp alone.
            self.assertEqual("to fix" in printed, blamed == "plain")
            self.assertIn('got "bad"', self.shell(re.search("again:\n(.*)", printed)[1])[1])

    def test_a_plain_that_does_not_compile_fails_every_test(self):
        self.write("first one/testdata/subarray/2.in", codecs.BOM_UTF8)
        self.write("first one/testdata/subarray/2.out", "first")
        status, printed = self.judge("#error mine", "--json", "report.json")
        self.assertEqual(status, 1)
        self.assertRegex(printed, r"(?s)error.*mine.*(\nCE [^\n]*\n +program: src/plain.cpp){2}\n")
        entries = json.loads((self.first / "report.json").read_text())["tests"]
        self.assertEqual([(entry["verdict"], entry["program"]) for entry in entries],
                         [("CE", "src/plain.cpp")] * 2)

    def test_plain_is_built_as_an_online_judge_builds_it(self):
        """CMake's Release build would switch the assertion off."""
        status, printed = self.judge('#include <cassert>\nint main() { assert(0); puts("first"); }')
        self.assertEqual(status, 1)
        self.assertRegex(printed, r"\nRTE .*\n +program: src/plain.cpp\n")

    @needs_sanitizers
    def test_the_sanitizers_name_plains_line(self):
        _, printed = self.judge("int a[3];\nint main(int one, char**) { return a[2 + one]; }")
        self.assertIn("sanitizer: plain.cpp:3: index 3 out of bounds", printed)
