"""What to tell someone whose program times out, prints nothing, or misses a match.

The judge cannot know what the program does, so no hint claims to have found the fault. After a
timeout, it says what is costly about the test.
"""

NO_OUTPUT = ("the answer belongs on standard output, not in a file; if your program prints it "
             "there, check that it flushes its output buffer, such as a PrintWriter, at its end")

SHORT_CASES = "the cases are short, so a loop that never ends is the likeliest cause"

LONG_CASES = ("A is long, so work that takes O(k) or O(n) for each window or match, such as a "
              "slice or a fresh hash, adds up; a loop that never ends is possible too")

BASELINE = ("even a naive search is quick here, so look for a loop that never ends, for O(k^2) "
            "work before the search, or for reading or printing that slows down as the input "
            "grows, such as pop(0) on a list of all tokens or += on one long string")

MANY_MATCHES = ("every window matches, so O(n) work for each match, such as += on a long string "
                "or counting spaces, adds up to O(n^2)")

ANAGRAMS = ("every window has B's values in another order, so only a hash that depends on the "
            "order rules them out; comparing them all takes O(nk)")

SMALL_RANGE = ("every window agrees with B for a long stretch, so each false candidate is costly; "
               "that is slow if the hash's range is too small; note that ^ means xor in C, C++, "
               "Java and Python, so 2^15 is 13 and 10^9+7 is 26: write 32768 or 1000000007")

OVERLAPS = ("very many long windows have B's hash, so comparing each in full takes O(nk); linear "
            "time needs a search that reuses earlier comparisons, as KMP does")

MANY_CASES = ("there are 100,000 cases, so a fixed cost for each, such as a new full-size array "
              "or table, adds up")


def near_misses(where: str) -> str:
    return (f"every window differs from B only {where}, so comparing or copying every window "
            "takes O(nk); a sliding polynomial hash rules out each in O(1)")


def missing_match(window: int) -> str:
    return (f"if you use a hash, print B's hash and the hash of the window at {window}: if they "
            "differ, the fault is in the hash; if they agree, it is in the comparison")
