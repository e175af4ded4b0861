// partition, rules for seats, and plan_target from C++.
#include <array>
#include <bottleneck.hpp>
#include <cmath>
#include <list>
#include <string>

#include "expect.h"
#include "refusal.hpp"

namespace bn = bottleneck;
using Counts = std::vector<std::int64_t>;
using Places = std::vector<std::size_t>;

static void partitions() {
  const auto even = bn::partition({4, 1, 1, 2, 3, 1}, 3);
  EXPECT(even.x == (Counts{1, 3, 2}) && even.finish == 4 && even.loads == (Counts{4, 4, 4}));
  EXPECT(even.boundaries == (Places{0, 1, 4, 6}) && even.machine == (Places{0, 1, 1, 1, 2, 2}));
  bn::options used;
  used.lower = {1, 1, 1};
  EXPECT(bn::partition(std::list<int>{1, 1, 9, 9}, {1, 8, 1}, used).x == (Counts{1, 1, 2}));
  EXPECT(bn::partition(std::vector<double>(10, 0.1), 1).loads[0] == 1);
  EXPECT(bn::partition({1, 1}, 3).loads == (Counts{1, 1, 0}));
  EXPECT(bn::partition_by_speed({1, 1, 1, 1}, {3, 0, 1}).x == (Counts{3, 0, 1}));
  EXPECT(bn::partition_by_speed({9, 1, 1, 1, 1, 1, 1, 1, 1}, {0.01, 0.01, 0.01, 0}).x ==
         (Counts{1, 4, 4, 0}));
  EXPECT(refusal([&] { bn::partition_by_speed({1, 1, 1}, {1, 0, 1}, used); }) ==
         "lower[1] must be 0, since speed[1] is 0");

  std::array<int, 2> x;
  EXPECT(bn::partition({1, 1, 1, 1}, 2, {5, 1, 1, 1}, 5, x).finish == 3 && x[0] == 1);
  EXPECT(bn::partition({1, 1, 1, 1}, 2, {1, 1, 1, 1}, {HUGE_VAL, 1.0}).x == (Counts{3, 1}));
  EXPECT(refusal([] { bn::partition({1, 1}, 2, {1, -1}, 5); }) ==
         "size[1] must be non-negative and finite");
  EXPECT(refusal([] { bn::partition({1, 1}, 2, {1, 9}, 5); }) ==
         "no cuts keep the rooms: size[1] is above every room that can be used");
  EXPECT(refusal([] { bn::partition({1, 1}, 2, {1, 9}, {}); }) ==
         "give both size and room, or neither");
  EXPECT(refusal([&] { bn::partition({1, 1}, 3, used); }) ==
         "the lower bounds take more items than there are");
  EXPECT(refusal([] { bn::partition({1, 1}, -1); }) == "machines must be at least 1");
}

static void seats() {
  EXPECT(bn::apportion({100, 25}, 3, bn::rule{bn::method::webster, 1.4}).x == (Counts{3, 0}));
  EXPECT(bn::apportion({45, 30, 25}, 10, bn::method::hare).tied ==
         (std::vector<std::int8_t>{1, 0, -1}));
  EXPECT(refusal([] { bn::apportion({1.0, 1.5}, 3, bn::method::droop); }) ==
         "weight[1] must be whole for Droop's quota");

  const auto polls = bn::apportion_batch({{93, 7}, {94, 6}, {0, 0}}, {20, 20, 1},
                                         bn::rule{bn::method::webster, 0, 0.07});
  EXPECT(polls.x == (Counts{19, 1, 20, 0, 0, 0}) &&
         polls.problems[2].status == bn::status::infeasible);
  std::vector<int> x(6);
  EXPECT(bn::apportion_batch({3.0, 2.0}, {1, 2, 3}, bn::method::dhondt, x)[1].index == 0u);
  EXPECT(x == (std::vector<int>{1, 0, 1, 1, 2, 1}));
  EXPECT(refusal([] {
           bn::apportion_batch({1}, {1}, bn::rule{bn::method::hare, 0, 5});
         }).find("threshold (0 to 1)") != std::string::npos);
}

int main() {
  partitions();
  seats();
  EXPECT(bn::plan_target({5, 20}, {90, 30}, 100, {1, 4}, {3, 36}).x == (Counts{20, 19}));
  EXPECT(bn::plan_target({0.5}, {1.0}, 2.5, {}, {1}).x == Counts{3});
  return 0;
}
