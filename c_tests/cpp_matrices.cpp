// bottleneck.hpp on Eigen's and Armadillo's types, whose elements need not be side by side.
#define ARMA_DONT_USE_WRAPPER
#include <Eigen/Core>
#include <armadillo>
#include <bottleneck.hpp>

#include "expect.h"
#include "refusal.hpp"

namespace {

namespace bn = bottleneck;
using counts = std::vector<std::int64_t>;
using Counts = Eigen::Matrix<std::int64_t, Eigen::Dynamic, Eigen::Dynamic>;
using ByRows = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

const counts c = {2, 1, 5, 4}, a = {4, 3, 5, 2}, least = {2, 4, 1, 1};

void rows_and_columns_as_vectors() {
  const Eigen::MatrixXd both{{2, 1, 5, 4}, {4, 3, 5, 2}}, tall = both.transpose();
  const ByRows tall_by_rows = tall;
  const arma::mat theirs = {{2, 1, 5, 4}, {4, 3, 5, 2}};
  const Eigen::Map<const Eigen::VectorXd, 0, Eigen::InnerStride<2>> strided(both.data(), 4);
  EXPECT(bn::solve(both.row(0), both.row(1), 32).x == least);
  EXPECT(bn::solve(tall.col(0), tall_by_rows.col(1), 32).x == least);
  EXPECT(bn::solve(both.block(0, 0, 1, 4), both.row(1).array() * 2, 64).x == least);
  EXPECT(bn::solve(strided, Eigen::Vector4f(2, 5, 3, 4).reverse(), 32).x == least);
  EXPECT(bn::solve(theirs.row(0), arma::vec(theirs.row(1).t()), 32).x == least);
  EXPECT(refusal([&] { bn::solve(both, both, 32); }) == "c has 2 rows of 4, but needs 1 of 8");
}

void rows_as_counts() {
  Counts table{{7, 7, 7, 7}, {9, 2, 9, 9}};
  bn::options o;
  o.upper = table.row(1);
  bn::solve(c, a, 32, table.row(0), o);
  EXPECT(table == Counts({{1, 2, 1, 1}, {9, 2, 9, 9}}));

  const auto named = table.row(1);
  o.upper = named;
  table(1, 1) = 3;
  EXPECT(bn::solve(c, a, 32, o).objective == 3 && bn::check(c, a, 32, table.row(0)).objective == 2);
  EXPECT(refusal([&] { bn::counts_view{named}; }) == "a counts_view needs its counts side by side");

  arma::imat theirs(2, 4, arma::fill::zeros);
  bn::solve(c, a, 32, theirs.row(1));
  EXPECT(theirs(1, 1) == 4 && arma::accu(theirs) == 8);
}

void tables() {
  const Eigen::MatrixXd prices{{4, 3, 5, 2}, {1, 20, 1, 1}}, square{{4, 2}, {0, 1}};
  const arma::mat theirs = {{4, 3, 5, 2}, {1, 20, 1, 1}};
  const auto buys_one_each = [](const auto &table) {
    const auto best = bn::solve_multi(c, table, {32, 30});
    return best.x == counts(4, 1) && best.budgets[1].spent == 23 &&
           bn::plan(c, table, {32, 30}, {}, {}).x == best.x;
  };
  EXPECT(buys_one_each(prices) && buys_one_each(ByRows(prices)) && buys_one_each(theirs));
  EXPECT(buys_one_each(prices.transpose()) && buys_one_each(arma::mat(theirs.t())));
  EXPECT(bn::solve_multi({10, 25}, square, {64, 4}).x == counts{10, 4});
  EXPECT(refusal([&] { bn::solve_multi(c, square, {9}); }) ==
         "a has 2 rows of 2, but needs 1 of 4");

  const Eigen::MatrixXd rates{{2, 1}, {1, 2}, {1, 1}};
  Counts x(3, 2);
  bn::solve_batch(rates, {4, 3}, {10, 11, 7}, x);
  EXPECT(x == Counts({{1, 2}, {2, 1}, {1, 1}}));
  EXPECT(bn::solve_batch(rates.transpose(), {4, 3}, {10, 11, 7}).x == counts{1, 2, 2, 1, 1, 1});
}

void armadillo_expressions_and_cubes() {
  const arma::vec theirs = {4, 3, 5, 2};
  const arma::mat prices = {{4, 1}, {3, 20}, {5, 1}, {2, 1}};
  EXPECT(bn::solve(c, theirs * 2, 64).x == least &&
         bn::check(c, theirs * 2, 64, least).spent == 54);
  EXPECT(bn::solve_multi(c, prices.t(), {32, 30}).budgets[1].spent == 23);
  EXPECT(bn::solve_multi(c, {theirs * 2, theirs + 0}, {64, 32}).x == least);
  bn::options o;
  o.upper = arma::ivec{8, 1, 8, 8} + 1;
  EXPECT(bn::solve(c, a, 32, o).objective == 2);
  EXPECT(refusal([&] { bn::solve_multi(c, arma::cube(2, 2, 2), {9, 9}); }) ==
         "a has 3 dimensions, but may have at most 2");
}

}  // namespace

int main() {
  rows_and_columns_as_vectors();
  rows_as_counts();
  tables();
  armadillo_expressions_and_cubes();
}
