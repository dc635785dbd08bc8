"""From a fresh clone to a working program: scripts/run, cmake --install and cpack."""

import os
import shutil
import sys
from unittest import mock

from support import ROOT, SAMPLE, SAMPLE_ANSWER, TOOLS_ARE_REQUIRED, ScratchTest, execute


class Install(ScratchTest):
    def setUp(self):
        """Clone a repository made from the working tree, so that uncommitted changes count."""
        super().setUp()
        unoptimised = mock.patch.dict(os.environ, CMAKE_BUILD_TYPE="None")  # builds sooner
        unoptimised.start()
        self.addCleanup(unoptimised.stop)
        origin, self.clone = self.scratch / "origin", self.scratch / "a clone"
        for folder in ("src", "scripts", "tests"):
            shutil.copytree(ROOT / folder, origin / folder,
                            ignore=shutil.ignore_patterns("companions"))
        shutil.copy(ROOT / "CMakeLists.txt", origin)
        for step in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "snapshot"]):
            self.succeed("git", "-c", "user.name=test", "-c", "user.email=test@example.invalid",
                         *step, cwd=origin)
        self.succeed("git", "clone", origin.as_uri(), self.clone)
        self.build = self.clone / "build"

    def assert_solves(self, program):
        self.assertEqual(execute(program, SAMPLE), (0, SAMPLE_ANSWER, ""))

    def test_run_builds_what_is_stale_and_prints_only_answers_even_after_a_failed_download(self):
        def run(*arguments, data=b""):
            return execute(self.clone / "scripts" / "run", *arguments, data=data, cwd=self.scratch,
                           env={"SUBARRAY_BUILD_DIR": ""})

        self.assertIn(b"tests are left out", self.succeed(
            "cmake", "-S", self.clone, "-B", self.build, "-DCMAKE_DISABLE_FIND_PACKAGE_GTest=ON",
            f"-DSUBARRAY_GTEST_URL={(self.scratch / 'gone.tar.gz').as_uri()}"))
        status, _, err = execute(self.clone / "scripts/test", env={"SUBARRAY_BUILD_DIR": ""})
        self.assertEqual(status, 1)
        self.assertRegex(err, r"^test: no usable GoogleTest .* install libgtest-dev .*\n$")
        self.assertEqual(run(data=SAMPLE.read_bytes())[:2], (0, SAMPLE_ANSWER))
        self.assertEqual(run(self.write("here.in", SAMPLE.read_bytes()).name),
                         (0, SAMPLE_ANSWER, ""))
        (self.clone / "src" / "io" / "answer.hpp").write_text("#error stale\n")
        status, out, err = run(SAMPLE)
        self.assertEqual((status, out), (1, b""))
        self.assertIn("#error stale", err)

    def test_an_older_cmakes_googletest_is_used_and_a_broken_one_is_left_out(self):
        """Before 3.20, CMake's module defines only GTest::Main."""
        self.write("include/gtest/gtest.h", "#define TEST(a, b) int main()")
        for folder, is_used in (("gone", False), ("include", True)):
            self.write("modules/FindGTest.cmake", f"""
                add_library(GTest::Main INTERFACE IMPORTED)
                target_compile_options(GTest::Main INTERFACE "-I{self.scratch / folder}")
                set(GTest_FOUND TRUE)""")
            self.succeed("cmake", "-S", self.clone, "-B", self.build,
                         f"-DCMAKE_MODULE_PATH={self.scratch / 'modules'}")
            self.assertEqual("unit_tests" in (self.build / "compile_commands.json").read_text(),
                             is_used)

    def test_the_installed_and_the_packaged_programs_outlive_the_clone(self):
        prefix, packages = self.scratch / "a prefix", self.scratch / "packages"
        self.succeed("cmake", "-S", self.clone, "-B", self.build, "-DBUILD_TESTING=OFF")
        self.succeed("cmake", "--build", self.build, "--config", "Release", "--parallel", 2)
        self.succeed("cmake", "--install", self.build, "--prefix", prefix)
        self.succeed("cpack", "-B", packages, cwd=self.build)
        shutil.rmtree(self.clone)
        self.assert_solves(prefix / "bin" / "subarray")

        (archive,) = packages.glob("*.tar.gz")
        shutil.unpack_archive(archive, self.scratch / "tar")
        self.assert_solves(*(self.scratch / "tar").glob("*/bin/subarray"))
        if sys.platform == "linux" and (shutil.which("dpkg-deb") or TOOLS_ARE_REQUIRED):
            self.succeed("dpkg-deb", "--extract", *packages.glob("*.deb"), self.scratch / "deb")
            self.assert_solves(self.scratch / "deb" / "usr" / "bin" / "subarray")
