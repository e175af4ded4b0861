#!/bin/sh
# `check VENV` names each tool that the tests lack. `install VENV` installs them, on Debian.
# `apt PACKAGE...` installs others.
set -eu
venv=$2
requirements=$(dirname "$0")/requirements.txt
python=${PYTHON:-python3}

# Prints "TOOL PACKAGE" for each missing tool.
missing() {
  while read -r package tool _; do
    command -v "$tool" >/dev/null || echo "$tool $package"
  done <<END
gcc ${CC:-cc}
g++ ${CXX:-g++}
gfortran ${FC:-gfortran}
binutils objcopy
cmake cmake
ninja-build ninja
git git
pkg-config pkg-config
valgrind valgrind
python3 $python
END
  [ -d /usr/include/eigen3 ] || echo "Eigen libeigen3-dev"
  [ -f /usr/include/armadillo ] || echo "Armadillo libarmadillo-dev"
  "$python" -c 'import ensurepip, venv' 2>/dev/null || echo "venv python3-venv"
}

venv_is_current() {
  cmp -s "$requirements" "$venv/requirements.txt" && "$venv/bin/python" -c 'import pytest' 2>/dev/null
}

from_debian() {
  sudo=$([ "$(id -u)" = 0 ] || echo sudo)
  $sudo apt-get update
  $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "$@"
}

if [ "$1" = apt ]; then
  shift
  from_debian "$@"
  exit
elif [ "$1" = install ]; then
  packages=$(missing | cut -d' ' -f2)
  # shellcheck disable=SC2086
  [ -z "$packages" ] || from_debian $packages
  if ! venv_is_current; then
    "$python" -m venv --clear "$venv"
    "$venv/bin/pip" install --quiet -r "$requirements"
    cp "$requirements" "$venv/"
  fi
fi

lacking=$(missing | cut -d' ' -f1; venv_is_current || echo "the Python packages of $requirements")
if [ -n "$lacking" ]; then
  echo "$lacking" | sed 's/.*/missing: & (`make deps` installs it)/' >&2
  exit 1
fi
