"""Runs the user's compiler without their include path and macros, as an online judge would."""

import os
import re
import subprocess
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from .. import files, stand_ins, tools

# The options that add a folder of headers. The value of each may be the next word.
_FOLDER_OPTION = re.compile(r"-I|-i(system|quote|dirafter|prefix|withprefix(before)?)|-cxx-isystem"
                            r"|--include-directory(-after)?")
# The same for all those that an online judge would not pass. The rest add a macro or a header, or
# say how to write a file of dependencies.
_LOCAL_OPTION = re.compile(rf"{_FOLDER_OPTION.pattern}|-[DU]|-Wp,|--?include|-imacros|-M[FQT]")
_WRITE_DEPENDENCIES = ("-MD", "-MMD", "-MP")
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


def as_on_a_judge() -> tuple[list[str], dict[str, str]]:
    """The compiler's command and environment, without the user's local settings."""
    command = [word for option in _options(tools.cpp_compiler()) for word in option
               if not _LOCAL_OPTION.match(option[0]) and word not in _WRITE_DEPENDENCIES]
    environment = {name: value for name, value in tools.environment().items()
                   if name not in ("CPATH", "CPLUS_INCLUDE_PATH")}
    return command, environment


def folder_options(flags: Iterable[str]) -> list[str]:
    """Those of the flags that add a folder of headers, with their values."""
    return [word for option in _options(flags) for word in option
            if _FOLDER_OPTION.match(option[0])]


def _options(flags: Iterable[str]) -> Iterator[list[str]]:
    """Each word by itself, except that a local option comes together with its value."""
    words = iter(flags)
    for word in words:
        yield [word, next(words, "")] if _LOCAL_OPTION.fullmatch(word) else [word]


def _run(arguments: Sequence[str]) -> Output:
    command, environment = as_on_a_judge()
    done = subprocess.run([*command, "-x", "c++", "-w", "-O2", *arguments],
                          env=environment, stdin=subprocess.DEVNULL, capture_output=True)
    errors = []
    if done.returncode != 0:
        said = os.fsdecode(done.stderr).splitlines()
        files.check_room(said)
        errors = list(filter(_ERROR.search, said)) or said or ["the compiler failed"]
    return Output(os.fsdecode(done.stdout), errors)
