! The module's texts, asked for from many threads at once. It is built with OpenMP.
program fortran_threads
  use bottleneck
  implicit none
  integer :: i, wrong, lengths(-19:4)

  lengths = [(len(bottleneck_status_message(i)), i = -19, 4)]
  wrong = 0
  !$omp parallel do num_threads(4) reduction(+:wrong)
  do i = 1, 2000000
    if (len(bottleneck_status_message(4 - mod(i, 24))) /= lengths(4 - mod(i, 24))) wrong = wrong + 1
    if (bottleneck_status_message(BOTTLENECK_OK) /= 'optimal') wrong = wrong + 1
  end do
  if (wrong > 0 .or. lengths(BOTTLENECK_OK) /= len('optimal')) error stop 'a length was shared'
end program
