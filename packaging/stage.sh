#!/bin/sh
# Builds the library in the directory $1, and lays out an installed tree in $1/stage.
set -eu
umask 022
source=$(cd -P "$(dirname "$0")/.." && pwd)
mkdir -p "$1"
build=$(cd "$1" && pwd)
version=$(sed -n 's/^version = "\(.*\)"/\1/p' "$source/Cargo.toml")
soname=libbottleneck.so.${version%%.*}

"${CARGO:-cargo}" build --release --locked --manifest-path "$source/Cargo.toml" --target-dir "$build"

rm -rf "$build/stage" "$build/link"
mkdir -p "$build/stage/lib/pkgconfig" "$build/stage/lib/cmake/bottleneck" "$build/link"
cp -R "$source/include" "$build/stage/"
cd "$build/link"

# What Rust's runtime needs, less what the compiler driver adds in the form that fits the link.
echo | "${RUSTC:-rustc}" - --crate-type staticlib -o empty.a --print native-static-libs=needs 2>log ||
  { cat log >&2; exit 1; }
system_libs=$(tr ' ' '\n' <needs | grep -vx -e -lc -e -lgcc_s | xargs)

# One object with a private Rust runtime, so that it cannot clash with another Rust library's.
nm -D --defined-only "$build/release/libbottleneck.so" | awk '{ print $3 }' >symbols
# shellcheck disable=SC2046
ld -r --gc-sections --force-group-allocation $(sed 's/^/-u /' symbols) \
  "$build/release/libbottleneck.a" -o bottleneck.o
objcopy --strip-unneeded --remove-section=.llvmbc --remove-section=.llvmcmd \
  --keep-global-symbols=symbols bottleneck.o

lib=$build/stage/lib
ar rcsD "$lib/libbottleneck.a" bottleneck.o
# shellcheck disable=SC2086
${CC:-cc} -shared -s -Wl,-soname,"$soname",--as-needed,--gc-sections,-z,defs,-z,relro,-z,now \
  ${LDFLAGS:-} bottleneck.o $system_libs -o "$lib/libbottleneck.so.$version"
ln -s "libbottleneck.so.$version" "$lib/$soname"
ln -s "$soname" "$lib/libbottleneck.so"

fill() {
  sed -e "s/@VERSION@/$version/g" -e "s/@MAJOR@/${version%%.*}/g" -e "s/@SYSTEM_LIBS@/$system_libs/g" \
    "$source/packaging/$1.in" >"$lib/$2/$1"
}
fill bottleneck.pc pkgconfig
fill bottleneck-config.cmake cmake/bottleneck
fill bottleneck-config-version.cmake cmake/bottleneck
