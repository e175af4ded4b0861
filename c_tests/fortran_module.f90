! bottleneck.f90: every procedure and kind. It is built with floating-point traps on.
module watchers
  use, intrinsic :: iso_fortran_env, only: int64
  use bottleneck
  implicit none
contains
  logical function is_optimal(step, x)
    integer(int64), intent(in) :: step, x(:)
    type(bottleneck_result_i64) :: r
    call bottleneck_check([2, 1, 5, 4], [4, 3, 5, 2], 32, x, r)
    is_optimal = r%status == BOTTLENECK_OK .and. step > 0
  end function
end module

program fortran_module
  use, intrinsic :: iso_fortran_env, only: int64, real64
  use, intrinsic :: ieee_arithmetic, only: ieee_value, ieee_quiet_nan
  use bottleneck
  use watchers
  implicit none
  integer, parameter :: c(4) = [2, 1, 5, 4], a(4) = [4, 3, 5, 2], least(4) = [2, 4, 1, 1]
  type(bottleneck_result_i64) :: r, each(2)
  type(bottleneck_result_f64) :: f, each_real(2)
  integer :: x(4), role(2)
  integer(int64) :: wide(4), grid(3, 4)
  real(real64) :: table(2, 4)

  call bottleneck_solve(c, a, 32, x, r)
  call expect(all(x == least) .and. r%objective == 4 .and. r%spent == 27 .and. r%next_budget == 36, 'solve')
  call expect(r%status == BOTTLENECK_OK .and. r%index == 1 .and. r%message == 'optimal', 'its result')
  call bottleneck_solve(int(c, int64), int(a, int64), 32_int64, wide, r, spend_leftover=.true., threads=-1)
  call expect(all(wide == [3, 4, 1, 1]), 'int64 and the leftover')
  call bottleneck_solve(c, a, 32, x, r, lower=[0, 0, 2, 0], upper=[huge(x), 2, 9, 9])
  call expect(all(x == [1, 2, 2, 1]) .and. r%next_budget == 0, 'bounds')

  table(1, :) = c
  table(2, :) = a
  grid = -7
  call bottleneck_solve(table(1, :), table(2, :), 32.0_real64, grid(2, 4:1:-1), f)
  call expect(all(grid(2, 4:1:-1) == least) .and. count(grid == -7) == 8 .and. nint(f%spent) == 27, 'sections')
  call bottleneck_solve([1.0_real64], [0.1_real64], 0.3_real64, x(:1), f)
  call bottleneck_solve([1.0_real64], [0.1_real64], 0.3_real64, x(2:2), f, strict=.true.)
  call expect(all(x(:2) == [3, 2]), 'strict')

  call bottleneck_primal(c, a, 32, x, r, on_step=is_optimal)
  call expect(r%status == BOTTLENECK_STOPPED .and. r%steps == 4 .and. all(x == least), 'on_step')
  call bottleneck_primal(table(1, :), table(2, :), 99.0_real64, x, f, start=least, max_steps=1)
  call expect(f%status == BOTTLENECK_STEP_LIMIT .and. all(x == [3, 4, 1, 1]), 'start')
  call bottleneck_threshold(c, a, 32, wide, r, max_steps=18_int64)
  call expect(r%status == BOTTLENECK_OK .and. all(wide == least), 'threshold')
  call bottleneck_min_budget(c, a, 5, x, r)
  call expect(r%spent == 36, 'min_budget')
  call bottleneck_check([2, 1], [1, 2], 5, [3, 1], r, role=role)
  call expect(r%status == BOTTLENECK_NOT_OPTIMAL .and. r%index == 2, 'check')
  call expect(all(role == [BOTTLENECK_ROLE_SPARE, BOTTLENECK_ROLE_LIMITING]), 'roles')
  call bottleneck_equality([1, 1], [3, 5], 34, x(:2), r)
  call expect(all(x(:2) == [3, 5]), 'equality')
  call bottleneck_kits([1, 4], [50, 30], [1, 2], 320, x(:2), r, stock=[0, 3])
  call expect(all(x(:2) == [5, 2]) .and. r%objective == 5, 'kits')
  call bottleneck_solve_multi([10, 25], reshape([4, 2, 0, 1], [2, 2]), [64, 4], x(:2), each)
  call expect(all(x(:2) == [10, 4]) .and. all(each%next_budget == [54, 5]), 'solve_multi')
  call bottleneck_solve_multi([1.0_real64, 1.0_real64], table(:, 1:3:2), [12.0_real64, 30.0_real64], x(:2), each_real)
  call expect(all(x(:2) == 2) .and. all(nint(each_real%spent) == [12, 20]), 'strided columns')
  call expect(bottleneck_version() == '1.3.0' .and. bottleneck_status_message(BOTTLENECK_OK) == 'optimal', 'texts')

  x = -7
  table(1, 4) = ieee_value(1.0_real64, ieee_quiet_nan)
  call bottleneck_solve(table(1, :), table(2, :), 32.0_real64, x, f)
  call expect(f%status == BOTTLENECK_BAD_C .and. f%index == 4, 'a NaN')
  call expect(f%message == 'c(4) must be positive and finite', 'its message')
  call bottleneck_solve_multi([1, 1], reshape([1, 1, -1, 1], [2, 2]), [9, 9], x(:2), each)
  call expect(all(each%status == BOTTLENECK_BAD_A) .and. each(1)%message(:7) == 'a(1, 2)', 'a bad column')
  call bottleneck_solve([1.0_real64], [1.0_real64], 3e9_real64, x(:1), f, upper=[huge(x)])
  call expect(f%status == BOTTLENECK_OVERFLOW .and. f%index == 0, 'a count too large for x')
  call bottleneck_solve(c, a(:3), 32, x, r)
  call expect(r%status == BOTTLENECK_BAD_SIZE .and. r%index == 0, 'lengths that differ')
  call bottleneck_solve(c(:0), a(:0), 32, x(:0), r)
  call expect(r%status == BOTTLENECK_BAD_SIZE, 'no items')
  call bottleneck_primal(c, a, 32, x, r, max_steps=-1)
  call expect(r%status == BOTTLENECK_BAD_OPTIONS, 'a negative step limit')
  call expect(all(x == -7), 'x untouched by refusals')

contains

  subroutine expect(condition, what)
    logical, intent(in) :: condition
    character(len=*), intent(in) :: what
    if (.not. condition) error stop what
  end subroutine

end program
