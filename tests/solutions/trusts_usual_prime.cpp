// Grade: wrong, by hard/known-hashes. Trusts the exercise's base modulo 10^9 + 7.
#include "windows.hpp"

int main() { contest::solve_by_hash<1021, 1000000007>(contest::unchecked); }
