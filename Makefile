prefix = /usr/local
PREFIX ?= $(prefix)
exec_prefix = $(PREFIX)
libdir = $(if $(filter $(origin exec_prefix),file),lib,$(exec_prefix)/lib)
bindir = $(if $(filter $(origin exec_prefix),file),bin,$(exec_prefix)/bin)
includedir = include
LIBDIR ?= $(libdir)
BINDIR ?= $(bindir)
INCLUDEDIR ?= $(includedir)
CARGO ?= cargo
PYTHON ?= python3
ifeq ($(origin FC),default)
FC := gfortran
endif
ifeq ($(origin CC),default)
CC := $(if $(CROSS_COMPILE),$(CROSS_COMPILE)gcc,cc)
endif
export CARGO CC CXX FC PYTHON KEEP_SYMBOLS

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
BUILD := $(or $(CARGO_TARGET_DIR),target)
VENV := $(BUILD)/venv
SOURCES := Cargo.toml Cargo.lock build.rs $(shell find src)

# The tree that `install` copies and `dist` packs. It works from any place.
STAGE := $(BUILD)$(CARGO_BUILD_TARGET:%=/%)/stage
STAGED := $(STAGE)d
IS_APPLE := $(findstring darwin,$(or $(CARGO_BUILD_TARGET),$(shell uname -s | tr A-Z a-z)))
ORIGIN := $(if $(IS_APPLE),@loader_path,$$ORIGIN)
LINK := -I$(STAGE)/include -L$(STAGE)/lib -lbottleneck -Wl,-rpath,'$(ORIGIN)/..$(CARGO_BUILD_TARGET:%=/%)/stage/lib'
# For builds whose speed does not matter.
UNOPTIMISED := CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16
WARNINGS := -Wall -Wextra -pedantic -Werror

.PHONY: all demo examples install uninstall dist wheel header deps tools test test-rust test-system test-install test-released test-platforms test-r test-toolchains test-exactness lint fuzz clean
.DELETE_ON_ERROR:

all: $(STAGED)

$(STAGED): $(SOURCES) $(shell find include packaging)
	MAKEFLAGS= sh packaging/stage.sh "$(BUILD)"
	@touch $@

demo: $(BUILD)/examples/demo
	@$<

examples: $(patsubst %.c,$(BUILD)/%,$(wildcard examples/*.c))

$(BUILD)/examples/%: examples/%.c $(STAGED)
	@mkdir -p $(@D)
	$(CC) -std=c99 -O2 $(WARNINGS) $< -o $@ $(LINK)

PLACES = DESTDIR="$(DESTDIR)" PREFIX="$(PREFIX)" LIBDIR="$(LIBDIR)" INCLUDEDIR="$(INCLUDEDIR)" BINDIR="$(BINDIR)"
install: $(STAGED)
	@$(PLACES) sh packaging/install.sh install "$(STAGE)"

uninstall:
	@$(PLACES) VERSION=$(VERSION) sh packaging/install.sh uninstall

DIST := libbottleneck-$(VERSION)-$(or $(CARGO_BUILD_TARGET),$(shell uname -m)-$(shell uname -s | tr A-Z a-z))
AS_ROOT = $(if $(findstring GNU,$(shell tar --version)),--owner=0 --group=0,--uid 0 --gid 0)
dist: $(STAGED)
	rm -rf "$(BUILD)/$(DIST)" && cp -PpR "$(STAGE)" "$(BUILD)/$(DIST)"
	cd "$(BUILD)" && tar -czf "$(DIST).tar.gz" $(AS_ROOT) "$(DIST)" && rm -r "$(DIST)"
	@cat "$(STAGE)"/lib/libbottleneck.* | LC_ALL=C tr -c 'A-Z0-9_.' '\n' | sed -n 's/^GLIBC_2\.//p' | sort -n | \
	  sed -n '$$s|.*|$(BUILD)/$(DIST).tar.gz needs glibc 2.& or later|p'

wheel:
	sh packaging/wheels.sh "$(abspath $(BUILD))"

header:
	cp "$$($(CARGO) check --message-format=json \
	  | sed -n '/bottleneck-solver/s/.*"out_dir":"\([^"]*\)".*/\1/p')/bottleneck.h" include/
	$(PYTHON) -B bindings/generate_fortran.py include
	$(PYTHON) -B bindings/generate_python.py bindings/python/src/bottleneck_solver/_header.py

deps:
	sh tests/tools.sh install "$(VENV)"

tools: $(filter deps,$(MAKECMDGOALS))
	@sh tests/tools.sh check "$(VENV)"

PYTEST := $(VENV)/bin/python -B -m pytest -p no:cacheprovider
# These build the library anew for each route, which takes minutes.
INSTALL_TESTS := tests/system/test_builds.py tests/system/test_docs.py tests/system/test_packaging.py

test: tools
	$(MAKE) -j2 test-rust test-system test-c soak-certificates SOAK_PROBLEMS=3e6

test-rust:
	MAKEFLAGS= $(CARGO) test --locked

test-system: $(STAGED)
	MAKEFLAGS= $(PYTEST) tests/system tests/languages $(INSTALL_TESTS:%=--ignore=%)

test-install: tools $(STAGED)
	$(PYTEST) $(INSTALL_TESTS)

test-released: tools $(STAGED)
	sh tests/released.sh "$(abspath $(BUILD))"

test-r: tools $(STAGED)
	sh tests/r.sh "$(abspath $(BUILD))"

test-toolchains: tools $(STAGED)
	sh tests/toolchains/install.sh "$(abspath $(BUILD))"
	$(PYTEST) tests/toolchains

test-exactness:
	sh proofs/check.sh "$(BUILD)/proofs"
	$(CARGO) test --locked --test api -- --ignored every_decimal

test-platforms: $(STAGED)
	sh tests/platforms.sh "$(abspath $(BUILD))" $(PLATFORMS)

C_SOURCES := $(shell find include -name '*.hpp') $(wildcard $(foreach folder,benches bindings/r/src c_tests examples tests/languages tests/soak tests/toolchains/cpp,$(folder)/*.[ch] $(folder)/*.[ch]pp))
lint: tools
	$(CARGO) fmt --check
	$(CARGO) fmt --check --manifest-path fuzz/Cargo.toml
	$(CARGO) clippy --locked --all-targets -- -D warnings
	$(CARGO) clippy --locked --no-default-features -- -D warnings
	$(CARGO) clippy --manifest-path fuzz/Cargo.toml --target-dir $(BUILD) -- -D warnings
	rustfmt --check --edition 2024 tests/languages/answers.rs
	rustfmt --check --edition 2021 packaging/cargo_build.rs
	clippy-driver --edition 2021 -D warnings --emit=metadata --out-dir $(BUILD)/scratch packaging/cargo_build.rs
	RUSTDOCFLAGS='-D warnings' $(CARGO) doc --locked --no-deps --document-private-items
	$(VENV)/bin/clang-format --dry-run --Werror $(C_SOURCES)
	$(VENV)/bin/ruff check --no-cache --config bindings/python/pyproject.toml .
	$(VENV)/bin/ruff format --no-cache --config bindings/python/pyproject.toml --check bindings benches tests
	$(VENV)/bin/mypy --strict --cache-dir $(BUILD)/mypy bindings/python/src bindings/python/*.py \
	  bindings/*.py bindings/python/tests/typed_program.py benches

FUZZ_SECONDS ?= 1200
fuzz:
	$(CARGO) fuzz run --sanitizer none --debug-assertions entry_points -- -len_control=0 -max_len=400 \
	  -max_total_time=$(FUZZ_SECONDS)

clean:
	$(CARGO) clean

include c_tests/tests.mk tests/soak/soak.mk benches/bench.mk
