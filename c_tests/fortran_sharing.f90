! partition, rules for seats and buying for an order, from the module and in Fortran 77's style.
program fortran_sharing
  use, intrinsic :: iso_fortran_env, only: int32, int64, real64
  use bottleneck
  implicit none
  interface
    subroutine dbneck_partition(job, n, m, w, c, s, room, x, f, info)
      import
      integer(int32) :: job, n, m, x(*), info
      real(real64) :: w(*), c(*), s(*), room(*), f
    end subroutine
    subroutine sbneck_partition(job, n, m, w, c, s, room, x, f, info)
      import
      integer(int32) :: job, n, m, x(*), info
      real :: w(*), c(*), s(*), room(*), f
    end subroutine
    subroutine ibneck_partition_64(job, n, m, w, c, s, room, x, f, info)
      import
      integer(int64) :: job, n, m, w(*), c(*), s(*), room(*), x(*), f, info
    end subroutine
  end interface
  type(bottleneck_partition_result_i64) :: whole
  type(bottleneck_partition_result_f64) :: runs
  type(bottleneck_divisors) :: one, each(3)
  type(bottleneck_result_i64) :: order
  integer(int32) :: x(3), table(2, 3), info
  integer :: tied(3), ties(2, 3)
  integer(int64) :: wide(2), finish, wide_info
  real(real64) :: time
  real :: single

  call bottleneck_partition([1, 1, 9, 9], x, whole, c=[1, 8, 1], lower=[1, 1, 1])
  call expect(all(x == [1, 1, 2]) .and. whole%finish == 18 .and. whole%index == 3, 'lower bounds')
  call bottleneck_partition([1., 1., 1., 1.], x(:2), runs, sizes=[.1, .1, .1, .1], room=[.3, .1])
  call expect(all(x(:2) == [3, 1]) .and. nint(runs%finish) == 3, 'rooms')
  call bottleneck_partition([1., 1., 1., -1.], x, runs)
  call expect(runs%message == 'weight(4) must be non-negative and finite', runs%message)
  call bottleneck_partition([1, 1], x(:2), whole, sizes=[1, 9], room=[5, 5])
  call expect(index(whole%message, 'size(2) is above every room') > 0, whole%message)
  call bottleneck_partition([1], x, runs, sizes=[1])
  call expect(runs%status == BOTTLENECK_BAD_POINTER, 'sizes alone')

  call bottleneck_apportion([100, 25], 3, BOTTLENECK_WEBSTER, x(:2), one, first_divisor=1.4)
  call expect(all(x(:2) == [3, 0]), 'a first divisor')
  call bottleneck_apportion([45., 30., 25.], 10, BOTTLENECK_HARE, x, one, tied)
  call expect(all(x == [5, 3, 2]) .and. all(tied == [1, 0, -1]), 'Hare')
  table = -7
  call bottleneck_apportion_batch(reshape([93., 7., 94., 6., 0., 0.], [2, 3]), [20_int64, 20_int64, 1_int64], &
    BOTTLENECK_WEBSTER, table, each, ties, threshold=0.07)
  call expect(all(table == reshape([19, 1, 20, 0, -7, -7], [2, 3])) .and. all(ties(:, :2) == 0), 'a threshold')
  call expect(each(3)%message == 'the seats cannot be placed: every weight is 0', each(3)%message)
  call bottleneck_apportion_batch([3, 2], [1, 2, 3], BOTTLENECK_DHONDT, table, each)
  call expect(all(table == reshape([1, 0, 1, 1, 2, 1], [2, 3])), 'one column for all')
  call bottleneck_apportion_batch([3, 2], [1, 2, 3], BOTTLENECK_HARE, table, each, threshold=5)
  call expect(all(each%status == BOTTLENECK_BAD_RULE), 'a bad rule')

  call bottleneck_min_budget([5, 20], [90, 30], 100, x(:2), order, need=[1, 4], stock=[3, 36])
  call expect(all(x(:2) == [20, 19]) .and. order%spent == 2370, 'an order')

  call dbneck_partition(1, 4, 2, [1d0, 1d0, 1d0, 1d0], [1d0, 3d0], [0d0], [0d0], x, time, info)
  call expect(info == 0 .and. all(x(:2) == [3, 1]) .and. nint(time) == 3, 'DBNECK_PARTITION')
  call dbneck_partition(1, 4, 2, [1d0, 1d0, 1d0, 1d0], [1d0, 0d0], [0d0], [0d0], x, time, info)
  call expect(info == -5, 'a bad time')
  call dbneck_partition(0, 4, 0, [1d0, 1d0, 1d0, 1d0], [0d0], [0d0], [0d0], x, time, info)
  call expect(info == -3, 'no machines')
  call sbneck_partition(2, 3, 1, [1., 1., 1.], [0.], [1., 1., 1.] / 3, [1.], x, single, info)
  call expect(info == 0 .and. x(1) == 3, 'thirds fill a room')
  call ibneck_partition_64(2_int64, 2_int64, 2_int64, [1_int64, 1_int64], [0_int64], [1_int64, 9_int64], &
    [5_int64, 5_int64], wide, finish, wide_info)
  call expect(wide_info == 5, 'small rooms')
contains
  subroutine expect(holds, what)
    logical, intent(in) :: holds
    character(len=*), intent(in) :: what
    if (holds) return
    print *, 'failed: ', what
    error stop 1
  end subroutine
end program
