"""What every script does around its work: arguments, signals and the exit status."""

import argparse
import io
import math
import os
import signal
import sys
from collections.abc import Callable
from pathlib import Path
from typing import NoReturn

from . import screen

ROOT = Path(__file__).resolve().parents[2]
# The signals that a person or a supervisor sends to end a script.
STOP_SIGNALS = (signal.SIGINT, signal.SIGQUIT, signal.SIGTERM, signal.SIGHUP, signal.SIGALRM,
                signal.SIGUSR1, signal.SIGUSR2, signal.SIGXCPU)


class UsageError(Exception):
    """The script cannot do what was asked: exit status 2."""


def note(text: str) -> None:
    """Tell the user something that is not a result."""
    sys.stdout.flush()
    print(f"{Path(sys.argv[0]).name}: {screen.printable(text)}", file=sys.stderr, flush=True)


def positive_float(text: str) -> float:
    value = float(text)
    if not 0 < value < math.inf:
        raise argparse.ArgumentTypeError(f"{text} is not a positive number")
    return value


def positive_int(text: str) -> int:
    positive_float(text)
    return int(text)


def _stop(number: int, _frame: object) -> NoReturn:
    # Ignore a second Ctrl-C, which would cut short the clean-up that the first one starts.
    for each in STOP_SIGNALS:
        signal.signal(each, signal.SIG_IGN)
    sys.exit(128 + number)


def run_script(main: Callable[[], int]) -> NoReturn:
    """Exit with main's status. A signal unwinds the stack, so that children are killed."""
    for number in STOP_SIGNALS:
        is_under_nohup = number == signal.SIGHUP and signal.getsignal(number) == signal.SIG_IGN
        if not is_under_nohup:
            signal.signal(number, _stop)
    # A file name or a source may hold a letter that the terminal's encoding lacks.
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        status = main()
        sys.stdout.flush()
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        status = 128 + signal.SIGPIPE
    except (UsageError, OSError) as error:
        print(f"{Path(sys.argv[0]).name}: {error}", file=sys.stderr)
        status = 2
    sys.exit(status)
