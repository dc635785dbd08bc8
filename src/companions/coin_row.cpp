// Two players take turns to remove a coin from either end of a row. Prints the first player's total
// when both play as well as they can.
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <string>
#include <vector>

#include "companions/filter.hpp"

namespace {

using namespace subarray::detail;

constexpr std::int64_t kMostCoins = 5000;
constexpr std::int64_t kLargestCoin = 1'000'000'000;

// O(n^2) time, O(n) memory.
std::int64_t first_total(const std::vector<std::int64_t>& coins) {
  // In a game on the `length` coins that start at i, the player who moves first ends lead[i] ahead.
  std::vector<std::int64_t> lead(coins.size() + 1);
  for (std::size_t length = 1; length <= coins.size(); ++length) {
    for (std::size_t i = 0; i + length <= coins.size(); ++i) {
      lead[i] = std::max(coins[i] - lead[i + 1], coins[i + length - 1] - lead[i]);
    }
  }
  // The two totals add up to the sum of the coins, and differ by lead[0].
  return std::accumulate(coins.begin(), coins.end(), lead[0]) / 2;
}

void solve(FieldReader& fields, Output& output) {
  std::vector<std::int64_t> coins(static_cast<std::size_t>(fields.number("n", 0, kMostCoins)));
  for (std::size_t i = 0; i < coins.size(); ++i) {
    coins[i] = fields.number("value " + std::to_string(i + 1), -kLargestCoin, kLargestCoin);
  }
  output.write(std::to_string(first_total(coins)) + "\n");
}

}  // namespace

int main(int argc, char** argv) {
  return run_filter("coin_row", "n, then n values", argc, argv, solve);
}
