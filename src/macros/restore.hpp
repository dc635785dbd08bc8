// Gives back the user's macros that hide.hpp has put aside.
#pragma pop_macro("max")
#pragma pop_macro("min")
#pragma pop_macro("double")
#pragma pop_macro("int")
