"""Asks the user's compiler for its include path, and runs it without that, as a judge would."""

import os
import re
import subprocess
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from .. import files, stand_ins, tools

# An option that adds a header, a folder of headers or a macro. Its value may be the next word.
_LOCAL_OPTION = re.compile(r"-[IDU]|-Wp,|-i(system|quote|dirafter|nclude|macros)"
                           r"|--include(-directory)?")
_NOT_FOUND = re.compile(r"error: (?:(.+): No such file or directory|'(.+)' file not found)")
_ERROR = re.compile(r"error: |undefined reference|Undefined symbol")


class Output(NamedTuple):
    text: str
    errors: list[str]  # empty if the compiler succeeded
    missing: Sequence[str] = ()  # the headers that it did not find


def is_installed() -> bool:
    try:
        return not _run(["-E", os.devnull]).errors
    except OSError:
        return False


def compile_errors(source: Path, flags: Sequence[str], scratch: Path) -> list[str]:
    """Compile and link it."""
    folder = Path(tempfile.mkdtemp(dir=scratch))
    return _run([*flags, f"-idirafter{stand_ins.write(folder)}", str(source),
                 "-o", str(folder / "program")]).errors


def preprocess(source: Path, flags: Sequence[str], scratch: Path) -> Output:
    """A missing header counts as an empty one, since the compiler would otherwise stop there."""
    headers = stand_ins.write(Path(tempfile.mkdtemp(dir=scratch)))
    missing: list[str] = []
    while True:
        output = _run([*flags, f"-idirafter{headers}", "-E", str(source)])
        if found := _NOT_FOUND.search("\n".join(output.errors)):
            missing.append(found[1] or found[2])
            empty = Path(os.path.normpath(headers / missing[-1]))
            if empty.is_relative_to(headers) and not empty.exists():
                empty.parent.mkdir(parents=True, exist_ok=True)
                empty.touch()
                continue
        return output._replace(missing=missing)


def include_folders() -> list[Path]:
    """Those that the user's flags and variables add, in the order in which the compiler looks."""
    def searched(command: list[str], environment: dict[str, str]) -> list[Path]:
        said = subprocess.run([*command, "-x", "c++", "-E", "-v", os.devnull], env=environment,
                              capture_output=True).stderr
        _, _, listing = os.fsdecode(said).partition("search starts here:")
        folders = re.findall(r"(?m)^ (.+)", listing.partition("End of search list")[0])
        return [Path(folder).resolve() for folder in folders]

    command = tools.cpp_compiler() + tools.words("CXXFLAGS")
    systems = searched(*_without_local_settings(command))
    return [folder for folder in searched(command, tools.environment()) if folder not in systems]


def _without_local_settings(command: list[str]) -> tuple[list[str], dict[str, str]]:
    """The command and the environment."""
    kept = []
    words = iter(command)
    for word in words:
        if _LOCAL_OPTION.fullmatch(word):
            next(words, None)
        elif not _LOCAL_OPTION.match(word):
            kept.append(word)
    return kept, {name: value for name, value in tools.environment().items()
                  if name not in ("CPATH", "CPLUS_INCLUDE_PATH")}


def _run(arguments: Sequence[str]) -> Output:
    command, environment = _without_local_settings(tools.cpp_compiler())
    done = subprocess.run([*command, "-x", "c++", "-w", "-O2", *arguments],
                          env=environment, stdin=subprocess.DEVNULL, capture_output=True)
    errors = []
    if done.returncode != 0:
        said = os.fsdecode(done.stderr).splitlines()
        files.check_room(said)
        errors = list(filter(_ERROR.search, said)) or said or ["the compiler failed"]
    return Output(os.fsdecode(done.stdout), errors)
