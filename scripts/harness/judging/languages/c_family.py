"""Compiles a C or C++ source, with DOMjudge's flags and the standard that the source needs."""

import contextlib
import functools
import os
import re
import tempfile
from pathlib import Path

from ... import stand_ins
from ...cli import ROOT, UsageError, note
from ...tools import c_compiler, cpp_compiler, words
from .compiling import CompileError, run_compiler, run_tool

# No single standard accepts every source, so these are tried in turn. Older compilers know C++20
# and C++23 only by their working names.
_CPP_STANDARDS = {"17": "gnu++17", "23": "gnu++2b", "20": "gnu++2a", "14": "gnu++14",
                  "11": "gnu++11"}
# Everyday errors, which no other standard cures unless they concern a name that has been removed.
# An undeclared name counts only in GCC's words. Clang's libc++ includes different headers in each
# standard, so there a name that C++17 and C++23 lack may still be declared in C++20.
_EVERYDAY_ERROR = re.compile(
    r"^(expected|stray|missing terminating)|not declared in this scope|No such file|file not found")
_REMOVED_NAME = re.compile(
    r"\b(gets|random_shuffle|auto_ptr\w*|bind(er)?(1st|2nd)|ptr_fun|\w*mem_fun\w*|\w*ary_function"
    r"|\w*unexpected\w*|io_state|open_mode|seek_dir|template-name|class name)\b")
_OUR_HEADERS = ROOT / "src"
_INCLUDED_FILES = "included.d"  # The compiler lists them there, as a rule for make.


def _link(command: list[str], program: Path) -> list[str]:
    run_compiler(command, program.parent, ["-o", str(program)])
    if not os.access(program, os.X_OK):
        raise UsageError(f"a program that is built in {tempfile.gettempdir()} cannot run, as on a "
                         "noexec mount: set TMPDIR to another folder")
    return [str(program)]


@functools.cache
def _flag_if_it_works(flag: str, *command: str) -> list[str]:
    """[flag] if the compiler can link a program that runs with it, and else no flag."""
    with tempfile.TemporaryDirectory() as folder, contextlib.suppress(CompileError, UsageError):
        probe = Path(folder, "probe")
        probe.write_text("int main(void) { return 0; }\n")
        run_tool(_link([*command, flag, str(probe)], probe.with_suffix(".bin")))
        return [flag]
    return []


def no_pie_flag(language: str) -> list[str]:
    """The flag that gives a program a fixed address, if the compiler has it. A Mac's does not.

    At a random address, as on Ubuntu, a program may lie where an older AddressSanitizer keeps its
    heap, and then crashes before main.
    """
    compiler = c_compiler() if language == "c" else cpp_compiler()
    return _flag_if_it_works("-no-pie", *compiler, "-Werror", "-x", language)


def _native(compiler: list[str], language: str, flags: list[str], source: Path, scratch: Path,
            standard: str = "") -> list[str]:
    command = [*compiler, "-x", language, "-Wall", "-O2", "-pipe", "-DONLINE_JUDGE"]
    # macOS has no static C library, and some Linux systems leave it out. A sanitizer may refuse the
    # flag, or link a program that cannot start.
    command += _flag_if_it_works("-static", *compiler, *flags, "-x", language)
    if any(re.match(r"-fsanitize=.*\baddress", word) for word in compiler + flags):
        command += no_pie_flag(language)
    if standard:
        command.append(f"-std={standard}")
    command.append(str(source))
    # "-x none" keeps a library among the flags from being read as source code. It is left out if
    # there is no library, since Clang then warns that it has no effect.
    if any(not flag.startswith("-") for flag in flags):
        command += ["-x", "none"]
    command += [*flags, f"-idirafter{stand_ins.write(scratch)}"]
    return _link(command, scratch / f"{source.stem}.bin")


def build_c(source: Path, scratch: Path, _memory_mib: float) -> list[str]:
    return _native(c_compiler(), "c", [*words("CFLAGS"), "-lm"], source, scratch)


def build_cpp(source: Path, scratch: Path, _memory_mib: float) -> list[str]:
    compiler = cpp_compiler()
    flags = [*words("CXXFLAGS"), f"-idirafter{_OUR_HEADERS}",
             "-MD", "-MTprogram", f"-MF{scratch / _INCLUDED_FILES}"]
    if any(re.match(r"--?std\b", word) for word in compiler + flags):
        return _native(compiler, "c++", flags, source, scratch)
    year, command = _in_some_standard(compiler, flags, source, scratch)
    if year != "17":
        note(f"{source.name} is not C++17, so it was compiled as C++{year}")
    return command


def includes_our_code(scratch: Path) -> bool:
    """Whether the last source that build_cpp() compiled into `scratch` includes a file of src/."""
    rule = scratch / _INCLUDED_FILES
    names = re.findall(r"(?:\\.|[^\s\\])+", os.fsdecode(rule.read_bytes())) if rule.exists() else []
    included = names[2:]  # The rule begins with its target and the source itself.
    return any(_OUR_HEADERS in Path(re.sub(r"\\(.)", r"\1", name)).resolve().parents
               for name in included)


def _in_some_standard(compiler: list[str], flags: list[str], source: Path,
                      scratch: Path) -> tuple[str, list[str]]:
    """The first C++ standard in which the source compiles, and the program's command."""
    failures: list[CompileError] = []
    for year, standard in _CPP_STANDARDS.items():
        try:
            return year, _native(compiler, "c++", flags, source, scratch, standard)
        except CompileError as error:
            if not error.error_lines:
                raise
            if failures and re.search("unrecognized command|invalid value", str(error)):
                continue  # This compiler does not know the standard.
            failures.append(error)
            if len(failures) > 1 and _fails_in_every_standard(source, error, failures[0]):
                break
    # The standard with the fewest errors is the one that the source was written for.
    raise min(failures, key=lambda failure: len(failure.error_lines))


def _fails_in_every_standard(source: Path, latest: CompileError, as_cpp17: CompileError) -> bool:
    """Whether the latest attempt's first error is an everyday one, lies in the source rather than
    in the library, and was reported for C++17 too."""
    first = latest.error_lines[0]
    _, _, message = first.partition("error: ")
    is_everyday = bool(_EVERYDAY_ERROR.search(message)) and not _REMOVED_NAME.search(message)
    return is_everyday and first.startswith(f"{source}:") and first in as_cpp17.error_lines
