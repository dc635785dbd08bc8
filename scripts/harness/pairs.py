"""Finds and saves test pairs: an input file and its expected output."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from . import oracle
from .cases import Case, render
from .cli import UsageError

_ANSWER_SUFFIXES = {".in": (".out", ".ans"), ".in.txt": (".out.txt",)}


class Pair(NamedTuple):
    name: str
    source: Path
    answer: Path


def find(paths: Sequence[Path]) -> list[Pair]:
    """The pairs that the paths name, or hold at any depth, each named from their common folder."""
    sources: list[Path] = []
    for path in paths:
        if path.is_dir():
            inside = [each for each in path.rglob("*") if _suffix(each) and not each.is_dir()]
            if not inside:
                raise UsageError(f"no tests in {path}: expected NAME.in or NAME.in.txt files")
            sources += sorted(inside, key=_natural_order)
        elif not path.exists():
            raise UsageError(f"{path} does not exist")
        elif not _suffix(path):
            raise UsageError(f"{path} is not an input: expected NAME.in or NAME.in.txt")
        else:
            sources.append(path)
    sources = list(dict.fromkeys(Path(os.path.abspath(source)) for source in sources))
    top = Path(os.path.commonpath([source.parent for source in sources]))
    return [_pair(source, top) for source in sources]


def save(folder: Path, name: str, cases: Sequence[Case]) -> Pair:
    """Write the cases, and the oracle's answer to them."""
    pair = Pair(name, folder / f"{name}.in", folder / f"{name}.out")
    pair.source.parent.mkdir(parents=True, exist_ok=True)
    pair.source.write_bytes(render(cases))
    pair.answer.write_bytes(oracle.answer(cases))
    return pair


def _suffix(path: Path) -> str:
    return next((suffix for suffix in _ANSWER_SUFFIXES if path.name.endswith(suffix)), "")


def _natural_order(path: Path) -> str:
    return re.sub(r"\d+", lambda number: number[0].zfill(20), str(path))


def _pair(source: Path, top: Path) -> Pair:
    suffix = _suffix(source)
    stem = source.name.removesuffix(suffix)
    answers = [source.with_name(stem + ending) for ending in _ANSWER_SUFFIXES[suffix]]
    source.open("rb").close()  # An unreadable input is our error, not the program's.
    for answer in answers:
        if answer.is_file():
            return Pair(str(source.relative_to(top)).removesuffix(suffix), source, answer)
    names = " or ".join(answer.name for answer in answers)
    raise UsageError(f"{source} has no expected file: {names}")
