// The byte offset of every occurrence of a pattern in a text, by the solver's Rabin-Karp.
#include <algorithm>
#include <cstddef>
#include <string_view>
#include <vector>

#include "companions/filter.hpp"
#include "io/answer.hpp"
#include "search/rabin_karp.hpp"
#include "simd/dispatch.hpp"

namespace {

using namespace subarray::detail;

constexpr size_t kLongest = 100'000'000;
// The text is searched in pieces of this many values, which stay in the CPU's fastest cache.
constexpr size_t kPiece = 1 << 14;
// It is stored in chunks of this many bytes, the size of one huge page.
constexpr size_t kChunk = 1 << 21;
// The first few chunks hold just one read each, so that a text of 200 KB needs no huge page.
constexpr size_t kShortChunks = 5;

// The pattern comes after the text, so the whole text must be stored. Unlike a single array, a list
// of chunks never has to copy its bytes as it grows.
using Chunks = std::vector<pages::Array<char>>;

// Appends the bytes to the text.
void keep(string_view bytes, Chunks& text) {
  while (!bytes.empty()) {
    if (text.empty() || text.back().size() == text.back().capacity()) {
      const size_t size = text.size() < kShortChunks ? bytes.size() : kChunk;
      text.emplace_back().reserve(size);
    }
    pages::Array<char>& chunk = text.back();
    const size_t count = std::min(bytes.size(), chunk.capacity() - chunk.size());
    pages::extend(chunk, chunk.size() + count);
    bytes.remove_prefix(bytes.copy(&chunk[chunk.size() - count], count));
  }
}

// For a pattern of k bytes, the pieces overlap by k - 1, so that each window lies in exactly one.
// Every piece but the last has more than k windows, which keeps the total time at O(n + k).
void write_matches(const Chunks& text, Span pattern, Output& output) {
  RabinKarp search(*find_kernel(""));
  IndexFormatter formatter;
  Values piece;
  piece.expect(2 * pattern.size + kPiece);
  size_t first = 0;  // where the piece begins in the text
  const auto search_piece = [&] {
    const IndexSet& matches = search.find(piece.span(), pattern);
    for (size_t at = 0; at < matches.word_count(); ++at) {
      if (const Word bits = matches.word(at); bits != 0) {
        output.advance_to(formatter.format_each(first + at * kWordBits, bits, output.cursor()));
      }
    }
    first += matches.bound();
    piece.drop_front(matches.bound());
  };
  for (const pages::Array<char>& chunk : text) {
    for (size_t at = 0; at < chunk.size(); at += kPiece) {
      append_bytes({&chunk[at], std::min(kPiece, chunk.size() - at)}, piece);
      if (piece.size() >= 2 * pattern.size) search_piece();
    }
  }
  search_piece();
  output.write("DONE\n");
}

void solve(FieldReader& fields, Output& output) {
  Chunks text;
  fields.line("the text", 0, kLongest, [&](string_view bytes) { keep(bytes, text); });
  write_matches(text, to_values(fields.line("the pattern", 1, kLongest)).span(), output);
}

}  // namespace

int main(int argc, char** argv) {
  return run_filter("find_text", "a text line, then a pattern line", argc, argv, solve);
}
