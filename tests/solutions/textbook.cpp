// Verdict: TLE under --hard. Verifies each candidate from its start, which can cost n * k.
#include "textbook.hpp"

int main() { Textbook().solve(); }
