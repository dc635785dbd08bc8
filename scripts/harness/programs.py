"""Turns one of our problems, a source file or a command line into a command to run."""

from __future__ import annotations

import argparse
import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

from . import runner, screen
from .cli import ROOT, UsageError, positive_float

SOLVER = "subarray"
KERNELS = ("portable", "avx2", "avx512")
_DOMJUDGE_CPP = ["g++", "-x", "c++", "-Wall", "-O2", "-pipe"]
if sys.platform != "darwin":  # macOS has no static C library.
    _DOMJUDGE_CPP.append("-static")
_COMPILER_LIMITS = runner.Limits(cpu_seconds=120, memory_mib=4096)
_SHOWN_COMPILER_LINES = 30


class CompileError(Exception):
    """Its text is what the compiler said."""


def problems() -> dict[str, Path]:
    """Each problem's name, and the file with its main."""
    companions = sorted((ROOT / "src" / "companions").glob("*.cpp"))
    return {SOLVER: ROOT / "src" / "main.cpp", **{path.stem: path for path in companions}}


def supported_kernels(solver: list[str]) -> list[str]:
    """Those that this build of the solver accepts on this CPU, the fastest last."""
    return [kernel for kernel in KERNELS
            if subprocess.run([*solver, "--version"], capture_output=True,
                              env={**os.environ, "SUBARRAY_KERNEL": kernel}).returncode == 0]


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """The options that choose a program and say how to judge it."""
    program = parser.add_mutually_exclusive_group()
    program.add_argument("--command", metavar="CMD", help="judge this command")
    program.add_argument("--source", metavar="FILE", type=Path,
                         help="judge this .cpp, .java or .py file")
    parser.add_argument("--exact", action="store_true", help="compare bytes, not tokens")
    for flag, unit, default, what in (
        ("--time-limit", "SECONDS", runner.Limits.cpu_seconds, "CPU time"),
        ("--memory-limit", "MIB", runner.Limits.memory_mib, "resident memory"),
        ("--output-limit", "MIB", runner.Limits.output_mib, "standard output"),
    ):
        parser.add_argument(flag, metavar=unit, type=positive_float, default=default,
                            help=f"{what} for each test (default: {default})")


def chosen_limits(arguments: argparse.Namespace) -> runner.Limits:
    return runner.Limits(arguments.time_limit, arguments.memory_limit, arguments.output_limit)


def chosen_command(arguments: argparse.Namespace, problem: str, scratch: Path) -> list[str]:
    if arguments.command is not None:
        return from_command_line(arguments.command)
    if arguments.source is not None:
        return from_source(arguments.source, scratch)
    return from_problem(problem)


def from_problem(problem: str) -> list[str]:
    build = subprocess.run([ROOT / "scripts" / "build", problem], stdout=subprocess.PIPE)
    if build.returncode != 0:
        raise CompileError(f"{problem} does not build")
    return [os.fsdecode(build.stdout.removesuffix(b"\n"))]


def from_command_line(line: str) -> list[str]:
    """A plain command runs directly, so that its signal is seen; any other runs in the shell."""
    if os.path.isfile(line) and os.access(line, os.X_OK):
        return [os.path.abspath(line)]
    try:
        words = shlex.split(line)
    except ValueError as error:
        raise UsageError(f"cannot read the command: {error}") from error
    if not words:
        raise UsageError("the command is empty")
    unquoted = re.sub(r"'[^']*'|\"[^\"$`]*\"", "", line)
    if re.search(r"[|&;<>()$`*?~\n]|^\s*(\w+=|(exit|exec)\b)", unquoted):
        return ["/bin/sh", "-c", line]
    return [_require(words[0]), *words[1:]]


def from_source(source: Path, scratch: Path) -> list[str]:
    """Compile into the folder `scratch`. Raise CompileError if the source is at fault."""
    if not source.is_file():
        raise UsageError(f"{source} is not a file")
    path = os.path.abspath(source)
    if source.suffix in (".cpp", ".cc", ".cxx"):
        program = str(scratch / f"{source.stem}.bin")
        _compile([*_DOMJUDGE_CPP, path, "-o", program])
        return [program]
    if source.suffix == ".java":
        classes = scratch / "classes"
        _compile(["javac", "-encoding", "UTF-8", "-d", str(classes), path])
        mains = [*classes.rglob(f"{source.stem}.class"), *classes.rglob("Main.class")]
        if not mains:
            raise CompileError(f"{source} has no class Main or {source.stem}")
        main = ".".join(mains[0].relative_to(classes).with_suffix("").parts)
        return [_require("java"), "-XX:+UseSerialGC", "-Xss64m", "-cp", str(classes), main]
    if source.suffix == ".py":
        try:
            compile(source.read_bytes(), path, "exec", dont_inherit=True)
        except (SyntaxError, ValueError) as error:
            raise CompileError(str(error)) from error
        return [sys.executable, path]
    raise UsageError(f"{source} is not a .cpp, .java or .py file")


def _require(program: str) -> str:
    if not shutil.which(program):
        raise UsageError(f"{program} is not a program that can be run")
    return program


def _compile(command: list[str]) -> None:
    _require(command[0])
    merged = ["/bin/sh", "-c", 'LC_ALL=C exec "$@" 2>&1', "sh", *command]
    run = runner.run(merged, Path(os.devnull), _COMPILER_LIMITS)
    if run.status != 0:
        lines = bytes(run.stdout).splitlines()[:_SHOWN_COMPILER_LINES]
        raise CompileError("\n".join(map(screen.escape, lines)) or "the compiler passed a limit")
