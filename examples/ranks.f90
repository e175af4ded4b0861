! A coupled model advances at the pace of its slowest part. How should 512 cores be shared out?
program ranks
  use, intrinsic :: iso_fortran_env, only: real64
  use bottleneck
  implicit none
  character(len=10), parameter :: part(3) = ['atmosphere', 'ocean     ', 'ice       ']
  real(real64), parameter :: years_a_day(3) = [0.11_real64, 0.35_real64, 0.9_real64]
  real(real64), parameter :: cores_a_rank(3) = [4, 8, 2]
  type(bottleneck_result_f64) :: r
  integer :: x(3), i

  call bottleneck_solve(years_a_day, cores_a_rank, 512.0_real64, x, r)
  if (r%status /= BOTTLENECK_OK) error stop trim(r%message)
  print '(a, i4, " ranks")', (part(i), x(i), i = 1, 3)
  print '(f0.2, " years a day on ", i0, " cores")', r%objective, nint(r%spent)
end program
