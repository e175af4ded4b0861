! split, apportion, plan, choose and solve_batch through the module, in several kinds.
program fortran_forms
  use, intrinsic :: iso_fortran_env, only: int64, real64
  use bottleneck
  implicit none
  type(bottleneck_split_result_f64) :: done
  type(bottleneck_split_result_i64) :: whole_done
  type(bottleneck_divisors) :: house
  type(bottleneck_result_f64) :: best, each(2)
  type(bottleneck_result_i64) :: exact, sweep(3)
  type(bottleneck_table) :: tables(2)
  integer :: x(4), tied(4), rows(2, 3)
  integer(int64) :: wide(2), wide_rows(2, 2)

  call bottleneck_split([1, 1, 1, 1], 10, x, whole_done, setup=[2, 0, 0, 2], tied=tied)
  call expect(all(x == [2, 4, 3, 1]) .and. all(tied == [1, 1, -1, -1]), 1)
  call expect(whole_done%finish == 4 .and. whole_done%work_sooner == 8 .and. whole_done%index == 1, 2)
  call bottleneck_split([0.9, 0.1], 1.2, wide, done, a=[0.1, 0.1])
  call expect(all(wide == [1, 11]) .and. done%status == BOTTLENECK_OK, 3)
  call bottleneck_split([1, 1], 4, wide, done, setup=[0, -1])
  call expect(done%status == BOTTLENECK_BAD_SETUP .and. index(done%message, 'setup(2)') == 1 .and. wide(1) == 1, 4)

  call bottleneck_apportion([720, 720, 120], 7, BOTTLENECK_DHONDT, x(:3), house, tied(:3))
  call expect(all(x(:3) == [4, 3, 0]) .and. all(tied(:3) == [1, -1, 0]) .and. house%index == 2, 5)
  call bottleneck_apportion([1.7, 1.1, 0.6], 7_int64, BOTTLENECK_WEBSTER, x(:3), house)
  call expect(all(x(:3) == [4, 2, 1]) .and. house%least < house%most, 6)
  call bottleneck_apportion([1, 1], 7, 9, wide, house)
  call expect(house%status == BOTTLENECK_BAD_METHOD, 7)

  call bottleneck_plan([1], [1], 0, x(:1), best, need=[0.086], stock=[0.86])
  call expect(nint(best%objective) == 10, 8)
  call bottleneck_plan([2, 1], reshape([4, 3, 1, 1], [2, 2]), [32.0_real64, huge(1.0_real64)], wide, each, stock=[2, 0])
  call expect(all(wide == [3, 8] - [1, 2]) .and. nint(each(2)%spent) == 8, 9)

  tables(1) = bottleneck_table([90.0, 50.0, 30.0], [16, 32, 64])
  tables(2) = bottleneck_table([70_int64, 40_int64], [32.0_real64, 64.0_real64])
  call bottleneck_choose(tables, 100, wide, exact, minimise=.true.)
  call expect(all(wide == [2, 2]) .and. exact%objective == 50 .and. exact%index == 1, 10)
  call bottleneck_choose([1, 3, 4], [1, 2, 3], [0.1, 0.5, 0.1], 0.6, x(:2), best)
  call expect(all(x(:2) == [2, 1]), 11)
  call bottleneck_choose([1, 3, 4], [1, 2, 3], [1, -5, 1], 6, x(:2), best)
  call expect(index(best%message, 'price(2)') == 1 .and. all(x(:2) == [2, 1]), 12)
  tables(2) = bottleneck_table([1, 2], [1])
  call bottleneck_choose(tables, 100, wide, exact)
  call expect(exact%status == BOTTLENECK_BAD_TABLE .and. exact%index == 2, 13)

  rows = -7
  call bottleneck_solve_batch([2, 1], [4, 3], [10, -1, 20], rows, sweep)
  call expect(all(rows == reshape([1, 2, -7, -7, 2, 4], [2, 3])), 14)
  call expect(all(sweep%status == [0, BOTTLENECK_BAD_B, 0]) .and. sweep(3)%objective == 4, 15)
  call bottleneck_solve_batch(reshape([2, 1, 1, 2], [2, 2]), [0.4, 0.3], [1.0, 1.1], wide_rows, each)
  call expect(all(wide_rows == reshape([1, 2, 2, 1], [2, 2])), 16)
  call bottleneck_solve_batch([2, 1], [4, 3], [10, 5, 20], rows, sweep, lower=[0, -1])
  call expect(all(sweep%status == BOTTLENECK_BAD_BOUNDS) .and. index(sweep(3)%message, 'lower(2)') == 1, 17)

contains

  subroutine expect(holds, number)
    logical, intent(in) :: holds
    integer, intent(in) :: number
    if (.not. holds) error stop number
  end subroutine

end program
