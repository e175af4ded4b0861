#include <xtensor/xarray.hpp>
#include <xtensor/xtensor.hpp>
#include <xtensor/xview.hpp>

#include "cases.hpp"

int main() {
  const xt::xtensor<std::int64_t, 2> both = {{2, 1, 5, 4}, {4, 3, 5, 2}};
  EXPECT(bn::solve(xt::row(both, 0), xt::row(both, 1), 32).x == least);
  EXPECT(bn::solve(c, xt::row(both, 1) * 2, 64).x == least);
  xt::xtensor<std::int64_t, 2> x = xt::zeros<std::int64_t>({2, 4});
  bn::solve(c, a, 32, xt::row(x, 1));
  EXPECT(counts(x.begin(), x.end()) == counts({0, 0, 0, 0, 2, 4, 1, 1}));

  const xt::xtensor<std::int64_t, 2> table = {{4, 3, 5, 2}, {1, 20, 1, 1}};
  const xt::xarray<std::int64_t, xt::layout_type::column_major> turned = table;
  EXPECT(is_the_table(table) && is_the_table(turned));
  bn::apportion_batch(turned, {14, 23}, bn::method::webster, x);
  EXPECT(x == table);
  EXPECT(has_too_many_dimensions(xt::xarray<std::int64_t>({{{1, 1}, {1, 1}}, {{1, 1}, {1, 1}}})));
}
