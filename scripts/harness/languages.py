"""How each language is compiled and run. The commands follow DOMjudge's."""

from __future__ import annotations

import contextlib
import functools
import os
import re
import shlex
import shutil
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from . import runner
from .cli import UsageError, note
from .compiling import CompileError, require, run_tool

# Several times what a linear solution that reads with Scanner or input() needs on the hard tests.
LONGER_SECONDS = 10

# No standard takes every source, so these are tried in turn. Older compilers know C++20 and 23
# only by their working names.
_CPP_STANDARDS = {"17": "gnu++17", "23": "gnu++2b", "20": "gnu++2a", "14": "gnu++14",
                  "11": "gnu++11"}
_JVM_MIB = 128  # what DOMjudge sets aside for the stack and the JVM itself


class Language(NamedTuple):
    name: str
    suffixes: tuple[str, ...]
    seconds: float  # the default time limit
    # Takes the source, a folder to compile into and the memory limit in MiB. Returns the command.
    build: Callable[[Path, Path, float], list[str]]


def of(source: Path) -> Language:
    if not source.is_file():
        raise UsageError(f"{source} is not a file")
    for suffix in (source.suffix, source.suffix.lower()):  # .C is C++
        for language in LANGUAGES:
            if suffix in language.suffixes:
                return language
    raise UsageError(f"{source} is not a .cpp, .c, .java or .py file")


def cpp_compiler() -> list[str]:
    return _words("CXX") or ["g++" if shutil.which("g++") else "c++"]


def _words(variable: str) -> list[str]:
    try:
        return shlex.split(os.environ.get(variable, ""))
    except ValueError as error:
        raise UsageError(f"cannot read {variable}: {error}") from error


@functools.cache
def _static_flag(*command: str) -> list[str]:
    """macOS has no static C library, some Linux systems leave it out, and sanitizers refuse it."""
    with tempfile.TemporaryDirectory() as folder, contextlib.suppress(CompileError):
        probe = Path(folder, "probe")
        probe.write_text("int main(void) { return 0; }\n")
        run_tool([*command, "-static", str(probe), "-o", f"{probe}.bin"])
        return ["-static"]
    return []


def _native(compiler: list[str], language: str, flags: list[str], source: Path, scratch: Path,
            standard: str = "") -> list[str]:
    program = str(scratch / f"{source.stem}.bin")
    static = _static_flag(*compiler, *flags, "-x", language)
    run_tool([*compiler, "-x", language, "-Wall", "-O2", "-pipe", "-DONLINE_JUDGE", *static,
              *([f"-std={standard}"] if standard else []), str(source), "-x", "none", *flags,
              "-o", program])
    return [program]


def _c(source: Path, scratch: Path, _memory_mib: float) -> list[str]:
    compiler = _words("CC") or ["gcc" if shutil.which("gcc") else "cc"]
    return _native(compiler, "c", [*_words("CFLAGS"), "-lm"], source, scratch)


def _cpp(source: Path, scratch: Path, _memory_mib: float) -> list[str]:
    compiler, flags = cpp_compiler(), _words("CXXFLAGS")
    if any(re.match(r"--?std\b", word) for word in compiler + flags):
        return _native(compiler, "c++", flags, source, scratch)
    failures: list[CompileError] = []
    for year, standard in _CPP_STANDARDS.items():
        try:
            command = _native(compiler, "c++", flags, source, scratch, standard)
        except CompileError as error:
            if not error.errors:
                raise
            if not failures or not re.search("unrecognized command|invalid value", str(error)):
                failures.append(error)
        else:
            if failures:
                note(f"{source.name} is not C++17, so it was compiled as C++{year}")
            return command
    # The standard with the fewest errors is the one that the source was written for.
    raise min(failures, key=lambda failure: failure.errors)


def _java(source: Path, scratch: Path, memory_mib: float) -> list[str]:
    classes = tempfile.mkdtemp(dir=scratch)
    package = re.search(rb"(?m)^\s*package\s+([\w.]+)", source.read_bytes())
    depth = len(package[1].split(b".")) if package else 0
    roots = [source.parent, *list(source.parents)[depth:depth + 1]]
    javac = ["javac", "-J-XX:+UseSerialGC", "-J-XX:TieredStopAtLevel=1", "-J-Duser.language=en",
             "-encoding", "UTF-8", "-d", classes, "-cp", classes,
             "-sourcepath", os.pathsep.join(map(str, roots)), str(source)]
    try:
        run_tool(javac)
    except CompileError as error:
        # javac finds a class only in a file of its name. A sibling with a main is another solution.
        helpers = [str(path) for path in sorted(source.parent.glob("[!.]*.java"))
                   if path != source and not re.search(rb"void\s+main\s*\(", path.read_bytes())]
        if not helpers or "cannot find symbol" not in str(error):
            raise
        try:
            run_tool(javac + helpers)
        except CompileError:
            raise error from None
    heap_mib = max(memory_mib - _JVM_MIB, memory_mib / 2, 8)
    return [require("java"), "-Dfile.encoding=UTF-8", "-DONLINE_JUDGE=true", "-XX:+UseSerialGC",
            "-XX:-UsePerfData", "-Xss64m", f"-Xmx{int(heap_mib)}m", "-cp", classes,
            _main_class(source, Path(classes))]


def _main_class(source: Path, classes: Path) -> str:
    """A class of the source itself is preferred, and then one with its name or the name Main."""
    files = sorted(map(str, classes.rglob("*.class")))
    listing = run_tool(["javap", "-J-Dfile.encoding=UTF-8", *files]) if files else b""
    mains = re.findall(r'Compiled from "(.*)"\n.*?(?:class|interface) ([\w.$]+).*\n(?:  .*\n)*?'
                       r"  public static .*void main\(java.lang.String(?:\[]|\.\.\.)\)",
                       listing.decode(errors="replace"))
    if not mains:
        raise CompileError(f"{source.name} has no class with public static void main(String[])")

    def rank(main: tuple[str, str]) -> tuple[bool, bool, bool]:
        name = main[1].rpartition(".")[2]
        return main[0] != source.name, name != source.stem, name != "Main"

    file, chosen = min(mains, key=rank)
    if file != source.name or sum(each == file for each, _ in mains) > 1:
        note(f"running the main of class {chosen}, in {file}")
    return str(chosen)


def _python(source: Path, _scratch: Path, _memory_mib: float) -> list[str]:
    try:
        compile(source.read_bytes(), source, "exec", dont_inherit=True)
    except (SyntaxError, ValueError) as error:
        raise CompileError(str(error)) from error
    # -E: a judge has no PYTHONUNBUFFERED or PYTHONPATH. -B: no litter beside the source.
    return [sys.executable, "-E", "-B", str(source)]


LANGUAGES = (
    Language("C++", (".cpp", ".cc", ".cxx", ".c++", ".C"), runner.Limits.cpu_seconds, _cpp),
    Language("C", (".c",), runner.Limits.cpu_seconds, _c),
    Language("Java", (".java",), LONGER_SECONDS, _java),
    Language("Python", (".py",), LONGER_SECONDS, _python),
)
