#!/bin/sh
# Installs the other compilers and languages that the tests in this folder use: from Debian, with rustup,
# and from conda-forge into $1/toolchains.
set -eu
tools=$1/toolchains
for tool in apt-get rustup micromamba; do
  command -v $tool >/dev/null || { echo "missing: $tool, which installs the other toolchains" >&2; exit 1; }
done

lacking=$(for package in clang-19 libc++-19-dev libc++abi-19-dev libclang-rt-19-dev llvm-19 flang-19 \
  libblitz0-dev libboost-dev libtrilinos-kokkos-dev libxtensor-dev \
  gfortran-12 gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-user musl-tools; do
  dpkg -s $package >/dev/null 2>&1 || echo $package
done)
# shellcheck disable=SC2086
[ -z "$lacking" ] || sh "$(dirname "$0")/../tools.sh" apt $lacking

rustup target add aarch64-apple-darwin aarch64-unknown-linux-gnu x86_64-pc-windows-msvc x86_64-unknown-linux-musl
oldest=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' "$(dirname "$0")/../../Cargo.toml")
rustup toolchain list | grep -q "^$oldest" || rustup toolchain install "$oldest" --profile minimal --no-self-update

for package in gfortran_impl_linux-64=11 gfortran_impl_linux-64=16 ifx_impl_linux-64 \
  julia go-nocgo openjdk dotnet-sdk r-base; do
  [ -d "$tools/$package/bin" ] || micromamba create -q -y -p "$tools/$package" -c conda-forge $package
done
# zig links for macOS and musl.
[ -d "$tools/zig" ] ||
  "$1/venv/bin/pip" install --quiet --target "$tools/zig" --constraint "$(dirname "$0")/../../packaging/wheel-requirements.txt" ziglang
