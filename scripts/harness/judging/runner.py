"""Runs one program under limits, measures it, and leaves no process behind."""

from __future__ import annotations

import contextlib
import math
import os
import resource
import select
import signal
import socket
import subprocess
import tempfile
import threading
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from .. import tools
from ..cli import STOP_SIGNALS, UsageError
from .process_tree import ProcessTree, adopt_orphans, cpu_seconds_so_far, is_asleep, peak_kib

MIB = 1 << 20
_POLL_SECONDS = 0.02
# Waking the judge for each write costs a program CPU time. So after reading only a few bytes, the
# judge pauses briefly to let more collect.
_TRICKLE_BYTES = 4096
_TRICKLE_SECONDS = 0.0005
# A poll that finds the program asleep charges it the time since the last poll, but at most this
# much. A longer gap means that the judge was held up, as by Ctrl-Z, and saw nothing meanwhile.
_LONGEST_GAP_SECONDS = 0.25
# Listing the processes may keep the program from its CPU. One that sleeps in short naps would then
# mostly seem ready to run, so the judge steps aside for this long before it looks at their states.
_SETTLING_SECONDS = 0.0001
# The kernel's own CPU limit is a backstop, which ends a program whose judge was killed or
# suspended. It is this many times the wall limit, since the kernel counts towards it in whole clock
# ticks. On a busy machine that count can be far above the true time.
_BACKSTOP_FACTOR = 10
_LONGEST_BACKSTOP_SECONDS = 10**9  # The kernel's count of nanoseconds must not overflow.
# This much is kept of each end of standard error. It holds all 1024 frames of a Java stack trace.
_KEPT_STDERR_BYTES = 1 << 18
# Every program gets this much stack, which is the most that AddressSanitizer keeps track of. It is
# finite for two reasons. Under an unlimited stack, glibc gives each new thread only 2 MiB. And
# Linux then loads libraries at low addresses, where on Ubuntu they are in AddressSanitizer's way.
STACK_BYTES = 1 << 30

# A shell script that reports its pid, waits for a line, and then becomes the program. Its input is
# a socket, which carries both. It goes on if a limit cannot be set. The hard limit on the stack
# stays as it is, since programs that raise their own limit work on DOMjudge.
_LAUNCHER = """
{ ulimit -c 0; ulimit -S -s "$1"; ulimit -t "$2"; } 2>/dev/null
input=$3; shift 3
echo $$ >&0; read -r go && exec "$@" <"$input"
"""
# On Linux a process inherits the peak memory of the one that forked it. So a small shell forks
# the launcher and is then killed, which makes the launcher our child.
_GO_BETWEEN = ["/bin/sh", "-c", '"$@"; exit', "sh"]


@dataclass(frozen=True)
class Limits:
    cpu_seconds: float = 2
    memory_mib: float = 2048
    output_mib: float = 8

    @property
    def wall_seconds(self) -> float:
        """DOMjudge's default overshoot."""
        return self.cpu_seconds + max(1, self.cpu_seconds / 10)


@dataclass
class Run:
    status: int = 0  # the exit code, or minus the signal
    killed: bool = False  # by the judge, for exceeding a limit
    cpu_seconds: float = 0
    wall_seconds: float = 0
    memory_kib: int = 0
    stdout: bytearray = field(default_factory=bytearray)
    stderr: bytearray = field(default_factory=bytearray)  # its start and its end
    asleep_seconds: float = 0

    @property
    def own_seconds(self) -> float:
        """The time in which the program ran or slept. Waiting for a free CPU, for the disk, or for
        the judge to read its output does not count. It is never less than the CPU time."""
        return max(self.cpu_seconds, min(self.cpu_seconds + self.asleep_seconds, self.wall_seconds))

    @property
    def ending(self) -> str:
        names = {int(each): each.name for each in signal.Signals}
        return (f"exit code {self.status}" if self.status >= 0
                else f"signal {-self.status} ({names.get(-self.status, 'unnamed')})")

    def over_time(self, limits: Limits) -> bool:
        return self.cpu_seconds > limits.cpu_seconds or self.own_seconds > limits.wall_seconds

    def over_memory(self, limits: Limits) -> bool:
        return self.memory_kib > limits.memory_mib * 1024

    def over_output(self, limits: Limits) -> bool:
        return len(self.stdout) > limits.output_mib * MIB


def stack_bytes() -> int:
    """STACK_BYTES, unless the system allows less."""
    _, most = resource.getrlimit(resource.RLIMIT_STACK)
    return STACK_BYTES if most == resource.RLIM_INFINITY else min(most, STACK_BYTES)


class _Execution:
    """One run, from the launcher's start to the last process's end."""

    def __init__(self, limits: Limits, closing: contextlib.ExitStack) -> None:
        self.result = Run()
        self._limits = limits
        self._closing = closing
        self._tree = ProcessTree()
        self._streams: dict[int, bytearray] = {}  # by the reading end of its pipe
        self._writing_ends: list[int] = []
        self._started = 0.0
        self._launcher_seconds = 0.0
        self._ended = -1  # becomes readable when the program ends
        self._is_over = threading.Event()
        self._exit: tuple[int, resource.struct_rusage, float] | None = None

    def start(self, command: Sequence[str], input_file: Path, output: Path | None,
              folder: Path | None, environment: Mapping[str, str] | None) -> None:
        stack = str(stack_bytes() // 1024)
        backstop = min(_BACKSTOP_FACTOR * self._limits.wall_seconds, _LONGEST_BACKSTOP_SECONDS)
        cpu = str(math.ceil(backstop))
        launcher = ["/bin/sh", "-c", _LAUNCHER, "sh", stack, cpu, str(input_file.absolute()),
                    *command]
        adopts = adopt_orphans()
        stdout = (self._closing.enter_context(output.open("wb")).fileno() if output
                  else self._pipe_into(self.result.stdout))
        stderr = self._pipe_into(self.result.stderr)
        control, launchers_end = socket.socketpair()
        with launchers_end:
            shell = self._closing.enter_context(subprocess.Popen(
                _GO_BETWEEN + launcher if adopts else launcher, start_new_session=True,
                stdin=launchers_end.fileno(), stdout=stdout, stderr=stderr, cwd=folder,
                env=environment))
        self._closing.enter_context(control)
        self._tree.group = shell.pid
        pid = int(control.recv(64))
        if adopts:
            shell.kill()
            shell.wait()
        # The shell may have warned of a missing locale or working directory.
        self._read(self._readable_streams())
        self.result.stderr.clear()

        self._ended, ending = os.pipe()
        self._closing.callback(os.close, self._ended)
        waiter = threading.Thread(target=self._wait, args=(pid, ending), daemon=True)
        poller = threading.Thread(target=self._poll, daemon=True)
        waiter.start()
        poller.start()
        self._closing.callback(self._finish, waiter, poller)
        self._launcher_seconds = cpu_seconds_so_far(pid)
        self._started = time.perf_counter()
        control.sendall(b"\n")

    def _pipe_into(self, stream: bytearray) -> int:
        """Return the writing end. The judge keeps that open too, to ask whether the pipe is full.
        """
        reading_end, writing_end = os.pipe()
        self._closing.callback(os.close, reading_end)
        self._closing.callback(os.close, writing_end)
        self._streams[reading_end] = stream
        self._writing_ends.append(writing_end)
        return writing_end

    def watch(self) -> None:
        """Return once the program has ended or has exceeded a limit."""
        result, limits = self.result, self._limits
        while not result.killed:
            ready = select.select([self._ended, *self._streams], [], [], _POLL_SECONDS)[0]
            if self._ended in ready:
                return
            if 0 < self._read(ready) < _TRICKLE_BYTES:
                select.select([self._ended], [], [], _TRICKLE_SECONDS)
            result.wall_seconds = time.perf_counter() - self._started
            result.killed = (result.over_time(limits) or result.over_memory(limits)
                             or result.over_output(limits))

    def _poll(self) -> None:
        """Measure the processes. This has its own thread, so that it never delays reading.

        No measure ever falls, so a run that was stopped for exceeding a limit still exceeds it.
        """
        signal.pthread_sigmask(signal.SIG_BLOCK, STOP_SIGNALS)
        result = self.result
        last_poll = time.perf_counter()
        with contextlib.suppress(UsageError):  # _finish() runs into the same error.
            while not self._is_over.wait(_POLL_SECONDS):
                now = time.perf_counter()
                members = self._tree.members()
                time.sleep(_SETTLING_SECONDS)
                # A program that sleeps while a pipe is full may be waiting for the judge. The pipe
                # can fill or be emptied while the processes are looked at, so it is checked twice.
                was_asleep = (not self._is_a_pipe_full() and is_asleep(members)
                              and not self._is_a_pipe_full())
                if self._is_over.is_set():
                    return  # Some processes may have been killed, so the list is incomplete.
                if was_asleep:
                    result.asleep_seconds += min(now - last_poll, _LONGEST_GAP_SECONDS)
                last_poll = now
                result.cpu_seconds = max(result.cpu_seconds,
                                         sum(each.cpu_seconds for each in members))
                result.memory_kib = max(result.memory_kib, sum(each.memory_kib for each in members))

    def _is_a_pipe_full(self) -> bool:
        _, with_room, _ = select.select([], self._writing_ends, [], 0)
        return len(with_room) < len(self._writing_ends)

    def _readable_streams(self) -> list[int]:
        return select.select(list(self._streams), [], [], 0)[0]

    def _wait(self, pid: int, ending: int) -> None:
        signal.pthread_sigmask(signal.SIG_BLOCK, STOP_SIGNALS)
        _, status, usage = os.wait4(pid, 0)
        self._exit = os.waitstatus_to_exitcode(status), usage, time.perf_counter()
        os.close(ending)

    def _read(self, ready: list[int]) -> int:
        """Return how many bytes came."""
        count = 0
        for stream in ready:
            data = os.read(stream, 1 << 16)
            self._streams[stream] += data
            count += len(data)
        del self.result.stderr[_KEPT_STDERR_BYTES:-_KEPT_STDERR_BYTES]
        return count

    def _finish(self, waiter: threading.Thread, poller: threading.Thread) -> None:
        mask = signal.pthread_sigmask(signal.SIG_BLOCK, STOP_SIGNALS)
        try:
            self._is_over.set()
            self._tree.kill()
            waiter.join()
            poller.join()
            orphans_seconds = self._tree.reap_orphans()
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, mask)
        result = self.result
        while not result.over_output(self._limits) and (ready := self._readable_streams()):
            self._read(ready)  # what is left in the pipes
        assert self._exit
        result.status, usage, ended = self._exit
        program_seconds = usage.ru_utime + usage.ru_stime - self._launcher_seconds
        result.cpu_seconds = max(result.cpu_seconds, program_seconds + orphans_seconds)
        result.memory_kib = max(result.memory_kib, peak_kib(usage))
        if not result.killed:  # A killed run keeps the time at which it was found over a limit.
            result.wall_seconds = ended - self._started


def run(command: Sequence[str], input_file: Path, limits: Limits, output: Path | None = None,
        folder: Path | None = None, environment: Mapping[str, str] | None = None) -> Run:
    """Run `command` in `folder`, with `input_file` as its standard input.

    Its output is collected through a pipe, or else goes to the file `output` without a limit.
    Only one run may be under way at a time, since any new child is taken to belong to it.
    """
    with contextlib.ExitStack() as closing:
        execution = _Execution(limits, closing)
        execution.start(command, input_file, output, folder, environment)
        execution.watch()
    return execution.result


def run_isolated(command: Sequence[str], input_file: Path, limits: Limits, scratch: Path) -> Run:
    """As on an online judge: in a new empty folder within `scratch`, with a fixed environment."""
    with tempfile.TemporaryDirectory(dir=scratch) as folder:
        return run(command, input_file, limits, folder=Path(folder),
                   environment=tools.environment())
