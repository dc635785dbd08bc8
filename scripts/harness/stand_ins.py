"""Supplies <bits/stdc++.h>, which contest code includes but only GCC's library has."""

from pathlib import Path

_CPP_HEADERS = """
    algorithm any array atomic barrier bit bitset cassert cctype cerrno cfenv cfloat charconv chrono
    cinttypes climits clocale cmath codecvt compare complex concepts condition_variable coroutine
    csetjmp csignal cstdarg cstddef cstdint cstdio cstdlib cstring ctime cwchar cwctype deque
    exception execution expected filesystem flat_map flat_set format forward_list fstream functional
    future initializer_list iomanip ios iosfwd iostream istream iterator latch limits list locale
    map memory memory_resource mutex new numbers numeric optional ostream print queue random ranges
    ratio regex scoped_allocator semaphore set shared_mutex source_location span sstream stack
    stdexcept streambuf string string_view system_error thread tuple type_traits typeindex typeinfo
    unordered_map unordered_set utility valarray variant vector version"""


def write(scratch: Path) -> Path:
    """Return a folder for the compiler to search after the system's."""
    header = scratch / "stand-in" / "bits" / "stdc++.h"
    header.parent.mkdir(parents=True, exist_ok=True)
    header.write_text("".join(f"#if __has_include(<{name}>)\n#include <{name}>\n#endif\n"
                              for name in _CPP_HEADERS.split()))
    return header.parents[1]
