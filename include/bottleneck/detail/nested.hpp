// choose_nested, from tables with or without names.
#ifndef BOTTLENECK_DETAIL_NESTED_HPP
#define BOTTLENECK_DETAIL_NESTED_HPP

#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "choose.hpp"

namespace bottleneck::detail {
inline namespace BOTTLENECK_MODE {

using name_list = std::initializer_list<std::string_view>;

template <class Entry>
using name_of = decltype(std::string_view(std::declval<const Entry &>().first));

[[noreturn]] inline void refuse_layout(const std::string &layout, std::size_t byte) {
  const auto index = static_cast<std::int64_t>(byte);
  const std::string rest = byte < layout.size() ? '"' + layout.substr(byte) + '"' : "its end";
  const std::string text = with_subscript(status_message(status::bad_layout), index, 0);
  throw_or_abort(status::bad_layout, index, text + " (at " + rest + ")");
}

// With no names, the layout calls the items by their numbers.
template <class Value, class Price, class B>
auto lay_out(const flat_tables<Value, Price> &flat, std::vector<std::string> names, const B &b,
             const std::string &layout, const options &o) {
  using T = number<Value, Price, B>;
  call args("choose_nested", flat.first.size() - 1, o);
  const input<T> values(flat.value, flat.value.size(), o.strict, {"value", status::bad_value}),
      prices(flat.price, flat.price.size(), o.strict, {"price", status::bad_a});
  const T budget = convert<T>(b, o.strict, {"b", status::bad_b});
  // C would take a null character for the end of a text.
  if (layout.find('\0') != std::string::npos) refuse_layout(layout, layout.find('\0'));
  std::vector<const char *> texts;
  for (const std::string &name : names) {
    if (name.find('\0') != std::string::npos)
      refuse(status::bad_layout, -1, "a name must not have a null character");
    texts.push_back(name.c_str());
  }
  std::vector<std::int64_t> x(args.n), offset(args.n);
  c_result<T> r;
  const bottleneck_status returned =
      pick<T>(bottleneck_choose_nested_i64, bottleneck_choose_nested_f64)(
          args.n, flat.first.data(), values.data(), prices.data(), budget, layout.c_str(),
          texts.empty() ? nullptr : texts.data(), &args.o, x.data(), offset.data(), &r);
  if (returned == BOTTLENECK_BAD_LAYOUT) refuse_layout(layout, static_cast<std::size_t>(r.index));
  args.require<T>(returned, r.index, {});
  return nested_solution<T>{r.objective,  r.spent,           figures(returned, r).next_budget,
                            std::move(x), std::move(offset), std::move(names)};
}

template <class Tables, class Names, class B>
auto choose_nested(const Tables &tables, const Names &names, const B &b, std::string_view layout,
                   const options &o) {
  std::vector<std::string> all(begin(names), end(names));
  require_length("names", all.size(), length(tables));
  return lay_out(end_to_end(tables), std::move(all), b, std::string(layout), o);
}

template <class Tables, class B>
auto choose_nested(const Tables &tables, const B &b, std::string_view layout, const options &o) {
  if constexpr (has<name_of, element<Tables>>) {
    std::vector<std::string> names;
    std::vector<bare<typename element<Tables>::second_type>> unnamed;
    const auto add = [&](const auto &entry) {
      names.emplace_back(entry.first), unnamed.push_back(entry.second);
    };
    each(tables, add, "tables");
    return lay_out(end_to_end(unnamed), std::move(names), b, std::string(layout), o);
  } else {
    return lay_out(end_to_end(tables), {}, b, std::string(layout), o);
  }
}

}  // namespace BOTTLENECK_MODE
}  // namespace bottleneck::detail

#endif
