// Grade: exercise, by hard/collisions. Verifies each candidate from its start, which can cost n*k.
#include "textbook.hpp"

int main() { Textbook().solve(); }
