// Turns a refusal into an exception whose text names the element.
#ifndef BOTTLENECK_DETAIL_REFUSE_HPP
#define BOTTLENECK_DETAIL_REFUSE_HPP

#include <cstdio>
#include <cstdlib>
#include <optional>
#include <string>

#include "../status.hpp"

#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
#define BOTTLENECK_EXCEPTIONS
#endif

namespace bottleneck::detail {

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

[[noreturn]] inline void refuse(status code, std::int64_t index, std::string text,
                                std::size_t columns = 0) {
  text = with_subscript(text, index, columns);
#ifdef BOTTLENECK_EXCEPTIONS
  throw error(code, place(index), text);
#else
  // What the standard library does too, where it cannot throw.
  std::fprintf(stderr, "bottleneck: %s (status %d)\n", text.c_str(), static_cast<int>(code));
  std::abort();
#endif
}

inline void require_length(const std::string &name, std::size_t found, std::size_t wanted,
                           const char *unit = "elements") {
  if (found == wanted) return;
  refuse(status::bad_size, -1,
         name + " has " + std::to_string(found) + " " + unit + ", but needs " +
             std::to_string(wanted));
}

// An argument, as messages name it.
struct label {
  const char *name;
  status code;
  std::size_t columns = 0;
};

}  // namespace bottleneck::detail

#endif
