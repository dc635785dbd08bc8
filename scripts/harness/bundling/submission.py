"""Makes the bundle: a program and its headers as one file that an online judge accepts."""

from __future__ import annotations

import re
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from .. import files, screen
from . import compiler, headers, reach
from .amalgamate import Amalgam, Site
from .fitting import UnfitBundle, fit, framed
from .headers import OUR_FOLDER, SourceLine
from .referee import STANDARDS, Referee, Standard

# Only CMake builds ask for huge pages, and our own programs have no macros to hide.
_NOT_FOR_ANY_PROGRAM = [OUR_FOLDER / "memory/huge_pages.hpp"]
_NOT_FOR_OUR_PROGRAMS = [*_NOT_FOR_ANY_PROGRAM, *OUR_FOLDER.glob("macros/*.hpp")]
_MOST_ROUNDS = 8  # of settling includes; a header may include itself without end


def bundle(main: Path, most_bytes: int | None = None) -> bytes:
    """For one of our programs. The tests check these, so no compiler is needed here."""
    return framed(fit(Amalgam(main, _NOT_FOR_OUR_PROGRAMS).lines, main, most_bytes), main)


def checked_bundle(main: Path, most_bytes: int | None = None,
                   output: Path | None = None) -> tuple[bytes, list[str]]:
    """A user's bundle, and what they must know before submitting it. Requires an absolute path.
    Raises UnfitBundle, or UsageError if `output` is one of the program's files."""
    with files.scratch_folder() as scratch, ThreadPoolExecutor() as pool:
        referee = Referee(main, scratch, pool) if compiler.is_installed() else None
        amalgam = _settled(main, referee) if referee else Amalgam(main, _NOT_FOR_ANY_PROGRAM)
        files.check_output(output, amalgam.files)
        if not referee:
            return framed(fit(amalgam.lines, main, most_bytes), main), [
                "the bundle is unchecked, since no C++ compiler is installed"]
        try:
            code, remarks_on_size = _fitted(amalgam, main, most_bytes, referee)
            data, remarks = _refereed(code, main, referee)
        except UnfitBundle as error:
            raise UnfitBundle(f"{error}{_remark_on_has_include(amalgam.lines, referee)}") from None
        return data, remarks_on_size + remarks + _remarks_on_libraries(amalgam, data, referee)


def _settled(main: Path, referee: Referee) -> Amalgam:
    """Ask the compiler about each unsettled #include, whose header may then hold further ones."""
    settled: dict[Site, str] = {}
    for _ in range(_MOST_ROUNDS):
        amalgam = Amalgam(main, _NOT_FOR_ANY_PROGRAM, settled, referee.include_path.users_folders,
                          referee.source(STANDARDS[0]).missing)
        reached = reach.reached(amalgam, referee) if amalgam.unsettled else {}
        answers = {site: name for site, name in reached.items() if site in amalgam.unsettled}
        if not answers:
            break
        settled.update(answers)
    return amalgam


def _fitted(amalgam: Amalgam, main: Path, most_bytes: int | None,
            referee: Referee) -> tuple[str, list[str]]:
    try:
        return fit(amalgam.lines, main, most_bytes), []
    except UnfitBundle:
        lines, left_out = reach.without_unreached(amalgam, referee)
    names = ", ".join(dict.fromkeys(map(screen.path, left_out)))
    return fit(lines, main, most_bytes), [
        f"to fit, these headers are left out where your compiler does not reach them: {names}"]


def _refereed(code: str, main: Path, referee: Referee) -> tuple[bytes, list[str]]:
    """The bundle for the oldest standard in which it compiles, and the remarks on it."""
    failures: dict[Standard, list[str]] = {}
    for standard in STANDARDS:
        source = referee.source(standard)
        if source.errors:
            continue
        data = framed(code, main, standard)
        if place := referee.first_difference(data, standard):
            raise UnfitBundle(f"{place}: from here on, the bundle would not be the same program")

        remarks = []
        if standard != STANDARDS[0]:
            remarks.append(f"the bundle compiles only as C++{standard.year} or later, and DOMjudge "
                           "passes no -std")
        # Only the online judge may have a header in angle brackets, such as <atcoder/all>.
        if source.missing and all(f"<{name}>" in code for name in source.missing):
            needs = [f"<{name}>, which is not in the bundle: quotes would bring it in"
                     if headers.locate(f'"{name}"', main, referee.include_path.users_folders)
                     else f"<{name}>, which this machine lacks" for name in source.missing]
            return data, [*remarks, "the bundle was not compiled: the online judge must have "
                                    + ", and ".join(needs)]

        errors, errors_without_macro = referee.compile_errors(data, standard)
        if errors_without_macro:
            remarks.append("the bundle compiles only with ONLINE_JUDGE defined, and DOMjudge, "
                           "Kattis and CSES do not define it")
        if not errors:
            return data, remarks
        failures[standard] = errors

    # The standard with the fewest errors is the one that the source was written for.
    standard = min(failures, key=lambda each: len(failures[each]), default=STANDARDS[0])
    errors = (referee.errors_in_source(standard) or failures.get(standard)
              or referee.source(standard).errors)
    remedy = f"; {headers.IF_NOT_FOUND}" if referee.source(standard).missing else ""
    raise UnfitBundle(f"the bundle would not compile: {errors[0]}{remedy}")


def _remarks_on_libraries(amalgam: Amalgam, data: bytes, referee: Referee) -> list[str]:
    """Name the headers that stay out of the bundle because they are in /usr/local/include. The
    compiler finds those for the bundle too, so its check does not miss them."""
    installed = {name: file for name in amalgam.system_headers
                 if (file := referee.include_path.local_library_header(name[1:-1]))}
    read = referee.headers_read(data) if installed else set()
    needed = [name for name, file in installed.items() if file.resolve() in read]
    if not needed:
        return []
    return [f"the online judge must have {' and '.join(needed)}: a library in /usr/local/include "
            "stays out of the bundle, unless you copy it beside your source and use quotes"]


def _remark_on_has_include(lines: list[SourceLine], referee: Referee) -> str:
    for line in lines:
        for header in re.findall(r"__has_include\s*\(" + headers.NAME, line.directive):
            if headers.locate(header, line.file, referee.include_path.users_folders):
                return (f"; {screen.path(line.file)}:{line.number} asks __has_include for "
                        f"{header}, which an online judge lacks: test a macro, such as LOCAL")
    return ""
