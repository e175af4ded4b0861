! bottleneck.f90 on data of every kind and layout. It is built with floating-point traps on.
program fortran_kinds
  use, intrinsic :: iso_fortran_env, only: int16, int64, real64
  use, intrinsic :: ieee_arithmetic, only: ieee_value, ieee_quiet_nan, ieee_positive_inf
  use bottleneck
  implicit none
  integer, parameter :: c(4) = [2, 1, 5, 4], a(4) = [4, 3, 5, 2], least(4) = [2, 4, 1, 1]
  type :: stage
    real(real64) :: rate
    real :: price
    integer :: cap, x
    integer(int64) :: wide
  end type
  type(stage), target :: line(4)
  integer, pointer :: caps(:)
  integer, allocatable :: absent(:)
  type(bottleneck_result_i64) :: r
  type(bottleneck_result_f64) :: f, each(2)
  integer :: x(4)
  integer(int64) :: wide(4)
  real :: real_x(4)

  call bottleneck_solve(real(c, real64), real(a, real64), 32, x, f)
  call expect(all(x == least) .and. nint(f%spent) == 27, 'an integer budget beside real64')
  call bottleneck_solve([1.0, 1.0], [0.1, 0.1], 15.0, x(:2), f)
  call expect(all(x(:2) == 75), 'REAL as typed')
  call bottleneck_solve([1.0, 1.0], [0.1, 0.1], 15.0, x(:2), f, strict=.true.)
  call expect(all(x(:2) == 74), 'REAL when strict')
  call expect(all(transfer(bottleneck_widen([0.1, 2.7]), wide) == transfer([0.1_real64, 2.7_real64], wide)), 'widen')
  call bottleneck_solve(c, int(a, int64), 32.0, wide, r, lower=[0, 0, 2, 0], upper=[huge(0), 2, 9, 9])
  call expect(all(wide == [1, 2, 2, 1]), 'default bounds beside an int64 x')
  call bottleneck_solve(c, a, 32, x, r, upper=[ieee_value(1.0, ieee_positive_inf), 2.0, huge(1.0), 9.0], lower=absent)
  call expect(all(x == [1, 2, 1, 1]), 'REAL caps')
  call bottleneck_solve_multi([10.0, 25.0], reshape([4, 2, 0, 1], [2, 2]), [64_int64, 4_int64], x(:2), each)
  call expect(all(x(:2) == [10, 4]), 'mixed kinds in several budgets')
  call bottleneck_primal(c, a, 32, x, r, max_steps=1e6)
  call expect(r%steps == 5, 'a REAL step limit')

  wide = [0, 0, 2, 0]
  call bottleneck_solve(c, a, 32, wide, r, lower=wide)
  x = [0, 0, 2, 0]
  call bottleneck_solve(c, a, 32, x, r, lower=x)
  call expect(all(wide == [2, 4, 2, 1]) .and. all(x == wide), 'lower = x')

  line%rate = c
  line%price = a
  line%cap = [9, 2, 9, 9]
  line%x = -7
  line%wide = -7
  caps => line%cap
  call bottleneck_solve(line%rate, line%price, 32, line%x, f, upper=line%cap)
  call bottleneck_solve(line%rate, line%price, 32, line(4:1:-1)%wide, f, upper=caps)
  call expect(all(line%x == [1, 2, 1, 1]) .and. all(line%wide == [1, 1, 2, 1]), 'components')
  call expect(all(line%cap == [9, 2, 9, 9]) .and. all(nint(line%rate) == c), 'their neighbours')
  call pass_along(line(4:1:-1)%rate, line(4:1:-1)%x)
  call expect(all(line%x == least), 'sections and absent arguments, passed along')

  x = -7
  call bottleneck_solve(c, a, 32, x, r, upper=[-1, 9, 9, 9])
  call expect(r%index == 1 .and. r%message == 'upper(1) must be non-negative', r%message)
  call bottleneck_solve(c, a, 32, x, r, lower=[9, 9, 9, 9])
  call expect(r%index == 0 .and. r%message == 'the lower bounds cost more than b', r%message)
  call bottleneck_solve(c, 0 * a, 32, x, f)
  call expect(f%message == 'the objective is unbounded: every price is 0, and nothing is capped', f%message)
  call bottleneck_solve(c, [4.0, 3.5, 5.0, 2.0], 32, x, r)
  call expect(r%status == BOTTLENECK_BAD_A .and. r%message == 'a(2) must be a whole number that fits int64', r%message)
  call bottleneck_solve(c, a, 32, x, r, upper=[1.0, 1.0, ieee_value(1.0, ieee_quiet_nan), 1.0])
  call expect(r%status == BOTTLENECK_BAD_BOUNDS .and. r%index == 3, r%message)
  call bottleneck_solve(c, a, 2_int64**53 + 1, x, f)
  call expect(f%index == 0 .and. f%message == 'b does not fit real64 exactly', f%message)
  call bottleneck_solve(c, a > 0, 32, x, r)
  call expect(r%message == 'a must be real64, real32, int64 or int32', r%message)
  call bottleneck_solve(int(c, int16), a, 32, x, r)
  call expect(r%status == BOTTLENECK_BAD_C, r%message)
  call bottleneck_solve(cmplx(c), a, 32, x, f)
  call expect(f%status == BOTTLENECK_BAD_C, f%message)
  call bottleneck_solve(c, a, '32', x, r)
  call expect(r%status == BOTTLENECK_BAD_B, r%message)
  call bottleneck_solve(c, a, 32, real_x, r)
  call expect(r%message == 'x must be int32 or int64', r%message)
  call bottleneck_solve_multi([1], reshape([1, 5], [1, 2]), [9, 9], x(:1), each, lower=[2])
  call expect(each(1)%message == 'the lower bounds cost more than b(2)', each(1)%message)
  call bottleneck_plan(c, a, ieee_value(1.0, ieee_positive_inf), x, f)
  call expect(index(f%message, 'is infinite') > 0, f%message)
  call expect(all(x == -7), 'x untouched by refusals')

contains

  subroutine pass_along(rates, counts, upper)
    real(real64), intent(in) :: rates(:)
    integer, intent(inout) :: counts(:)
    integer, intent(in), optional :: upper(:)
    call bottleneck_solve(rates, a(4:1:-1), 32, counts, f, upper=upper)
  end subroutine

  subroutine expect(condition, what)
    logical, intent(in) :: condition
    character(len=*), intent(in) :: what
    if (.not. condition) error stop what
  end subroutine

end program
