"""Turns a source into a command. Its language says how, and gives its default time limit."""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from ... import files
from ...cli import UsageError
from .. import runner
from . import c_family, java, python

# The default time limit for Java and Python. It is several times what a linear solution needs for a
# full-size input when it reads with Scanner or input().
LONGER_SECONDS = 10


class Language(NamedTuple):
    name: str
    suffixes: tuple[str, ...]
    seconds: float  # the default time limit
    # Takes the source, a folder to compile into and the memory limit in MiB. Returns the command.
    build: Callable[[Path, Path, float], list[str]]


def of(source: Path) -> Language:
    if not files.reachable(source).is_file():
        raise UsageError(f"{source} is not a file")
    for suffix in (source.suffix, source.suffix.lower()):  # .C is C++
        for language in LANGUAGES:
            if suffix in language.suffixes:
                return language
    raise UsageError(f"{source} is not a .cpp, .c, .java or .py file")


LANGUAGES = (
    Language("C++", (".cpp", ".cc", ".cxx", ".c++", ".C"), runner.Limits.cpu_seconds,
             c_family.build_cpp),
    Language("C", (".c",), runner.Limits.cpu_seconds, c_family.build_c),
    Language("Java", (".java",), LONGER_SECONDS, java.build),
    Language("Python", (".py",), LONGER_SECONDS, python.build),
)
SUFFIXES = {suffix for language in LANGUAGES for suffix in language.suffixes}
