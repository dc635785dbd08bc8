"""Generates the large tests, and keeps them under the build folder."""

import contextlib
import fcntl
import subprocess
import sys
import zlib
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from random import Random

from .. import tools
from ..cli import ROOT, note, run_script
from ..problem import cases, generators, oracle, suites, traps
from . import pairs

_WORKERS = 2


def cached(names: Iterable[str], scratch: Path) -> Iterator[pairs.Pair]:
    """The pairs with those names in suites.GENERATED. A missing or stale one is generated."""
    folder = tools.build_folder()
    for name in names:
        try:
            pair = _kept(folder, name)
        except OSError as error:
            note(f"cannot keep the generated tests in {folder} ({error.strerror}): "
                 "set SUBARRAY_BUILD_DIR to a folder to keep them in")
            folder = scratch
            pair = _kept(folder, name)
        yield pair


def in_parallel(names: Sequence[str], scratch: Path) -> Iterator[pairs.Pair]:
    """Like cached(), but the stale pairs are all generated at once, by several processes."""
    folder = tools.build_folder()
    stale = [name for name in names if not _is_current(folder, name)]
    _run_workers(folder, stale)
    made = cached(stale, scratch)
    return (next(made) if name in stale else _files(folder, name)[0] for name in names)


def _run_workers(folder: Path, names: Sequence[str]) -> None:
    """Errors are ignored here, since cached() runs into them again and reports them. Each worker is
    a new Python that runs this module, because a fork is unsafe while another thread is running."""
    command = [sys.executable, "-m", __name__, str(folder)]
    with contextlib.ExitStack() as closing, contextlib.suppress(OSError):
        workers = []
        for first in range(min(_WORKERS, len(names))):
            worker = subprocess.Popen([*command, *names[first::_WORKERS]], cwd=ROOT / "scripts",
                                      stderr=subprocess.DEVNULL)
            closing.enter_context(worker)
            closing.callback(worker.terminate)  # in case the judge is interrupted
            workers.append(worker)
        for worker in workers:
            worker.wait()


def kept_folder() -> Path:
    return tools.build_folder() / "hard"


def kept_files() -> Iterator[Path]:
    return kept_folder().glob("*")


def is_kept(input_file: Path) -> bool:
    """Whether it is the input of a generated test, in the folder where those are kept."""
    return (input_file.stem in suites.GENERATED and input_file.parent.name == "hard"
            and input_file.parent.resolve() == kept_folder().resolve())


def _files(folder: Path, name: str) -> tuple[pairs.Pair, Path]:
    """Where the pair is kept, and where its checksum is."""
    input_file = folder / "hard" / f"{name}.in"
    pair = pairs.Pair(f"hard/{name}", input_file, input_file.with_suffix(".out"))
    return pair, folder / "hard-checksums" / name


def _is_current(folder: Path, name: str) -> bool:
    pair, stamp = _files(folder, name)
    try:
        return stamp.read_bytes() == _checksum(pair)
    except OSError:
        return False


def _kept(folder: Path, name: str) -> pairs.Pair:
    pair, stamp = _files(folder, name)
    stamp.parent.mkdir(parents=True, exist_ok=True)
    with stamp.open("ab") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)  # A second judge waits, and then finds the pair made.
        if not _is_current(folder, name):
            pairs.save(folder, pair.name, suites.GENERATED[name].make(Random(pair.name)))
            stamp.write_bytes(_checksum(pair))
    return pair


def _checksum(pair: pairs.Pair) -> bytes:
    """Covers the code that makes the pair, and the pair itself, which people edit to debug."""
    code = [Path(str(module.__file__))
            for module in (cases, generators, oracle, pairs, suites, traps)]
    return b"".join(b"%d\n" % zlib.crc32(path.read_bytes())
                    for path in (*code, Path(__file__), pair.input, pair.answer))


def _work() -> int:
    folder, *names = sys.argv[1:]
    for name in names:
        _kept(Path(folder), name)
    return 0


if __name__ == "__main__":
    run_script(_work)
