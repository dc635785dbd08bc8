"""The scripts run the sources that the user is looking at, wherever the checkout has been."""

import os
import shutil
import signal
import subprocess
import sys
import time

from support import PUTS, ROOT, ScratchTest, execute


class CheckoutTest(ScratchTest):
    def setUp(self):
        """The real scripts and build files, around a main that compiles at once."""
        super().setUp()
        self.first = self.scratch / "first one"
        shutil.copytree(ROOT / "scripts", self.first / "scripts")
        self.write("first one/CMakeLists.txt", "set(SUBARRAY_CAN_LINK_all 0)  # spares the probes\n"
                   "set(SUBARRAY_CAN_LINK_runtime 0)\n" + (ROOT / "CMakeLists.txt").read_text())
        self.write("first one/src/io/options.hpp", 'kVersion = "1.0.0"')
        self.write("first one/src/plain.cpp", PUTS + 'int main() { puts("first"); }')
        self.write("first one/tests/CMakeLists.txt", "")
        self.write("first one/testdata/subarray/1.in", "")
        self.write("first one/testdata/subarray/1.out", "first")
        self.set_main(self.first, "first")

    def set_main(self, checkout, word):
        (checkout / "src" / "main.cpp").write_text(
            f'extern "C" int puts(const char*); int main() {{ puts("{word}"); }}')

    def run_in(self, checkout, build="", **env):
        return execute(checkout / "scripts" / "run", env={"SUBARRAY_BUILD_DIR": str(build), **env})

    def judge_in(self, checkout, build="", **env):
        return execute(sys.executable, checkout / "scripts" / "judge.py",
                       env={"SUBARRAY_BUILD_DIR": str(build), **env})

    def assert_prints(self, word, checkout, build="", **env):
        status, out, err = self.run_in(checkout, build, **env)
        self.assertEqual((status, out.decode()), (0, word + "\n"), err)
        self.assertNotIn("CMake", err)


class Checkouts(CheckoutTest):
    def test_a_copied_or_moved_checkout_builds_its_own_sources_and_keeps_other_files(self):
        self.assert_prints("first", self.first)
        self.write("first one/build/notes.txt", "mine")
        copy = shutil.copytree(self.first, self.scratch / "copy")
        (copy / "src" / "main.cpp").write_text("#error the copy\n")
        status, out, err = self.judge_in(copy)
        self.assertEqual((status, b"\nCE " in out, "#error the copy" in err), (1, True, True))

        moved = self.first.rename(self.scratch / "moved")
        self.assert_prints("first", moved)
        self.assertEqual((moved / "build" / "notes.txt").read_text(), "mine")

        self.set_main(moved, "restored")
        os.utime(moved / "src" / "main.cpp", (1, 1))
        self.assert_prints("restored", moved)

    def test_two_checkouts_share_a_build_folder(self):
        second = shutil.copytree(self.first, self.scratch / "second")
        self.set_main(second, "second")
        for word, checkout in (("first", self.first), ("second", second)) * 2:
            self.assert_prints(word, checkout, self.scratch / "shared")

    def test_links_to_run_work_and_so_does_a_download_without_run_bits(self):
        (self.scratch / "bin").mkdir()
        (self.scratch / "bin" / "relative").symlink_to("../first one/scripts/run")
        (self.scratch / "solve").symlink_to(self.scratch / "bin" / "relative")
        self.assertEqual(self.succeed(self.scratch / "solve", env={"SUBARRAY_BUILD_DIR": ""}),
                         b"first\n")
        for script in (self.first / "scripts").iterdir():
            if script.is_file():
                script.chmod(0o644)
        self.assertEqual(self.judge_in(self.first)[0], 0)

    def test_help_builds_nothing(self):
        for name in ("build", "test"):
            self.assertIn(f"Usage: scripts/{name} ".encode(),
                          self.succeed(self.first / "scripts" / name, "--help",
                                       env={"SUBARRAY_BUILD_DIR": ""}))
        self.assertFalse((self.first / "build").exists())

    def test_nowhere_to_build_is_one_line_and_no_verdict(self):
        self.write("first one/build", "A file stops even root, as a read-only folder stops others.")
        for status, out, err in (self.run_in(self.first), self.judge_in(self.first)):
            self.assertEqual((status, out), (2, b""))
            self.assertRegex(err, r"^.*cannot write.*SUBARRAY_BUILD_DIR.*\n$")

    def test_a_compiler_that_has_gone_is_forgotten_and_a_missing_one_is_no_verdict(self):
        old = self.write("old++", '#!/bin/sh\nexec c++ "$@"')
        old.chmod(0o755)
        self.assert_prints("first", self.first, CXX=str(old))
        old.unlink()
        status, out, err = self.judge_in(self.first, CXX=str(old))
        self.assertEqual((status, out), (2, b""))
        self.assertRegex(err, r"^.*no working compiler.*CXX.*\n$")
        self.assert_prints("first", self.first)

    def test_a_disk_is_full_if_it_has_no_room_and_not_if_an_error_says_so(self):
        self.assert_prints("first", self.first)
        cache = self.first / "build" / "CMakeCache.txt"
        cache.write_text(cache.read_text() + "MINE:STRING=kept\n")
        self.write("first one/src/main.cpp", "#error No space left on device")
        status, _, err = self.run_in(self.first)
        self.assertEqual((status, "#error No space left on device" in err), (1, True))

        self.write("bin/dd", "#!/bin/sh\nexit 1").chmod(0o755)
        status, out, err = self.judge_in(self.first,
                                         PATH=f"{self.scratch}/bin:{os.environ['PATH']}")
        self.assertEqual((status, out), (2, b""))
        self.assertRegex(err, r"^.*not enough disk space in .*first one/build.*\n$")
        self.set_main(self.first, "again")
        self.assert_prints("again", self.first)
        self.assertIn("MINE:STRING=kept", cache.read_text())

    def test_wildcards_in_the_checkouts_name_hide_no_companion(self):
        self.write("first one/src/companions/extra.cpp", "int main() {}")
        checkout = self.first.rename(self.scratch / "sheet [10]")
        built = self.succeed(checkout / "scripts" / "build", "extra",
                             env={"SUBARRAY_BUILD_DIR": ""})
        self.assertRegex(built, rb"/sheet \[10]/build/(Release/)?extra\n$")

    def test_another_projects_build_is_left_alone(self):
        for name in ("CMakeCache.txt", "Makefile", "CMakeFiles/a.o"):
            theirs = self.write(f"theirs/{name}", "CMAKE_PROJECT_NAME:STATIC=other\n")
            status, _, err = self.run_in(self.first, self.scratch / "theirs")
            self.assertEqual((status, "another project's build" in err), (2, True))
            self.assertEqual([each for each in self.scratch.glob("theirs/**/*") if each.is_file()],
                             [theirs])
            self.assertIn("other", theirs.read_text())
            theirs.unlink()

    def test_broken_tests_do_not_stop_the_solver(self):
        self.assert_prints("first", self.first)
        self.write("first one/tests/CMakeLists.txt", "message(FATAL_ERROR broken)")
        self.assert_prints("first", self.first)
        self.assert_prints("first", self.first, self.scratch / "fresh")


class TakingTurns(CheckoutTest):
    def setUp(self):
        """The linker first writes half a program, and then waits for as long as `hold` exists."""
        super().setUp()
        self.hold, self.links = self.write("hold", ""), self.scratch / "links"
        compiler = self.write("held++", f"""#!/bin/sh
            case "$*" in *"-o subarray"*)
                echo half >subarray; echo >>'{self.links}'
                while [ -e '{self.hold}' ]; do sleep 0.05; done; rm subarray
            esac
            exec c++ "$@" """)
        compiler.chmod(0o755)
        self.env = {**os.environ, "SUBARRAY_BUILD_DIR": "", "CXX": str(compiler)}

    def start(self):
        return subprocess.Popen([self.first / "scripts" / "run"], env=self.env,
                                stdout=subprocess.PIPE, stderr=subprocess.DEVNULL,
                                start_new_session=True)

    def wait_for_the_linker(self, run):
        while not self.links.exists() and run.poll() is None:
            time.sleep(0.01)

    def test_a_second_build_waits_for_the_first(self):
        first = self.start()
        self.wait_for_the_linker(first)
        runs = [first, self.start(), self.start()]
        time.sleep(1)  # A build that did not wait has the time to go wrong.
        self.hold.unlink()
        self.assertEqual([run.communicate()[0] for run in runs], [b"first\n"] * 3)
        self.assertEqual(self.links.read_text(), "\n")

    def test_no_compiler_gets_the_lock_which_a_server_that_it_starts_would_keep(self):
        compiler = self.write("caching++", f"""#!/bin/sh
            if (: <&9) 2>/dev/null; then echo "$*" >>'{self.scratch}/locked'; fi
            exec c++ "$@" """)
        compiler.chmod(0o755)
        locked = self.write("locked", "")
        for _ in range(2):  # The second build checks that the first one's compiler still works.
            self.assert_prints("first", self.first, CXX=str(compiler))
        self.assertEqual(locked.read_text(), "")

    def test_a_killed_build_leaves_neither_its_lock_nor_half_a_program(self):
        with self.start() as killed:
            self.wait_for_the_linker(killed)
            os.killpg(killed.pid, signal.SIGKILL)
        self.hold.unlink()
        self.assert_prints("first", self.first)
