// The shared main of the companion programs, which take no arguments and read standard input.
#pragma once

#include <cstdio>
#include <string>
#include <string_view>

#include "../io/program.hpp"
#include "field_reader.hpp"

namespace subarray::detail {

// Calls solve(FieldReader&, Output&), or answers --help with `format`. Returns the exit status.
template <class Solve>
int run_filter(const char* name, const char* format, int argc, char** argv, Solve solve) {
  return run_program(name, [&](Output& output) -> string {
    if (argc == 2 && string_view(argv[1]) == "--help") {
      output.write(string("Usage: ") + name + " < INPUT\nInput: " + format + "\n");
      return "";
    }
    if (argc > 1) throw UsageError("takes no arguments and reads standard input; try --help");
    File file(stdin, "standard input");
    Input input(file, output);
    FieldReader fields(input);
    solve(fields, output);
    return fields.check_end();
  });
}

}  // namespace subarray::detail
