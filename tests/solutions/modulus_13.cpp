// Grade: slow, by hard/long-prefixes. Has the modulus that 2^15 means in C++: 2 xor 15.
#include "windows.hpp"

int main() { contest::solve_by_hash<1021, 13>(contest::from_the_start); }
