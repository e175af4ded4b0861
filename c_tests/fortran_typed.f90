! What all three module files take: arrays of one kind for the data and one for the counts. Most are
! components of a derived type, which compilers pass in different ways.
program fortran_typed
  use, intrinsic :: iso_fortran_env, only: int64, real64
  use bottleneck
  implicit none
  type :: stage
    character(len=3) :: name = 'abc'
    real(real64) :: rate, price
    integer :: c, a, cap, x = -7, tied = -7
    integer(int64) :: wide_c, wide_a, wide_cap, wide_x = -7
  end type
  integer, parameter :: c(4) = [2, 1, 5, 4], a(4) = [4, 3, 5, 2], least(4) = [2, 4, 1, 1], capped(4) = [1, 2, 1, 1]
  type(stage), target :: line(4), grid(4, 2)
  integer, pointer :: counts(:)
  integer, allocatable :: absent(:)
  type(bottleneck_result_i64) :: r, each(2)
  type(bottleneck_result_f64) :: f, each_real(2)
  type(bottleneck_split_result_i64) :: done
  type(bottleneck_partition_result_f64) :: runs
  type(bottleneck_divisors) :: house, houses(2)
  type(bottleneck_table) :: tables(2)
  integer(int64) :: wide(4)

  line%c = c
  line%a = a
  line%cap = [9, 2, 9, huge(0)]
  line%rate = c
  line%price = a
  line%wide_c = c
  line%wide_a = a
  line%wide_cap = line%cap
  grid(:, 1) = line
  grid(:, 2) = line

  call bottleneck_solve(line%rate, line%price, 32.0_real64, line%x, f, upper=line%cap)
  call bottleneck_solve(line%rate, line%price, 32.0_real64, line%wide_x, f)
  call expect(all(line%x == capped) .and. all(line%wide_x == least), 'real64')
  call bottleneck_solve(line%c, line%a, 32, line%x, r, lower=absent)
  call bottleneck_solve(line%c, line%a, 32, line%wide_x, r, upper=line%wide_cap)
  call expect(all(line%x == least) .and. all(line%wide_x == capped), 'int32')
  call bottleneck_solve(line%wide_c, line%wide_a, 32_int64, line%x, r, upper=line%cap)
  call bottleneck_solve(line%wide_c, line%wide_a, 32_int64, line(4:1:-1)%wide_x, r)
  call expect(all(line%x == capped) .and. all(line(4:1:-1)%wide_x == least), 'int64')
  counts => line%x
  call bottleneck_solve(c, a, line(4)%c * 8, counts, r)
  call expect(all(line%x == least), 'a pointer to components')
  call bottleneck_solve(c, a, line(1)%cap, line%x, r)
  call expect(all(line%x == 0) .and. r%next_budget == 14, 'a component as b')
  wide = [0, 0, 2, 0]
  call bottleneck_solve(c, a, 32, wide, r, lower=wide)
  call expect(all(wide == [2, 4, 2, 1]), 'lower = x')

  call bottleneck_solve_batch(grid%rate, line%price, [32.0_real64, 20.0_real64], grid%x, each_real)
  call expect(all(grid(:, 1)%x == least) .and. all(grid(:, 2)%x == capped), 'solve_batch')
  call bottleneck_plan(line%c, grid%a, [32, 20], line%x, each, stock=0 * c)
  call expect(all(line%x == capped) .and. all(each%spent == 17), 'plan')
  call bottleneck_plan(line%rate, line%price, 32, line%x, f, need=line%rate)
  call expect(all(line%x == 2), 'plan with one budget')
  call bottleneck_min_budget(line%c, line%a, 3, line%x, r, need=line%c)
  call expect(all(line%x == 3) .and. r%spent == 42, 'an order')
  call bottleneck_split(line%c, 7, line%x, done, tied=line%tied)
  call expect(all(line%x == [2, 4, 0, 1]) .and. all(line%tied == 0) .and. done%finish == 4, 'split')
  call bottleneck_partition(line%price, line(:2)%wide_x, runs, c=line(2:3)%rate / [1, 5])
  call expect(all(line(:2)%wide_x == 2) .and. nint(runs%finish) == 7, 'partition')
  call bottleneck_apportion(line%rate, 24, BOTTLENECK_WEBSTER, line%x, house, threshold=0.01)
  call expect(all(line%x == 2 * c), 'apportion')
  call bottleneck_apportion_batch(grid%c, [12, 36], BOTTLENECK_HARE, grid%x, houses, grid%tied)
  call expect(all(grid(:, 1)%x == c) .and. all(grid(:, 2)%x == 3 * c) .and. all(grid%tied == 0), 'apportion_batch')
  tables(1) = bottleneck_table(line%rate, line%a)
  tables(2) = bottleneck_table(line(:3)%wide_c, line(:3)%price)
  call bottleneck_choose(tables, 7, line(:2)%x, f)
  call expect(all(line(:2)%x == [4, 3]) .and. nint(f%objective) == 4, 'choose')
  call bottleneck_choose([1, 3, 5], line%c, line%a, 6, line(:2)%x, r)
  call expect(all(line(:2)%x == [1, 2]) .and. r%objective == 2, 'choose, end to end')

  line%x = -7
  call bottleneck_solve(line%c - 1, line%a, 32, line%x, r)
  call expect(r%status == BOTTLENECK_BAD_C .and. r%index == 2 .and. all(line%x == -7), 'a refusal')
  call expect(all(line%name == 'abc') .and. all(line%c == c) .and. all(line%wide_cap == line%cap), 'the neighbours')

contains

  subroutine expect(condition, what)
    logical, intent(in) :: condition
    character(len=*), intent(in) :: what
    if (.not. condition) error stop what
  end subroutine

end program
