"""export.py's package. known_solutions.py runs its submissions."""

import re
import sys
import zipfile
from unittest import mock

from support import ROOT, SAMPLE, SAMPLE_ANSWER, ScratchTest, compiled, execute

import export
from harness.cli import UsageError
from harness.problem import suites
from package import solutions, statement, time_limit

VALIDATOR = ROOT / "scripts" / "package" / "validate.py"


def names(entries):
    return {name for name, _ in entries}


class Package(ScratchTest):
    def test_it_unpacks_into_a_problem_that_the_bundle_passes(self):
        out, progress = self.streams("export.py", "--hard")
        self.assertEqual(out, "wrote subarray.zip: the hard package, with a time limit of 10 s\n")
        self.assertEqual(progress.count("hard/"), len(suites.GENERATED))
        package = self.scratch / "package"
        with zipfile.ZipFile(self.scratch / "subarray.zip") as archive:
            self.assertEqual({entry.date_time[0] for entry in archive.infolist()}, {1980})
            archive.extractall(package)
        self.assertEqual({path.name for path in package.iterdir()}, {
            "problem.yaml", "problem.html", "domjudge-problem.ini", "problem_statement", "data",
            "input_validators", "submissions"})
        self.assertEqual((package / "data/sample/sample.in").read_bytes(), SAMPLE.read_bytes())
        self.assertEqual((package / "input_validators/validate.py").read_bytes(),
                         VALIDATOR.read_bytes())
        for source in package.glob("submissions/*/*.cpp"):
            self.assertNotIn('#include "', source.read_text())

        bundle = (package / "submissions/accepted/bundle.cpp").rename(self.scratch / "subarray.cpp")
        count = len(list(SAMPLE.parent.glob("*.in"))) + len(suites.GENERATED)
        self.assertIn(f"\n{count} passed, 0 failed\n", self.script(
            "judge.py", "subarray.zip", "--exact", "--command", compiled(bundle)))

    def export_small(self, *options):
        """Without the generated tests."""
        with mock.patch.object(sys, "argv", ["export.py", *map(str, options)]), \
                mock.patch.dict(suites.GENERATED, clear=True), mock.patch("builtins.print"):
            export.main()

    def test_on_standard_output_it_follows_what_is_there_and_nothing_follows_it(self):
        self.export_small("-o", self.scratch / "a.zip")
        log = self.write("log", "earlier")
        code = "import export; export.suites.GENERATED.clear(); export.main()"
        self.succeed("sh", "-c", '"$0" -c "$1" -o /dev/stdout >>"$2"', sys.executable, code, log,
                     cwd=ROOT / "scripts")
        self.assertEqual(log.read_bytes(), b"earlier" + (self.scratch / "a.zip").read_bytes())

    def test_it_is_the_same_every_time_and_written_whole_or_not_at_all(self):
        output = self.scratch / "a.zip"
        self.export_small("-o", output)
        first = output.read_bytes()
        with mock.patch("time.time", return_value=4e9):
            self.export_small("-o", output)
        self.assertEqual(output.read_bytes(), first)
        for patch, cause in (
            (mock.patch.object(export.validate, "MOST_VALUE", 5), "not legal input"),
            (mock.patch.object(export, "tests", side_effect=SystemExit(130)), "130"),
        ):
            with patch, self.assertRaisesRegex(BaseException, cause):
                self.export_small("-o", output)
            self.assertEqual((list(self.scratch.iterdir()), output.read_bytes()), ([output], first))
        self.assertIn("gone/a.zip", self.script("export.py", "-o", "gone/a.zip", status=2))

    def test_a_wrong_expected_file_stops_it_and_an_untidy_one_is_tidied(self):
        output = self.scratch / "a.zip"
        self.write("data/mine.in", "1\n5 2\n1 2 1 2 1\n2 1\n")
        self.write("data/sample.out", SAMPLE_ANSWER)
        with mock.patch.object(export, "SAMPLE", self.write("data/sample.in", SAMPLE.read_bytes())):
            self.write("data/mine.out", "1 2 DONE\n")
            with self.assertRaisesRegex(UsageError, 'mine.out is not .* expected "3", got "2"'):
                self.export_small("-o", output)
            self.assertFalse(output.exists())
            self.write("data/mine.out", "1 3 DONE \r\n".encode("utf-16"))
            self.export_small("-o", output)
        with zipfile.ZipFile(output) as archive:
            self.assertEqual(archive.read("data/secret/01-mine.ans"), b"1 3 DONE\n")

    def test_the_advice_on_the_time_limit_follows_the_formats_rule(self):
        self.assertEqual(time_limit.advice(3.6, 18.5),
                         "A time limit of 8 s fits, and so does any up to 12 s.")
        self.assertEqual(time_limit.advice(4, 12), "A time limit of 8 s fits.")
        self.assertIn("No whole number of seconds fits", time_limit.advice(4.1, 13))

    def test_the_time_limit_is_the_teachers_and_each_package_keeps_its_uuid(self):
        uuids = []
        for options, limit in (([], 8), (["--exercise", "--time-limit", 7.5], 7.5),
                               (["--hard"], 10)):
            self.export_small("-o", self.scratch / "a.zip", *options)
            with zipfile.ZipFile(self.scratch / "a.zip") as archive:
                self.assertEqual(archive.read("domjudge-problem.ini"), b"timelimit = %g\n" % limit)
                uuids += re.findall(r"(?m)^uuid: (.*)", archive.read("problem.yaml").decode())
                self.assertIn(b"time_safety_margin: 1.5\n", archive.read("problem.yaml"))
        self.assertEqual([each[:8] for each in uuids], ["9efcbd05", "9efcbd05", "a90b89c9"])
        self.assertIn("not a positive", self.script("export.py", "--time-limit", 0, status=2))

    def test_the_exercise_has_the_judges_tests_and_accepts_its_own_method(self):
        with mock.patch.object(export.generated, "cached", return_value=[]) as cached:
            list(export.tests(False, self.scratch))
        self.assertEqual(list(cached.call_args.args[0]), suites.generated_names(is_hard=False))
        full, exercise = names(export.submissions(True)), names(export.submissions(False))
        self.assertEqual(len(full), len(solutions.packaged()) + 2)
        self.assertEqual(exercise - full, {f"submissions/accepted/{name}" for name in (
            "textbook.cpp", "memmem.cpp", "other_hash.cpp", "RabinKarp.java", "rabin_karp.py",
            "small_prime.py")})
        self.assertIn("submissions/time_limit_exceeded/naive.cpp", exercise)
        self.assertNotRegex(str(full), "floor|skips_overlaps|slow_reader")

    def test_both_forms_of_the_statement_give_the_limits_and_the_credit(self):
        for is_hard, demand, most_cases in ((True, "O(n + k)", r"t \le 100\,000$"),
                                            (False, "O(n + kp)", r"t \le 1000$")):
            latex, page = statement.as_latex(is_hard), statement.as_html(is_hard, "IN", "OUT")
            self.assertTrue(latex.isascii() and latex.startswith(r"\problemname{"))
            for part in (r"k \le n \le 500\,000", r"Algorithmen \& Daten", demand, most_cases):
                self.assertIn(part, latex)
            for part in ("<i>n</i> ≤ 500\u202f000", "Algorithmen &amp; Daten", "<pre>IN</pre>"):
                self.assertIn(part, page)
            self.assertNotRegex(page, r"[$`#{]")


class Validator(ScratchTest):
    GOOD = b"2\n3 2\n0 1000 7\n0 1000\n1 1\n5\n6\n"

    def status(self, data):
        return execute(sys.executable, "-S", VALIDATOR, data=data)[0]

    def test_it_takes_the_exact_layout_and_nothing_near_it(self):
        self.assertEqual(self.status(self.GOOD), 42)
        for old, new in (
            (b"1000 7", b"1001 7"), (b" 7", b" 07"), (b" 7", b" +7"), (b" 7", b" -0"),
            (b" 7", b"  7"), (b" 7", b"\t7"), (b"7\n", b"7 \n"), (b"7\n", b"7\r\n"),
            (b"7\n", b"7\n\n"), (b"7\n0", b"7 0"), (b" 7\n", b"\n7 "), (b"6\n", b"6"),
            (b"6\n", b"6\n\n"), (b"6\n", b"6\n1\n"), (b"2\n3", b"3\n3"), (b"2\n3", b"1\n3"),
            (b"2\n3", b"\xef\xbb\xbf2\n3"), (b"1 1\n5\n6", b"1 2\n5\n6 6"),
            (b"1 1\n5\n6", b"1 0\n5\n"), (self.GOOD, b"0\n"), (self.GOOD, b""),
        ):
            self.assertEqual(self.status(self.GOOD.replace(old, new, 1)), 43, new)

    def test_the_exercises_validator_takes_at_most_1000_cases(self):
        validator = self.write("validate.py", export.validator(is_hard=False))
        for count, status in ((1000, 42), (1001, 43)):
            data = b"%d\n" % count + b"1 1\n0\n0\n" * count
            self.assertEqual(execute(sys.executable, validator, data=data)[0], status)

    def test_each_limit_is_exact(self):
        def case(n):
            return b"%d 1\n" % n + b"0 " * (n - 1) + b"0\n0\n"

        for data, status in ((b"5\n" + case(500_000) * 5, 42), (b"1\n" + case(500_001), 43),
                             (b"6\n" + case(500_000) * 5 + case(1), 43),
                             (b"100001\n" + case(1) * 100_001, 43)):
            self.assertEqual(self.status(data), status)
