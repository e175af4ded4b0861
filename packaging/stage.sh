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
rustc=${RUSTC:-rustc} cross=${CROSS_COMPILE:-}
cc=${CC:-${cross:+${cross}gcc}}
cc=${cc:-cc}
target=${CARGO_BUILD_TARGET:-}
out=$build${target:+/$target}

strip=--strip-unneeded strip_shared=-s
if [ -n "${KEEP_SYMBOLS:-}" ]; then
  strip='' strip_shared=''
  export CARGO_PROFILE_RELEASE_STRIP=none
fi

if [ -n "$target" ] && [ "${target%-msvc}" = "$target" ]; then
  # Cargo takes a linker without arguments, and a cross compiler may come with some.
  linker=CARGO_TARGET_$(echo "$target" | tr 'a-z.-' 'A-Z__')_LINKER
  mkdir -p "$out"
  printf '#!/bin/sh\nexec %s "$@"\n' "$cc" >"$out/linker"
  chmod +x "$out/linker"
  printenv "$linker" >/dev/null || export "$linker=$out/linker"
fi

# From the source, so that cargo finds its .cargo/config.toml.
cd "$source"
mkdir -p "$out/scratch"
"$rustc" --edition 2021 packaging/cargo_build.rs --out-dir "$out/scratch"
"$out/scratch/cargo_build" "$source" "$build" >"$out/scratch/report"
{ read -r target && read -r built && read -r system_libs; } <"$out/scratch/report"
pointer_bits=$("$rustc" --target "$target" --print cfg | sed -n 's/^target_pointer_width="\(.*\)"/\1/p')

lib=$out/stage/lib
rm -rf "$out/stage" "$out/link"
mkdir -p "$lib/pkgconfig" "$lib/cmake/bottleneck" "$out/link"
cp -R "$source/include" "$out/stage/"
cd "$out/link"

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
    -e "s|@HAS_SHARED@|TRUE|g" -e "s|@POINTER_BYTES@|$((pointer_bits / 8))|g" "$source/packaging/$1.in" >"$lib/$2/$1"
}
fill bottleneck.pc pkgconfig
fill bottleneck-config.cmake cmake/bottleneck
fill bottleneck-config-version.cmake cmake/bottleneck
chmod -R a+rX "$out/stage"
