// Grade: exercise, by hard/all-equal. The C library's search, started afresh after every match.
#include <cstring>

#include "contest_io.hpp"

int main() {
  contest::solve([](const contest::Array& text, const contest::Array& pattern) {
    const auto* begin = reinterpret_cast<const char*>(text.data());
    const char* end = begin + 2 * text.size();
    for (const char* at = begin;; ++at) {
      at = static_cast<const char*>(memmem(at, end - at, pattern.data(), 2 * pattern.size()));
      if (at == nullptr) break;
      if ((at - begin) % 2 == 0) contest::write_index(static_cast<unsigned>(at - begin) / 2);
    }
  });
}
