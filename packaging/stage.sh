#!/bin/sh
# Builds the library in the directory $1, and lays out an installed tree in $1/stage. For another
# platform, set CARGO_BUILD_TARGET and CROSS_COMPILE or each tool; the tree is then in $1/TARGET/stage.
# KEEP_SYMBOLS=1 leaves the stripping to a packager.
set -eu
umask 022
source=$(cd -P "$(dirname "$0")/.." && pwd)
mkdir -p "$1"
build=$(cd "$1" && pwd)
version=$(sed -n 's/^version = "\(.*\)"/\1/p' "$source/Cargo.toml")
major=${version%%.*}
command -v "${CARGO:-cargo}" >/dev/null || PATH=$PATH:${CARGO_HOME:-$HOME/.cargo}/bin
command -v "${CARGO:-cargo}" >/dev/null ||
  { echo "libbottleneck needs Rust to build, and cargo was not found: see https://rustup.rs" >&2; exit 1; }
cargo=${CARGO:-cargo} rustc=${RUSTC:-rustc} cross=${CROSS_COMPILE:-}
cc=${CC:-${cross:+${cross}gcc}}
cc=${cc:-cc}
target=${CARGO_BUILD_TARGET:-$("$rustc" -vV | sed -n 's/^host: //p')}
out=$build${CARGO_BUILD_TARGET:+/$target}

strip=--strip-unneeded strip_shared=-s
[ -z "${KEEP_SYMBOLS:-}" ] || strip='' strip_shared=''
case $target in
# Rust links musl statically by default, and then makes no shared library.
*-musl*) export RUSTFLAGS="${RUSTFLAGS:-} -C target-feature=-crt-static" ;;
esac

if [ -n "${CARGO_BUILD_TARGET:-}" ] && [ "${target%-msvc}" = "$target" ]; then
  # Cargo takes a linker without arguments, and a cross compiler may come with some.
  linker=CARGO_TARGET_$(echo "$target" | tr 'a-z.-' 'A-Z__')_LINKER
  mkdir -p "$out"
  printf '#!/bin/sh\nexec %s "$@"\n' "$cc" >"$out/linker"
  chmod +x "$out/linker"
  printenv "$linker" >/dev/null || export "$linker=$out/linker"
fi

# Below another project's workspace, cargo builds only a crate that is a workspace itself.
manifest=$source/Cargo.toml
if [ "$("$cargo" locate-project --workspace --message-format plain --manifest-path "$manifest" 2>/dev/null)" != "$manifest" ]; then
  mkdir -p "$build/crate"
  ln -sf "$source/Cargo.lock" "$source/build.rs" "$source/src" "$build/crate/"
  { cat "$manifest" && printf '\n[workspace]\n'; } >"$build/crate/Cargo.toml"
  manifest=$build/crate/Cargo.toml
fi
# From the source, so that cargo finds its .cargo/config.toml.
(cd "$source" && "$cargo" build --release --locked --manifest-path "$manifest" --target-dir "$build")

lib=$out/stage/lib built=$out/release
rm -rf "$out/stage" "$out/link"
mkdir -p "$lib/pkgconfig" "$lib/cmake/bottleneck" "$out/link"
cp -R "$source/include" "$out/stage/"
cd "$out/link"

# What Rust's runtime needs, less what the compiler driver adds in the form that fits the link.
# shellcheck disable=SC2086
echo | "$rustc" - ${RUSTFLAGS:-} --target "$target" --crate-type staticlib -o empty.a --print native-static-libs=needs 2>log ||
  { cat log >&2; exit 1; }
system_libs=$(tr ' ' '\n' <needs | grep -vx -e -lc -e -lgcc_s | xargs)
pointer_bits=$("$rustc" --target "$target" --print cfg | sed -n 's/^target_pointer_width="\(.*\)"/\1/p')

shared='' soname='' import_library='' static=libbottleneck.a rpath='' drop_unused=-Wl,--gc-sections
case $target in
*-windows-msvc)
  shared=bottleneck.dll import_library=bottleneck.dll.lib static=bottleneck.lib drop_unused=''
  mkdir "$out/stage/bin"
  cp "$built/$shared" "$out/stage/bin/"
  cp "$built/$import_library" "$built/$static" "$lib/"
  ;;
*-windows-gnu*)
  shared=bottleneck.dll import_library=libbottleneck.dll.a
  mkdir "$out/stage/bin"
  "${OBJCOPY:-${cross}objcopy}" $strip "$built/$shared" "$out/stage/bin/$shared"
  cp "$built/$import_library" "$built/libbottleneck.a" "$lib/"
  ;;
*-apple-*)
  shared=libbottleneck.$major.dylib soname=@rpath/libbottleneck.$major.dylib
  # shellcheck disable=SC2016
  rpath=' -Wl,-rpath,${libdir}' drop_unused=-Wl,-dead_strip
  cp "$built/libbottleneck.a" "$lib/"
  cp "$built/libbottleneck.dylib" "$lib/$shared"
  "${INSTALL_NAME_TOOL:-install_name_tool}" -id "$soname" "$lib/$shared"
  ln -s "$shared" "$lib/libbottleneck.dylib"
  ;;
*)
  shared=libbottleneck.so.$version soname=libbottleneck.so.$major
  # One object with a private Rust runtime, so that it cannot clash with another Rust library's.
  ${NM:-${cross}nm} -D --defined-only "$built/libbottleneck.so" | awk '{ print $3 }' >symbols
  # shellcheck disable=SC2046
  ${LD:-${cross}ld} -r --gc-sections --force-group-allocation $(sed 's/^/-u /' symbols) \
    "$built/libbottleneck.a" -o bottleneck.o
  ${OBJCOPY:-${cross}objcopy} $strip --remove-section=.llvmbc --remove-section=.llvmcmd \
    --keep-global-symbols=symbols bottleneck.o
  ${AR:-${cross}ar} rcs "$lib/libbottleneck.a" bottleneck.o
  # shellcheck disable=SC2086
  $cc -shared $strip_shared -Wl,-soname,"$soname",--as-needed,--gc-sections,-z,defs,-z,relro,-z,now \
    ${LDFLAGS:-} bottleneck.o $system_libs -o "$lib/$shared"
  ln -s "$shared" "$lib/$soname"
  ln -s "$soname" "$lib/libbottleneck.so"
  ;;
esac

fill() {
  sed -e "s|@VERSION@|$version|g" -e "s|@MAJOR@|$major|g" -e "s|@SYSTEM_LIBS@|$system_libs|g" \
    -e "s|@SHARED@|$shared|g" -e "s|@SONAME@|$soname|g" -e "s|@IMPORT_LIBRARY@|$import_library|g" \
    -e "s|@STATIC@|$static|g" -e "s|@RPATH@|$rpath|g" -e "s|@DROP_UNUSED@|$drop_unused|g" \
    -e "s|@POINTER_BYTES@|$((pointer_bits / 8))|g" "$source/packaging/$1.in" >"$lib/$2/$1"
}
fill bottleneck.pc pkgconfig
fill bottleneck-config.cmake cmake/bottleneck
fill bottleneck-config-version.cmake cmake/bottleneck
chmod -R a+rX "$out/stage"
