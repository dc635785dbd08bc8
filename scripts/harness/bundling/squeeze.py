"""Makes C++ shorter step by step, without changing a token."""

import re
from collections.abc import Iterator

from . import lexer
from .lexer import Line

_COLUMNS = 1000  # the length of joined lines; some judges' editors fail on much longer ones
_GUARDS = ("if", "else", "for", "while")  # the keywords that control the statement after them


def forms(text: str) -> Iterator[str]:
    """The text itself, and then ever shorter and less readable forms of it."""
    yield text
    source = lexer.lines(text)
    for step in (_without_comments, _without_indentation, _packed):
        source = step(source)
        yield lexer.text(source)


def _without_comments(source: list[Line]) -> list[Line]:
    result = []
    for line in source:
        bare = [" " if lexer.is_comment(token) else token for token in line]
        while bare and bare[-1].isspace():
            bare.pop()
        if bare and bare[-1] == lexer.SPLICE:
            bare.append(" ")  # The line that the backslash continues on must not vanish.
        if bare or not line:  # Blank lines stay, but a line that was only a comment goes.
            result.append(bare)
    return result


def _without_indentation(source: list[Line]) -> list[Line]:
    """Also drop blank lines and splices, and reduce any other whitespace to one space."""
    result = []
    for line in source:
        tidy: Line = []
        for token in line:
            if lexer.is_code(token):
                tidy.append(token)
            elif token != lexer.SPLICE and tidy and tidy[-1] != " ":
                tidy.append(" ")
        if tidy:
            result.append(tidy)
    return result


def _breaks_between(packed: Line, line: Line, parentheses: int) -> bool:
    """Whether `line` must start a new line instead of being appended to `packed`.

    Compilers warn of misleading indentation if a line that begins with `if (a) b;` goes on with
    another statement, or if `b;` begins such a line and `if (a)` ended the one before.
    """
    if parentheses or packed[-1] not in (";", "{", "}"):
        return False
    return packed[0] in _GUARDS or (line[0] not in _GUARDS and sum(map(len, packed)) >= _COLUMNS)


def _packed(source: list[Line]) -> list[Line]:
    """Keep only the spaces that matter, and join lines up to about _COLUMNS.

    Every space matters in a macro's definition, and in its arguments, which it may make a string.
    """
    macros = {"assert", *(match[1] for line in source
                          if (match := re.match(r"define\s+(\w+)", lexer.directive(line))))}
    result: list[Line] = []
    last = ""  # the last token
    parentheses = 0  # how many are open
    depth = 0  # how many of those belong to a macro's arguments
    is_open = False  # whether more may be appended to the last line
    for line in source:
        directive = lexer.directive(line)
        if directive and not directive.startswith(("if", "elif", "include")):
            result.append(line)
            is_open = False
            continue
        if directive or not is_open or _breaks_between(result[-1], line, parentheses):
            result.append([])
        is_open = not directive
        has_gap = True
        for token in line:
            if token != " ":
                if has_gap and result[-1] and (depth or lexer.would_merge(last, token)):
                    result[-1].append(" ")
                result[-1].append(token)
                opened = {"(": 1, ")": -1}.get(token, 0)
                parentheses += opened
                if depth or last in macros:
                    depth = max(depth + opened, 0)
                last = token
            has_gap = token == " "
    return result
