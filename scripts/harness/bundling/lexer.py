"""Splits C++ into lines of tokens, as the preprocessor sees them.

Whitespace and comments are tokens too, so joining the tokens gives the text back. Only the spaces
between a splice's backslash and its line break are lost, which GCC and Clang ignore.
"""

import itertools
import re
from collections.abc import Iterator

# A line as the preprocessor counts them: a comment, a raw string or a splice may hold line breaks.
Line = list[str]

SPLICE = "\\\n"  # a backslash at the end of a line, which joins the next line to it

_SPLICE = r"\\[ \t\f\v]*\n"
_ESCAPE = rf"{_SPLICE}|(?!{_SPLICE})\\."  # what a backslash begins in a literal
_LETTERS = r"\w$\x80-\U0010ffff"  # what a name may hold
_TOKEN = re.compile(rf"""
    //(?:{_SPLICE}|[^\n])* | /\*.*?\*/
  | (?:u8|[uUL])? R"(?P<mark>[^()\\\s]*)\(.*?\)(?P=mark)"
  | "(?:{_ESCAPE}|[^"\\\n])*" | '(?:{_ESCAPE}|[^'\\\n])*'
  | \.?\d(?:[eEpP][-+]|'\w|[\w.])* | [{_LETTERS}]+
  | [ \t\f\v]+ | (?P<splice>{_SPLICE})
  | <=> | ->\*? | \.\.\. | \.\* | :: | \+\+ | -- | && | \|\| | \#\# | /\*
  | (?:<<|>>|[-+*/%&|^!=<>])= | << | >> | <[:%] | [:%]> | %:
  | .
""", re.VERBOSE | re.DOTALL)


def lines(text: str) -> list[Line]:
    found: list[Line] = [[]]
    for token in _TOKEN.finditer(text.removesuffix("\n")):
        if token[0] == "\n":
            found.append([])
        else:
            found[-1].append(SPLICE if token["splice"] else token[0])
    return found


def numbered(source: list[Line]) -> Iterator[tuple[int, Line]]:
    """Each line with the number that an editor shows beside its first code."""
    number = 1
    for line in source:
        before_code = "".join(itertools.takewhile(lambda token: not is_code(token), line))
        yield number + before_code.count("\n"), line
        number += "".join(line).count("\n") + 1


def text(source: list[Line]) -> str:
    return "".join("".join(line) + "\n" for line in source)


def is_comment(token: str) -> bool:
    return token.startswith(("//", "/*"))


def is_code(token: str) -> bool:
    return not (token.isspace() or token == SPLICE or is_comment(token))


def directive(line: Line) -> str:
    """What follows the # of a directive, without comments; empty for any other line."""
    if next(filter(is_code, line), "") != "#":
        return ""
    bare = "".join(" " if is_comment(token) else token for token in line if token != SPLICE)
    return bare.lstrip()[1:].strip() or " "  # A lone # is a directive too, so it must not be empty.


def would_merge(left: str, right: str) -> bool:
    """Whether two tokens mean something else when nothing stands between them."""
    if re.fullmatch(rf"""[{_LETTERS}"']{{2}}""", left[-1] + right[0]):
        return True  # two words, or a literal and what would be its prefix or suffix
    return next(_TOKEN.finditer(left + right))[0] != left
