# `make bench` times the library beside its rivals, and rewrites the figures in docs/performance.md
# and the README. `make bench-short` runs one seed, and only prints them.

NATIVE := -O3 -march=native -fopenmp-simd -fno-trapping-math -fno-math-errno
ifeq ($(shell uname -m),x86_64)
NATIVE += -mprefer-vector-width=512
endif

.PHONY: bench bench-short
bench bench-short: tools $(STAGED) $(BUILD)/bench
	rm -rf $(BUILD)/bench-site && mkdir $(BUILD)/bench-site
	cp -R bindings/python/src/bottleneck_solver $(BUILD)/bench-site/
	cp $(STAGE)/lib/libbottleneck.so $(BUILD)/bench-site/bottleneck_solver/
	PYTHONPATH=$(BUILD)/bench-site $(VENV)/bin/python -B benches/report.py $(BUILD) $(if $(filter bench-short,$@),--short)

$(BUILD)/bench: benches/bench.cpp $(wildcard benches/*.hpp) include/bottleneck.h
	@mkdir -p $(@D)
	$(CXX) -std=c++17 $(NATIVE) $(WARNINGS) -Iinclude $< -o $@ -pthread -ldl
