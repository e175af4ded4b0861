// bottleneck.hpp on containers whose data(), size() or order would mislead. These imitate those of
// the libraries that tests/toolchains/cpp tries.
#include <bottleneck.hpp>
#include <list>

#include "expect.h"
#include "refusal.hpp"

namespace {

namespace bn = bottleneck;
using counts = std::vector<std::int64_t>;

const counts c = {2, 1, 5, 4}, a = {4, 3, 5, 2}, least = {2, 4, 1, 1};

// Its data() is the start of the whole table.
struct row_view {
  counts &table;
  std::size_t row;
  std::int64_t *data() const { return table.data(); }
  std::size_t size() const { return 4; }
  std::int64_t *begin() const { return data() + 4 * row; }
  std::int64_t *end() const { return begin() + 4; }
};

void a_view_is_read_where_it_lies() {
  counts table = {2, 1, 5, 4, 4, 3, 5, 2};
  const row_view first = {table, 0}, second = {table, 1};
  EXPECT(bn::solve(first, second, 32).x == least);
  bn::options o;
  o.lower = second;
  EXPECT(bn::solve(c, a, 54, o).x == a);
  EXPECT(refusal([&] { bn::counts_view{second}; }) ==
         "a counts_view needs its counts side by side");
  bn::solve(c, a, 32, row_view{table, 1});
  EXPECT(table == counts({2, 1, 5, 4, 2, 4, 1, 1}));
}

// Its iterators need not visit as many elements as it says that it has.
struct miscounted : std::list<std::int64_t> {
  using list::list;
  std::size_t size() const { return 4; }
};

void a_walk_must_visit_every_element() {
  miscounted sparse = {30, 70}, longer = {1, 1, 1, 1, 1};
  const std::string fault = " has the size 4, but its iterators visit 2: give a dense copy";
  EXPECT(refusal([&] { bn::apportion(sparse, 10, bn::method::webster); }) == "weight" + fault);
  EXPECT(refusal([&] { bn::solve(c, a, 32, {sparse}); }) == "lower" + fault);
  EXPECT(refusal([&] { bn::solve_multi(c, {sparse, a}, {9, 9}); }) == "a row in braces" + fault);
  EXPECT(refusal([&] { bn::solve(c, a, 32, sparse); }) == "x" + fault && sparse.front() == 30);
  EXPECT(refusal([&] { bn::solve(c, a, 32, longer); }).find("visit more") != std::string::npos);
  EXPECT(bn::solve(miscounted{2, 1, 5, 4}, a, 32).x == least);
}

// Stored and iterated by columns, with a rank that is known only at run time.
struct tensor : counts {
  std::vector<std::size_t> sides;
  const std::vector<std::size_t> &shape() const { return sides; }
};
struct indexed_tensor : tensor {
  const std::int64_t &operator()(std::size_t i, std::size_t j) const {
    return at(i + sides[0] * j);
  }
};
struct tensor_from_one : tensor {
  const std::int64_t *data() const { return counts::data() + 3; }
  const std::int64_t &operator()(std::size_t i, std::size_t j) const {
    return at(i + sides[0] * j);
  }
};

void dimensions_are_never_flattened_on_a_guess() {
  const counts by_columns = {4, 1, 3, 20, 5, 1, 2, 1};
  const indexed_tensor prices = {{by_columns, {2, 4}}};
  EXPECT(bn::solve_multi(c, prices, {32, 30}).budgets[1].spent == 23);
  EXPECT(bn::apportion_batch(prices, {14, 23}, bn::method::webster).x ==
         counts({4, 3, 5, 2, 1, 20, 1, 1}));
  EXPECT(bn::solve(c, indexed_tensor{{a, {4}}}, 32).x == least);
  EXPECT(bn::solve(c, tensor{a, {1, 4, 1}}, 32).x == least);
  EXPECT(refusal([&] { bn::split(prices, 9); }) == "c has 2 rows of 4, but needs 1 of 8");
  EXPECT(refusal([&] { bn::split(by_columns, 9, {prices}); }) ==
         "lower has 2 rows of 4, but needs 1 of 8");
  EXPECT(refusal([&] { bn::solve_multi(by_columns, {prices, prices}, {9, 9}); }) ==
         "a row in braces has 2 rows of 4, but needs 1 of 8");
  EXPECT(refusal([&] { bn::solve_multi(c, tensor{by_columns, {2, 4}}, {9, 9}); }) ==
         "a has rows, but no (row, column) to read them");
  EXPECT(refusal([&] { bn::solve_multi(c, indexed_tensor{{by_columns, {2, 2, 2}}}, {9, 9}); }) ==
         "a has 3 dimensions, but may have at most 2");
  EXPECT(refusal([&] { bn::solve_multi({1, 1}, tensor_from_one{{by_columns, {2, 2}}}, {9, 9}); }) ==
         "a must have indices that start at 0");
}

}  // namespace

int main() {
  a_view_is_read_where_it_lies();
  a_walk_must_visit_every_element();
  dimensions_are_never_flattened_on_a_guess();
}
