"""Finds out which sites of an amalgam the compiler reaches, by a mark that it puts at each."""

import re
from pathlib import Path

from .amalgamate import Amalgam, Site, text
from .headers import OUR_FOLDER, SourceLine
from .referee import Referee

_MARK = "BUNDLED_SITE"


def reached(amalgam: Amalgam, referee: Referee) -> dict[Site, str]:
    """The sites that any online judge reaches. An unsettled #include comes with its header."""
    lines = [text([line]) for line in amalgam.lines]
    for site, at in amalgam.unsettled.items():
        lines[at] = f"{_MARK}{site} {amalgam.lines[at].directive.removeprefix('include')};\n"
    for part in amalgam.parts:
        lines[part.start] = f"{_MARK}{part.site};\n{lines[part.start]}"
    output = referee.as_on_each_judge("".join(lines).encode("utf-8", "surrogateescape"))
    return dict(re.findall(rf"{_MARK}([\d_]+)\s*(.*?)\s*;", output))


def without_unreached(amalgam: Amalgam, referee: Referee) -> tuple[list[SourceLine], list[Path]]:
    """The lines that remain, and the headers that are left out: first each whose #include stays,
    and then the user's own headers that only those brought in."""
    sites = reached(amalgam, referee)
    kept: list[SourceLine] = []
    left_out: list[Path] = []
    done = 0
    for part in sorted(reversed(amalgam.parts), key=lambda part: part.start):  # outer ones first
        if part.site not in sites and part.start >= done:
            kept += [*amalgam.lines[done:part.start], part.stand_in]
            left_out.append(part.header.resolve())
            done = part.end
    kept += amalgam.lines[done:]
    return kept, left_out + sorted(_users_files(amalgam.lines) - _users_files(kept))


def _users_files(lines: list[SourceLine]) -> set[Path]:
    files = {line.file for line in lines}
    return {file.resolve() for file in files if OUR_FOLDER not in file.parents}
