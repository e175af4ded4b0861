// The problems that each library's containers are tried on.
#include <bottleneck.hpp>

#include "../../../c_tests/expect.h"
#include "../../../c_tests/refusal.hpp"

namespace bn = bottleneck;
using counts = std::vector<std::int64_t>;

const counts c = {2, 1, 5, 4}, a = {4, 3, 5, 2}, least = {2, 4, 1, 1};
const std::int64_t by_rows[] = {4, 3, 5, 2, 1, 20, 1, 1}, by_columns[] = {4, 1, 3, 20, 5, 1, 2, 1};

// Whether the table is read as the two rows of `by_rows`: as prices, and as votes.
template <class Table>
bool is_the_table(const Table &table) {
  const counts cells(std::begin(by_rows), std::end(by_rows));
  return bn::solve_multi(c, table, {32, 30}).budgets[1].spent == 23 &&
         bn::apportion_batch(table, {14, 23}, bn::method::webster).x == cells;
}

template <class Cube>
bool has_too_many_dimensions(const Cube &cube) {
  return refusal([&] { bn::solve_multi(c, cube, {9, 9}); }) ==
         "a has 3 dimensions, but may have at most 2";
}
