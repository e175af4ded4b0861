// Turns a refusal into an exception whose text names the element.
#ifndef BOTTLENECK_DETAIL_REFUSE_HPP
#define BOTTLENECK_DETAIL_REFUSE_HPP

#include <cstdio>
#include <cstdlib>
#include <optional>
#include <string>

#include "../status.hpp"

// Files that are built with and without exceptions may be linked together, and a linker keeps one
// body for each name. So all that can refuse is in an inline namespace that is named for its mode.
#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
#define BOTTLENECK_EXCEPTIONS
#define BOTTLENECK_MODE throwing
#else
#define BOTTLENECK_MODE aborting
#endif

namespace bottleneck::detail {

// An argument, as messages name it.
struct label {
  const char *name;
  status code;
  std::size_t columns = 0;
};

inline namespace BOTTLENECK_MODE {

// A public class is the same in both modes. Those of its members that can refuse take this as a
// template argument, and so get a name in each.
struct mode;

inline std::optional<std::size_t> place(std::int64_t index) {
  return index < 0 ? std::nullopt : std::optional(static_cast<std::size_t>(index));
}

// Writes the element for "[index]". `columns` is 0 unless the argument came as rows.
inline std::string with_subscript(std::string text, std::int64_t index, std::size_t columns) {
  const auto at = static_cast<std::size_t>(index);
  const std::string mark = "[index]";
  std::string subscript = columns ? "[" + std::to_string(at / columns) + "]" : "";
  subscript += "[" + std::to_string(columns ? at % columns : at) + "]";
  for (std::size_t found; (found = text.find(mark)) != std::string::npos;)
    text.replace(found, mark.size(), index < 0 ? "" : subscript);
  return text;
}

[[noreturn]] inline void throw_or_abort(status code, [[maybe_unused]] std::int64_t index,
                                        const std::string &text) {
#ifdef BOTTLENECK_EXCEPTIONS
  throw error(code, place(index), text);
#else
  // What the standard library does too, where it cannot throw.
  std::fprintf(stderr, "bottleneck: %s (status %d)\n", text.c_str(), static_cast<int>(code));
  std::abort();
#endif
}

[[noreturn]] inline void refuse(status code, std::int64_t index, const std::string &text,
                                std::size_t columns = 0) {
  throw_or_abort(code, index, with_subscript(text, index, columns));
}

inline void require_length(const std::string &name, std::size_t found, std::size_t wanted,
                           const char *unit = "elements") {
  if (found == wanted) return;
  refuse(status::bad_size, -1,
         name + " has " + std::to_string(found) + " " + unit + ", but needs " +
             std::to_string(wanted));
}

}  // namespace BOTTLENECK_MODE
}  // namespace bottleneck::detail

#endif
