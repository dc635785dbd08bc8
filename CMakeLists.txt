cmake_minimum_required(VERSION 3.16)

# The header-only library.
add_library(subarray_headers INTERFACE)
add_library(subarray::subarray ALIAS subarray_headers)
set_target_properties(subarray_headers PROPERTIES EXPORT_NAME subarray)
target_compile_features(subarray_headers INTERFACE cxx_std_17)
set(include_folder "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/src>")

# A parent project gets nothing else. Even project() would change its cache.
if(NOT CMAKE_CURRENT_SOURCE_DIR STREQUAL CMAKE_SOURCE_DIR)
  # SYSTEM puts the folder after the parent's, so that our headers hide none of the same name.
  # Our own build does without it, since it also silences warnings.
  target_include_directories(subarray_headers SYSTEM INTERFACE "${include_folder}")
  return()
endif()
target_include_directories(subarray_headers INTERFACE "${include_folder}")

file(STRINGS src/io/options.hpp version_line REGEX "kVersion = ")
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version_line}")
project(subarray VERSION ${version} LANGUAGES CXX
        DESCRIPTION "Find every occurrence of one array in another")

option(BUILD_TESTING "Build the tests, if GoogleTest is available" ON)
option(SUBARRAY_FETCH_GTEST "Download GoogleTest if the system has none" OFF)
option(SUBARRAY_STATIC "Link the programs statically where that works" ON)
option(SUBARRAY_WERROR "Make warnings errors" OFF)
option(SUBARRAY_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# The library, with the flags that all of the project's own code is built with.
add_library(core INTERFACE)
target_link_libraries(core INTERFACE subarray::subarray)
target_compile_options(core INTERFACE -Wall -Wextra -Wpedantic -Wshadow -Wconversion)
target_compile_definitions(core INTERFACE SUBARRAY_MEMORY_HINTS)
if(SUBARRAY_WERROR)
  target_compile_options(core INTERFACE -Werror)
endif()
if(SUBARRAY_SANITIZE)
  target_compile_options(core INTERFACE -g -fsanitize=address,undefined -fno-sanitize-recover=all)
  target_compile_definitions(core INTERFACE
                             _GLIBCXX_ASSERTIONS _GLIBCXX_SANITIZE_VECTOR SUBARRAY_HEAP_ONLY)
  target_link_options(core INTERFACE -fsanitize=address,undefined)
endif()

# Two files in scripts/cmake try the compiler with the `flags` of this build type.
string(TOUPPER "${CMAKE_BUILD_TYPE}" CMAKE_TRY_COMPILE_CONFIGURATION)
set(flags "${CMAKE_CXX_FLAGS} ${CMAKE_CXX_FLAGS_${CMAKE_TRY_COMPILE_CONFIGURATION}}")
include(scripts/cmake/static_linking.cmake)  # sets link_options

function(add_program name source)
  add_executable(${name} "${source}")
  target_link_libraries(${name} PRIVATE core)
  target_link_options(${name} PRIVATE ${link_options})
  # Without the tests, only the program that is installed is built by default.
  if(NOT BUILD_TESTING AND NOT name STREQUAL "subarray")
    set_target_properties(${name} PROPERTIES EXCLUDE_FROM_ALL ON)
  endif()
endfunction()

add_program(subarray src/main.cpp)

add_program(plain src/plain.cpp)
set_target_properties(plain PROPERTIES CXX_STANDARD 11)
# plain.cpp indexes vectors with int, as contest code does.
set_source_files_properties(src/plain.cpp PROPERTIES COMPILE_OPTIONS -Wno-sign-conversion)

# Sets `result` to the files that match a pattern at any depth. Wildcard characters in the current
# folder's own path are escaped.
function(find_sources result pattern)
  string(REGEX REPLACE "[[*?]" "[\\0]" folder "${CMAKE_CURRENT_SOURCE_DIR}")
  file(GLOB_RECURSE found CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}"
       "${folder}/${pattern}")
  set(${result} ${found} PARENT_SCOPE)
endfunction()

find_sources(companions src/companions/*.cpp)
foreach(source IN LISTS companions)
  get_filename_component(name "${source}" NAME_WE)
  add_program(${name} "${source}")
endforeach()

include(scripts/cmake/installing.cmake)
include(scripts/cmake/packaging.cmake)

if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()
