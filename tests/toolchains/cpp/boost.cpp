#include <boost/multi_array.hpp>
#include <boost/numeric/ublas/matrix.hpp>
#include <boost/numeric/ublas/matrix_proxy.hpp>
#include <boost/numeric/ublas/vector_sparse.hpp>

#include "cases.hpp"

namespace ublas = boost::numeric::ublas;

int main() {
  ublas::compressed_vector<double> votes(4);
  votes(2) = 30, votes(3) = 70;
  EXPECT(refusal([&] { bn::apportion(votes, 10, bn::method::webster); }) ==
         "weight has the size 4, but its iterators visit 2: give a dense copy");
  EXPECT(bn::apportion(ublas::vector<double>(votes), 10, bn::method::webster).x ==
         counts({0, 0, 3, 7}));

  ublas::matrix<std::int64_t, ublas::column_major> table(2, 4);
  std::copy_n(by_columns, 8, table.data().begin());
  EXPECT(is_the_table(table) && bn::solve(c, ublas::row(table, 0), 32).x == least);

  const boost::const_multi_array_ref<std::int64_t, 2> nested(by_columns, boost::extents[2][4],
                                                             boost::fortran_storage_order());
  EXPECT(is_the_table(nested) && bn::solve(c, nested[0], 32).x == least);
}
