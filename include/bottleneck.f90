! libbottleneck for Fortran 2018. Compile this file with your program, and link with -lbottleneck.
! It is for gfortran 12 and later, whose array descriptors it reads. Other compilers take
! bottleneck_standard.f90 or bottleneck_typed.f90.
! bottleneck.h defines what each procedure answers.
!
!     call bottleneck_solve(c, a, b, x, result, upper=caps)
!     if (result%status /= BOTTLENECK_OK) print *, result%message
!
! The type of the result decides the arithmetic: doubles with a bottleneck_result_f64, and exact
! integers with a bottleneck_result_i64. A number that the call's type cannot hold is refused.
! Each argument may be real64, real32, int64 or int32.
! real32 is widened as typed, unless `strict` is set. huge() in upper means none.
! Contiguous arrays of the call's type are used in place.
! Nothing prints or stops, and a refusal leaves x as it was.
!
! This file is generated from bindings/fortran by `make header`.
module bottleneck
  use, intrinsic :: iso_c_binding
  use, intrinsic :: iso_fortran_env, only: int8, int32, int64, real32, real64, compiler_version
  implicit none
  private

  public :: bottleneck_step, bottleneck_widen, bottleneck_status_message, bottleneck_version

  integer, parameter, public :: BOTTLENECK_SPEND_LEFTOVER = 1
  integer, parameter, public :: BOTTLENECK_STRICT = 2
  integer, parameter, public :: BOTTLENECK_MINIMISE = 4
  integer, parameter, public :: BOTTLENECK_MINIMIZE = 4
  integer, parameter, public :: BOTTLENECK_ADAMS = 1
  integer, parameter, public :: BOTTLENECK_DEAN = 2
  integer, parameter, public :: BOTTLENECK_HILL = 3
  integer, parameter, public :: BOTTLENECK_WEBSTER = 4
  integer, parameter, public :: BOTTLENECK_DHONDT = 5
  integer, parameter, public :: BOTTLENECK_HARE = 11
  integer, parameter, public :: BOTTLENECK_DROOP = 12
  integer, parameter, public :: BOTTLENECK_ROLE_LIMITING = 0
  integer, parameter, public :: BOTTLENECK_ROLE_NEEDED = 1
  integer, parameter, public :: BOTTLENECK_ROLE_SPARE = 2
  integer, parameter, public :: BOTTLENECK_OK = 0
  integer, parameter, public :: BOTTLENECK_INFEASIBLE = 1
  integer, parameter, public :: BOTTLENECK_NOT_OPTIMAL = 2
  integer, parameter, public :: BOTTLENECK_STOPPED = 3
  integer, parameter, public :: BOTTLENECK_STEP_LIMIT = 4
  integer, parameter, public :: BOTTLENECK_BAD_POINTER = -1
  integer, parameter, public :: BOTTLENECK_BAD_SIZE = -2
  integer, parameter, public :: BOTTLENECK_BAD_C = -3
  integer, parameter, public :: BOTTLENECK_BAD_A = -4
  integer, parameter, public :: BOTTLENECK_BAD_B = -5
  integer, parameter, public :: BOTTLENECK_BAD_BOUNDS = -6
  integer, parameter, public :: BOTTLENECK_BAD_START = -7
  integer, parameter, public :: BOTTLENECK_BAD_OPTIONS = -8
  integer, parameter, public :: BOTTLENECK_OVERFLOW = -9
  integer, parameter, public :: BOTTLENECK_TOO_LARGE = -10
  integer, parameter, public :: BOTTLENECK_OUT_OF_MEMORY = -11
  integer, parameter, public :: BOTTLENECK_INTERNAL = -12
  integer, parameter, public :: BOTTLENECK_BAD_NEED = -13
  integer, parameter, public :: BOTTLENECK_BAD_STOCK = -14
  integer, parameter, public :: BOTTLENECK_BAD_SETUP = -15
  integer, parameter, public :: BOTTLENECK_BAD_WEIGHT = -16
  integer, parameter, public :: BOTTLENECK_BAD_METHOD = -17
  integer, parameter, public :: BOTTLENECK_BAD_TABLE = -18
  integer, parameter, public :: BOTTLENECK_BAD_VALUE = -19
  integer, parameter, public :: BOTTLENECK_BAD_RULE = -20
  integer, parameter, public :: BOTTLENECK_BAD_LAYOUT = -21

  type, public :: bottleneck_result
    integer :: status = BOTTLENECK_OK
    ! From 1: the first item whose value is the objective, or the element at fault. 0 if none.
    integer(int64) :: index = 0
    integer(int64) :: steps = 0
    ! The status in words, naming the element at fault. Blank-padded.
    character(len=120) :: message = ''
  end type

  type, public, extends(bottleneck_result) :: bottleneck_result_f64
    real(real64) :: objective = 0, spent = 0, next_budget = 0
  end type

  type, public, extends(bottleneck_result) :: bottleneck_result_i64
    integer(int64) :: objective = 0, spent = 0, next_budget = 0
  end type

  type, public, extends(bottleneck_result) :: bottleneck_split_result_f64
    real(real64) :: finish = 0, work = 0, work_sooner = 0
  end type

  type, public, extends(bottleneck_result) :: bottleneck_split_result_i64
    integer(int64) :: finish = 0, work = 0, work_sooner = 0
  end type

  type, public, extends(bottleneck_result) :: bottleneck_partition_result_f64
    real(real64) :: finish = 0
  end type

  type, public, extends(bottleneck_result) :: bottleneck_partition_result_i64
    integer(int64) :: finish = 0
  end type

  type, public, extends(bottleneck_result) :: bottleneck_assign_result_f64
    real(real64) :: finish = 0, bound = 0
  end type

  type, public, extends(bottleneck_result) :: bottleneck_assign_result_i64
    integer(int64) :: finish = 0, bound = 0
  end type

  type, public, extends(bottleneck_result) :: bottleneck_divisors
    real(real64) :: least = 0, most = 0
  end type

  ! An item's choices, as made by bottleneck_table(value, price).
  type :: bottleneck_table
    private
    integer :: kinds(2) = 0
    ! A cell for each number, in a column for the values and one for the prices.
    integer(int64), allocatable :: cells(:, :)
  end type

  abstract interface
    ! on_step: sees the first point as step 0, then each step's point. Returns .true. to stop.
    logical function bottleneck_step(step, x)
      import :: int64
      integer(int64), intent(in) :: step, x(:)
    end function
  end interface

  public :: bottleneck_solve
  interface bottleneck_solve
    module procedure solve_f64, solve_i64
  end interface

  public :: bottleneck_min_budget
  interface bottleneck_min_budget
    module procedure min_budget_f64, min_budget_i64
  end interface

  public :: bottleneck_solve_multi
  interface bottleneck_solve_multi
    module procedure solve_multi_f64, solve_multi_i64
  end interface

  public :: bottleneck_kits
  interface bottleneck_kits
    module procedure kits_i64
  end interface

  public :: bottleneck_plan
  interface bottleneck_plan
    module procedure plan_f64, plan_i64, plan_f64_one, plan_i64_one
  end interface

  public :: bottleneck_choose
  interface bottleneck_choose
    module procedure choose_f64, choose_i64, choose_f64_flat, choose_i64_flat
  end interface

  public :: bottleneck_choose_nested
  interface bottleneck_choose_nested
    module procedure choose_nested_f64, choose_nested_i64, choose_nested_f64_flat, choose_nested_i64_flat
  end interface

  public :: bottleneck_solve_batch
  interface bottleneck_solve_batch
    module procedure solve_batch_f64_11, solve_batch_f64_12, solve_batch_f64_21, solve_batch_f64_22, &
      solve_batch_i64_11, solve_batch_i64_12, solve_batch_i64_21, solve_batch_i64_22
  end interface

  public :: bottleneck_split
  interface bottleneck_split
    module procedure split_f64, split_i64
  end interface

  public :: bottleneck_apportion
  interface bottleneck_apportion
    module procedure apportion_any
  end interface

  public :: bottleneck_apportion_batch
  interface bottleneck_apportion_batch
    module procedure apportion_batch_any_1, apportion_batch_any_2
  end interface

  public :: bottleneck_partition
  interface bottleneck_partition
    module procedure partition_f64, partition_i64
  end interface

  public :: bottleneck_assign
  interface bottleneck_assign
    module procedure assign_f64, assign_i64
  end interface

  public :: bottleneck_equality
  interface bottleneck_equality
    module procedure equality_i64
  end interface

  public :: bottleneck_check
  interface bottleneck_check
    module procedure check_f64, check_i64
  end interface

  public :: bottleneck_primal
  interface bottleneck_primal
    module procedure primal_f64, primal_i64
  end interface

  public :: bottleneck_threshold
  interface bottleneck_threshold
    module procedure threshold_f64, threshold_i64
  end interface

  public :: bottleneck_table
  interface bottleneck_table
    module procedure table_of
  end interface

  type, bind(c) :: c_options
    integer(c_size_t) :: size = 0
    integer(c_int32_t) :: flags = 0
    integer(c_int32_t) :: threads = 0
    type(c_ptr) :: lower = c_null_ptr
    type(c_ptr) :: upper = c_null_ptr
    type(c_ptr) :: start = c_null_ptr
    integer(c_int64_t) :: max_steps = 0
    type(c_funptr) :: on_step = c_null_funptr
    type(c_ptr) :: user = c_null_ptr
  end type

  type, bind(c) :: c_result_i64
    integer(c_int64_t) :: objective = 0
    integer(c_int64_t) :: spent = 0
    integer(c_int64_t) :: next_budget = 0
    integer(c_int64_t) :: index = 0
    integer(c_int64_t) :: steps = 0
  end type

  type, bind(c) :: c_result_f64
    real(c_double) :: objective = 0
    real(c_double) :: spent = 0
    real(c_double) :: next_budget = 0
    integer(c_int64_t) :: index = 0
    integer(c_int64_t) :: steps = 0
  end type

  type, bind(c) :: c_split_result_i64
    integer(c_int64_t) :: finish = 0
    integer(c_int64_t) :: work = 0
    integer(c_int64_t) :: work_sooner = 0
    integer(c_int64_t) :: index = 0
  end type

  type, bind(c) :: c_split_result_f64
    real(c_double) :: finish = 0
    real(c_double) :: work = 0
    real(c_double) :: work_sooner = 0
    integer(c_int64_t) :: index = 0
  end type

  type, bind(c) :: c_partition_result_i64
    integer(c_int64_t) :: finish = 0
    integer(c_int64_t) :: index = 0
  end type

  type, bind(c) :: c_partition_result_f64
    real(c_double) :: finish = 0
    integer(c_int64_t) :: index = 0
  end type

  type, bind(c) :: c_assign_result_i64
    integer(c_int64_t) :: finish = 0
    integer(c_int64_t) :: bound = 0
    integer(c_int64_t) :: index = 0
    integer(c_int64_t) :: steps = 0
  end type

  type, bind(c) :: c_assign_result_f64
    real(c_double) :: finish = 0
    real(c_double) :: bound = 0
    integer(c_int64_t) :: index = 0
    integer(c_int64_t) :: steps = 0
  end type

  type, bind(c) :: c_divisors
    real(c_double) :: least = 0
    real(c_double) :: most = 0
    integer(c_int64_t) :: index = 0
  end type

  type, bind(c) :: c_rule
    integer(c_size_t) :: size = 0
    integer(c_int32_t) :: method = 0
    real(c_double) :: first_divisor = 0
    real(c_double) :: threshold = 0
  end type

  interface
    integer(c_int32_t) function c_solve_i64(n, c, a, b, o, x, r) bind(c, name='bottleneck_solve_i64')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: c, a, o, x, r
      integer(c_int64_t), value :: b
    end function

    integer(c_int32_t) function c_solve_f64(n, c, a, b, o, x, r) bind(c, name='bottleneck_solve_f64')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: c, a, o, x, r
      real(c_double), value :: b
    end function

    integer(c_int32_t) function c_solve_multi_i64(n, m, c, a, b, o, x, r) bind(c, &
        name='bottleneck_solve_multi_i64')
      import
      integer(c_size_t), value :: n, m
      type(c_ptr), value :: c, a, b, o, x, r
    end function

    integer(c_int32_t) function c_solve_multi_f64(n, m, c, a, b, o, x, r) bind(c, &
        name='bottleneck_solve_multi_f64')
      import
      integer(c_size_t), value :: n, m
      type(c_ptr), value :: c, a, b, o, x, r
    end function

    integer(c_int32_t) function c_plan_i64(n, m, c, a, b, need, stock, o, x, r) bind(c, &
        name='bottleneck_plan_i64')
      import
      integer(c_size_t), value :: n, m
      type(c_ptr), value :: c, a, b, need, stock, o, x, r
    end function

    integer(c_int32_t) function c_plan_f64(n, m, c, a, b, need, stock, o, x, r) bind(c, &
        name='bottleneck_plan_f64')
      import
      integer(c_size_t), value :: n, m
      type(c_ptr), value :: c, a, b, need, stock, o, x, r
    end function

    integer(c_int32_t) function c_kits_i64(n, c, a, need, stock, b, o, x, r) bind(c, name='bottleneck_kits_i64')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: c, a, need, stock, o, x, r
      integer(c_int64_t), value :: b
    end function

    integer(c_int32_t) function c_equality_i64(n, c, a, b, o, x, r) bind(c, name='bottleneck_equality_i64')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: c, a, o, x, r
      integer(c_int64_t), value :: b
    end function

    integer(c_int32_t) function c_choose_i64(n, first, value, price, b, o, x, r) bind(c, &
        name='bottleneck_choose_i64')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: first, value, price, o, x, r
      integer(c_int64_t), value :: b
    end function

    integer(c_int32_t) function c_choose_f64(n, first, value, price, b, o, x, r) bind(c, &
        name='bottleneck_choose_f64')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: first, value, price, o, x, r
      real(c_double), value :: b
    end function

    integer(c_int32_t) function c_choose_nested_i64(n, first, value, price, b, layout, names, o, x, offset, r) &
        bind(c, name='bottleneck_choose_nested_i64')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: first, value, price, layout, names, o, x, offset, r
      integer(c_int64_t), value :: b
    end function

    integer(c_int32_t) function c_choose_nested_f64(n, first, value, price, b, layout, names, o, x, offset, r) &
        bind(c, name='bottleneck_choose_nested_f64')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: first, value, price, layout, names, o, x, offset, r
      real(c_double), value :: b
    end function

    integer(c_int32_t) function c_solve_batch_i64(count, n, c, c_stride, a, a_stride, b, o, x, r, status) bind(c, &
        name='bottleneck_solve_batch_i64')
      import
      integer(c_size_t), value :: count, n, c_stride, a_stride
      type(c_ptr), value :: c, a, b, o, x, r, status
    end function

    integer(c_int32_t) function c_solve_batch_f64(count, n, c, c_stride, a, a_stride, b, o, x, r, status) bind(c, &
        name='bottleneck_solve_batch_f64')
      import
      integer(c_size_t), value :: count, n, c_stride, a_stride
      type(c_ptr), value :: c, a, b, o, x, r, status
    end function

    integer(c_int32_t) function c_min_budget_i64(n, c, a, target, o, x, r) bind(c, &
        name='bottleneck_min_budget_i64')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: c, a, o, x, r
      integer(c_int64_t), value :: target
    end function

    integer(c_int32_t) function c_min_budget_f64(n, c, a, target, o, x, r) bind(c, &
        name='bottleneck_min_budget_f64')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: c, a, o, x, r
      real(c_double), value :: target
    end function

    integer(c_int32_t) function c_plan_target_i64(n, c, a, target, need, stock, o, x, r) bind(c, &
        name='bottleneck_plan_target_i64')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: c, a, need, stock, o, x, r
      integer(c_int64_t), value :: target
    end function

    integer(c_int32_t) function c_plan_target_f64(n, c, a, target, need, stock, o, x, r) bind(c, &
        name='bottleneck_plan_target_f64')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: c, a, need, stock, o, x, r
      real(c_double), value :: target
    end function

    integer(c_int32_t) function c_split_i64(n, c, a, setup, b, o, x, tied, r) bind(c, name='bottleneck_split_i64')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: c, a, setup, o, x, tied, r
      integer(c_int64_t), value :: b
    end function

    integer(c_int32_t) function c_split_f64(n, c, a, setup, b, o, x, tied, r) bind(c, name='bottleneck_split_f64')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: c, a, setup, o, x, tied, r
      real(c_double), value :: b
    end function

    integer(c_int32_t) function c_partition_i64(n, weight, size, m, c, room, o, x, r) bind(c, &
        name='bottleneck_partition_i64')
      import
      integer(c_size_t), value :: n, m
      type(c_ptr), value :: weight, size, c, room, o, x, r
    end function

    integer(c_int32_t) function c_partition_f64(n, weight, size, m, c, room, o, x, r) bind(c, &
        name='bottleneck_partition_f64')
      import
      integer(c_size_t), value :: n, m
      type(c_ptr), value :: weight, size, c, room, o, x, r
    end function

    integer(c_int32_t) function c_assign_i64(n, weight, m, c, gap, o, machine, r) bind(c, &
        name='bottleneck_assign_i64')
      import
      integer(c_size_t), value :: n, m
      type(c_ptr), value :: weight, c, o, machine, r
      real(c_double), value :: gap
    end function

    integer(c_int32_t) function c_assign_f64(n, weight, m, c, gap, o, machine, r) bind(c, &
        name='bottleneck_assign_f64')
      import
      integer(c_size_t), value :: n, m
      type(c_ptr), value :: weight, c, o, machine, r
      real(c_double), value :: gap
    end function

    integer(c_int32_t) function c_split_by_speed_f64(n, speed, a, setup, b, o, x, tied, r) bind(c, &
        name='bottleneck_split_by_speed_f64')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: speed, a, setup, o, x, tied, r
      real(c_double), value :: b
    end function

    integer(c_int32_t) function c_partition_by_speed_f64(n, weight, size, m, speed, room, o, x, r) bind(c, &
        name='bottleneck_partition_by_speed_f64')
      import
      integer(c_size_t), value :: n, m
      type(c_ptr), value :: weight, size, speed, room, o, x, r
    end function

    integer(c_int32_t) function c_assign_by_speed_f64(n, weight, m, speed, gap, o, machine, r) bind(c, &
        name='bottleneck_assign_by_speed_f64')
      import
      integer(c_size_t), value :: n, m
      type(c_ptr), value :: weight, speed, o, machine, r
      real(c_double), value :: gap
    end function

    integer(c_int32_t) function c_loads_i64(n, weight, m, machine, load) bind(c, name='bottleneck_loads_i64')
      import
      integer(c_size_t), value :: n, m
      type(c_ptr), value :: weight, machine, load
    end function

    integer(c_int32_t) function c_loads_f64(n, weight, m, machine, load) bind(c, name='bottleneck_loads_f64')
      import
      integer(c_size_t), value :: n, m
      type(c_ptr), value :: weight, machine, load
    end function

    integer(c_int32_t) function c_apportion_i64(n, weight, seats, method, o, x, tied, r) bind(c, &
        name='bottleneck_apportion_i64')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: weight, o, x, tied, r
      integer(c_int64_t), value :: seats
      integer(c_int32_t), value :: method
    end function

    integer(c_int32_t) function c_apportion_f64(n, weight, seats, method, o, x, tied, r) bind(c, &
        name='bottleneck_apportion_f64')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: weight, o, x, tied, r
      integer(c_int64_t), value :: seats
      integer(c_int32_t), value :: method
    end function

    integer(c_int32_t) function c_apportion_batch_i64(count, n, weight, stride, seats, rule, o, x, tied, r, &
        status) bind(c, name='bottleneck_apportion_batch_i64')
      import
      integer(c_size_t), value :: count, n, stride
      type(c_ptr), value :: weight, seats, rule, o, x, tied, r, status
    end function

    integer(c_int32_t) function c_apportion_batch_f64(count, n, weight, stride, seats, rule, o, x, tied, r, &
        status) bind(c, name='bottleneck_apportion_batch_f64')
      import
      integer(c_size_t), value :: count, n, stride
      type(c_ptr), value :: weight, seats, rule, o, x, tied, r, status
    end function

    integer(c_int32_t) function c_disproportion_i64(count, n, weight, stride, x, rule, o, index) bind(c, &
        name='bottleneck_disproportion_i64')
      import
      integer(c_size_t), value :: count, n, stride
      type(c_ptr), value :: weight, x, rule, o, index
    end function

    integer(c_int32_t) function c_disproportion_f64(count, n, weight, stride, x, rule, o, index) bind(c, &
        name='bottleneck_disproportion_f64')
      import
      integer(c_size_t), value :: count, n, stride
      type(c_ptr), value :: weight, x, rule, o, index
    end function

    integer(c_int32_t) function c_check_i64(n, c, a, b, o, x, role, r) bind(c, name='bottleneck_check_i64')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: c, a, o, x, role, r
      integer(c_int64_t), value :: b
    end function

    integer(c_int32_t) function c_check_f64(n, c, a, b, o, x, role, r) bind(c, name='bottleneck_check_f64')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: c, a, o, x, role, r
      real(c_double), value :: b
    end function

    integer(c_int32_t) function c_primal_i64(n, c, a, b, o, x, r) bind(c, name='bottleneck_primal_i64')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: c, a, o, x, r
      integer(c_int64_t), value :: b
    end function

    integer(c_int32_t) function c_primal_f64(n, c, a, b, o, x, r) bind(c, name='bottleneck_primal_f64')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: c, a, o, x, r
      real(c_double), value :: b
    end function

    integer(c_int32_t) function c_threshold_i64(n, c, a, b, o, x, r) bind(c, name='bottleneck_threshold_i64')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: c, a, o, x, r
      integer(c_int64_t), value :: b
    end function

    integer(c_int32_t) function c_threshold_f64(n, c, a, b, o, x, r) bind(c, name='bottleneck_threshold_f64')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: c, a, o, x, r
      real(c_double), value :: b
    end function

    integer(c_int32_t) function c_widen_f32(n, from, to) bind(c, name='bottleneck_widen_f32')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: from, to
    end function

    pure type(c_ptr) function c_status_message(status) bind(c, name='bottleneck_status_message')
      import
      integer(c_int32_t), value :: status
    end function

    pure type(c_ptr) function c_version() bind(c, name='bottleneck_version')
      import
    end function

    type(c_ptr) function c_explain_i64(function, status, n, m, a, b, need, o, index) bind(c, &
        name='bottleneck_explain_i64')
      import
      type(c_ptr), value :: function, a, b, need, o, index
      integer(c_int32_t), value :: status
      integer(c_size_t), value :: n, m
    end function

    type(c_ptr) function c_explain_f64(function, status, n, m, a, b, need, o, index) bind(c, &
        name='bottleneck_explain_f64')
      import
      type(c_ptr), value :: function, a, b, need, o, index
      integer(c_int32_t), value :: status
      integer(c_size_t), value :: n, m
    end function

    type(c_ptr) function c_explain_machines_i64(function, status, n, size, m, c, room, o, index) bind(c, &
        name='bottleneck_explain_machines_i64')
      import
      type(c_ptr), value :: function, size, c, room, o, index
      integer(c_int32_t), value :: status
      integer(c_size_t), value :: n, m
    end function

    type(c_ptr) function c_explain_machines_f64(function, status, n, size, m, c, room, o, index) bind(c, &
        name='bottleneck_explain_machines_f64')
      import
      type(c_ptr), value :: function, size, c, room, o, index
      integer(c_int32_t), value :: status
      integer(c_size_t), value :: n, m
    end function

    pure integer(c_size_t) function c_strlen(text) bind(c, name='strlen')
      import
      type(c_ptr), value :: text
    end function
  end interface

  ! An argument as C sees it: the caller's own array, or a copy.
  type :: loan
    type(c_ptr) :: address = c_null_ptr
    integer(c_size_t) :: length = 0
    real(real64), allocatable :: reals(:)
    integer(int64), allocatable :: integers(:)
  end type

  ! The arguments. Those from at_x on are counts, and so integers in every call.
  integer, parameter :: at_c = 1, at_a = 2, at_b = 3, at_target = 4, at_need = 5, at_stock = 6, &
    at_setup = 7, at_weight = 8, at_value = 9, at_price = 10, at_sizes = 11, at_room = 12, &
    at_x = 13, at_lower = 14, at_upper = 15, at_start = 16, at_seats = 17, at_first = 18, &
    at_offset = 19, at_machines = 20
  character(len=*), parameter :: names(*) = [character(len=8) :: 'c', 'a', 'b', 'target', 'need', 'stock', &
    'setup', 'weight', 'value', 'price', 'sizes', 'room', 'x', 'lower', 'upper', 'start', 'seats', 'first', &
    'offset', 'machines']
  integer, parameter :: refusals(*) = [BOTTLENECK_BAD_C, BOTTLENECK_BAD_A, BOTTLENECK_BAD_B, BOTTLENECK_BAD_B, &
    BOTTLENECK_BAD_NEED, BOTTLENECK_BAD_STOCK, &
    BOTTLENECK_BAD_SETUP, BOTTLENECK_BAD_WEIGHT, BOTTLENECK_BAD_VALUE, BOTTLENECK_BAD_A, &
    BOTTLENECK_BAD_A, BOTTLENECK_BAD_B, &
    BOTTLENECK_OVERFLOW, BOTTLENECK_BAD_BOUNDS, BOTTLENECK_BAD_BOUNDS, BOTTLENECK_BAD_START, &
    BOTTLENECK_BAD_B, BOTTLENECK_BAD_TABLE, BOTTLENECK_OVERFLOW, BOTTLENECK_BAD_SIZE]

  real(real64), parameter :: default_gap = 1e-4_real64

  integer, parameter :: is_other = 0, is_int32 = 1, is_int64 = 2, is_real32 = 3, is_real64 = 4

  ! What an array holds. A cell is an integer's value, or a real's bits.
  type :: contents
    integer :: kind = is_other
    integer(c_size_t) :: length = 0
    type(c_ptr) :: address = c_null_ptr
    integer(int64), allocatable :: cells(:)
  end type

  ! Which file serves which compiler. gfortran 11 forgets the type of a type(*) array that is passed on.
  ! With a class(*) array, gfortran 12 misplaces a component such as item%cap, and 16 does not write to it.
  logical, parameter :: is_gfortran = index(compiler_version(), 'GCC version ') == 1
  logical, parameter :: is_old_gfortran = &
    any(index(compiler_version(), 'GCC version ' // ['6.', '7.', '8.', '9.', '10', '11']) == 1)
  character(len=23), parameter :: file_for_compiler = merge('bottleneck_typed.f90   ', &
    merge('bottleneck.f90         ', 'bottleneck_standard.f90', is_gfortran), is_old_gfortran)

  ! flang has no assumed rank before version 20. A kind of -1 stops it at a line that says what to do.
  logical, parameter :: is_old_flang = index(compiler_version(), 'flang version 1') > 0
  integer(merge(-1, int32, is_old_flang)), parameter :: checked = 0 ! this compiler needs bottleneck_standard.f90

  ! Where the elements of a vector or a matrix lie.
  type :: layout
    integer :: kind = is_other
    integer(c_intptr_t) :: first = 0, strides(2) = 0
    integer(c_size_t) :: extents(2) = 1
    logical :: is_packed = .false.
  end type

  interface
    ! C gets an assumed-rank array as its descriptor, so this copies the start of that.
    subroutine c_copy_descriptor(words, array, length) bind(c, name='memmove')
      import
      integer(c_intptr_t), intent(inout) :: words(*)
      type(*), intent(in) :: array(..)
      integer(c_size_t), value :: length
    end subroutine
  end interface


  ! One call in the making. Once its status is a refusal, the later steps do nothing.
  type :: request
    character(len=16) :: function = '', x_name = 'x'
    logical :: is_real = .false., is_strict = .false.
    ! m is 0 unless a has a column for each budget.
    integer(c_size_t) :: n = 0, m = 0
    ! Both are 0 but in partition and assign.
    integer(c_size_t) :: items = 0, machines = 0
    ! In a batch, the elements of a and of b before those of the problem in hand.
    integer(c_size_t) :: skipped(2) = 0
    integer :: status = BOTTLENECK_OK, x_kind = is_other, offset_kind = is_other
    ! For a refusal made here: its text, and the element from 0.
    character(len=120) :: reason = ''
    integer(int64) :: index = -1
    type(loan) :: loans(size(names))
    type(c_options) :: options
    procedure(bottleneck_step), pointer, nopass :: on_step => null()
    ! In assign, the machines as on_step sees them.
    integer(int64), allocatable :: from_1(:)
  end type

contains

  ! gfortran 12 crashes if an absent array of any type is passed on, so each solver tests its own.
  recursive subroutine solve_f64(c, a, b, x, result, lower, upper, spend_leftover, strict, threads)
    type(*), intent(in), target :: c(:), a(:)
    class(*), intent(in) :: b
    type(*), intent(inout), target :: x(:)
    type(bottleneck_result_f64), intent(out) :: result
    type(*), intent(in), target, optional :: lower(:), upper(:)
    logical, intent(in), optional :: spend_leftover, strict
    integer, intent(in), optional :: threads
    type(request), target :: r
    type(c_result_f64), target :: raw
    call begin(r, 'solve', .true., size(c, kind=c_size_t), strict, threads)
    call set_flag(r, BOTTLENECK_SPEND_LEFTOVER, spend_leftover)
    call lend_problem(r, c, a, at_b, b)
    if (present(lower)) call lend_1(r, at_lower, lower, [r%n])
    if (present(upper)) call lend_1(r, at_upper, upper, [r%n])
    call lend_x_1(r, x)
    if (r%status == BOTTLENECK_OK) r%status = c_solve_f64(r%n, lent(r, at_c), lent(r, at_a), &
      r%loans(at_b)%reals(1), c_loc(r%options), lent(r, at_x), c_loc(raw))
    call return_x_1(r, x)
    call report_f64(r, raw, result)
  end subroutine

  ! gfortran 12 crashes if an absent array of any type is passed on, so each solver tests its own.
  recursive subroutine solve_i64(c, a, b, x, result, lower, upper, spend_leftover, strict, threads)
    type(*), intent(in), target :: c(:), a(:)
    class(*), intent(in) :: b
    type(*), intent(inout), target :: x(:)
    type(bottleneck_result_i64), intent(out) :: result
    type(*), intent(in), target, optional :: lower(:), upper(:)
    logical, intent(in), optional :: spend_leftover, strict
    integer, intent(in), optional :: threads
    type(request), target :: r
    type(c_result_i64), target :: raw
    call begin(r, 'solve', .false., size(c, kind=c_size_t), strict, threads)
    call set_flag(r, BOTTLENECK_SPEND_LEFTOVER, spend_leftover)
    call lend_problem(r, c, a, at_b, b)
    if (present(lower)) call lend_1(r, at_lower, lower, [r%n])
    if (present(upper)) call lend_1(r, at_upper, upper, [r%n])
    call lend_x_1(r, x)
    if (r%status == BOTTLENECK_OK) r%status = c_solve_i64(r%n, lent(r, at_c), lent(r, at_a), &
      r%loans(at_b)%integers(1), c_loc(r%options), lent(r, at_x), c_loc(raw))
    call return_x_1(r, x)
    call report_i64(r, raw, result)
  end subroutine

  recursive subroutine min_budget_f64(c, a, target, x, result, lower, upper, strict, threads, need, stock)
    type(*), intent(in), target :: c(:), a(:)
    class(*), intent(in) :: target
    type(*), intent(inout), target :: x(:)
    type(bottleneck_result_f64), intent(out) :: result
    type(*), intent(in), target, optional :: lower(:), upper(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(*), intent(in), target, optional :: need(:), stock(:)
    type(request), target :: r
    type(c_result_f64), target :: raw
    call begin(r, 'min_budget', .true., size(c, kind=c_size_t), strict, threads)
    call lend_problem(r, c, a, at_target, target)
    if (present(need)) call lend_1(r, at_need, need, [r%n])
    if (present(stock)) call lend_1(r, at_stock, stock, [r%n])
    if (present(lower)) call lend_1(r, at_lower, lower, [r%n])
    if (present(upper)) call lend_1(r, at_upper, upper, [r%n])
    call lend_x_1(r, x)
    if (r%status == BOTTLENECK_OK) r%status = c_plan_target_f64(r%n, lent(r, at_c), lent(r, at_a), &
      r%loans(at_target)%reals(1), lent(r, at_need), lent(r, at_stock), c_loc(r%options), lent(r, at_x), c_loc(raw))
    call return_x_1(r, x)
    call report_f64(r, raw, result)
  end subroutine

  recursive subroutine min_budget_i64(c, a, target, x, result, lower, upper, strict, threads, need, stock)
    type(*), intent(in), target :: c(:), a(:)
    class(*), intent(in) :: target
    type(*), intent(inout), target :: x(:)
    type(bottleneck_result_i64), intent(out) :: result
    type(*), intent(in), target, optional :: lower(:), upper(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(*), intent(in), target, optional :: need(:), stock(:)
    type(request), target :: r
    type(c_result_i64), target :: raw
    call begin(r, 'min_budget', .false., size(c, kind=c_size_t), strict, threads)
    call lend_problem(r, c, a, at_target, target)
    if (present(need)) call lend_1(r, at_need, need, [r%n])
    if (present(stock)) call lend_1(r, at_stock, stock, [r%n])
    if (present(lower)) call lend_1(r, at_lower, lower, [r%n])
    if (present(upper)) call lend_1(r, at_upper, upper, [r%n])
    call lend_x_1(r, x)
    if (r%status == BOTTLENECK_OK) r%status = c_plan_target_i64(r%n, lent(r, at_c), lent(r, at_a), &
      r%loans(at_target)%integers(1), lent(r, at_need), lent(r, at_stock), c_loc(r%options), lent(r, at_x), c_loc(raw))
    call return_x_1(r, x)
    call report_i64(r, raw, result)
  end subroutine

  ! Column k of a holds the prices in budget k, and result(k) speaks of that budget.
  recursive subroutine solve_multi_f64(c, a, b, x, result, lower, upper, strict, threads)
    type(*), intent(in), target :: c(:), a(:, :), b(:)
    type(*), intent(inout), target :: x(:)
    type(bottleneck_result_f64), intent(out) :: result(:)
    type(*), intent(in), target, optional :: lower(:), upper(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(request), target :: r
    type(c_result_f64), target, allocatable :: raw(:)
    call begin(r, 'solve_multi', .true., size(c, kind=c_size_t), strict, threads)
    call lend_budgets_f64(r, c, a, b, result, raw)
    if (present(lower)) call lend_1(r, at_lower, lower, [r%n])
    if (present(upper)) call lend_1(r, at_upper, upper, [r%n])
    call lend_x_1(r, x)
    if (r%status == BOTTLENECK_OK) r%status = c_solve_multi_f64(r%n, r%m, lent(r, at_c), lent(r, at_a), &
      lent(r, at_b), c_loc(r%options), lent(r, at_x), c_loc(raw))
    call return_x_1(r, x)
    call report_each_f64(r, raw, result)
  end subroutine

  ! Column k of a holds the prices in budget k, and result(k) speaks of that budget.
  recursive subroutine solve_multi_i64(c, a, b, x, result, lower, upper, strict, threads)
    type(*), intent(in), target :: c(:), a(:, :), b(:)
    type(*), intent(inout), target :: x(:)
    type(bottleneck_result_i64), intent(out) :: result(:)
    type(*), intent(in), target, optional :: lower(:), upper(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(request), target :: r
    type(c_result_i64), target, allocatable :: raw(:)
    call begin(r, 'solve_multi', .false., size(c, kind=c_size_t), strict, threads)
    call lend_budgets_i64(r, c, a, b, result, raw)
    if (present(lower)) call lend_1(r, at_lower, lower, [r%n])
    if (present(upper)) call lend_1(r, at_upper, upper, [r%n])
    call lend_x_1(r, x)
    if (r%status == BOTTLENECK_OK) r%status = c_solve_multi_i64(r%n, r%m, lent(r, at_c), lent(r, at_a), &
      lent(r, at_b), c_loc(r%options), lent(r, at_x), c_loc(raw))
    call return_x_1(r, x)
    call report_each_i64(r, raw, result)
  end subroutine

  recursive subroutine kits_i64(c, a, need, b, x, result, stock, lower, upper, strict, threads)
    type(*), intent(in), target :: c(:), a(:), need(:)
    class(*), intent(in) :: b
    type(*), intent(inout), target :: x(:)
    type(bottleneck_result_i64), intent(out) :: result
    type(*), intent(in), target, optional :: stock(:)
    type(*), intent(in), target, optional :: lower(:), upper(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(request), target :: r
    type(c_result_i64), target :: raw
    call begin(r, 'kits', .false., size(c, kind=c_size_t), strict, threads)
    call lend_problem(r, c, a, at_b, b)
    call lend_1(r, at_need, need, [r%n])
    if (present(stock)) call lend_1(r, at_stock, stock, [r%n])
    if (present(lower)) call lend_1(r, at_lower, lower, [r%n])
    if (present(upper)) call lend_1(r, at_upper, upper, [r%n])
    call lend_x_1(r, x)
    if (r%status == BOTTLENECK_OK) r%status = c_kits_i64(r%n, lent(r, at_c), lent(r, at_a), lent(r, at_need), &
      lent(r, at_stock), r%loans(at_b)%integers(1), c_loc(r%options), lent(r, at_x), c_loc(raw))
    call return_x_1(r, x)
    call report_i64(r, raw, result)
  end subroutine

  ! With a, b and result as for bottleneck_solve_multi.
  recursive subroutine plan_f64(c, a, b, x, result, need, stock, lower, upper, spend_leftover, strict, threads)
    type(*), intent(in), target :: c(:), a(:, :), b(:)
    type(*), intent(inout), target :: x(:)
    type(bottleneck_result_f64), intent(out) :: result(:)
    type(*), intent(in), target, optional :: need(:), stock(:)
    type(*), intent(in), target, optional :: lower(:), upper(:)
    logical, intent(in), optional :: spend_leftover, strict
    integer, intent(in), optional :: threads
    type(request), target :: r
    type(c_result_f64), target, allocatable :: raw(:)
    call begin(r, 'plan', .true., size(c, kind=c_size_t), strict, threads)
    call set_flag(r, BOTTLENECK_SPEND_LEFTOVER, spend_leftover)
    call lend_budgets_f64(r, c, a, b, result, raw)
    if (present(need)) call lend_1(r, at_need, need, [r%n])
    if (present(stock)) call lend_1(r, at_stock, stock, [r%n])
    if (present(lower)) call lend_1(r, at_lower, lower, [r%n])
    if (present(upper)) call lend_1(r, at_upper, upper, [r%n])
    call lend_x_1(r, x)
    if (r%status == BOTTLENECK_OK) r%status = c_plan_f64(r%n, r%m, lent(r, at_c), lent(r, at_a), lent(r, at_b), &
      lent(r, at_need), lent(r, at_stock), c_loc(r%options), lent(r, at_x), c_loc(raw))
    call return_x_1(r, x)
    call report_each_f64(r, raw, result)
  end subroutine

  ! With a, b and result as for bottleneck_solve_multi.
  recursive subroutine plan_i64(c, a, b, x, result, need, stock, lower, upper, spend_leftover, strict, threads)
    type(*), intent(in), target :: c(:), a(:, :), b(:)
    type(*), intent(inout), target :: x(:)
    type(bottleneck_result_i64), intent(out) :: result(:)
    type(*), intent(in), target, optional :: need(:), stock(:)
    type(*), intent(in), target, optional :: lower(:), upper(:)
    logical, intent(in), optional :: spend_leftover, strict
    integer, intent(in), optional :: threads
    type(request), target :: r
    type(c_result_i64), target, allocatable :: raw(:)
    call begin(r, 'plan', .false., size(c, kind=c_size_t), strict, threads)
    call set_flag(r, BOTTLENECK_SPEND_LEFTOVER, spend_leftover)
    call lend_budgets_i64(r, c, a, b, result, raw)
    if (present(need)) call lend_1(r, at_need, need, [r%n])
    if (present(stock)) call lend_1(r, at_stock, stock, [r%n])
    if (present(lower)) call lend_1(r, at_lower, lower, [r%n])
    if (present(upper)) call lend_1(r, at_upper, upper, [r%n])
    call lend_x_1(r, x)
    if (r%status == BOTTLENECK_OK) r%status = c_plan_i64(r%n, r%m, lent(r, at_c), lent(r, at_a), lent(r, at_b), &
      lent(r, at_need), lent(r, at_stock), c_loc(r%options), lent(r, at_x), c_loc(raw))
    call return_x_1(r, x)
    call report_each_i64(r, raw, result)
  end subroutine

  ! With one budget, as for bottleneck_solve.
  recursive subroutine plan_f64_one(c, a, b, x, result, need, stock, lower, upper, spend_leftover, strict, threads)
    type(*), intent(in), target :: c(:), a(:)
    class(*), intent(in) :: b
    type(*), intent(inout), target :: x(:)
    type(bottleneck_result_f64), intent(out) :: result
    type(*), intent(in), target, optional :: need(:), stock(:)
    type(*), intent(in), target, optional :: lower(:), upper(:)
    logical, intent(in), optional :: spend_leftover, strict
    integer, intent(in), optional :: threads
    type(request), target :: r
    type(c_result_f64), target :: raw
    call begin(r, 'plan', .true., size(c, kind=c_size_t), strict, threads)
    call set_flag(r, BOTTLENECK_SPEND_LEFTOVER, spend_leftover)
    call lend_problem(r, c, a, at_b, b)
    if (present(need)) call lend_1(r, at_need, need, [r%n])
    if (present(stock)) call lend_1(r, at_stock, stock, [r%n])
    if (present(lower)) call lend_1(r, at_lower, lower, [r%n])
    if (present(upper)) call lend_1(r, at_upper, upper, [r%n])
    call lend_x_1(r, x)
    if (r%status == BOTTLENECK_OK) r%status = c_plan_f64(r%n, 1_c_size_t, lent(r, at_c), lent(r, at_a), lent(r, at_b), &
      lent(r, at_need), lent(r, at_stock), c_loc(r%options), lent(r, at_x), c_loc(raw))
    call return_x_1(r, x)
    call report_f64(r, raw, result)
  end subroutine

  ! With one budget, as for bottleneck_solve.
  recursive subroutine plan_i64_one(c, a, b, x, result, need, stock, lower, upper, spend_leftover, strict, threads)
    type(*), intent(in), target :: c(:), a(:)
    class(*), intent(in) :: b
    type(*), intent(inout), target :: x(:)
    type(bottleneck_result_i64), intent(out) :: result
    type(*), intent(in), target, optional :: need(:), stock(:)
    type(*), intent(in), target, optional :: lower(:), upper(:)
    logical, intent(in), optional :: spend_leftover, strict
    integer, intent(in), optional :: threads
    type(request), target :: r
    type(c_result_i64), target :: raw
    call begin(r, 'plan', .false., size(c, kind=c_size_t), strict, threads)
    call set_flag(r, BOTTLENECK_SPEND_LEFTOVER, spend_leftover)
    call lend_problem(r, c, a, at_b, b)
    if (present(need)) call lend_1(r, at_need, need, [r%n])
    if (present(stock)) call lend_1(r, at_stock, stock, [r%n])
    if (present(lower)) call lend_1(r, at_lower, lower, [r%n])
    if (present(upper)) call lend_1(r, at_upper, upper, [r%n])
    call lend_x_1(r, x)
    if (r%status == BOTTLENECK_OK) r%status = c_plan_i64(r%n, 1_c_size_t, lent(r, at_c), lent(r, at_a), lent(r, at_b), &
      lent(r, at_need), lent(r, at_stock), c_loc(r%options), lent(r, at_x), c_loc(raw))
    call return_x_1(r, x)
    call report_i64(r, raw, result)
  end subroutine

  ! x(i) is the place in tables(i), from 1. A bad value's or price's index counts through all the tables.
  recursive subroutine choose_f64(tables, b, x, result, minimise, strict, threads)
    type(bottleneck_table), intent(in), target :: tables(:)
    class(*), intent(in) :: b
    type(*), intent(inout), target :: x(:)
    type(bottleneck_result_f64), intent(out) :: result
    logical, intent(in), optional :: minimise, strict
    integer, intent(in), optional :: threads
    type(request), target :: r
    call begin(r, 'choose', .true., size(tables, kind=c_size_t), strict, threads)
    call lend_tables(r, tables)
    call run_choose_f64(r, b, x, result, minimise)
  end subroutine

  ! x(i) is the place in tables(i), from 1. A bad value's or price's index counts through all the tables.
  recursive subroutine choose_i64(tables, b, x, result, minimise, strict, threads)
    type(bottleneck_table), intent(in), target :: tables(:)
    class(*), intent(in) :: b
    type(*), intent(inout), target :: x(:)
    type(bottleneck_result_i64), intent(out) :: result
    logical, intent(in), optional :: minimise, strict
    integer, intent(in), optional :: threads
    type(request), target :: r
    call begin(r, 'choose', .false., size(tables, kind=c_size_t), strict, threads)
    call lend_tables(r, tables)
    call run_choose_i64(r, b, x, result, minimise)
  end subroutine

  ! The tables end to end: item i has the choices first(i) to first(i + 1) - 1, and first(1) is 1.
  recursive subroutine choose_f64_flat(first, value, price, b, x, result, minimise, strict, threads)
    type(*), intent(in), target :: first(:)
    type(*), intent(in), target :: value(:), price(:)
    class(*), intent(in) :: b
    type(*), intent(inout), target :: x(:)
    type(bottleneck_result_f64), intent(out) :: result
    logical, intent(in), optional :: minimise, strict
    integer, intent(in), optional :: threads
    type(request), target :: r
    call begin(r, 'choose', .true., max(size(first, kind=c_size_t) - 1, 0_c_size_t), strict, threads)
    call lend_flat_tables(r, first, value, price)
    call run_choose_f64(r, b, x, result, minimise)
  end subroutine

  ! The tables end to end: item i has the choices first(i) to first(i + 1) - 1, and first(1) is 1.
  recursive subroutine choose_i64_flat(first, value, price, b, x, result, minimise, strict, threads)
    type(*), intent(in), target :: first(:)
    type(*), intent(in), target :: value(:), price(:)
    class(*), intent(in) :: b
    type(*), intent(inout), target :: x(:)
    type(bottleneck_result_i64), intent(out) :: result
    logical, intent(in), optional :: minimise, strict
    integer, intent(in), optional :: threads
    type(request), target :: r
    call begin(r, 'choose', .false., max(size(first, kind=c_size_t) - 1, 0_c_size_t), strict, threads)
    call lend_flat_tables(r, first, value, price)
    call run_choose_i64(r, b, x, result, minimise)
  end subroutine

  ! x is as in bottleneck_choose. The layout calls item i names(i), or else i. offset counts from 0, as MPI does.
  recursive subroutine choose_nested_f64(tables, b, layout, x, result, names, offset, strict, threads)
    type(bottleneck_table), intent(in), target :: tables(:)
    class(*), intent(in) :: b
    character(len=*), intent(in) :: layout
    type(*), intent(inout), target :: x(:)
    type(bottleneck_result_f64), intent(out) :: result
    character(len=*), intent(in), optional :: names(:)
    type(*), intent(inout), target, optional :: offset(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(request), target :: r
    call begin(r, 'choose_nested', .true., size(tables, kind=c_size_t), strict, threads)
    call lend_tables(r, tables)
    if (present(offset)) call lend_offset(r, offset)
    call run_nested_f64(r, b, layout, x, result, names)
    if (present(offset) .and. r%status == BOTTLENECK_OK) call scatter_1(r%loans(at_offset)%integers, offset)
  end subroutine

  ! x is as in bottleneck_choose. The layout calls item i names(i), or else i. offset counts from 0, as MPI does.
  recursive subroutine choose_nested_i64(tables, b, layout, x, result, names, offset, strict, threads)
    type(bottleneck_table), intent(in), target :: tables(:)
    class(*), intent(in) :: b
    character(len=*), intent(in) :: layout
    type(*), intent(inout), target :: x(:)
    type(bottleneck_result_i64), intent(out) :: result
    character(len=*), intent(in), optional :: names(:)
    type(*), intent(inout), target, optional :: offset(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(request), target :: r
    call begin(r, 'choose_nested', .false., size(tables, kind=c_size_t), strict, threads)
    call lend_tables(r, tables)
    if (present(offset)) call lend_offset(r, offset)
    call run_nested_i64(r, b, layout, x, result, names)
    if (present(offset) .and. r%status == BOTTLENECK_OK) call scatter_1(r%loans(at_offset)%integers, offset)
  end subroutine

  ! With the tables end to end.
  recursive subroutine choose_nested_f64_flat(first, value, price, b, layout, x, result, names, offset, &
      strict, threads)
    type(*), intent(in), target :: first(:)
    type(*), intent(in), target :: value(:), price(:)
    class(*), intent(in) :: b
    character(len=*), intent(in) :: layout
    type(*), intent(inout), target :: x(:)
    type(bottleneck_result_f64), intent(out) :: result
    character(len=*), intent(in), optional :: names(:)
    type(*), intent(inout), target, optional :: offset(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(request), target :: r
    call begin(r, 'choose_nested', .true., max(size(first, kind=c_size_t) - 1, 0_c_size_t), strict, threads)
    call lend_flat_tables(r, first, value, price)
    if (present(offset)) call lend_offset(r, offset)
    call run_nested_f64(r, b, layout, x, result, names)
    if (present(offset) .and. r%status == BOTTLENECK_OK) call scatter_1(r%loans(at_offset)%integers, offset)
  end subroutine

  ! With the tables end to end.
  recursive subroutine choose_nested_i64_flat(first, value, price, b, layout, x, result, names, offset, &
      strict, threads)
    type(*), intent(in), target :: first(:)
    type(*), intent(in), target :: value(:), price(:)
    class(*), intent(in) :: b
    character(len=*), intent(in) :: layout
    type(*), intent(inout), target :: x(:)
    type(bottleneck_result_i64), intent(out) :: result
    character(len=*), intent(in), optional :: names(:)
    type(*), intent(inout), target, optional :: offset(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(request), target :: r
    call begin(r, 'choose_nested', .false., max(size(first, kind=c_size_t) - 1, 0_c_size_t), strict, threads)
    call lend_flat_tables(r, first, value, price)
    if (present(offset)) call lend_offset(r, offset)
    call run_nested_i64(r, b, layout, x, result, names)
    if (present(offset) .and. r%status == BOTTLENECK_OK) call scatter_1(r%loans(at_offset)%integers, offset)
  end subroutine

  ! Problem k has b(k), x(:, k) and result(k). c and a each have a column for each, or are one vector.
  recursive subroutine solve_batch_f64_11(c, a, b, x, result, lower, upper, spend_leftover, strict, threads)
    type(*), intent(in), target :: c(:), a(:), b(:)
    type(*), intent(inout), target :: x(:, :)
    type(bottleneck_result_f64), intent(out) :: result(:)
    type(*), intent(in), target, optional :: lower(:), upper(:)
    logical, intent(in), optional :: spend_leftover, strict
    integer, intent(in), optional :: threads
    type(request), target :: r
    integer(c_size_t) :: extents(2)
    extents = shape(x, c_size_t)
    call begin(r, 'solve_batch', .true., extents(1), strict, threads)
    call set_flag(r, BOTTLENECK_SPEND_LEFTOVER, spend_leftover)
    call require(r, size(result, kind=c_size_t) == extents(2), BOTTLENECK_BAD_SIZE, '')
    call lend_1(r, at_c, c, extents(:1))
    call lend_1(r, at_a, a, extents(:1))
    call lend_1(r, at_b, b, extents(2:))
    if (present(lower)) call lend_1(r, at_lower, lower, [r%n])
    if (present(upper)) call lend_1(r, at_upper, upper, [r%n])
    call run_batch_f64(r, r%n * ([1, 1] - 1), x, result)
  end subroutine

  ! Problem k has b(k), x(:, k) and result(k). c and a each have a column for each, or are one vector.
  recursive subroutine solve_batch_f64_12(c, a, b, x, result, lower, upper, spend_leftover, strict, threads)
    type(*), intent(in), target :: c(:), a(:, :), b(:)
    type(*), intent(inout), target :: x(:, :)
    type(bottleneck_result_f64), intent(out) :: result(:)
    type(*), intent(in), target, optional :: lower(:), upper(:)
    logical, intent(in), optional :: spend_leftover, strict
    integer, intent(in), optional :: threads
    type(request), target :: r
    integer(c_size_t) :: extents(2)
    extents = shape(x, c_size_t)
    call begin(r, 'solve_batch', .true., extents(1), strict, threads)
    call set_flag(r, BOTTLENECK_SPEND_LEFTOVER, spend_leftover)
    call require(r, size(result, kind=c_size_t) == extents(2), BOTTLENECK_BAD_SIZE, '')
    call lend_1(r, at_c, c, extents(:1))
    call lend_2(r, at_a, a, extents(:2))
    call lend_1(r, at_b, b, extents(2:))
    if (present(lower)) call lend_1(r, at_lower, lower, [r%n])
    if (present(upper)) call lend_1(r, at_upper, upper, [r%n])
    call run_batch_f64(r, r%n * ([1, 2] - 1), x, result)
  end subroutine

  ! Problem k has b(k), x(:, k) and result(k). c and a each have a column for each, or are one vector.
  recursive subroutine solve_batch_f64_21(c, a, b, x, result, lower, upper, spend_leftover, strict, threads)
    type(*), intent(in), target :: c(:, :), a(:), b(:)
    type(*), intent(inout), target :: x(:, :)
    type(bottleneck_result_f64), intent(out) :: result(:)
    type(*), intent(in), target, optional :: lower(:), upper(:)
    logical, intent(in), optional :: spend_leftover, strict
    integer, intent(in), optional :: threads
    type(request), target :: r
    integer(c_size_t) :: extents(2)
    extents = shape(x, c_size_t)
    call begin(r, 'solve_batch', .true., extents(1), strict, threads)
    call set_flag(r, BOTTLENECK_SPEND_LEFTOVER, spend_leftover)
    call require(r, size(result, kind=c_size_t) == extents(2), BOTTLENECK_BAD_SIZE, '')
    call lend_2(r, at_c, c, extents(:2))
    call lend_1(r, at_a, a, extents(:1))
    call lend_1(r, at_b, b, extents(2:))
    if (present(lower)) call lend_1(r, at_lower, lower, [r%n])
    if (present(upper)) call lend_1(r, at_upper, upper, [r%n])
    call run_batch_f64(r, r%n * ([2, 1] - 1), x, result)
  end subroutine

  ! Problem k has b(k), x(:, k) and result(k). c and a each have a column for each, or are one vector.
  recursive subroutine solve_batch_f64_22(c, a, b, x, result, lower, upper, spend_leftover, strict, threads)
    type(*), intent(in), target :: c(:, :), a(:, :), b(:)
    type(*), intent(inout), target :: x(:, :)
    type(bottleneck_result_f64), intent(out) :: result(:)
    type(*), intent(in), target, optional :: lower(:), upper(:)
    logical, intent(in), optional :: spend_leftover, strict
    integer, intent(in), optional :: threads
    type(request), target :: r
    integer(c_size_t) :: extents(2)
    extents = shape(x, c_size_t)
    call begin(r, 'solve_batch', .true., extents(1), strict, threads)
    call set_flag(r, BOTTLENECK_SPEND_LEFTOVER, spend_leftover)
    call require(r, size(result, kind=c_size_t) == extents(2), BOTTLENECK_BAD_SIZE, '')
    call lend_2(r, at_c, c, extents(:2))
    call lend_2(r, at_a, a, extents(:2))
    call lend_1(r, at_b, b, extents(2:))
    if (present(lower)) call lend_1(r, at_lower, lower, [r%n])
    if (present(upper)) call lend_1(r, at_upper, upper, [r%n])
    call run_batch_f64(r, r%n * ([2, 2] - 1), x, result)
  end subroutine

  ! Problem k has b(k), x(:, k) and result(k). c and a each have a column for each, or are one vector.
  recursive subroutine solve_batch_i64_11(c, a, b, x, result, lower, upper, spend_leftover, strict, threads)
    type(*), intent(in), target :: c(:), a(:), b(:)
    type(*), intent(inout), target :: x(:, :)
    type(bottleneck_result_i64), intent(out) :: result(:)
    type(*), intent(in), target, optional :: lower(:), upper(:)
    logical, intent(in), optional :: spend_leftover, strict
    integer, intent(in), optional :: threads
    type(request), target :: r
    integer(c_size_t) :: extents(2)
    extents = shape(x, c_size_t)
    call begin(r, 'solve_batch', .false., extents(1), strict, threads)
    call set_flag(r, BOTTLENECK_SPEND_LEFTOVER, spend_leftover)
    call require(r, size(result, kind=c_size_t) == extents(2), BOTTLENECK_BAD_SIZE, '')
    call lend_1(r, at_c, c, extents(:1))
    call lend_1(r, at_a, a, extents(:1))
    call lend_1(r, at_b, b, extents(2:))
    if (present(lower)) call lend_1(r, at_lower, lower, [r%n])
    if (present(upper)) call lend_1(r, at_upper, upper, [r%n])
    call run_batch_i64(r, r%n * ([1, 1] - 1), x, result)
  end subroutine

  ! Problem k has b(k), x(:, k) and result(k). c and a each have a column for each, or are one vector.
  recursive subroutine solve_batch_i64_12(c, a, b, x, result, lower, upper, spend_leftover, strict, threads)
    type(*), intent(in), target :: c(:), a(:, :), b(:)
    type(*), intent(inout), target :: x(:, :)
    type(bottleneck_result_i64), intent(out) :: result(:)
    type(*), intent(in), target, optional :: lower(:), upper(:)
    logical, intent(in), optional :: spend_leftover, strict
    integer, intent(in), optional :: threads
    type(request), target :: r
    integer(c_size_t) :: extents(2)
    extents = shape(x, c_size_t)
    call begin(r, 'solve_batch', .false., extents(1), strict, threads)
    call set_flag(r, BOTTLENECK_SPEND_LEFTOVER, spend_leftover)
    call require(r, size(result, kind=c_size_t) == extents(2), BOTTLENECK_BAD_SIZE, '')
    call lend_1(r, at_c, c, extents(:1))
    call lend_2(r, at_a, a, extents(:2))
    call lend_1(r, at_b, b, extents(2:))
    if (present(lower)) call lend_1(r, at_lower, lower, [r%n])
    if (present(upper)) call lend_1(r, at_upper, upper, [r%n])
    call run_batch_i64(r, r%n * ([1, 2] - 1), x, result)
  end subroutine

  ! Problem k has b(k), x(:, k) and result(k). c and a each have a column for each, or are one vector.
  recursive subroutine solve_batch_i64_21(c, a, b, x, result, lower, upper, spend_leftover, strict, threads)
    type(*), intent(in), target :: c(:, :), a(:), b(:)
    type(*), intent(inout), target :: x(:, :)
    type(bottleneck_result_i64), intent(out) :: result(:)
    type(*), intent(in), target, optional :: lower(:), upper(:)
    logical, intent(in), optional :: spend_leftover, strict
    integer, intent(in), optional :: threads
    type(request), target :: r
    integer(c_size_t) :: extents(2)
    extents = shape(x, c_size_t)
    call begin(r, 'solve_batch', .false., extents(1), strict, threads)
    call set_flag(r, BOTTLENECK_SPEND_LEFTOVER, spend_leftover)
    call require(r, size(result, kind=c_size_t) == extents(2), BOTTLENECK_BAD_SIZE, '')
    call lend_2(r, at_c, c, extents(:2))
    call lend_1(r, at_a, a, extents(:1))
    call lend_1(r, at_b, b, extents(2:))
    if (present(lower)) call lend_1(r, at_lower, lower, [r%n])
    if (present(upper)) call lend_1(r, at_upper, upper, [r%n])
    call run_batch_i64(r, r%n * ([2, 1] - 1), x, result)
  end subroutine

  ! Problem k has b(k), x(:, k) and result(k). c and a each have a column for each, or are one vector.
  recursive subroutine solve_batch_i64_22(c, a, b, x, result, lower, upper, spend_leftover, strict, threads)
    type(*), intent(in), target :: c(:, :), a(:, :), b(:)
    type(*), intent(inout), target :: x(:, :)
    type(bottleneck_result_i64), intent(out) :: result(:)
    type(*), intent(in), target, optional :: lower(:), upper(:)
    logical, intent(in), optional :: spend_leftover, strict
    integer, intent(in), optional :: threads
    type(request), target :: r
    integer(c_size_t) :: extents(2)
    extents = shape(x, c_size_t)
    call begin(r, 'solve_batch', .false., extents(1), strict, threads)
    call set_flag(r, BOTTLENECK_SPEND_LEFTOVER, spend_leftover)
    call require(r, size(result, kind=c_size_t) == extents(2), BOTTLENECK_BAD_SIZE, '')
    call lend_2(r, at_c, c, extents(:2))
    call lend_2(r, at_a, a, extents(:2))
    call lend_1(r, at_b, b, extents(2:))
    if (present(lower)) call lend_1(r, at_lower, lower, [r%n])
    if (present(upper)) call lend_1(r, at_upper, upper, [r%n])
    call run_batch_i64(r, r%n * ([2, 2] - 1), x, result)
  end subroutine

  recursive subroutine split_f64(c, b, x, result, a, setup, tied, lower, upper, strict, threads)
    type(*), intent(in), target :: c(:)
    class(*), intent(in) :: b
    type(*), intent(inout), target :: x(:)
    type(bottleneck_split_result_f64), intent(out) :: result
    type(*), intent(in), target, optional :: a(:), setup(:)
    type(*), intent(in), target, optional :: lower(:), upper(:)
    integer, intent(inout), optional :: tied(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(request), target :: r
    type(c_split_result_f64), target :: raw
    integer(int8), allocatable, target :: codes(:)
    type(c_ptr) :: marks
    call begin(r, 'split', .true., size(c, kind=c_size_t), strict, threads)
    call lend_1(r, at_c, c, [r%n])
    if (present(a)) call lend_1(r, at_a, a, [r%n])
    if (present(setup)) call lend_1(r, at_setup, setup, [r%n])
    call lend_number(r, at_b, b)
    if (present(lower)) call lend_1(r, at_lower, lower, [r%n])
    if (present(upper)) call lend_1(r, at_upper, upper, [r%n])
    call lend_codes(r, 'tied', tied, codes, marks)
    call lend_x_1(r, x)
    if (r%status == BOTTLENECK_OK) r%status = c_split_f64(r%n, lent(r, at_c), lent(r, at_a), lent(r, at_setup), &
      r%loans(at_b)%reals(1), c_loc(r%options), lent(r, at_x), marks, c_loc(raw))
    call return_x_1(r, x)
    call describe(r, raw%index, result)
    if (r%status /= BOTTLENECK_OK) return
    if (present(tied)) tied = codes
    result%finish = raw%finish
    result%work = raw%work
    result%work_sooner = raw%work_sooner
  end subroutine

  recursive subroutine split_i64(c, b, x, result, a, setup, tied, lower, upper, strict, threads)
    type(*), intent(in), target :: c(:)
    class(*), intent(in) :: b
    type(*), intent(inout), target :: x(:)
    type(bottleneck_split_result_i64), intent(out) :: result
    type(*), intent(in), target, optional :: a(:), setup(:)
    type(*), intent(in), target, optional :: lower(:), upper(:)
    integer, intent(inout), optional :: tied(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(request), target :: r
    type(c_split_result_i64), target :: raw
    integer(int8), allocatable, target :: codes(:)
    type(c_ptr) :: marks
    call begin(r, 'split', .false., size(c, kind=c_size_t), strict, threads)
    call lend_1(r, at_c, c, [r%n])
    if (present(a)) call lend_1(r, at_a, a, [r%n])
    if (present(setup)) call lend_1(r, at_setup, setup, [r%n])
    call lend_number(r, at_b, b)
    if (present(lower)) call lend_1(r, at_lower, lower, [r%n])
    if (present(upper)) call lend_1(r, at_upper, upper, [r%n])
    call lend_codes(r, 'tied', tied, codes, marks)
    call lend_x_1(r, x)
    if (r%status == BOTTLENECK_OK) r%status = c_split_i64(r%n, lent(r, at_c), lent(r, at_a), lent(r, at_setup), &
      r%loans(at_b)%integers(1), c_loc(r%options), lent(r, at_x), marks, c_loc(raw))
    call return_x_1(r, x)
    call describe(r, raw%index, result)
    if (r%status /= BOTTLENECK_OK) return
    if (present(tied)) tied = codes
    result%finish = raw%finish
    result%work = raw%work
    result%work_sooner = raw%work_sooner
  end subroutine

  ! Here the type of the weights decides the arithmetic.
  recursive subroutine apportion_any(weight, seats, method, x, result, tied, lower, upper, strict, threads, &
      threshold, first_divisor)
    type(*), intent(in), target :: weight(:)
    class(*), intent(in) :: seats
    integer, intent(in) :: method
    type(*), intent(inout), target :: x(:)
    type(bottleneck_divisors), intent(out) :: result
    integer, intent(inout), optional :: tied(:)
    type(*), intent(in), target, optional :: lower(:), upper(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    class(*), intent(in), optional :: threshold, first_divisor
    type(request), target :: r
    type(c_rule), target :: rule
    type(c_divisors), target :: raw
    integer(int8), allocatable, target :: codes(:)
    type(c_ptr) :: marks
    type(contents) :: found
    call gather_1(weight, is_real64, found)
    call begin(r, 'apportion', found%kind >= is_real32, size(weight, kind=c_size_t), strict, threads)
    call lend_1(r, at_weight, weight, [r%n])
    call lend_number(r, at_seats, seats)
    if (present(lower)) call lend_1(r, at_lower, lower, [r%n])
    if (present(upper)) call lend_1(r, at_upper, upper, [r%n])
    call lend_codes(r, 'tied', tied, codes, marks)
    call lend_x_1(r, x)
    call set_rule(r, method, threshold, first_divisor, rule)
    raw%index = -1
    if (present(threshold) .or. present(first_divisor) .or. any(method == [BOTTLENECK_HARE, BOTTLENECK_DROOP])) then
      call run_rule(r, 1_c_size_t, 0_c_size_t, c_loc(rule), marks, c_loc(raw), c_null_ptr)
    else if (r%status == BOTTLENECK_OK .and. r%is_real) then
      r%status = c_apportion_f64(r%n, lent(r, at_weight), r%loans(at_seats)%integers(1), int(method, c_int32_t), &
        c_loc(r%options), lent(r, at_x), marks, c_loc(raw))
    else if (r%status == BOTTLENECK_OK) then
      r%status = c_apportion_i64(r%n, lent(r, at_weight), r%loans(at_seats)%integers(1), int(method, c_int32_t), &
        c_loc(r%options), lent(r, at_x), marks, c_loc(raw))
    end if
    call return_x_1(r, x)
    call describe(r, raw%index, result)
    if (r%status /= BOTTLENECK_OK) return
    if (present(tied)) tied = codes
    result%least = raw%least
    result%most = raw%most
  end subroutine

  ! weight has a column for each of seats, or is one column for all. result(k) speaks of x(:, k).
  recursive subroutine apportion_batch_any_1(weight, seats, method, x, result, tied, lower, upper, strict, threads, &
      threshold, first_divisor)
    type(*), intent(in), target :: weight(:)
    type(*), intent(in), target :: seats(:)
    integer, intent(in) :: method
    type(*), intent(inout), target :: x(:, :)
    type(bottleneck_divisors), intent(out) :: result(:)
    integer, intent(inout), optional :: tied(:, :)
    type(*), intent(in), target, optional :: lower(:), upper(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    class(*), intent(in), optional :: threshold, first_divisor
    type(request), target :: r
    type(c_rule), target :: rule
    type(contents) :: found
    integer(c_size_t) :: extents(2)
    call gather_1(weight, is_real64, found)
    call begin(r, 'apportion_batch', found%kind >= is_real32, size(weight, 1, c_size_t), strict, threads)
    extents = [r%n, size(seats, kind=c_size_t)]
    call require(r, all([size(x, 2, c_size_t), size(result, kind=c_size_t)] == extents(2)), BOTTLENECK_BAD_SIZE, '')
    call lend_1(r, at_weight, weight, extents(:1))
    call lend_1(r, at_seats, seats, extents(2:))
    if (present(lower)) call lend_1(r, at_lower, lower, [r%n])
    if (present(upper)) call lend_1(r, at_upper, upper, [r%n])
    call set_rule(r, method, threshold, first_divisor, rule)
    call run_districts(r, (1 - 1) * r%n, c_loc(rule), x, result, tied)
  end subroutine

  ! weight has a column for each of seats, or is one column for all. result(k) speaks of x(:, k).
  recursive subroutine apportion_batch_any_2(weight, seats, method, x, result, tied, lower, upper, strict, threads, &
      threshold, first_divisor)
    type(*), intent(in), target :: weight(:, :)
    type(*), intent(in), target :: seats(:)
    integer, intent(in) :: method
    type(*), intent(inout), target :: x(:, :)
    type(bottleneck_divisors), intent(out) :: result(:)
    integer, intent(inout), optional :: tied(:, :)
    type(*), intent(in), target, optional :: lower(:), upper(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    class(*), intent(in), optional :: threshold, first_divisor
    type(request), target :: r
    type(c_rule), target :: rule
    type(contents) :: found
    integer(c_size_t) :: extents(2)
    call gather_2(weight, is_real64, found)
    call begin(r, 'apportion_batch', found%kind >= is_real32, size(weight, 1, c_size_t), strict, threads)
    extents = [r%n, size(seats, kind=c_size_t)]
    call require(r, all([size(x, 2, c_size_t), size(result, kind=c_size_t)] == extents(2)), BOTTLENECK_BAD_SIZE, '')
    call lend_2(r, at_weight, weight, extents(:2))
    call lend_1(r, at_seats, seats, extents(2:))
    if (present(lower)) call lend_1(r, at_lower, lower, [r%n])
    if (present(upper)) call lend_1(r, at_upper, upper, [r%n])
    call set_rule(r, method, threshold, first_divisor, rule)
    call run_districts(r, (2 - 1) * r%n, c_loc(rule), x, result, tied)
  end subroutine

  ! x has a count for each machine. sizes and room go together.
  recursive subroutine partition_f64(weight, x, result, c, sizes, room, lower, upper, strict, threads)
    type(*), intent(in), target :: weight(:)
    type(*), intent(inout), target :: x(:)
    type(bottleneck_partition_result_f64), intent(out) :: result
    type(*), intent(in), target, optional :: c(:), sizes(:), room(:)
    type(*), intent(in), target, optional :: lower(:), upper(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(request), target :: r
    type(c_partition_result_f64), target :: raw
    call begin(r, 'partition', .true., size(x, kind=c_size_t), strict, threads)
    r%items = size(weight, kind=c_size_t)
    r%machines = r%n
    call require(r, present(sizes) .eqv. present(room), BOTTLENECK_BAD_POINTER, 'give both sizes and room, or neither')
    call lend_1(r, at_weight, weight, [r%items])
    if (present(sizes)) call lend_1(r, at_sizes, sizes, [r%items])
    if (present(c)) call lend_1(r, at_c, c, [r%n])
    if (present(room)) call lend_1(r, at_room, room, [r%n])
    if (present(lower)) call lend_1(r, at_lower, lower, [r%n])
    if (present(upper)) call lend_1(r, at_upper, upper, [r%n])
    call lend_x_1(r, x)
    if (r%status == BOTTLENECK_OK) r%status = c_partition_f64(r%items, lent(r, at_weight), lent(r, at_sizes), r%n, &
      lent(r, at_c), lent(r, at_room), c_loc(r%options), lent(r, at_x), c_loc(raw))
    call return_x_1(r, x)
    call describe(r, raw%index, result)
    if (r%status == BOTTLENECK_OK) result%finish = raw%finish
  end subroutine

  ! x has a count for each machine. sizes and room go together.
  recursive subroutine partition_i64(weight, x, result, c, sizes, room, lower, upper, strict, threads)
    type(*), intent(in), target :: weight(:)
    type(*), intent(inout), target :: x(:)
    type(bottleneck_partition_result_i64), intent(out) :: result
    type(*), intent(in), target, optional :: c(:), sizes(:), room(:)
    type(*), intent(in), target, optional :: lower(:), upper(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(request), target :: r
    type(c_partition_result_i64), target :: raw
    call begin(r, 'partition', .false., size(x, kind=c_size_t), strict, threads)
    r%items = size(weight, kind=c_size_t)
    r%machines = r%n
    call require(r, present(sizes) .eqv. present(room), BOTTLENECK_BAD_POINTER, 'give both sizes and room, or neither')
    call lend_1(r, at_weight, weight, [r%items])
    if (present(sizes)) call lend_1(r, at_sizes, sizes, [r%items])
    if (present(c)) call lend_1(r, at_c, c, [r%n])
    if (present(room)) call lend_1(r, at_room, room, [r%n])
    if (present(lower)) call lend_1(r, at_lower, lower, [r%n])
    if (present(upper)) call lend_1(r, at_upper, upper, [r%n])
    call lend_x_1(r, x)
    if (r%status == BOTTLENECK_OK) r%status = c_partition_i64(r%items, lent(r, at_weight), lent(r, at_sizes), r%n, &
      lent(r, at_c), lent(r, at_room), c_loc(r%options), lent(r, at_x), c_loc(raw))
    call return_x_1(r, x)
    call describe(r, raw%index, result)
    if (r%status == BOTTLENECK_OK) result%finish = raw%finish
  end subroutine

  ! Job i goes to machine(i), from 1 to `machines`, which is how start and on_step count too.
  ! With STEP_LIMIT and STOPPED the answer is written as with OK, and result%bound says how good it is.
  recursive subroutine assign_f64(weight, machines, machine, result, c, gap, upper, start, &
      max_steps, on_step, strict, threads)
    type(*), intent(in), target :: weight(:)
    class(*), intent(in) :: machines
    type(*), intent(inout), target :: machine(:)
    type(bottleneck_assign_result_f64), intent(out) :: result
    type(*), intent(in), target, optional :: c(:)
    class(*), intent(in), optional :: gap, max_steps
    type(*), intent(in), target, optional :: upper(:), start(:)
    procedure(bottleneck_step), optional :: on_step
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(request), target :: r
    type(c_assign_result_f64), target :: raw
    real(real64) :: wanted_gap
    call begin(r, 'assign', .true., size(weight, kind=c_size_t), strict, threads)
    r%items = r%n
    r%x_name = 'machine'
    call set_machines(r, machines)
    call lend_1(r, at_weight, weight, [r%n])
    if (present(c)) call lend_1(r, at_c, c, [r%machines])
    if (present(upper)) call lend_1(r, at_upper, upper, [r%machines])
    if (present(start)) call lend_from_1(r, at_start, start, r%n)
    call lend_places(r, machine)
    call set_steps(r, max_steps, on_step)
    wanted_gap = default_gap
    if (present(gap)) wanted_gap = as_setting(r, gap)
    if (r%status == BOTTLENECK_OK) r%status = c_assign_f64(r%n, lent(r, at_weight), r%machines, lent(r, at_c), &
      wanted_gap, c_loc(r%options), lent(r, at_x), c_loc(raw))
    call return_places(r, machine)
    call describe(r, raw%index, result)
    if (.not. has_x(r)) return
    result%finish = raw%finish
    result%bound = raw%bound
    result%steps = raw%steps
  end subroutine

  ! Job i goes to machine(i), from 1 to `machines`, which is how start and on_step count too.
  ! With STEP_LIMIT and STOPPED the answer is written as with OK, and result%bound says how good it is.
  recursive subroutine assign_i64(weight, machines, machine, result, c, gap, upper, start, &
      max_steps, on_step, strict, threads)
    type(*), intent(in), target :: weight(:)
    class(*), intent(in) :: machines
    type(*), intent(inout), target :: machine(:)
    type(bottleneck_assign_result_i64), intent(out) :: result
    type(*), intent(in), target, optional :: c(:)
    class(*), intent(in), optional :: gap, max_steps
    type(*), intent(in), target, optional :: upper(:), start(:)
    procedure(bottleneck_step), optional :: on_step
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(request), target :: r
    type(c_assign_result_i64), target :: raw
    real(real64) :: wanted_gap
    call begin(r, 'assign', .false., size(weight, kind=c_size_t), strict, threads)
    r%items = r%n
    r%x_name = 'machine'
    call set_machines(r, machines)
    call lend_1(r, at_weight, weight, [r%n])
    if (present(c)) call lend_1(r, at_c, c, [r%machines])
    if (present(upper)) call lend_1(r, at_upper, upper, [r%machines])
    if (present(start)) call lend_from_1(r, at_start, start, r%n)
    call lend_places(r, machine)
    call set_steps(r, max_steps, on_step)
    wanted_gap = default_gap
    if (present(gap)) wanted_gap = as_setting(r, gap)
    if (r%status == BOTTLENECK_OK) r%status = c_assign_i64(r%n, lent(r, at_weight), r%machines, lent(r, at_c), &
      wanted_gap, c_loc(r%options), lent(r, at_x), c_loc(raw))
    call return_places(r, machine)
    call describe(r, raw%index, result)
    if (.not. has_x(r)) return
    result%finish = raw%finish
    result%bound = raw%bound
    result%steps = raw%steps
  end subroutine

  recursive subroutine equality_i64(c, a, b, x, result, lower, strict, threads)
    type(*), intent(in), target :: c(:), a(:)
    class(*), intent(in) :: b
    type(*), intent(inout), target :: x(:)
    type(bottleneck_result_i64), intent(out) :: result
    type(*), intent(in), target, optional :: lower(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(request), target :: r
    type(c_result_i64), target :: raw
    call begin(r, 'equality', .false., size(c, kind=c_size_t), strict, threads)
    call lend_problem(r, c, a, at_b, b)
    if (present(lower)) call lend_1(r, at_lower, lower, [r%n])
    call lend_x_1(r, x)
    if (r%status == BOTTLENECK_OK) r%status = c_equality_i64(r%n, lent(r, at_c), lent(r, at_a), &
      r%loans(at_b)%integers(1), c_loc(r%options), lent(r, at_x), c_loc(raw))
    call return_x_1(r, x)
    call report_i64(r, raw, result)
  end subroutine

  recursive subroutine check_f64(c, a, b, x, result, role, lower, upper, strict, threads)
    type(*), intent(in), target :: c(:), a(:)
    type(*), intent(in), target :: x(:)
    class(*), intent(in) :: b
    type(bottleneck_result_f64), intent(out) :: result
    integer, intent(inout), optional :: role(:)
    type(*), intent(in), target, optional :: lower(:), upper(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(request), target :: r
    type(c_result_f64), target :: raw
    integer(int8), allocatable, target :: codes(:)
    type(c_ptr) :: roles
    call begin(r, 'check', .true., size(c, kind=c_size_t), strict, threads)
    call lend_problem(r, c, a, at_b, b)
    call lend_1(r, at_x, x, [r%n])
    if (present(lower)) call lend_1(r, at_lower, lower, [r%n])
    if (present(upper)) call lend_1(r, at_upper, upper, [r%n])
    call lend_codes(r, 'role', role, codes, roles)
    if (r%status == BOTTLENECK_OK) r%status = c_check_f64(r%n, lent(r, at_c), lent(r, at_a), &
      r%loans(at_b)%reals(1), c_loc(r%options), lent(r, at_x), roles, c_loc(raw))
    if (present(role) .and. r%status >= 0) role = codes
    call report_f64(r, raw, result)
  end subroutine

  recursive subroutine check_i64(c, a, b, x, result, role, lower, upper, strict, threads)
    type(*), intent(in), target :: c(:), a(:)
    type(*), intent(in), target :: x(:)
    class(*), intent(in) :: b
    type(bottleneck_result_i64), intent(out) :: result
    integer, intent(inout), optional :: role(:)
    type(*), intent(in), target, optional :: lower(:), upper(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(request), target :: r
    type(c_result_i64), target :: raw
    integer(int8), allocatable, target :: codes(:)
    type(c_ptr) :: roles
    call begin(r, 'check', .false., size(c, kind=c_size_t), strict, threads)
    call lend_problem(r, c, a, at_b, b)
    call lend_1(r, at_x, x, [r%n])
    if (present(lower)) call lend_1(r, at_lower, lower, [r%n])
    if (present(upper)) call lend_1(r, at_upper, upper, [r%n])
    call lend_codes(r, 'role', role, codes, roles)
    if (r%status == BOTTLENECK_OK) r%status = c_check_i64(r%n, lent(r, at_c), lent(r, at_a), &
      r%loans(at_b)%integers(1), c_loc(r%options), lent(r, at_x), roles, c_loc(raw))
    if (present(role) .and. r%status >= 0) role = codes
    call report_i64(r, raw, result)
  end subroutine

  recursive subroutine primal_f64(c, a, b, x, result, start, max_steps, on_step, strict, threads)
    type(*), intent(in), target :: c(:), a(:)
    class(*), intent(in) :: b
    type(*), intent(inout), target :: x(:)
    type(bottleneck_result_f64), intent(out) :: result
    type(*), intent(in), target, optional :: start(:)
    class(*), intent(in), optional :: max_steps
    procedure(bottleneck_step), optional :: on_step
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(request), target :: r
    type(c_result_f64), target :: raw
    call begin(r, 'primal', .true., size(c, kind=c_size_t), strict, threads)
    call lend_problem(r, c, a, at_b, b)
    if (present(start)) call lend_1(r, at_start, start, [r%n])
    call lend_x_1(r, x)
    call set_steps(r, max_steps, on_step)
    if (r%status == BOTTLENECK_OK) r%status = c_primal_f64(r%n, lent(r, at_c), lent(r, at_a), &
      r%loans(at_b)%reals(1), c_loc(r%options), lent(r, at_x), c_loc(raw))
    call return_x_1(r, x)
    call report_f64(r, raw, result)
  end subroutine

  recursive subroutine primal_i64(c, a, b, x, result, start, max_steps, on_step, strict, threads)
    type(*), intent(in), target :: c(:), a(:)
    class(*), intent(in) :: b
    type(*), intent(inout), target :: x(:)
    type(bottleneck_result_i64), intent(out) :: result
    type(*), intent(in), target, optional :: start(:)
    class(*), intent(in), optional :: max_steps
    procedure(bottleneck_step), optional :: on_step
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(request), target :: r
    type(c_result_i64), target :: raw
    call begin(r, 'primal', .false., size(c, kind=c_size_t), strict, threads)
    call lend_problem(r, c, a, at_b, b)
    if (present(start)) call lend_1(r, at_start, start, [r%n])
    call lend_x_1(r, x)
    call set_steps(r, max_steps, on_step)
    if (r%status == BOTTLENECK_OK) r%status = c_primal_i64(r%n, lent(r, at_c), lent(r, at_a), &
      r%loans(at_b)%integers(1), c_loc(r%options), lent(r, at_x), c_loc(raw))
    call return_x_1(r, x)
    call report_i64(r, raw, result)
  end subroutine

  recursive subroutine threshold_f64(c, a, b, x, result, max_steps, on_step, strict, threads)
    type(*), intent(in), target :: c(:), a(:)
    class(*), intent(in) :: b
    type(*), intent(inout), target :: x(:)
    type(bottleneck_result_f64), intent(out) :: result
    class(*), intent(in), optional :: max_steps
    procedure(bottleneck_step), optional :: on_step
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(request), target :: r
    type(c_result_f64), target :: raw
    call begin(r, 'threshold', .true., size(c, kind=c_size_t), strict, threads)
    call lend_problem(r, c, a, at_b, b)
    call lend_x_1(r, x)
    call set_steps(r, max_steps, on_step)
    if (r%status == BOTTLENECK_OK) r%status = c_threshold_f64(r%n, lent(r, at_c), lent(r, at_a), &
      r%loans(at_b)%reals(1), c_loc(r%options), lent(r, at_x), c_loc(raw))
    call return_x_1(r, x)
    call report_f64(r, raw, result)
  end subroutine

  recursive subroutine threshold_i64(c, a, b, x, result, max_steps, on_step, strict, threads)
    type(*), intent(in), target :: c(:), a(:)
    class(*), intent(in) :: b
    type(*), intent(inout), target :: x(:)
    type(bottleneck_result_i64), intent(out) :: result
    class(*), intent(in), optional :: max_steps
    procedure(bottleneck_step), optional :: on_step
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(request), target :: r
    type(c_result_i64), target :: raw
    call begin(r, 'threshold', .false., size(c, kind=c_size_t), strict, threads)
    call lend_problem(r, c, a, at_b, b)
    call lend_x_1(r, x)
    call set_steps(r, max_steps, on_step)
    if (r%status == BOTTLENECK_OK) r%status = c_threshold_i64(r%n, lent(r, at_c), lent(r, at_a), &
      r%loans(at_b)%integers(1), c_loc(r%options), lent(r, at_x), c_loc(raw))
    call return_x_1(r, x)
    call report_i64(r, raw, result)
  end subroutine

  ! Single precision as it was typed: bottleneck_widen(0.1) is 0.1_real64.
  impure elemental real(real64) function bottleneck_widen(single)
    real(real32), intent(in) :: single
    real(real32), target :: from
    real(real64), target :: to
    from = single
    if (c_widen_f32(1_c_size_t, c_loc(from), c_loc(to)) /= BOTTLENECK_OK) to = single
    bottleneck_widen = to
  end function

  ! A problem that is refused keeps its column of x. `strides` are those of c and a.
  recursive subroutine run_batch_f64(r, strides, x, result)
    type(request), intent(inout), target :: r
    integer(c_size_t), intent(in) :: strides(2)
    type(*), intent(inout), target :: x(:, :)
    type(bottleneck_result_f64), intent(out) :: result(:)
    type(c_result_f64), target, allocatable :: raw(:)
    type(c_result_f64) :: fault
    integer(c_int32_t), target, allocatable :: statuses(:)
    integer :: k, failed
    call lend_x_2(r, x)
    allocate (raw(size(result)), statuses(size(result)), stat=failed)
    call require(r, failed == 0, BOTTLENECK_OUT_OF_MEMORY, '')
    if (r%status == BOTTLENECK_OK .and. size(result) > 0) then
      statuses = BOTTLENECK_OK
      r%status = c_solve_batch_f64(size(result, kind=c_size_t), r%n, lent(r, at_c), strides(1), lent(r, at_a), &
        strides(2), lent(r, at_b), c_loc(r%options), lent(r, at_x), c_loc(raw), c_loc(statuses))
      if (any(statuses /= BOTTLENECK_OK)) r%status = BOTTLENECK_OK
    end if
    call return_x_2(r, x)
    ! A fault of the call itself goes in every result.
    if (r%status /= BOTTLENECK_OK) then
      fault%index = -1
      if (size(result) > 0) call report_f64(r, fault, result(1))
      if (size(result) > 1) result(2:) = result(1)
      return
    end if
    do k = 1, size(result)
      r%status = statuses(k)
      r%skipped = (k - 1) * [strides(2), 1_c_size_t]
      call report_f64(r, raw(k), result(k))
    end do
  end subroutine

  ! A problem that is refused keeps its column of x. `strides` are those of c and a.
  recursive subroutine run_batch_i64(r, strides, x, result)
    type(request), intent(inout), target :: r
    integer(c_size_t), intent(in) :: strides(2)
    type(*), intent(inout), target :: x(:, :)
    type(bottleneck_result_i64), intent(out) :: result(:)
    type(c_result_i64), target, allocatable :: raw(:)
    type(c_result_i64) :: fault
    integer(c_int32_t), target, allocatable :: statuses(:)
    integer :: k, failed
    call lend_x_2(r, x)
    allocate (raw(size(result)), statuses(size(result)), stat=failed)
    call require(r, failed == 0, BOTTLENECK_OUT_OF_MEMORY, '')
    if (r%status == BOTTLENECK_OK .and. size(result) > 0) then
      statuses = BOTTLENECK_OK
      r%status = c_solve_batch_i64(size(result, kind=c_size_t), r%n, lent(r, at_c), strides(1), lent(r, at_a), &
        strides(2), lent(r, at_b), c_loc(r%options), lent(r, at_x), c_loc(raw), c_loc(statuses))
      if (any(statuses /= BOTTLENECK_OK)) r%status = BOTTLENECK_OK
    end if
    call return_x_2(r, x)
    ! A fault of the call itself goes in every result.
    if (r%status /= BOTTLENECK_OK) then
      fault%index = -1
      if (size(result) > 0) call report_i64(r, fault, result(1))
      if (size(result) > 1) result(2:) = result(1)
      return
    end if
    do k = 1, size(result)
      r%status = statuses(k)
      r%skipped = (k - 1) * [strides(2), 1_c_size_t]
      call report_i64(r, raw(k), result(k))
    end do
  end subroutine

  recursive subroutine set_rule(r, method, threshold, first_divisor, rule)
    type(request), intent(inout) :: r
    integer, intent(in) :: method
    class(*), intent(in), optional :: threshold, first_divisor
    type(c_rule), intent(out) :: rule
    rule%size = c_sizeof(rule)
    rule%method = int(method, c_int32_t)
    if (present(threshold)) rule%threshold = as_setting(r, threshold)
    if (present(first_divisor)) rule%first_divisor = as_setting(r, first_divisor)
  end subroutine

  ! -1, which no rule takes, for what is not a number.
  recursive real(real64) function as_setting(r, number)
    type(request), intent(in) :: r
    class(*), intent(in) :: number
    as_setting = -1
    select type (number)
    type is (integer(int32))
      as_setting = real(number, real64)
    type is (integer(int64))
      as_setting = real(number, real64)
    type is (real(real32))
      as_setting = merge(real(number, real64), bottleneck_widen(number), r%is_strict)
    type is (real(real64))
      as_setting = number
    end select
  end function

  recursive subroutine run_rule(r, count, stride, rule, marks, raw, statuses)
    type(request), intent(inout), target :: r
    integer(c_size_t), intent(in) :: count, stride
    type(c_ptr), intent(in) :: rule, marks, raw, statuses
    if (r%status /= BOTTLENECK_OK) return
    if (r%is_real) then
      r%status = c_apportion_batch_f64(count, r%n, lent(r, at_weight), stride, lent(r, at_seats), rule, &
        c_loc(r%options), lent(r, at_x), marks, raw, statuses)
    else
      r%status = c_apportion_batch_i64(count, r%n, lent(r, at_weight), stride, lent(r, at_seats), rule, &
        c_loc(r%options), lent(r, at_x), marks, raw, statuses)
    end if
  end subroutine

  ! A problem that is refused keeps its columns of x and tied.
  recursive subroutine run_districts(r, stride, rule, x, result, tied)
    type(request), intent(inout), target :: r
    integer(c_size_t), intent(in) :: stride
    type(c_ptr), intent(in) :: rule
    type(*), intent(inout), target :: x(:, :)
    type(bottleneck_divisors), intent(out) :: result(:)
    integer, intent(inout), optional :: tied(:, :)
    type(c_divisors), target, allocatable :: raw(:)
    integer(c_int32_t), target, allocatable :: statuses(:)
    integer(int8), target, allocatable :: codes(:, :)
    integer :: k, failed
    if (size(result) == 0) return
    if (present(tied)) call require(r, all(shape(tied) == shape(x)), BOTTLENECK_BAD_SIZE, 'tied has the wrong size')
    call lend_x_2(r, x)
    allocate (raw(size(result)), statuses(size(result)), codes(r%n, size(result)), stat=failed)
    call require(r, failed == 0, BOTTLENECK_OUT_OF_MEMORY, '')
    if (r%status == BOTTLENECK_OK) then
      statuses = BOTTLENECK_OK
      call run_rule(r, size(result, kind=c_size_t), stride, rule, c_loc(codes), c_loc(raw), c_loc(statuses))
      if (any(statuses /= BOTTLENECK_OK)) r%status = BOTTLENECK_OK
    end if
    call return_x_2(r, x)
    ! A fault of the call itself goes in every result.
    if (r%status /= BOTTLENECK_OK) then
      call describe(r, -1_int64, result(1))
      result(2:) = result(1)
      return
    end if
    do k = 1, size(result)
      r%status = statuses(k)
      r%skipped = (k - 1) * [stride, 1_c_size_t]
      call describe(r, raw(k)%index, result(k))
      if (r%status /= BOTTLENECK_OK) cycle
      if (present(tied)) tied(:, k) = codes(:, k)
      result(k)%least = raw(k)%least
      result(k)%most = raw(k)%most
    end do
  end subroutine

  ! A table whose columns differ in size stays empty, and bottleneck_choose refuses it.
  recursive type(bottleneck_table) function table_of(value, price) result(table)
    type(*), intent(in), target :: value(:)
    type(*), intent(in), target :: price(:)
    type(contents) :: values, prices
    integer :: failed
    if (size(value) /= size(price) .or. size(value) == 0) return
    call gather_1(value, is_other, values)
    call gather_1(price, is_other, prices)
    allocate (table%cells(size(value), 2), stat=failed)
    if (failed /= 0) return
    if (allocated(values%cells)) table%cells(:, 1) = values%cells
    if (allocated(prices%cells)) table%cells(:, 2) = prices%cells
    table%kinds = merge([values%kind, prices%kind], is_other, [allocated(values%cells), allocated(prices%cells)])
  end function

  recursive subroutine lend_tables(r, tables)
    type(request), intent(inout), target :: r
    type(bottleneck_table), intent(in), target :: tables(:)
    integer(c_size_t) :: i, before
    integer :: column
    if (r%status == BOTTLENECK_OK) call reserve(r, at_first, r%n + 1)
    if (r%status /= BOTTLENECK_OK) return
    associate (first => r%loans(at_first)%integers)
      first(1) = 0
      do i = 1, r%n
        call require(r, allocated(tables(i)%cells), BOTTLENECK_BAD_TABLE, &
          'tables[index] must have one or more values, and as many prices')
        r%index = merge(-1_int64, i - 1_int64, r%status == BOTTLENECK_OK)
        if (r%status /= BOTTLENECK_OK) return
        first(i + 1) = first(i) + size(tables(i)%cells, 1)
      end do
      do column = 1, 2
        if (r%status == BOTTLENECK_OK) call reserve(r, at_value + column - 1, int(first(r%n + 1), c_size_t))
        do i = 1, r%n
          before = first(i)
          call store_cells(r, at_value + column - 1, tables(i)%kinds(column), tables(i)%cells(:, column), before)
        end do
      end do
    end associate
  end subroutine

  recursive subroutine lend_flat_tables(r, first, value, price)
    type(request), intent(inout), target :: r
    type(*), intent(in), target :: first(:)
    type(*), intent(in), target :: value(:), price(:)
    call lend_from_1(r, at_first, first, r%n + 1)
    if (r%status /= BOTTLENECK_OK) return
    call lend_1(r, at_value, value, [int(r%loans(at_first)%integers(r%n + 1), c_size_t)])
    call lend_1(r, at_price, price, [size(value, kind=c_size_t)])
  end subroutine

  ! Runs bottleneck_choose on the lent tables.
  recursive subroutine run_choose_f64(r, b, x, result, minimise)
    type(request), intent(inout), target :: r
    class(*), intent(in) :: b
    type(*), intent(inout), target :: x(:)
    type(bottleneck_result_f64), intent(out) :: result
    logical, intent(in), optional :: minimise
    type(c_result_f64), target :: raw
    call set_flag(r, BOTTLENECK_MINIMISE, minimise)
    call lend_number(r, at_b, b)
    call lend_places(r, x)
    if (r%status == BOTTLENECK_OK) r%status = c_choose_f64(r%n, lent(r, at_first), lent(r, at_value), &
      lent(r, at_price), r%loans(at_b)%reals(1), c_loc(r%options), lent(r, at_x), c_loc(raw))
    call return_places(r, x)
    call report_choice_f64(r, raw, result)
  end subroutine

  ! Runs bottleneck_choose on the lent tables.
  recursive subroutine run_choose_i64(r, b, x, result, minimise)
    type(request), intent(inout), target :: r
    class(*), intent(in) :: b
    type(*), intent(inout), target :: x(:)
    type(bottleneck_result_i64), intent(out) :: result
    logical, intent(in), optional :: minimise
    type(c_result_i64), target :: raw
    call set_flag(r, BOTTLENECK_MINIMISE, minimise)
    call lend_number(r, at_b, b)
    call lend_places(r, x)
    if (r%status == BOTTLENECK_OK) r%status = c_choose_i64(r%n, lent(r, at_first), lent(r, at_value), &
      lent(r, at_price), r%loans(at_b)%integers(1), c_loc(r%options), lent(r, at_x), c_loc(raw))
    call return_places(r, x)
    call report_choice_i64(r, raw, result)
  end subroutine

  recursive subroutine report_choice_f64(r, raw, result)
    type(request), intent(inout) :: r
    type(c_result_f64), intent(in) :: raw
    type(bottleneck_result_f64), intent(out) :: result
    if (r%reason == '') r%index = raw%index
    call explain(r, BOTTLENECK_BAD_TABLE, 'first must start at 1, and give item[index] a choice')
    call report_f64(r, raw, result)
  end subroutine

  recursive subroutine report_choice_i64(r, raw, result)
    type(request), intent(inout) :: r
    type(c_result_i64), intent(in) :: raw
    type(bottleneck_result_i64), intent(out) :: result
    if (r%reason == '') r%index = raw%index
    call explain(r, BOTTLENECK_BAD_TABLE, 'first must start at 1, and give item[index] a choice')
    call report_i64(r, raw, result)
  end subroutine

  ! Room for the offsets, which reach the caller's array only if all goes well.
  recursive subroutine lend_offset(r, offset)
    type(request), intent(inout), target :: r
    type(*), intent(in), target :: offset(:)
    type(contents) :: found
    call require(r, size(offset, kind=c_size_t) == r%n, BOTTLENECK_BAD_SIZE, 'offset has the wrong size')
    if (r%status /= BOTTLENECK_OK) return
    call gather_1(offset, is_int64, found)
    r%offset_kind = found%kind
    call require(r, any(found%kind == [is_int32, is_int64]), BOTTLENECK_BAD_POINTER, 'offset must be int32 or int64')
    if (r%status == BOTTLENECK_OK) call reserve(r, at_offset, r%n)
  end subroutine

  ! The items' names as C strings, each in a column of `letters`. Without names they are numbered from 1.
  recursive subroutine lend_names(r, item_names, letters, addresses)
    type(request), intent(inout) :: r
    character(len=*), intent(in), optional :: item_names(:)
    character(kind=c_char), allocatable, target, intent(out) :: letters(:, :)
    type(c_ptr), allocatable, intent(out) :: addresses(:)
    integer(int64) :: i
    integer :: width, failed
    width = len(decimal(1_int64))
    if (present(item_names)) then
      width = len(item_names)
      call require(r, size(item_names, kind=c_size_t) == r%n, BOTTLENECK_BAD_SIZE, 'names has the wrong size')
    end if
    allocate (letters(width + 1, r%n), addresses(r%n), stat=failed)
    call require(r, failed == 0, BOTTLENECK_OUT_OF_MEMORY, '')
    if (r%status /= BOTTLENECK_OK) return
    do i = 1, r%n
      if (present(item_names)) then
        call copy_to_c(item_names(i), letters(:, i))
      else
        call copy_to_c(decimal(i), letters(:, i))
      end if
      addresses(i) = c_loc(letters(1, i))
    end do
  end subroutine

  ! Runs bottleneck_choose_nested on the lent tables.
  recursive subroutine run_nested_f64(r, b, layout, x, result, item_names)
    type(request), intent(inout), target :: r
    class(*), intent(in) :: b
    character(len=*), intent(in) :: layout
    type(*), intent(inout), target :: x(:)
    type(bottleneck_result_f64), intent(out) :: result
    character(len=*), intent(in), optional :: item_names(:)
    type(c_result_f64), target :: raw
    character(kind=c_char), allocatable, target :: text(:), letters(:, :)
    type(c_ptr), allocatable, target :: addresses(:)
    integer :: failed
    call lend_number(r, at_b, b)
    call lend_names(r, item_names, letters, addresses)
    call lend_places(r, x)
    allocate (text(len(layout) + 1), stat=failed)
    call require(r, failed == 0, BOTTLENECK_OUT_OF_MEMORY, '')
    if (r%status == BOTTLENECK_OK) then
      call copy_to_c(layout, text)
      r%status = c_choose_nested_f64(r%n, lent(r, at_first), lent(r, at_value), lent(r, at_price), &
        r%loans(at_b)%reals(1), c_loc(text), c_loc(addresses), c_loc(r%options), lent(r, at_x), lent(r, at_offset), c_loc(raw))
    end if
    ! C takes a zero byte for the end, and would overlook what follows.
    if (r%status == BOTTLENECK_OK .and. index(layout, c_null_char) > 0) then
      r%status = BOTTLENECK_BAD_LAYOUT
      raw%index = index(layout, c_null_char) - 1
    end if
    if (r%status == BOTTLENECK_OK .and. r%offset_kind == is_int32) call require(r, &
      maxval(r%loans(at_offset)%integers) <= huge(0_int32), BOTTLENECK_OVERFLOW, 'a rank is too large for the kind of offset')
    call return_places(r, x)
    call report_choice_f64(r, raw, result)
    if (r%status == BOTTLENECK_BAD_LAYOUT) call quote(layout(result%index:), result%message)
  end subroutine

  ! Runs bottleneck_choose_nested on the lent tables.
  recursive subroutine run_nested_i64(r, b, layout, x, result, item_names)
    type(request), intent(inout), target :: r
    class(*), intent(in) :: b
    character(len=*), intent(in) :: layout
    type(*), intent(inout), target :: x(:)
    type(bottleneck_result_i64), intent(out) :: result
    character(len=*), intent(in), optional :: item_names(:)
    type(c_result_i64), target :: raw
    character(kind=c_char), allocatable, target :: text(:), letters(:, :)
    type(c_ptr), allocatable, target :: addresses(:)
    integer :: failed
    call lend_number(r, at_b, b)
    call lend_names(r, item_names, letters, addresses)
    call lend_places(r, x)
    allocate (text(len(layout) + 1), stat=failed)
    call require(r, failed == 0, BOTTLENECK_OUT_OF_MEMORY, '')
    if (r%status == BOTTLENECK_OK) then
      call copy_to_c(layout, text)
      r%status = c_choose_nested_i64(r%n, lent(r, at_first), lent(r, at_value), lent(r, at_price), &
        r%loans(at_b)%integers(1), c_loc(text), c_loc(addresses), c_loc(r%options), lent(r, at_x), lent(r, at_offset), c_loc(raw))
    end if
    ! C takes a zero byte for the end, and would overlook what follows.
    if (r%status == BOTTLENECK_OK .and. index(layout, c_null_char) > 0) then
      r%status = BOTTLENECK_BAD_LAYOUT
      raw%index = index(layout, c_null_char) - 1
    end if
    if (r%status == BOTTLENECK_OK .and. r%offset_kind == is_int32) call require(r, &
      maxval(r%loans(at_offset)%integers) <= huge(0_int32), BOTTLENECK_OVERFLOW, 'a rank is too large for the kind of offset')
    call return_places(r, x)
    call report_choice_i64(r, raw, result)
    if (r%status == BOTTLENECK_BAD_LAYOUT) call quote(layout(result%index:), result%message)
  end subroutine

  ! A message has no room for both the rule after its colon and the text at fault, which says more.
  recursive subroutine quote(rest, message)
    character(len=*), intent(in) :: rest
    character(len=*), intent(inout) :: message
    integer :: kept
    kept = index(trim(message) // ':', ':') - 1
    if (rest == '') then
      message = message(:kept) // ' (at its end)'
    else
      message = message(:kept) // ' (at "' // trim(rest) // '")'
    end if
  end subroutine

  recursive subroutine begin(r, function, is_real, n, strict, threads)
    type(request), intent(inout) :: r
    character(len=*), intent(in) :: function
    logical, intent(in) :: is_real
    integer(c_size_t), intent(in) :: n
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    r%function = function
    r%is_real = is_real
    r%n = n
    r%options%size = c_sizeof(r%options)
    if (present(strict)) r%is_strict = strict
    if (present(threads)) r%options%threads = int(threads, c_int32_t)
    call set_flag(r, BOTTLENECK_STRICT, strict)
    call require(r, suits_compiler(), BOTTLENECK_BAD_POINTER, &
      'this compiler needs ' // trim(file_for_compiler) // ' in place of bottleneck.f90')
    call require(r, n > 0, BOTTLENECK_BAD_SIZE, '')
  end subroutine

  recursive subroutine set_flag(r, flag, wanted)
    type(request), intent(inout) :: r
    integer, intent(in) :: flag
    logical, intent(in), optional :: wanted
    if (.not. present(wanted)) return
    if (wanted) r%options%flags = ior(r%options%flags, int(flag, c_int32_t))
  end subroutine

  recursive subroutine set_steps(r, max_steps, on_step)
    type(request), intent(inout), target :: r
    class(*), intent(in), optional :: max_steps
    procedure(bottleneck_step), optional :: on_step
    integer :: failed
    if (present(max_steps)) then
      r%options%max_steps = -1
      select type (max_steps)
      type is (integer(int32))
        r%options%max_steps = max_steps
      type is (integer(int64))
        r%options%max_steps = max_steps
      type is (real(real32))
        if (is_whole(real(max_steps, real64))) r%options%max_steps = int(max_steps, int64)
      type is (real(real64))
        if (is_whole(max_steps)) r%options%max_steps = int(max_steps, int64)
      end select
      call require(r, r%options%max_steps >= 0, BOTTLENECK_BAD_OPTIONS, 'max_steps must be whole and non-negative')
    end if
    if (present(on_step)) then
      r%on_step => on_step
      r%options%on_step = c_funloc(relay_step)
      r%options%user = c_loc(r)
      failed = 0
      if (r%machines > 0) allocate (r%from_1(r%n), stat=failed)
      call require(r, failed == 0, BOTTLENECK_OUT_OF_MEMORY, '')
    end if
  end subroutine

  recursive subroutine set_machines(r, machines)
    type(request), intent(inout), target :: r
    class(*), intent(in) :: machines
    call lend_number(r, at_machines, machines)
    if (r%status /= BOTTLENECK_OK) return
    r%machines = int(min(max(r%loans(at_machines)%integers(1), 0_int64), int(huge(r%machines), int64)), c_size_t)
    call require(r, r%machines > 0, BOTTLENECK_BAD_SIZE, 'machines must be at least 1')
  end subroutine

  recursive function relay_step(user, step, n, x) result(stops) bind(c, name='')
    type(c_ptr), value :: user
    integer(c_int64_t), value :: step
    integer(c_size_t), value :: n
    integer(c_int64_t), intent(in) :: x(n)
    integer(c_int32_t) :: stops
    type(request), pointer :: r
    call c_f_pointer(user, r)
    if (allocated(r%from_1)) then
      r%from_1(:) = x + 1
      stops = merge(1_c_int32_t, 0_c_int32_t, r%on_step(step, r%from_1))
    else
      stops = merge(1_c_int32_t, 0_c_int32_t, r%on_step(step, x))
    end if
  end function

  recursive type(c_ptr) function lent(r, place)
    type(request), intent(in) :: r
    integer, intent(in) :: place
    lent = r%loans(place)%address
  end function

  recursive subroutine lend_problem(r, c, a, place, b)
    type(request), intent(inout), target :: r
    type(*), intent(in), target :: c(:), a(:)
    integer, intent(in) :: place
    class(*), intent(in) :: b
    call lend_1(r, at_c, c, [r%n])
    call lend_1(r, at_a, a, [r%n])
    call lend_number(r, place, b)
  end subroutine

  recursive subroutine lend_budgets_f64(r, c, a, b, result, raw)
    type(request), intent(inout), target :: r
    type(*), intent(in), target :: c(:), a(:, :), b(:)
    type(bottleneck_result_f64), intent(in) :: result(:)
    type(c_result_f64), allocatable, intent(out) :: raw(:)
    integer :: failed
    r%m = size(b, kind=c_size_t)
    call require(r, r%m > 0 .and. size(result, kind=c_size_t) == r%m, BOTTLENECK_BAD_SIZE, '')
    call lend_1(r, at_c, c, [r%n])
    call lend_2(r, at_a, a, [r%n, r%m])
    call lend_1(r, at_b, b, [r%m])
    allocate (raw(r%m), stat=failed)
    call require(r, failed == 0, BOTTLENECK_OUT_OF_MEMORY, '')
  end subroutine

  recursive subroutine lend_budgets_i64(r, c, a, b, result, raw)
    type(request), intent(inout), target :: r
    type(*), intent(in), target :: c(:), a(:, :), b(:)
    type(bottleneck_result_i64), intent(in) :: result(:)
    type(c_result_i64), allocatable, intent(out) :: raw(:)
    integer :: failed
    r%m = size(b, kind=c_size_t)
    call require(r, r%m > 0 .and. size(result, kind=c_size_t) == r%m, BOTTLENECK_BAD_SIZE, '')
    call lend_1(r, at_c, c, [r%n])
    call lend_2(r, at_a, a, [r%n, r%m])
    call lend_1(r, at_b, b, [r%m])
    allocate (raw(r%m), stat=failed)
    call require(r, failed == 0, BOTTLENECK_OUT_OF_MEMORY, '')
  end subroutine

  ! The last loan of a call, since C writes to a copy of an x that is another argument too.
  recursive subroutine lend_x_1(r, x)
    type(request), intent(inout), target :: r
    type(*), intent(in), target :: x(:)
    type(contents) :: found
    integer(c_intptr_t) :: apart
    integer :: place
    call require(r, size(x, 1, c_size_t) == r%n, BOTTLENECK_BAD_SIZE, trim(r%x_name) // ' has the wrong size')
    if (r%status /= BOTTLENECK_OK .or. size(x) == 0) return
    call gather_1(x, is_int64, found)
    do place = 1, size(r%loans)
      if (.not. c_associated(found%address)) exit
      apart = transfer(lent(r, place), apart) - transfer(found%address, apart)
      if (apart < 8 * found%length .and. -apart < 8 * r%loans(place)%length) call gather_1(x, is_other, found)
    end do
    r%x_kind = found%kind
    call require(r, any(found%kind == [is_int32, is_int64]), BOTTLENECK_BAD_POINTER, &
      trim(r%x_name) // ' must be int32 or int64')
    call adopt(r, at_x, found)
  end subroutine

  ! The last loan of a call, since C writes to a copy of an x that is another argument too.
  recursive subroutine lend_x_2(r, x)
    type(request), intent(inout), target :: r
    type(*), intent(in), target :: x(:, :)
    type(contents) :: found
    integer(c_intptr_t) :: apart
    integer :: place
    call require(r, size(x, 1, c_size_t) == r%n, BOTTLENECK_BAD_SIZE, trim(r%x_name) // ' has the wrong size')
    if (r%status /= BOTTLENECK_OK .or. size(x) == 0) return
    call gather_2(x, is_int64, found)
    do place = 1, size(r%loans)
      if (.not. c_associated(found%address)) exit
      apart = transfer(lent(r, place), apart) - transfer(found%address, apart)
      if (apart < 8 * found%length .and. -apart < 8 * r%loans(place)%length) call gather_2(x, is_other, found)
    end do
    r%x_kind = found%kind
    call require(r, any(found%kind == [is_int32, is_int64]), BOTTLENECK_BAD_POINTER, &
      trim(r%x_name) // ' must be int32 or int64')
    call adopt(r, at_x, found)
  end subroutine

  ! For an x of places, which C counts from 0 and the caller from 1.
  recursive subroutine lend_places(r, x)
    type(request), intent(inout), target :: r
    type(*), intent(in), target :: x(:)
    call lend_x_1(r, x)
    if (r%status == BOTTLENECK_OK .and. .not. allocated(r%loans(at_x)%integers)) call reserve(r, at_x, r%n)
  end subroutine

  ! A copy of places that count from 1, counted from 0. One below 1 becomes -1, which C refuses.
  recursive subroutine lend_from_1(r, place, array, length)
    type(request), intent(inout), target :: r
    integer, intent(in) :: place
    type(*), intent(in), target :: array(:)
    integer(c_size_t), intent(in) :: length
    type(contents) :: found
    call require(r, size(array, kind=c_size_t) == length, BOTTLENECK_BAD_SIZE, trim(names(place)) // ' has the wrong size')
    if (r%status /= BOTTLENECK_OK) return
    call gather_1(array, is_other, found)
    call adopt(r, place, found)
    if (r%status == BOTTLENECK_OK) r%loans(place)%integers(:) = max(r%loans(place)%integers, 0_int64) - 1
  end subroutine

  ! Room for an optional output of small integers.
  recursive subroutine lend_codes(r, name, wanted, codes, address)
    type(request), intent(inout) :: r
    character(len=*), intent(in) :: name
    integer, intent(in), optional :: wanted(:)
    integer(int8), allocatable, target, intent(out) :: codes(:)
    type(c_ptr), intent(out) :: address
    integer :: failed
    address = c_null_ptr
    if (.not. present(wanted)) return
    call require(r, size(wanted, kind=c_size_t) == r%n, BOTTLENECK_BAD_SIZE, name // ' has the wrong size')
    allocate (codes(r%n), stat=failed)
    call require(r, failed == 0, BOTTLENECK_OUT_OF_MEMORY, '')
    if (r%status == BOTTLENECK_OK) address = c_loc(codes)
  end subroutine

  recursive subroutine lend_number(r, place, number)
    type(request), intent(inout), target :: r
    integer, intent(in) :: place
    class(*), intent(in) :: number
    integer(int64) :: earlier
    earlier = r%index
    if (r%status == BOTTLENECK_OK) call reserve(r, place, 1_c_size_t)
    select type (number)
    type is (integer(int32))
      call store_cells(r, place, is_int32, [cell_of_int32(number)], 0_c_size_t)
    type is (integer(int64))
      call store_cells(r, place, is_int64, [cell_of_int64(number)], 0_c_size_t)
    type is (real(real32))
      call store_cells(r, place, is_real32, [cell_of_real32(number)], 0_c_size_t)
    type is (real(real64))
      call store_cells(r, place, is_real64, [cell_of_real64(number)], 0_c_size_t)
    class default
      call require_numbers(r, place, is_other)
    end select
    r%index = earlier
  end subroutine

  recursive subroutine lend_1(r, place, array, extents)
    type(request), intent(inout), target :: r
    integer, intent(in) :: place
    type(*), intent(in), target :: array(:)
    integer(c_size_t), intent(in) :: extents(:)
    type(contents) :: found
    call require(r, all(shape(array, c_size_t) == extents), BOTTLENECK_BAD_SIZE, trim(names(place)) // ' has the wrong size')
    if (r%status /= BOTTLENECK_OK .or. product(extents) == 0) return
    call gather_1(array, merge(is_real64, is_int64, wants_reals(r, place)), found)
    call adopt(r, place, found)
  end subroutine

  recursive subroutine lend_2(r, place, array, extents)
    type(request), intent(inout), target :: r
    integer, intent(in) :: place
    type(*), intent(in), target :: array(:, :)
    integer(c_size_t), intent(in) :: extents(:)
    type(contents) :: found
    call require(r, all(shape(array, c_size_t) == extents), BOTTLENECK_BAD_SIZE, trim(names(place)) // ' has the wrong size')
    if (r%status /= BOTTLENECK_OK .or. product(extents) == 0) return
    call gather_2(array, merge(is_real64, is_int64, wants_reals(r, place)), found)
    call adopt(r, place, found)
  end subroutine

  ! Makes a loan of what was gathered: the array itself, or its cells in the call's type.
  recursive subroutine adopt(r, place, found)
    type(request), intent(inout), target :: r
    integer, intent(in) :: place
    type(contents), intent(in) :: found
    call require_numbers(r, place, found%kind)
    if (c_associated(found%address)) then
      r%loans(place)%address = found%address
      r%loans(place)%length = found%length
    else
      call require(r, allocated(found%cells), BOTTLENECK_OUT_OF_MEMORY, '')
      if (r%status == BOTTLENECK_OK) call reserve(r, place, found%length)
      if (r%status == BOTTLENECK_OK) call store_cells(r, place, found%kind, found%cells, 0_c_size_t)
    end if
    r%options%lower = lent(r, at_lower)
    r%options%upper = lent(r, at_upper)
    r%options%start = lent(r, at_start)
  end subroutine

  recursive subroutine require_numbers(r, place, kind)
    type(request), intent(inout) :: r
    integer, intent(in) :: place, kind
    call require(r, kind /= is_other, refusals(place), trim(names(place)) // ' must be real64, real32, int64 or int32')
  end subroutine

  ! Whether cells are to be filled. If so, there is room for them.
  recursive logical function needs_cells(found)
    type(contents), intent(inout) :: found
    integer :: failed
    failed = 1
    if (found%kind /= is_other .and. .not. c_associated(found%address)) allocate (found%cells(found%length), stat=failed)
    needs_cells = failed == 0
  end function

  pure integer(int64) function cell_of_int32(number)
    integer(int32), intent(in) :: number
    cell_of_int32 = number
  end function
  pure integer(int64) function cell_of_int64(number)
    integer(int64), intent(in) :: number
    cell_of_int64 = number
  end function
  pure integer(int64) function cell_of_real32(number)
    real(real32), intent(in) :: number
    cell_of_real32 = transfer(number, 0_int32)
  end function
  pure integer(int64) function cell_of_real64(number)
    real(real64), intent(in) :: number
    cell_of_real64 = transfer(number, 0_int64)
  end function

  recursive logical function wants_reals(r, place)
    type(request), intent(in) :: r
    integer, intent(in) :: place
    wants_reals = r%is_real .and. place < at_x
  end function

  recursive subroutine reserve(r, place, length)
    type(request), intent(inout), target :: r
    integer, intent(in) :: place
    integer(c_size_t), intent(in) :: length
    integer :: failed
    if (wants_reals(r, place)) then
      allocate (r%loans(place)%reals(length), stat=failed)
      if (failed == 0) r%loans(place)%address = c_loc(r%loans(place)%reals)
    else
      allocate (r%loans(place)%integers(length), stat=failed)
      if (failed == 0) r%loans(place)%address = c_loc(r%loans(place)%integers)
    end if
    r%loans(place)%length = length
    call require(r, failed == 0, BOTTLENECK_OUT_OF_MEMORY, '')
  end subroutine

  ! Fills a reserved loan, after its first `before` elements.
  recursive subroutine store_cells(r, place, kind, cells, before)
    type(request), intent(inout), target :: r
    integer, intent(in) :: place, kind
    integer(int64), intent(in) :: cells(:)
    integer(c_size_t), intent(in) :: before
    real(real32) :: single
    integer(c_size_t) :: i
    call require_numbers(r, place, kind)
    if (r%status /= BOTTLENECK_OK) return
    do i = 1, size(cells, kind=c_size_t)
      select case (kind)
      case (is_int32)
        call store_integer(r, place, before + i, merge(huge(cells), cells(i), place == at_upper .and. cells(i) == huge(0_int32)))
      case (is_int64)
        call store_integer(r, place, before + i, cells(i))
      case (is_real32)
        single = transfer(int(cells(i), int32), single)
        call store_real(r, place, before + i, merge(real(single, real64), bottleneck_widen(single), r%is_strict))
      case (is_real64)
        call store_real(r, place, before + i, transfer(cells(i), 0.0_real64))
      end select
      if (r%status /= BOTTLENECK_OK) then
        r%index = before + i - 1
        return
      end if
    end do
  end subroutine

  recursive subroutine store_integer(r, place, i, value)
    type(request), intent(inout) :: r
    integer, intent(in) :: place
    integer(c_size_t), intent(in) :: i
    integer(int64), intent(in) :: value
    if (.not. wants_reals(r, place)) then
      r%loans(place)%integers(i) = value
    else if (leadz(merge(value, not(value), value >= 0)) + trailz(value) >= 64 - digits(0.0_real64)) then
      r%loans(place)%reals(i) = real(value, real64)
    else
      call require(r, .false., refusals(place), trim(names(place)) // '[index] does not fit real64 exactly')
    end if
  end subroutine

  recursive subroutine store_real(r, place, i, value)
    type(request), intent(inout) :: r
    integer, intent(in) :: place
    integer(c_size_t), intent(in) :: i
    real(real64), intent(in) :: value
    integer(int64), parameter :: infinity = ishft(2047_int64, 52)
    if (wants_reals(r, place)) then
      r%loans(place)%reals(i) = value
    else if (is_whole(value)) then
      r%loans(place)%integers(i) = int(value, int64)
    else if (place == at_upper .and. transfer(value, infinity) > 0 .and. transfer(value, infinity) <= infinity &
        .and. is_huge(value)) then
      r%loans(place)%integers(i) = huge(infinity)
    else
      call require(r, .false., refusals(place), trim(names(place)) // '[index] must be a whole number that fits int64')
    end if
  end subroutine

  ! By its bits, since comparing a NaN may trap.
  recursive logical function is_huge(value)
    real(real64), intent(in) :: value
    is_huge = ibclr(transfer(value, 0_int64), 63) >= transfer(2.0_real64**63, 0_int64)
  end function

  recursive logical function is_whole(value)
    real(real64), intent(in) :: value
    is_whole = .not. is_huge(value)
    if (is_whole) is_whole = .not. abs(value - aint(value)) > 0
  end function

  recursive subroutine return_x_1(r, x)
    type(request), intent(inout) :: r
    type(*), intent(inout), target :: x(:)
    if (.not. has_x(r)) return
    if (.not. allocated(r%loans(at_x)%integers)) return
    if (r%x_kind == is_int32 .and. maxval(r%loans(at_x)%integers) > huge(0_int32)) then
      r%status = BOTTLENECK_OVERFLOW
      r%reason = 'a count of the answer is too large for the kind of ' // r%x_name
    else
      call scatter_1(r%loans(at_x)%integers, x)
    end if
  end subroutine

  recursive subroutine return_x_2(r, x)
    type(request), intent(inout) :: r
    type(*), intent(inout), target :: x(:, :)
    if (.not. has_x(r)) return
    if (.not. allocated(r%loans(at_x)%integers)) return
    if (r%x_kind == is_int32 .and. maxval(r%loans(at_x)%integers) > huge(0_int32)) then
      r%status = BOTTLENECK_OVERFLOW
      r%reason = 'a count of the answer is too large for the kind of ' // r%x_name
    else
      call scatter_2(r%loans(at_x)%integers, x)
    end if
  end subroutine

  recursive subroutine return_places(r, x)
    type(request), intent(inout) :: r
    type(*), intent(inout), target :: x(:)
    if (has_x(r)) r%loans(at_x)%integers(:) = r%loans(at_x)%integers + 1
    call return_x_1(r, x)
  end subroutine

  ! Whether the status is one with which C writes x.
  recursive logical function has_x(r)
    type(request), intent(in) :: r
    has_x = any(r%status == [BOTTLENECK_OK, BOTTLENECK_STOPPED, BOTTLENECK_STEP_LIMIT])
  end function

  ! The length is stated, since gfortran shares a deferred one between threads.
  recursive function bottleneck_status_message(status) result(text)
    integer, intent(in) :: status
    character(len=c_strlen(c_status_message(int(status, c_int32_t)))) :: text
    call copy_text(c_status_message(int(status, c_int32_t)), text)
  end function

  recursive function bottleneck_version() result(text)
    character(len=c_strlen(c_version())) :: text
    call copy_text(c_version(), text)
  end function

  recursive subroutine copy_text(address, text)
    type(c_ptr), intent(in) :: address
    character(len=*), intent(out) :: text
    character(kind=c_char), pointer :: letters(:)
    integer :: i
    call c_f_pointer(address, letters, [c_strlen(address)])
    text = ''
    do i = 1, min(size(letters), len(text))
      text(i:i) = letters(i)
    end do
  end subroutine

  ! Without its last blanks. There must be room for a zero byte.
  recursive subroutine copy_to_c(text, letters)
    character(len=*), intent(in) :: text
    character(kind=c_char), intent(out) :: letters(:)
    integer :: i
    letters = c_null_char
    do i = 1, len_trim(text)
      letters(i) = text(i:i)
    end do
  end subroutine

  ! A blank reason stands for the status's own message.
  recursive subroutine require(r, condition, refusal, reason)
    type(request), intent(inout) :: r
    logical, intent(in) :: condition
    integer, intent(in) :: refusal
    character(len=*), intent(in) :: reason
    if (r%status /= BOTTLENECK_OK .or. condition) return
    r%status = refusal
    r%reason = reason
    if (reason == '') call copy_text(c_status_message(int(refusal, c_int32_t)), r%reason)
  end subroutine

  ! Gives the cause of a status that has several, unless one is known already.
  recursive subroutine explain(r, status, reason)
    type(request), intent(inout) :: r
    integer, intent(in) :: status
    character(len=*), intent(in) :: reason
    if (r%status == status .and. r%reason == '') r%reason = reason
  end subroutine

  recursive subroutine report_f64(r, raw, result)
    type(request), intent(inout) :: r
    type(c_result_f64), intent(in) :: raw
    type(bottleneck_result_f64), intent(out) :: result
    call describe(r, raw%index, result)
    if (r%status < 0) return
    result%objective = raw%objective
    result%spent = raw%spent
    result%next_budget = raw%next_budget
    result%steps = raw%steps
  end subroutine

  recursive subroutine report_i64(r, raw, result)
    type(request), intent(inout) :: r
    type(c_result_i64), intent(in) :: raw
    type(bottleneck_result_i64), intent(out) :: result
    call describe(r, raw%index, result)
    if (r%status < 0) return
    result%objective = raw%objective
    result%spent = raw%spent
    result%next_budget = raw%next_budget
    result%steps = raw%steps
  end subroutine

  recursive subroutine report_each_f64(r, raw, result)
    type(request), intent(inout) :: r
    type(c_result_f64), allocatable, intent(in) :: raw(:)
    type(bottleneck_result_f64), intent(out) :: result(:)
    type(c_result_f64) :: one
    integer :: k
    do k = 1, size(result)
      if (allocated(raw) .and. r%m > 0) one = raw(merge(k, 1, r%status == BOTTLENECK_OK))
      call report_f64(r, one, result(k))
    end do
  end subroutine

  recursive subroutine report_each_i64(r, raw, result)
    type(request), intent(inout) :: r
    type(c_result_i64), allocatable, intent(in) :: raw(:)
    type(bottleneck_result_i64), intent(out) :: result(:)
    type(c_result_i64) :: one
    integer :: k
    do k = 1, size(result)
      if (allocated(raw) .and. r%m > 0) one = raw(merge(k, 1, r%status == BOTTLENECK_OK))
      call report_i64(r, one, result(k))
    end do
  end subroutine

  ! Puts the subscripts from 1 in place of "[index]". It does no I/O, which may not be nested.
  recursive subroutine describe(r, index_from_c, result)
    type(request), intent(inout) :: r
    integer(int64), intent(in) :: index_from_c
    class(bottleneck_result), intent(inout) :: result
    character(len=48) :: subscripts
    integer(int64) :: from_0, named
    integer :: at
    from_0 = merge(r%index, index_from_c, r%status < 0 .and. r%reason /= '')
    named = from_0
    result%status = r%status
    result%message = r%reason
    if (r%reason == '') call ask_for_cause(r, named, result%message)
    result%index = merge(named, from_0, r%status == BOTTLENECK_BAD_BOUNDS) + 1
    if (r%status == BOTTLENECK_OK) return
    if (named < 0) then
      subscripts = ''
    else if (r%status == BOTTLENECK_BAD_A .and. r%m > 0) then
      subscripts = '(' // trim(decimal(mod(from_0, int(r%n, int64)) + 1)) // ', ' // trim(decimal(from_0 / r%n + 1)) // ')'
    else
      subscripts = '(' // trim(decimal(named + 1)) // ')'
    end if
    do
      at = index(result%message, '[index]')
      if (at == 0) exit
      result%message = result%message(:at - 1) // trim(subscripts) // result%message(at + 7:)
    end do
  end subroutine

  ! The library's own words for the cause of the status, and the element that they name.
  recursive subroutine ask_for_cause(r, named, text)
    type(request), intent(in), target :: r
    integer(int64), intent(inout), target :: named
    character(len=*), intent(out) :: text
    character(kind=c_char), target :: function(len(r%function) + 1)
    real(real64), target :: seats
    integer(int64), pointer :: whole_seats
    type(c_ptr) :: a, b
    call copy_to_c(r%function, function)
    a = address_after(r, merge(at_weight, at_a, c_associated(lent(r, at_weight))), r%skipped(1))
    b = address_after(r, merge(at_seats, at_b, c_associated(lent(r, at_seats))), r%skipped(2))
    if (r%is_real .and. c_associated(lent(r, at_seats))) then
      call c_f_pointer(b, whole_seats)
      seats = real(whole_seats, real64)
      b = c_loc(seats)
    end if
    if (r%machines > 0 .and. r%is_real) then
      call copy_text(c_explain_machines_f64(c_loc(function), int(r%status, c_int32_t), r%items, lent(r, at_sizes), &
        r%machines, lent(r, at_c), lent(r, at_room), c_loc(r%options), c_loc(named)), text)
    else if (r%machines > 0) then
      call copy_text(c_explain_machines_i64(c_loc(function), int(r%status, c_int32_t), r%items, lent(r, at_sizes), &
        r%machines, lent(r, at_c), lent(r, at_room), c_loc(r%options), c_loc(named)), text)
    else if (r%is_real) then
      call copy_text(c_explain_f64(c_loc(function), int(r%status, c_int32_t), r%n, max(r%m, 1_c_size_t), a, b, &
        lent(r, at_need), c_loc(r%options), c_loc(named)), text)
    else
      call copy_text(c_explain_i64(c_loc(function), int(r%status, c_int32_t), r%n, max(r%m, 1_c_size_t), a, b, &
        lent(r, at_need), c_loc(r%options), c_loc(named)), text)
    end if
  end subroutine

  ! The address of a loan, past its first elements. Every loan's elements have 8 bytes.
  recursive type(c_ptr) function address_after(r, place, skipped)
    type(request), intent(in) :: r
    integer, intent(in) :: place
    integer(c_size_t), intent(in) :: skipped
    integer(int64), pointer :: elements(:)
    address_after = lent(r, place)
    if (.not. c_associated(address_after)) return
    call c_f_pointer(address_after, elements, [skipped + 1])
    address_after = c_loc(elements(skipped + 1))
  end function

  recursive function decimal(positive) result(text)
    integer(int64), intent(in) :: positive
    character(len=20) :: text
    integer(int64) :: rest
    text = ''
    rest = positive
    do while (rest > 0)
      text = achar(iachar('0') + mod(rest, 10_int64)) // text(:19)
      rest = rest / 10
    end do
  end function

  ! Gives the array's address if it is contiguous and of the kind `in_place`, and else its cells.
  recursive subroutine gather_1(array, in_place, found)
    type(*), intent(in), target :: array(:)
    integer, intent(in) :: in_place
    type(contents), intent(out) :: found
    type(layout) :: lying
    integer(int32), pointer :: one_int32
    integer(int64), pointer :: one_int64
    real(real32), pointer :: one_real32
    real(real64), pointer :: one_real64
    integer(c_size_t) :: i
    found%length = size(array, kind=c_size_t)
    if (found%length == 0 .or. is_old_gfortran) return
    lying = layout_of(array)
    found%kind = lying%kind
    if (found%kind == in_place .and. lying%is_packed) found%address = element(lying, 0_c_size_t)
    if (.not. needs_cells(found)) return
    do i = 1, found%length
      select case (found%kind)
      case (is_int32)
        call c_f_pointer(element(lying, i - 1), one_int32)
        found%cells(i) = cell_of_int32(one_int32)
      case (is_int64)
        call c_f_pointer(element(lying, i - 1), one_int64)
        found%cells(i) = cell_of_int64(one_int64)
      case (is_real32)
        call c_f_pointer(element(lying, i - 1), one_real32)
        found%cells(i) = cell_of_real32(one_real32)
      case (is_real64)
        call c_f_pointer(element(lying, i - 1), one_real64)
        found%cells(i) = cell_of_real64(one_real64)
      end select
    end do
  end subroutine

  ! Gives the array's address if it is contiguous and of the kind `in_place`, and else its cells.
  recursive subroutine gather_2(array, in_place, found)
    type(*), intent(in), target :: array(:, :)
    integer, intent(in) :: in_place
    type(contents), intent(out) :: found
    type(layout) :: lying
    integer(int32), pointer :: one_int32
    integer(int64), pointer :: one_int64
    real(real32), pointer :: one_real32
    real(real64), pointer :: one_real64
    integer(c_size_t) :: i
    found%length = size(array, kind=c_size_t)
    if (found%length == 0 .or. is_old_gfortran) return
    lying = layout_of(array)
    found%kind = lying%kind
    if (found%kind == in_place .and. lying%is_packed) found%address = element(lying, 0_c_size_t)
    if (.not. needs_cells(found)) return
    do i = 1, found%length
      select case (found%kind)
      case (is_int32)
        call c_f_pointer(element(lying, i - 1), one_int32)
        found%cells(i) = cell_of_int32(one_int32)
      case (is_int64)
        call c_f_pointer(element(lying, i - 1), one_int64)
        found%cells(i) = cell_of_int64(one_int64)
      case (is_real32)
        call c_f_pointer(element(lying, i - 1), one_real32)
        found%cells(i) = cell_of_real32(one_real32)
      case (is_real64)
        call c_f_pointer(element(lying, i - 1), one_real64)
        found%cells(i) = cell_of_real64(one_real64)
      end select
    end do
  end subroutine

  ! The counts must fit the array's kind.
  recursive subroutine scatter_1(counts, array)
    integer(int64), intent(in) :: counts(:)
    type(*), intent(inout), target :: array(:)
    type(layout) :: lying
    integer(int32), pointer :: narrow
    integer(int64), pointer :: wide
    integer(c_size_t) :: i
    lying = layout_of(array)
    do i = 1, size(counts, kind=c_size_t)
      if (lying%kind == is_int32) then
        call c_f_pointer(element(lying, i - 1), narrow)
        narrow = int(counts(i), int32)
      else
        call c_f_pointer(element(lying, i - 1), wide)
        wide = counts(i)
      end if
    end do
  end subroutine

  ! The counts must fit the array's kind.
  recursive subroutine scatter_2(counts, array)
    integer(int64), intent(in) :: counts(:)
    type(*), intent(inout), target :: array(:, :)
    type(layout) :: lying
    integer(int32), pointer :: narrow
    integer(int64), pointer :: wide
    integer(c_size_t) :: i
    lying = layout_of(array)
    do i = 1, size(counts, kind=c_size_t)
      if (lying%kind == is_int32) then
        call c_f_pointer(element(lying, i - 1), narrow)
        narrow = int(counts(i), int32)
      else
        call c_f_pointer(element(lying, i - 1), wide)
        wide = counts(i)
      end if
    end do
  end subroutine

  ! Another compiler may serve too, if its descriptors tell a known array's type.
  recursive logical function suits_compiler()
    suits_compiler = is_gfortran .and. .not. is_old_gfortran
    if (.not. is_gfortran) suits_compiler = kind_of([0_int32]) == is_int32
  end function

  recursive integer function kind_of(array)
    type(*), intent(in), target :: array(:)
    type(layout) :: lying
    lying = layout_of(array)
    kind_of = lying%kind
  end function

  ! Only a type(*) array's C descriptor shows what it holds. In gfortran that starts with the address and
  ! the element's length. The type and the stride are found by comparing the descriptors of known arrays.
  recursive type(layout) function layout_of(array) result(found)
    type(*), intent(in), target :: array(..)
    integer(int64) :: probe(3)
    integer(c_intptr_t), dimension(32) :: given, of_integer, of_real, telling
    integer :: stride_at
    probe = 0
    do stride_at = 3, size(given) - 3
      of_integer = descriptor(probe(1:2), stride_at)
      given = descriptor(probe(1:3:2), stride_at)
      if (of_integer(stride_at) == 8 .and. given(stride_at) == 16) exit
    end do
    given = descriptor(array, stride_at + 3 * (rank(array) - 1))
    found%first = given(1)
    found%extents(:rank(array)) = shape(array, c_size_t)
    found%strides = given([stride_at, stride_at + 3])
    found%is_packed = all(found%strides == given(2) * [1_c_size_t, found%extents(1)] .or. found%extents == 1)
    if (given(2) == 4) then
      of_integer = descriptor([0_int32], stride_at)
      of_real = descriptor([0.0_real32], stride_at)
    else if (given(2) == 8) then
      of_integer = descriptor([0_int64], stride_at)
      of_real = descriptor([0.0_real64], stride_at)
    else
      return
    end if
    telling = bytes_set(ieor(of_integer, of_real))
    telling(1) = 0
    if (all(iand(ieor(given, of_real), telling) == 0)) found%kind = merge(is_real32, is_real64, given(2) == 4)
    if (all(iand(ieor(given, of_integer), telling) == 0)) found%kind = merge(is_int32, is_int64, given(2) == 4)
  end function

  ! The first words of the descriptor, and then zeros.
  recursive function descriptor(array, length) result(words)
    type(*), intent(in), target :: array(..)
    integer, intent(in) :: length
    integer(c_intptr_t) :: words(32)
    words = 0
    call c_copy_descriptor(words, array, length * c_sizeof(words(1)))
  end function

  ! All ones in each byte that is not zero.
  pure function bytes_set(words) result(mask)
    integer(c_intptr_t), intent(in) :: words(32)
    integer(c_intptr_t) :: mask(32)
    mask = transfer(merge(-1_int8, 0_int8, transfer(words, 0_int8, 4 * bit_size(words)) /= 0), mask, 32)
  end function

  ! The address of an element, counted from 0 down the columns.
  recursive type(c_ptr) function element(found, i)
    type(layout), intent(in) :: found
    integer(c_size_t), intent(in) :: i
    integer(c_intptr_t) :: offset
    offset = i * found%strides(1)
    if (i >= found%extents(1)) offset = sum([mod(i, found%extents(1)), i / found%extents(1)] * found%strides)
    element = transfer(found%first + offset, element)
  end function

end module
