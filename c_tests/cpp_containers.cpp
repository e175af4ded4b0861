// bottleneck.hpp on data in every usual container. It is built as C++17 and as C++20.
#include <array>
#include <bottleneck.hpp>
#include <climits>
#include <deque>
#include <forward_list>
#include <valarray>
#if __cplusplus >= 202002L
#include <ranges>
#include <span>
#endif

#include "expect.h"
#include "refusal.hpp"

namespace {

namespace bn = bottleneck;
using counts = std::vector<std::int64_t>;

const counts c = {2, 1, 5, 4}, a = {4, 3, 5, 2}, least = {2, 4, 1, 1}, capped = {1, 2, 1, 1};

void ranges() {
  const std::valarray<double> rates = {2, 1, 5, 4};
  EXPECT(bn::solve(rates, std::deque{4, 3, 5, 2}, 32).x == least);
  EXPECT(bn::solve(rates * 2.0, std::forward_list<short>{4, 3, 5, 2}, 32).objective == 8);
  EXPECT(bn::solve(counts{1, 1}, std::vector{true, true}, 4).x == counts{2, 2});

  const auto whole = bn::solve({2, 1, 5, 4}, {4, 3, 5, 2}, 32);
  const auto real = bn::solve({2, 1, 5, 4}, {0.4, 0.3, 0.5, 0.2}, 3);
  static_assert(std::is_same_v<decltype(whole.spent), std::int64_t>);
  EXPECT(whole.x == least && real.x == least && real.spent == 2.7);
  EXPECT(bn::solve(c, {4, 3.0, 5, 2}, 32, {{0, 0, 0, 0}, {9, 2, 9, 9}}).x == capped);
  EXPECT(bn::check({2.0, 1}, {1, 2}, 5, {1, 2}).status == bn::status::ok);
  EXPECT(bn::kits({1, 4}, {50, 30}, {1, 2}, {0, 3}, 320).x == counts{5, 2});

  const int table[2][2] = {{4, 2}, {0, 1}};
  const std::vector<std::vector<double>> nested = {{4, 2}, {0, 1}};
  EXPECT(bn::solve_multi({10, 25}, table, {64, 4}).x == counts{10, 4});
  EXPECT(bn::solve_multi({10, 25}, nested, {64, 4}).x == counts{10, 4});
  EXPECT(bn::solve_multi({10, 25}, {{4, 2}, {0, 1}}, {64, 4}).x == counts{10, 4});
  EXPECT(bn::solve_multi({10, 25}, {nested[0], nested[1]}, {64, 4}).x == counts{10, 4});
  EXPECT(bn::solve_multi({10, 25}, {4, 2, 0, 1}, {64, 4.5}).x == counts{10, 4});
  EXPECT(bn::solve_multi({10}, {{4}, {1}}, {64, 4}).x == counts{4});
}

void precision() {
  const std::vector<float> tenths = {0.1f, 0.1f};
  bn::options strict;
  strict.strict = true;
  EXPECT(bn::solve({1, 1}, tenths, 15).x == counts{75, 75});
  EXPECT(bn::solve({1, 1}, {0.1f, 0.1}, 15).x == counts{75, 75});
  EXPECT(bn::solve({1, 1}, tenths, 15, strict).x == counts{74, 74});
  EXPECT(bn::solve({1}, {0.1}, 0.7f).x == counts{7});
  EXPECT(bn::solve({1}, {0.1L}, 0.7L).x == counts{7});
  if (std::numeric_limits<long double>::digits > std::numeric_limits<double>::digits) {
    EXPECT(refusal([] { bn::solve({1, 1}, {1.0L, std::numeric_limits<long double>::min()}, 1); }) ==
           "a[1] is too small for double, and would be 0");
  }
}

void bounds_and_x() {
  bn::options o;
  o.upper = {{0, 2}};
  EXPECT(bn::solve({1, 1}, {1, 1}, 9, o).x == counts{0, 0});
  o.upper = {3, 2};
  EXPECT(bn::solve({1, 1}, {1, 1}, 9, o).x == counts{2, 2});
  o.upper = {{capped.data(), 4}};
  EXPECT(o.upper->data() == capped.data() && bn::solve(c, a, 32, o).x == capped);
  o.upper = std::optional<bn::counts_view>(least);
  EXPECT(bn::solve(c, a, 99, o).x == least);
  o.upper = counts{9, 2, 9, 9};
  const bn::options copy = o;
  o.upper = {};
  EXPECT(!o.upper && bn::solve(c, a, 32, copy).x == capped);

  std::vector<int> caps = {9, 9, 9, 9};
  o.upper = caps;
  caps[1] = 2;
  EXPECT(bn::solve(c, a, 32, o).x == capped);
  o.upper = std::vector<std::size_t>{SIZE_MAX, 2, 9, 9};
  EXPECT(bn::solve(c, a, 32, o).x == capped);
  o.upper = std::array{INT_MAX};
  EXPECT(bn::solve({1}, {1}, 1LL << 40, o).objective == 1LL << 40);
#if __cplusplus >= 202002L
  EXPECT(bn::solve(c, a, 32, {.upper = std::span(capped)}).x == capped);
  EXPECT(bn::solve(std::span(c), a, 32, std::span(caps), {.upper = std::span(caps)}).spent == 17);
  auto positive = [](std::int64_t rate) { return rate > 0; };
  const counts gappy = {2, 0, 1, 5, 0, 4};
  EXPECT(bn::solve(gappy | std::views::filter(positive), a, 32).x == least);
  EXPECT(bn::solve(c, a, 99, {.upper = gappy | std::views::filter(positive)}).objective == 1);
#endif

  std::valarray<unsigned> narrow(4);
  long long other[4];
  EXPECT(bn::solve(c, a, 32, narrow).spent == 27 && narrow[1] == 4);
  EXPECT(bn::solve(c, a, 32, other).spent == 27 && other[1] == 4);
  counts x = {0, 0, 2, 0};
  EXPECT(bn::solve(c, a, 32, x, {x}).spent == 32 && x == counts{2, 4, 2, 1});
}

void named_bounds_are_read_at_the_call() {
  counts caps = {9, 9};
  bn::options o;
  o.upper = caps;
  caps = counts{9, 2, 9, 9};
  EXPECT(bn::solve(c, a, 32, o).x == capped);
  o.upper.emplace(least);
  EXPECT(bn::solve(c, a, 99, o).x == least);
}

void an_empty_callback_is_none() {
  bool (*null)(std::uint64_t, bn::counts_view) = nullptr;
  const bn::step_callback empty[] = {nullptr, null,
                                     std::function<void(std::uint64_t, bn::counts_view)>()};
  for (const bn::step_callback &on_step : empty) {
    bn::options o;
    o.on_step = on_step;
    EXPECT(bn::primal(c, a, 32, o).steps == 5 && bn::solve(c, a, 32, o).x == least);
  }
}

void members_go_by_name() {
  struct Named {
    int price, value;
  };
  struct Halfway {
    int price, speed;
  };
  EXPECT(bn::choose(std::vector<std::vector<Named>>{{{1, 10}, {5, 20}}}, 6).objective == 20);
  EXPECT(refusal([] { bn::choose(std::vector<std::vector<Halfway>>{{{1, 10}}}, 99); }) ==
         "a choice must have its value first, or the members value and price");
}

void messages() {
  EXPECT(
      refusal([] { bn::plan(c, a, HUGE_VAL, {}, {}); }) ==
      "the objective is unbounded: every budget that is spent is infinite, and nothing is capped");
  EXPECT(refusal([] { bn::apportion({0, 0}, 3, bn::method::hill); }) ==
         "the seats cannot be placed: every weight is 0");
  EXPECT(refusal([] { bn::solve_multi({1}, {{1}, {5}}, {9, 9}, {counts{2}}); }) ==
         "the lower bounds cost more than b[1]");
  std::array<std::int8_t, 1> tiny = {7};
  EXPECT(refusal([&] { bn::solve({1}, {1}, 128, tiny); }) ==
             "a count of the answer is too large for the type of x" &&
         tiny[0] == 7);
  EXPECT(refusal([] { bn::solve(c, a, 32, {{}, {-1, 9, 9, 9}}); }) ==
         "upper[0] must be non-negative");
  EXPECT(refusal([] { bn::solve(c, a, 32, {{9, 9, 9, 9}}); }) ==
         "the lower bounds cost more than b");
  EXPECT(refusal([] { bn::solve(c, a, 32, {bn::counts_view(nullptr, 4)}); }) == "lower is null");
  EXPECT(refusal([] { bn::solve(c, counts(4), 32); }) ==
         "the objective is unbounded: every price is 0, and nothing is capped");
  EXPECT(refusal([] { bn::solve_multi({1, 1}, {{1, 1}, {1}}, {9, 9}); }) ==
         "a[1] has 1 elements, but needs 2");
  EXPECT(refusal([] {
           bn::solve_multi({1, 1}, {{1, 1}, {-1, 1}}, {9, 9});
         }).rfind("a[1][0] must", 0) == 0);
  EXPECT(refusal([] { bn::solve({{1, 2}, {3, 4}}, {1, 1}, 9); }) == "c[0] must be one number");
}

}  // namespace

int main() {
  ranges();
  precision();
  bounds_and_x();
  named_bounds_are_read_at_the_call();
  an_empty_callback_is_none();
  members_go_by_name();
  messages();
}
