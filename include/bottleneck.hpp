// libbottleneck for C++17: the types, and then the solvers. bottleneck.h defines what each answers
// and which options it takes.
//
//     auto s = bottleneck::solve(c, a, b);      // s.x, s.objective, s.spent, ...
//     auto r = bottleneck::solve(c, a, b, x);   // writes into x, a range of integers
//
// Arrays are ranges of numbers, matrices or tensors of a known shape, or braced lists. If c, a or b
// is floating-point the call is in double, else in std::int64_t. Contiguous ranges of that type are
// used in place. Others are copied: an integer that the copy would change is refused, a float is
// widened as typed unless the call is strict, and a long double is rounded. A refusal throws
// bottleneck::error, which is in bottleneck/status.hpp.
#ifndef BOTTLENECK_HPP
#define BOTTLENECK_HPP

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "bottleneck.h"
#include "bottleneck/detail/counts.hpp"
#include "bottleneck/status.hpp"

namespace bottleneck {

inline const char *version() noexcept { return bottleneck_version(); }

// The methods of apportion: five by divisors, and two by largest remainders.
enum class method : std::int32_t {
  adams = BOTTLENECK_ADAMS,
  dean = BOTTLENECK_DEAN,
  hill = BOTTLENECK_HILL,
  webster = BOTTLENECK_WEBSTER,
  dhondt = BOTTLENECK_DHONDT,
  hare = BOTTLENECK_HARE,
  droop = BOTTLENECK_DROOP,
};

// A method with the settings that laws add, such as rule{method::webster, 1.4}. 0 means none.
struct rule {
  bottleneck::method method;
  double first_divisor = 0;  // For Webster: replaces the 1 in the divisors 1, 3, 5.
  double threshold = 0;      // The least share of the total weight that counts, from 0 to 1.
};

// The paper's sets I, J1 and J2.
enum class role : std::int8_t {
  limiting = BOTTLENECK_ROLE_LIMITING,
  needed = BOTTLENECK_ROLE_NEEDED,
  spare = BOTTLENECK_ROLE_SPARE,
};

struct options {
  optional_counts lower = {}, upper = {};  // Any range of integers. `unbounded` is no cap.
  bool spend_leftover = false;
  bool strict = false;
  int threads = 1;  // -1: every core.
  optional_counts start = {};
  std::uint64_t max_steps = 0;  // 0: the default, 10^7.
  // A callable of (std::uint64_t step, counts_view x), which may return true to stop.
  // If it throws, the walk stops, x holds the point reached, and the call throws the same.
  step_callback on_step = {};
  bool minimise = false;  // For choose: the values are times.
  // For assign: it may stop once finish <= bound * (1 + gap). The default is 10^-4.
  std::optional<double> gap = {};
};

template <class T>
struct result {
  bottleneck::status status;  // ok; stopped or step_limit from a walk; the verdict from check.
  T objective;
  T spent;
  std::optional<T> next_budget;
  std::size_t index;  // The first item whose value is the objective.
  std::uint64_t steps;
};

template <class T>
struct solution : result<T> {
  std::vector<std::int64_t> x;
};

template <class T>
struct multi_solution {
  std::vector<std::int64_t> x;
  T objective;
  std::size_t index;
  std::vector<result<T>> budgets;  // Budget k binds when budgets[k].next_budget > b[k].
};

template <class T>
struct batch_solution {
  std::vector<std::int64_t> x;      // A row for each problem, one after another.
  std::vector<result<T>> problems;  // One that is refused has its status here, and zeros in x.
};

template <class T>
struct nested_solution {
  T objective;  // The time of the whole.
  T spent;      // Its processors.
  std::optional<T> next_budget;
  std::vector<std::int64_t> x;       // Each item's choice.
  std::vector<std::int64_t> offset;  // Each item's first processor.
  std::vector<std::string> names;    // Those of the items, if they have any.
};

template <class T>
struct split_result {
  T finish;                          // When the last unit is done.
  T work;                            // The work that x does.
  T work_sooner;                     // The most that can be done earlier.
  std::optional<std::size_t> index;  // The first item that ends at `finish`.
};

struct divisors {
  double least, most;                // Any divisor strictly between these gives x.
  std::optional<std::size_t> index;  // Who would get one more seat.
};

// The figures of split or apportion, with their x.
template <class Figures>
struct shares : Figures {
  std::vector<std::int64_t> x;
  std::vector<std::int8_t> tied;  // 1 for a tie won by the index, and -1 for one lost.
};

struct problem_divisors : divisors {
  bottleneck::status status;
};

struct batch_shares {
  std::vector<std::int64_t> x;  // A row for each problem, one after another.
  std::vector<std::int8_t> tied;
  std::vector<problem_divisors>
      problems;  // One that is refused has its status here, and zeros in x.
};

template <class T>
struct partition_result {
  T finish;           // The latest time of any machine.
  std::size_t index;  // The first machine whose time that is.
};

template <class T>
struct runs : partition_result<T> {
  std::vector<std::int64_t> x;  // The number of items on each machine.
  std::vector<std::size_t>
      boundaries;        // Machine j has those from boundaries[j] up to boundaries[j + 1].
  std::vector<T> loads;  // The sum of each machine's weights.
  std::vector<std::size_t> machine;  // That of each item.
};

template <class T>
struct assign_result {
  bottleneck::status status;  // ok, step_limit or stopped. None of them throws.
  bool proved;                // Whether finish is within the gap that was asked for.
  T finish;                   // The latest time of any machine.
  T bound;                    // No assignment finishes earlier.
  double gap;                 // finish / bound - 1.
  std::size_t index;          // The first machine whose time is finish.
  std::uint64_t steps;
};

template <class T>
struct assignment : assign_result<T> {
  std::vector<std::size_t> machine;            // That of each job.
  std::vector<T> loads;                        // The sum of each machine's weights.
  std::vector<std::vector<std::size_t>> jobs;  // Those of each machine, in order.
};

template <class T>
struct verdict {
  bottleneck::status status;  // ok, not_optimal or infeasible.
  T objective;
  T spent;
  std::optional<T> next_budget;
  // The limiting item; if x is infeasible, the item that breaks its bound, if one does.
  std::optional<std::size_t> index;
  std::vector<role> roles;
};

}  // namespace bottleneck

#include "bottleneck/detail/assign.hpp"
#include "bottleneck/detail/batch.hpp"
#include "bottleneck/detail/budgets.hpp"
#include "bottleneck/detail/choose.hpp"
#include "bottleneck/detail/nested.hpp"
#include "bottleneck/detail/overloads.hpp"
#include "bottleneck/detail/partition.hpp"
#include "bottleneck/detail/seats.hpp"
#include "bottleneck/detail/shares.hpp"

namespace bottleneck {
inline namespace BOTTLENECK_MODE {  // See detail/refuse.hpp.

// Each solver has two forms:
//
//     name(arguments..., options = {})      returns a solution with its own x
//     name(arguments..., x, options = {})   writes into x and returns a result. Given contiguous
//                                           ranges of the call's type, it copies none of them.

// The most that the budget b buys: the least optimal x.
BOTTLENECK_SOLVER3(solve, c, a, b)

// The least x that reaches the target. `spent` is the budget that it needs.
BOTTLENECK_SOLVER3(min_budget, c, a, target)

// The same with plan's recipes and stock: what to buy for an order. Either may be {}.
BOTTLENECK_SOLVER5(plan_target, c, a, target, need, stock)

// As solve, within every budget in b. `a` has a row of prices for each: a matrix, nested, or
// one after another. The form that writes into x returns a vector with a result for each budget.
BOTTLENECK_SOLVER3(solve_multi, c, a, b)

// The most whole kits. Integers only. An empty stock, or {}, means that nothing is on hand.
BOTTLENECK_SOLVER5(kits, c, a, need, stock, b)

// As solve, or as solve_multi if b is a range, with recipes and stock. Either may be {}.
BOTTLENECK_SOLVER5(plan, c, a, b, need, stock)

// One choice from each table, which is a range of pairs or structs of (value, price). The flat form
// has the tables end to end, as in C.
BOTTLENECK_SOLVER2(choose, tables, b)
BOTTLENECK_SOLVER4(choose_flat, first, value, price, b)

// The least time of components that run side by side, "a | b", or one after another, "a + b". The
// layout calls them by their numbers from 0, unless the tables are a map or pairs of (name, table),
// or `names` are given. It has no form that writes into x.
template <class Tables = detail::whole_list, class B>
auto choose_nested(const Tables &tables, const B &b, std::string_view layout,
                   const options &o = {}) {
  return detail::choose_nested(tables, b, layout, o);
}
template <class B>
auto choose_nested(const detail::real_list &tables, const B &b, std::string_view layout,
                   const options &o = {}) {
  return detail::choose_nested(tables, b, layout, o);
}
template <class Tables = detail::whole_list, class Names = detail::name_list, class B>
auto choose_nested(const Tables &tables, const Names &names, const B &b, std::string_view layout,
                   const options &o = {}) {
  return detail::choose_nested(tables, names, b, layout, o);
}
template <class Names = detail::name_list, class B>
auto choose_nested(const detail::real_list &tables, const Names &names, const B &b,
                   std::string_view layout, const options &o = {}) {
  return detail::choose_nested(tables, names, b, layout, o);
}

// As solve, for each budget in b. c and a each have a row for each problem, nested or in a matrix,
// or are one row for all. The form that writes into x takes rows one after another too, and returns
// a vector with a result for each problem. Only a fault of the call itself throws.
BOTTLENECK_SOLVER3(solve_batch, c, a, b)

// Splits the work b to finish soonest. A unit takes the time c and does the work a, after a setup.
// a and setup may each be {}, or both be left out: split(c, b).
BOTTLENECK_SOLVER4(split, c, a, setup, b)
BOTTLENECK_SHORT2(split, c, b)

// The same from speeds or capacities, in double. A speed of 0 gets nothing.
BOTTLENECK_SOLVER4(split_by_speed, speed, a, setup, b)
BOTTLENECK_SHORT2(split_by_speed, speed, b)

// Cuts a sequence of weights into a run for each machine, to finish soonest. `machines` is their
// number, or a range of their times for a unit of weight. The sizes of each one's items must fit
// its room, which may be one number for all. size and room may both be {}, or be left out.
BOTTLENECK_SOLVER4(partition, weight, machines, size, room)
BOTTLENECK_SHORT2(partition, weight, machines)

// The same from the machines' speeds, in double. A speed of 0 gets nothing.
BOTTLENECK_SOLVER4(partition_by_speed, weight, speed, size, room)
BOTTLENECK_SHORT2(partition_by_speed, weight, speed)

// Puts jobs on machines in any order, to finish soonest or nearly so. The machines are as for
// partition. The form with x writes each job's machine there.
BOTTLENECK_SOLVER2(assign, weight, machines)
BOTTLENECK_SOLVER2(assign_by_speed, weight, speed)

// Seats in proportion to the weights. `how` is a method, such as method::webster, or a rule.
BOTTLENECK_SOLVER3(apportion, weight, seats, how)

// The same for each of `seats`. The weights and the outcomes are laid out as for solve_batch.
BOTTLENECK_SOLVER3(apportion_batch, weight, seats, how)

// An optimal x that spends exactly b. Integers only.
BOTTLENECK_SOLVER3(equality, c, a, b)

// The paper's Primal and Threshold algorithms, step by step.
BOTTLENECK_SOLVER3(primal, c, a, b)
BOTTLENECK_SOLVER3(threshold, c, a, b)

// Judges any x. An infeasible x gets a verdict, not an exception.
template <class C = detail::whole_list, class A = detail::whole_list, class B,
          class X = std::initializer_list<std::int64_t>>
auto check(const C &c, const A &a, B b, const X &x, const options &o = {}) {
  return detail::check(detail::evaluated(c), detail::evaluated(a), b, detail::evaluated(x), o);
}
template <class C = detail::real_list, class A = detail::real_list, class B,
          class X = std::initializer_list<std::int64_t>,
          detail::if_used<detail::real_list, C, A> = nullptr>
auto check(const C &c, const A &a, B b, const X &x, const options &o = {}) {
  return detail::check(detail::evaluated(c), detail::evaluated(a), b, detail::evaluated(x), o);
}

}  // namespace BOTTLENECK_MODE
}  // namespace bottleneck

#include "bottleneck/detail/undefine.hpp"

#endif
