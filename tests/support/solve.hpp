// The solver's main loop over strings, with the input cut into pieces of a chosen size.
#pragma once

#include <algorithm>
#include <cstddef>
#include <ostream>
#include <string>
#include <string_view>

#include "io/answer.hpp"
#include "io/case_reader.hpp"
#include "io/program.hpp"
#include "search/rabin_karp.hpp"

namespace subarray::detail {

inline constexpr std::size_t kWhole = std::string_view::npos;

class StringSource : public Source {
 public:
  explicit StringSource(std::string_view bytes, std::size_t piece = kWhole)
      : rest_(bytes), piece_(piece) {}

  std::size_t read(char* bytes, std::size_t size) override {
    const std::size_t count = rest_.copy(bytes, std::min(size, piece_));
    rest_.remove_prefix(count);
    return count;
  }

  bool is_terminal() const override { return false; }

 private:
  std::string_view rest_;
  std::size_t piece_;
};

struct StringSink : Sink {
  void write(std::string_view more) override { bytes += more; }

  std::string bytes;
};

struct Result {
  std::string output;
  int status = 0;
  std::string message = {};

  bool operator==(const Result& other) const {
    return output == other.output && status == other.status && message == other.message;
  }
};

inline std::ostream& operator<<(std::ostream& stream, const Result& result) {
  return stream << quote(result.output, 200) << ", " << result.status << ", " << result.message;
}

inline Outcome solve(const Kernel& kernel, Source& source, Sink& sink) {
  return run(sink, [&](Output& output) {
    Input input(source, output);
    CaseReader reader(input, kernel);
    RabinKarp search(kernel);
    while (reader.read_case()) write_answer(search.find(reader.text(), reader.pattern()), output);
    return reader.check_end();
  });
}

inline Result solve(const Kernel& kernel, std::string_view bytes, std::size_t piece = kWhole) {
  StringSource source(bytes, piece);
  StringSink sink;
  const Outcome outcome = solve(kernel, source, sink);
  return {sink.bytes, outcome.status, outcome.message};
}

}  // namespace subarray::detail
