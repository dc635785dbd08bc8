// Contest templates often redefine these names, as in `#define int long long`, and windows.h has
// macros for min and max. Each public header begins with this file and ends with restore.hpp, so
// that no such macro reaches our code.
#pragma push_macro("int")
#pragma push_macro("double")
#pragma push_macro("min")
#pragma push_macro("max")
// C++26 forbids undefining a keyword, so that is done only if the user has defined it.
#ifdef int
#undef int
#endif
#ifdef double
#undef double
#endif
#undef min
#undef max
