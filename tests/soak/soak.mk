# `make soak` judges generated problems by their certificates, and then problems drawn from the library's
# own limits by the exact reference. `make soak-planted` shows that it can fail.

SOAK_PROBLEMS ?= 1e9
LIMITS_SEEDS ?= 0..$(shell awk 'BEGIN { print $(SOAK_PROBLEMS) / 1000 }')
PLANTED := $(BUILD)/planted

.PHONY: soak soak-certificates soak-limits soak-planted
soak: soak-certificates soak-limits

soak-limits:
	MAKEFLAGS= LIMITS_SEEDS=$(LIMITS_SEEDS) $(CARGO) test --locked --lib engine_tests::limits

soak-certificates: $(BUILD)/soak/soak
	$< $(SOAK_PROBLEMS)

$(BUILD)/soak/soak: $(wildcard tests/soak/*.?pp) $(STAGED)
	@mkdir -p $(@D)
	$(CXX) -std=c++17 -O2 -ffp-contract=off -pthread $(WARNINGS) tests/soak/soak.cpp -o $@ $(LINK) -Wl,--enable-new-dtags

# A budget with 3 ulps of tolerance in place of 4.
soak-planted: $(BUILD)/soak/soak
	rm -rf $(PLANTED)/crate && mkdir -p $(PLANTED)/crate
	cp -R Cargo.toml Cargo.lock build.rs src include packaging $(PLANTED)/crate
	sed 's/T::limit(stated.ordinal(), tolerance)/T::limit(stated.ordinal(), tolerance.saturating_sub(1))/' \
	  src/search/budget.rs >$(PLANTED)/crate/src/search/budget.rs
	$(UNOPTIMISED) sh $(PLANTED)/crate/packaging/stage.sh $(PLANTED)
	LD_LIBRARY_PATH=$(PLANTED)/stage/lib $< 1e6 | grep ': wrong answer'
