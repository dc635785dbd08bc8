"""Times the submissions in a package from export.py, to help choose its time limit."""

from pathlib import Path

from .. import files
from ..cli import UsageError
from ..judging import pairs, programs, verdicts
from ..judging.limits import Limit, Origin
from ..judging.options import Options
from .tables import print_head, print_row
from .timing import WrongResult


def package_table(archive: Path, scratch: Path, most_seconds: float) -> tuple[float, float]:
    """Print the longest time of each accepted submission, and of each that should time out.
    Return the greatest of the former and the least of the latter.

    A time limit must lie below the fastest of those that should time out. So once one of them has
    finished, the rest are stopped at its time instead of at `most_seconds`.
    """
    files.unpack(archive, scratch / "package")
    sources = [source for folder in ("accepted", "time_limit_exceeded")
               for source in sorted(scratch.glob(f"package/submissions/{folder}/*"))]
    if not sources:
        raise UsageError(f"{archive} has no submissions: give a package that export.py wrote")
    tests = pairs.find([scratch / "package" / "data"])
    print_head("Each submission's longest CPU time:", ["submission", "test", "seconds"])
    slowest_accepted = 0.0
    for source in sources:
        program = programs.Program(programs.from_source(source, scratch))
        runs = []
        for pair in tests:
            outcome = verdicts.judge(program, pair.input, pair.answer.read_bytes(),
                                     Limit(most_seconds, Origin.OPTION), Options())
            runs.append((outcome.run.cpu_seconds, pair.name))
            if outcome.verdict == "TLE":
                break
            if outcome.verdict != "AC":
                raise WrongResult(f"{source.name} got {outcome.verdict} on {pair.name}")
        seconds, name = max(runs)
        seconds = min(seconds, most_seconds)
        cell = f"over {seconds:.1f}" if outcome.run.killed else f"{seconds:.1f}"
        print_row([f"{source.parent.name}/{source.name}", name, cell])
        if source.parent.name == "accepted":
            slowest_accepted = max(slowest_accepted, seconds)
        else:
            most_seconds = seconds
    return slowest_accepted, most_seconds
