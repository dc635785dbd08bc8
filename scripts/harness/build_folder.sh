# shellcheck shell=sh disable=SC2154
# Sourced with $root set. Sets $build to a folder that can only build this checkout's sources as
# they are now. Exits 2, with one line, if there is no such folder.

refuse() {
  printf '%s: %s\n' "${0##*/}" "$1" >&2
  exit 2
}

cached() {
  sed -n "s/^$1:[A-Z]*=//p" "$build/CMakeCache.txt" 2>/dev/null || true
}

# Whether a path in CMake's cache names the folder $2, by whatever links.
is_cached_as() {
  [ -d "$(cached "$1")" ] && [ "$(cd -P -- "$(cached "$1")" && pwd)" = "$2" ]
}

is_configured() {
  [ -f "$build/Makefile" ] || [ -f "$build/build.ninja" ]
}

claim() {
  { mkdir -p -- "$1" && [ -w "$1" ]; } 2>/dev/null ||
    refuse "cannot write to $1: set SUBARRAY_BUILD_DIR to a folder to build in"
  build=$(CDPATH='' cd -P -- "$1" && pwd)
  if [ -f "$build/CMakeCache.txt" ] || [ -d "$build/CMakeFiles" ] || is_configured; then
    # Our checksum outlives a cache that was deleted, or never finished.
    [ "$(cached CMAKE_PROJECT_NAME)" = subarray ] || is_cached_as CMAKE_HOME_DIRECTORY "$root" ||
      { [ ! -f "$build/CMakeCache.txt" ] && [ -f "$build/CMakeFiles/subarray.cksum" ]; } ||
      refuse "$build holds another project's build: set SUBARRAY_BUILD_DIR to a different folder"
  fi
}

command -v cmake >/dev/null || refuse "cmake is not installed"
claim "${SUBARRAY_BUILD_DIR:-$root/build}"

# Another checkout builds here, and may be running its program right now.
if is_cached_as CMAKE_CACHEFILE_DIR "$build" && ! is_cached_as CMAKE_HOME_DIRECTORY "$root" &&
  [ -f "$(cached CMAKE_HOME_DIRECTORY)/CMakeLists.txt" ]; then
  claim "$build/checkout-$(printf %s "$root" | cksum | cut -d ' ' -f 1)"
fi

# A build that was copied or moved still points at its old home. Only CMake's own files go.
if ! is_cached_as CMAKE_CACHEFILE_DIR "$build" || ! is_cached_as CMAKE_HOME_DIRECTORY "$root"; then
  if [ -f "$build/CMakeCache.txt" ] || is_configured; then
    (cd "$build" && rm -rf CMakeCache.txt CMakeFiles Makefile build.ninja tests/CMakeFiles \
      _deps/googletest-build _deps/googletest-subbuild)
  fi
fi

# Timestamps miss a file that was put back from an archive or a backup, so contents decide.
checksum=$(cd "$root" && find -L CMakeLists.txt src -type f ! -name '*.md' ! -name '.*' \
  -exec cksum {} + | LC_ALL=C sort | cksum)
if [ "$checksum" != "$(cat "$build/CMakeFiles/subarray.cksum" 2>/dev/null)" ]; then
  mkdir -p "$build/CMakeFiles"
  rm -rf "$build"/CMakeFiles/*.dir/src/*.o "$build"/CMakeFiles/*.dir/src/*/*.o \
    "$build/CMakeFiles/cmake.check_cache"
  printf '%s\n' "$checksum" >"$build/CMakeFiles/subarray.cksum"
fi
