// choose_nested from C++, with tables that have names and tables that have none.
#include <bottleneck.hpp>
#include <map>

#include "expect.h"
#include "refusal.hpp"

namespace bn = bottleneck;
using counts = std::vector<std::int64_t>;
using timings = std::vector<std::pair<double, int>>;

int main() {
  const timings ice = {{8, 1}, {4, 2}}, land = {{6, 1}, {3, 2}}, air = {{9, 2}, {5, 4}};
  const std::vector<timings> tables = {ice, land, air};

  const auto numbered = bn::choose_nested(tables, 4, "(0 | 1) + 2");
  EXPECT(numbered.objective == 9 && numbered.spent == 4 && !numbered.next_budget);
  EXPECT(numbered.x == counts({1, 1, 1}) && numbered.offset == counts({0, 2, 0}));
  EXPECT(bn::choose_nested(tables, 2, "(0 | 1) + 2").next_budget == 3);

  const std::string layout = "(ice | land) + air";
  EXPECT(bn::choose_nested(tables, {"ice", "land", "air"}, 4, layout).offset == numbered.offset);
  const std::map<std::string, timings> by_name = {{"ice", ice}, {"land", land}, {"air", air}};
  const auto named = bn::choose_nested(by_name, 4, layout);
  EXPECT(named.names[2] == "land" && named.offset == counts({0, 0, 2}) && named.objective == 9);
  const std::vector<std::pair<const char *, timings>> in_order = {{"ice", ice}, {"land", land}};
  EXPECT(bn::choose_nested(in_order, 3, "land | ice").offset == counts({1, 0}));

  const auto whole = bn::choose_nested({{{8, 1}, {4, 2}}, {{6, 1}}}, {"a", "b"}, 2, "a + b");
  static_assert(std::is_same_v<decltype(whole.objective), std::int64_t>);
  EXPECT(whole.objective == 10);
  EXPECT(bn::choose_nested({{{0.5, 1}}, {{6, 1}}}, 2, "0 + 1").objective == 6.5);

  const auto quotes = [&](const std::string &bad, const std::string &start,
                          const std::string &end) {
    const std::string text = refusal([&] { bn::choose_nested(by_name, 4, bad); });
    return text.rfind(start, 0) == 0 && text.substr(text.size() - end.size()) == end;
  };
  EXPECT(quotes("ice | lnd[index] | air", "layout[6] is wrong", "(at \"lnd[index] | air\")"));
  EXPECT(quotes("ice | land", "layout[10] is wrong", "(at its end)"));
  EXPECT(quotes(layout + '\0', "layout[18] is wrong", ""));
  EXPECT(refusal([&] { bn::choose_nested(tables, {"ice", "land"}, 4, layout); }) ==
         "names has 2 elements, but needs 3");
  EXPECT(refusal([&] { bn::choose_nested({{{1, 0.5}}}, 4, "0"); }) ==
         "price[0] must be a whole number from 0 to 2^53");
}
