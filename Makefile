PREFIX ?= /usr/local
CARGO ?= cargo
PYTHON ?= python3
ifeq ($(origin FC),default)
FC := gfortran
endif
export CARGO CC CXX FC PYTHON

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
BUILD := $(or $(CARGO_TARGET_DIR),target)
VENV := $(BUILD)/venv
SOURCES := Cargo.toml Cargo.lock build.rs $(shell find src -type f)

# The tree that `install` copies and `dist` packs. It works from any place.
STAGE := $(BUILD)/stage
STAGED := $(BUILD)/staged
STAGED_FILES = $$(cd "$(STAGE)" && find . ! -type d)
LINK := -I$(STAGE)/include -L$(STAGE)/lib -lbottleneck -Wl,-rpath,'$$ORIGIN/../stage/lib'
WARNINGS := -Wall -Wextra -pedantic -Werror

.PHONY: all demo examples install uninstall dist header deps tools test test-released lint fuzz clean
.DELETE_ON_ERROR:

all: $(STAGED)

$(STAGED): $(SOURCES) $(wildcard include/* packaging/*)
	sh packaging/stage.sh "$(BUILD)"
	@touch $@

demo: $(BUILD)/examples/demo
	@$<

examples: $(patsubst %.c,$(BUILD)/%,$(wildcard examples/*.c))

$(BUILD)/examples/%: examples/%.c $(STAGED)
	@mkdir -p $(@D)
	$(CC) -std=c99 -O2 $(WARNINGS) $< -o $@ $(LINK)

# Removes before it copies, so that a running program keeps the library that it has mapped.
install: $(STAGED)
	@umask 022 && for file in $(STAGED_FILES); do \
	  to="$(DESTDIR)$(PREFIX)/$${file#./}" && echo "$$to" && mkdir -p "$${to%/*}" && \
	  rm -f "$$to" && cp -P "$(STAGE)/$$file" "$$to" || exit; \
	done

uninstall:
	cd "$(DESTDIR)$(PREFIX)" && rm -f $(wildcard include/*) lib/pkgconfig/bottleneck.pc \
	  lib/libbottleneck.a lib/libbottleneck.so lib/libbottleneck.so.1 lib/libbottleneck.so.$(VERSION) && \
	  rm -rf lib/cmake/bottleneck

DIST := libbottleneck-$(VERSION)-$(shell uname -m)-linux
dist: $(STAGED)
	tar -czf "$(BUILD)/$(DIST).tar.gz" -C "$(STAGE)" --owner=0 --group=0 \
	  --transform 's|^|$(DIST)/|S' include lib

header:
	cp "$$($(CARGO) check --message-format=json \
	  | sed -n '/bottleneck-solver/s/.*"out_dir":"\([^"]*\)".*/\1/p')/bottleneck.h" include/
	$(PYTHON) -B bindings/generate_fortran.py include/bottleneck.f90
	$(PYTHON) -B bindings/generate_python.py bindings/python/src/bottleneck_solver/_header.py

deps:
	sh tests/tools.sh install "$(VENV)"

tools: $(filter deps,$(MAKECMDGOALS))
	@sh tests/tools.sh check "$(VENV)"

test: tools
	$(CARGO) test --locked
	$(MAKE) test-c
	$(VENV)/bin/python -B -m pytest -p no:cacheprovider tests/system

test-released: tools $(STAGED)
	sh tests/released.sh "$(abspath $(BUILD))"

C_SOURCES := include/bottleneck.hpp $(wildcard $(foreach folder,benches c_tests examples,$(folder)/*.[ch] $(folder)/*.[ch]pp))
lint: tools
	$(CARGO) fmt --check
	$(CARGO) fmt --check --manifest-path fuzz/Cargo.toml
	$(CARGO) clippy --locked --all-targets -- -D warnings
	$(CARGO) clippy --manifest-path fuzz/Cargo.toml --target-dir $(BUILD) -- -D warnings
	RUSTDOCFLAGS='-D warnings' $(CARGO) doc --locked --no-deps --document-private-items
	$(VENV)/bin/clang-format --dry-run --Werror $(C_SOURCES)
	$(VENV)/bin/ruff check --no-cache --config bindings/python/pyproject.toml .
	$(VENV)/bin/ruff format --no-cache --config bindings/python/pyproject.toml --check bindings benches tests
	$(VENV)/bin/mypy --strict --cache-dir $(BUILD)/mypy bindings/python/src bindings/python/*.py \
	  bindings/*.py benches

FUZZ_SECONDS ?= 1200
fuzz:
	$(CARGO) fuzz run --sanitizer none --debug-assertions entry_points -- -len_control=0 -max_len=400 \
	  -max_total_time=$(FUZZ_SECONDS)

clean:
	$(CARGO) clean

include c_tests/tests.mk benches/bench.mk
