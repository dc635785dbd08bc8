"""Random include graphs all bundle, and each bundle has the same code as its source."""

from random import Random

from support import ScratchTest

from harness import tools
from harness.bundling.submission import checked_bundle

GRAPHS = 40
HEADERS = 5
GUARDED = "#ifndef G{0}\n#define G{0}\n{1}#endif\n"
# The forms of a header, from its number and its body. Only the last has no protection.
FORMS = ("#pragma once\n{1}", GUARDED, "+ {0}\n" + GUARDED, GUARDED + "+ {0}\n", "{1}")
CONDITIONS = ("if 0", "if 1", "ifdef LOCAL", "ifdef ONLINE_JUDGE", "ifndef ONLINE_JUDGE",
              "ifndef __cplusplus", "ifdef A", "ifndef A", "ifndef G1", "ifdef G2")


def random_body(rng, targets, depth=0):
    """Terms of a sum, among includes, macros and branches."""
    lines = []
    for kind in rng.choices(("term", "include", "macro", "branch"), (2, 4, 1, 2), k=4 - depth):
        if kind == "include" and targets:
            target = rng.choice(targets)
            include = f'#include "{rng.choice(("", "./", "../src/"))}{target}.h"\n'
            wrapped = f"#ifndef G{rng.choice((target, target, 1))}\n{include}#endif\n"
            lines.append(rng.choice((include, wrapped)))
        elif kind == "macro":
            lines.append(rng.choice(("#define A\n", "#undef A\n")))
        elif kind == "branch" and depth < 2:
            first, second = (random_body(rng, targets, depth + 1) for _ in range(2))
            lines.append(f"#{rng.choice(CONDITIONS)}\n{first}#else\n{second}#endif\n")
        else:
            lines.append(f"+ {rng.randrange(10**6)}\n")
    return "".join(lines)


class IncludeGraphs(ScratchTest):
    def write_graph(self, rng):
        """A header without protection includes only later ones, so that every cycle ends."""
        for number in range(HEADERS):
            form = rng.choice(FORMS)
            targets = range(number + 1 if form == FORMS[-1] else 0, HEADERS)
            self.write(f"src/{number}.h",
                       f"// {number}\n" + form.format(number, random_body(rng, targets)))
        body = random_body(rng, range(HEADERS)) + random_body(rng, range(HEADERS))
        return self.write("src/main.cpp", f"long sum = 0\n{body};\nint main() {{}}\n")

    def code_of(self, source, macro):
        return b"".join(self.succeed(*tools.cpp_compiler(), "-std=c++17", macro, "-E", "-P",
                                     source).split())

    def test_each_bundle_has_the_code_of_its_source(self):
        for seed in range(GRAPHS):
            with self.subTest(seed=seed):
                source = self.write_graph(Random(seed))
                data, remarks = checked_bundle(source, most_bytes=10**6)
                self.assertEqual(remarks, [])
                bundle = self.write("alone/bundle.cpp", data)
                for macro in ("-DONLINE_JUDGE", "-UONLINE_JUDGE"):
                    self.assertEqual(self.code_of(bundle, macro), self.code_of(source, macro))
