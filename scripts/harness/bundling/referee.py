"""Asks the compiler whether a bundle is the same program as its source, and whether it compiles."""

from __future__ import annotations

import json
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

from . import compiler
from .amalgamate import Findings
from .headers import OUR_FOLDER
from .preprocessed import Preprocessed, Reached, Site


class Standard(NamedTuple):
    year: int
    flag: str  # Older compilers know C++20 and C++23 only by their working names.
    previous: int  # the value of __cplusplus in the standard before it


STANDARDS = (Standard(17, "-std=gnu++17", 201402), Standard(20, "-std=gnu++2a", 201703),
             Standard(23, "-std=gnu++2b", 202002))
WITH_MACRO, WITHOUT_MACRO = "-DONLINE_JUDGE", "-UONLINE_JUDGE"
_MACROS = (WITH_MACRO, WITHOUT_MACRO)
# The flags that stand for the online judges. The last are for Codeforces, which runs on Windows,
# and whose C library hides extensions such as M_PI.
_CONDITIONS: list[tuple[str, ...]] = [
    *((standard.flag, macro) for standard in STANDARDS for macro in _MACROS),
    ("-std=c++2a", WITH_MACRO, "-D_WIN32", "-U_GNU_SOURCE")]
# These cannot be the same in a bundle, and every assert uses some, so they are made constants.
_PLACES_AND_TIMES = ("__FILE__", "__FILE_NAME__", "__BASE_FILE__", "__DATE__", "__TIME__",
                     "__TIMESTAMP__")


class Referee:
    def __init__(self, main: Path, scratch: Path) -> None:
        self._main = main
        self._scratch = scratch
        # The value is the source's name, so that `#include __FILE__` still works.
        name = json.dumps(str(main), ensure_ascii=False)
        self._constants = ["-D__LINE__=1", *(f"-D{each}={name}" for each in _PLACES_AND_TIMES)]
        with ThreadPoolExecutor() as pool:
            self._sources = dict(zip(_CONDITIONS, pool.map(
                lambda flags: self._preprocess(main, *flags, f"-I{OUR_FOLDER}"), _CONDITIONS)))

    def findings(self) -> Findings:
        """The includes that any online judge would reach."""
        reached: dict[Site, Reached] = {}
        for output in self._sources.values():
            for site, include in Preprocessed(output.text).includes.items():
                if include.was_entered or site not in reached:
                    reached[site] = include
        return Findings(reached, self.source(STANDARDS[0]).missing)

    def source(self, standard: Standard) -> compiler.Output:
        """The source as it is preprocessed with ONLINE_JUDGE."""
        return self._sources[standard.flag, WITH_MACRO]

    def first_difference(self, bundle: bytes, standard: Standard) -> str:
        """The FILE:LINE from which the source's tokens differ from the bundle's, or ""."""
        file = self._alone(bundle)
        for macro in _MACROS:
            source = self._sources[standard.flag, macro]
            bundled = self._preprocess(file, standard.flag, macro)
            if source.errors and bundled.errors:
                continue
            if place := Preprocessed(source.text).first_difference(Preprocessed(bundled.text)):
                return place
        return ""

    def compile_errors(self, bundle: bytes, standard: Standard) -> list[list[str]]:
        """The errors with ONLINE_JUDGE, and those without it."""
        file = self._alone(bundle)
        with ThreadPoolExecutor() as pool:
            return list(pool.map(
                lambda macro: compiler.compile_errors(file, [standard.flag, macro], self._scratch),
                _MACROS))

    def errors_in_source(self, standard: Standard) -> list[str]:
        """Unlike the bundle's errors, these name the user's own lines."""
        return compiler.compile_errors(
            self._main, [standard.flag, WITH_MACRO, f"-I{OUR_FOLDER}"], self._scratch)

    def _preprocess(self, file: Path, *flags: str) -> compiler.Output:
        return compiler.preprocess(file, [*flags, *self._constants], self._scratch)

    def _alone(self, bundle: bytes) -> Path:
        """Save it in a folder that holds nothing else."""
        file = Path(tempfile.mkdtemp(dir=self._scratch), "bundle.cpp")
        file.write_bytes(bundle)
        return file
