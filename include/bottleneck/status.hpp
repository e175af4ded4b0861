// The statuses of bottleneck.h, and the exception that carries one. Include <bottleneck.hpp>.
#ifndef BOTTLENECK_STATUS_HPP
#define BOTTLENECK_STATUS_HPP

#include <cstddef>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>

#include "../bottleneck.h"

namespace bottleneck {

enum class status : std::int32_t {
  ok = BOTTLENECK_OK,
  infeasible = BOTTLENECK_INFEASIBLE,
  not_optimal = BOTTLENECK_NOT_OPTIMAL,
  stopped = BOTTLENECK_STOPPED,
  step_limit = BOTTLENECK_STEP_LIMIT,
  bad_pointer = BOTTLENECK_BAD_POINTER,
  bad_size = BOTTLENECK_BAD_SIZE,
  bad_c = BOTTLENECK_BAD_C,
  bad_a = BOTTLENECK_BAD_A,
  bad_b = BOTTLENECK_BAD_B,
  bad_bounds = BOTTLENECK_BAD_BOUNDS,
  bad_start = BOTTLENECK_BAD_START,
  bad_options = BOTTLENECK_BAD_OPTIONS,
  overflow = BOTTLENECK_OVERFLOW,
  too_large = BOTTLENECK_TOO_LARGE,
  out_of_memory = BOTTLENECK_OUT_OF_MEMORY,
  internal = BOTTLENECK_INTERNAL,
  bad_need = BOTTLENECK_BAD_NEED,
  bad_stock = BOTTLENECK_BAD_STOCK,
  bad_setup = BOTTLENECK_BAD_SETUP,
  bad_weight = BOTTLENECK_BAD_WEIGHT,
  bad_method = BOTTLENECK_BAD_METHOD,
  bad_table = BOTTLENECK_BAD_TABLE,
  bad_value = BOTTLENECK_BAD_VALUE,
  bad_rule = BOTTLENECK_BAD_RULE,
  bad_layout = BOTTLENECK_BAD_LAYOUT,
};

inline const char *status_message(status code) noexcept {
  return bottleneck_status_message(static_cast<bottleneck_status>(code));
}

// A refusal, or an infeasible problem. The caller's x is as it was.
class error : public std::runtime_error {
 public:
  error(bottleneck::status code, std::optional<std::size_t> index, const std::string &message)
      : std::runtime_error(message), status_(code), index_(index) {}

  bottleneck::status status() const noexcept { return status_; }
  // The element at fault, if there is one.
  std::optional<std::size_t> index() const noexcept { return index_; }

 private:
  bottleneck::status status_;
  std::optional<std::size_t> index_;
};

}  // namespace bottleneck

#endif
