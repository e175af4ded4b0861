#!/bin/sh
# Checks the R package's tarball in $1/r, and installs the package from a clone too.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
command -v R >/dev/null && dpkg -s r-base-dev >/dev/null 2>&1 || sh "$root/tests/tools.sh" apt r-base-dev
unset CARGO_TARGET_DIR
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
