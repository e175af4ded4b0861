// bottleneck.hpp: every function, each kind of range, and each way to fail.
#include <array>
#include <bottleneck.hpp>

#include "expect.h"

namespace {

namespace bn = bottleneck;
using counts = std::vector<std::int64_t>;

const counts c = {2, 1, 5, 4}, a = {4, 3, 5, 2}, least = {2, 4, 1, 1};

template <class Work>
bool refuses(bn::status status, const std::string &message, Work work) {
  try {
    work();
  } catch (const bn::error &error) {
    return error.status() == status && error.what() == message;
  }
  return false;
}

void ranges_and_types() {
  const auto s = bn::solve(c, a, 32);
  static_assert(std::is_same_v<decltype(s.objective), std::int64_t>);
  EXPECT(s.x == least && s.objective == 4 && s.spent == 27 && s.next_budget == 36 && s.index == 0);

  const double real_c[] = {2, 1, 5, 4};
  EXPECT(bn::solve(real_c, std::array{4, 3, 5, 2}, 32u).x == least);
  EXPECT(bn::solve(std::vector<long long>{2, 1, 5, 4}, std::vector<float>{4, 3, 5, 2}, 32).x ==
         least);
  EXPECT(bn::solve(counts{1}, std::array{1.5}, 3).x == counts{2});
  static_assert(std::is_same_v<decltype(bn::solve(c, a, 32.5).spent), double>);
  static_assert(!std::is_constructible_v<bn::counts_view, counts>);

  std::int64_t x[4];
  EXPECT(bn::solve(c, a, 32, x).spent == 27 && counts(x, x + 4) == least);
  EXPECT(bn::solve(c, a, 32, {}).x == least);
}

void every_function() {
  const counts lower = {0, 0, 2, 0}, upper = {bn::unbounded, 2, 9, 9};
  const auto capped = bn::solve(c, a, 32, {lower, upper});
  EXPECT(capped.x == counts{1, 2, 2, 1} && !capped.next_budget);
  bn::options spend, strict;
  spend.spend_leftover = strict.strict = true;
  EXPECT(bn::solve(c, a, 32, spend).x == counts{3, 4, 1, 1});
  EXPECT(bn::solve(counts{1}, std::array{0.1}, 0.3).objective == 3);
  EXPECT(bn::solve(counts{1}, std::array{0.1}, 0.3, strict).objective == 2);

  counts x(4), pair(2);
  EXPECT(bn::primal(c, a, 32).steps == 5 && bn::primal(c, a, 32.0, x).steps == 5);
  EXPECT(bn::threshold(c, a, 32).steps == 18 && bn::threshold(c, a, 32.0, x).steps == 18);
  EXPECT(bn::min_budget(c, a, 5).spent == 36 && bn::min_budget(c, a, 4.5, x).spent == 36);
  EXPECT(bn::equality(counts{1, 1}, counts{3, 5}, 34).x == counts{3, 5});
  EXPECT(bn::equality(counts{1, 1}, counts{3, 5}, 34, pair).objective == 3);
  EXPECT(bn::kits(counts{1, 4}, counts{50, 30}, counts{1, 2}, std::array{0, 3}, 320).x ==
         counts{5, 2});
  EXPECT(bn::kits(counts{1, 4}, counts{50, 30}, counts{1, 2}, {}, 320, pair).objective == 4);

  const auto multi = bn::solve_multi(counts{10, 25}, counts{4, 2, 0, 1}, std::array{64.0, 4.0});
  EXPECT(multi.x == counts{10, 4} && multi.objective == 100 &&
         multi.budgets.at(1).next_budget == 5);
  EXPECT(bn::solve_multi(counts{10, 25}, counts{4, 2, 0, 1}, counts{64, 4}, pair).at(0).spent ==
         48);

  const auto verdict = bn::check(counts{2, 1}, counts{1, 2}, 5, std::array{3, 1});
  EXPECT(verdict.status == bn::status::not_optimal &&
         verdict.roles == std::vector{bn::role::spare, bn::role::limiting});
  EXPECT(bn::check(c, a, 20.0, least).status == bn::status::infeasible &&
         !bn::check(c, a, 20, least).index);
  EXPECT(bn::version() == std::string(BOTTLENECK_VERSION) &&
         bn::status_message(bn::status::ok) == std::string("optimal"));
}

void callbacks() {
  std::vector<counts> seen;
  bn::options o;
  o.on_step = [&](std::uint64_t, bn::counts_view x) { seen.emplace_back(x.begin(), x.end()); };
  EXPECT(bn::primal(c, a, 32, o).status == bn::status::ok && seen.size() == 6 && seen[4] == least);
  o.on_step = [](std::uint64_t step, auto) { return step == 2; };
  EXPECT(bn::threshold(c, a, 32, o).status == bn::status::stopped);
  o.start = least, o.max_steps = 1;
  EXPECT(bn::primal(c, a, 99, o).status == bn::status::step_limit);

  o.on_step = [](std::uint64_t, bn::counts_view) { throw 42; };
  int caught = 0;
  try {
    bn::primal(c, a, 32, o);
  } catch (int thrown) {
    caught = thrown;
  }
  EXPECT(caught == 42);
}

void refusals() {
  using bn::status;
  counts x = {7, 7, 7, 7}, three(3);
  EXPECT(refuses(status::bad_c, "c[3] must be positive and finite",
                 [&] { bn::solve(counts{1, 1, 1, 0}, a, 9, x); }));
  EXPECT(
      refuses(status::bad_b, "b must be non-negative and finite", [&] { bn::solve(c, a, -1, x); }));
  EXPECT(refuses(status::bad_size, "a has 3 elements, but needs 4",
                 [&] { bn::solve(c, three, 9, x); }));
  EXPECT(refuses(status::bad_size, "x has 3 elements, but needs 4",
                 [&] { bn::solve(c, a, 9, three); }));
  EXPECT(refuses(status::bad_size, "lower has 3 elements, but needs 4",
                 [&] { bn::solve(c, a, 9, x, {three}); }));
  EXPECT(refuses(status::bad_size, "a has 4 elements, but needs 12",
                 [&] { bn::solve_multi(c, a, three, x); }));
  EXPECT(refuses(status::bad_b, "b does not fit int64_t", [&] { bn::solve(c, a, UINT64_MAX, x); }));
  EXPECT(refuses(status::bad_a, "a[0] does not fit double",
                 [&] { bn::solve(counts{1}, counts{INT64_MAX}, 0.5); }));
  EXPECT(refuses(status::infeasible, "upper[1] is too low to reach the target",
                 [&] { bn::min_budget(c, a, 3, x, {std::nullopt, c}); }));
  EXPECT(refuses(status::bad_size, bn::status_message(status::bad_size),
                 [] { bn::solve(counts{}, counts{}, 1); }));
  EXPECT(x == counts{7, 7, 7, 7});
}

}  // namespace

int main() {
  ranges_and_types();
  every_function();
  callbacks();
  refusals();
}
