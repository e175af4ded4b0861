// The solver that cuts a sequence into runs.
#ifndef BOTTLENECK_DETAIL_PARTITION_HPP
#define BOTTLENECK_DETAIL_PARTITION_HPP

#include <cmath>
#include <cstdint>
#include <utility>
#include <vector>

#include "call.hpp"
#include "output.hpp"

namespace bottleneck::detail {

template <class T>
using c_partition_result = std::conditional_t<is_whole<T>, bottleneck_partition_result_i64,
                                              bottleneck_partition_result_f64>;

template <class T>
runs<T> runs_of(partition_result<T> found, const T *weight, const std::int64_t *x, std::size_t m) {
  runs<T> all = {found, {}, {0}, std::vector<T>(m), {}};
  for (std::size_t j = 0; j < m; j++) {
    const auto count = static_cast<std::size_t>(x[j]), first = all.boundaries.back();
    all.boundaries.push_back(first + count);
    all.machine.resize(first + count, j);
    // One machine's finish is the exact load, which a sum here would round. An empty run is refused
    // with 0.
    c_partition_result<T> alone;
    std::int64_t taken;
    pick<T>(bottleneck_partition_i64, bottleneck_partition_f64)(
        count, weight + first, nullptr, 1, nullptr, nullptr, nullptr, &taken, &alone);
    all.loads[j] = alone.finish;
  }
  return all;
}

template <class Weight, class Machines, class Size, class Room, class X>
auto partition(const Weight &weight, const Machines &machines, const Size &size, const Room &room,
               X &&x, const options &o) {
  using T = number<Weight, std::conditional_t<is_range<Machines>, Machines, int>, Size, Room>;
  using Output = std::remove_reference_t<X>;
  const std::size_t n = length(weight);
  std::size_t m;
  input<T> times, rooms;
  if constexpr (is_range<Machines>) {
    times = input<T>(machines, m = length(machines), o.strict, {"c", status::bad_c});
  } else {
    const auto count = convert<std::int64_t>(machines, true, {"machines", status::bad_size});
    if (count < 1) refuse(status::bad_size, -1, "machines must be at least 1");
    m = static_cast<std::size_t>(count);
  }
  call args("partition", m, o);
  const input<T> weights(weight, n, o.strict, {"weight", status::bad_weight}),
      sizes = optional_input<T>(size, n, o.strict, {"size", status::bad_a});
  if constexpr (is_range<Room>) {
    rooms = optional_input<T>(room, m, o.strict, {"room", status::bad_b});
  } else {
    rooms.append(std::vector<Room>(m, room), o.strict, {"room", status::bad_b});
  }
  if (!sizes.data() != !rooms.data())
    refuse(status::bad_pointer, -1, "give both size and room, or neither");
  output<Output> out(x, m, args.o);
  c_partition_result<T> r;
  const bottleneck_status returned = pick<T>(bottleneck_partition_i64, bottleneck_partition_f64)(
      n, weights.data(), sizes.data(), m, times.data(), rooms.data(), &args.o, out.data(), &r);
  const T items = static_cast<T>(n);
  args.require<T>(returned, r.index, {nullptr, &items});
  const partition_result<T> found = {r.finish, static_cast<std::size_t>(r.index)};
  if constexpr (std::is_same_v<Output, own>) {
    return out.deliver(runs_of(found, weights.data(), out.data(), m));
  } else {
    return out.deliver(found);
  }
}

template <class Weight, class Speed, class Size, class Room, class X>
auto partition_by_speed(const Weight &weight, const Speed &speed, const Size &size,
                        const Room &room, X &&x, const options &o) {
  const call given("partition", length(speed), o);
  const input<double> speeds(speed, given.n, o.strict, {"speed", status::bad_c});
  std::vector<double> times(given.n, 1);
  std::vector<std::int64_t> upper(given.n, INT64_MAX);
  for (std::size_t j = 0; j < given.n; j++) {
    const double pace = speeds.data()[j];
    if (!std::isfinite(pace) || pace < 0)
      refuse(status::bad_c, static_cast<std::int64_t>(j),
             "speed[index] must be non-negative and finite");
    if (given.o.upper) upper[j] = given.o.upper[j];
    if (pace > 0) times[j] = 1 / pace;
    if (pace == 0 && upper[j] > 0) upper[j] = 0;
  }
  options capped = o;
  capped.upper = upper;
  return detail::partition(weight, times, size, room, x, capped);
}

template <class Weight, class Machines>
auto partition(const Weight &weight, const Machines &machines, own x, const options &o) {
  return detail::partition(weight, machines, whole_list(), whole_list(), x, o);
}

template <class Weight, class Speed>
auto partition_by_speed(const Weight &weight, const Speed &speed, own x, const options &o) {
  return detail::partition_by_speed(weight, speed, whole_list(), whole_list(), x, o);
}

}  // namespace bottleneck::detail

#endif
