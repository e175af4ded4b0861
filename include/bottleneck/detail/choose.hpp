// choose, from tables in any usual form.
#ifndef BOTTLENECK_DETAIL_CHOOSE_HPP
#define BOTTLENECK_DETAIL_CHOOSE_HPP

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "call.hpp"
#include "output.hpp"

namespace bottleneck::detail {
inline namespace BOTTLENECK_MODE {

template <class Choice>
using value_of = decltype(+std::declval<const Choice &>().value);
template <class Choice>
using price_of = decltype(+std::declval<const Choice &>().price);

// A choice's value and price: by those names if it has them, else from its two elements in order.
template <class Choice>
auto as_pair(const Choice &choice) {
  if constexpr (is_item<Choice>) {
    return as_pair(choice.row);
  } else if constexpr (has<value_of, Choice> && has<price_of, Choice>) {
    return std::pair(choice.value, choice.price);
  } else if constexpr (is_range<Choice>) {
    require_length("a choice", length(choice), 2);
    std::vector<element<Choice>> both;
    each(choice, [&](const element<Choice> &number) { both.push_back(number); }, "a choice");
    return std::pair(both[0], both[1]);
  } else {
    const auto &[value, price] = choice;
    bool is_swapped = false;
    if constexpr (has<price_of, Choice>)
      is_swapped = static_cast<const void *>(&choice.price) == &value;
    if constexpr (has<value_of, Choice>)
      is_swapped = static_cast<const void *>(&choice.value) == &price;
    if (is_swapped)
      refuse(status::bad_table, -1,
             "a choice must have its value first, or the members value and price");
    return std::pair(value, price);
  }
}

template <class Table>
const auto &choices_of(const Table &table) {
  if constexpr (is_item<Table>) {
    return table.row;
  } else {
    static_assert(is_range<Table>, "bottleneck: each table must be a range of (value, price)");
    return table;
  }
}

// Tables end to end, as C takes them.
template <class Value, class Price>
struct flat_tables {
  std::vector<std::int64_t> first = {0};
  std::vector<Value> value;
  std::vector<Price> price;
};

template <class Tables>
auto end_to_end(const Tables &tables) {
  static_assert(!has<key_of, Tables>, "bottleneck: a set or a map does not keep the items' order");
  using Table = std::remove_reference_t<decltype(choices_of(std::declval<element<Tables>>()))>;
  using Pair = decltype(as_pair(std::declval<element<Table>>()));
  flat_tables<typename Pair::first_type, typename Pair::second_type> flat;
  const auto add_choice = [&](const auto &given) {
    const Pair pair = as_pair(given);
    flat.value.push_back(pair.first), flat.price.push_back(pair.second);
  };
  const auto add_table = [&](const auto &table) {
    each(choices_of(table), add_choice, "a table");
    flat.first.push_back(static_cast<std::int64_t>(flat.value.size()));
  };
  each(tables, add_table, "tables");
  return flat;
}

template <class First, class Value, class Price, class B, class X>
auto choose_flat(const First &first, const Value &value, const Price &price, const B &b, X &&x,
                 const options &o) {
  using T = number<Value, Price, B>;
  call args("choose", (std::max<std::size_t>)(length(first), 1) - 1, o);
  const input<std::int64_t> starts(first, args.n + 1, true, {"first", status::bad_table});
  const auto choices = static_cast<std::size_t>(starts.data()[args.n]);
  const input<T> values(value, choices, o.strict, {"value", status::bad_value}),
      prices(price, choices, o.strict, {"price", status::bad_a});
  const T budget = convert<T>(b, o.strict, {"b", status::bad_b});
  output<std::remove_reference_t<X>> out(x, args.n, args.o);
  c_result<T> r;
  const bottleneck_status returned = pick<T>(bottleneck_choose_i64, bottleneck_choose_f64)(
      args.n, starts.data(), values.data(), prices.data(), budget, &args.o, out.data(), &r);
  args.require<T>(returned, r.index, {});
  return out.deliver(figures(returned, r));
}

template <class Tables, class B, class X>
auto choose(const Tables &tables, const B &b, X &&x, const options &o) {
  const auto flat = end_to_end(tables);
  return detail::choose_flat(flat.first, flat.value, flat.price, b, x, o);
}

}  // namespace BOTTLENECK_MODE
}  // namespace bottleneck::detail

#endif
