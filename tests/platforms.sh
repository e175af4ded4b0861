#!/bin/sh
# Runs the C tests and examples on other platforms, from x86-64 Debian, with the staged build in $1. The
# platforms follow; by default all. What a platform cannot run is listed with the reason.
# PLATFORM_TESTS names the sources to run; by default all.
set -eu
cd "$(dirname "$0")/.."
build=$1
shift
[ $# -gt 0 ] || set -- aarch64 i686 windows no-avx
programs=${PLATFORM_TESTS:-c_tests/*.c c_tests/v1/program.c examples/*.c}
export WINEPREFIX="$build/wine" WINEDEBUG=-all

needs() {
  lacking=$(for package; do dpkg -s "$package" >/dev/null 2>&1 || echo "$package"; done)
  # shellcheck disable=SC2086
  [ -z "$lacking" ] || sh tests/tools.sh apt $lacking
}

# Sets the target, its tools' prefix, the flags, and how to run a program.
choose() {
  flags='-pthread -ldl' suffix='' emulated=-DEMULATED
  case $1 in
  aarch64)
    needs qemu-user gcc-aarch64-linux-gnu libc6-dev-arm64-cross
    target=aarch64-unknown-linux-gnu cross=aarch64-linux-gnu- run='qemu-aarch64 -L /usr/aarch64-linux-gnu'
    ;;
  i686)
    needs gcc-i686-linux-gnu libc6-dev-i386-cross
    target=i686-unknown-linux-gnu cross=i686-linux-gnu- run='' emulated='' system=/usr/i686-linux-gnu/lib
    flags="$flags -msse2 -mfpmath=sse -Wl,-rpath,$system,--disable-new-dtags,--dynamic-linker=$system/ld-linux.so.2"
    ;;
  windows)
    needs qemu-user gcc-mingw-w64-x86-64-win32 wine wine64
    target=x86_64-pc-windows-gnu cross=x86_64-w64-mingw32- run=wine suffix=.exe emulated=''
    flags='-D__USE_MINGW_ANSI_STDIO -Wl,-Bstatic -lpthread -Wl,-Bdynamic'
    ;;
  no-avx)
    needs qemu-user
    target='' cross='' run='qemu-x86_64 -cpu Nehalem'
    ;;
  *) echo "unknown platform $1" >&2 && exit 1 ;;
  esac
  [ -d "$(rustc --print sysroot)/lib/rustlib/$target" ] || rustup target add "$target"
}

why_not() {
  case $1:$2 in
  windows:heap_exhausted | windows:no_heap) echo "it replaces glibc's allocator" ;;
  windows:bounded_work) echo "it counts passes with POSIX signals" ;;
  windows:thread_start | windows:large_thread_data) echo "it stands in for glibc's own functions" ;;
  windows:first_call_fork) echo "there is no fork" ;;
  aarch64:large_thread_data | no-avx:large_thread_data) echo "it starts itself again, outside the emulator" ;;
  esac
}

stage() {
  (
    unset CC
    [ -z "$target" ] || export CARGO_BUILD_TARGET="$target" CROSS_COMPILE="$cross"
    sh packaging/stage.sh "$1"
  )
}

# Builds the source $1 against the tree $2, and runs it with any further arguments.
try() {
  source=$1 tree=$2 program=$out/$(basename "$1" .c)$suffix
  shift 2
  link="-L$tree/lib -lbottleneck -Wl,-rpath,$tree/lib"
  [ $# = 0 ] || link=''
  # shellcheck disable=SC2086
  "${cross}gcc" -std=gnu11 -D_GNU_SOURCE $emulated -O2 -Wall -Wextra -Werror -Iinclude "$source" -o "$program" $link $flags -lm
  WINEPATH="$tree/bin;$out" $run "$program" "$@" >"$out/printed"
  tr -d '\r' <"$out/printed" >"$out/output"
}

target='' cross='' run='' flags='' suffix='' emulated='' out=$build/platforms
mkdir -p "$out"
try c_tests/digest.c "$build/stage"
cp "$out/output" "$build/platforms/digest"

for platform; do
  choose "$platform"
  out=$build/platforms/$platform sound=$build/$target/stage library=lib/libbottleneck.so.1
  mkdir -p "$out"
  [ -z "$target" ] || stage "$build"
  if [ "$platform" = windows ]; then
    library=bin/bottleneck.dll
    "${cross}gcc" -shared c_tests/wine/bcryptprimitives.c -o "$out/bcryptprimitives.dll" -ladvapi32
  fi

  for source in $programs; do
    name=$(basename "$source" .c)
    reason=$(why_not "$platform" "$name")
    echo "$platform: $name${reason:+ does not apply: $reason}"
    [ -z "$reason" ] || continue
    case $name in
    reload) try "$source" "$sound" "$sound/$library" ;;
    panic)
      (export CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 RUSTFLAGS='--cfg inject_panic' && stage "$build/faulty")
      try "$source" "$build/faulty/$target/stage"
      ;;
    *) try "$source" "$sound" ;;
    esac
    case $source in
    */digest.c) diff "$build/platforms/digest" "$out/output" ;;
    */demo.c) grep -q optimal "$out/output" ;;
    examples/*) diff "tests/system/expected/$name.txt" "$out/output" ;;
    esac
  done

  if [ "$platform" = windows ]; then
    echo "windows: digest without AVX or FMA"
    run='env WINELOADERNOEXEC=1 qemu-x86_64 -cpu Nehalem /usr/lib/wine/wine64'
    try c_tests/digest.c "$sound"
    diff "$build/platforms/digest" "$out/output"
  fi
done
echo "${PLATFORM_TESTS:-all} passed on $*; the digest is $(cat "$build/platforms/digest")"
