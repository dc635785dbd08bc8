"""The problems that the project solves, and where each one's solution and test data are."""

from pathlib import Path

from .cli import ROOT

SOLVER = "subarray"  # the main problem; the others are its companions
TESTDATA = ROOT / "testdata"  # has a folder for each problem
PLAIN = ROOT / "src" / "plain.cpp"  # the main problem's other solution


def problems() -> dict[str, Path]:
    """Each problem's name, and the file with its main."""
    companions = sorted((ROOT / "src" / "companions").glob("*.cpp"))
    return {SOLVER: ROOT / "src" / "main.cpp", **{path.stem: path for path in companions}}


def testdata(problem: str = SOLVER) -> Path:
    return TESTDATA / problem
