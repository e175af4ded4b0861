#include <Kokkos_Core.hpp>
#include <Kokkos_OffsetView.hpp>

#include "cases.hpp"

template <class Data, class Layout>
using View = Kokkos::View<Data, Layout, Kokkos::HostSpace, Kokkos::MemoryUnmanaged>;

int main() {
  const View<const std::int64_t **, Kokkos::LayoutLeft> left(by_columns, 2, 4);
  EXPECT(is_the_table(left));
  EXPECT(is_the_table(View<const std::int64_t **, Kokkos::LayoutRight>(by_rows, 2, 4)));
  EXPECT(bn::solve(c, Kokkos::subview(left, 0, Kokkos::ALL), 32).x == least);

  using Shifted = Kokkos::Experimental::OffsetView<const std::int64_t **, Kokkos::LayoutLeft,
                                                   Kokkos::HostSpace, Kokkos::MemoryUnmanaged>;
  EXPECT(is_the_table(Shifted(left, {-1, -2})));
  EXPECT(
      has_too_many_dimensions(View<const std::int64_t ***, Kokkos::LayoutLeft>(by_rows, 2, 2, 2)));
}
