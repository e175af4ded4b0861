#!/bin/sh
# Checks the R package's tarball in $1/r, and installs the package from a clone too.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
command -v R >/dev/null && dpkg -s r-base-dev >/dev/null 2>&1 || sh "$root/tests/tools.sh" apt r-base-dev
# This tests the package, for which the library need not be fast.
export CARGO_TARGET_DIR="$1/others" CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16
export RUSTFLAGS='--cfg disable_dispatch_avx2 --cfg disable_dispatch_avx512'
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir -p "$1/r" "$work/clone" "$work/library"
cd "$1/r"
R CMD build "$root/bindings/r"

# Outside the checkout, where nothing but the tarball is at hand.
cp bottleneck_*.tar.gz "$work"
cd "$work"
R CMD check --no-manual bottleneck_*.tar.gz || { cat bottleneck.Rcheck/00install.out; exit 1; }
# The one warning is that the licence is not a known one.
grep -q 'Non-standard license specification' bottleneck.Rcheck/00check.log
grep -qE '^Status: 1 WARNING(, [0-9]+ NOTEs?)?$' bottleneck.Rcheck/00check.log

(cd "$root" && git ls-files -co --exclude-standard | tar -cf - -T -) | tar -xf - -C clone
R CMD INSTALL --library=library clone/bindings/r
R_LIBS=library Rscript "$root/examples/election.R" | diff "$root/tests/system/expected/election.txt" -
R_LIBS=$work/library LANGUAGES=r CARGO_TARGET_DIR=$1 \
  "$1/venv/bin/python" -B -m pytest -q -p no:cacheprovider "$root/tests/languages"

# The tests of version 1.1, but that "hare" is no longer an unknown method.
git -C "$root" show b330bf8ca17dfcaf2ae4445e002f822f79fc369f:bindings/r/tests/solvers.R | sed 's/"hare"/"lot"/' >released.R
R_LIBS=library Rscript released.R

# Those of version 1.2, as they are.
mkdir released
git -C "$root" archive 534210f13a6e2df3a65c888fd16ef01942d5f79a:bindings/r/tests | tar -xf - -C released
cd released
for test in *.R; do R_LIBS=../library Rscript "$test"; done
