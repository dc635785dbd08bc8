"""The solutions in tests/solutions, and the grades that they declare."""

import re
from pathlib import Path

from harness.cli import ROOT, UsageError
from harness.judging import languages

FOLDER = ROOT / "tests" / "solutions"


def known() -> list[Path]:
    return [path for path in sorted(FOLDER.iterdir()) if path.suffix in languages.SUFFIXES]


def packaged() -> list[Path]:
    """The solutions that go into an exported package. Each of the others says why it does not."""
    return [source for source in known() if b" Not in the packages: " not in source.read_bytes()]


def verdict(source: Path, is_hard: bool) -> str:
    """What the solution gets in the hard package, or in the exercise's."""
    grade, _ = declared(source)
    if grade == "exercise":
        return "TLE" if is_hard else "AC"
    return {"wrong": "WA", "slow": "TLE", "linear": "AC"}[grade]


def declared(source: Path) -> tuple[str, str]:
    """The source's grade, and the test that should catch it. A linear one names no test."""
    found = re.match(r"(?://|#) Grade: (?:linear|(wrong|slow|exercise), by (\S+))\.",
                     source.read_text(encoding="utf-8"))
    if not found:
        raise UsageError(f"{source} does not declare a grade on its first line")
    return found[1] or "linear", found[2] or ""
