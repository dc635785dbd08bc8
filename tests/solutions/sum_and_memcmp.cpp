// Grade: slow, by hard/near-misses. The sum as a hash, and then 32 bytes or more a step.
#include "windows.hpp"

int main() { contest::solve_by_hash<1, 1000000007>(contest::by_memcmp); }
