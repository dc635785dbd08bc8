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

add_executable(subarray src/main.cpp)
target_link_libraries(subarray PRIVATE core)
