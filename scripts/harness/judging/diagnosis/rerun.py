"""Builds the command that runs one failed test again, with the same program and limits."""

import os
import shlex
import shutil
import sys
from pathlib import Path

from ... import catalogue, screen
from ...cli import ROOT
from .. import pairs
from ..limits import Origin
from ..options import Options, problem_named_by
from ..results import Result

# People often set these for a single command, so the next command has to set them again.
_COMPILER_VARIABLES = ("CXX", "CXXFLAGS", "CC", "CFLAGS")


def command(result: Result) -> str:
    """A line to paste into a shell."""
    settings = []
    if result.options.source:
        settings = [f"{name}={shlex.quote(os.environ[name])}" for name in _COMPILER_VARIABLES
                    if os.environ.get(name)]
    words = [*_judge_script(), *_test_arguments(result), *_program_options(result.options)]
    return " ".join([*settings, shlex.join(words)])


def _test_arguments(result: Result) -> list[str]:
    """Select the test so that it gets the limit that it had.

    Alone, a test that is named follows the speed rule, and a plain file gets the default. A limit
    from --time-limit is repeated with the other options.
    """
    test, limit = result.test, result.limit
    path = screen.path((test.shown or result.pair).input)
    if not result.options.is_main_problem or problem_named_by([Path(path)]) != catalogue.SOLVER:
        return [path, "--problem", result.options.problem]
    can_be_named = test.our_name and not pairs.existing(Path(test.our_name))
    if can_be_named and limit.origin is not Origin.DEFAULT:
        return [test.our_name]
    if limit.origin is Origin.SPEED_RULE:
        return [path, "--time-limit", f"{limit.seconds:g}"]
    return [path]


def _judge_script() -> list[str]:
    """judge.py, with the Python that is running if the script cannot find that by itself."""
    script = os.path.join(os.path.dirname(sys.argv[0]) or os.curdir, "judge.py")
    if not os.path.isfile(script):  # The script was started through a link.
        script = screen.path(ROOT / "scripts" / "judge.py")
    default_python = shutil.which("python3")
    is_default_python = default_python and os.path.samefile(default_python, sys.executable)
    if is_default_python and os.sep in script and os.access(script, os.X_OK):
        return [script]
    return ["python3" if is_default_python else sys.executable, script]


def _program_options(options: Options) -> list[str]:
    words = []
    if options.source:
        words += ["--source", screen.path(options.source)]
    if options.command:
        words += ["--command", options.command]
    if options.exact:
        words.append("--exact")
    for flag, value, default in (
        ("--time-limit", options.time_limit, None),
        ("--memory-limit", options.memory_limit, Options.memory_limit),
        ("--output-limit", options.output_limit, Options.output_limit),
    ):
        if value != default:
            words += [flag, f"{value:g}"]
    return words
