# Programs that test the built library. Each exits with 0 only if all its checks hold.

T := $(BUILD)/c_tests
TEST_C := $(CC) -std=gnu11 -D_GNU_SOURCE -O2 -g -pthread $(WARNINGS)
TEST_FORTRAN := $(FC) -g -Wall -Werror -ffpe-trap=invalid,zero,overflow
TEST_HEADERS := $(wildcard c_tests/*.h c_tests/*.hpp) benches/families.hpp
VALGRIND := valgrind --quiet --error-exitcode=1 --leak-check=full --errors-for-leak-kinds=all

PROGRAMS := $(basename $(notdir $(wildcard c_tests/*.c c_tests/*.cpp c_tests/*.f90 c_tests/*.F))) \
  cpp20 fast_math fortran77_64 fortran77_f2c v1_source v1_binary
UNDER_VALGRIND := arguments guard_pages concurrency v1_source
TESTS := $(PROGRAMS:%=run-%) $(UNDER_VALGRIND:%=valgrind-%) abi-record valgrind-can-decode

.PHONY: test-c $(TESTS)
test-c: $(TESTS)
	@echo "c_tests: $(words $(TESTS)) passed, 0 failed"

$(PROGRAMS:%=run-%): run-%: $(T)/%
	$< $(ARGUMENTS)
run-reload: ARGUMENTS := $(STAGE)/lib/libbottleneck.so.1

$(UNDER_VALGRIND:%=valgrind-%): valgrind-%: $(T)/%
	$(VALGRIND) $<

# Valgrind 3.19 stops at one form of vmovq between registers, wherever a user's call meets it.
valgrind-can-decode: $(STAGED)
	objdump -d $(STAGE)/lib/libbottleneck.so | awk '/\tc5 [7f]9 d6 [c-f]/ { print; found = 1 } END { exit found }'

# Version 1's numbers, layouts and symbols all hold, and all that is exported is on record.
abi-record: $(STAGED) | $(T)
	$(CC) -std=c11 $(WARNINGS) -Iinclude -fsyntax-only c_tests/v1/record.c
	sed -n 's/^#define \(BOTTLENECK_[A-Z_]*\) -*[0-9].*/CONSTANT(\1,/p' include/bottleneck.h | \
	  while read -r line; do grep -qF "$$line" c_tests/v1/record.c || { echo "not recorded: $$line"; exit 1; }; done
	sed -nE 's/^[a-z].*[ *](bottleneck_\w+|.bneck_\w*)\(.*/\1/p' include/bottleneck.h | sort >$(T)/declared
	sort c_tests/v1/symbols.txt | diff $(T)/declared -
	for library in $(STAGE)/lib/libbottleneck.so $(BUILD)/release/libbottleneck.so; do \
	  nm -D --defined-only $$library | cut -d' ' -f3 | sort | diff $(T)/declared - || exit; \
	done
	nm -g --defined-only $(STAGE)/lib/libbottleneck.a | awk 'NF == 3 { print $$3 }' | sort | diff $(T)/declared -

$(PROGRAMS:%=$(T)/%): $(STAGED) $(TEST_HEADERS) c_tests/tests.mk | $(T)
$(T):
	mkdir -p $@

$(T)/%: c_tests/%.c
	$(TEST_C) $< -o $@ $(LINK) -lm -ldl

$(T)/%: c_tests/%.cpp
	$(CXX) -std=c++17 $(WARNINGS) $< -o $@ $(LINK)

$(T)/heap_use: c_tests/heap_use.cpp
	$(CXX) -std=c++17 -O1 $(WARNINGS) $< -o $@ $(LINK)

$(T)/cpp_matrices: c_tests/cpp_matrices.cpp
	$(CXX) -std=c++17 $(WARNINGS) -isystem /usr/include/eigen3 $< -o $@ $(LINK)

$(T)/cpp_mixed_exceptions: c_tests/cpp_mixed_exceptions.cpp
	$(CXX) -std=c++17 $(WARNINGS) -I$(STAGE)/include -DMIXED -c $< -o $@.throwing.o
	$(CXX) -std=c++17 $(WARNINGS) -I$(STAGE)/include -fno-exceptions -c $< -o $@.aborting.o
	$(CXX) $@.aborting.o $@.throwing.o -o $@ $(LINK) && $@
	$(CXX) $@.throwing.o $@.aborting.o -o $@ $(LINK)

$(T)/cpp20: c_tests/cpp_containers.cpp
	$(CXX) -std=c++20 $(WARNINGS) -Wshadow -Wconversion -Iinclude -fsyntax-only c_tests/cpp_forms.cpp
	$(CXX) -std=c++20 $(WARNINGS) -Wshadow -Wconversion $< -o $@ $(LINK)

$(T)/fast_math: c_tests/float_state.c
	$(TEST_C) -ffast-math $< -o $@ $(LINK) -lm

$(T)/reload: c_tests/reload.c
	$(TEST_C) -Iinclude $< -o $@ -ldl

$(T)/panic: c_tests/panic.c
	MAKEFLAGS= $(UNOPTIMISED) RUSTFLAGS='--cfg inject_panic --cfg disable_dispatch_avx2 --cfg disable_dispatch_avx512' sh packaging/stage.sh $(BUILD)/faulty
	$(TEST_C) -Iinclude $< -o $@ $(BUILD)/faulty/stage/lib/libbottleneck.so -Wl,-rpath,'$$ORIGIN/../faulty/stage/lib'

$(T)/v1_source: c_tests/v1/program.c
	$(CC) -std=c99 $(WARNINGS) $< -o $@ $(LINK)

$(T)/v1_binary: c_tests/v1/program.c
	$(CC) -std=c99 $(WARNINGS) -Ic_tests/v1 $< -o $@ $(LINK)

$(T)/fortran_threads: TEST_FORTRAN += -fopenmp
$(T)/%: c_tests/%.f90
	mkdir -p $@.modules
	$(TEST_FORTRAN) -std=f2018 -fcheck=all,no-array-temps -J$@.modules $(STAGE)/include/bottleneck.f90 $< -o $@ $(LINK)

$(T)/fortran77: c_tests/fortran77.F
	$(TEST_FORTRAN) -std=legacy $< -o $@ $(LINK)

$(T)/fortran77_f2c: c_tests/fortran77.F
	$(TEST_FORTRAN) -std=legacy -ff2c -fno-second-underscore $< -o $@ $(LINK)

$(T)/fortran77_64: c_tests/fortran77.F
	$(TEST_FORTRAN) -std=legacy -DWIDE -fdefault-integer-8 $< -o $@ $(LINK)
