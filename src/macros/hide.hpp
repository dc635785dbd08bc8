// Contest templates often redefine these names, as in `#define int long long`, and windows.h has
// macros for min and max. Each public header begins with this file and ends with restore.hpp, so
// that no such macro reaches our code.
#pragma push_macro("int")
#pragma push_macro("double")
#pragma push_macro("min")
#pragma push_macro("max")
#undef int
#undef double
#undef min
#undef max
