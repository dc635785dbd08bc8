"""Builds a C or C++ source again with the sanitizers, and runs it."""

import contextlib
import dataclasses
import functools
import hashlib
import os
import platform
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path

from ... import files, screen, tools
from ...cli import UsageError
from .. import runner
from ..languages import c_family, compiling
from . import findings

# The library's assertions catch an index that exceeds a vector's size but not its capacity. Each
# library has its own switch, and of libc++'s modes only this one says what failed. -w keeps a
# user's -Werror from failing on a warning that only this build has. GCC's `undefined` leaves out a
# cast that overflows, as (int)pow(c, k) does.
_FLAGS = ["-O0", "-g", "-w", "-fsanitize=address,undefined,float-cast-overflow",
          "-D_GLIBCXX_ASSERTIONS", "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_DEBUG"]
_STARTED = "the sanitizers have started"
# This is linked into the program. It shows that the sanitizers have started, before any code of the
# user's runs.
_ANNOUNCEMENT = f"""#include <stdio.h>
__attribute__((constructor(101))) static void announce(void) {{ fputs("{_STARTED}\\n", stderr); }}
"""
_CPP_ADDITIONS = """#include <new>
// Up to GCC 11, the library prints a failed assertion to standard output, but does not flush it.
extern "C" void __asan_on_error() { fflush(stdout); }

// The library's versions of these call the plain operators, which the user may have replaced.
// AddressSanitizer's do not, so it would be asked to free memory that it never allocated.
#if __cplusplus >= 201103L
using Nothrow = const std::nothrow_t&;
LINKAGE void operator delete(void* memory, size_t) noexcept { operator delete(memory); }
LINKAGE void operator delete[](void* memory, size_t) noexcept { operator delete[](memory); }
LINKAGE void* operator new(size_t size, Nothrow) noexcept { return operator new(size); }
LINKAGE void* operator new[](size_t size, Nothrow) noexcept { return operator new[](size); }
#endif
"""
# With handle_abort, a failed assertion or an uncaught exception gets a stack trace too.
_SETTINGS = ["ASAN_OPTIONS=detect_leaks=0:handle_abort=1:handle_sigill=1",
             "UBSAN_OPTIONS=print_stacktrace=1"]
_LIMITS = runner.Limits(cpu_seconds=10, memory_mib=4096, output_mib=64)
# For a program that has timed out, and would probably do so again. A bad index shows early.
BRIEF_LIMITS = dataclasses.replace(_LIMITS, cpu_seconds=2)
_EMPTY_PROGRAM_LIMITS = runner.Limits(cpu_seconds=2)


class Unavailable(Exception):
    """The sanitizers cannot run. The message is the line that tells the user so."""

    def __init__(self, reason: str) -> None:
        super().__init__(f"the sanitizers could not run: {reason}")


def check(source: Path, input_files: Iterable[Path], scratch: Path,
          limits: runner.Limits = _LIMITS) -> Iterator[list[findings.Finding]]:
    """The findings on each input. `source` must be the last that was compiled into `scratch`."""
    source = Path(os.path.abspath(source))
    program = _program_of(source, scratch)
    for input_file in input_files:
        run = runner.run_isolated(["env", *_SETTINGS, program], input_file, limits, scratch)
        if _STARTED.encode() not in run.stderr:
            raise Unavailable(f"with them the program ends in {run.ending} before it starts")
        found = findings.parse(bytes(run.stdout), bytes(run.stderr), source)
        if run.killed and not found:
            raise Unavailable("with them the program needs too much time, memory or output")
        yield found


@functools.cache
def _program_of(source: Path, scratch: Path) -> str:
    """Return the program's path. It is built once, however many failures are examined."""
    is_c = source.suffix == ".c"
    try:
        with files.naming_a_full_disk(scratch):
            check_that_they_work(is_c, scratch)
            return _build(is_c, scratch)
    except UsageError as error:  # The verdict stands, so this must not end the judge.
        raise Unavailable(str(error)) from error


def check_that_they_work(is_c: bool, scratch: Path) -> None:
    """Raise Unavailable unless an empty C or C++ program runs with them.

    On macOS 26 such a program is reported to hang before main. A file in the build folder then
    records that, so that no later run has to wait for the same compiler.
    """
    compiler = (tools.c_compiler() + tools.words("CFLAGS") if is_c
                else tools.cpp_compiler() + tools.words("CXXFLAGS"))
    record = tools.build_folder() / "sanitizers-hang" / _identity(compiler)
    if not os.path.exists(record):
        run = _run_empty_program(compiler, is_c, scratch)
        if run.status == 0:
            return
        if not run.killed:
            raise Unavailable(f"even an empty program ends in {run.ending} with them")
        with contextlib.suppress(OSError):  # The build folder may be read-only.
            record.parent.mkdir(parents=True, exist_ok=True)
            record.touch()
    raise Unavailable("even an empty program hung with them (to try again, delete "
                      f"{screen.path(record.parent)})")


def _identity(compiler: list[str]) -> str:
    """Changes when the compiler, its flags or the system does."""
    version = ""
    with contextlib.suppress(compiling.CompileError, UsageError):
        version = compiling.run_tool([*compiler, "--version"])
    facts = (compiler, shutil.which(compiler[0]), version, platform.release())
    return hashlib.sha256(ascii(facts).encode()).hexdigest()[:16]


def _run_empty_program(compiler: list[str], is_c: bool, scratch: Path) -> runner.Run:
    source = Path(tempfile.mkdtemp(dir=scratch), "empty.c" if is_c else "empty.cpp").absolute()
    source.write_text("int main(void) { return 0; }\n")
    program = str(source.with_suffix(".bin"))
    if not _compiles([*compiler, str(source)], is_c, program):
        raise Unavailable(f"{compiler[0]} cannot build even an empty program with them")
    return runner.run_isolated([program], Path(os.devnull), _EMPTY_PROGRAM_LIMITS, scratch)


def _build(is_c: bool, scratch: Path) -> str:
    """Return the program's path."""
    folder = Path(tempfile.mkdtemp(dir=scratch)).absolute()
    command = compiling.last_command(scratch)

    def with_file(name: str, code: str) -> list[str]:
        (folder / name).write_text(_ANNOUNCEMENT + code)
        return [*command, str(folder / name)]

    if is_c:
        # A plain `inline` function links only where it is optimised away, or under GNU's older
        # rules. Under those, an `extern inline` one has the same trouble.
        announcing = with_file("added.c", "")
        attempts = [announcing, [*announcing, "-fgnu89-inline"]]
    else:
        # With Clang, only strong definitions replace AddressSanitizer's operators. But they do not
        # link if the user has defined the same ones.
        attempts = [with_file("strong.cpp", _CPP_ADDITIONS.replace("LINKAGE", "")),
                    with_file("weak.cpp", _CPP_ADDITIONS.replace("LINKAGE", "[[gnu::weak]]"))]
    program = str(folder / "program")
    if not any(_compiles(attempt, is_c, program) for attempt in attempts):
        raise Unavailable("the source does not build with them")
    return program


def _compiles(command: list[str], is_c: bool, program: str) -> bool:
    dynamic = [word for word in command if word != "-static"]  # as AddressSanitizer requires
    no_pie = c_family.no_pie_flag("c" if is_c else "c++")
    try:
        compiling.run_tool([*dynamic, *_FLAGS, *no_pie, "-o", program])
    except compiling.CompileError:
        return False
    return True
