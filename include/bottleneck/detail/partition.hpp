// The solver that cuts a sequence into runs.
#ifndef BOTTLENECK_DETAIL_PARTITION_HPP
#define BOTTLENECK_DETAIL_PARTITION_HPP

#include <cstdint>
#include <vector>

#include "machines.hpp"
#include "output.hpp"

namespace bottleneck::detail {
inline namespace BOTTLENECK_MODE {

template <class T>
runs<T> runs_of(partition_result<T> found, const T *weight, const std::int64_t *x, std::size_t m) {
  std::vector<std::size_t> boundaries = {0};
  std::vector<std::int64_t> machine;
  for (std::size_t j = 0; j < m; j++) {
    boundaries.push_back(boundaries.back() + static_cast<std::size_t>(x[j]));
    machine.resize(boundaries.back(), static_cast<std::int64_t>(j));
  }
  return {found,
          {},
          std::move(boundaries),
          loads_of(weight, machine.data(), machine.size(), m),
          std::vector<std::size_t>(machine.begin(), machine.end())};
}

// partition or partition_by_speed, as `solver` is.
template <class T, class Solver, class Weight, class Size, class Room, class X>
auto cut(const char *name, Solver solver, const Weight &weight, const fleet<T> &machines,
         const Size &size, const Room &room, X &x, const options &o) {
  const std::size_t n = length(weight), m = machines.count;
  call args(name, m, o);
  const input<T> weights(weight, n, o.strict, {"weight", status::bad_weight}),
      sizes = optional_input<T>(size, n, o.strict, {"size", status::bad_a});
  input<T> rooms;
  if constexpr (is_range<Room>) {
    rooms = optional_input<T>(room, m, o.strict, {"room", status::bad_b});
  } else {
    rooms.append(std::vector<Room>(m, room), o.strict, {"room", status::bad_b});
  }
  if (!sizes.data() != !rooms.data())
    refuse(status::bad_pointer, -1, "give both size and room, or neither");
  output<X> out(x, m, args.o);
  std::conditional_t<is_whole<T>, bottleneck_partition_result_i64, bottleneck_partition_result_f64>
      r;
  const bottleneck_status returned = solver(n, weights.data(), sizes.data(), m, machines.c.data(),
                                            rooms.data(), &args.o, out.data(), &r);
  machines.require(args, returned, r.index, n, sizes.data(), rooms.data());
  const partition_result<T> found = {r.finish, static_cast<std::size_t>(r.index)};
  if constexpr (std::is_same_v<X, own>) {
    return out.deliver(runs_of(found, weights.data(), out.data(), m));
  } else {
    return out.deliver(found);
  }
}

template <class Weight, class Machines, class Size, class Room, class X>
auto partition(const Weight &weight, const Machines &machines, const Size &size, const Room &room,
               X &&x, const options &o) {
  using T = number<Weight, times_in<Machines>, Size, Room>;
  return cut("partition", pick<T>(bottleneck_partition_i64, bottleneck_partition_f64), weight,
             by_times<T>(machines, o.strict), size, room, x, o);
}

template <class Weight, class Speed, class Size, class Room, class X>
auto partition_by_speed(const Weight &weight, const Speed &speed, const Size &size,
                        const Room &room, X &&x, const options &o) {
  return cut("partition_by_speed", bottleneck_partition_by_speed_f64, weight,
             by_speeds(speed, o.strict), size, room, x, o);
}

template <class Weight, class Machines>
auto partition(const Weight &weight, const Machines &machines, own x, const options &o) {
  return detail::partition(weight, machines, whole_list(), whole_list(), x, o);
}

template <class Weight, class Speed>
auto partition_by_speed(const Weight &weight, const Speed &speed, own x, const options &o) {
  return detail::partition_by_speed(weight, speed, whole_list(), whole_list(), x, o);
}

}  // namespace BOTTLENECK_MODE
}  // namespace bottleneck::detail

#endif
