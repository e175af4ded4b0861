#include <blitz/array.h>

#include "cases.hpp"

using Table = blitz::Array<std::int64_t, 2>;

Table table_in(blitz::GeneralArrayStorage<2> storage) {
  Table table(2, 4, storage);
  for (int k = 0; k < 8; k++) table(table.lbound(0) + k / 4, table.lbound(1) + k % 4) = by_rows[k];
  return table;
}

int main() {
  EXPECT(is_the_table(table_in({})));
  EXPECT(is_the_table(table_in(blitz::ColumnMajorArray<2>())));
  const Table from_one = table_in(blitz::FortranArray<2>());
  EXPECT(is_the_table(from_one));
  EXPECT(bn::solve(c, from_one(1, blitz::Range::all()), 32).x == least);

  blitz::Array<std::int64_t, 1> line(4);
  line = 2, 5, 3, 4;
  EXPECT(bn::solve(c, line.reverse(0), 32).x == least);
  bn::solve(c, a, 32, line.reverse(0));
  EXPECT(line(3) == 2 && line(2) == 4);
  EXPECT(has_too_many_dimensions(blitz::Array<std::int64_t, 3>(2, 2, 2)));
}
