"""Shows a program's bytes safely, and within the width of the screen."""

import os
import shutil
import sys
import textwrap
from pathlib import Path

GREEN = 32
RED = 31
INDENT = "    "
_LONGEST_LINE = 800  # enough for the C++ library's assertions, which spell out their types


def paint(text: str, colour: int) -> str:
    if not sys.stdout.isatty() or os.environ.get("NO_COLOR") or os.environ.get("TERM") == "dumb":
        return text
    return f"\x1b[{colour}m{text}\x1b[0m"


def width() -> int:
    return max(shutil.get_terminal_size((100, 24)).columns, 40)


def room() -> int:
    """The columns that are left for an indented line."""
    return width() - len(INDENT)


def escape(data: bytes) -> str:
    """Printable ASCII, in which every other byte is visible."""
    return data.decode("latin-1").encode("unicode_escape").decode()


def printable(text: str) -> str:
    """The text as it was written, except for what a terminal cannot show or would obey."""
    return "".join(each if each.isprintable() else ascii(each)[1:-1] for each in text.expandtabs())


def shortened(line: str) -> str:
    """A very long line keeps its start, which may name an error, and its end, which is the newest.
    That also bounds the time that a pattern can spend on it."""
    if len(line) <= _LONGEST_LINE:
        return line
    return line[:_LONGEST_LINE // 2] + " ... " + line[-_LONGEST_LINE // 2:]


def path(file: Path) -> str:
    """The path as a user would type it: relative if the file is under the current folder."""
    try:
        shown = str(Path(os.path.abspath(file)).relative_to(os.getcwd()))
    except (ValueError, OSError):  # It lies elsewhere, or the current folder has been deleted.
        return str(file)
    return f"./{shown}" if shown.startswith("-") else shown


def wrap(sentence: str, room: int) -> list[str]:
    """Breaks lines only at spaces, so that a path or a test's name stays whole."""
    indent = " " * (len(sentence) - len(sentence.lstrip(" ")) + 2)
    return textwrap.wrap(sentence, room, subsequent_indent=indent[:room // 2],
                         break_long_words=False, break_on_hyphens=False)


def cut(text: str, room: int) -> str:
    return text if len(text) <= room else text[:room - 3] + "..."


def excerpt(data: bytes, at: int, room: int) -> str:
    """The line around data[at], with its line break, in at most `room` columns."""
    start = data.rfind(b"\n", 0, at) + 1
    end = data.find(b"\n", at) + 1 or len(data)
    before = escape(data[max(start, at - room):at])
    if len(before) > room // 2:
        before = "..." + before[3 - room // 2:]
    return cut(before + escape(data[at:min(end, at + room)]), room)
