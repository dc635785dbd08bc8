"""The solutions in tests/solutions, and the grades that they declare."""

import re
from pathlib import Path
from typing import NamedTuple

from harness.cli import ROOT, UsageError
from harness.judging import languages

FOLDER = ROOT / "tests" / "solutions"
# For each grade, the verdict in the full package and in the exercise's package.
_VERDICTS = {"wrong": ("WA", "WA"), "slow": ("TLE", "TLE"), "exercise": ("TLE", "AC"),
             "linear": ("AC", "AC")}


class Solution(NamedTuple):
    source: Path
    verdict: str  # AC, WA or TLE, on all the tests
    exercise_verdict: str  # on only the exercise's tests


def known() -> list[Solution]:
    return [Solution(path, *_VERDICTS[declared(path)[0]])
            for path in sorted(FOLDER.iterdir()) if path.suffix in languages.SUFFIXES]


def packaged() -> list[Solution]:
    """The solutions that go into an exported package. Each of the others says why it does not."""
    return [each for each in known() if b" Not in the packages: " not in each.source.read_bytes()]


def declared(source: Path) -> tuple[str, str]:
    """The source's grade, and the test that should catch it. A linear one names no test."""
    found = re.match(r"(?://|#) Grade: (?:linear|(wrong|slow|exercise), by (\S+))\.",
                     source.read_text(encoding="utf-8"))
    if not found:
        raise UsageError(f"{source} does not declare a grade on its first line")
    return found[1] or "linear", found[2] or ""
