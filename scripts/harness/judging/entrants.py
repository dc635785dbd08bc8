"""Says which programs are judged: the user's, or else ours."""

from __future__ import annotations

import string
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from .. import catalogue
from .options import Options

_DIGITS_AND_WHITESPACE = (string.digits + string.whitespace).encode()
_BLOCK_BYTES = 1 << 16


class Entrant(NamedTuple):
    """One of the programs that must pass the tests."""

    options: Options  # those that select this program
    our_file: Path | None = None  # its source, if the judge has picked it

    def is_spared(self, input_file: Path) -> bool:
        """plain.cpp reads only ASCII digits and whitespace, which is all that an online judge
        sends."""
        return self.our_file == catalogue.PLAIN and _has_other_bytes(input_file)


def first(options: Options) -> Entrant:
    """The user's program, or else our solution of the problem, as CMake builds it."""
    if options.source or options.command is not None:
        return Entrant(options)
    return Entrant(options, catalogue.problems()[options.problem])


def chosen(options: Options) -> list[Entrant]:
    """The first program, and also plain.cpp if the first is the tuned solver. People submit
    plain.cpp, so it is judged as any source is, with an online judge's flags."""
    entrant = first(options)
    if entrant.our_file and options.is_main_problem:
        return [entrant, Entrant(replace(options, source=catalogue.PLAIN), catalogue.PLAIN)]
    return [entrant]


def _has_other_bytes(input_file: Path) -> bool:
    with input_file.open("rb") as file:
        while block := file.read(_BLOCK_BYTES):
            if block.translate(None, delete=_DIGITS_AND_WHITESPACE):
                return True
    return False
