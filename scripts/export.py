#!/usr/bin/env python3
"""Write the problem as a zip in the ICPC package format, to import into DOMjudge or Kattis."""

import argparse
import io
import itertools
import re
import sys
import zipfile
from collections.abc import Iterator
from pathlib import Path

from harness import catalogue, files, screen
from harness.bundling import amalgamate
from harness.bundling.submission import bundle
from harness.cli import UsageError, note, positive_float, run_script
from harness.judging import compare, generated, pairs
from harness.problem import cases, oracle, suites
from package import solutions, statement, time_limit, validate

FOLDERS = {"AC": "accepted", "WA": "wrong_answer", "TLE": "time_limit_exceeded"}
HARD_UUID = "a90b89c9-b8d8-405c-b6c1-4ed467d4c4b4"
EXERCISE_UUID = "9efcbd05-5dd1-44b8-b50a-ca1bb1eab1cc"
SAMPLE = catalogue.testdata() / "sample.in"

# Each file's name in the package, and its contents.
Entries = Iterator[tuple[str, bytes]]


def description(is_hard: bool, seconds: float) -> Entries:
    # Kattis works out its own time limit, and wants an output limit of twice the longest answer.
    yield "problem.yaml", (f"name: {statement.NAME}\nsource: {statement.SOURCE}\n"
                           f"uuid: {HARD_UUID if is_hard else EXERCISE_UUID}\n"
                           f"limits:\n  time_multiplier: {time_limit.MULTIPLIER}\n"
                           f"  time_safety_margin: {time_limit.SAFETY_MARGIN}\n"
                           "  output: 16\n").encode()
    yield "domjudge-problem.ini", f"timelimit = {seconds:g}\n".encode()
    yield "problem_statement/problem.en.tex", statement.as_latex(is_hard).encode()
    yield "problem.html", statement.as_html(
        is_hard, SAMPLE.read_text(), SAMPLE.with_suffix(".out").read_text()).encode()
    yield "input_validators/validate.py", validator(is_hard)


def validator(is_hard: bool) -> bytes:
    """validate.py, with this package's bound on the number of cases."""
    bound = f"MOST_CASES = {statement.most_cases(is_hard):_}"
    return re.sub(rb"(?m)^MOST_CASES = .*", bound.encode(), Path(validate.__file__).read_bytes())


def submissions(is_hard: bool) -> Entries:
    yield "submissions/accepted/bundle.cpp", bundle(catalogue.problems()[catalogue.SOLVER])
    yield "submissions/accepted/plain.cpp", catalogue.PLAIN.read_bytes()
    for source in solutions.packaged():
        yield (f"submissions/{FOLDERS[solutions.verdict(source, is_hard)]}/{source.name}",
               amalgamate.text(amalgamate.Amalgam(source).lines).encode()
               if source.suffix == ".cpp" else source.read_bytes())


def announced(names: list[str]) -> Iterator[str]:
    """Prints each generated test's name when its turn comes, since each takes a moment."""
    for name in names:
        note(f"checking and packing hard/{name}")
        yield name


def checked_answer(pair: pairs.Pair) -> bytes:
    """The oracle's answer, in the statement's layout. The expected file must agree with it."""
    answer = oracle.answer(cases.parse(pair.input.read_bytes()))
    saved = cases.normalize(pair.answer.read_bytes())
    if not compare.same_tokens(answer, saved):
        difference = compare.token_difference(answer, saved, screen.room())[0]
        raise UsageError(f"{pair.answer} is not the right answer: {difference}")
    return answer


def tests(is_hard: bool, scratch: Path) -> Entries:
    """The small tests come first, so that a wrong solution gets WA rather than TLE."""
    small = [pair for pair in pairs.find([SAMPLE.parent]) if pair.input != SAMPLE]
    sample = pairs.find([SAMPLE])
    large = generated.cached(announced(suites.generated_names(is_hard)), scratch)
    for number, pair in enumerate(itertools.chain(sample, small, large)):
        stem = f"data/secret/{number:02}-{pair.name.replace('/', '-')}"
        if number == 0:
            stem = "data/sample/sample"
        data = pair.input.read_bytes()
        try:
            validate.validate(data, statement.most_cases(is_hard))
        except ValueError as error:
            raise UsageError(f"{pair.input} is not legal input: {error}") from error
        yield f"{stem}.in", data
        # The oracle itself wrote a generated test's answer, and a checksum guards it.
        is_generated = number > len(small)
        yield f"{stem}.ans", pair.answer.read_bytes() if is_generated else checked_answer(pair)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("-o", "--output", metavar="FILE", type=Path, default=Path("subarray.zip"),
                        help="the zip to write (default: %(default)s)")
    parser.add_argument("--exercise", action="store_true",
                        help="ask for the exercise's O(n + kp) time (the default)")
    parser.add_argument("--hard", action="store_true",
                        help="ask for linear time, with the further tests of judge.py --hard")
    parser.add_argument("--time-limit", metavar="SECONDS", type=positive_float,
                        help="the package's time limit for each test (default: "
                             f"{time_limit.EXERCISE_SECONDS}, or {time_limit.HARD_SECONDS} with "
                             "--hard)")
    arguments = parser.parse_args()
    is_hard = arguments.hard
    default_seconds = time_limit.HARD_SECONDS if is_hard else time_limit.EXERCISE_SECONDS
    seconds = arguments.time_limit or default_seconds
    files.check_output(arguments.output, generated.kept_files())
    archive = io.BytesIO()
    with files.scratch_folder() as scratch, zipfile.ZipFile(archive, "w") as package:
        for part in (description(is_hard, seconds), submissions(is_hard), tests(is_hard, scratch)):
            for name, data in part:
                entry = zipfile.ZipInfo(name)  # dated 1980, so one zlib always gives the same bytes
                entry.external_attr = 0o100644 << 16
                package.writestr(entry, data, zipfile.ZIP_DEFLATED, compresslevel=3)
    files.write(arguments.output, archive.getvalue())
    if not re.fullmatch(r"[a-z0-9]+", arguments.output.stem):
        note("judges name the problem after the file, so use only lowercase letters and digits")
    which = "the hard package" if is_hard else "the exercise's package"
    print(f"wrote {arguments.output}: {which}, with a time limit of {seconds:g} s",
          file=sys.stderr if files.our_descriptor(arguments.output) == 1 else sys.stdout)
    return 0


if __name__ == "__main__":
    run_script(main)
