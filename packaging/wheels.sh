#!/bin/sh
# Builds manylinux_2_17 wheels into $1/wheels, with zig as the linker for so old a glibc. The one
# for this machine is then installed and tested where there is no Rust.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
build=$1 tools=$1/wheel-tools
[ -x "$tools/bin/pip" ] || "${PYTHON:-python3}" -m venv "$tools"
"$tools/bin/pip" install --quiet -r "$root/packaging/wheel-requirements.txt"
rm -rf "$build/wheels" "$build/wheel-trial"

for machine in x86_64 aarch64; do
  target=$machine-unknown-linux-gnu
  [ -d "$(rustc --print sysroot)/lib/rustlib/$target" ] || rustup target add "$target"
  # zig has no use for the fix to an old Cortex core that rustc asks for, and refuses it.
  cat >"$tools/$machine-cc" <<END
#!/bin/sh
for word; do shift; case \$word in *--fix-cortex*) ;; *) set -- "\$@" "\$word" ;; esac; done
exec "$tools/bin/python" -m ziglang cc -target $machine-linux-gnu.2.17 "\$@"
END
  chmod +x "$tools/$machine-cc"
  env "CARGO_TARGET_$(echo "$target" | tr a-z- A-Z_)_LINKER=$tools/$machine-cc" \
    CARGO_BUILD_TARGET="$target" CARGO_TARGET_DIR="$build/manylinux" CARGO_PROFILE_RELEASE_STRIP=true \
    BOTTLENECK_WHEEL_PLATFORM="manylinux_2_17_$machine" \
    "$tools/bin/python" -m build --wheel --no-isolation --outdir "$build/wheels" "$root/bindings/python"
  "$tools/bin/auditwheel" show "$build"/wheels/*_"$machine".whl | tr '\n' ' ' |
    grep -o "consistent with the following platform tag: *\"manylinux_2_\(5\|12\|17\)_$machine\""
done

"${PYTHON:-python3}" -m venv "$build/wheel-trial"
cd "$build/wheel-trial"
export PATH="$PWD/bin"
pip install --quiet --only-binary :all: --constraint "$root/tests/requirements.txt" \
  "$build"/wheels/*_"$(python -c 'import platform; print(platform.machine())')".whl \
  pytest hypothesis matplotlib ml_dtypes pandas polars pyarrow xarray
python -B -m pytest -q -p no:cacheprovider "$root/bindings/python/tests"
