#!/bin/sh
# `check.sh FOLDER` checks the proofs in that folder, which it empties. It installs Coq and Flocq, on Debian.
set -eu
proofs=$(dirname "$0")
if ! command -v coqc >/dev/null || [ ! -d "$(coqc -where)/user-contrib/Flocq" ]; then
  sh "$proofs/../tests/tools.sh" apt coq libcoq-flocq
fi
rm -rf "$1" && mkdir -p "$1" && cp "$proofs"/*.v "$1" && cd "$1"

files=$(coqdep -Q . Bottleneck -sort ./*.v)
for file in $files; do
  echo "checking $(basename "$file")"
  coqc -Q . Bottleneck "$file"
done

# Coq accepts an admitted proof or a new axiom, so ask it what all the results rest on.
{
  for file in *.v; do echo "From Bottleneck Require Import ${file%.v}."; done
  echo "Definition results := (tt"
  sed -nE 's/^(Theorem|Corollary|Lemma) ([A-Za-z0-9_]+).*/, @\2/p' ./*.v
  echo "). Print Assumptions results."
} >audit
mv audit Audit.v
coqc -Q . Bottleneck Audit.v >assumptions

# These four are the axioms of Coq's real numbers.
others=$(grep -oE '^[^ ]+' assumptions | grep -vxF -e Axioms: \
  -e ClassicalDedekindReals.sig_forall_dec -e ClassicalDedekindReals.sig_not_dec \
  -e FunctionalExtensionality.functional_extensionality_dep -e Classical_Prop.classic || true)
if [ -n "$others" ]; then
  echo "assumed without a proof: $others" >&2
  exit 1
fi
echo "$(grep -c '^, ' Audit.v) results hold, with no axioms but those of the reals"
