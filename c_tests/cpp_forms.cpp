// split, apportion, plan, choose and solve_batch from C++, in the containers that people have.
#include <array>
#include <bottleneck.hpp>
#include <deque>
#include <list>
#include <tuple>
#include <valarray>

#include "expect.h"

namespace {

namespace bn = bottleneck;
using counts = std::vector<std::int64_t>;
using marks = std::vector<std::int8_t>;

template <class Call>
bool refuses(bn::status code, const std::string &words, Call call) {
  try {
    call();
  } catch (const bn::error &error) {
    return error.status() == code && std::string(error.what()).find(words) != std::string::npos;
  }
  return false;
}

void splits() {
  EXPECT(bn::split({9, 1}, 12).x == counts({1, 11}) && bn::split({0.9, 0.1}, 12).x[1] == 11);
  EXPECT(bn::split_by_speed({1, 9}, 12).x == counts({1, 11}));
  EXPECT(bn::split_by_speed(std::list<float>{312, 0, 518, 1024}, 12).x == counts({2, 0, 3, 7}));
  const auto stages = bn::split({1, 1, 1, 1}, {}, {2, 0, 0, 2}, 10);
  EXPECT(stages.x == counts({2, 4, 3, 1}) && stages.finish == 4 && stages.work_sooner == 8);
  EXPECT(stages.tied == marks({1, 1, -1, -1}) && stages.index == 0u);
  int x[2] = {-7, -7};
  bn::options capped;
  capped.upper = {1, 2};
  EXPECT(
      refuses(bn::status::infeasible, "capped", [&] { bn::split({1, 1}, {}, {}, 4, x, capped); }));
  EXPECT(x[0] == -7 && bn::split_by_speed({1, 1}, {2, 1}, {}, 4, x).work == 4 && x[0] == 1);
  EXPECT(refuses(bn::status::bad_c, "speed[1]", [] { bn::split_by_speed({1, -1}, 4); }));
  EXPECT(refuses(bn::status::bad_setup, "setup[1]", [] { bn::split({1, 1}, {}, {0, -1}, 4); }));
  EXPECT(!bn::split({1, 1}, 0).index);
}

void apportionments() {
  const auto house = bn::apportion({720, 720, 120}, 7, bn::method::dhondt);
  EXPECT(house.x == counts({4, 3, 0}) && house.tied == marks({1, -1, 0}) && house.index == 1u);
  EXPECT(house.least == 180 && house.most == 180);
  std::deque<short> x(3);
  bn::apportion(std::valarray<float>{1.7f, 1.1f, 0.6f}, 7u, bn::method::webster, x);
  EXPECT(x == std::deque<short>({4, 2, 1}));
  EXPECT(refuses(bn::status::bad_b, "seats", [] { bn::apportion({1}, -1, bn::method::hill); }));
  EXPECT(refuses(bn::status::bad_weight, "weight[1]",
                 [] { bn::apportion({1, -1}, 1, bn::method::dean); }));
}

void plans() {
  EXPECT(bn::plan({1}, {1}, 0, {0.086f}, {0.86f}).objective == 10);
  EXPECT(bn::plan({1, 1}, {1, 1}, 0, {2, 2}, {-6, 4090}).objective == 0);
  const auto several = bn::plan({2, 1}, {{4, 3}, {1, 1}}, {32.0, HUGE_VAL}, {}, {});
  EXPECT(several.x == bn::solve({2, 1}, {4, 3}, 32).x && several.budgets.size() == 2);
  EXPECT(
      refuses(bn::status::bad_need, "need[1]", [] { bn::plan({1, 1}, {1, 1}, 5, {1, -1}, {}); }));
}

void choices() {
  struct run {
    double seconds;
    int cores;
  };
  bn::options times;
  times.minimise = true;
  const std::vector<std::vector<run>> runs = {{{90, 16}, {50, 32}, {30, 64}}, {{70, 32}, {40, 64}}};
  EXPECT(bn::choose(runs, 100, times).x == counts({1, 1}));
  EXPECT(bn::choose({{{90, 16}, {50, 32}}, {{40, 64}}}, 100, times).objective == 50);
  EXPECT(bn::choose({{{0.5, 0.1f}}, {{4, 0.2f}}}, 0.3).objective == 0.5);
  const std::list<std::deque<std::tuple<int, long>>> tuples = {{{1, 1}, {2, 5}}, {{3, 1}}};
  const std::vector<std::vector<std::array<int, 2>>> arrays = {{{1, 1}, {2, 5}}, {{3, 1}}};
  EXPECT(bn::choose(tuples, 6).x == counts({1, 0}) && bn::choose(arrays, 5).next_budget == 6);
  EXPECT(bn::choose_flat({0, 2, 3}, {1, 2, 3}, {1, 5, 1}, 6).x == counts({1, 0}));
  EXPECT(refuses(bn::status::infeasible, "cheapest", [&] { bn::choose(tuples, 1); }));
  EXPECT(refuses(bn::status::bad_size, "a choice", [] { bn::choose({{{1, 2, 3}}, {{1, 2}}}, 9); }));
  EXPECT(refuses(bn::status::bad_size, "value", [] { bn::choose_flat({0, 9}, {1}, {1}, 6); }));
}

void batches() {
  const auto sweep = bn::solve_batch({2, 1}, {4, 3}, {10, 20, -1});
  EXPECT(sweep.x == counts({1, 2, 2, 4, 0, 0}) && sweep.problems[2].status == bn::status::bad_b);
  const std::vector<std::vector<double>> nested = {{2, 1}, {1, 2}};
  EXPECT(bn::solve_batch(nested, {4, 3}, {10, 11}).x == counts({1, 2, 2, 1}));
  std::vector<int> x(4, -7);
  const auto each = bn::solve_batch(counts{2, 1, 1, 0}, {4, 3}, {10, 11}, x);
  EXPECT(x == std::vector<int>({1, 2, -7, -7}) && each[1].index == 1 && each[0].spent == 10);
  bn::options crossed;
  crossed.lower = {0, -1};
  EXPECT(refuses(bn::status::bad_bounds, "lower[1]",
                 [&] { bn::solve_batch({2, 1}, {4, 3}, {10, 20}, crossed); }));
  EXPECT(bn::solve_batch({2, 1}, {4, 3}, counts()).problems.empty());
}

}  // namespace

int main() {
  splits();
  apportionments();
  plans();
  choices();
  batches();
}
