# Sets `link_options` for the project's programs. Reads `flags`, the compiler's flags.
#
# Loading shared libraries takes longer than solving a small input, so link statically: everything
# if that works, or else only the C++ runtime. A probe program tests each choice. It is run as well
# as linked, since with a sanitizer it may link and then crash, and is repeated if the flags change.
include(CheckCXXSourceCompiles)
include(CheckCXXSourceRuns)
if(NOT "${flags} ${CMAKE_EXE_LINKER_FLAGS}" STREQUAL "${SUBARRAY_PROBED_FLAGS}")
  unset(SUBARRAY_CAN_LINK_all CACHE)
  unset(SUBARRAY_CAN_LINK_runtime CACHE)
  set(SUBARRAY_PROBED_FLAGS "${flags} ${CMAKE_EXE_LINKER_FLAGS}" CACHE INTERNAL "")
endif()
set(probe "int main() { delete new int; }")
set(lean_all -static -Wl,--gc-sections)
set(lean_runtime -static-libstdc++ -static-libgcc)
foreach(choice all runtime)
  if(SUBARRAY_STATIC AND NOT SUBARRAY_SANITIZE AND NOT link_options)
    set(CMAKE_REQUIRED_LINK_OPTIONS ${lean_${choice}})
    if(CMAKE_CROSSCOMPILING)
      check_cxx_source_compiles("${probe}" SUBARRAY_CAN_LINK_${choice})
    else()
      check_cxx_source_runs("${probe}" SUBARRAY_CAN_LINK_${choice})
    endif()
    if(SUBARRAY_CAN_LINK_${choice})
      set(link_options ${lean_${choice}})
    endif()
  endif()
endforeach()
unset(CMAKE_REQUIRED_LINK_OPTIONS)
