#!/bin/sh
# `install STAGE` copies a staged tree to its places, and `uninstall` removes it from them. Those
# are DESTDIR, PREFIX, LIBDIR, INCLUDEDIR and BINDIR. The last three may be relative to PREFIX.
set -eu
umask 022

# Some shells leave a ~ after = alone.
expanded() {
  case $1 in
  \~ | \~/*) echo "$HOME${1#\~}" ;;
  \~*) echo "cannot expand $1: give the full path" >&2 && exit 1 ;;
  /* | '') echo "$1" ;;
  *) echo "$2/$1" ;;
  esac
}

# Without empty, . and .. parts, and so with no last slash.
tidied() {
  echo "$1" | awk -F/ '{
    for (i = 1; i <= NF; i++) if ($i == "..") n -= n > 0; else if ($i != "" && $i != ".") parts[++n] = $i
    for (i = 1; i <= n; i++) printf "/%s", parts[i]
  }'
}

# The way from the libraries to the folder $1.
from_libdir() {
  common=$libdir up=.
  while case $1/ in "$common"/*) false ;; esac do
    common=${common%/*} up=$up/..
  done
  way=$up${1#"$common"}
  echo "${way#./}" | sed 's/[&|\\]/\\&/g'
}

destdir=$(expanded "${DESTDIR:-}" "$PWD")
prefix=$(expanded "$PREFIX" "$PWD")
libdir=$(expanded "$LIBDIR" "$prefix") includedir=$(expanded "$INCLUDEDIR" "$prefix") bindir=$(expanded "$BINDIR" "$prefix")
prefix=$(tidied "$prefix") libdir=$(tidied "$libdir") includedir=$(tidied "$includedir") bindir=$(tidied "$bindir")

if [ "$1" = uninstall ]; then
  for name in .h .hpp .f90 _standard.f90 _typed.f90 /status.hpp /detail; do rm -rf "$destdir$includedir/bottleneck$name"; done
  rmdir "$destdir$includedir/bottleneck" 2>/dev/null || true
  for name in a dll.a so so.1 "so.$VERSION" dylib 1.dylib; do rm -f "$destdir$libdir/libbottleneck.$name"; done
  rm -f "$destdir$libdir/bottleneck.lib" "$destdir$libdir/bottleneck.dll.lib"
  rm -rf "$destdir$libdir/cmake/bottleneck" "$destdir$libdir/pkgconfig/bottleneck.pc" "$destdir$bindir/bottleneck.dll"
  exit
fi

cd "$2"
find . ! -type d | while read -r file; do
  case $file in
  ./lib/*) to=$destdir$libdir/${file#./lib/} ;;
  ./bin/*) to=$destdir$bindir/${file#./bin/} ;;
  *) to=$destdir$includedir/${file#./include/} ;;
  esac
  echo "$to"
  mkdir -p "${to%/*}"
  # Removed first, so that a running program keeps the library that it has mapped.
  rm -f "$to"
  case $file in
  *.pc | *-config.cmake)
    # They name the other folders from the libraries' own, so that the tree may be moved.
    sed -e "/^prefix=/s|/\.\.\$|/$(from_libdir "$prefix")|" -e "s|}/\.\./include|}/$(from_libdir "$includedir")|" \
      -e "s|}/\.\./bin|}/$(from_libdir "$bindir")|" "$file" >"$to"
    ;;
  *) cp -P "$file" "$to" ;;
  esac
done
