"""What each small test looks for. suites.py says the same for each generated test."""

from pathlib import Path

from .. import catalogue

# One mistake often fails several tests, and the judge then shows the aim of the first of them in
# this table. So no test should catch the mistake that a later one looks for.
SMALL = {
    # Only zeros leave the window before its match, so a wrong weight for them does no harm here.
    "one-match": "a search that misses even a plain match, as when the first hash has the wrong "
                 "powers of c, or A[j] is compared in place of A[i + j]",
    "first-and-last": "matches in the first and in the last window",
    "k-is-n": "a B as long as A, so that there is one window",
    # The tests above pass even if the hash slides wrongly. Each of the next five catches one
    # more mistake in that. Most of the tests below them would catch all five.
    "leaving-value": "the weight of the value that leaves the window: c^k after you multiply the "
                     "hash by c, or c^(k-1) before",
    "negative-remainder": "a hash that goes negative, because % keeps the sign in C, C++ and Java",
    "int-overflow": "a hash or a power c^k that overflows an int, or is cast to one",
    "floating-point": "a power c^k in floating point, which loses its last digits",
    "long-pattern": "a hash or a power c^k that overflows even 64 bits, unless it is reduced "
                    "modulo m at each step",
    "no-match": "cases without a match, which print only DONE",
    "k-is-1": "a B of one value",
    "overhang": "a window that runs past an end of A",
    "overlaps": "matches that overlap",
    "digits-run-together": "numbers that run together in a string, as 1 11 and 11 1 do",
    "beyond-a-byte": "values that differ only above their lowest byte",
    "values-0-and-1000": "the least and the greatest value",
    "every-separator": "a legal value, rather than -1, as the separator between B and A",
    "leftovers": "values or state that are left over from the case before",
    "borders": "a KMP or Z function that falls back only once, or to the wrong place",
    "hash-collision": "windows that have B's hash but other values, so that each must be verified",
    "one-place-off": "windows that differ from B in one place, so that each must be compared",
    "every-small-base": "a hash with a base up to 1000, trusted without comparing the values",
    "modulus-2-to-the-64": "a hash modulo a power of two, trusted without comparing the values",
    "sample": "the problem's own example",
}


def small_name(input_file: Path) -> str:
    """The name in SMALL of the test with that input file, or "" for any other test."""
    is_ours = input_file.resolve().parent == catalogue.testdata() and input_file.stem in SMALL
    return input_file.stem if is_ours else ""
