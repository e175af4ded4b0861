#!/bin/sh
# Runs the tests and examples of version 1.0.0 against today's library, built in the directory $1.
set -eu
release=cab02b5d30f9bc44b2f00da3436492f7d9197b39
root=$(cd "$(dirname "$0")/.." && pwd)
build=$1
old=$build/released
python=$build/venv/bin/python

rm -rf "$old" "$build/released_c_tests"
mkdir -p "$old"
git -C "$root" archive "$release" Makefile benches bindings/python/tests c_tests examples tests |
  tar -xf - -C "$old"
cd "$old"
for part in Cargo.toml Cargo.lock README.md build.rs docs include packaging src; do
  ln -s "$root/$part" .
done

# The one edit: a test that asks for the library's version must expect today's.
version=$(sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
sed "s/'1\.0\.0'/'$version'/" c_tests/fortran_module.f90 >edited
mv edited c_tests/fortran_module.f90

export CARGO_TARGET_DIR="$build"
"${CARGO:-cargo}" test --locked --test suite
make test-c T="$build/released_c_tests"

"$python" -m pip install --quiet --no-deps --no-build-isolation --target site "$root/bindings/python"
PYTHONPATH=site "$python" -B -m pytest -p no:cacheprovider bindings/python/tests
PYTHONPATH=site "$python" -B examples/capacity.py | diff tests/system/expected/capacity.txt -
"$python" -B -m pytest -p no:cacheprovider tests/system/test_examples.py
