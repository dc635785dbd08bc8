set(SUBARRAY_GTEST_URL https://github.com/google/googletest/archive/refs/tags/release-1.12.1.tar.gz
    CACHE STRING "Where SUBARRAY_FETCH_GTEST gets GoogleTest 1.12.1")

include(CheckCXXSourceCompiles)

# A GoogleTest that is found may still be unusable, and must not then stop the build.
find_package(GTest QUIET)
set(gtest_main "")
foreach(target GTest::Main GTest::gtest_main)  # CMake's own module knows the second from 3.20.
  if(TARGET ${target})
    set(gtest_main ${target})
  endif()
endforeach()
if(gtest_main AND NOT SUBARRAY_GTEST_WORKS)
  unset(SUBARRAY_GTEST_WORKS CACHE)
  set(CMAKE_REQUIRED_LIBRARIES ${gtest_main})
  check_cxx_source_compiles("#include <gtest/gtest.h>\nTEST(A, B) {}" SUBARRAY_GTEST_WORKS)
endif()
if(NOT gtest_main OR NOT SUBARRAY_GTEST_WORKS)
  if(NOT SUBARRAY_FETCH_GTEST)
    message(STATUS "No usable GoogleTest, so the tests are left out; scripts/test fetches it")
    # Without a test that fails, ctest would report success.
    add_test(NAME GoogleTest_is_installed COMMAND "${CMAKE_COMMAND}" -E false)
    return()
  endif()
  if(POLICY CMP0135)
    cmake_policy(SET CMP0135 NEW)
  endif()
  include(FetchContent)
  FetchContent_Declare(googletest URL "${SUBARRAY_GTEST_URL}"
      URL_HASH SHA256=81964fe578e9bd7c94dfdb09c8e4d6e6759e19967e397dbea48d1c10e45d0df2)
  set(BUILD_GMOCK OFF CACHE BOOL "")
  set(INSTALL_GTEST OFF CACHE BOOL "")
  FetchContent_MakeAvailable(googletest)
  set(gtest_main gtest_main)
endif()

find_sources(unit_sources *_test.cpp)
add_executable(unit_tests ${unit_sources})
target_include_directories(unit_tests PRIVATE .)
target_link_libraries(unit_tests PRIVATE core ${gtest_main})
# Each unit compiles GoogleTest's headers and every kernel, so there are only two.
set_target_properties(unit_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 5)
target_compile_options(unit_tests PRIVATE $<$<CONFIG:Release>:-O2>)  # as judges do, and sooner
# GoogleTest is built without AddressSanitizer's marks on vectors. A vector type that it shares with
# a test would be marked by some calls and not by others, which gives false reports.
target_compile_options(unit_tests PRIVATE -U_GLIBCXX_SANITIZE_VECTOR)
include(GoogleTest)
# CTest starts with the highest COST. The quick tests get it, so that results appear at once.
gtest_discover_tests(unit_tests NO_PRETTY_VALUES DISCOVERY_TIMEOUT 60 PROPERTIES COST 40)

# Each Python file is one CTest test. Those labelled `programs` run this build's binaries; those
# labelled `scripts` build their own.
find_program(PYTHON python3)
set(settings "SUBARRAY_BUILD_DIR=${PROJECT_BINARY_DIR}" "SUBARRAY_PROGRAM=$<TARGET_FILE:subarray>"
             "SUBARRAY_SANITIZE=$<BOOL:${SUBARRAY_SANITIZE}>")
set(cost_of_programs 30)
set(cost_of_scripts 10)
foreach(label programs scripts)
  find_sources(modules ${label}/test_*.py)
  foreach(module IN LISTS modules)
    get_filename_component(name "${module}" NAME_WE)
    add_test(NAME ${label}.${name} COMMAND "${PYTHON}" -m unittest ${module}
             WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
    set_tests_properties(${label}.${name} PROPERTIES LABELS ${label} TIMEOUT 900
                         COST ${cost_of_${label}} ENVIRONMENT "${settings}")
  endforeach()
endforeach()
# Of the scripts' tests, the longest start first, so that the short ones fill the end.
set_tests_properties(scripts.test_referee scripts.test_java scripts.test_bundle
                     scripts.test_install scripts.test_limits scripts.test_checkouts
                     PROPERTIES COST 20)
set_tests_properties(scripts.test_export scripts.test_languages scripts.test_judge
                     scripts.test_bench scripts.test_sanitizers scripts.test_machine
                     scripts.test_timeouts scripts.test_include_path scripts.test_entrants
                     PROPERTIES COST 15)
