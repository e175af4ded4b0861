# Every change that released.sh makes to a release's tests, with its reason. It runs these in the release's folder.

# `edit FILE SCRIPT` runs sed on the file, which must change.
edit() {
  sed -i.before "$2" "$1"
  ! cmp -s "$1.before" "$1" || { echo "$release: '$2' changes nothing in $1" >&2 && exit 1; }
  rm "$1.before"
}

edit_any_release() {
  # The version is today's.
  edit c_tests/fortran_module.f90 "s/'$release.0'/'$version'/"
  # C++ now gives the library's own words for these causes.
  edit c_tests/cpp_interface.cpp 's/b (or the target) must be/b must be/'
  edit c_tests/cpp_interface.cpp \
    's/no x meets the budget, the target and the bounds on x\[1\]/upper[1] is too low to reach the target/'

  # These use no released interface. They read the crate's source and build folder, or need a planted fault.
  edit "$suite/main.rs" '/^mod header;/d; /^mod floors;/d'
  rm c_tests/panic.c

  # The rest saves time on work that `make test` does in full: drawn cases, and problems of a million items.
  edit "$suite/strategies.rs" 's/with_cases(cases)/with_cases(cases.div_ceil(10))/'
  edit c_tests/workout.h 's/? EXERCISES : FIRST_[A-Z_]*/? EXERCISES : STRICT_F64/'
  edit c_tests/float_state.c 's/THREADED_SIZE, subnormal/2000, subnormal/'
  # These examples are slow to compile. One that is still the same, and prints the same, is run there too.
  for example in examples/*.cpp examples/*.f90; do
    name=${example#examples/}
    expected=tests/system/expected/${name%.*}.txt
    if cmp -s "$example" "$root/$example" && cmp -s "$expected" "$root/$expected"; then rm "$example"; fi
  done
}

edit_1_0() {
  : # Nothing more.
}

edit_1_1() {
  # "hare" is no longer an unknown method.
  edit bindings/python/tests/test_forms.py "s/\([\"']\)hare\1/\1lot\1/g"
}

edit_1_2() {
  # The message now names the cause.
  edit c_tests/cpp_sharing.cpp \
    's/no cuts keep the bounds and the rooms/no cuts keep the rooms: size[1] is above every room that can be used/'
  # These lower bounds were TOO_LARGE, and now get their answer.
  edit tests/api/sharing.rs '/partition(&\[1; 20_000\]/d; /^ *TooLarge,$/d'
  # It tests the private modules _call and _plain.
  rm bindings/python/tests/test_short_cut.py
}
