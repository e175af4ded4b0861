#include <mdspan>

#include "cases.hpp"

int main() {
  using Sides = std::dextents<int, 2>;
  EXPECT(is_the_table(std::mdspan(by_rows, 2, 4)));
  EXPECT(is_the_table(std::mdspan(by_columns, std::layout_left::mapping(Sides(2, 4)))));
  const std::layout_stride::mapping every_other(std::dextents<int, 1>(4), std::array{2});
  EXPECT(bn::solve(c, std::mdspan(by_columns, every_other), 32).x == least);

  counts x(8);
  bn::apportion_batch(std::mdspan(by_rows, 2, 4), {14, 23}, bn::method::webster,
                      std::mdspan(x.data(), std::layout_left::mapping(Sides(2, 4))));
  EXPECT(x == counts(std::begin(by_columns), std::end(by_columns)));
}
