#!/bin/sh
# Runs the tests and examples of each release against today's library, built in the directory $1. The
# releases follow; by default all. released_edits.sh has the few changes that their tests need.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
build=$1 python=$1/venv/bin/python
shift
[ $# -gt 0 ] || set -- 1.0 1.1 1.2
version=$(sed -n 's/^version = "\(.*\)"/\1/p' "$root/Cargo.toml")
export CARGO_TARGET_DIR="$build"
. "$root/tests/released_edits.sh"

# Sets the release's commit, and the folder of its tests of the Rust interface.
look_up() {
  case $1 in
  1.0) commit=cab02b5d30f9bc44b2f00da3436492f7d9197b39 suite=tests/suite ;;
  1.1) commit=b330bf8ca17dfcaf2ae4445e002f822f79fc369f suite=tests/suite ;;
  1.2) commit=534210f13a6e2df3a65c888fd16ef01942d5f79a suite=tests/api ;;
  *) echo "unknown release $1" >&2 && exit 1 ;;
  esac
}

# They become a program that depends on today's crate.
test_rust() {
  mkdir rust
  sed -n '/^\[dev-dependencies\]/,/^$/p; /^\[profile.test\]/,/^$/p' Cargo.toml >rust/Cargo.toml
  cat >>rust/Cargo.toml <<END

[package]
name = "released"
edition = "2024"
[[test]]
name = "suite"
path = "../$suite/main.rs"
[dependencies]
bottleneck-solver = { path = "$root" }
[workspace]
END
  cp Cargo.lock rust/ && ln -s ../tests rust/
  "${CARGO:-cargo}" test --quiet --manifest-path rust/Cargo.toml
}

test_c() {
  # The release's record must hold by itself. Then today's replaces it, since all that is exported must be on record.
  "${CC:-cc}" -std=c11 -Iinclude -fsyntax-only c_tests/v1/record.c
  sort -u c_tests/v1/symbols.txt "$root/c_tests/v1/symbols.txt" >symbols && mv symbols c_tests/v1/symbols.txt
  cp "$root/c_tests/v1/record.c" c_tests/v1/
  make -j2 -o "$build/staged" test-c T="$build/released_c_tests"
}

test_python_and_examples() {
  "$python" -B -m pytest -q -p no:cacheprovider bindings/python/tests tests/system/test_examples.py
  "$python" -B examples/capacity.py | diff tests/system/expected/capacity.txt -
}

rm -rf "$build/released"
"$python" -m pip install --quiet --no-deps --no-build-isolation --target "$build/released/site" "$root/bindings/python"
export PYTHONPATH="$build/released/site"

for release; do
  look_up "$release"
  rm -rf "$build/released_c_tests"
  mkdir "$build/released/$release"
  cd "$build/released/$release"
  git -C "$root" archive "$commit" Makefile benches bindings c_tests examples tests | tar -xf -
  for part in Cargo.toml Cargo.lock README.md build.rs docs include packaging src; do
    ln -s "$root/$part" .
  done
  edit_any_release
  "edit_$(echo "$release" | tr . _)"
  test_rust
  test_c
  test_python_and_examples
done
echo "the tests of $* passed"
