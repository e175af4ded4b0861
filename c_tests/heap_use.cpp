// How much of the heap the solvers take.
#include <bottleneck.hpp>

#include "../benches/families.hpp"
#include "expect.h"
#include "heap.h"

namespace {

template <class Work>
long peak_bytes_of(Work work) {
  const long held = heap.peak_bytes = heap.bytes;
  work();
  return heap.peak_bytes - held;
}

template <class T>
long peak_bytes_of_solve(const std::string &family, size_t n, bool spend_leftover = false) {
  const Problem<T> p = generate<T>(family, n, 1);
  std::vector<int64_t> x(n);
  bottleneck::options options;
  options.spend_leftover = spend_leftover;
  if (!p.lower.empty()) options.lower = p.lower, options.upper = p.upper;
  return peak_bytes_of([&] { bottleneck::solve(p.c, p.a, p.b, x, options); });
}

template <class T>
void solve_takes_little(const std::string &family) {
  for (size_t n = 1; n <= 256; n++) {
    EXPECT(peak_bytes_of_solve<T>(family, n) == 0 && peak_bytes_of_solve<T>(family, n, true) == 0);
  }
  const size_t n = 10'000'000;
  EXPECT(peak_bytes_of_solve<T>(family, n) <= 2.4 * n);
}

void equality_stays_under_200_megabytes() {
  std::vector<int64_t> c(3, 1), a = {10'000'000, 10'000'019, 14'142'135}, x(3);
  const long table = peak_bytes_of([&] { bottleneck::equality(c, a, int64_t{1} << 62, x); });
  EXPECT(0 < table && table < 200'000'000);

  // Counting distinct prices must not take memory for each item either.
  c.assign(30'000'000, 1), a.assign(c.size(), 101), x.resize(c.size());
  a[0] = 100;
  EXPECT(peak_bytes_of([&] { bottleneck::equality(c, a, int64_t{1} << 62, x); }) < 200'000'000);
}

// The limit leaves room for every kind of search to start.
void assign_takes_linear_heap(size_t n, size_t m) {
  const Problem<double> p = generate<double>("plain", n, 1);
  std::vector<int64_t> machine(n);
  bottleneck_options o = BOTTLENECK_OPTIONS_INIT;
  o.max_steps = 2'000'000;
  const long peak = peak_bytes_of([&] {
    EXPECT(bottleneck_assign_f64(n, p.c.data(), m, p.a.data(), 0, &o, machine.data(), nullptr) >=
           0);
  });
  EXPECT(0 < peak && size_t(peak) <= 350 * n + 550 * m + 1'100'000);
}

}  // namespace

int main() {
  std::vector<std::string> all = families;
  all.insert(all.end(), {"rich", "bounded"});
  for (const std::string &family : all) {
    solve_takes_little<double>(family);
    solve_takes_little<int64_t>(family);
  }
  equality_stays_under_200_megabytes();
  assign_takes_linear_heap(20'000, 50), assign_takes_linear_heap(20'000, 7'000);
}
