// One call of the C library: its options, and the way back from its status. It follows the types
// of bottleneck.hpp.
#ifndef BOTTLENECK_DETAIL_CALL_HPP
#define BOTTLENECK_DETAIL_CALL_HPP

#include <cstdint>
#include <exception>
#include <optional>
#include <vector>

#include "counts.hpp"

namespace bottleneck::detail {
inline namespace BOTTLENECK_MODE {

template <class T>
using c_result = std::conditional_t<is_whole<T>, bottleneck_result_i64, bottleneck_result_f64>;

template <class T, class ForIntegers, class ForDoubles>
constexpr auto pick([[maybe_unused]] ForIntegers i64, [[maybe_unused]] ForDoubles f64) {
  if constexpr (is_whole<T>) {
    return i64;
  } else {
    return f64;
  }
}

// The arguments from which the library tells the cause of a refusal.
template <class T>
struct evidence {
  const input<T> *a = nullptr;
  const T *b = nullptr;
  std::size_t m = 1;
  const T *need = nullptr;
};

inline bool is_answer(bottleneck_status returned) {
  return returned >= 0 && returned != BOTTLENECK_INFEASIBLE;
}

// The options in C's terms, and the way back from a status.
class call {
 public:
  // `jobs` is for assign, whose start has that length and not that of the bounds.
  call(const char *name, std::size_t items, const options &given,
       std::optional<std::size_t> jobs = {})
      : function(name), n(items), on_step_(given.on_step) {
    if (given.gap && !jobs) refuse(status::bad_options, -1, "gap is an option of assign alone");
    if (given.spend_leftover) o.flags |= BOTTLENECK_SPEND_LEFTOVER;
    if (given.minimise) o.flags |= BOTTLENECK_MINIMISE;
    if (given.strict) o.flags |= BOTTLENECK_STRICT;
    o.threads = given.threads;
    o.lower = given.lower.lend({"lower", status::bad_bounds}, false, n, copies_[0]);
    o.upper = given.upper.lend({"upper", status::bad_bounds}, true, n, copies_[1]);
    o.start = given.start.lend({"start", status::bad_start}, false, jobs.value_or(n), copies_[2]);
    o.max_steps = given.max_steps;
    o.on_step = on_step_ ? step : nullptr;
    o.user = this;
  }
  call(const call &) = delete;
  call &operator=(const call &) = delete;

  // Throws unless x was written.
  template <class T>
  void require(bottleneck_status returned, std::int64_t index, const evidence<T> &given) const {
    if (is_answer(returned)) return;
    const status code = static_cast<status>(returned);
    std::int64_t named = index;
    const char *text = pick<T>(bottleneck_explain_i64, bottleneck_explain_f64)(
        function, returned, n, given.m, given.a ? given.a->data() : nullptr, given.b, given.need,
        &o, &named);
    const std::size_t columns = given.a && code == status::bad_a ? given.a->columns() : 0;
    refuse(code, code == status::bad_bounds ? named : index, with_subscript(text, named, columns));
  }

  void rethrow() const {
    if (thrown_) std::rethrow_exception(thrown_);
  }

  const char *const function;
  const std::size_t n;
  bottleneck_options o = BOTTLENECK_OPTIONS_INIT;

 private:
  static std::int32_t step(void *user, std::uint64_t count, std::size_t size,
                           const std::int64_t *x) noexcept {
    call &self = *static_cast<call *>(user);
#ifdef BOTTLENECK_EXCEPTIONS
    try {
      return self.on_step_(count, counts_view(x, size));
    } catch (...) {
      self.thrown_ = std::current_exception();
      return 1;
    }
#else
    return self.on_step_(count, counts_view(x, size));
#endif
  }

  std::vector<std::int64_t> copies_[3];
  const step_callback &on_step_;
  std::exception_ptr thrown_;
};

template <class Raw, class T = decltype(Raw::objective)>
result<T> figures(bottleneck_status returned, const Raw &r) {
  const auto next_budget = r.next_budget > 0 ? std::optional<T>(r.next_budget) : std::nullopt;
  return {static_cast<status>(returned),     r.objective, r.spent, next_budget,
          static_cast<std::size_t>(r.index), r.steps};
}

}  // namespace BOTTLENECK_MODE
}  // namespace bottleneck::detail

#endif
