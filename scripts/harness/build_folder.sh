# shellcheck shell=sh disable=SC2154
# Source this with $root set to the checkout. It sets $build to the build folder.
build=${SUBARRAY_BUILD_DIR:-$root/build}

refuse() {
  printf '%s: %s\n' "${0##*/}" "$1" >&2
  exit 2
}

discard_cmakes_files() (
  cd "$build" && rm -rf CMakeCache.txt CMakeFiles Makefile build.ninja tests/CMakeFiles \
    _deps/googletest-build _deps/googletest-subbuild
)

# Call this after a failure. A tool does not always say that a disk was full, and may have deleted
# its half-written file since, so this tries to write 16 MiB.
refuse_if_disk_is_full() {
  for folder in "$build" "${TMPDIR:-/tmp}"; do
    [ -w "$folder" ] || continue
    probe=$folder/subarray.$$.space
    is_full=
    (set -C && dd if=/dev/urandom bs=1024k count=16 >"$probe") 2>/dev/null || is_full=yes
    rm -f "$probe"
    [ -z "$is_full" ] || refuse "there is not enough disk space in $folder: free some, or set \
SUBARRAY_BUILD_DIR or TMPDIR to a folder on another disk"
  done
}

# Prints the value of the variable $1 in CMake's cache.
cached() {
  sed -n "s/^$1:[A-Z]*=//p" "$build/CMakeCache.txt" 2>/dev/null || true
}

# Whether the cache variable $1 names the folder $2, once links are resolved.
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
    run_tool "$(compiler_fact '')" $(compiler_fact _ARG1) --version >/dev/null 2>&1
}

# The configuration to build, if the generator has several. Each has a folder for its programs.
configuration() {
  case ";$(cached CMAKE_CONFIGURATION_TYPES);" in
    *';Release;'*) echo Release ;;
    *) cached CMAKE_CONFIGURATION_TYPES | cut -d ';' -f 1 ;;
  esac
}

# Waits until no other script builds in $build. The lock belongs to descriptor 9, so the system lifts
# it when the script ends, however it ends. Python takes it, because a Mac has no flock
# command. On a file system without locks, the build goes ahead.
lock() {
  exec 9<"$build"
  python3 -IS -c 'import fcntl; fcntl.flock(9, fcntl.LOCK_EX)' 2>/dev/null || true
}

# Runs a build tool. The tool does not get the lock, which a server that it starts, such as a
# compiler cache, would keep for ever. The subshell holds the lock until the tool ends, even if the
# script is killed.
run_tool() (
  "$@" </dev/null 9<&-
  exit
)

# Makes $1 the build folder, unless it cannot be written or holds another project's build.
claim() {
  { mkdir -p -- "$1" && [ -w "$1" ]; } 2>/dev/null ||
    refuse "cannot write to $1: set SUBARRAY_BUILD_DIR to a folder to build in"
  build=$(CDPATH='' cd -P -- "$1" && pwd)
  lock
  if [ -f "$build/CMakeCache.txt" ] || [ -d "$build/CMakeFiles" ] || is_configured; then
    # If the cache was deleted or never finished, our checksum file still shows whose build it is.
    [ "$(cached CMAKE_PROJECT_NAME)" = subarray ] || is_cached_as CMAKE_HOME_DIRECTORY "$root" ||
      { [ ! -f "$build/CMakeCache.txt" ] && [ -f "$build/CMakeFiles/subarray.cksum" ]; } ||
      refuse "$build holds another project's build: set SUBARRAY_BUILD_DIR to a different folder"
  fi
}

# Writes the line $2 to the file $1, which lies under $build.
write_file() {
  { mkdir -p "${1%/*}" && printf '%s\n' "$2" >"$1"; } 2>/dev/null && return
  refuse_if_disk_is_full
  refuse "cannot write to $1: set SUBARRAY_BUILD_DIR to a folder to build in"
}

# Makes the next build configure, compile and link again whatever lies in those folders.
discard_objects() {
  find "$@" \( -name '*.o' -o -name cmake.check_cache \) -exec rm -f {} + 2>/dev/null || true
}

# Prepares $build, so that a build there uses this checkout's current sources and nothing stale.
# If that is impossible, it prints one line and exits with status 2. Otherwise other builds in that
# folder wait until finish_build is called.
prepare_build() {
  command -v cmake >/dev/null || refuse "cmake is not installed"
  claim "$build"

  # If another checkout builds here, use a subfolder: its program may be running right now.
  if is_cached_as CMAKE_CACHEFILE_DIR "$build" && ! is_cached_as CMAKE_HOME_DIRECTORY "$root" &&
    [ -f "$(cached CMAKE_HOME_DIRECTORY)/CMakeLists.txt" ]; then
    claim "$build/checkout-$(printf %s "$root" | cksum | cut -d ' ' -f 1)"
  fi

  # A build that was copied or moved still points at its old home, and one from before an upgrade
  # at its old tools. Only CMake's own files go.
  if [ -f "$build/CMakeCache.txt" ] || is_configured; then
    if ! is_cached_as CMAKE_CACHEFILE_DIR "$build" ||
      ! is_cached_as CMAKE_HOME_DIRECTORY "$root" || ! has_its_tools; then
      discard_cmakes_files
    fi
  fi

  # Timestamps miss a file that was put back from an archive or a backup, so contents decide.
  checksum=$(cd "$root" && find -L CMakeLists.txt scripts/cmake src -type f ! -name '*.md' \
    ! -name '.*' -exec cksum {} + | LC_ALL=C sort | cksum)
  stamp=$build/CMakeFiles/subarray.cksum
  if [ "$checksum" != "$(cat "$stamp" 2>/dev/null)" ]; then
    discard_objects "$build/CMakeFiles"
    write_file "$stamp" "$checksum"
  fi

  # A build that was killed may have left half a file, with a timestamp that looks current.
  unfinished=$build/CMakeFiles/subarray.unfinished
  if [ -f "$unfinished" ]; then
    discard_objects "$build/CMakeFiles" "$build/tests/CMakeFiles" "$build/_deps"
  fi
  write_file "$unfinished" ''

  [ -x "$stamp" ] || { chmod +x "$stamp" && [ -x "$stamp" ]; } ||
    refuse "no program can run in $build, as on a noexec mount: set SUBARRAY_BUILD_DIR to another"
}

# Call this once the build tools have ended by themselves, with success or not.
finish_build() {
  rm -f "$unfinished"
  exec 9<&-
}
