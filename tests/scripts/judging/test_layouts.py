"""judge.py on other people's test folders and zips: nothing is skipped or mispaired in silence."""

import json
import os
import struct
import sys
import zipfile

from support import ROOT, ScratchTest, execute

# Input, expected file, and the test's name.
LAYOUTS = [
    ("2.IN", "2.OUT", "2"), ("a.In", "A.ans", "a"), ("b.in", "b.ok", "b"),
    ("c.IN.txt", "c.ans.TXT", "c"), ("input3.txt", "output3.txt", "input3"),
    ("INPUT_04.TXT", "Output_04.txt", "INPUT_04"), ("01", "01.a", "01"),
    ("d/in/1.txt", "d/out/1.txt", "d/in/1"), ("d/in/2.in", "d/out/2.out", "d/in/2"),
    ("d/in/big/3", "d/out/big/3", "d/in/big/3"),
    ("e/Input/input00.txt", "e/OUTPUT/output00.txt", "e/Input/input00"),
    ("main_input0.txt", "main_output0.txt", "main_input0"),
    ("B-Input0.txt", "b-answer0.txt", "B-Input0"),
    ("input_input5.txt", "output_input5.txt", "input_input5"),
    ("d/in/input7.txt", "d/out/7.txt", "d/in/input7"),
    ("in1.txt", "ans1.txt", "in1"), ("In_2.txt", "Out_2.txt", "In_2"),
    ("f.in.1", "f.out.1", "f.in.1"), ("f.in.2b", "f.ans.2b", "f.in.2b"),
    # These fit one of the namings above, but their expected files fit a later one.
    ("g.in.1", "g.in.1.a", "g.in.1"), ("d/in/in4.txt", "d/out/in4.out", "d/in/in4"),
]


class LayoutTest(ScratchTest):
    def judge(self, *paths, status=0):
        """Judge `cat`. Return each test's verdict, and the notes."""
        _, notes = self.streams("judge.py", *paths, "--command", "cat", "--json", "r.json",
                                status=status, env={"TMPDIR": str(self.temporary)})
        self.assertEqual(list(self.temporary.iterdir()), [])
        if status == 2:
            return notes
        tests = json.loads((self.scratch / "r.json").read_text())["tests"]
        return {test["name"]: test["verdict"] for test in tests}, notes

    def setUp(self):
        super().setUp()
        self.temporary = self.scratch / "tmp"
        self.temporary.mkdir()

    def folder(self, contents):
        for name, text in contents.items():
            self.write(f"tests/{name}", text)
        return "tests"

    def zip(self, contents):
        with zipfile.ZipFile(self.scratch / "tests.ZIP", "w", zipfile.ZIP_DEFLATED) as archive:
            for name, text in contents.items():
                archive.writestr(name, text)
        return "tests.ZIP"


class Folders(LayoutTest):
    def test_every_layout_is_judged_against_its_own_answer_in_a_folder_or_a_zip(self):
        for spoiled, verdict in (("", "AC"), ("x", "WA")):
            contents = {"1.in": "1", "1.out": "1"}
            for source, answer, name in LAYOUTS:
                contents.update({source: name, answer: name + spoiled})
            expected = {"1": "AC", **{name: verdict for _, _, name in LAYOUTS}}
            for store in (self.folder, self.zip):
                self.assertEqual(self.judge(store(contents), status=len(spoiled)), (expected, ""))

    def test_an_input_of_any_layout_can_be_named(self):
        self.folder({path: name for *pair, name in LAYOUTS for path in pair})
        verdicts, _ = self.judge(*(f"tests/{source}" for source, _, _ in LAYOUTS))
        self.assertEqual(list(verdicts), [name for _, _, name in LAYOUTS])

    def test_linked_folders_are_followed_but_not_round_a_loop(self):
        self.folder({"1.in": "1", "1.out": "1", "../more/2.in": "2", "../more/2.out": "x"})
        (self.scratch / "tests/linked").symlink_to("../more")
        (self.scratch / "more/back").symlink_to("../tests")
        self.assertEqual(self.judge("tests", status=1), ({"1": "AC", "linked/2": "WA"}, ""))

    def test_ans_wins_over_a_stale_out_with_a_note_if_they_differ(self):
        self.folder({"1.in": "stale", "1.out": "stale", "1.ans": "true",
                     "2.in": "same", "2.out": "same\r\n", "2.ans": "same"})
        self.assertEqual(self.judge("tests", status=1), (
            {"1": "WA", "2": "AC"}, "judge.py: expected files differ: 1.ans wins over 1.out\n"))

    def test_litter_is_skipped_and_any_other_file_is_named_in_one_note(self):
        contents = dict.fromkeys(
            ["1.in", "1.out", "._1.in", "._1.out", "__MACOSX/2.in", ".DS_Store", "notes.md",
             "3.out", "input4.txt", "input.txt", "output.txt"], "1")
        for store in (self.folder, self.zip):
            self.assertEqual(self.judge(store(contents)), ({"1": "AC"}, (
                "judge.py: not judged: 3.out, input4.txt, input.txt, notes.md, output.txt\n")))
        self.folder({f"{number}.txt": "" for number in range(100)})
        self.assertRegex(self.judge("tests")[1], r"^.{20,100} and 99 more\n$")

    def test_an_expected_file_among_the_inputs_is_no_input(self):
        self.folder({"in/1.in": "1", "in/1.out": "1", "out/1.out": "1"})
        self.assertEqual(self.judge("tests"), ({"1": "AC"}, ""))

    def test_names_that_differ_only_in_case_keep_their_own_answers(self):
        self.folder({"a.in": "1", "a.out": "1", "A.in": "2", "A.ans": "2"})
        if len(list((self.scratch / "tests").iterdir())) < 4:
            self.skipTest("the file system ignores case")
        self.assertEqual(self.judge("tests"), ({"A": "AC", "a": "AC"}, ""))
        (self.scratch / "tests/A.ans").unlink()
        self.assertIn("A.in has no expected file", self.judge("tests", status=2))

    def test_a_prefix_is_part_of_the_name_in_a_folder_of_expected_files_too(self):
        self.folder({"in/1.txt": "small", "out/1.txt": "small", "out/1.out": "small",
                     "in/big_input1.txt": "big", "out/big_input1.out": "big",
                     "in/old_input1.txt": "true", "out/old_input1.ans": "true",
                     "out/old_input1.txt": "stale", "in/new_input1.txt": "none"})
        self.assertEqual(self.judge("tests"), (
            {"1": "AC", "big_input1": "AC", "old_input1": "AC"},
            "judge.py: expected files differ: ../out/old_input1.ans wins over "
            "../out/old_input1.txt\njudge.py: not judged: in/new_input1.txt\n"))

    def test_only_a_number_may_stand_for_the_whole_name(self):
        self.folder({"in/input1.txt": "1", "out/1.out": "1", "in/f.in.2": "", "out/f.out": ""})
        self.assertEqual(self.judge("tests"),
                         ({"input1": "AC"}, "judge.py: not judged: in/f.in.2, out/f.out\n"))

    def test_two_inputs_cannot_share_an_answer(self):
        self.folder({"in/1.txt": "1", "in/1.dat": "2", "out/1.txt": "1"})
        self.assertIn("expected file of both 1.dat and 1.txt", self.judge("tests", status=2))


class ClosedFolders(ScratchTest):
    """toolchains.py also runs this on the newest Python, whose Path.is_dir() hides the error."""

    def test_what_cannot_be_reached_is_an_error_and_no_stray_file(self):
        for name in ("1.in", "1.out", "more/2.in", "more/2.out", "mine.py"):
            self.write(f"closed/{name}", "")
        for folder in ("folder", "answer", "mirror/in"):
            self.write(f"{folder}/1.in", "")
            self.write(f"{folder}/1.out", "")
        for link, target in (("folder/more", "more"), ("answer/1.ans", "1.out"),
                             ("mirror/out", "more")):
            (self.scratch / link).symlink_to(self.scratch / "closed" / target)
        (self.scratch / "closed").chmod(0o600)
        self.addCleanup((self.scratch / "closed").chmod, 0o700)
        # Root gives up the two rights that would let it in.
        user = [] if os.geteuid() else ["setpriv", "--bounding-set=-dac_override,-dac_read_search"]
        for arguments in (
            *(["judge.py", path, "--command", "cat"]
              for path in ("folder", "answer/1.in", "mirror/in", "closed", "closed/more")),
            ["judge.py", "--source", "closed/mine.py"], ["bundle.py", "-o", "closed/more/a.cpp"],
        ):
            status, out, err = execute(*user, sys.executable, ROOT / "scripts" / arguments[0],
                                       *arguments[1:], cwd=self.scratch)
            self.assertEqual((status, out), (2, b""), arguments)
            self.assertRegex(err, "^.*Permission denied.*\n$")


class OurTestdata(LayoutTest):
    def names(self, *arguments):
        verdicts, notes = self.judge(*arguments, status=1)
        self.assertNotIn("not judged", notes)
        return set(verdicts)

    def test_it_gives_the_tests_of_the_problem_that_is_judged_however_it_is_spelled(self):
        testdata = ROOT / "testdata"
        (self.scratch / "above").mkdir()
        (self.scratch / "above" / "link").symlink_to(testdata)
        (self.scratch / "below").symlink_to(testdata / "lcs")
        for problem in ("subarray", "lcs"):
            own = {path.stem for path in (testdata / problem).glob("*.in")}
            for path in (testdata, f"{testdata}/lcs/../", "above/link", "above", "below/.."):
                self.assertEqual(self.names(path, "--problem", problem), own, path)

    def test_another_problems_folder_is_judged_if_it_is_named_or_is_the_users(self):
        self.assertIn("empty-line", self.names(ROOT / "testdata" / "lcs"))
        self.write("testdata/lcs/1.in", "1")
        self.write("testdata/lcs/1.out", "2")
        self.assertEqual(self.names("testdata"), {"1"})


class Zips(LayoutTest):
    def test_backslashes_separate_folders_and_a_zip_mixes_with_a_folder(self):
        paths = self.zip({"in\\1.txt": "1", "out\\1.txt": "1"}), self.folder({"2": "", "2.a": ""})
        self.assertEqual(self.judge(*paths)[0], {"tests.ZIP/in/1": "AC", "tests/2": "AC"})

    def test_an_unfit_zip_is_refused_with_its_cause(self):
        link = zipfile.ZipInfo("1.in")
        link.external_attr = 0o120777 << 16
        for contents, cause in (({link: "x"}, "is a link"),
                                ({"a/1.in": "", "a\\1.in": ""}, "twice"), ({"x": ""}, "no tests"),
                                ({"1.in": ""}, "tests.ZIP/1.in has no expected file")):
            self.assertIn(cause, self.judge(self.zip(contents), status=2))
        self.assertIn("cannot unpack", self.judge(self.write("text.zip", "1"), status=2))

    def test_a_name_cannot_lead_out_of_the_temporary_folder(self):
        archive = self.zip({"../../1.in": "1", "..\\..\\1.out": "1"})
        self.assertEqual(self.judge(archive)[0], {"1": "AC"})

    def test_the_declared_size_is_limited_and_holds(self):
        for size, cause in (((1 << 30) + 1, "more than 1 GiB"), (5, "Bad CRC")):
            data = bytearray((self.scratch / self.zip({"1.in": "0" * 99_999})).read_bytes())
            struct.pack_into("<I", data, data.index(b"PK\1\2") + 24, size)
            self.assertIn(cause, self.judge(self.write("forged.zip", bytes(data)), status=2))
