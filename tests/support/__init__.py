"""What the Python tests share. Importing it puts scripts/ on the module path."""

import fcntl
import functools
import hashlib
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("SUBARRAY_BUILD_DIR", ROOT / "build"))
SOLVER = Path(os.environ.get("SUBARRAY_PROGRAM", BUILD / "subarray"))
SOLUTIONS = ROOT / "tests" / "solutions"
SAMPLE = ROOT / "testdata" / "subarray" / "sample.in"
SAMPLE_ANSWER = SAMPLE.with_suffix(".out").read_bytes()
TOOLS_ARE_REQUIRED = bool(os.environ.get("SUBARRAY_REQUIRE_TOOLS"))
PUTS = 'extern "C" int puts(const char*);\n'
OVERRUN = "#include <vector>\nint main(int one, char**) {\nstd::vector<int>(3)[2 + one] = 1; }"

sys.path.insert(0, str(ROOT / "scripts"))

# Hundreds of scripts are started, and each would otherwise compile the harness again.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
os.environ["PYTHONPYCACHEPREFIX"] = str(BUILD / "test-bytecode")

from harness.cli import UsageError  # noqa: E402
from harness.judging import programs  # noqa: E402
from harness.judging.diagnosis import sanitizers  # noqa: E402
from harness.judging.languages import c_family  # noqa: E402


@functools.cache
def works(*command):
    """Being on PATH is not enough: a Mac without a JDK has a javac that only fails."""
    return bool(shutil.which(command[0])) and execute(*command)[0] == 0


@functools.cache
def sanitizers_work():
    with tempfile.TemporaryDirectory() as folder:
        try:
            for is_c in (True, False):
                sanitizers.check_that_they_work(is_c, Path(folder))
        except (sanitizers.Unavailable, UsageError):
            return False
    return True


def needs(is_there, what):
    """A decorator for a test that needs a tool. Without the tool the test is skipped, or fails if
    SUBARRAY_REQUIRE_TOOLS is set. The tool is looked for only when the test runs."""
    def decorate(test):
        @functools.wraps(test)
        def checked(self):
            if not is_there():
                give_up = self.fail if TOOLS_ARE_REQUIRED else self.skipTest
                give_up(f"needs {what}")
            test(self)
        return checked
    return decorate


needs_java = needs(lambda: works("javac", "-version"), "a JDK")
needs_sanitizers = needs(sanitizers_work, "the compiler's sanitizers")
needs_strace = needs(lambda: shutil.which("strace"), "strace")
needs_real_memory = unittest.skipIf(
    os.environ.get("SUBARRAY_SANITIZE") == "1" or sys.platform != "linux",
    "needs Linux's memory accounting, without a sanitizer's overhead")


def execute(*command, data=b"", env=None, cwd=None):
    """Return (status, stdout, stderr). Stderr is text, without the progress lines that appear
    only when the machine is slow."""
    done = subprocess.run(list(map(str, command)), input=data, capture_output=True, cwd=cwd,
                          env={**os.environ, **(env or {})}, timeout=600)
    return done.returncode, done.stdout, re.sub(
        r"(?m)^(finding|compiling|generating|running|round|shrinking).*\.\.\.\n", "",
        done.stderr.decode())


def tool(toolchain, name):
    """A program that .ci/install has put into the folder SUBARRAY_TOOLCHAINS."""
    return next(Path(os.environ["SUBARRAY_TOOLCHAINS"], toolchain, "bin").glob(name))


_compile = programs.from_source


def compiled(source):
    """The command line for a source, compiled as the judge does it, once for all the tests."""
    parts = [source, *sorted(source.parent.glob("*.hpp")), Path(c_family.__file__)]
    folder = BUILD / "test-programs" / source.name
    settings = repr([folder, *map(os.environ.get, ("CXX", "CXXFLAGS"))]).encode()
    key = hashlib.sha256(settings + b"".join(map(Path.read_bytes, parts))).hexdigest()
    folder.mkdir(parents=True, exist_ok=True)
    with (folder / "command").open("a+") as record:
        fcntl.flock(record, fcntl.LOCK_EX)
        record.seek(0)
        known, _, command = record.read().partition(" ")
        if known != key:
            command = shlex.join(_compile(source, folder))
            record.truncate(0)
            record.write(f"{key} {command}")
    return command


class ScratchTest(unittest.TestCase):
    """Each test gets an empty folder, with a space in its name."""

    def setUp(self):
        folder = tempfile.TemporaryDirectory(prefix="scratch folder ")
        self.addCleanup(folder.cleanup)
        self.scratch = Path(folder.name)

    def write(self, name, content):
        path = self.scratch / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def succeed(self, *command, **options):
        status, out, err = execute(*command, **options)
        self.assertEqual(status, 0, f"{command}\n{out.decode(errors='replace')}{err}")
        return out

    def streams(self, name, *arguments, status=0, env=None):
        """Run one of scripts/ in the scratch folder, with the standard library alone. Return its
        standard output and error."""
        got, out, err = execute(sys.executable, "-S", ROOT / "scripts" / name, *arguments,
                                env=env, cwd=self.scratch)
        self.assertEqual(got, status, out.decode() + err)
        self.assertNotIn("harness/", err)  # as in a traceback
        return out.decode(), err

    def script(self, name, *arguments, status=0, env=None):
        """Like streams(), but return the two joined."""
        return "".join(self.streams(name, *arguments, status=status, env=env))


class SourceTest(ScratchTest):
    def judge(self, name, code, *arguments, status=0, env=None):
        """Judge the code on one test, whose input is empty and whose right answer is 7."""
        self.write("a.in", "")
        self.write("a.out", "7\n")
        self.write(name, code)
        return self.script("judge.py", "a.in", "--source", name, "--time-limit", 30, *arguments,
                           status=status, env=env)
