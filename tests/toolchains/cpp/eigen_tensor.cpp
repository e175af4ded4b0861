#include <unsupported/Eigen/CXX11/Tensor>

#include "cases.hpp"

template <int rank, int layout = Eigen::ColMajor>
using Map = Eigen::TensorMap<const Eigen::Tensor<std::int64_t, rank, layout>>;

int main() {
  const Map<2> table(by_columns, 2, 4);
  EXPECT(is_the_table(table) && is_the_table(Map<2, Eigen::RowMajor>(by_rows, 2, 4)));
  EXPECT(is_the_table(Eigen::Tensor<std::int64_t, 2>(table)));
  Eigen::Tensor<std::int64_t, 1> x(4);
  bn::solve(c, Map<1>(by_rows, 4), 32, x);
  EXPECT(x(1) == 4);
  EXPECT(has_too_many_dimensions(Map<3>(by_rows, 2, 2, 2)));
}
