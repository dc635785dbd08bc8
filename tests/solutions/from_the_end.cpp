// Grade: slow, by hard/near-misses-early. Compares every window from its end.
#include "windows.hpp"

int main() { contest::solve_by_windows(contest::from_the_end); }
