"""Turns one of our problems, a source file or a command line into a program to run."""

from __future__ import annotations

import codecs
import functools
import os
import re
import shlex
import subprocess
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from .. import files, screen
from ..cli import ROOT, UsageError, note
from . import languages, runner
from .languages import c_family, machine
from .languages.compiling import CompileError, require
from .options import Options

# Characters that mean nothing to a shell, an escaped one, and quotes in which nothing is expanded.
_PLAIN_WORDS = re.compile(r"""([\w \t@%+=:,./-]|\\.|'[^']*'|"[^"$`\\]*")*""")
_BEGINS_IN_THE_SHELL = re.compile(r"\s*(\w+=|(exit|exec)\b)")


@dataclass(frozen=True)
class Program:
    command: Sequence[str]
    scratch: Path | None = None  # If given, each run is isolated in a folder within it.
    # If given, it is called after a failure, and raises UsageError if the machine is at fault.
    check_machine: Callable[[], None] | None = None

    def run(self, input_file: Path, limits: runner.Limits) -> runner.Run:
        if self.scratch:
            return runner.run_isolated(self.command, input_file, limits, self.scratch)
        return runner.run(self.command, input_file, limits)


def chosen(options: Options, scratch: Path) -> Program:
    """A source runs away from the user's files. A command runs in the current folder."""
    if options.command is not None:
        return Program(_from_command_line(options.command))
    if options.source is None:
        return Program(from_problem(options.problem))
    command = from_source(options.source, scratch, options.memory_limit)
    if c_family.includes_our_code(scratch):
        note(f"{options.source.name} includes our headers, so bundle it with scripts/bundle.py "
             "before you submit it")
    language = languages.of(options.source)
    return Program(command, scratch, functools.cache(
        lambda: machine.check_machine(language, scratch, options.memory_limit)))


def from_problem(problem: str) -> list[str]:
    # The script is run through sh, because a ZIP download has no execute permissions.
    build = subprocess.run(["/bin/sh", ROOT / "scripts" / "build", problem], stdout=subprocess.PIPE)
    if build.returncode == 2:
        raise SystemExit(2)  # The script has printed why, and the sources are not at fault.
    if build.returncode != 0:
        raise CompileError(f"{problem} does not build")
    return [os.fsdecode(build.stdout.removesuffix(b"\n"))]


def _from_command_line(line: str) -> list[str]:
    """A plain list of words runs directly, so that the judge sees a signal that kills it. Any other
    command runs in the shell."""
    if os.path.isfile(line) and os.access(line, os.X_OK):
        return [os.path.abspath(line)]
    if not line.strip():
        raise UsageError("the command is empty")
    if _PLAIN_WORDS.fullmatch(line) and not _BEGINS_IN_THE_SHELL.match(line):
        program, *arguments = shlex.split(line)
        return [require(program), *arguments]
    syntax_check = subprocess.run(["/bin/sh", "-nc", line], capture_output=True)
    if syntax_check.returncode != 0:
        raise UsageError(f"cannot read the command: {os.fsdecode(syntax_check.stderr).strip()}")
    return ["/bin/sh", "-c", line]


def from_source(source: Path, scratch: Path,
                memory_mib: float = runner.Limits.memory_mib) -> list[str]:
    """Compile into the folder `scratch`. Raise CompileError if the source is at fault."""
    language = languages.of(source)
    source, scratch = Path(os.path.abspath(source)), Path(os.path.abspath(scratch))
    try:
        return language.build(source, scratch, memory_mib)
    except CompileError as error:
        machine.check_machine(language, scratch, memory_mib)
        # The first error may lie in a header.
        named = [Path(line.partition(":")[0]) for line in error.error_lines[:1]]
        for file in (source, *named):
            if fault := _encoding_fault(file):
                raise CompileError(f"{screen.printable(screen.path(file))} {fault}") from error
        raise


def _encoding_fault(file: Path) -> str:
    """Why no compiler can read the file, as words that follow its name. Empty if one can."""
    start = file.read_bytes()[:4] if os.path.isfile(file) else b""
    if start.startswith(files.UTF16_MARKS):
        return "is saved as UTF-16, which does not compile: save it as UTF-8"
    if start.startswith(codecs.BOM_UTF8) and file.suffix.lower() == ".java":
        return "starts with a byte-order mark, which javac refuses: save it as UTF-8 without a BOM"
    return ""
