#!/usr/bin/env python3
"""Write the problem as a zip in the ICPC package format, to import into DOMjudge or Kattis."""

import argparse
import itertools
import re
import zipfile
from collections.abc import Iterator
from pathlib import Path

from harness import catalogue, files
from harness.bundling.amalgamate import amalgamate
from harness.bundling.submission import bundle
from harness.cli import ROOT, UsageError, note, positive_float, run_script
from harness.judging import generated, pairs
from harness.problem import grades, suites
from package import solutions, statement, validate

FOLDERS = {"AC": "accepted", "WA": "wrong_answer", "TLE": "time_limit_exceeded"}
FULL_UUID = "a90b89c9-b8d8-405c-b6c1-4ed467d4c4b4"
EXERCISE_UUID = "9efcbd05-5dd1-44b8-b50a-ca1bb1eab1cc"
SAMPLE = catalogue.testdata() / "sample.in"

# Each file's name in the package, and its contents.
Entries = Iterator[tuple[str, bytes]]


def description(exercise: bool, seconds: float = grades.SECONDS) -> Entries:
    # Kattis multiplies the slowest accepted solution's time to get its limit, and a multiplier of 2
    # gives about DOMjudge's limit. Kattis also wants an output limit of twice the longest answer.
    yield "problem.yaml", (f"name: {statement.NAME}\nsource: {statement.SOURCE}\n"
                           f"uuid: {EXERCISE_UUID if exercise else FULL_UUID}\n"
                           "limits:\n  time_multiplier: 2\n  output: 16\n").encode()
    yield "domjudge-problem.ini", f"timelimit = {seconds:g}\n".encode()
    yield "problem_statement/problem.en.tex", statement.as_latex(exercise).encode()
    yield "problem.html", statement.as_html(
        exercise, SAMPLE.read_text(), SAMPLE.with_suffix(".out").read_text()).encode()
    yield "input_validators/validate.py", validator(exercise)


def validator(exercise: bool) -> bytes:
    """validate.py, with this package's bound on the number of cases."""
    bound = f"MOST_CASES = {statement.most_cases(exercise):_}"
    return re.sub(rb"(?m)^MOST_CASES = .*", bound.encode(), Path(validate.__file__).read_bytes())


def submissions(exercise: bool) -> Entries:
    yield "submissions/accepted/bundle.cpp", bundle(catalogue.problems()[catalogue.SOLVER])
    yield "submissions/accepted/plain.cpp", (ROOT / "src" / "plain.cpp").read_bytes()
    for source, verdict, exercise_verdict in solutions.packaged():
        yield (f"submissions/{FOLDERS[exercise_verdict if exercise else verdict]}/{source.name}",
               amalgamate(source, source.parent).encode() if source.suffix == ".cpp"
               else source.read_bytes())


def announced(names: list[str]) -> Iterator[str]:
    """Prints each generated test's name when its turn comes, since each takes a moment."""
    for name in names:
        note(f"checking and packing hard/{name}")
        yield name


def tests(exercise: bool, scratch: Path) -> Entries:
    """The small tests come first, so that a wrong solution gets WA rather than TLE."""
    small = [pair for pair in pairs.find([SAMPLE.parent]) if pair.input != SAMPLE]
    sample = pairs.find([SAMPLE])
    large = generated.cached(announced(suites.generated_names(not exercise)), scratch)
    for number, pair in enumerate(itertools.chain(sample, small, large)):
        stem = f"data/secret/{number:02}-{pair.name.replace('/', '-')}"
        if number == 0:
            stem = "data/sample/sample"
        data = pair.input.read_bytes()
        try:
            validate.validate(data, statement.most_cases(exercise))
        except ValueError as error:
            raise UsageError(f"{pair.input} is not legal input: {error}") from error
        yield f"{stem}.in", data
        yield f"{stem}.ans", pair.answer.read_bytes()


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("-o", "--output", metavar="FILE", type=Path, default=Path("subarray.zip"),
                        help="the zip to write (default: %(default)s)")
    parser.add_argument("--exercise", action="store_true",
                        help="ask only for the exercise's O(n + kp), not for linear time")
    parser.add_argument("--time-limit", metavar="SECONDS", type=positive_float,
                        default=grades.SECONDS,
                        help="the package's time limit for each test (default: %(default)s)")
    arguments = parser.parse_args()
    exercise = arguments.exercise
    files.check_output(arguments.output, generated.kept_files())
    with files.scratch_folder() as scratch, files.replacing(arguments.output) as file, \
            zipfile.ZipFile(file, "w") as package:
        for part in (description(exercise, arguments.time_limit), submissions(exercise),
                     tests(exercise, scratch)):
            for name, data in part:
                entry = zipfile.ZipInfo(name)  # dated 1980, so that every run gives the same bytes
                entry.external_attr = 0o100644 << 16
                package.writestr(entry, data, zipfile.ZIP_DEFLATED, compresslevel=3)
    if not re.fullmatch(r"[a-z0-9]+", arguments.output.stem):
        note("judges name the problem after the file, so use only lowercase letters and digits")
    print(f"wrote {arguments.output}")
    return 0


if __name__ == "__main__":
    run_script(main)
