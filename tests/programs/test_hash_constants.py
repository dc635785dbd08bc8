"""Someone edits c or m. Each program then either stays right, or says why it does not compile."""

import re
import shutil
from random import Random

from support import ROOT, ScratchTest, execute

from harness import tools
from harness.problem import generators, oracle
from harness.problem.cases import render


class HashConstants(ScratchTest):
    def compile_with(self, main, c=1021, m=2**15):
        """Return the compiler's status and errors."""
        shutil.copytree(ROOT / "src", self.scratch / "src", dirs_exist_ok=True)
        for name in ("src/plain.cpp", "src/search/rolling_hash.hpp"):
            source = (self.scratch / name).read_text()
            source = re.sub("(Hash (c|kBase) =) 1021;", rf"\1 {c};", source)
            self.write(name, re.sub("(Hash (m|kModulus) =) 1 << 15;", rf"\1 {m};", source))
        status, _, errors = execute(*tools.cpp_compiler(), "-std=c++17", "-Wfatal-errors",
                                    f"src/{main}", cwd=self.scratch)
        return status, errors

    def test_constants_that_would_give_wrong_answers_do_not_compile(self):
        for main, constants, need in (
            ("plain.cpp", {"m": 10**9 + 7}, "m must be a power of two"),
            ("plain.cpp", {"m": 0}, "m must be a power of two"),
            ("main.cpp", {"m": 10**9 + 7}, r"m must be 2\^15"),
            ("main.cpp", {"m": 2**10}, r"m must be 2\^15"),
            ("main.cpp", {"c": 1000}, "c must be odd"),
        ):
            status, errors = self.compile_with(main, **constants)
            self.assertEqual(status, 1, (main, constants))
            self.assertRegex(errors, f"error: static.assert.*{need}")

    def test_the_others_give_right_answers(self):
        cases = [shape(Random(1), 3000, k) for shape in generators.SHAPES for k in (3, 100)]
        for main, constants in (("plain.cpp", {"c": 1000, "m": 2**40}), ("main.cpp", {"c": 31})):
            self.assertEqual(self.compile_with(main, **constants), (0, ""))
            self.assertEqual(self.succeed(self.scratch / "a.out", data=render(cases)),
                             oracle.answer(cases))
