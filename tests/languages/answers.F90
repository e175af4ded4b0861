! The answers from Fortran: see test_same_answers.py. The problems come on the standard input.
#ifdef WHOLE
#define NUMBER integer(int64)
#define SOLUTION bottleneck_result_i64
#define SHARES bottleneck_split_result_i64
#define RUNS bottleneck_partition_result_i64
#define ASSIGNMENT bottleneck_assign_result_i64
#else
#define NUMBER real(real64)
#define SOLUTION bottleneck_result_f64
#define SHARES bottleneck_split_result_f64
#define RUNS bottleneck_partition_result_f64
#define ASSIGNMENT bottleneck_assign_result_f64
#endif
program answers
  use, intrinsic :: iso_fortran_env, only: int64, real64
  use bottleneck
  implicit none
  integer :: sizes(3), fault
  do
    read (*, *, iostat=fault) sizes
    if (fault /= 0) exit
    call answer(sizes(1), sizes(2), sizes(3))
  end do
contains
  subroutine say(name, status, numbers)
    character(len=*), intent(in) :: name
    integer, intent(in) :: status
    real(real64), intent(in) :: numbers(:)
    print '(a, i4, *(es26.17e3))', name, status, numbers(:merge(size(numbers), 0, status == BOTTLENECK_OK))
  end subroutine

  subroutine answer(n, m, seats)
    integer, intent(in) :: n, m, seats
    NUMBER :: b, c(n), a(n), time(m)
    real(real64) :: speed(m)
    integer :: upper(n), lower(m), x(n), counts(m), choices(3), offset(3), i
    integer :: tied(n)
    type(bottleneck_table) :: tables(3)
    type(SOLUTION) :: r
    type(SHARES) :: s
    type(RUNS) :: p
    type(ASSIGNMENT) :: j
    type(bottleneck_divisors) :: d
    read (*, *) b, c, a, upper, time, speed, lower
    do i = 1, 3
      tables(i) = bottleneck_table([c(i), a(i)], [2, 9])
    end do

    call bottleneck_solve(c, a, b, x, r, upper=upper, spend_leftover=.true.)
    call say('solve', r%status, [real(real64) :: r%objective, r%spent, r%index - 1, x])
    call bottleneck_plan(c, a, b, x, r, need=a, stock=c, upper=upper)
    call say('plan', r%status, [real(real64) :: r%objective, r%spent, x])
    call bottleneck_min_budget(c, a, c(1), x, r, upper=upper)
    call say('min_budget', r%status, [real(real64) :: r%spent, x])
    call bottleneck_split(c, b, x, s, a=a, tied=tied, upper=upper)
    call say('split', s%status, [real(real64) :: s%finish, s%work, x, tied])
    call bottleneck_apportion(a, seats, BOTTLENECK_HARE, x, d, tied=tied, threshold=0.05_real64, upper=upper)
    call say('apportion', d%status, [real(real64) :: x, tied])
    call bottleneck_partition(a, counts, p, c=time, lower=lower)
    call say('partition', p%status, [real(real64) :: p%finish, p%index - 1, counts])
    call bottleneck_assign(a, m, x, j, c=time)
    call say('assign', j%status, [real(real64) :: j%finish, j%bound, x - 1])
    call bottleneck_choose(tables, b, choices, r)
    call say('choose', r%status, [real(real64) :: r%objective, r%spent, choices - 1])
    call bottleneck_choose_nested(tables, b, '(p + q) | r', choices, r, names=['p', 'q', 'r'], offset=offset)
    call say('choose_nested', r%status, [real(real64) :: r%objective, choices - 1, offset])
  end subroutine
end program
