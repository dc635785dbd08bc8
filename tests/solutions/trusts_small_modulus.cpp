// Grade: wrong, by hard/chance-1. Trusts a hash that has only a million values.
#include "windows.hpp"

int main() { contest::solve_by_hash<10007, 1000003>(contest::unchecked); }
