! Sea ice and land run side by side, then the atmosphere runs on the same processors, and the ocean runs
! beside them all. Given a few timed runs of each, how should they share 512? The timings here are made up.
program climate
  use, intrinsic :: iso_fortran_env, only: real64
  use bottleneck
  implicit none
  character(len=*), parameter :: layout = '((ice | land) + atmosphere) | ocean'
  character(len=10), parameter :: names(4) = ['atmosphere', 'ocean     ', 'ice       ', 'land      ']
  ! A column for each component, and a row for each of its runs.
  integer, parameter :: processors(4, 4) = reshape([ &
    128, 256, 384, 448, &
    48, 96, 128, 192, &
    64, 128, 256, 320, &
    32, 64, 128, 192], [4, 4])
  real(real64), parameter :: seconds(4, 4) = reshape([ &
    58.0d0, 31.5d0, 22.4d0, 20.1d0, &
    70.4d0, 37.0d0, 28.9d0, 21.2d0, &
    19.3d0, 10.6d0, 6.2d0, 5.5d0, &
    15.8d0, 8.4d0, 4.7d0, 3.6d0], [4, 4])
  type(bottleneck_table) :: runs(4)
  type(bottleneck_result_f64) :: r
  integer :: run(4), first_rank(4), i

  do i = 1, 4
    runs(i) = bottleneck_table(seconds(:, i), processors(:, i))
  end do
  call bottleneck_choose_nested(runs, 512, layout, run, r, names=names, offset=first_rank)
  if (r%status /= BOTTLENECK_OK) error stop trim(r%message)
  do i = 1, 4
    print '(a, i4, " processors from rank", i4, ",", f5.1, " s")', &
      names(i), processors(run(i), i), first_rank(i), seconds(run(i), i)
  end do
  print '("A day takes ", f0.1, " s on ", i0, " processors. A faster one needs ", i0, ".")', &
    r%objective, nint(r%spent), nint(r%next_budget)
end program
