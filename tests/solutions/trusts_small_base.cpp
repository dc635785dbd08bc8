// Grade: wrong, by every-small-base. Trusts a hash in base 1000, in which 1 0 is 0 1000.
#include "windows.hpp"

int main() { contest::solve_by_hash<1000, 1000000007>(contest::unchecked); }
