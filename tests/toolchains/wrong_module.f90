! Prints what the solvers say when the module's file is wrong for the compiler. None may write x.
program wrong_module
  use bottleneck
  implicit none
  integer, parameter :: c(2) = [2, 1], a(2, 2) = 1
  type(bottleneck_result_i64) :: r(8)
  type(bottleneck_assign_result_i64) :: jobs
  type(bottleneck_split_result_i64) :: done
  type(bottleneck_partition_result_i64) :: runs
  type(bottleneck_divisors) :: houses(3)
  type(bottleneck_table) :: tables(2)
  integer :: x(2), rows(2, 2), i

  x = -7
  rows = -7
  tables = bottleneck_table(c, c)
  call bottleneck_solve(c, c, 9, x, r(1), upper=c)
  call bottleneck_solve_multi(c, a, c, x, r(2:3))
  call bottleneck_solve_batch(a, c, c, rows, r(4:5))
  call bottleneck_choose(tables, 9, x, r(6))
  call bottleneck_choose([1, 2, 3], c, c, 9, x, r(7))
  call bottleneck_choose_nested(tables, 9, '1 | 2', x, r(8), offset=rows(:, 1))
  call bottleneck_assign(c, 2, x, jobs, start=c)
  call bottleneck_split(c, 9, x, done)
  call bottleneck_partition(c, x, runs)
  call bottleneck_apportion(c, 9, BOTTLENECK_HILL, x, houses(1))
  call bottleneck_apportion_batch(a, c, BOTTLENECK_HILL, rows, houses(2:))
  print '(a)', (trim(r(i)%message), i = 1, size(r)), (trim(houses(i)%message), i = 1, size(houses))
  print '(a)', trim(done%message), trim(runs%message), trim(jobs%message)
  if (any(x /= -7) .or. any(rows /= -7)) error stop 'x was written'
end program
