cmake_minimum_required(VERSION 3.16)

file(STRINGS src/io/options.hpp version_line REGEX "kVersion = ")
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version_line}")
project(subarray VERSION ${version} LANGUAGES CXX
        DESCRIPTION "Find every occurrence of one array in another")

option(BUILD_TESTING "Build the tests, if GoogleTest is available" ON)
option(SUBARRAY_FETCH_GTEST "Download GoogleTest if the system has none" OFF)
option(SUBARRAY_WERROR "Make warnings errors" OFF)
option(SUBARRAY_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# The headers in src/, and the flags that all of the project's code is built with.
add_library(core INTERFACE)
target_include_directories(core INTERFACE src)
target_compile_options(core INTERFACE -Wall -Wextra -Wpedantic -Wshadow -Wconversion)
if(SUBARRAY_WERROR)
  target_compile_options(core INTERFACE -Werror)
endif()
if(SUBARRAY_SANITIZE)
  target_compile_options(core INTERFACE -g -fsanitize=address,undefined -fno-sanitize-recover=all)
  target_compile_definitions(core INTERFACE _GLIBCXX_ASSERTIONS _GLIBCXX_SANITIZE_VECTOR)
  target_link_options(core INTERFACE -fsanitize=address,undefined)
endif()

# Loading the shared C++ library takes longer than solving a small input.
include(CheckCXXSourceCompiles)
set(static_runtime -static-libstdc++ -static-libgcc)
set(CMAKE_REQUIRED_LINK_OPTIONS ${static_runtime})
check_cxx_source_compiles("int main() { delete new int; }" SUBARRAY_HAS_STATIC_RUNTIME)
unset(CMAKE_REQUIRED_LINK_OPTIONS)

function(add_program name source)
  add_executable(${name} "${source}")
  target_link_libraries(${name} PRIVATE core)
  if(SUBARRAY_HAS_STATIC_RUNTIME AND NOT SUBARRAY_SANITIZE)
    target_link_options(${name} PRIVATE ${static_runtime})
  endif()
endfunction()

add_program(subarray src/main.cpp)

add_program(plain src/plain.cpp)
set_target_properties(plain PROPERTIES CXX_STANDARD 11)
# It indexes with int, as contest code does.
set_source_files_properties(src/plain.cpp PROPERTIES COMPILE_OPTIONS -Wno-sign-conversion)

file(GLOB companions CONFIGURE_DEPENDS src/companions/*.cpp)
foreach(source IN LISTS companions)
  get_filename_component(name "${source}" NAME_WE)
  add_program(${name} "${source}")
endforeach()

include(GNUInstallDirs)
install(TARGETS subarray)

set(CPACK_GENERATOR TGZ)
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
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

if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()
