"""A main and its headers as the one file that a judge takes."""

from pathlib import Path

from ..cli import ROOT, UsageError
from . import squeeze
from .amalgamate import amalgamate

MOST_BYTES = 59_999  # Codeforces takes 64 KB, and may count each line break twice.
_BANNER = """\
// Generated from {} by scripts/bundle.py: edit src/, not this file.
// Compile with g++ -O2 -static, as C++17 or later.

"""


class UnfitBundle(UsageError):
    """A judge might refuse the file."""


def bundle(main_file: Path, most_bytes: int = MOST_BYTES) -> bytes:
    """The most readable form that fits."""
    banner = _BANNER.format(main_file.name)
    text = amalgamate(main_file, ROOT / "src")
    for line in text.split("\n"):
        if not line.isascii():
            raise UnfitBundle(f"this line is not plain ASCII: {line!a}")
    for form in squeeze.forms(text):
        if (size := len(banner + form)) <= most_bytes:
            return (banner + form).encode()
    raise UnfitBundle(f"the tightest bundle has {size} bytes, but must be under {most_bytes + 1}"
                      + "; submit src/plain.cpp instead" * (main_file == ROOT / "src" / "main.cpp"))
