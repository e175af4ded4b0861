! assign, in kinds that all three module files take.
module assignment_watchers
  use, intrinsic :: iso_fortran_env, only: int64
  implicit none
contains
  logical function uses_1_and_2(step, machine)
    integer(int64), intent(in) :: step, machine(:)
    uses_1_and_2 = step == 0 .and. minval(machine) == 1 .and. maxval(machine) == 2
  end function
end module

program fortran_assign
  use, intrinsic :: iso_fortran_env, only: int64, real64
  use bottleneck
  use assignment_watchers
  implicit none
  type :: job
    real(real64) :: seconds
    integer :: machine = -7
  end type
  integer, parameter :: five(5) = [3, 3, 2, 2, 2], four(4) = [10, 10, 1, 1]
  type(job) :: jobs(5)
  type(bottleneck_assign_result_i64) :: r
  type(bottleneck_assign_result_f64) :: f
  integer :: machine(5)
  integer(int64) :: wide(4)

  call bottleneck_assign(five, 2, machine, r)
  call expect(r%status == BOTTLENECK_OK .and. r%finish == 6 .and. r%bound == 6 .and. r%index == 1, 'the optimum')
  call expect(sum(five, machine == 1) == 6 .and. sum(five, machine == 2) == 6, 'machines from 1')
  jobs%seconds = five
  call bottleneck_assign(jobs%seconds, 2_int64, jobs%machine, f, c=[2.0_real64, 1.0_real64], gap=0)
  call expect(nint(f%finish) == 8 .and. sum(five, jobs%machine == 2) == 8, 'times, and components')
  call bottleneck_assign([9, 1, 1, 1], 2, wide, r, upper=[2_int64, 2_int64])
  call expect(r%finish == 10 .and. count(wide == 1) == 2 .and. count(wide == 2) == 2, 'upper')
  wide = [1, 2, 1, 1]
  call bottleneck_assign(four, 2, wide, r, start=wide, gap=0.1)
  call expect(r%status == BOTTLENECK_OK .and. r%finish == 12 .and. all(wide == [1, 2, 1, 1]), 'a start within the gap')
  call bottleneck_assign(four, 2, wide, r, start=wide)
  call expect(r%finish == 11, 'a start outside the default gap')

  machine = -7
  call bottleneck_assign(five, 2, machine, r, max_steps=1)
  call expect(r%status == BOTTLENECK_STEP_LIMIT .and. r%finish == 7 .and. r%bound == 6, 'the step limit')
  call expect(sum(five, machine == r%index) == 7, 'its answer')
  machine = -7
  call bottleneck_assign(five, 2, machine, r, on_step=uses_1_and_2)
  call expect(r%status == BOTTLENECK_STOPPED .and. sum(five, machine == r%index) == r%finish, 'on_step')

  machine = -7
  call bottleneck_assign(five, 2, machine, r, start=[1, 2, 0, 1, 1])
  call expect(r%status == BOTTLENECK_BAD_START .and. r%index == 3 .and. index(r%message, 'start(3)') == 1, r%message)
  call bottleneck_assign(five, 2, machine, r, start=[1, 2, 2, 3, 1])
  call expect(r%status == BOTTLENECK_BAD_START .and. r%index == 4, r%message)
  call bottleneck_assign(five, 2, machine, r, upper=[2, 2])
  call expect(r%status == BOTTLENECK_INFEASIBLE .and. r%index == 0, r%message)
  call bottleneck_assign(five, 2, machine, r, upper=[9, -1])
  call expect(r%index == 2 .and. r%message == 'upper(2) must be non-negative', r%message)
  call bottleneck_assign(five - 3, 2, machine, r)
  call expect(r%status == BOTTLENECK_BAD_WEIGHT .and. index(r%message, 'weight(3)') == 1, r%message)
  call bottleneck_assign(five, 2, machine, r, gap=-1)
  call expect(r%status == BOTTLENECK_BAD_OPTIONS .and. index(r%message, 'gap') > 0, r%message)
  call bottleneck_assign(five, -1, machine, r)
  call expect(r%status == BOTTLENECK_BAD_SIZE .and. r%message == 'machines must be at least 1', r%message)
  call bottleneck_assign(five, 3, machine, r, c=[1, 1])
  call expect(r%message == 'c has the wrong size', r%message)
  call bottleneck_assign(four, 2, machine, r)
  call expect(r%message == 'machine has the wrong size', r%message)
  call expect(all(machine == -7), 'machine untouched by refusals')

contains

  subroutine expect(condition, what)
    logical, intent(in) :: condition
    character(len=*), intent(in) :: what
    if (.not. condition) error stop what
  end subroutine

end program
