"""Asks the compiler whether a bundle is the same program as its source, and whether it compiles."""

import functools
import json
import tempfile
from collections.abc import Iterable
from concurrent.futures import Executor
from pathlib import Path
from typing import NamedTuple

from . import compiler, include_path, preprocessed
from .headers import OUR_FOLDER


class Standard(NamedTuple):
    year: int
    flag: str  # Older compilers know C++20 and C++23 only by their working names.
    previous: int  # the value of __cplusplus in the standard before it


STANDARDS = (Standard(17, "-std=gnu++17", 201402), Standard(20, "-std=gnu++2a", 201703),
             Standard(23, "-std=gnu++2b", 202002))
_WITH_MACRO, _WITHOUT_MACRO = "-DONLINE_JUDGE", "-UONLINE_JUDGE"
# Codeforces runs on Windows, and its C library hides extensions such as M_PI.
_WINDOWS = ("-std=c++2a", _WITH_MACRO, "-D_WIN32", "-U_GNU_SOURCE")
# These cannot be the same in a bundle, and every assert uses some, so they are made constants.
_PLACES_AND_TIMES = ("__FILE__", "__FILE_NAME__", "__BASE_FILE__", "__DATE__", "__TIME__",
                     "__TIMESTAMP__")


def _flag_sets(code: bytes, standards: Iterable[Standard]) -> list[tuple[str, ...]]:
    """Each standard with ONLINE_JUDGE, and also without it if the code can tell the difference."""
    macros = [_WITH_MACRO, _WITHOUT_MACRO] if b"ONLINE_JUDGE" in code else [_WITH_MACRO]
    return [(standard.flag, macro) for standard in standards for macro in macros]


class Referee:
    def __init__(self, main: Path, scratch: Path, pool: Executor) -> None:
        self._main = main
        self._scratch = scratch
        self._pool = pool
        self.include_path = include_path.of_the_compiler(scratch)
        # For the source alone. As in the bundle, only quotes lead to the user's folders.
        self._path_flags = [f"-iquote{folder}" for folder in self.include_path.users_folders]
        self._path_flags.append(f"-I{OUR_FOLDER}")
        # A bundle is saved under the source's name, so that `#include __FILE__` works in both.
        name = json.dumps(main.name, ensure_ascii=False)
        self._constants = ["-D__LINE__=1", *(f"-D{each}={name}" for each in _PLACES_AND_TIMES)]
        self._source = functools.cache(
            lambda flags: self._preprocess(main, *flags, *self._path_flags))

    def source(self, standard: Standard) -> compiler.Output:
        """The source as it is preprocessed with ONLINE_JUDGE."""
        return self._source((standard.flag, _WITH_MACRO))

    def headers_read(self, bundle: bytes) -> set[Path]:
        """Those that the source reaches with any of the flags that its bundle is checked with."""
        outputs = self._pool.map(self._source, _flag_sets(bundle, STANDARDS))
        return {file for output in outputs for file in preprocessed.files(output.text)}

    def as_on_each_judge(self, code: bytes) -> str:
        """The code, preprocessed in turn with each set of flags that stands for an online judge."""
        file = self._alone(code)
        return "".join(self._pool.map(lambda flags: self._preprocess(file, *flags, "-P").text,
                                      [*_flag_sets(code, STANDARDS), _WINDOWS]))

    def first_difference(self, bundle: bytes, oldest: Standard) -> str:
        """The FILE:LINE from which the source's tokens differ from the bundle's, or ""."""
        file = self._alone(bundle)

        def difference(flags: tuple[str, ...]) -> str:
            source, bundled = self._source(flags), self._preprocess(file, *flags)
            if source.errors and bundled.errors:
                return ""
            return preprocessed.first_difference(source.text, bundled.text)

        flag_sets = _flag_sets(bundle, STANDARDS[STANDARDS.index(oldest):])
        return next(filter(None, self._pool.map(difference, flag_sets)), "")

    def compile_errors(self, bundle: bytes, standard: Standard) -> tuple[list[str], list[str]]:
        """The errors with ONLINE_JUDGE, and those without it."""
        file = self._alone(bundle)
        errors = list(self._pool.map(
            lambda flags: compiler.compile_errors(file, flags, self._scratch),
            _flag_sets(bundle, [standard])))
        return errors[0], errors[-1]

    def errors_in_source(self, standard: Standard) -> list[str]:
        """Unlike the bundle's errors, these name the user's own lines."""
        return compiler.compile_errors(
            self._main, [standard.flag, _WITH_MACRO, *self._path_flags], self._scratch)

    def _preprocess(self, file: Path, *flags: str) -> compiler.Output:
        return compiler.preprocess(file, [*flags, *self._constants], self._scratch)

    def _alone(self, bundle: bytes) -> Path:
        """Save it in a folder that holds nothing else."""
        file = Path(tempfile.mkdtemp(dir=self._scratch), self._main.name)
        file.write_bytes(bundle)
        return file
