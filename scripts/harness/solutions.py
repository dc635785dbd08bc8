"""The solutions in tests/solutions, and the verdicts that they declare."""

from __future__ import annotations

import re
from pathlib import Path
from typing import NamedTuple

from . import languages
from .cli import ROOT, UsageError

FOLDER = ROOT / "tests" / "solutions"


class Solution(NamedTuple):
    source: Path
    verdict: str  # AC, WA or TLE, with the hard tests
    exercise_verdict: str  # where O(n + kp) is enough


def known() -> list[Solution]:
    suffixes = {suffix for language in languages.LANGUAGES for suffix in language.suffixes}
    return [_declared(path) for path in sorted(FOLDER.iterdir()) if path.suffix in suffixes]


def _declared(source: Path) -> Solution:
    declared = re.match(r"(?://|#) Verdict: (AC|WA|TLE(?= under))( under --hard)?(.*?)\.",
                        source.read_text(encoding="utf-8"))
    if not declared:
        raise UsageError(f"{source} does not declare a verdict on its first line")
    is_excused = declared[2] and "--exercise" not in declared[3]
    return Solution(source, declared[1], "AC" if is_excused else declared[1])
