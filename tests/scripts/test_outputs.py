"""No script replaces a file that it reads, or one that it is printing to."""

import os
import shutil
import sys
from pathlib import Path
from unittest import mock

from support import ROOT, ScratchTest, execute

from harness import files


class Outputs(ScratchTest):
    def setUp(self):
        super().setUp()
        for folder in ("scripts", "src", "testdata"):
            shutil.copytree(ROOT / folder, self.scratch / folder)

    def run_script(self, name, *arguments):
        return execute(sys.executable, f"scripts/{name}", *arguments, cwd=self.scratch,
                       env={"SUBARRAY_BUILD_DIR": ""})

    def test_an_input_is_refused_in_one_line_by_whatever_name(self):
        for name in ("t/1.in", "t/1.ans", "mine.py", "helper.h", "my program", "build/hard/a.in"):
            self.write(name, "kept")
        self.write("mine.cpp", '#include "helper.h"')
        (self.scratch / "soft").symlink_to("src/io/os.hpp")
        os.link(self.scratch / "src/main.cpp", self.scratch / "firm")
        for *arguments, output in (
            *(("bundle.py", "-o", name) for name in ("src/main.cpp", "soft", "firm",
                                                     "t/../scripts/bundle.py")),
            *(("bundle.py", "mine.cpp", "-o", name) for name in ("t/../mine.cpp", "helper.h")),
            ("export.py", "-o", "testdata/subarray/sample.in"),
            ("export.py", "-o", "build/hard/a.in"), ("bench.py", "--chart", "src/plain.cpp"),
            *(("judge.py", "t", "--source", "mine.py", "--json", name)
              for name in ("t/1.in", "t/1.ans", "mine.py", "helper.h")),
            ("judge.py", "t", "--command", "sh 'my program'", "--json", "my program"),
        ):
            before = (self.scratch / output).read_bytes()
            status, out, err = self.run_script(*arguments, output)
            self.assertEqual((status, out, (self.scratch / output).read_bytes()), (2, b"", before))
            self.assertRegex(err, r"^.*: will not write .*\n$")

    def test_an_earlier_output_is_replaced_wherever_it_is(self):
        for arguments in (("bundle.py", "lcs", "-o", "src/submit.cpp"),
                          ("judge.py", "--command", "true", "--json", "testdata/report.json")):
            output = self.write(arguments[-1], "old")
            self.run_script(*arguments)
            self.assertGreater(len(output.read_text()), 1000)

    def test_a_failed_write_keeps_the_earlier_output(self):
        output = self.write("out", "old")
        for command in ("bundle.py lcs -o", "judge.py --command true --json"):
            status, _, err = execute(
                "sh", "-c", f'ulimit -f 1; "$0" -B scripts/{command} out', sys.executable,
                cwd=self.scratch)
            self.assertEqual((status, output.read_text()), (2, "old"))
            self.assertRegex(err, "File too large: 'out'\n$")
        self.assertEqual(list(self.scratch.glob(".out*")), [])

    def test_an_output_keeps_its_permissions_and_may_be_a_stream(self):
        output = self.write("out", "old")
        output.chmod(0o600)
        self.run_script("bundle.py", "lcs", "-o", "out")
        self.assertEqual(output.stat().st_mode & 0o777, 0o600)
        self.assertEqual(self.run_script("bundle.py", "lcs", "-o", "/dev/stdout"),
                         (0, output.read_bytes(), ""))

    def test_an_output_that_is_one_of_our_own_streams_is_written_to_it_in_order(self):
        judge = "judge.py sample --command true --json"
        for command, redirection, written in (
            (f"{judge} /dev/stdout", ">>log", r"WA .*1 failed\n{.*}\n"),
            (f"{judge} log", ">>log", r"WA .*1 failed\n{.*}\n"),
            (f"{judge} /dev/stderr", "2>>log", r".*{.*}\n"),
            (f"{judge} /dev/fd/3", "3>>log", r"{.*}\n"),
            ("bundle.py lcs -o /dev/stdout", ">>log", r"// Generated .*#endif\n"),
        ):
            log = self.write("log", "earlier\n")
            stream = redirection.partition(">")[0] or 1
            self.succeed("sh", "-c",
                         f'{{ "$0" scripts/{command}; echo later >&{stream}; }} {redirection}',
                         sys.executable, cwd=self.scratch, env={"PYTHONUNBUFFERED": ""})
            self.assertRegex(log.read_text(), rf"(?s)^earlier\n{written}later\n$")


class Descriptors(ScratchTest):
    def test_a_stream_is_known_by_its_name_even_if_its_path_has_another_device_as_on_macos(self):
        log = os.open(self.write("log", ""), os.O_WRONLY)
        self.addCleanup(os.close, log)
        copy_of_output = os.dup(1)
        self.addCleanup(os.close, copy_of_output)
        error = 1 if os.path.sameopenfile(1, 2) else 2
        with mock.patch.object(Path, "stat", return_value=os.stat(self.scratch)):
            for name, descriptor in (
                ("/dev/stdout", 1), ("/dev/./stdout", 1), ("/dev/stderr", error), ("/dev/fd/1", 1),
                (f"/dev/fd/{log}", log), (f"/dev/fd/{copy_of_output}", 1), ("/dev/fd/999", None),
                (f"/dev/fd/{10**30}", None), ("dev/stdout", None), (f"fd/{log}", None),
            ):
                self.assertEqual(files.our_descriptor(Path(name)), descriptor, name)
