"""Runs a compiler, and picks from what it says the part that names the fault."""

import json
import os
import re
import shutil
from collections.abc import Sequence
from pathlib import Path

from ... import files, screen, tools
from ...cli import UsageError, note
from .. import runner

# These only stop a compiler that runs away. They are no rule of the problem, and give no verdict.
_LIMITS = runner.Limits(cpu_seconds=120, memory_mib=4096, output_mib=64)
_SHOWN_LINES = 30
_SHOWN_WARNINGS = 4
_LONGEST_MESSAGE = 4000  # No pattern looks further into a line
_LOG = "compiler-output.json"
_COMMAND = "compiler-command.json"
# An error from a compiler or a linker, but not a warning whose text holds those words.
_ERROR = re.compile(r"^(\S(?:(?!: warning: |: note: |[;\"]).)*: )?"
                    r"((fatal )?error: |undefined reference|multiple definition|Undefined symbol)")
_CARET = re.compile(r"[\s~]*\^")  # the line that points into the code above it
# How the GNU, LLVM and Apple linkers say that code cannot reach the program's static data.
_OVERFLOWED = re.compile(r"relocation truncated to fit|relocation overflow"
                         r"|failed to convert GOTPCREL")
_KIND_OF_REFERENCE = re.compile(r"relocation|reference|ADRP|fixup")
_WARNING = re.compile(r":\d+: warning: ")


class CompileError(Exception):
    """The message is the part of the compiler's output that is worth showing."""

    def __init__(self, text: str, said: str = "") -> None:
        super().__init__(text)
        self.said = said  # the compiler's whole output, not escaped; empty if it was stopped

    @property
    def error_lines(self) -> list[str]:
        return list(filter(_ERROR.match, _messages(_lines(self.said)).values()))


def require(program: str) -> str:
    if not shutil.which(program):
        raise UsageError(f"{program} is not a program that can be run")
    return program


def run_tool(command: Sequence[str]) -> str:
    """Return all that the command printed. Raise CompileError if it fails, and UsageError if it
    had to be stopped before it had found any error."""
    require(command[0])
    merged = ["/bin/sh", "-c", 'exec "$@" 2>&1', "sh", *command]
    run = runner.run(merged, Path(os.devnull), _LIMITS, environment=tools.environment())
    said = os.fsdecode(bytes(run.stdout))
    if run.status == 0:
        return said
    lines = _lines(said)
    messages = _messages(lines)
    files.check_room(messages.values())
    if any(map(_says_data_is_out_of_reach, messages.values())):
        raise CompileError("the program's static data is too large to link: its global and static "
                           "arrays must stay under 2 GiB in total")
    errors = [at for at, line in messages.items() if _ERROR.match(line)]
    if run.killed and not errors:
        raise UsageError(f"no verdict: {command[0]} was stopped for needing more than "
                         f"{_LIMITS.cpu_seconds:g} s, {_LIMITS.memory_mib:g} MiB of memory or "
                         f"{_LIMITS.output_mib:g} MiB of messages; compile the source yourself, "
                         "and use --command")
    shown = _from_first_error(lines, errors[0]) if errors else lines[-_SHOWN_LINES:]
    if run.killed:
        shown.append("the compiler exceeded its time, memory or output limit")
    raise CompileError("\n".join(map(screen.printable, shown)), "" if run.killed else said)


def run_compiler(command: Sequence[str], scratch: Path, output: Sequence[str] = ()) -> None:
    """Like run_tool, but keep what warnings() and last_command() need in `scratch`. `output` holds
    the arguments that say where the program goes."""
    (scratch / _LOG).write_text(json.dumps(run_tool([*command, *output])))
    (scratch / _COMMAND).write_text(json.dumps(list(command)))


def last_command(scratch: Path) -> list[str]:
    """The last command that run_compiler() ran there with success, without its `output`."""
    return list(json.loads((scratch / _COMMAND).read_text()))


def warnings(scratch: Path) -> list[str]:
    """The first few warnings for the last source that was compiled there. The kinds that rarely
    explain a failure go last."""
    said = _lines(json.loads((scratch / _LOG).read_text())) if (scratch / _LOG).exists() else []
    without_folders = []
    for line in _messages(said).values():
        if warning := _WARNING.search(line):
            without_folders.append(line[line.rfind("/", 0, warning.start()) + 1:])
    found = sorted(dict.fromkeys(map(screen.printable, without_folders)),
                   key=lambda line: bool(re.search(r"\[-W(unused|sign-compare)", line)))
    if len(found) <= _SHOWN_WARNINGS:
        return found
    return [*found[:_SHOWN_WARNINGS], f"and {len(found) - _SHOWN_WARNINGS} more"]


def note_other_files(source: Path, others: Sequence[str]) -> None:
    """Name the files beside a Java or Python source that it uses, if there are any."""
    if others:
        note(f"{source.name} also uses {', '.join(sorted(set(others)))} from its folder, but an "
             "online judge gets only one file")


def _messages(lines: list[str]) -> dict[int, str]:
    """The tool's own lines by their index, without the code that it quotes. That code is indented,
    or has a caret below it."""
    return {at: line[:_LONGEST_MESSAGE]
            for at, (line, below) in enumerate(zip(lines, [*lines[1:], ""]))
            if not line[:1].isspace() and not _CARET.match(below)}


def _says_data_is_out_of_reach(line: str) -> bool:
    # A message about a place in the source may hold those words by chance.
    if files.PLACE_IN_SOURCE.search(line):
        return False
    subject, _, _ = line.rpartition(" out of range")
    return bool(_OVERFLOWED.search(line) or _KIND_OF_REFERENCE.search(subject))


def _lines(said: str) -> list[str]:
    """With ASCII quotes in place of GCC's curly ones."""
    return re.sub("[\u2018\u2019]", "'", said).splitlines()


def _from_first_error(lines: list[str], first: int) -> list[str]:
    if len(lines) <= _SHOWN_LINES or first < _SHOWN_LINES // 3:
        return lines[:_SHOWN_LINES]
    # An error in a template lies in the library; this says which of the user's lines led there.
    origin = [line for line in lines[:first] if line.endswith("required from here")][-1:]
    skipped = f"({first - len(origin)} lines before the first error are left out)"
    return [skipped, *origin, *lines[first:]][:_SHOWN_LINES]
