"""Makes the bundle: a program and its headers as one file that an online judge accepts."""

from pathlib import Path

from .. import screen
from ..cli import ROOT, UsageError
from . import squeeze
from .amalgamate import amalgamate, file_with

MOST_BYTES = 59_999  # Codeforces takes 64 KB, and may count each line break twice.

# Under an older standard the compiler skips the code, so that the #error is its only error.
# MSVC reports its standard in _MSVC_LANG, and by default leaves __cplusplus at 199711.
_FRAME = """\
// Generated from {name} by scripts/bundle.py: edit the sources, not this file.
// Compile with g++ -O2 -static, as C++17 or later.
#if (defined(_MSVC_LANG) ? _MSVC_LANG : __cplusplus) <= 201402L
#error "This file needs C++17 or later: choose it on the judge, or pass -std=c++17."
#else

{code}#endif
"""


class UnfitBundle(UsageError):
    """The bundle is too large or is not ASCII, so an online judge might refuse it."""


def bundle(main_file: Path, most_bytes: int = MOST_BYTES) -> bytes:
    """Return the most readable form of the program that has at most `most_bytes` bytes."""
    text = amalgamate(main_file, ROOT / "src")
    for line in text.split("\n"):
        if not line.isascii():
            file = screen.printable(screen.path(file_with(line, main_file, ROOT / "src")))
            raise UnfitBundle(f"{file}: this line is not plain ASCII: {line!a}")
    for form in squeeze.forms(text):
        data = _FRAME.format(name=main_file.name, code=form).encode("ascii", "backslashreplace")
        if len(data) <= most_bytes:
            return data
    message = f"the tightest bundle has {len(data)} bytes, but must be under {most_bytes + 1}"
    if main_file == ROOT / "src" / "main.cpp":
        message += "; submit src/plain.cpp instead"
    raise UnfitBundle(message)
