// Grade: exercise, by hard/all-equal. Rabin-Karp with memcmp, and a hash in which c^2 = -1.
#include "windows.hpp"

int main() { contest::solve_by_hash<256, 65537>(contest::by_memcmp); }
