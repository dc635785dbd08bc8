"""Walks folders, unpacks zips, makes temporary folders, and writes a file whole or not at all."""

from __future__ import annotations

import codecs
import contextlib
import errno
import itertools
import os
import re
import shutil
import stat
import sys
import tempfile
import zipfile
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from .cli import ROOT, UsageError

MOST_UNPACKED_BYTES = 1 << 30
FULL_DISK_ERRORS = (errno.ENOSPC, errno.EDQUOT)
UTF16_MARKS = (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)  # A file in UTF-16 starts with one.
PLACE_IN_SOURCE = re.compile(r":\d+:\d+: ")  # in a compiler's message
_FULL_DISK = re.compile(r"[:(] ?'?(No space left on device|Disk quota exceeded)")
_FILE_TOO_LARGE = re.compile(r"[:\[] ?(File size limit exceeded|File too large)")
_NEARLY_FULL = 16 << 20  # free bytes
_STANDARD_STREAMS = {"/dev/stdout": 1, "/dev/stderr": 2}
_DISK_BLOCK = 4096  # Even an empty file in a zip counts as this many bytes.
# The files of the checkout that the scripts read, and so must never overwrite.
_OWN = """CMakeLists.txt src/main.cpp src/plain.cpp src/*.hpp src/*/*.?pp scripts/build
    scripts/**/*.py scripts/*/*.sh scripts/*/*.cmake scripts/package/*.txt
    tests/*/*.?pp tests/solutions/*.py tests/solutions/*.java
    testdata/*/*.in testdata/*/*.out"""
# What systems and tools leave among people's own files. So is any name that begins with "._".
_LITTER = {"__macosx", ".ds_store", "thumbs.db", "desktop.ini", ".git", ".gitkeep"}


def reachable(path: Path) -> Path:
    """The path, which need not exist. Raises OSError if a folder on the way is closed to us.
    From Python 3.14 on, exists(), is_file() and is_dir() hide that, so call them on this result."""
    try:
        path.stat()
    except OSError as error:
        if error.errno not in (errno.ENOENT, errno.ENOTDIR, errno.ELOOP):
            raise
    return path


def full_disk_error() -> UsageError:
    folder = os.environ.get("TMPDIR") or tempfile.gettempdir()
    return UsageError(f"there is not enough disk space in {folder}: free some, or set TMPDIR to a "
                      "folder on another disk")


def is_nearly_full(folder: Path) -> bool:
    return shutil.disk_usage(folder).free < _NEARLY_FULL


def check_room(messages: Iterable[str]) -> None:
    """Raise UsageError if a compiler that has failed says that it could not write its files."""
    for line in messages:
        # A message about the source, or an indented quote from it, may hold these words by chance.
        is_about_source = PLACE_IN_SOURCE.search(line) or line.startswith(" ")
        if _FULL_DISK.search(line) and (
                not is_about_source or is_nearly_full(Path(tempfile.gettempdir()))):
            raise full_disk_error()
        if _FILE_TOO_LARGE.search(line) and not is_about_source:
            raise UsageError("the compiler's files exceed the limit on file size: raise ulimit -f")


@contextlib.contextmanager
def naming_a_full_disk(folder: Path) -> Iterator[None]:
    """If the disk of that temporary folder fills up, the error names the folder and the remedy."""
    try:
        yield
    except OSError as error:
        # The error may come from another disk, such as that of standard output.
        if error.errno in FULL_DISK_ERRORS and is_nearly_full(folder):
            raise full_disk_error() from error
        raise


@contextlib.contextmanager
def scratch_folder() -> Iterator[Path]:
    with tempfile.TemporaryDirectory() as folder, naming_a_full_disk(Path(folder)):
        yield Path(folder)


def walk(folder: Path, is_skipped: Callable[[Path], bool],
         above: tuple[Path, ...] = ()) -> Iterator[Path]:
    """Every file under the folder, except litter and the subfolders that are skipped. Links are
    followed, unless they form a loop."""
    if (real := folder.resolve()) in above:
        return
    for path in folder.iterdir():
        if path.name.startswith("._") or path.name.lower() in _LITTER:
            continue
        if not reachable(path).is_dir():
            yield path
        elif not is_skipped(path):
            yield from walk(path, is_skipped, (*above, real))


def unpack(archive: Path, folder: Path) -> None:
    """Unpack into `folder`, or raise UsageError."""
    try:
        with zipfile.ZipFile(archive) as opened:
            # zipfile yields no more than an entry declares, so the declared sizes can be trusted.
            size = sum(max(entry.file_size, _DISK_BLOCK) for entry in opened.infolist())
            if size > MOST_UNPACKED_BYTES:
                raise ValueError(f"it holds more than {MOST_UNPACKED_BYTES >> 30} GiB")
            unpacked = set()
            for entry in opened.infolist():
                entry.filename = entry.filename.replace("\\", "/")  # as old PowerShell writes it
                if stat.S_ISLNK(entry.external_attr >> 16):
                    raise ValueError(f"{entry.filename!a} is a link; unpack it yourself")
                # A file brings its folders with it, and Python 3.12.1 cannot extract "./" or "/".
                if entry.is_dir():
                    continue
                path = opened.extract(entry, folder)
                if path in unpacked:
                    raise ValueError(f"it holds {entry.filename!a} twice")
                unpacked.add(path)
    except Exception as error:  # Each compression method has errors of its own.
        raise UsageError(f"cannot unpack {archive}: {error}") from error


def check_output(path: Path | None, inputs: Iterable[Path] = ()) -> None:
    """Raise UsageError if `path` cannot be written, or is an input under this or another name."""
    if path and not reachable(path.parent).is_dir():
        raise UsageError(f"cannot write {path}: its folder does not exist")
    if path and reachable(path).is_dir():
        raise UsageError(f"cannot write {path}: it is a folder")
    if path and path.is_file():
        for read in itertools.chain(inputs, *map(ROOT.glob, _OWN.split())):
            if os.path.isfile(read) and path.samefile(read):
                raise UsageError(f"will not write {path}: that would replace the input {read}")


def our_descriptor(path: Path) -> int | None:
    """Our standard output or error, or the N of /dev/fd/N, if it is open on that file."""
    descriptors = [1, 2]
    if path.name.isdecimal():
        descriptors.append(int(path.name))
    for descriptor in descriptors:
        with contextlib.suppress(OSError, OverflowError):
            if os.path.samestat(_status(path), os.fstat(descriptor)):
                return descriptor
    return None


def _status(path: Path) -> os.stat_result:
    """A path that names a descriptor has that descriptor's status. On macOS, the path itself would
    have another device number."""
    name = os.path.abspath(path)
    if name in _STANDARD_STREAMS:
        return os.fstat(_STANDARD_STREAMS[name])
    if numbered := re.fullmatch("/dev/fd/([0-9]+)", name):
        return os.fstat(int(numbered[1]))
    return path.stat()


def write(path: Path, data: bytes) -> None:
    """Write to a stream, after all that has been printed, or else replace the file."""
    if (descriptor := our_descriptor(path)) is not None:
        sys.stdout.flush()
        with open(descriptor, "wb", closefd=False) as stream:
            stream.write(data)
    elif path.exists() and not path.is_file():  # a named pipe or a device
        path.write_bytes(data)
    else:
        replace(path, data)


def replace(path: Path, data: bytes) -> None:
    """If this fails, an earlier file of that name is kept."""
    if path.exists() and not path.is_file():
        raise UsageError(f"cannot write {path}: it is not a regular file")
    target = path.resolve()
    draft = target.with_name(f".{target.name}.{os.getpid()}.part")
    try:
        with draft.open("wb") as file:
            if target.exists():
                target.open("ab").close()  # This fails if the user has made the file read-only.
                shutil.copymode(target, draft)
            file.write(data)
        draft.replace(target)
    except OSError as error:
        if error.filename in (None, str(draft)):
            error.filename = str(path)
        raise
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()
