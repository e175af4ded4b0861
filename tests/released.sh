#!/bin/sh
# Runs the tests and examples of each release against today's library, built in the directory $1.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
build=$1 python=$1/venv/bin/python
version=$(sed -n 's/^version = "\(.*\)"/\1/p' "$root/Cargo.toml")
export CARGO_TARGET_DIR="$build"

rm -rf "$build/released"
"$python" -m pip install --quiet --no-deps --no-build-isolation --target "$build/released/site" "$root/bindings/python"
export PYTHONPATH="$build/released/site"

for release in cab02b5d30f9bc44b2f00da3436492f7d9197b39 b330bf8ca17dfcaf2ae4445e002f822f79fc369f; do
  old=$build/released/$release
  mkdir -p "$old"
  git -C "$root" archive "$release" Makefile benches bindings c_tests examples tests | tar -xf - -C "$old"
  cd "$old"
  for part in Cargo.toml Cargo.lock README.md build.rs docs include packaging src; do
    ln -s "$root/$part" .
  done

  # The edits: the version is today's, "hare" is no longer an unknown method, and the record of
  # symbols has grown.
  for file in $(grep -rlE "'1\.[01]\.0'|\"hare\"" c_tests bindings); do
    sed -i -e "s/'1\.[01]\.0'/'$version'/" -e "s/\([\"']\)hare\1/\1lot\1/g" "$file"
  done
  "${CC:-cc}" -std=c11 -Iinclude -fsyntax-only c_tests/v1/record.c
  sort -u c_tests/v1/symbols.txt "$root/c_tests/v1/symbols.txt" >symbols && mv symbols c_tests/v1/symbols.txt
  cp "$root/c_tests/v1/record.c" c_tests/v1/

  # Their Rust tests are a program that depends on today's crate.
  mkdir rust
  sed -n '/^\[dev-dependencies\]/,/^$/p; /^\[profile.test\]/,/^$/p' Cargo.toml >rust/Cargo.toml
  cat >>rust/Cargo.toml <<END

[package]
name = "released"
edition = "2024"
[[test]]
name = "suite"
path = "../tests/suite/main.rs"
[dependencies]
bottleneck-solver = { path = "$root" }
[workspace]
END
  cp Cargo.lock rust/ && ln -s ../tests ../include rust/
  # These two read the crate's own source and build folder, and are no use of its interface.
  sed -i '/^mod header;/d; /^mod floors;/d' tests/suite/main.rs
  "${CARGO:-cargo}" test --quiet --manifest-path rust/Cargo.toml

  # The test of panics needs a build with a planted fault, which is no released interface.
  rm c_tests/panic.c
  make -j2 -o "$build/staged" test-c T="$build/released_c_tests"
  rm -r "$build/released_c_tests"
  "$python" -B -m pytest -q -p no:cacheprovider bindings/python/tests tests/system/test_examples.py
  "$python" -B examples/capacity.py | diff tests/system/expected/capacity.txt -
done
