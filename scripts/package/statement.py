"""Turns statement.txt into LaTeX for Kattis and HTML for DOMjudge.

Its markup is `# Heading`, `$mathematics$`, `code` in backquotes, and blank lines.
"""

import html
import re
from pathlib import Path

from harness.problem import cases

from . import validate

NAME = "Finding a Subarray"
SOURCE = "exercise P10.1 of Algorithmen & Datenstrukturen, ETH Zurich, autumn 2016"

_LINEAR = ("$B$ may be long and occur very often, and some tests are made to defeat rolling "
           "hashes. Aim for $O(n + k)$ time on every input.")
_EXERCISE = ("Aim for $O(n + kp)$ expected time, where $p$ is the number of occurrences. One way "
             "is to slide a polynomial hash along $A$, with the base $1021$ and the modulus "
             "$32768$, and to compare $B$ only with the windows that have its hash.")


def most_cases(is_hard: bool) -> int:
    return validate.MOST_CASES if is_hard else cases.MAX_CASES


def _text(is_hard: bool) -> str:
    return Path(__file__).with_suffix(".txt").read_text(encoding="utf-8").format(
        demand=_LINEAR if is_hard else _EXERCISE, source=SOURCE,
        most_cases=_grouped(most_cases(is_hard)), most_length=_grouped(validate.MOST_LENGTH),
        most_total=_grouped(validate.MOST_TOTAL), most_value=_grouped(validate.MOST_VALUE))


def _grouped(number: int) -> str:
    """A number of five or more digits gets a narrow space between its thousands."""
    return f"{number:,}".replace(",", "\u202f") if number > 9999 else str(number)


def as_latex(is_hard: bool) -> str:
    """Kattis adds the sample."""
    text = _text(is_hard).replace("&", r"\&").replace("≤", r"\le").replace("\u202f", r"\,")
    text = re.sub(r"`(.*?)`", r"\\texttt{\1}", text)
    return f"\\problemname{{{NAME}}}\n\n" + re.sub(r"(?m)^# (.*)", r"\\section*{\1}", text)


def as_html(is_hard: bool, sample: str, answer: str) -> str:
    text = html.escape(_text(is_hard), quote=False)
    text = re.sub(r"\$(.*?)\$", lambda math: re.sub("([A-Za-z]+)", r"<i>\1</i>", math[1]), text)
    blocks = [f"<h2>{block[2:]}</h2>" if block.startswith("# ") else f"<p>{block.strip()}</p>"
              for block in re.sub(r"`(.*?)`", r"<code>\1</code>", text).split("\n\n")]
    return "\n".join([
        '<!DOCTYPE html>\n<html lang="en">\n<meta charset="utf-8">', f"<title>{NAME}</title>",
        f"<h1>{NAME}</h1>", *blocks, f"<h2>Sample input</h2>\n<pre>{sample}</pre>",
        f"<h2>Sample output</h2>\n<pre>{answer}</pre>\n</html>\n"])
