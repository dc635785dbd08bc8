"""judge.py: its arguments, comparing and reporting."""

import codecs
import json
import os
import pty
import subprocess
import sys

from support import ROOT, SAMPLE, ScratchTest


class JudgeTest(ScratchTest):
    def judge(self, *arguments, status=0, env=None):
        return self.script("judge.py", *arguments, status=status, env=env)

    def compare(self, expected, got, *arguments, status=0):
        """Judge `cat`, so that the input is the output."""
        self.write("a.out", expected)
        return self.judge(self.write("a.in", got), "--command", "cat", *arguments, status=status)


class Finding(JudgeTest):
    def test_the_default_is_both_our_programs_on_our_test_data(self):
        count = len(list(SAMPLE.parent.glob("*.in")))
        self.assertRegex(self.judge("--exact"),
                         r"^judging \S*src/main.cpp\njudging \S*src/plain.cpp\n"
                         rf"(AC .*\n){{{count}}}{count} passed, 0 failed\n$")

    def test_problem_picks_the_program_and_the_data(self):
        self.assertRegex(self.judge("--problem", "lcs", "--exact"),
                         r"^judging \S*/lcs.cpp\n(AC .*\n)*AC .* nothing-in-common\n")

    def test_a_path_under_a_problems_testdata_names_that_problem_unless_the_option_does(self):
        lcs = ROOT / "testdata" / "lcs"
        (self.scratch / "link").symlink_to(lcs)
        for path in (lcs, lcs / "example.in", lcs / "example", "link", "link/../lcs/example.in"):
            self.assertRegex(self.judge(path), r"^judging \S*/lcs.cpp\n(AC .*\n)+\d+ passed")
        self.assertIn("tests of subarray and lcs", self.judge(SAMPLE, lcs, status=2))

        printed = self.judge(lcs / "example.in", "--problem", "subarray", status=1)
        self.assertRegex(printed, r"(?s)^judging \S*src/main.cpp\n.* --problem subarray\n")

    def test_a_folder_that_holds_our_testdata_names_the_main_problem(self):
        lcs = ROOT / "testdata" / "lcs"
        (self.scratch / "above").mkdir()
        (self.scratch / "above" / "link").symlink_to(lcs.parent)
        for folder in (lcs.parent, ROOT, "above/link", "above"):
            for paths in ([folder, lcs], [lcs / "example.in", folder]):
                self.assertIn("tests of subarray and lcs: judge one", self.judge(*paths, status=2))
        self.write("mine/1.in", "ab\nb\n")
        self.write("mine/1.out", "1\n")
        for arguments in (["mine", lcs], [lcs.parent, lcs, "--problem", "lcs"]):
            self.assertRegex(self.judge(*arguments), r"^judging \S*/lcs.cpp\nAC ")

    def test_all_three_namings_are_found_in_natural_order(self):
        for name in ("10.in", "10.out", "2.in", "2.ans", "b c/1.in.txt", "b c/1.out.txt"):
            self.write(name, "same")
        self.judge(".", "--command", "cat", "--json", "report.json")
        report = json.loads((self.scratch / "report.json").read_text())
        self.assertEqual([test["name"] for test in report["tests"]], ["2", "10", "b c/1"])
        for test in report["tests"]:
            self.assertEqual({key: type(value) for key, value in test.items()},
                             {"name": str, "verdict": str, "time_ms": int, "memory_kib": int})

    def test_a_name_that_the_judge_prints_selects_its_test_unless_a_file_has_that_name(self):
        self.assertRegex(self.judge("overlaps", "sample"), "AC .* overlaps\nAC .* sample\n2 pass")
        self.assertRegex(self.judge("example", "--problem", "lcs"), "AC .* example\n1 passed")
        for name in ("overlaps/1", "sample"):
            self.write(f"{name}.in", "mine")
            self.write(f"{name}.out", "mine")
        self.assertIn("2 passed", self.judge("overlaps", "sample", "--command", "cat"))

    def test_a_source_file_among_the_paths_is_the_program(self):
        self.write("echo.py", "print(input())")
        for name in ("t/in/1.py", "t/out/1.py"):
            self.write(name, "a test, whatever its suffix")
        self.assertIn("1 passed", self.judge("echo.py", "t/in/1.py"))

    def test_what_cannot_be_judged_exits_2(self):
        self.write("a.py", "")
        self.write("a.out", "").chmod(0o755)
        self.write("lonely/a.in", "1")
        self.write("empty/notes.txt", "")
        for arguments, cause in (
            (["lonely"], "no expected file"), (["empty"], "no tests"), (["gone"], "does not exist"),
            (["empty/notes.txt"], "not an input"), (["--problem", "x"], "invalid choice"),
            (["--time-limit", "0"], "not a positive"), (["--command", "./gone"], "not a program"),
            (["--command", "'"], "cannot read"), (["--command", "cat |"], "cannot read"),
            (["--command", " "], "is empty"), (["--json", "empty"], "is a folder"),
            (["--source", "gone.cpp"], "not a file"),
            (["--source", "empty/notes.txt"], "not a .cpp"), (["--json", "x/y"], "cannot write"),
            (["near-misses"], "did you mean the test hard/near-misses?"),
            (["a.py", "--command", "cat"], "a second program"), (["a.out"], "--command ./a.out"),
            (["--problem", "lcs", "--hard"], "subarray only"),
            (["--problem", "lcs", "--exercise"], "--exercise has tests for subarray only"),
        ):
            self.assertIn(cause, self.judge(*arguments, status=2))

    def test_the_command_that_is_offered_makes_the_missing_expected_file(self):
        for name, data, *options in (("my t/a.in", SAMPLE.read_text()),
                                     ("input1.txt", SAMPLE.read_text()),
                                     ("main_input0.txt", SAMPLE.read_text()),
                                     ("b.in.txt", "ab\nb\n", "--problem", "lcs")):
            self.write(name, data)
            _, _, command = self.judge(name, *options, status=2).partition(" run: ")
            self.succeed("sh", "-c", command, cwd=self.scratch)
            self.assertIn("1 passed", self.judge(name, *options))
        self.assertIn("rename it to input.in, and run: ",
                      self.judge(self.write("input.txt", ""), status=2))
        self.assertIn("did you mean my t/a.in?", self.judge("my t/a.out", status=2))


class Commands(JudgeTest):
    def setUp(self):
        super().setUp()
        self.write("t/a.in", "")
        self.write("t/a.out", "7")

    def test_any_shell_syntax_works(self):
        for command in ("cat t/[a].out", "cat t/a.out # a comment", "cat t/a.out # it's mine",
                        "! grep 7 t/a.out t/gone -sh", "cat \\\n t/a.out", "A=1 cat t/a.out",
                        "exec cat t/a.out", 'echo "$((3 + 4))"', "{ echo 7; }"):
            self.assertIn("1 passed", self.judge("t", "--command", command), command)

    def test_a_plain_list_of_words_runs_directly(self):
        """A shell would report the missing program only as the exit code of a run."""
        for command in ("./gone", "./gone --size=1,2 '[#]' \"a b\" a\\ b \xfcbung"):
            self.assertIn("./gone is not a program", self.judge("--command", command, status=2))


class Waiting(JudgeTest):
    def test_it_says_what_it_is_doing_until_there_is_a_verdict(self):
        """The program ends only once that has been said."""
        with subprocess.Popen(
            [sys.executable, ROOT / "scripts/judge.py", SAMPLE, "--time-limit", "100", "--command",
             "until [ -e go ]; do sleep 0.05; done"], cwd=self.scratch, text=True,
                stdout=subprocess.PIPE, stderr=subprocess.STDOUT) as judge:
            self.assertIn("running sample...\n", judge.stdout)
            self.write("go", "")
            self.assertNotIn("running", judge.stdout.read().partition("WA ")[2])


class Comparing(JudgeTest):
    def test_tokens_ignore_spacing_and_case_with_a_remark(self):
        self.assertNotIn("bytes", self.compare("1 DONE\n", "1 DONE\n"))
        self.assertIn("differs in bytes", self.compare("1 DONE\n", "1\n  done"))
        self.assertIn('expected "1", got "01"', self.compare("1\n", "01\n", status=1))

    def test_text_editors_line_is_compared_exactly_apart_from_its_end(self):
        for got, status in ((" Ab ", 0), (" Ab \r\n", 0), (" ab \n", 1), ("Ab \n", 1),
                            (" Ab\n", 1), ("\n Ab \n", 1)):
            self.assertIn("WA " if status else "AC ",
                          self.compare(" Ab \n", got, "--problem", "text_editor", status=status))

    def test_exact_shows_an_invisible_difference(self):
        self.assertIn(r'line 2, token 1: expected "\n", got " "',
                      self.compare("1\n2\n", "1\n2 \n", "--exact", status=1))
        self.assertIn(r'got "\xef\xbb\xbf1"', self.compare("1\n", "\ufeff1\n", status=1))

    def test_expected_files_may_come_from_windows(self):
        for saved in (b"1 2\r\n", codecs.BOM_UTF8 + b"1 2\n", "1 2\r\n".encode("utf-16"),
                      codecs.BOM_UTF16_BE + "1 2\n".encode("utf-16-be")):
            self.assertIn("1 passed, 0 failed", self.compare(saved, "1 2\n", "--exact"))

    def test_missing_and_extra_tokens_are_wrong(self):
        self.assertIn('line 2, token 1: expected "2", got the end',
                      self.compare("1\n2\n", "1\n", status=1))
        self.assertIn('expected the end, got "2"', self.compare("1\n", "1 2\n", status=1))

    def test_long_lines_are_cut_around_the_difference(self):
        numbers = " ".join(map(str, range(9000)))
        printed = self.compare(numbers, numbers.replace(" 5000 ", " \x1b[2J "), status=1)
        self.assertIn("line 1, token 5001", printed)
        self.assertIn("4999 5000 5001", printed)
        self.assertIn(r"4999 \x1b[2J 5001", printed)
        self.assertLessEqual(max(map(len, printed.splitlines())), 100)

    def test_a_wrong_answer_is_explained(self):
        for output, reason in (
            ("1 4 DONE 3 DONE DONE", "case 2: index 3 is not a match: A[9] is 1, B[6] is 2"),
            ("1 2 4 DONE DONE DONE", "case 1: index 2 is not a match: A[2] is 3, B[0] is 2"),
            ("4 DONE DONE DONE", "case 1: the match at 1 is missing"),
            ("1 4 7 DONE DONE 0 DONE", "case 1: index 7 is not a match: B does not fit"),
            ("1 1 4 DONE DONE DONE", "case 1: index 1 is printed twice"),
            ("4 1 DONE DONE DONE", "case 1: index 1 comes after 4"),
        ):
            self.assertIn(reason, self.judge(SAMPLE, "--command", f"echo {output}", status=1))

    def test_a_fault_of_the_whole_output_comes_first_and_no_case_is_blamed(self):
        for output, reason in (
            ("", "is empty: it has no DONE, but the input has 3 cases"),
            ("1 4 DONE", "stops early: it has 1 DONE, but"),
            ("1 4 DONE DONE 0 2", "stops early: it has 2 DONEs, but"),
            ("1 4 0 2 5 7 9 DONE", "has 1 DONE, but"),
            ("1 4 DONE 0 2 5 7 9 DONE", "has 2 DONEs, but"),
            ("1 4 DONE DONE 0 2 5 7 9 DONE DONE", "has 4 DONEs, but"),
            ("1 4 0 2 5 7 9 DONE DONE DONE", "a DONE is in the wrong place"),
            ("DONE 1 4 DONE DONE 0 2 5 7 9", "a DONE is in the wrong place"),
            ("1 4 0 5 9 DONE DONE DONE", "has all its DONEs at the end"),
            ("DONE DONE DONE 1 4 0 5 9", "goes on after its last DONE"),
            ("1 4 DONE DONE 0 2 5 7 9 DONE 3", "goes on after the last case"),
            ("1 04 DONE DONE DONE", '"04" is neither an index nor DONE'),
        ):
            printed = self.judge(SAMPLE, "--command", f"echo {output}", status=1)
            self.assertIn(reason, printed.splitlines()[1])
            self.assertNotRegex(printed, r"case \d|n = ")

    def test_a_wrong_answer_shows_the_programs_debug_output_as_a_note(self):
        out, err = self.streams("judge.py", SAMPLE, "--command", "echo hash=7 >&2", status=1)
        self.assertEqual(("stderr:" in out, "    stderr: hash=7\n" in err), (False, True))
        self.write("a.out", "")
        self.assertNotIn("hash=7", self.judge(self.write("a.in", ""),
                                              "--command", "echo hash=7 >&2"))

    def test_a_wrong_answer_to_pasted_input_is_explained_too(self):
        self.write("a.out", "1 DONE\n")
        self.assertIn("A[0] is 7, B[0] is 5", self.judge(
            self.write("a.in", "1\u20282\u30001\n7\u20095\n5"), "--command",
            "echo 0 DONE", status=1))

    def test_a_wrong_expected_file_is_suspected(self):
        self.write("a.out", "DONE\n")
        self.assertIn("check the expected file", self.judge(
            self.write("a.in", "1 1 1 5 5"), "--command", "echo 0 DONE", status=1))

    def test_colour_needs_a_terminal_and_no_no_color(self):
        self.assertNotIn("\x1b", self.compare("1", "1"))
        for no_color, coloured in (("", True), ("1", False)):
            screen, terminal = pty.openpty()
            subprocess.run(
                [sys.executable, ROOT / "scripts/judge.py", self.scratch, "--command", "cat"],
                stdout=terminal, env={**os.environ, "TERM": "xterm", "NO_COLOR": no_color})
            self.assertEqual(b"\x1b[32m" in os.read(screen, 4096), coloured)
            os.close(screen)
            os.close(terminal)
