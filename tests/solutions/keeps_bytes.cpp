// Grade: wrong, by beyond-a-byte. Takes each value for a char.
#include "borders.hpp"

int main() {
  contest::solve([](contest::Array text, contest::Array pattern) {
    for (short& value : text) value &= 0xFF;
    for (short& value : pattern) value &= 0xFF;
    contest::Borders()(text, pattern);
  });
}
