// Contest templates often redefine these keywords, as in `#define int long long`. Each public
// header begins with this file and ends with restore.hpp, so that no such macro reaches our code.
#pragma push_macro("int")
#pragma push_macro("double")
#undef int
#undef double
