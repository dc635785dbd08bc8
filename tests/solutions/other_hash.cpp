// Grade: exercise, by hard/all-equal. Rabin-Karp with another sound hash, in which c^2 = -1.
#include "windows.hpp"

int main() { contest::solve_by_hash<256, 65537>(contest::from_the_start); }
