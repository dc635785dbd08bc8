"""From a fresh clone to a working program or library: scripts/run, CMake and cpack."""

import os
import re
import shutil
import sys
from unittest import mock

from support import ROOT, SAMPLE, SAMPLE_ANSWER, TOOLS_ARE_REQUIRED, ScratchTest, execute

# A project of the user's. It asks for an older standard, and its code would fail our warnings.
PARENT = """cmake_minimum_required(VERSION 3.16)
project(parent CXX)
set(CMAKE_CXX_STANDARD 11)
add_compile_options(-Werror)
add_library(core INTERFACE)
%s
add_executable(plain main.cpp)
target_link_libraries(plain PRIVATE subarray::subarray)
"""
PARENTS_MAIN = """#include "search/find_all.hpp"
#ifdef NDEBUG
#error the build type has changed
#endif
int main(int unused, char**) { return subarray::find_all("banana", "ana").size(); }
"""


class Install(ScratchTest):
    def setUp(self):
        """Clone a repository made from the working tree, so that uncommitted changes count."""
        super().setUp()
        unoptimised = mock.patch.dict(os.environ, CMAKE_BUILD_TYPE="None")  # builds sooner
        unoptimised.start()
        self.addCleanup(unoptimised.stop)
        origin, self.clone = self.scratch / "origin", self.scratch / "a clone"
        for folder in ("src", "scripts", "tests"):
            shutil.copytree(ROOT / folder, origin / folder)
        shutil.copy(ROOT / "CMakeLists.txt", origin)
        for step in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "snapshot"]):
            self.succeed("git", "-c", "user.name=test", "-c", "user.email=test@example.invalid",
                         *step, cwd=origin)
        self.succeed("git", "clone", origin.as_uri(), self.clone)
        self.build = self.clone / "build"

    def assert_solves(self, program):
        self.assertEqual(execute(program, SAMPLE), (0, SAMPLE_ANSWER, ""))

    def assert_a_parent_can_use(self, lines, *options):
        """The parent has no build type. Return its cache."""
        self.write("parent/CMakeLists.txt", PARENT % lines)
        parent = self.write("parent/main.cpp", PARENTS_MAIN).parent
        build = parent / "build"
        shutil.rmtree(build, ignore_errors=True)
        self.succeed("cmake", "-S", parent, "-B", build, *options, env={"CMAKE_BUILD_TYPE": ""})
        self.assertEqual(self.succeed("cmake", "--build", build).count(b"Building CXX"), 1)
        self.assertEqual(execute(build / "plain")[0], 2)
        self.succeed("cmake", "--install", build, "--prefix", parent / "prefix")
        self.assertFalse((parent / "prefix").exists())
        return (build / "CMakeCache.txt").read_text()

    def test_as_a_subproject_it_adds_the_library_and_nothing_else(self):
        page = (ROOT / "src" / "README.md").read_text(encoding="utf-8")
        adding = re.search(r"```cmake\n(add_subdirectory.*)", page)[1]
        self.write("parent/main.cpp", "")
        (self.scratch / "parent" / "subarray").symlink_to(self.clone)
        fetching = f"""include(FetchContent)
            FetchContent_Declare(subarray GIT_REPOSITORY "{self.clone}" GIT_TAG HEAD)
            FetchContent_MakeAvailable(subarray)"""
        for lines in (adding, fetching):
            cache = self.assert_a_parent_can_use(lines)
            self.assertIn("CMAKE_BUILD_TYPE:STRING=\n", cache)
            self.assertNotRegex(cache, "(?m)^(BUILD_TESTING|CPACK|SUBARRAY|CMAKE_PROJECT_VERSION)")

    def test_our_headers_hide_none_of_a_parents_but_are_not_system_headers_to_ourselves(self):
        parent = self.write("parent/CMakeLists.txt", f"""cmake_minimum_required(VERSION 3.16)
            project(parent CXX)
            add_subdirectory("{self.clone}" subarray)
            add_library(theirs INTERFACE)
            target_include_directories(theirs INTERFACE include)
            add_executable(mine mine.cpp)
            target_link_libraries(mine PRIVATE subarray::subarray theirs)""").parent
        self.write("parent/include/io/options.hpp", "int theirs;")
        self.write("parent/mine.cpp", '#include "io/options.hpp"\nint main() { return theirs; }')
        self.succeed("cmake", "-S", parent, "-B", parent / "build")
        self.succeed("cmake", "--build", parent / "build")

        self.succeed("cmake", "-S", self.clone, "-B", self.build, "-DBUILD_TESTING=OFF")
        self.assertNotIn("-isystem", (self.build / "compile_commands.json").read_text())

    def test_a_parent_that_follows_the_page_can_export_its_own_library(self):
        page = (ROOT / "src" / "README.md").read_text(encoding="utf-8")
        exporting = re.search(r"```cmake\n(add_library[^`]*)```", page)[1]
        parent = self.write("parent/CMakeLists.txt", f"""cmake_minimum_required(VERSION 3.16)
            project(parent CXX)
            add_subdirectory("{self.clone}" subarray)
            {exporting}""").parent
        self.write("parent/mine.cpp", PARENTS_MAIN)
        self.succeed("cmake", "-S", parent, "-B", parent / "build")
        self.succeed("cmake", "--build", parent / "build")
        self.succeed("cmake", "--install", parent / "build", "--prefix", parent / "prefix")
        (exported,) = parent.glob("prefix/**/mine.cmake")
        self.assertNotIn("subarray::", exported.read_text())

    def test_run_builds_what_is_stale_and_prints_only_answers_even_after_a_failed_download(self):
        def run(*arguments, data=b""):
            return execute(self.clone / "scripts" / "run", *arguments, data=data, cwd=self.scratch,
                           env={"SUBARRAY_BUILD_DIR": ""})

        self.assertIn(b"tests are left out", self.succeed(
            "cmake", "-S", self.clone, "-B", self.build, "-DCMAKE_DISABLE_FIND_PACKAGE_GTest=ON",
            f"-DSUBARRAY_GTEST_URL={(self.scratch / 'gone.tar.gz').as_uri()}"))
        status, out, _ = execute("ctest", cwd=self.build)
        self.assertEqual((status != 0, b"GoogleTest_is_installed (Failed)" in out), (True, True))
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

    def test_the_installed_and_the_packaged_files_outlive_the_clone(self):
        prefix, packages = self.scratch / "a prefix", self.scratch / "packages"
        self.succeed("cmake", "-S", self.clone, "-B", self.build, "-DBUILD_TESTING=OFF")
        built = self.succeed("cmake", "--build", self.build, "--config", "Release")
        self.assertEqual(built.count(b"Building CXX"), 1)
        self.succeed("cmake", "--install", self.build, "--prefix", prefix)
        self.succeed("cpack", "-B", packages, cwd=self.build)
        shutil.rmtree(self.clone)
        self.assert_solves(prefix / "bin" / "subarray")
        finding = "find_package(subarray 2 REQUIRED)"
        self.assert_a_parent_can_use(finding, f"-DCMAKE_PREFIX_PATH={prefix}")

        (archive,) = packages.glob("*.tar.gz")
        shutil.unpack_archive(archive, self.scratch / "tar")
        self.assert_solves(*(self.scratch / "tar").glob("*/bin/subarray"))
        if sys.platform == "linux" and (shutil.which("dpkg-deb") or TOOLS_ARE_REQUIRED):
            self.succeed("dpkg-deb", "--extract", *packages.glob("*.deb"), self.scratch / "deb")
            self.assert_solves(self.scratch / "deb" / "usr" / "bin" / "subarray")
            self.assert_a_parent_can_use(finding, f"-DCMAKE_PREFIX_PATH={self.scratch}/deb/usr")
