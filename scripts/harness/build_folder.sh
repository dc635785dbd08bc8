# shellcheck shell=sh disable=SC2154
# Sourced with $root set. Sets $build to the folder that the user has chosen.
build=${SUBARRAY_BUILD_DIR:-$root/build}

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

# What CMake found out about the compiler, which it keeps beside the cache.
compiler_fact() {
  sed -n "s/^set(CMAKE_CXX_COMPILER$1 \(.*\))$/\1/p" "$build"/CMakeFiles/*/CMakeCXXCompiler.cmake \
    2>/dev/null | tr -d '"' | tail -n 1
}

# Whether CMake has found tools that work, and they are still there.
# shellcheck disable=SC2046
has_its_tools() {
  [ -n "$(compiler_fact _WORKS)" ] && [ -x "$(cached CMAKE_COMMAND)" ] &&
    command -v "$(cached CMAKE_MAKE_PROGRAM)" >/dev/null &&
    "$(compiler_fact '')" $(compiler_fact _ARG1) --version >/dev/null 2>&1
}

# The configuration to build, if the generator has several. Each has a folder for its programs.
configuration() {
  case ";$(cached CMAKE_CONFIGURATION_TYPES);" in
    *';Release;'*) echo Release ;;
    *) cached CMAKE_CONFIGURATION_TYPES | cut -d ';' -f 1 ;;
  esac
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

# Makes $build a folder that can only build this checkout's sources as they are now. Exits 2, with
# one line, if there is no such folder.
prepare_build() {
  command -v cmake >/dev/null || refuse "cmake is not installed"
  claim "$build"

  # Another checkout builds here, and may be running its program right now.
  if is_cached_as CMAKE_CACHEFILE_DIR "$build" && ! is_cached_as CMAKE_HOME_DIRECTORY "$root" &&
    [ -f "$(cached CMAKE_HOME_DIRECTORY)/CMakeLists.txt" ]; then
    claim "$build/checkout-$(printf %s "$root" | cksum | cut -d ' ' -f 1)"
  fi

  # A build that was copied or moved still points at its old home, and one from before an upgrade
  # at its old tools. Only CMake's own files go.
  if [ -f "$build/CMakeCache.txt" ] || is_configured; then
    if ! is_cached_as CMAKE_CACHEFILE_DIR "$build" ||
      ! is_cached_as CMAKE_HOME_DIRECTORY "$root" || ! has_its_tools; then
      (cd "$build" && rm -rf CMakeCache.txt CMakeFiles Makefile build.ninja tests/CMakeFiles \
        _deps/googletest-build _deps/googletest-subbuild)
    fi
  fi

  # Timestamps miss a file that was put back from an archive or a backup, so contents decide.
  checksum=$(cd "$root" && find -L CMakeLists.txt src -type f ! -name '*.md' ! -name '.*' \
    -exec cksum {} + | LC_ALL=C sort | cksum)
  stamp=$build/CMakeFiles/subarray.cksum
  if [ "$checksum" != "$(cat "$stamp" 2>/dev/null)" ]; then
    mkdir -p "$build/CMakeFiles"
    find "$build/CMakeFiles" \( -name '*.o' -o -name cmake.check_cache \) -exec rm -f {} +
    printf '%s\n' "$checksum" >"$stamp"
  fi

  [ -x "$stamp" ] || { chmod +x "$stamp" && [ -x "$stamp" ]; } ||
    refuse "no program can run in $build, as on a noexec mount: set SUBARRAY_BUILD_DIR to another"
}
