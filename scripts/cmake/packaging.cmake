# Lets cpack make a .tar.gz and a .deb. Reads `flags`, the compiler's flags.

# A .deb must name the architecture that it is for. dpkg would give the host's, which is wrong when
# cross-compiling, so ask the compiler. Each entry is Debian's name for an architecture, followed by
# the macros that a compiler for it defines. If no entry matches, no .deb is made.
set(architectures "amd64 __x86_64__ __LP64__" "i386 __i386__" "arm64 __AARCH64EL__ __LP64__"
    "armhf __ARMEL__ __ARM_PCS_VFP" "ppc64el __powerpc64__ __LITTLE_ENDIAN__"
    "riscv64 __riscv __LP64__" "s390x __s390x__" "loong64 __loongarch64")
separate_arguments(target_flags UNIX_COMMAND "${CMAKE_CXX_COMPILER_ARG1} ${flags}")
if(CMAKE_CXX_COMPILER_TARGET AND CMAKE_CXX_COMPILE_OPTIONS_TARGET)
  list(APPEND target_flags "${CMAKE_CXX_COMPILE_OPTIONS_TARGET}${CMAKE_CXX_COMPILER_TARGET}")
endif()
execute_process(COMMAND "${CMAKE_CXX_COMPILER}" ${target_flags} -dM -E -x c++ /dev/null
                OUTPUT_VARIABLE definitions ERROR_QUIET)
string(REGEX MATCHALL "__[A-Za-z0-9_]+" defined "${definitions}")
foreach(missing IN LISTS architectures)
  separate_arguments(missing)
  list(POP_FRONT missing name)
  list(APPEND missing __linux__)
  list(REMOVE_ITEM missing "" ${defined})
  if(NOT missing AND NOT CPACK_DEBIAN_PACKAGE_ARCHITECTURE)
    set(CPACK_DEBIAN_PACKAGE_ARCHITECTURE ${name})
  endif()
endforeach()

set(CPACK_GENERATOR TGZ)
if(CPACK_DEBIAN_PACKAGE_ARCHITECTURE)
  list(APPEND CPACK_GENERATOR DEB)
endif()
set(CPACK_PACKAGE_CONTACT "The subarray maintainers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION utils)
find_program(DPKG_SHLIBDEPS dpkg-shlibdeps)
find_program(FILE_UTILITY file)
if(DPKG_SHLIBDEPS AND FILE_UTILITY)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
endif()
include(CPack)
