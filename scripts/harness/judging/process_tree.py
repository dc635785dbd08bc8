"""Watches and kills all the processes of one run. The differences between systems are here."""

import contextlib
import ctypes
import glob
import os
import resource
import signal
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from ..cli import UsageError

HAS_PROC = sys.platform == "linux"
_PR_SET_CHILD_SUBREAPER = 36
# The letters by which /proc and ps give a thread's state. macOS has U for Linux's D.
_BUSY = set("RDU")
_ASLEEP = set("SITt")


class Process(NamedTuple):
    pid: int
    parent: int
    group: int
    cpu_seconds: float
    memory_kib: int


def adopt_orphans() -> bool:
    """Become the parent of every descendant that loses its own, if the system allows it."""
    return HAS_PROC and bool(ctypes.CDLL(None).prctl(_PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0) == 0)


def peak_kib(usage: resource.struct_rusage) -> int:
    return usage.ru_maxrss // (1024 if sys.platform == "darwin" else 1)


def cpu_seconds_so_far(pid: int) -> float:
    """0 if the system does not tell."""
    try:
        return int(Path(f"/proc/{pid}/schedstat").read_text().split()[0]) / 1e9
    except OSError:
        return 0


def is_asleep(members: list[Process]) -> bool:
    """Whether the processes wait of their own accord: some thread sleeps or is stopped, and none is
    ready to run or waits for the disk."""
    states = set(_states_from_proc(members) if HAS_PROC else _states_from_ps(members))
    return bool(states & _ASLEEP) and not states & _BUSY


def _stat_fields(path: str) -> list[bytes]:
    """The fields of a stat file in /proc that follow the command's name."""
    return Path(path).read_bytes().rpartition(b")")[2].split()


def _from_proc(ignored: set[str]) -> Iterator[Process]:
    # Parents come first. Otherwise a child that ends meanwhile is counted again in its parent.
    for name in sorted(filter(str.isdigit, set(os.listdir("/proc")) - ignored), key=int):
        with contextlib.suppress(OSError, IndexError):  # It has just ended.
            fields = _stat_fields(f"/proc/{name}/stat")
            cpu_seconds = sum(map(int, fields[11:15])) / os.sysconf("SC_CLK_TCK")
            memory_kib = int(fields[21]) * resource.getpagesize() // 1024
            yield Process(int(name), int(fields[1]), int(fields[2]), cpu_seconds, memory_kib)


def _states_from_proc(members: list[Process]) -> Iterator[str]:
    for member in members:
        for path in glob.glob(f"/proc/{member.pid}/task/*/stat"):
            with contextlib.suppress(OSError, IndexError):  # It has just ended.
                yield _stat_fields(path)[0].decode()


def _ps(columns: str) -> list[list[str]]:
    """One row for each process of the system."""
    try:
        table = subprocess.check_output(["ps", "-A", "-o", columns], text=True,
                                        env={**os.environ, "LC_ALL": "C"})
    except (OSError, subprocess.CalledProcessError) as error:
        raise UsageError(f"cannot watch the program ({error}): put a working ps on PATH") from error
    return [line.split() for line in table.splitlines()]


def _from_ps() -> Iterator[Process]:
    for pid, parent, group, clock, memory_kib in _ps("pid=,ppid=,pgid=,time=,rss="):
        parts = reversed(clock.rpartition("-")[2].split(":"))
        cpu_seconds = sum(float(part) * 60**place for place, part in enumerate(parts))
        yield Process(int(pid), int(parent), int(group), cpu_seconds, int(memory_kib))


def _states_from_ps(members: list[Process]) -> Iterator[str]:
    pids = {member.pid for member in members}
    return (state[0] for pid, state in _ps("pid=,stat=") if int(pid) in pids)


def _send(number: int, *targets: int) -> None:
    for target in targets:
        with contextlib.suppress(ProcessLookupError, PermissionError):
            os.kill(target, number)


class ProcessTree:
    """Create it before the run starts, and then set `group` to the run's process group."""

    def __init__(self) -> None:
        self.group = 0
        self._older = set(os.listdir("/proc")) if HAS_PROC else set()

    def members(self) -> list[Process]:
        """The group, the orphans that left it, and their descendants."""
        others = list(_from_proc(self._older) if HAS_PROC else _from_ps())
        members: list[Process] = []
        parents = {os.getpid()} if HAS_PROC else set()
        while found := [each for each in others
                        if each.group == self.group or each.parent in parents]:
            members += found
            parents = {each.pid for each in found}
            others = [each for each in others if each.pid not in parents]
        return members

    def kill(self) -> None:
        # The members are listed before any is killed, since a dead parent's children may no longer
        # be recognised. The group is stopped meanwhile, so that a slow listing costs it no time.
        _send(signal.SIGSTOP, -self.group)
        try:
            _send(signal.SIGKILL, *(each.pid for each in self.members()))
        finally:
            _send(signal.SIGKILL, -self.group)

    def reap_orphans(self) -> float:
        """Kill and collect adopted processes until none is left. Return their CPU time."""
        cpu_seconds = 0.0
        while orphans := [each for each in self.members() if each.parent == os.getpid()]:
            self.kill()
            for orphan in orphans:
                usage = os.wait4(orphan.pid, 0)[2]
                cpu_seconds += usage.ru_utime + usage.ru_stime
        return cpu_seconds
