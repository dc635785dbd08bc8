"""Finds out which sites of an amalgam the compiler reaches, by a mark that it puts at each."""

from __future__ import annotations

import re
from pathlib import Path

from . import lexer
from .amalgamate import Amalgam, Site
from .headers import SourceLine, is_ours
from .referee import Referee

_MARK = "BUNDLED_SITE"


def reached(amalgam: Amalgam, referee: Referee) -> dict[Site, str]:
    """The sites that any online judge reaches. An unsettled #include comes with its header."""
    lines = [lexer.text([line.tokens]) for line in amalgam.lines]
    for site, at in amalgam.unsettled.items():
        lines[at] = f"{_MARK}{site} {amalgam.lines[at].directive.removeprefix('include')};\n"
    for part in amalgam.parts:
        lines[part.start] = f"{_MARK}{part.site};\n{lines[part.start]}"
    output = referee.as_on_each_judge("".join(lines).encode("utf-8", "surrogateescape"))
    return dict(re.findall(rf"{_MARK}([\d_]+)\s*(.*?)\s*;", output))


def without_unreached(amalgam: Amalgam, referee: Referee) -> tuple[list[SourceLine], list[Path]]:
    """The lines that remain, and the headers that are left out. Of ours, those are not listed that
    are left out only because the header above them is."""
    sites = reached(amalgam, referee)
    kept: list[SourceLine] = []
    left_out: list[Path] = []
    done = 0
    for part in sorted(reversed(amalgam.parts), key=lambda part: part.start):  # outer ones first
        if part.site not in sites and part.start >= done:
            kept += [*amalgam.lines[done:part.start], part.stand_in]
            inside = {line.file for line in amalgam.lines[part.start:part.end]}
            left_out += [part.header, *sorted(file for file in inside if not is_ours(file))]
            done = part.end
    return kept + amalgam.lines[done:], left_out
