// The machines of partition and assign: their number, their times or their speeds.
#ifndef BOTTLENECK_DETAIL_MACHINES_HPP
#define BOTTLENECK_DETAIL_MACHINES_HPP

#include <cstdint>
#include <vector>

#include "call.hpp"

namespace bottleneck::detail {
inline namespace BOTTLENECK_MODE {

template <class T>
struct fleet {
  std::size_t count;
  input<T> c;  // Each one's time or speed, or null for equal machines.

  // Throws unless x was written, in a call on n items.
  void require(const call &args, bottleneck_status returned, std::int64_t index, std::size_t n,
               const T *size = nullptr, const T *room = nullptr) const {
    if (is_answer(returned)) return;
    std::int64_t named = index;
    const char *text = pick<T>(bottleneck_explain_machines_i64, bottleneck_explain_machines_f64)(
        args.function, returned, n, size, count, c.data(), room, &args.o, &named);
    refuse(static_cast<status>(returned), index, with_subscript(text, named, 0));
  }
};

// A number of machines has no say in the type of the call.
template <class Machines>
using times_in = std::conditional_t<is_range<Machines>, Machines, int>;

template <class T, class Machines>
fleet<T> by_times(const Machines &machines, [[maybe_unused]] bool strict) {
  if constexpr (is_range<Machines>) {
    const std::size_t m = length(machines);
    return {m, input<T>(machines, m, strict, {"c", status::bad_c})};
  } else {
    const auto count = convert<std::int64_t>(machines, true, {"machines", status::bad_size});
    if (count < 1) refuse(status::bad_size, -1, "machines must be at least 1");
    return {static_cast<std::size_t>(count), {}};
  }
}

template <class Speed>
fleet<double> by_speeds(const Speed &speed, bool strict) {
  const std::size_t m = length(speed);
  return {m, input<double>(speed, m, strict, {"speed", status::bad_c})};
}

template <class T>
std::vector<T> loads_of(const T *weight, const std::int64_t *machine, std::size_t n,
                        std::size_t m) {
  std::vector<T> loads(m);
  const auto code = static_cast<status>(
      pick<T>(bottleneck_loads_i64, bottleneck_loads_f64)(n, weight, m, machine, loads.data()));
  if (code != status::ok) refuse(code, -1, status_message(code));
  return loads;
}

}  // namespace BOTTLENECK_MODE
}  // namespace bottleneck::detail

#endif
