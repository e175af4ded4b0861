! choose_nested, in kinds that all three module files take.
program fortran_nested
  use, intrinsic :: iso_fortran_env, only: int64, real64
  use bottleneck
  implicit none
  type :: component
    character(len=6) :: name
    integer :: x = -7, offset = -7
  end type
  type(component) :: model(3)
  type(bottleneck_table) :: tables(3)
  type(bottleneck_result_i64) :: r
  type(bottleneck_result_f64) :: f
  integer(int64) :: wide(3), wide_offset(3)
  integer :: x(3), offset(3)

  model%name = ['ice   ', 'air   ', ' ocean']
  tables(1) = bottleneck_table([8, 4], [2, 4])
  tables(2) = bottleneck_table([12, 6, 5], [2, 4, 8])
  tables(3) = bottleneck_table([20, 9], [1, 3])
  call bottleneck_choose_nested(tables, 8, '(ice + air) | ocean  ', model%x, r, names=model%name, offset=model%offset)
  call expect(all(model%x == 2) .and. all(model%offset == [0, 0, 4]), 'by name')
  call expect(r%objective == 10 .and. r%spent == 7 .and. r%next_budget == 11 .and. r%index == 0, 'its result')
  call bottleneck_choose_nested(tables, 6.5, '3 | (1 + 2)', wide, f, offset=wide_offset)
  call expect(all(wide == 1) .and. all(wide_offset == [1, 1, 0]) .and. nint(f%objective) == 20, 'by number, from 1')
  call bottleneck_choose_nested([1, 3, 4], [4.0_real64, 2.5_real64, 1.0_real64], [1.0_real64, 2.0_real64, 2.0_real64], &
    2, '1+2', x(:2), f)
  call expect(all(x(:2) == [2, 1]) .and. nint(10 * f%objective) == 35, 'tables end to end')

  x = -7
  offset = -7
  call bottleneck_choose_nested(tables, 8, '(ice + ari) | ocean', x, r, model%name, offset)
  call expect(r%status == BOTTLENECK_BAD_LAYOUT .and. r%index == 8, 'an unknown name')
  call expect(r%message == 'layout(8) is wrong (at "ari) | ocean")', r%message)
  call bottleneck_choose_nested(tables, 8, '1 | 2   ', x, r)
  call expect(r%message == 'layout(6) is wrong (at its end)', r%message)
  call bottleneck_choose_nested(tables, 8, '', x, r)
  call expect(r%message == 'layout(1) is wrong (at its end)', r%message)
  call bottleneck_choose_nested(tables, 8, '0|1|2', x, r)
  call expect(r%status == BOTTLENECK_BAD_LAYOUT .and. r%index == 1, 'a number from 0')
  call bottleneck_choose_nested(tables, 8, '1|2|3' // achar(0) // '|4', x, r)
  call expect(r%status == BOTTLENECK_BAD_LAYOUT .and. r%index == 6, 'a zero byte')
  call bottleneck_choose_nested(tables, 8, 'ice|air', x, r, names=model(:2)%name)
  call expect(r%message == 'names has the wrong size', r%message)
  call bottleneck_choose_nested(tables, 8, '1|2|3', x, r, offset=offset(:2))
  call expect(r%message == 'offset has the wrong size', r%message)
  call bottleneck_choose_nested(tables, 4, '1|2|3', x, r, offset=offset)
  call expect(r%status == BOTTLENECK_INFEASIBLE, 'too few processors')
  tables(1) = bottleneck_table([1], [2_int64**31])
  call bottleneck_choose_nested(tables, 2_int64**32, '1|2|3', x, r, offset=offset)
  call expect(r%status == BOTTLENECK_OVERFLOW, 'a rank too large for offset')
  tables(1) = bottleneck_table([1], [0.5_real64])
  call bottleneck_choose_nested(tables, 8, '1|2|3', x, f)
  call expect(f%status == BOTTLENECK_BAD_A .and. index(f%message, 'price(1)') == 1, f%message)
  call expect(all(x == -7) .and. all(offset == -7), 'outputs untouched by refusals')

contains

  subroutine expect(condition, what)
    logical, intent(in) :: condition
    character(len=*), intent(in) :: what
    if (.not. condition) error stop what
  end subroutine

end program
