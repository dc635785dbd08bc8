// Finding a subarray: for each case, print every index at which B occurs in A, and then DONE.
//
// The method is Rabin-Karp. A window a[0, k) of A hashes to the sum of a[j] * c^(k-1-j) modulo m,
// with c = 1021 and m = 2^15, and each window that has B's hash is verified element by element.
// search/rabin_karp.hpp joins the two steps. The hash is in search/rolling_hash.hpp, and the
// verification in search/verifier.hpp. This is the tuned solver: plain.cpp shows the method alone.
#include <cstdio>
#include <string>

#include "io/answer.hpp"
#include "io/case_reader.hpp"
#include "io/options.hpp"
#include "io/program.hpp"
#include "search/rabin_karp.hpp"

int main(int argc, char** argv) {
  using namespace subarray::detail;
  return run_program("subarray", [&](Output& output) -> std::string {
    const Options options = parse_options(argc, argv);
    if (!options.reply.empty()) {  // --help or --version
      output.write(options.reply);
      return "";
    }
    const Kernel& kernel = chosen_kernel();
    File file = options.path ? File(*options.path) : File(stdin, "standard input");
    Input input(file, output);

    // The reader is never destroyed, because the system frees its memory faster at exit.
    static auto& reader = *new CaseReader(input, kernel);
    RabinKarp search(kernel);
    while (reader.read_case()) {
      write_answer(search.find(reader.text(), reader.pattern()), output);
    }
    return reader.check_end();  // a warning for standard error, or ""
  });
}
