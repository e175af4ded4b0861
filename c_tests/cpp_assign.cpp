// assign from C++: a number of machines, their times or their speeds.
#include <bottleneck.hpp>
#include <list>

#include "expect.h"
#include "refusal.hpp"

namespace {

namespace bn = bottleneck;
using counts = std::vector<std::int64_t>;
using places = std::vector<std::size_t>;

const counts five = {3, 3, 2, 2, 2};

void answers() {
  const auto even = bn::assign(five, 2);
  EXPECT(even.proved && even.finish == 6 && even.bound == 6 && even.gap == 0);
  EXPECT(even.loads == counts({6, 6}) && even.jobs[even.machine[0]] == places({0, 1}));
  EXPECT(bn::assign(std::list<float>{0.5f, 0.9f, 0.2f, 0.4f}, 2).finish == 0.9 + 0.2);
  EXPECT(bn::assign({1, 1, 1, 1}, {3, 1}).loads == counts({1, 3}));
  EXPECT(bn::assign({7}, 3).jobs.size() == 3);

  const auto paced = bn::assign_by_speed({1, 1, 1, 1}, {0, 1, 3});
  EXPECT(paced.loads == std::vector<double>({0, 1, 3}) && paced.finish == 1 && paced.index == 1);
}

void options() {
  bn::options o;
  o.upper = {2, 2};
  EXPECT(bn::assign({9, 1, 1, 1}, 2, o).finish == 10);

  o = {};
  o.max_steps = 1;
  const auto rough = bn::assign(five, 2, o);
  EXPECT(!rough.proved && rough.status == bn::status::step_limit && rough.gap == 1.0 / 6);

  o = {};
  counts in_use = {0, 1, 0, 0};
  o.start = in_use, o.gap = 0.1;
  EXPECT(bn::assign({10, 10, 1, 1}, 2, in_use, o).finish == 12 && in_use == counts({0, 1, 0, 0}));
  o.gap = 0;
  EXPECT(bn::assign({10, 10, 1, 1}, 2, in_use, o).finish == 11 && in_use[2] != in_use[3]);
}

void callbacks() {
  bn::options o;
  o.on_step = [](std::uint64_t, bn::counts_view machine) {
    return machine.size() == 5 && machine[0] > 0;
  };
  EXPECT(bn::assign_by_speed(five, {0, 1, 1}, o).status == bn::status::stopped);
  o.on_step = [](std::uint64_t, bn::counts_view) { throw bn::error({}, {}, "from on_step"); };
  EXPECT(refusal([&] { bn::assign(five, 2, o); }) == "from on_step");
}

void refusals() {
  bn::options o;
  o.start = {0, 1, 1, 2, 1};
  EXPECT(refusal([&] { bn::assign(five, 2, o); }) == "start[3] must be one of the machines");
  EXPECT(refusal([&] { bn::assign_by_speed(five, {1, 0, 1}, o); }) ==
         "start[1] must be one of the machines, with a speed above 0");
  o.upper = {2, 2, 2};
  EXPECT(refusal([&] { bn::assign(five, 3, o); }) ==
         "start gives a machine more jobs than upper allows");
  o.start = {};
  EXPECT(refusal([&] { bn::assign_by_speed(five, {1, 0, 1}, o); }) ==
         "the upper bounds allow fewer items than there are");
  o = {};
  o.gap = -1;
  EXPECT(refusal([&] { bn::assign(five, 2, o); }).rfind("gap must be non-negative", 0) == 0);
  EXPECT(refusal([&] { bn::partition(five, 2, o); }) == "gap is an option of assign alone");
}

}  // namespace

int main() {
  answers();
  options();
  callbacks();
  refusals();
}
