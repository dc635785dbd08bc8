// What every program does around its work: flush the answers, report an error or a warning, and
// choose the exit status.
#pragma once

#include <cstdio>
#include <new>

#include "error.hpp"
#include "file.hpp"
#include "output.hpp"

namespace subarray::detail {

struct Outcome {
  int status = 0;
  string message;  // an error or a warning; empty if there is neither
};

// Calls work(Output&), which returns a warning or "". The answers that `work` has finished are
// written even if it then throws.
template <class Work>
Outcome run(Sink& answers, Work work) {
  try {
    Output output(answers);
    try {
      string warning = work(output);
      output.flush();
      return {0, warning};
    } catch (...) {
      output.flush();
      throw;
    }
  } catch (const UsageError& error) {
    return {2, error.what()};
  } catch (const Error& error) {
    return {1, error.what()};
  } catch (const std::bad_alloc&) {
    return {1, "out of memory"};
  } catch (const ClosedPipe&) {
    return {1, ""};
  }
}

// Calls run() with the answers on standard output, and writes its message, if there is one, to
// standard error. Returns the exit status.
template <class Work>
int run_program(const char* name, Work work) {
  File answers(stdout, "standard output");
  const Outcome outcome = run(answers, work);
  try {
    if (!outcome.message.empty()) File(stderr, "").write(name + (": " + outcome.message) + "\n");
  } catch (const std::exception&) {  // NOLINT(bugprone-empty-catch)
    // Standard error itself has failed, so there is nowhere left to report that.
  }
  return outcome.status;
}

}  // namespace subarray::detail
