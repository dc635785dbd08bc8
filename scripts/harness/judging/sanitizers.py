"""Rebuilds a C or C++ source with the sanitizers, to find the line at which it goes wrong."""

from __future__ import annotations

import contextlib
import hashlib
import os
import platform
import re
import shutil
import tempfile
from pathlib import Path
from typing import NamedTuple

from .. import screen, tools
from ..cli import UsageError
from . import compiling, runner, traces

# The library's assertions catch an index that exceeds a vector's size but not its capacity.
_FLAGS = ["-O0", "-g", "-fsanitize=address,undefined", "-D_GLIBCXX_ASSERTIONS"]
# With handle_abort, a failed assertion or an uncaught exception gets a stack trace too.
_ASAN_OPTIONS = ":handle_abort=1:handle_sigill=1"
_UBSAN_OPTIONS = "print_stacktrace=1"
_LIMITS = runner.Limits(cpu_seconds=10, memory_mib=4096, output_mib=64)
_EMPTY_PROGRAM_LIMITS = runner.Limits(cpu_seconds=2)
_MOST_FINDINGS = 2

# The first line of a report from either sanitizer.
_HEADLINE = re.compile(rf"(?m)^.*(?:{traces.UNDEFINED_BEHAVIOUR}(?P<undefined>.*)"
                       rf"|{traces.SANITIZER}:? (?P<address>(?:attempting )?[\w-]+).*)")
_IN_PLAIN_WORDS = {
    "heap-buffer-overflow": "an access outside an array or vector",
    "stack-buffer-overflow": "an access outside a local array",
    "dynamic-stack-buffer-overflow": "an access outside a local array",
    "global-buffer-overflow": "an access outside a global array",
    "SEGV": "an access through an invalid pointer or index",
    "ABRT": "an uncaught exception or a failed assertion",
}


class Finding(NamedTuple):
    file: Path
    line: int
    description: str

    @property
    def is_stack_overflow(self) -> bool:
        return self.description == "stack-overflow"


class Unavailable(Exception):
    """The sanitizers cannot run. The message says why, in words that follow a colon."""


def check_that_they_work(suffix: str, scratch: Path) -> None:
    """Raise Unavailable unless an empty program runs with them. `suffix` is .c or .cpp.

    On some systems such a program hangs before main. A file in the build folder then records that,
    so that no later run has to wait for the same compiler.
    """
    compiler = (tools.c_compiler() + tools.words("CFLAGS") if suffix == ".c"
                else tools.cpp_compiler() + tools.words("CXXFLAGS"))
    with tempfile.TemporaryDirectory(dir=scratch) as folder:
        source = Path(folder, f"empty{suffix}").absolute()
        source.write_text("int main(void) { return 0; }\n")
        program = source.with_suffix(".bin")
        try:
            record = tools.build_folder() / "sanitizers-hang" / _identity(compiler)
            hangs = Unavailable(f"even an empty program hung with them (to try again, delete "
                                f"{screen.path(record.parent)})")
            if os.path.exists(record):
                raise hangs
            compiling.run_tool([*_without_static(compiler), str(source), *_FLAGS, "-o",
                                str(program)])
        except (compiling.CompileError, UsageError) as error:
            raise Unavailable(f"{compiler[0]} cannot build even an empty program with "
                              "them") from error
        run = runner.run_isolated([str(program)], Path(os.devnull), _EMPTY_PROGRAM_LIMITS, scratch)
    if run.killed:
        with contextlib.suppress(OSError):  # The build folder may be read-only.
            record.parent.mkdir(parents=True, exist_ok=True)
            record.touch()
        raise hangs
    if run.status != 0:
        raise Unavailable(f"even an empty program ends in {run.ending} with them")


def _identity(compiler: list[str]) -> str:
    """Changes when the compiler, its flags or the system does."""
    version = compiling.run_tool([*compiler, "--version"])
    facts = (compiler, shutil.which(compiler[0]), version, platform.release())
    return hashlib.sha256(ascii(facts).encode()).hexdigest()[:16]


def _without_static(command: list[str]) -> list[str]:
    """AddressSanitizer cannot be linked statically."""
    return [word for word in command if word != "-static"]


def findings(source: Path, test: Path, scratch: Path) -> list[Finding]:
    """Run the rebuilt `source` on the input `test`. The source must be the last that was compiled
    into `scratch`. There are no findings if the sanitizers do not work on this machine."""
    with tempfile.TemporaryDirectory(dir=scratch) as folder:
        program = str(Path(folder, "sanitized").absolute())
        command = _without_static(compiling.last_command(scratch))
        try:
            check_that_they_work(".c" if source.suffix == ".c" else ".cpp", scratch)
            compiling.run_tool([*command, *_FLAGS, "-o", program])
        except (Unavailable, compiling.CompileError, UsageError):
            return []
        environment = tools.environment()
        environment["ASAN_OPTIONS"] += _ASAN_OPTIONS
        environment["UBSAN_OPTIONS"] = _UBSAN_OPTIONS
        run = runner.run([program], test, _LIMITS, folder=Path(folder), environment=environment)
    return parse(bytes(run.stderr), Path(os.path.abspath(source)))


def parse(said: bytes, source: Path) -> list[Finding]:
    """The first few findings, one for each line of the user's code that the reports name."""
    stderr = b"\n".join(map(traces.shortened, said.splitlines())).decode(errors="surrogateescape")
    found: dict[tuple[Path, int], Finding] = {}
    headlines = list(_HEADLINE.finditer(stderr))
    ends = [headline.start() for headline in headlines[1:]] + [len(stderr)]
    for headline, end in zip(headlines, ends):
        if place := _own_place(stderr[headline.start():end], source):
            description = _describe(headline, stderr[:headline.start()])
            found.setdefault(place, Finding(*place, description))
    return list(found.values())[:_MOST_FINDINGS]


def _describe(headline: re.Match[str], said_before: str) -> str:
    if headline["undefined"]:
        return screen.printable(headline["undefined"])
    kind = headline["address"]
    if kind == "ABRT" and "__n < this->size()" in said_before:  # one of the library's assertions
        return "an index outside a vector or array"
    return f"{_IN_PLAIN_WORDS[kind]} ({kind})" if kind in _IN_PLAIN_WORDS else kind


def _own_place(report: str, source: Path) -> tuple[Path, int] | None:
    """The first place in the report that lies in the source, or in a header beside it. Only the
    file's name is matched, because macOS leaves out the folder."""
    own = [path for path in source.parent.iterdir()
           if path == source or path.suffix in (".h", ".hpp")]
    names = "|".join(re.escape(path.name) for path in own)
    folder = re.escape(f"{source.parent}/")
    place = re.search(rf"(?m)(?:^| |{folder})({names}):(\d+)", report)
    return (source.parent / place[1], int(place[2])) if place else None
