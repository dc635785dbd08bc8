"""Makes the bundle: a program and its headers as one file that an online judge accepts."""

from __future__ import annotations

import contextlib
import re
from pathlib import Path
from typing import NamedTuple

from .. import files, screen
from . import compiler, headers, lexer
from .amalgamate import Amalgam, amalgamate
from .fitting import UnfitBundle, fit
from .headers import OUR_FOLDER
from .referee import STANDARDS, Referee, Standard

# Our own programs have no macros to hide, and ask for huge pages only when CMake builds them.
_NOT_FOR_OUR_PROGRAMS = [OUR_FOLDER / name for name in (
    "macros/hide.hpp", "macros/restore.hpp", "memory/huge_pages.hpp")]


class Bundle(NamedTuple):
    data: bytes
    files: set[Path]  # those that went into it
    remarks: list[str]  # what the user must know before submitting it


def bundle(main: Path, most_bytes: int | None = None) -> bytes:
    """For one of our programs. The tests check these, so no compiler is needed here."""
    amalgam = amalgamate(main, left_out=_NOT_FOR_OUR_PROGRAMS)
    return fit(amalgam, main, STANDARDS[0], most_bytes).data


def checked_bundle(main: Path, most_bytes: int | None = None) -> Bundle:
    """For a user's program. Requires an absolute path. Raises UnfitBundle."""
    if not compiler.is_installed():
        amalgam = amalgamate(main)
        return Bundle(fit(amalgam, main, STANDARDS[0], most_bytes).data, _files_in(amalgam),
                      ["the bundle is unchecked, since no C++ compiler is installed"])
    with files.scratch_folder() as scratch:
        referee = Referee(main, scratch)
        findings = referee.findings()
        amalgam = amalgamate(main, findings)
        try:
            return _refereed(amalgam, main, most_bytes, referee)
        except UnfitBundle as error:
            if (thrifty := amalgamate(main, findings, is_thrifty=True)) != amalgam:
                with contextlib.suppress(UnfitBundle):
                    return _refereed(thrifty, main, most_bytes, referee)
            raise UnfitBundle(f"{error}{_remark_on_has_include(amalgam)}") from None


def _refereed(amalgam: Amalgam, main: Path, most_bytes: int | None, referee: Referee) -> Bundle:
    """The bundle for the oldest standard in which it compiles."""
    failures: dict[Standard, list[str]] = {}
    for standard in STANDARDS:
        data, to_compare = fit(amalgam, main, standard, most_bytes)
        source = referee.source(standard)
        if source.errors:
            continue
        if place := referee.first_difference(to_compare, standard):
            raise UnfitBundle(f"{place}: from here on, the bundle would not be the same program")

        remarks = []
        if standard != STANDARDS[0]:
            remarks.append(f"the bundle compiles only as C++{standard.year} or later, and DOMjudge "
                           "passes no -std")
        # Only the online judge may have a header in angle brackets, such as <atcoder/all>.
        foreign = [f"<{name}>" for name in source.missing if f"#include <{name}>" in source.text]
        if foreign and len(foreign) == len(source.missing):
            remarks.append("the bundle was not compiled: the online judge must have "
                           f"{', '.join(foreign)}, which this machine lacks")
            return Bundle(data, _files_in(amalgam), remarks)

        errors, errors_without_macro = referee.compile_errors(data, standard)
        if errors_without_macro:
            remarks.append("the bundle compiles only with ONLINE_JUDGE defined, and DOMjudge, "
                           "Kattis and CSES do not define it")
        if not errors:
            return Bundle(data, _files_in(amalgam), remarks)
        failures[standard] = errors

    # The standard with the fewest errors is the one that the source was written for.
    standard = min(failures, key=lambda each: len(failures[each]), default=STANDARDS[0])
    errors = (referee.errors_in_source(standard) or failures.get(standard)
              or referee.source(standard).errors)
    raise UnfitBundle(f"the bundle would not compile: {errors[0]}")


def _remark_on_has_include(amalgam: Amalgam) -> str:
    for line, origin in amalgam:
        for header in re.findall(r"__has_include\s*\(" + headers.NAME, lexer.directive(line)):
            if headers.locate(header, origin.file):
                return (f"; {screen.path(origin.file)}:{origin.line} asks __has_include for "
                        f"{header}, which an online judge lacks: test a macro, such as LOCAL")
    return ""


def _files_in(amalgam: Amalgam) -> set[Path]:
    return {origin.file for _, origin in amalgam}
