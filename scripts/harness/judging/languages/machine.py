"""Tells a fault of the machine from a fault of the source, by trying an empty program."""

import os
import re
import tempfile
from pathlib import Path

from ... import screen
from ...cli import UsageError
from .. import runner
from . import Language
from .compiling import CompileError

# For each language, a program that does nothing, and what to do if that fails.
_CONTROLS = {
    "C++": ('#include <string>\nint main() { return std::stoi("0"); }\n',
            "check CXX and CXXFLAGS, and the compiler that they use"),
    "C": ('#include <stdlib.h>\nint main(void) { return atoi("0"); }\n',
          "check CC and CFLAGS, and the compiler that they use"),
    "Java": ("class Main { public static void main(String[] arguments) {} }\n",
             "check the JDK on PATH, and that ulimit -v leaves room for --memory-limit"),
    "Python": ("\n", "run the judge with another Python"),
}


def check_machine(language: Language, scratch: Path, memory_mib: float) -> None:
    """Call this before blaming a source. Raises UsageError if every source would fail here."""
    code, remedy = _CONTROLS[language.name]
    folder = Path(tempfile.mkdtemp(dir=scratch)).absolute()
    source = folder / f"Main{language.suffixes[0]}"
    source.write_text(code)
    try:
        command = language.build(source, folder, memory_mib)
        done = runner.run_isolated(command, Path(os.devnull), runner.Limits(30), folder)
        if done.status == 0 and not done.stdout:
            return
        printed = os.fsdecode(bytes(done.stdout + done.stderr))
        said = [*map(screen.printable, printed.splitlines()), done.ending]
    except CompileError as error:
        said = [*str(error).splitlines(), "the compiler failed"]
    lines = [line for line in said if line]
    cause = next((line for line in lines if re.search("(?i)error|cannot", line)), lines[0])
    raise UsageError(f"even an empty {language.name} program fails here "
                     f"({screen.cut(cause.strip(), 200)}): {remedy}")
