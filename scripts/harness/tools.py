"""Takes from the user's environment the tools to build with, their variables and their folder."""

import os
import re
import shlex
import shutil
import sys
from pathlib import Path

from .cli import ROOT, UsageError

# The variables that locate programs, headers and libraries, and those that version managers and
# compiler wrappers need.
_KEPT = re.compile(r"PATH|HOME|TMPDIR|JAVA_HOME|(LD_|DYLD_|DYLD_FALLBACK_)?LIBRARY_PATH|LD_RUN_PATH"
                   r"|CPATH|C(PLUS)?_INCLUDE_PATH|COMPILER_PATH|GCC_EXEC_PREFIX|SDKROOT"
                   r"|DEVELOPER_DIR|ASAN_SYMBOLIZER_PATH|(ASDF|CCACHE|CONDA|JENV|MISE|NIX)_\w+")


def environment() -> dict[str, str]:
    """The environment in which a source is compiled and run. Leaks are ignored, as on any judge."""
    kept = {name: value for name, value in os.environ.items() if _KEPT.fullmatch(name)}
    # Clang's sanitizers need a tool to find line numbers. Debian's build looks for it under only
    # one name, which belongs to an optional package.
    symbolizer = shutil.which("llvm-symbolizer") or shutil.which("addr2line")
    if symbolizer and sys.platform == "linux":
        kept.setdefault("ASAN_SYMBOLIZER_PATH", symbolizer)
    return {**kept, "LANG": "C.UTF-8", "ASAN_OPTIONS": "detect_leaks=0"}


def words(variable: str) -> list[str]:
    return split(os.environ.get(variable, ""), origin=variable)


def split(text: str, origin: str) -> list[str]:
    """Into words, as a shell does. An error names the text by its origin."""
    try:
        return shlex.split(text)
    except ValueError as error:
        raise UsageError(f"cannot read {origin}: {error}") from error


def cpp_compiler() -> list[str]:
    return words("CXX") or ["g++" if shutil.which("g++") else "c++"]


def c_compiler() -> list[str]:
    return words("CC") or ["gcc" if shutil.which("gcc") else "cc"]


def build_folder() -> Path:
    """The folder that the shell scripts build in. It need not exist."""
    return Path(os.environ.get("SUBARRAY_BUILD_DIR") or ROOT / "build").absolute()
