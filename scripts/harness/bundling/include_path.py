"""Asks the compiler where it looks for headers, and separates the user's folders from its own."""

from __future__ import annotations

import os
import re
import subprocess
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from .. import tools
from . import compiler


class IncludePath(NamedTuple):
    """Each list is in the order in which the compiler looks."""

    users_folders: list[Path]  # those that the user's flags and variables add
    default_folders: list[Path]

    def local_library_header(self, name: str) -> Path | None:
        """The header's file, if the compiler takes it from /usr/local/include. It searches that
        folder unasked, but an online judge has other libraries there, or none."""
        for folder in self.default_folders:
            if os.path.isfile(folder / name):
                return folder / name if folder.match("local/include") else None
        return None


def of_the_compiler(scratch: Path) -> IncludePath:
    """The path that the compiler lists. It gets only those of the user's flags that add a folder.
    Any other might write a file, or be an error in a run that compiles and links nothing."""
    command, environment = compiler.as_on_a_judge()
    defaults = _searched(command, environment)
    flags = _unwrapped([*tools.cpp_compiler(), *tools.words("CXXFLAGS")])
    searched = _searched([*command, *compiler.folder_options(flags)], tools.environment())

    users = []
    for place, folder in enumerate(searched):
        if folder in defaults:
            continue
        if ahead := [each for each in searched[:place] if each in defaults]:  # as with -idirafter
            users.append(_detours(folder, ahead, scratch))
        users.append(folder)
    return IncludePath(users, defaults)


def _searched(command: list[str], environment: dict[str, str]) -> list[Path]:
    said = subprocess.run([*command, "-x", "c++", "-w", "-E", "-v", os.devnull], env=environment,
                          capture_output=True).stderr
    _, _, listing = os.fsdecode(said).partition("search starts here:")
    folders = re.findall(r"(?m)^ (.+)", listing.partition("End of search list")[0])
    return [Path(folder).resolve() for folder in folders]


def _unwrapped(flags: Sequence[str]) -> Iterator[str]:
    """The flags, with each @FILE and -Wp,FLAGS replaced by the flags that it stands for."""
    for flag in flags:
        if flag.startswith("@") and os.path.isfile(flag[1:]):
            yield from tools.split(os.fsdecode(Path(flag[1:]).read_bytes()), origin=flag)
        elif flag.startswith("-Wp,"):
            yield from flag.split(",")[1:]
        else:
            yield flag


def _detours(late: Path, ahead: Sequence[Path], scratch: Path) -> Path:
    """A new folder to search just before `late`, which must not hide the headers in the compiler's
    folders `ahead`. For each name that they share, it has a header that includes the compiler's.

    Keeping to the order of the folders would not be enough. referee.py passes the user's folders
    with -iquote, and the compiler searches those before its own.
    """
    detours = Path(tempfile.mkdtemp(dir=scratch)).absolute()
    for folder in ahead:
        for name in _shared_names(folder, late):
            (detours / name).parent.mkdir(parents=True, exist_ok=True)
            (detours / name).write_bytes(b"#include <%b>\n" % os.fsencode(name))
    return detours


def _shared_names(first: Path, second: Path) -> Iterator[Path]:
    """The relative paths at which both folders have a file."""
    for name in os.listdir(first):
        if os.path.isfile(second / name) and os.path.isfile(first / name):
            yield Path(name)
        elif os.path.isdir(second / name) and os.path.isdir(first / name):
            yield from (name / below for below in _shared_names(first / name, second / name))
