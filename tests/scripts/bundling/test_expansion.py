"""Expanding a source's includes and squeezing the result leave its meaning as it was."""

from support import ScratchTest

from harness import tools
from harness.bundling import squeeze
from harness.bundling.submission import checked_bundle


class Expansion(ScratchTest):
    def output_of(self, main, **headers):
        """Bundle and run the program. Its fullest and its tightest form must print the same."""
        for name, code in headers.items():
            self.write(f"src/{name}.hpp", code)
        data, remarks = checked_bundle(self.write("src/main.cpp", main))
        self.assertEqual(remarks, [])
        full, *_, tightest = squeeze.forms(data.decode(errors="surrogateescape"))
        outputs = set()
        for text in (full, tightest):
            source = self.write("all.cpp", text.encode(errors="surrogateescape"))
            self.succeed(*tools.cpp_compiler(), "-std=c++17", source, "-o", self.scratch / "all")
            outputs.add(self.succeed(self.scratch / "all"))
        (output,) = outputs
        return output

    def test_a_macro_above_an_include_still_counts(self):
        self.assertEqual(self.output_of("""#include <cstdio>
#include <cassert>
#define NDEBUG
#include <cassert>
int main() { assert(std::puts("checked") < 0); std::printf("7"); }
"""), b"7")

    def test_headers_are_found_as_the_compiler_finds_them(self):
        self.assertEqual(self.output_of("""#include "cstdio"
#define NAME "search/x.hpp"
#include NAME
#ifdef LOCAL
#include "debug.h"
#endif
#if __has_include(<cstdio>)
int total = x
#include "count.hpp"
#include "count.hpp"
;
#endif
int main() { std::printf("%d", total); }
""", count="+ 1", **{"search/x": "#pragma once\nint x = 5;"}), b"7")

    def test_sources_may_come_from_any_editor(self):
        self.assertEqual(self.output_of(
            '\ufeff#include "a.hpp"\r\nint main() { std::printf("7"); }  // \u2264\r\n',
            a=b'// M\xfcller\n#include "b.hpp"', b="#include <cstdio>"), b"7")

    def test_code_that_is_not_ascii_keeps_its_bytes_in_any_encoding(self):
        self.assertEqual(self.output_of("""#include <cstdio>
#include "a.hpp"
int \u2118 = U'\u20ac';
int main() { std::printf("N\u00e3o\u00a0h\u00e1 %x %s", \u2118, old); }
""", a=b'auto old = "\xc4\xe0";'), "N\u00e3o\u00a0h\u00e1 20ac ".encode() + b"\xc4\xe0")

    def test_a_line_directive_hides_no_header(self):
        self.assertEqual(self.output_of("""#line 500 "other.cpp"
#include <cstdio>
#include "a.hpp"
#line 1
#define NAME "b.hpp"
#include NAME
int main() { std::printf("%d", a + b); }
""", a="#line 9\nint a = 3;", b='#define INNER "c.hpp"\n#include INNER', c="int b = 4;"), b"7")

    def test_a_header_that_a_macro_names_may_name_another_in_turn(self):
        chain = {f"h{at}": f'#define H{at} "h{at + 1}.hpp"\n#include H{at}' for at in range(6)}
        self.assertEqual(self.output_of(
            '#include <cstdio>\n#include "h0.hpp"\nint main() { std::printf("%d", a); }',
            **chain, h6="int a = 7;"), b"7")

    def test_whitespace_that_has_a_meaning_stays(self):
        self.assertEqual(self.output_of(r"""#include <cstdio>
#define SHOW(x) #x
#define TWO (1 + \
             1)
#define L "l"
int main() {
  int a = 1, * p = & a;
  std::printf(L "%s %d %d %d", SHOW(a + (b , c)), a - -TWO, 6 / *p, 0xE + a + + a);
}
"""), b"la + (b , c) 3 6 16")

    def test_joined_lines_draw_no_warning_wherever_they_end(self):
        function = """#define PAD%d
int f%d(int a) {
  a += sizeof "%s";
  if (a > 1 &&
      a < 9) return 1;
  for (int i = 0;
       i < 3; ++i) a += i;
  while (a > 99)
    a /= 2;
  if (a == 5) a++;
  else
    a--;
  a *= 2;
#if 1
  if (a == 6)
    return 2;
  if (a == 8) return 3;
#endif
  return a;
}
"""
        *_, tightest = squeeze.forms("".join(function % (n, n, "x" * n) for n in range(850, 1000)))
        self.assertIn(";a*=2;", tightest)
        self.assertIn(";\na*=2;", tightest)
        self.succeed(*tools.cpp_compiler(), "-Wall", "-Werror", "-fsyntax-only",
                     self.write("all.cpp", tightest))

    def test_an_include_in_a_comment_or_a_string_is_left_alone(self):
        self.assertEqual(self.output_of('''#include <cstdio>
// #include "gone.hpp"
/*
#include "gone.hpp"
*/
int main() { std::puts(R"x(
#include "gone.hpp"

// stays)x"); }
'''), b'\n#include "gone.hpp"\n\n// stays\n')

    def test_comment_markers_in_literals_hide_nothing(self):
        self.assertEqual(self.output_of('''#include <cstdio>
const char* open = "\\"/*";  // it's
const char quote = '"'; const int big = 1'000; // "
#include "a.hpp"  // "b.hpp"
const char* close = "*/ //";
int/**/main() { std::printf("%s %d %s", open, a + big, close); }
''', a="#pragma once\nint a = 7;\n"), b'"/* 1007 */ //')

    def test_spaces_between_a_backslash_and_its_line_break_change_nothing(self):
        self.assertEqual(self.output_of("""#include <cstdio>
#define SUM 3 + \\@
  4
// The next line is part of this comment. \\@
#include "gone.hpp"
int main() { std::printf("%d \\@
// %s", SUM, R"(\\@
)"); }
""".replace("@", " ")), b"7 // \\ \n")

    def test_a_guard_counts_only_where_the_preprocessor_would_honour_it(self):
        """Each main prints 7 if it has a.hpp once. Only the last two reach it through b.hpp."""
        guarded = '#ifndef B\n#define B\n#include "a.hpp"\n#endif'
        for b, includes in (
            (guarded, '#define B\n#include "b.hpp"\n#include "a.hpp"'),
            (guarded, '#if 1\n#define B\n#endif\n#include "b.hpp"\n#include "a.hpp"'),
            (guarded, '#if 0\n#include "b.hpp"\n#endif\n#include "a.hpp"'),
            ('#ifndef EOF\n#define EOF 0\n#include "a.hpp"\n#endif',
             '#include "b.hpp"\n#include "a.hpp"'),
            ("", '#ifndef __STRICT_ANSI__\n#define __STRICT_ANSI__\n#include "a.hpp"\n#endif\n'
                 '#include "a.hpp"'),
            ('#ifndef __cplusplus\n#include "a.hpp"\n#endif', '#include "b.hpp"\n#include "a.hpp"'),
            ('#define EOF 0\n#include "a.hpp"',
             '#ifndef EOF\n#include "b.hpp"\n#endif\n#include "a.hpp"'),
            ('#define B\n#include "a.hpp"',
             '#define B\n#ifndef B\n#include "b.hpp"\n#endif\n#include "a.hpp"'),
            ("#define B",
             '#if 1\n#include "b.hpp"\n#endif\n'
             '#ifndef B\n#include "b.hpp"\n#include "a.hpp"\n#endif\n#include "a.hpp"'),
            (guarded, '#define B\n#include "b.hpp"\n#undef B\n#include "b.hpp"'),
            ('#ifndef B\n#define B\n#else\n#include "a.hpp"\n#endif', '#include "b.hpp"\n' * 2),
        ):
            main = f'#include <cstdio>\n{includes}\nint main() {{ std::printf("%d", a); }}'
            self.assertEqual(self.output_of(main, a="#pragma once\nint a = 7;", b=b), b"7")

    def test_another_headers_guard_around_an_include_proves_nothing(self):
        self.assertEqual(self.output_of("""#include <cstdio>
#if 1
#include "b.hpp"
#endif
#ifndef B
#include "both.hpp"
#endif
#include "a.hpp"
int main() { std::printf("%d", a); }
""", a="#pragma once\nint a = 7;", b="#define B", both='#include "a.hpp"\n#include "b.hpp"'), b"7")

    def test_a_macro_that_a_header_merely_sets_is_no_outer_guard(self):
        """An online judge may define it, and then needs the second #include."""
        self.write("util.h", "#pragma once\n#define SCALE 7")
        main = self.write("main.cpp", '#ifndef NDEBUG\n#include "setup.h"\n#endif\n'
                                      '#include "util.h"\nint main() { return SCALE - 7; }')
        for setup in ("#define NDEBUG\n%s", "#pragma once\n#define NDEBUG\n%s",
                      "#ifndef NDEBUG\n#define NDEBUG\n#endif\n%s",
                      "#ifndef SETUP\n#define SETUP\n#define NDEBUG\n%s#endif"):
            self.write("setup.h", setup % '#include "util.h"\n')
            bundle = self.write("alone/bundle.cpp", checked_bundle(main)[0])
            self.succeed(*tools.cpp_compiler(), "-std=c++17", "-DNDEBUG", "-fsyntax-only", bundle)

    def test_a_source_may_include_itself(self):
        for name in ('"main.cpp"', "__FILE__"):
            self.assertEqual(self.output_of(f"""#include <cstdio>
#ifndef BELOW
#define BELOW
#include {name}
int main() {{ std::printf("%d", a); }}
#else
int a = 7;
#endif
"""), b"7")

    def test_a_source_that_includes_itself_may_ask_for_the_level_and_has_each_header_once(self):
        self.assertEqual(self.output_of("""#include "a.hpp"
#if !__INCLUDE_LEVEL__
#include __FILE__
int main() { std::printf("%d", twice(a)); }
#else
#include <cstdio>
int twice(int x) { return 2 * x; }
#endif
""", a="#pragma once\nint a = 21;"), b"42")

    def test_a_header_may_include_itself_several_times_over(self):
        self.assertEqual(self.output_of("""#include <cstdio>
int main() { std::printf("%d", 4
#include "a.hpp"
); }
""", a="""+ 1
#if !defined(FIRST)
#define FIRST
#include "a.hpp"
#elif !defined(SECOND)
#define SECOND
#include "a.hpp"
#endif"""), b"7")

    def test_a_guarded_header_is_copied_once_however_many_headers_include_it(self):
        includes = ""
        for number in range(12):
            guard = f"H{number}"
            opening = (f"#ifndef {guard}\n#define {guard} 1\n{includes}",
                       f"#if !defined({guard})\n#define {guard} {guard}\n{includes}",
                       f"#ifndef {guard}\n{includes}#define {guard}\n")[number % 3]
            self.write(f"{number}.h", f"// A header.\n{opening}int in_{number};\n#endif\n")
            includes = f'#include "{number}.h"\n{includes}'
        data, remarks = checked_bundle(self.write("main.cpp", includes + "int main() {}"))
        self.assertEqual((data.count(b"int in_"), data.count(b"A header"), remarks), (12, 12, []))

    def test_so_is_one_whose_every_include_is_wrapped_in_its_guard(self):
        includes = ""
        for number in range(12):
            guard = f"H{number}"
            body = f"#define {guard}\n{includes}int in_{number};\n"
            above = ("", "#pragma once\n", "#include <cstddef>\n")[number % 3]
            self.write(f"{number}.h", f"{above}#ifndef {guard}\n{body}#endif\n")
            opening = (f"#ifndef {guard}", f"#if !defined({guard})\n\n// Why.")[number % 2]
            includes = f'{opening}\n#include "{number}.h"\n#endif\n{includes}'
        data, remarks = checked_bundle(self.write("main.cpp", includes + "int main() {}"))
        self.assertEqual((data.count(b"int in_"), remarks), (12, []))

    def test_each_branch_of_an_if_gets_its_own_copy(self):
        self.assertEqual(self.output_of("""#include <cstdio>
#if 0
#include "a.hpp"
#else
#include "a.hpp"
#endif
int main() { std::printf("%d", a); }
""", a="#pragma once\nint a = 7;\n"), b"7")

    def test_an_include_under_if_is_kept_whichever_way_it_goes(self):
        for condition in (0, 1):
            self.assertEqual(self.output_of(f'''#if {condition}
#include <cstdio>
#include "a.hpp"
#endif
#include <cstdio>
#include "a.hpp"
#include "a.hpp"
int main() {{ std::printf("%d", a); }}
''', a='#pragma once\n#include "b.hpp"\nint a = b;\n', b="#pragma once\nint b = 7;\n"), b"7")
