! libbottleneck for Fortran 2018. Compile this file with your program, and link with -lbottleneck.
! bottleneck.h defines what each procedure answers.
!
!     call bottleneck_solve(c, a, b, x, result, upper=caps)
!     if (result%status /= BOTTLENECK_OK) print *, result%message
!
! c, a and b are all real64, with a result of type(bottleneck_result_f64), or all int64 or all int32,
! with one of type(bottleneck_result_i64). x, lower, upper and start are all int64 or all int32, and
! huge(x) in upper means none. Contiguous 8-byte arrays are used in place; others are copied.
! Nothing prints or stops, and a refusal leaves x as it was.
!
! This file is generated from bindings/fortran by `make header`.
module bottleneck
  use, intrinsic :: iso_c_binding
  use, intrinsic :: iso_fortran_env, only: int8, int32, int64, real64
  implicit none
  private

  public :: bottleneck_step, bottleneck_status_message, bottleneck_version

  integer, parameter, public :: BOTTLENECK_SPEND_LEFTOVER = 1
  integer, parameter, public :: BOTTLENECK_STRICT = 2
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

  abstract interface
    ! on_step: sees the first point as step 0, then each step's point. Returns .true. to stop.
    logical function bottleneck_step(step, x)
      import :: int64
      integer(int64), intent(in) :: step, x(:)
    end function
  end interface

  public :: bottleneck_solve
  interface bottleneck_solve
    module procedure solve_real64_int64, solve_real64_int32, solve_int64_int64, solve_int64_int32, &
        solve_int32_int64, solve_int32_int32
  end interface

  public :: bottleneck_primal
  interface bottleneck_primal
    module procedure primal_real64_int64, primal_real64_int32, primal_int64_int64, primal_int64_int32, &
        primal_int32_int64, primal_int32_int32
  end interface

  public :: bottleneck_threshold
  interface bottleneck_threshold
    module procedure threshold_real64_int64, threshold_real64_int32, threshold_int64_int64, &
        threshold_int64_int32, threshold_int32_int64, threshold_int32_int32
  end interface

  public :: bottleneck_min_budget
  interface bottleneck_min_budget
    module procedure min_budget_real64_int64, min_budget_real64_int32, min_budget_int64_int64, &
        min_budget_int64_int32, min_budget_int32_int64, min_budget_int32_int32
  end interface

  public :: bottleneck_check
  interface bottleneck_check
    module procedure check_real64_int64, check_real64_int32, check_int64_int64, check_int64_int32, &
        check_int32_int64, check_int32_int32
  end interface

  public :: bottleneck_solve_multi
  interface bottleneck_solve_multi
    module procedure solve_multi_real64_int64, solve_multi_real64_int32, solve_multi_int64_int64, &
        solve_multi_int64_int32, solve_multi_int32_int64, solve_multi_int32_int32
  end interface

  public :: bottleneck_equality
  interface bottleneck_equality
    module procedure equality_int64_int64, equality_int64_int32, equality_int32_int64, equality_int32_int32
  end interface

  public :: bottleneck_kits
  interface bottleneck_kits
    module procedure kits_int64_int64, kits_int64_int32, kits_int32_int64, kits_int32_int32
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

  interface
    integer(c_int32_t) function c_solve_i64(n, c, a, b, o, x, r) bind(c, name='bottleneck_solve_i64')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: c
      type(c_ptr), value :: a
      integer(c_int64_t), value :: b
      type(c_ptr), value :: o
      type(c_ptr), value :: x
      type(c_ptr), value :: r
    end function

    integer(c_int32_t) function c_solve_f64(n, c, a, b, o, x, r) bind(c, name='bottleneck_solve_f64')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: c
      type(c_ptr), value :: a
      real(c_double), value :: b
      type(c_ptr), value :: o
      type(c_ptr), value :: x
      type(c_ptr), value :: r
    end function

    integer(c_int32_t) function c_primal_i64(n, c, a, b, o, x, r) bind(c, name='bottleneck_primal_i64')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: c
      type(c_ptr), value :: a
      integer(c_int64_t), value :: b
      type(c_ptr), value :: o
      type(c_ptr), value :: x
      type(c_ptr), value :: r
    end function

    integer(c_int32_t) function c_primal_f64(n, c, a, b, o, x, r) bind(c, name='bottleneck_primal_f64')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: c
      type(c_ptr), value :: a
      real(c_double), value :: b
      type(c_ptr), value :: o
      type(c_ptr), value :: x
      type(c_ptr), value :: r
    end function

    integer(c_int32_t) function c_threshold_i64(n, c, a, b, o, x, r) bind(c, name='bottleneck_threshold_i64')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: c
      type(c_ptr), value :: a
      integer(c_int64_t), value :: b
      type(c_ptr), value :: o
      type(c_ptr), value :: x
      type(c_ptr), value :: r
    end function

    integer(c_int32_t) function c_threshold_f64(n, c, a, b, o, x, r) bind(c, name='bottleneck_threshold_f64')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: c
      type(c_ptr), value :: a
      real(c_double), value :: b
      type(c_ptr), value :: o
      type(c_ptr), value :: x
      type(c_ptr), value :: r
    end function

    integer(c_int32_t) function c_min_budget_i64(n, c, a, target, o, x, r) bind(c, &
        name='bottleneck_min_budget_i64')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: c
      type(c_ptr), value :: a
      integer(c_int64_t), value :: target
      type(c_ptr), value :: o
      type(c_ptr), value :: x
      type(c_ptr), value :: r
    end function

    integer(c_int32_t) function c_min_budget_f64(n, c, a, target, o, x, r) bind(c, &
        name='bottleneck_min_budget_f64')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: c
      type(c_ptr), value :: a
      real(c_double), value :: target
      type(c_ptr), value :: o
      type(c_ptr), value :: x
      type(c_ptr), value :: r
    end function

    integer(c_int32_t) function c_check_i64(n, c, a, b, o, x, role, r) bind(c, name='bottleneck_check_i64')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: c
      type(c_ptr), value :: a
      integer(c_int64_t), value :: b
      type(c_ptr), value :: o
      type(c_ptr), value :: x
      type(c_ptr), value :: role
      type(c_ptr), value :: r
    end function

    integer(c_int32_t) function c_check_f64(n, c, a, b, o, x, role, r) bind(c, name='bottleneck_check_f64')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: c
      type(c_ptr), value :: a
      real(c_double), value :: b
      type(c_ptr), value :: o
      type(c_ptr), value :: x
      type(c_ptr), value :: role
      type(c_ptr), value :: r
    end function

    integer(c_int32_t) function c_solve_multi_i64(n, m, c, a, b, o, x, r) bind(c, &
        name='bottleneck_solve_multi_i64')
      import
      integer(c_size_t), value :: n
      integer(c_size_t), value :: m
      type(c_ptr), value :: c
      type(c_ptr), value :: a
      type(c_ptr), value :: b
      type(c_ptr), value :: o
      type(c_ptr), value :: x
      type(c_ptr), value :: r
    end function

    integer(c_int32_t) function c_solve_multi_f64(n, m, c, a, b, o, x, r) bind(c, &
        name='bottleneck_solve_multi_f64')
      import
      integer(c_size_t), value :: n
      integer(c_size_t), value :: m
      type(c_ptr), value :: c
      type(c_ptr), value :: a
      type(c_ptr), value :: b
      type(c_ptr), value :: o
      type(c_ptr), value :: x
      type(c_ptr), value :: r
    end function

    integer(c_int32_t) function c_equality_i64(n, c, a, b, o, x, r) bind(c, name='bottleneck_equality_i64')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: c
      type(c_ptr), value :: a
      integer(c_int64_t), value :: b
      type(c_ptr), value :: o
      type(c_ptr), value :: x
      type(c_ptr), value :: r
    end function

    integer(c_int32_t) function c_kits_i64(n, c, a, need, stock, b, o, x, r) bind(c, &
        name='bottleneck_kits_i64')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: c
      type(c_ptr), value :: a
      type(c_ptr), value :: need
      type(c_ptr), value :: stock
      integer(c_int64_t), value :: b
      type(c_ptr), value :: o
      type(c_ptr), value :: x
      type(c_ptr), value :: r
    end function

    type(c_ptr) function c_status_message(status) bind(c, name='bottleneck_status_message')
      import
      integer(c_int32_t), value :: status
    end function

    type(c_ptr) function c_version() bind(c, name='bottleneck_version')
      import
    end function

    integer(c_size_t) function c_strlen(text) bind(c, name='strlen')
      import
      type(c_ptr), value :: text
    end function
  end interface

  ! An array as C sees it: the caller's own, or a copy.
  type :: loan
    type(c_ptr) :: address = c_null_ptr
    real(real64), allocatable :: reals(:)
    integer(int64), allocatable :: integers(:)
  end type

  integer, parameter :: at_c = 1, at_a = 2, at_b = 3, at_need = 4, at_stock = 5, at_x = 6, &
    at_lower = 7, at_upper = 8, at_start = 9, at_role = 10

  ! One call in the making. Once its status is a refusal, the later steps do nothing.
  type :: request
    integer(c_size_t) :: n = 0, m = 1
    integer :: status = BOTTLENECK_OK
    type(loan) :: loans(at_role)
    integer(int8), allocatable :: roles(:)
    type(c_options) :: options
    procedure(bottleneck_step), pointer, nopass :: on_step => null()
  end type

  interface lend
    module procedure lend_real64, lend_int64, lend_int32
  end interface

  interface lend_columns
    module procedure lend_columns_real64, lend_columns_int64, lend_columns_int32
  end interface

contains

  recursive function bottleneck_status_message(status) result(text)
    integer, intent(in) :: status
    character(len=:), allocatable :: text
    character(len=120) :: buffer
    call copy_text(c_status_message(int(status, c_int32_t)), buffer)
    text = trim(buffer)
  end function

  recursive function bottleneck_version() result(text)
    character(len=:), allocatable :: text
    character(len=120) :: buffer
    call copy_text(c_version(), buffer)
    text = trim(buffer)
  end function

  recursive subroutine solve_real64_int64(c, a, b, x, result, lower, upper, spend_leftover, strict, threads)
    real(real64), intent(in), target :: c(:)
    real(real64), intent(in), target :: a(:)
    real(real64), intent(in) :: b
    integer(int64), intent(inout), target :: x(:)
    integer(int64), intent(in), target, optional :: lower(:)
    integer(int64), intent(in), target, optional :: upper(:)
    logical, intent(in), optional :: spend_leftover
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_f64), intent(out) :: result
    type(request), target :: r
    type(c_result_f64), target :: raw
    raw = c_result_f64(index=-1)
    r%n = size(c, kind=c_size_t)
    call lend(r, at_c, c)
    call lend(r, at_a, a)
    call lend(r, at_x, x)
    if (present(lower)) call lend(r, at_lower, lower)
    if (present(upper)) call lend(r, at_upper, upper)
    call set_options(r, spend_leftover=spend_leftover, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_solve_f64(r%n, r%loans(at_c)%address, r%loans(at_a)%address, &
        b, c_loc(r%options), r%loans(at_x)%address, c_loc(raw))
    call return_int64(r, x)
    call report_f64(r, raw, result)
  end subroutine

  recursive subroutine solve_real64_int32(c, a, b, x, result, lower, upper, spend_leftover, strict, threads)
    real(real64), intent(in), target :: c(:)
    real(real64), intent(in), target :: a(:)
    real(real64), intent(in) :: b
    integer(int32), intent(inout), target :: x(:)
    integer(int32), intent(in), target, optional :: lower(:)
    integer(int32), intent(in), target, optional :: upper(:)
    logical, intent(in), optional :: spend_leftover
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_f64), intent(out) :: result
    type(request), target :: r
    type(c_result_f64), target :: raw
    raw = c_result_f64(index=-1)
    r%n = size(c, kind=c_size_t)
    call lend(r, at_c, c)
    call lend(r, at_a, a)
    call lend(r, at_x, x)
    if (present(lower)) call lend(r, at_lower, lower)
    if (present(upper)) call lend(r, at_upper, upper)
    call set_options(r, spend_leftover=spend_leftover, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_solve_f64(r%n, r%loans(at_c)%address, r%loans(at_a)%address, &
        b, c_loc(r%options), r%loans(at_x)%address, c_loc(raw))
    call return_int32(r, x)
    call report_f64(r, raw, result)
  end subroutine

  recursive subroutine solve_int64_int64(c, a, b, x, result, lower, upper, spend_leftover, strict, threads)
    integer(int64), intent(in), target :: c(:)
    integer(int64), intent(in), target :: a(:)
    integer(int64), intent(in) :: b
    integer(int64), intent(inout), target :: x(:)
    integer(int64), intent(in), target, optional :: lower(:)
    integer(int64), intent(in), target, optional :: upper(:)
    logical, intent(in), optional :: spend_leftover
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_i64), intent(out) :: result
    type(request), target :: r
    type(c_result_i64), target :: raw
    raw = c_result_i64(index=-1)
    r%n = size(c, kind=c_size_t)
    call lend(r, at_c, c)
    call lend(r, at_a, a)
    call lend(r, at_x, x)
    if (present(lower)) call lend(r, at_lower, lower)
    if (present(upper)) call lend(r, at_upper, upper)
    call set_options(r, spend_leftover=spend_leftover, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_solve_i64(r%n, r%loans(at_c)%address, r%loans(at_a)%address, &
        b, c_loc(r%options), r%loans(at_x)%address, c_loc(raw))
    call return_int64(r, x)
    call report_i64(r, raw, result)
  end subroutine

  recursive subroutine solve_int64_int32(c, a, b, x, result, lower, upper, spend_leftover, strict, threads)
    integer(int64), intent(in), target :: c(:)
    integer(int64), intent(in), target :: a(:)
    integer(int64), intent(in) :: b
    integer(int32), intent(inout), target :: x(:)
    integer(int32), intent(in), target, optional :: lower(:)
    integer(int32), intent(in), target, optional :: upper(:)
    logical, intent(in), optional :: spend_leftover
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_i64), intent(out) :: result
    type(request), target :: r
    type(c_result_i64), target :: raw
    raw = c_result_i64(index=-1)
    r%n = size(c, kind=c_size_t)
    call lend(r, at_c, c)
    call lend(r, at_a, a)
    call lend(r, at_x, x)
    if (present(lower)) call lend(r, at_lower, lower)
    if (present(upper)) call lend(r, at_upper, upper)
    call set_options(r, spend_leftover=spend_leftover, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_solve_i64(r%n, r%loans(at_c)%address, r%loans(at_a)%address, &
        b, c_loc(r%options), r%loans(at_x)%address, c_loc(raw))
    call return_int32(r, x)
    call report_i64(r, raw, result)
  end subroutine

  recursive subroutine solve_int32_int64(c, a, b, x, result, lower, upper, spend_leftover, strict, threads)
    integer(int32), intent(in), target :: c(:)
    integer(int32), intent(in), target :: a(:)
    integer(int32), intent(in) :: b
    integer(int64), intent(inout), target :: x(:)
    integer(int64), intent(in), target, optional :: lower(:)
    integer(int64), intent(in), target, optional :: upper(:)
    logical, intent(in), optional :: spend_leftover
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_i64), intent(out) :: result
    type(request), target :: r
    type(c_result_i64), target :: raw
    raw = c_result_i64(index=-1)
    r%n = size(c, kind=c_size_t)
    call lend(r, at_c, c)
    call lend(r, at_a, a)
    call lend(r, at_x, x)
    if (present(lower)) call lend(r, at_lower, lower)
    if (present(upper)) call lend(r, at_upper, upper)
    call set_options(r, spend_leftover=spend_leftover, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_solve_i64(r%n, r%loans(at_c)%address, r%loans(at_a)%address, &
        int(b, int64), c_loc(r%options), r%loans(at_x)%address, c_loc(raw))
    call return_int64(r, x)
    call report_i64(r, raw, result)
  end subroutine

  recursive subroutine solve_int32_int32(c, a, b, x, result, lower, upper, spend_leftover, strict, threads)
    integer(int32), intent(in), target :: c(:)
    integer(int32), intent(in), target :: a(:)
    integer(int32), intent(in) :: b
    integer(int32), intent(inout), target :: x(:)
    integer(int32), intent(in), target, optional :: lower(:)
    integer(int32), intent(in), target, optional :: upper(:)
    logical, intent(in), optional :: spend_leftover
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_i64), intent(out) :: result
    type(request), target :: r
    type(c_result_i64), target :: raw
    raw = c_result_i64(index=-1)
    r%n = size(c, kind=c_size_t)
    call lend(r, at_c, c)
    call lend(r, at_a, a)
    call lend(r, at_x, x)
    if (present(lower)) call lend(r, at_lower, lower)
    if (present(upper)) call lend(r, at_upper, upper)
    call set_options(r, spend_leftover=spend_leftover, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_solve_i64(r%n, r%loans(at_c)%address, r%loans(at_a)%address, &
        int(b, int64), c_loc(r%options), r%loans(at_x)%address, c_loc(raw))
    call return_int32(r, x)
    call report_i64(r, raw, result)
  end subroutine

  recursive subroutine primal_real64_int64(c, a, b, x, result, start, max_steps, on_step, strict, threads)
    real(real64), intent(in), target :: c(:)
    real(real64), intent(in), target :: a(:)
    real(real64), intent(in) :: b
    integer(int64), intent(inout), target :: x(:)
    integer(int64), intent(in), target, optional :: start(:)
    class(*), intent(in), optional :: max_steps
    procedure(bottleneck_step), optional :: on_step
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_f64), intent(out) :: result
    type(request), target :: r
    type(c_result_f64), target :: raw
    raw = c_result_f64(index=-1)
    r%n = size(c, kind=c_size_t)
    call lend(r, at_c, c)
    call lend(r, at_a, a)
    call lend(r, at_x, x)
    if (present(start)) call lend(r, at_start, start)
    call set_options(r, max_steps=max_steps, on_step=on_step, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_primal_f64(r%n, r%loans(at_c)%address, r%loans(at_a)%address, &
        b, c_loc(r%options), r%loans(at_x)%address, c_loc(raw))
    call return_int64(r, x)
    call report_f64(r, raw, result)
  end subroutine

  recursive subroutine primal_real64_int32(c, a, b, x, result, start, max_steps, on_step, strict, threads)
    real(real64), intent(in), target :: c(:)
    real(real64), intent(in), target :: a(:)
    real(real64), intent(in) :: b
    integer(int32), intent(inout), target :: x(:)
    integer(int32), intent(in), target, optional :: start(:)
    class(*), intent(in), optional :: max_steps
    procedure(bottleneck_step), optional :: on_step
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_f64), intent(out) :: result
    type(request), target :: r
    type(c_result_f64), target :: raw
    raw = c_result_f64(index=-1)
    r%n = size(c, kind=c_size_t)
    call lend(r, at_c, c)
    call lend(r, at_a, a)
    call lend(r, at_x, x)
    if (present(start)) call lend(r, at_start, start)
    call set_options(r, max_steps=max_steps, on_step=on_step, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_primal_f64(r%n, r%loans(at_c)%address, r%loans(at_a)%address, &
        b, c_loc(r%options), r%loans(at_x)%address, c_loc(raw))
    call return_int32(r, x)
    call report_f64(r, raw, result)
  end subroutine

  recursive subroutine primal_int64_int64(c, a, b, x, result, start, max_steps, on_step, strict, threads)
    integer(int64), intent(in), target :: c(:)
    integer(int64), intent(in), target :: a(:)
    integer(int64), intent(in) :: b
    integer(int64), intent(inout), target :: x(:)
    integer(int64), intent(in), target, optional :: start(:)
    class(*), intent(in), optional :: max_steps
    procedure(bottleneck_step), optional :: on_step
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_i64), intent(out) :: result
    type(request), target :: r
    type(c_result_i64), target :: raw
    raw = c_result_i64(index=-1)
    r%n = size(c, kind=c_size_t)
    call lend(r, at_c, c)
    call lend(r, at_a, a)
    call lend(r, at_x, x)
    if (present(start)) call lend(r, at_start, start)
    call set_options(r, max_steps=max_steps, on_step=on_step, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_primal_i64(r%n, r%loans(at_c)%address, r%loans(at_a)%address, &
        b, c_loc(r%options), r%loans(at_x)%address, c_loc(raw))
    call return_int64(r, x)
    call report_i64(r, raw, result)
  end subroutine

  recursive subroutine primal_int64_int32(c, a, b, x, result, start, max_steps, on_step, strict, threads)
    integer(int64), intent(in), target :: c(:)
    integer(int64), intent(in), target :: a(:)
    integer(int64), intent(in) :: b
    integer(int32), intent(inout), target :: x(:)
    integer(int32), intent(in), target, optional :: start(:)
    class(*), intent(in), optional :: max_steps
    procedure(bottleneck_step), optional :: on_step
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_i64), intent(out) :: result
    type(request), target :: r
    type(c_result_i64), target :: raw
    raw = c_result_i64(index=-1)
    r%n = size(c, kind=c_size_t)
    call lend(r, at_c, c)
    call lend(r, at_a, a)
    call lend(r, at_x, x)
    if (present(start)) call lend(r, at_start, start)
    call set_options(r, max_steps=max_steps, on_step=on_step, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_primal_i64(r%n, r%loans(at_c)%address, r%loans(at_a)%address, &
        b, c_loc(r%options), r%loans(at_x)%address, c_loc(raw))
    call return_int32(r, x)
    call report_i64(r, raw, result)
  end subroutine

  recursive subroutine primal_int32_int64(c, a, b, x, result, start, max_steps, on_step, strict, threads)
    integer(int32), intent(in), target :: c(:)
    integer(int32), intent(in), target :: a(:)
    integer(int32), intent(in) :: b
    integer(int64), intent(inout), target :: x(:)
    integer(int64), intent(in), target, optional :: start(:)
    class(*), intent(in), optional :: max_steps
    procedure(bottleneck_step), optional :: on_step
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_i64), intent(out) :: result
    type(request), target :: r
    type(c_result_i64), target :: raw
    raw = c_result_i64(index=-1)
    r%n = size(c, kind=c_size_t)
    call lend(r, at_c, c)
    call lend(r, at_a, a)
    call lend(r, at_x, x)
    if (present(start)) call lend(r, at_start, start)
    call set_options(r, max_steps=max_steps, on_step=on_step, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_primal_i64(r%n, r%loans(at_c)%address, r%loans(at_a)%address, &
        int(b, int64), c_loc(r%options), r%loans(at_x)%address, c_loc(raw))
    call return_int64(r, x)
    call report_i64(r, raw, result)
  end subroutine

  recursive subroutine primal_int32_int32(c, a, b, x, result, start, max_steps, on_step, strict, threads)
    integer(int32), intent(in), target :: c(:)
    integer(int32), intent(in), target :: a(:)
    integer(int32), intent(in) :: b
    integer(int32), intent(inout), target :: x(:)
    integer(int32), intent(in), target, optional :: start(:)
    class(*), intent(in), optional :: max_steps
    procedure(bottleneck_step), optional :: on_step
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_i64), intent(out) :: result
    type(request), target :: r
    type(c_result_i64), target :: raw
    raw = c_result_i64(index=-1)
    r%n = size(c, kind=c_size_t)
    call lend(r, at_c, c)
    call lend(r, at_a, a)
    call lend(r, at_x, x)
    if (present(start)) call lend(r, at_start, start)
    call set_options(r, max_steps=max_steps, on_step=on_step, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_primal_i64(r%n, r%loans(at_c)%address, r%loans(at_a)%address, &
        int(b, int64), c_loc(r%options), r%loans(at_x)%address, c_loc(raw))
    call return_int32(r, x)
    call report_i64(r, raw, result)
  end subroutine

  recursive subroutine threshold_real64_int64(c, a, b, x, result, max_steps, on_step, strict, threads)
    real(real64), intent(in), target :: c(:)
    real(real64), intent(in), target :: a(:)
    real(real64), intent(in) :: b
    integer(int64), intent(inout), target :: x(:)
    class(*), intent(in), optional :: max_steps
    procedure(bottleneck_step), optional :: on_step
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_f64), intent(out) :: result
    type(request), target :: r
    type(c_result_f64), target :: raw
    raw = c_result_f64(index=-1)
    r%n = size(c, kind=c_size_t)
    call lend(r, at_c, c)
    call lend(r, at_a, a)
    call lend(r, at_x, x)
    call set_options(r, max_steps=max_steps, on_step=on_step, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_threshold_f64(r%n, r%loans(at_c)%address, &
        r%loans(at_a)%address, b, c_loc(r%options), r%loans(at_x)%address, c_loc(raw))
    call return_int64(r, x)
    call report_f64(r, raw, result)
  end subroutine

  recursive subroutine threshold_real64_int32(c, a, b, x, result, max_steps, on_step, strict, threads)
    real(real64), intent(in), target :: c(:)
    real(real64), intent(in), target :: a(:)
    real(real64), intent(in) :: b
    integer(int32), intent(inout), target :: x(:)
    class(*), intent(in), optional :: max_steps
    procedure(bottleneck_step), optional :: on_step
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_f64), intent(out) :: result
    type(request), target :: r
    type(c_result_f64), target :: raw
    raw = c_result_f64(index=-1)
    r%n = size(c, kind=c_size_t)
    call lend(r, at_c, c)
    call lend(r, at_a, a)
    call lend(r, at_x, x)
    call set_options(r, max_steps=max_steps, on_step=on_step, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_threshold_f64(r%n, r%loans(at_c)%address, &
        r%loans(at_a)%address, b, c_loc(r%options), r%loans(at_x)%address, c_loc(raw))
    call return_int32(r, x)
    call report_f64(r, raw, result)
  end subroutine

  recursive subroutine threshold_int64_int64(c, a, b, x, result, max_steps, on_step, strict, threads)
    integer(int64), intent(in), target :: c(:)
    integer(int64), intent(in), target :: a(:)
    integer(int64), intent(in) :: b
    integer(int64), intent(inout), target :: x(:)
    class(*), intent(in), optional :: max_steps
    procedure(bottleneck_step), optional :: on_step
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_i64), intent(out) :: result
    type(request), target :: r
    type(c_result_i64), target :: raw
    raw = c_result_i64(index=-1)
    r%n = size(c, kind=c_size_t)
    call lend(r, at_c, c)
    call lend(r, at_a, a)
    call lend(r, at_x, x)
    call set_options(r, max_steps=max_steps, on_step=on_step, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_threshold_i64(r%n, r%loans(at_c)%address, &
        r%loans(at_a)%address, b, c_loc(r%options), r%loans(at_x)%address, c_loc(raw))
    call return_int64(r, x)
    call report_i64(r, raw, result)
  end subroutine

  recursive subroutine threshold_int64_int32(c, a, b, x, result, max_steps, on_step, strict, threads)
    integer(int64), intent(in), target :: c(:)
    integer(int64), intent(in), target :: a(:)
    integer(int64), intent(in) :: b
    integer(int32), intent(inout), target :: x(:)
    class(*), intent(in), optional :: max_steps
    procedure(bottleneck_step), optional :: on_step
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_i64), intent(out) :: result
    type(request), target :: r
    type(c_result_i64), target :: raw
    raw = c_result_i64(index=-1)
    r%n = size(c, kind=c_size_t)
    call lend(r, at_c, c)
    call lend(r, at_a, a)
    call lend(r, at_x, x)
    call set_options(r, max_steps=max_steps, on_step=on_step, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_threshold_i64(r%n, r%loans(at_c)%address, &
        r%loans(at_a)%address, b, c_loc(r%options), r%loans(at_x)%address, c_loc(raw))
    call return_int32(r, x)
    call report_i64(r, raw, result)
  end subroutine

  recursive subroutine threshold_int32_int64(c, a, b, x, result, max_steps, on_step, strict, threads)
    integer(int32), intent(in), target :: c(:)
    integer(int32), intent(in), target :: a(:)
    integer(int32), intent(in) :: b
    integer(int64), intent(inout), target :: x(:)
    class(*), intent(in), optional :: max_steps
    procedure(bottleneck_step), optional :: on_step
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_i64), intent(out) :: result
    type(request), target :: r
    type(c_result_i64), target :: raw
    raw = c_result_i64(index=-1)
    r%n = size(c, kind=c_size_t)
    call lend(r, at_c, c)
    call lend(r, at_a, a)
    call lend(r, at_x, x)
    call set_options(r, max_steps=max_steps, on_step=on_step, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_threshold_i64(r%n, r%loans(at_c)%address, &
        r%loans(at_a)%address, int(b, int64), c_loc(r%options), r%loans(at_x)%address, c_loc(raw))
    call return_int64(r, x)
    call report_i64(r, raw, result)
  end subroutine

  recursive subroutine threshold_int32_int32(c, a, b, x, result, max_steps, on_step, strict, threads)
    integer(int32), intent(in), target :: c(:)
    integer(int32), intent(in), target :: a(:)
    integer(int32), intent(in) :: b
    integer(int32), intent(inout), target :: x(:)
    class(*), intent(in), optional :: max_steps
    procedure(bottleneck_step), optional :: on_step
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_i64), intent(out) :: result
    type(request), target :: r
    type(c_result_i64), target :: raw
    raw = c_result_i64(index=-1)
    r%n = size(c, kind=c_size_t)
    call lend(r, at_c, c)
    call lend(r, at_a, a)
    call lend(r, at_x, x)
    call set_options(r, max_steps=max_steps, on_step=on_step, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_threshold_i64(r%n, r%loans(at_c)%address, &
        r%loans(at_a)%address, int(b, int64), c_loc(r%options), r%loans(at_x)%address, c_loc(raw))
    call return_int32(r, x)
    call report_i64(r, raw, result)
  end subroutine

  recursive subroutine min_budget_real64_int64(c, a, target, x, result, lower, upper, strict, threads)
    real(real64), intent(in), target :: c(:)
    real(real64), intent(in), target :: a(:)
    real(real64), intent(in) :: target
    integer(int64), intent(inout), target :: x(:)
    integer(int64), intent(in), target, optional :: lower(:)
    integer(int64), intent(in), target, optional :: upper(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_f64), intent(out) :: result
    type(request), target :: r
    type(c_result_f64), target :: raw
    raw = c_result_f64(index=-1)
    r%n = size(c, kind=c_size_t)
    call lend(r, at_c, c)
    call lend(r, at_a, a)
    call lend(r, at_x, x)
    if (present(lower)) call lend(r, at_lower, lower)
    if (present(upper)) call lend(r, at_upper, upper)
    call set_options(r, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_min_budget_f64(r%n, r%loans(at_c)%address, &
        r%loans(at_a)%address, target, c_loc(r%options), r%loans(at_x)%address, c_loc(raw))
    call return_int64(r, x)
    call report_f64(r, raw, result)
  end subroutine

  recursive subroutine min_budget_real64_int32(c, a, target, x, result, lower, upper, strict, threads)
    real(real64), intent(in), target :: c(:)
    real(real64), intent(in), target :: a(:)
    real(real64), intent(in) :: target
    integer(int32), intent(inout), target :: x(:)
    integer(int32), intent(in), target, optional :: lower(:)
    integer(int32), intent(in), target, optional :: upper(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_f64), intent(out) :: result
    type(request), target :: r
    type(c_result_f64), target :: raw
    raw = c_result_f64(index=-1)
    r%n = size(c, kind=c_size_t)
    call lend(r, at_c, c)
    call lend(r, at_a, a)
    call lend(r, at_x, x)
    if (present(lower)) call lend(r, at_lower, lower)
    if (present(upper)) call lend(r, at_upper, upper)
    call set_options(r, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_min_budget_f64(r%n, r%loans(at_c)%address, &
        r%loans(at_a)%address, target, c_loc(r%options), r%loans(at_x)%address, c_loc(raw))
    call return_int32(r, x)
    call report_f64(r, raw, result)
  end subroutine

  recursive subroutine min_budget_int64_int64(c, a, target, x, result, lower, upper, strict, threads)
    integer(int64), intent(in), target :: c(:)
    integer(int64), intent(in), target :: a(:)
    integer(int64), intent(in) :: target
    integer(int64), intent(inout), target :: x(:)
    integer(int64), intent(in), target, optional :: lower(:)
    integer(int64), intent(in), target, optional :: upper(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_i64), intent(out) :: result
    type(request), target :: r
    type(c_result_i64), target :: raw
    raw = c_result_i64(index=-1)
    r%n = size(c, kind=c_size_t)
    call lend(r, at_c, c)
    call lend(r, at_a, a)
    call lend(r, at_x, x)
    if (present(lower)) call lend(r, at_lower, lower)
    if (present(upper)) call lend(r, at_upper, upper)
    call set_options(r, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_min_budget_i64(r%n, r%loans(at_c)%address, &
        r%loans(at_a)%address, target, c_loc(r%options), r%loans(at_x)%address, c_loc(raw))
    call return_int64(r, x)
    call report_i64(r, raw, result)
  end subroutine

  recursive subroutine min_budget_int64_int32(c, a, target, x, result, lower, upper, strict, threads)
    integer(int64), intent(in), target :: c(:)
    integer(int64), intent(in), target :: a(:)
    integer(int64), intent(in) :: target
    integer(int32), intent(inout), target :: x(:)
    integer(int32), intent(in), target, optional :: lower(:)
    integer(int32), intent(in), target, optional :: upper(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_i64), intent(out) :: result
    type(request), target :: r
    type(c_result_i64), target :: raw
    raw = c_result_i64(index=-1)
    r%n = size(c, kind=c_size_t)
    call lend(r, at_c, c)
    call lend(r, at_a, a)
    call lend(r, at_x, x)
    if (present(lower)) call lend(r, at_lower, lower)
    if (present(upper)) call lend(r, at_upper, upper)
    call set_options(r, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_min_budget_i64(r%n, r%loans(at_c)%address, &
        r%loans(at_a)%address, target, c_loc(r%options), r%loans(at_x)%address, c_loc(raw))
    call return_int32(r, x)
    call report_i64(r, raw, result)
  end subroutine

  recursive subroutine min_budget_int32_int64(c, a, target, x, result, lower, upper, strict, threads)
    integer(int32), intent(in), target :: c(:)
    integer(int32), intent(in), target :: a(:)
    integer(int32), intent(in) :: target
    integer(int64), intent(inout), target :: x(:)
    integer(int64), intent(in), target, optional :: lower(:)
    integer(int64), intent(in), target, optional :: upper(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_i64), intent(out) :: result
    type(request), target :: r
    type(c_result_i64), target :: raw
    raw = c_result_i64(index=-1)
    r%n = size(c, kind=c_size_t)
    call lend(r, at_c, c)
    call lend(r, at_a, a)
    call lend(r, at_x, x)
    if (present(lower)) call lend(r, at_lower, lower)
    if (present(upper)) call lend(r, at_upper, upper)
    call set_options(r, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_min_budget_i64(r%n, r%loans(at_c)%address, &
        r%loans(at_a)%address, int(target, int64), c_loc(r%options), r%loans(at_x)%address, c_loc(raw))
    call return_int64(r, x)
    call report_i64(r, raw, result)
  end subroutine

  recursive subroutine min_budget_int32_int32(c, a, target, x, result, lower, upper, strict, threads)
    integer(int32), intent(in), target :: c(:)
    integer(int32), intent(in), target :: a(:)
    integer(int32), intent(in) :: target
    integer(int32), intent(inout), target :: x(:)
    integer(int32), intent(in), target, optional :: lower(:)
    integer(int32), intent(in), target, optional :: upper(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_i64), intent(out) :: result
    type(request), target :: r
    type(c_result_i64), target :: raw
    raw = c_result_i64(index=-1)
    r%n = size(c, kind=c_size_t)
    call lend(r, at_c, c)
    call lend(r, at_a, a)
    call lend(r, at_x, x)
    if (present(lower)) call lend(r, at_lower, lower)
    if (present(upper)) call lend(r, at_upper, upper)
    call set_options(r, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_min_budget_i64(r%n, r%loans(at_c)%address, &
        r%loans(at_a)%address, int(target, int64), c_loc(r%options), r%loans(at_x)%address, c_loc(raw))
    call return_int32(r, x)
    call report_i64(r, raw, result)
  end subroutine

  recursive subroutine check_real64_int64(c, a, b, x, result, role, lower, upper, strict, threads)
    real(real64), intent(in), target :: c(:)
    real(real64), intent(in), target :: a(:)
    real(real64), intent(in) :: b
    integer(int64), intent(in), target :: x(:)
    integer, intent(inout), optional :: role(:)
    integer(int64), intent(in), target, optional :: lower(:)
    integer(int64), intent(in), target, optional :: upper(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_f64), intent(out) :: result
    type(request), target :: r
    type(c_result_f64), target :: raw
    raw = c_result_f64(index=-1)
    r%n = size(c, kind=c_size_t)
    call lend(r, at_c, c)
    call lend(r, at_a, a)
    call lend(r, at_x, x)
    if (present(role)) call lend_roles(r, role)
    if (present(lower)) call lend(r, at_lower, lower)
    if (present(upper)) call lend(r, at_upper, upper)
    call set_options(r, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_check_f64(r%n, r%loans(at_c)%address, r%loans(at_a)%address, &
        b, c_loc(r%options), r%loans(at_x)%address, r%loans(at_role)%address, c_loc(raw))
    if (present(role) .and. r%status >= 0) role = r%roles
    call report_f64(r, raw, result)
  end subroutine

  recursive subroutine check_real64_int32(c, a, b, x, result, role, lower, upper, strict, threads)
    real(real64), intent(in), target :: c(:)
    real(real64), intent(in), target :: a(:)
    real(real64), intent(in) :: b
    integer(int32), intent(in), target :: x(:)
    integer, intent(inout), optional :: role(:)
    integer(int32), intent(in), target, optional :: lower(:)
    integer(int32), intent(in), target, optional :: upper(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_f64), intent(out) :: result
    type(request), target :: r
    type(c_result_f64), target :: raw
    raw = c_result_f64(index=-1)
    r%n = size(c, kind=c_size_t)
    call lend(r, at_c, c)
    call lend(r, at_a, a)
    call lend(r, at_x, x)
    if (present(role)) call lend_roles(r, role)
    if (present(lower)) call lend(r, at_lower, lower)
    if (present(upper)) call lend(r, at_upper, upper)
    call set_options(r, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_check_f64(r%n, r%loans(at_c)%address, r%loans(at_a)%address, &
        b, c_loc(r%options), r%loans(at_x)%address, r%loans(at_role)%address, c_loc(raw))
    if (present(role) .and. r%status >= 0) role = r%roles
    call report_f64(r, raw, result)
  end subroutine

  recursive subroutine check_int64_int64(c, a, b, x, result, role, lower, upper, strict, threads)
    integer(int64), intent(in), target :: c(:)
    integer(int64), intent(in), target :: a(:)
    integer(int64), intent(in) :: b
    integer(int64), intent(in), target :: x(:)
    integer, intent(inout), optional :: role(:)
    integer(int64), intent(in), target, optional :: lower(:)
    integer(int64), intent(in), target, optional :: upper(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_i64), intent(out) :: result
    type(request), target :: r
    type(c_result_i64), target :: raw
    raw = c_result_i64(index=-1)
    r%n = size(c, kind=c_size_t)
    call lend(r, at_c, c)
    call lend(r, at_a, a)
    call lend(r, at_x, x)
    if (present(role)) call lend_roles(r, role)
    if (present(lower)) call lend(r, at_lower, lower)
    if (present(upper)) call lend(r, at_upper, upper)
    call set_options(r, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_check_i64(r%n, r%loans(at_c)%address, r%loans(at_a)%address, &
        b, c_loc(r%options), r%loans(at_x)%address, r%loans(at_role)%address, c_loc(raw))
    if (present(role) .and. r%status >= 0) role = r%roles
    call report_i64(r, raw, result)
  end subroutine

  recursive subroutine check_int64_int32(c, a, b, x, result, role, lower, upper, strict, threads)
    integer(int64), intent(in), target :: c(:)
    integer(int64), intent(in), target :: a(:)
    integer(int64), intent(in) :: b
    integer(int32), intent(in), target :: x(:)
    integer, intent(inout), optional :: role(:)
    integer(int32), intent(in), target, optional :: lower(:)
    integer(int32), intent(in), target, optional :: upper(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_i64), intent(out) :: result
    type(request), target :: r
    type(c_result_i64), target :: raw
    raw = c_result_i64(index=-1)
    r%n = size(c, kind=c_size_t)
    call lend(r, at_c, c)
    call lend(r, at_a, a)
    call lend(r, at_x, x)
    if (present(role)) call lend_roles(r, role)
    if (present(lower)) call lend(r, at_lower, lower)
    if (present(upper)) call lend(r, at_upper, upper)
    call set_options(r, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_check_i64(r%n, r%loans(at_c)%address, r%loans(at_a)%address, &
        b, c_loc(r%options), r%loans(at_x)%address, r%loans(at_role)%address, c_loc(raw))
    if (present(role) .and. r%status >= 0) role = r%roles
    call report_i64(r, raw, result)
  end subroutine

  recursive subroutine check_int32_int64(c, a, b, x, result, role, lower, upper, strict, threads)
    integer(int32), intent(in), target :: c(:)
    integer(int32), intent(in), target :: a(:)
    integer(int32), intent(in) :: b
    integer(int64), intent(in), target :: x(:)
    integer, intent(inout), optional :: role(:)
    integer(int64), intent(in), target, optional :: lower(:)
    integer(int64), intent(in), target, optional :: upper(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_i64), intent(out) :: result
    type(request), target :: r
    type(c_result_i64), target :: raw
    raw = c_result_i64(index=-1)
    r%n = size(c, kind=c_size_t)
    call lend(r, at_c, c)
    call lend(r, at_a, a)
    call lend(r, at_x, x)
    if (present(role)) call lend_roles(r, role)
    if (present(lower)) call lend(r, at_lower, lower)
    if (present(upper)) call lend(r, at_upper, upper)
    call set_options(r, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_check_i64(r%n, r%loans(at_c)%address, r%loans(at_a)%address, &
        int(b, int64), c_loc(r%options), r%loans(at_x)%address, r%loans(at_role)%address, c_loc(raw))
    if (present(role) .and. r%status >= 0) role = r%roles
    call report_i64(r, raw, result)
  end subroutine

  recursive subroutine check_int32_int32(c, a, b, x, result, role, lower, upper, strict, threads)
    integer(int32), intent(in), target :: c(:)
    integer(int32), intent(in), target :: a(:)
    integer(int32), intent(in) :: b
    integer(int32), intent(in), target :: x(:)
    integer, intent(inout), optional :: role(:)
    integer(int32), intent(in), target, optional :: lower(:)
    integer(int32), intent(in), target, optional :: upper(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_i64), intent(out) :: result
    type(request), target :: r
    type(c_result_i64), target :: raw
    raw = c_result_i64(index=-1)
    r%n = size(c, kind=c_size_t)
    call lend(r, at_c, c)
    call lend(r, at_a, a)
    call lend(r, at_x, x)
    if (present(role)) call lend_roles(r, role)
    if (present(lower)) call lend(r, at_lower, lower)
    if (present(upper)) call lend(r, at_upper, upper)
    call set_options(r, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_check_i64(r%n, r%loans(at_c)%address, r%loans(at_a)%address, &
        int(b, int64), c_loc(r%options), r%loans(at_x)%address, r%loans(at_role)%address, c_loc(raw))
    if (present(role) .and. r%status >= 0) role = r%roles
    call report_i64(r, raw, result)
  end subroutine

  ! Column k of a holds the prices in budget k, and result(k) speaks of that budget.
  recursive subroutine solve_multi_real64_int64(c, a, b, x, result, lower, upper, strict, threads)
    real(real64), intent(in), target :: c(:)
    real(real64), intent(in), target :: a(:, :)
    real(real64), intent(in), target :: b(:)
    integer(int64), intent(inout), target :: x(:)
    integer(int64), intent(in), target, optional :: lower(:)
    integer(int64), intent(in), target, optional :: upper(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_f64), intent(out) :: result(:)
    type(request), target :: r
    type(c_result_f64), target, allocatable :: raw(:)
    integer :: failed, k
    r%n = size(c, kind=c_size_t)
    r%m = size(b, kind=c_size_t)
    call require(r, r%m > 0 .and. size(result, kind=c_size_t) == r%m, BOTTLENECK_BAD_SIZE)
    allocate (raw(max(r%m, 1_c_size_t)), source=c_result_f64(index=-1), stat=failed)
    call require(r, failed == 0, BOTTLENECK_OUT_OF_MEMORY)
    call lend(r, at_c, c)
    call lend_columns(r, at_a, a)
    call lend(r, at_b, b)
    call lend(r, at_x, x)
    if (present(lower)) call lend(r, at_lower, lower)
    if (present(upper)) call lend(r, at_upper, upper)
    call set_options(r, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_solve_multi_f64(r%n, r%m, r%loans(at_c)%address, &
        r%loans(at_a)%address, r%loans(at_b)%address, c_loc(r%options), r%loans(at_x)%address, c_loc(raw))
    call return_int64(r, x)
    do k = 1, size(result)
      if (failed == 0) then
        call report_f64(r, raw(merge(k, 1, r%status == BOTTLENECK_OK)), result(k))
      else
        call report_f64(r, c_result_f64(index=-1), result(k))
      end if
    end do
  end subroutine

  ! Column k of a holds the prices in budget k, and result(k) speaks of that budget.
  recursive subroutine solve_multi_real64_int32(c, a, b, x, result, lower, upper, strict, threads)
    real(real64), intent(in), target :: c(:)
    real(real64), intent(in), target :: a(:, :)
    real(real64), intent(in), target :: b(:)
    integer(int32), intent(inout), target :: x(:)
    integer(int32), intent(in), target, optional :: lower(:)
    integer(int32), intent(in), target, optional :: upper(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_f64), intent(out) :: result(:)
    type(request), target :: r
    type(c_result_f64), target, allocatable :: raw(:)
    integer :: failed, k
    r%n = size(c, kind=c_size_t)
    r%m = size(b, kind=c_size_t)
    call require(r, r%m > 0 .and. size(result, kind=c_size_t) == r%m, BOTTLENECK_BAD_SIZE)
    allocate (raw(max(r%m, 1_c_size_t)), source=c_result_f64(index=-1), stat=failed)
    call require(r, failed == 0, BOTTLENECK_OUT_OF_MEMORY)
    call lend(r, at_c, c)
    call lend_columns(r, at_a, a)
    call lend(r, at_b, b)
    call lend(r, at_x, x)
    if (present(lower)) call lend(r, at_lower, lower)
    if (present(upper)) call lend(r, at_upper, upper)
    call set_options(r, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_solve_multi_f64(r%n, r%m, r%loans(at_c)%address, &
        r%loans(at_a)%address, r%loans(at_b)%address, c_loc(r%options), r%loans(at_x)%address, c_loc(raw))
    call return_int32(r, x)
    do k = 1, size(result)
      if (failed == 0) then
        call report_f64(r, raw(merge(k, 1, r%status == BOTTLENECK_OK)), result(k))
      else
        call report_f64(r, c_result_f64(index=-1), result(k))
      end if
    end do
  end subroutine

  ! Column k of a holds the prices in budget k, and result(k) speaks of that budget.
  recursive subroutine solve_multi_int64_int64(c, a, b, x, result, lower, upper, strict, threads)
    integer(int64), intent(in), target :: c(:)
    integer(int64), intent(in), target :: a(:, :)
    integer(int64), intent(in), target :: b(:)
    integer(int64), intent(inout), target :: x(:)
    integer(int64), intent(in), target, optional :: lower(:)
    integer(int64), intent(in), target, optional :: upper(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_i64), intent(out) :: result(:)
    type(request), target :: r
    type(c_result_i64), target, allocatable :: raw(:)
    integer :: failed, k
    r%n = size(c, kind=c_size_t)
    r%m = size(b, kind=c_size_t)
    call require(r, r%m > 0 .and. size(result, kind=c_size_t) == r%m, BOTTLENECK_BAD_SIZE)
    allocate (raw(max(r%m, 1_c_size_t)), source=c_result_i64(index=-1), stat=failed)
    call require(r, failed == 0, BOTTLENECK_OUT_OF_MEMORY)
    call lend(r, at_c, c)
    call lend_columns(r, at_a, a)
    call lend(r, at_b, b)
    call lend(r, at_x, x)
    if (present(lower)) call lend(r, at_lower, lower)
    if (present(upper)) call lend(r, at_upper, upper)
    call set_options(r, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_solve_multi_i64(r%n, r%m, r%loans(at_c)%address, &
        r%loans(at_a)%address, r%loans(at_b)%address, c_loc(r%options), r%loans(at_x)%address, c_loc(raw))
    call return_int64(r, x)
    do k = 1, size(result)
      if (failed == 0) then
        call report_i64(r, raw(merge(k, 1, r%status == BOTTLENECK_OK)), result(k))
      else
        call report_i64(r, c_result_i64(index=-1), result(k))
      end if
    end do
  end subroutine

  ! Column k of a holds the prices in budget k, and result(k) speaks of that budget.
  recursive subroutine solve_multi_int64_int32(c, a, b, x, result, lower, upper, strict, threads)
    integer(int64), intent(in), target :: c(:)
    integer(int64), intent(in), target :: a(:, :)
    integer(int64), intent(in), target :: b(:)
    integer(int32), intent(inout), target :: x(:)
    integer(int32), intent(in), target, optional :: lower(:)
    integer(int32), intent(in), target, optional :: upper(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_i64), intent(out) :: result(:)
    type(request), target :: r
    type(c_result_i64), target, allocatable :: raw(:)
    integer :: failed, k
    r%n = size(c, kind=c_size_t)
    r%m = size(b, kind=c_size_t)
    call require(r, r%m > 0 .and. size(result, kind=c_size_t) == r%m, BOTTLENECK_BAD_SIZE)
    allocate (raw(max(r%m, 1_c_size_t)), source=c_result_i64(index=-1), stat=failed)
    call require(r, failed == 0, BOTTLENECK_OUT_OF_MEMORY)
    call lend(r, at_c, c)
    call lend_columns(r, at_a, a)
    call lend(r, at_b, b)
    call lend(r, at_x, x)
    if (present(lower)) call lend(r, at_lower, lower)
    if (present(upper)) call lend(r, at_upper, upper)
    call set_options(r, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_solve_multi_i64(r%n, r%m, r%loans(at_c)%address, &
        r%loans(at_a)%address, r%loans(at_b)%address, c_loc(r%options), r%loans(at_x)%address, c_loc(raw))
    call return_int32(r, x)
    do k = 1, size(result)
      if (failed == 0) then
        call report_i64(r, raw(merge(k, 1, r%status == BOTTLENECK_OK)), result(k))
      else
        call report_i64(r, c_result_i64(index=-1), result(k))
      end if
    end do
  end subroutine

  ! Column k of a holds the prices in budget k, and result(k) speaks of that budget.
  recursive subroutine solve_multi_int32_int64(c, a, b, x, result, lower, upper, strict, threads)
    integer(int32), intent(in), target :: c(:)
    integer(int32), intent(in), target :: a(:, :)
    integer(int32), intent(in), target :: b(:)
    integer(int64), intent(inout), target :: x(:)
    integer(int64), intent(in), target, optional :: lower(:)
    integer(int64), intent(in), target, optional :: upper(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_i64), intent(out) :: result(:)
    type(request), target :: r
    type(c_result_i64), target, allocatable :: raw(:)
    integer :: failed, k
    r%n = size(c, kind=c_size_t)
    r%m = size(b, kind=c_size_t)
    call require(r, r%m > 0 .and. size(result, kind=c_size_t) == r%m, BOTTLENECK_BAD_SIZE)
    allocate (raw(max(r%m, 1_c_size_t)), source=c_result_i64(index=-1), stat=failed)
    call require(r, failed == 0, BOTTLENECK_OUT_OF_MEMORY)
    call lend(r, at_c, c)
    call lend_columns(r, at_a, a)
    call lend(r, at_b, b)
    call lend(r, at_x, x)
    if (present(lower)) call lend(r, at_lower, lower)
    if (present(upper)) call lend(r, at_upper, upper)
    call set_options(r, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_solve_multi_i64(r%n, r%m, r%loans(at_c)%address, &
        r%loans(at_a)%address, r%loans(at_b)%address, c_loc(r%options), r%loans(at_x)%address, c_loc(raw))
    call return_int64(r, x)
    do k = 1, size(result)
      if (failed == 0) then
        call report_i64(r, raw(merge(k, 1, r%status == BOTTLENECK_OK)), result(k))
      else
        call report_i64(r, c_result_i64(index=-1), result(k))
      end if
    end do
  end subroutine

  ! Column k of a holds the prices in budget k, and result(k) speaks of that budget.
  recursive subroutine solve_multi_int32_int32(c, a, b, x, result, lower, upper, strict, threads)
    integer(int32), intent(in), target :: c(:)
    integer(int32), intent(in), target :: a(:, :)
    integer(int32), intent(in), target :: b(:)
    integer(int32), intent(inout), target :: x(:)
    integer(int32), intent(in), target, optional :: lower(:)
    integer(int32), intent(in), target, optional :: upper(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_i64), intent(out) :: result(:)
    type(request), target :: r
    type(c_result_i64), target, allocatable :: raw(:)
    integer :: failed, k
    r%n = size(c, kind=c_size_t)
    r%m = size(b, kind=c_size_t)
    call require(r, r%m > 0 .and. size(result, kind=c_size_t) == r%m, BOTTLENECK_BAD_SIZE)
    allocate (raw(max(r%m, 1_c_size_t)), source=c_result_i64(index=-1), stat=failed)
    call require(r, failed == 0, BOTTLENECK_OUT_OF_MEMORY)
    call lend(r, at_c, c)
    call lend_columns(r, at_a, a)
    call lend(r, at_b, b)
    call lend(r, at_x, x)
    if (present(lower)) call lend(r, at_lower, lower)
    if (present(upper)) call lend(r, at_upper, upper)
    call set_options(r, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_solve_multi_i64(r%n, r%m, r%loans(at_c)%address, &
        r%loans(at_a)%address, r%loans(at_b)%address, c_loc(r%options), r%loans(at_x)%address, c_loc(raw))
    call return_int32(r, x)
    do k = 1, size(result)
      if (failed == 0) then
        call report_i64(r, raw(merge(k, 1, r%status == BOTTLENECK_OK)), result(k))
      else
        call report_i64(r, c_result_i64(index=-1), result(k))
      end if
    end do
  end subroutine

  recursive subroutine equality_int64_int64(c, a, b, x, result, lower, strict, threads)
    integer(int64), intent(in), target :: c(:)
    integer(int64), intent(in), target :: a(:)
    integer(int64), intent(in) :: b
    integer(int64), intent(inout), target :: x(:)
    integer(int64), intent(in), target, optional :: lower(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_i64), intent(out) :: result
    type(request), target :: r
    type(c_result_i64), target :: raw
    raw = c_result_i64(index=-1)
    r%n = size(c, kind=c_size_t)
    call lend(r, at_c, c)
    call lend(r, at_a, a)
    call lend(r, at_x, x)
    if (present(lower)) call lend(r, at_lower, lower)
    call set_options(r, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_equality_i64(r%n, r%loans(at_c)%address, &
        r%loans(at_a)%address, b, c_loc(r%options), r%loans(at_x)%address, c_loc(raw))
    call return_int64(r, x)
    call report_i64(r, raw, result)
  end subroutine

  recursive subroutine equality_int64_int32(c, a, b, x, result, lower, strict, threads)
    integer(int64), intent(in), target :: c(:)
    integer(int64), intent(in), target :: a(:)
    integer(int64), intent(in) :: b
    integer(int32), intent(inout), target :: x(:)
    integer(int32), intent(in), target, optional :: lower(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_i64), intent(out) :: result
    type(request), target :: r
    type(c_result_i64), target :: raw
    raw = c_result_i64(index=-1)
    r%n = size(c, kind=c_size_t)
    call lend(r, at_c, c)
    call lend(r, at_a, a)
    call lend(r, at_x, x)
    if (present(lower)) call lend(r, at_lower, lower)
    call set_options(r, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_equality_i64(r%n, r%loans(at_c)%address, &
        r%loans(at_a)%address, b, c_loc(r%options), r%loans(at_x)%address, c_loc(raw))
    call return_int32(r, x)
    call report_i64(r, raw, result)
  end subroutine

  recursive subroutine equality_int32_int64(c, a, b, x, result, lower, strict, threads)
    integer(int32), intent(in), target :: c(:)
    integer(int32), intent(in), target :: a(:)
    integer(int32), intent(in) :: b
    integer(int64), intent(inout), target :: x(:)
    integer(int64), intent(in), target, optional :: lower(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_i64), intent(out) :: result
    type(request), target :: r
    type(c_result_i64), target :: raw
    raw = c_result_i64(index=-1)
    r%n = size(c, kind=c_size_t)
    call lend(r, at_c, c)
    call lend(r, at_a, a)
    call lend(r, at_x, x)
    if (present(lower)) call lend(r, at_lower, lower)
    call set_options(r, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_equality_i64(r%n, r%loans(at_c)%address, &
        r%loans(at_a)%address, int(b, int64), c_loc(r%options), r%loans(at_x)%address, c_loc(raw))
    call return_int64(r, x)
    call report_i64(r, raw, result)
  end subroutine

  recursive subroutine equality_int32_int32(c, a, b, x, result, lower, strict, threads)
    integer(int32), intent(in), target :: c(:)
    integer(int32), intent(in), target :: a(:)
    integer(int32), intent(in) :: b
    integer(int32), intent(inout), target :: x(:)
    integer(int32), intent(in), target, optional :: lower(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_i64), intent(out) :: result
    type(request), target :: r
    type(c_result_i64), target :: raw
    raw = c_result_i64(index=-1)
    r%n = size(c, kind=c_size_t)
    call lend(r, at_c, c)
    call lend(r, at_a, a)
    call lend(r, at_x, x)
    if (present(lower)) call lend(r, at_lower, lower)
    call set_options(r, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_equality_i64(r%n, r%loans(at_c)%address, &
        r%loans(at_a)%address, int(b, int64), c_loc(r%options), r%loans(at_x)%address, c_loc(raw))
    call return_int32(r, x)
    call report_i64(r, raw, result)
  end subroutine

  recursive subroutine kits_int64_int64(c, a, need, b, x, result, stock, lower, upper, strict, threads)
    integer(int64), intent(in), target :: c(:)
    integer(int64), intent(in), target :: a(:)
    integer(int64), intent(in), target :: need(:)
    integer(int64), intent(in) :: b
    integer(int64), intent(inout), target :: x(:)
    integer(int64), intent(in), target, optional :: stock(:)
    integer(int64), intent(in), target, optional :: lower(:)
    integer(int64), intent(in), target, optional :: upper(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_i64), intent(out) :: result
    type(request), target :: r
    type(c_result_i64), target :: raw
    raw = c_result_i64(index=-1)
    r%n = size(c, kind=c_size_t)
    call lend(r, at_c, c)
    call lend(r, at_a, a)
    call lend(r, at_need, need)
    call lend(r, at_x, x)
    if (present(stock)) call lend(r, at_stock, stock)
    if (present(lower)) call lend(r, at_lower, lower)
    if (present(upper)) call lend(r, at_upper, upper)
    call set_options(r, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_kits_i64(r%n, r%loans(at_c)%address, r%loans(at_a)%address, &
        r%loans(at_need)%address, r%loans(at_stock)%address, b, c_loc(r%options), r%loans(at_x)%address, &
        c_loc(raw))
    call return_int64(r, x)
    call report_i64(r, raw, result)
  end subroutine

  recursive subroutine kits_int64_int32(c, a, need, b, x, result, stock, lower, upper, strict, threads)
    integer(int64), intent(in), target :: c(:)
    integer(int64), intent(in), target :: a(:)
    integer(int64), intent(in), target :: need(:)
    integer(int64), intent(in) :: b
    integer(int32), intent(inout), target :: x(:)
    integer(int64), intent(in), target, optional :: stock(:)
    integer(int32), intent(in), target, optional :: lower(:)
    integer(int32), intent(in), target, optional :: upper(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_i64), intent(out) :: result
    type(request), target :: r
    type(c_result_i64), target :: raw
    raw = c_result_i64(index=-1)
    r%n = size(c, kind=c_size_t)
    call lend(r, at_c, c)
    call lend(r, at_a, a)
    call lend(r, at_need, need)
    call lend(r, at_x, x)
    if (present(stock)) call lend(r, at_stock, stock)
    if (present(lower)) call lend(r, at_lower, lower)
    if (present(upper)) call lend(r, at_upper, upper)
    call set_options(r, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_kits_i64(r%n, r%loans(at_c)%address, r%loans(at_a)%address, &
        r%loans(at_need)%address, r%loans(at_stock)%address, b, c_loc(r%options), r%loans(at_x)%address, &
        c_loc(raw))
    call return_int32(r, x)
    call report_i64(r, raw, result)
  end subroutine

  recursive subroutine kits_int32_int64(c, a, need, b, x, result, stock, lower, upper, strict, threads)
    integer(int32), intent(in), target :: c(:)
    integer(int32), intent(in), target :: a(:)
    integer(int32), intent(in), target :: need(:)
    integer(int32), intent(in) :: b
    integer(int64), intent(inout), target :: x(:)
    integer(int32), intent(in), target, optional :: stock(:)
    integer(int64), intent(in), target, optional :: lower(:)
    integer(int64), intent(in), target, optional :: upper(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_i64), intent(out) :: result
    type(request), target :: r
    type(c_result_i64), target :: raw
    raw = c_result_i64(index=-1)
    r%n = size(c, kind=c_size_t)
    call lend(r, at_c, c)
    call lend(r, at_a, a)
    call lend(r, at_need, need)
    call lend(r, at_x, x)
    if (present(stock)) call lend(r, at_stock, stock)
    if (present(lower)) call lend(r, at_lower, lower)
    if (present(upper)) call lend(r, at_upper, upper)
    call set_options(r, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_kits_i64(r%n, r%loans(at_c)%address, r%loans(at_a)%address, &
        r%loans(at_need)%address, r%loans(at_stock)%address, int(b, int64), c_loc(r%options), &
        r%loans(at_x)%address, c_loc(raw))
    call return_int64(r, x)
    call report_i64(r, raw, result)
  end subroutine

  recursive subroutine kits_int32_int32(c, a, need, b, x, result, stock, lower, upper, strict, threads)
    integer(int32), intent(in), target :: c(:)
    integer(int32), intent(in), target :: a(:)
    integer(int32), intent(in), target :: need(:)
    integer(int32), intent(in) :: b
    integer(int32), intent(inout), target :: x(:)
    integer(int32), intent(in), target, optional :: stock(:)
    integer(int32), intent(in), target, optional :: lower(:)
    integer(int32), intent(in), target, optional :: upper(:)
    logical, intent(in), optional :: strict
    integer, intent(in), optional :: threads
    type(bottleneck_result_i64), intent(out) :: result
    type(request), target :: r
    type(c_result_i64), target :: raw
    raw = c_result_i64(index=-1)
    r%n = size(c, kind=c_size_t)
    call lend(r, at_c, c)
    call lend(r, at_a, a)
    call lend(r, at_need, need)
    call lend(r, at_x, x)
    if (present(stock)) call lend(r, at_stock, stock)
    if (present(lower)) call lend(r, at_lower, lower)
    if (present(upper)) call lend(r, at_upper, upper)
    call set_options(r, strict=strict, threads=threads)
    if (r%status == BOTTLENECK_OK) r%status = c_kits_i64(r%n, r%loans(at_c)%address, r%loans(at_a)%address, &
        r%loans(at_need)%address, r%loans(at_stock)%address, int(b, int64), c_loc(r%options), &
        r%loans(at_x)%address, c_loc(raw))
    call return_int32(r, x)
    call report_i64(r, raw, result)
  end subroutine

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

  recursive subroutine require(r, condition, refusal)
    type(request), intent(inout) :: r
    logical, intent(in) :: condition
    integer, intent(in) :: refusal
    if (r%status == BOTTLENECK_OK .and. .not. condition) r%status = refusal
  end subroutine

  recursive subroutine lend_real64(r, place, array)
    type(request), intent(inout), target :: r
    integer, intent(in) :: place
    real(real64), intent(in), target :: array(:)
    integer :: failed
    call require(r, r%n > 0 .and. size(array, kind=c_size_t) == merge(r%m, r%n, place == at_b), &
        BOTTLENECK_BAD_SIZE)
    if (r%status /= BOTTLENECK_OK) return
    if (is_contiguous(array)) then
      r%loans(place)%address = c_loc(array(1))
      return
    end if
    allocate (r%loans(place)%reals(size(array, kind=c_size_t)), stat=failed)
    call require(r, failed == 0, BOTTLENECK_OUT_OF_MEMORY)
    if (failed /= 0) return
    associate (copy => r%loans(place)%reals)
      call copy_real64(array, copy)
    end associate
    r%loans(place)%address = c_loc(r%loans(place)%reals)
  end subroutine

  recursive subroutine lend_columns_real64(r, place, array)
    type(request), intent(inout), target :: r
    integer, intent(in) :: place
    real(real64), intent(in), target :: array(:, :)
    integer(c_size_t) :: k
    integer :: failed
    call require(r, all(shape(array, kind=c_size_t) == [r%n, r%m]), BOTTLENECK_BAD_SIZE)
    if (r%status /= BOTTLENECK_OK) return
    if (is_contiguous(array)) then
      r%loans(place)%address = c_loc(array(1, 1))
      return
    end if
    allocate (r%loans(place)%reals(r%n * r%m), stat=failed)
    call require(r, failed == 0, BOTTLENECK_OUT_OF_MEMORY)
    if (failed /= 0) return
    do k = 1, r%m
      call copy_real64(array(:, k), r%loans(place)%reals((k - 1) * r%n + 1:k * r%n))
    end do
    r%loans(place)%address = c_loc(r%loans(place)%reals)
  end subroutine

  ! Between targets, an assignment would go through a temporary whose allocation cannot be checked.
  recursive subroutine copy_real64(from, to)
    real(real64), intent(in) :: from(:)
    real(real64), intent(out) :: to(:)
    to = from
  end subroutine

  recursive subroutine lend_int64(r, place, array)
    type(request), intent(inout), target :: r
    integer, intent(in) :: place
    integer(int64), intent(in), target :: array(:)
    integer :: failed
    call require(r, r%n > 0 .and. size(array, kind=c_size_t) == merge(r%m, r%n, place == at_b), &
        BOTTLENECK_BAD_SIZE)
    if (r%status /= BOTTLENECK_OK) return
    if (is_contiguous(array)) then
      r%loans(place)%address = c_loc(array(1))
      return
    end if
    allocate (r%loans(place)%integers(size(array, kind=c_size_t)), stat=failed)
    call require(r, failed == 0, BOTTLENECK_OUT_OF_MEMORY)
    if (failed /= 0) return
    associate (copy => r%loans(place)%integers)
      call copy_int64(array, copy)
    end associate
    r%loans(place)%address = c_loc(r%loans(place)%integers)
  end subroutine

  recursive subroutine lend_columns_int64(r, place, array)
    type(request), intent(inout), target :: r
    integer, intent(in) :: place
    integer(int64), intent(in), target :: array(:, :)
    integer(c_size_t) :: k
    integer :: failed
    call require(r, all(shape(array, kind=c_size_t) == [r%n, r%m]), BOTTLENECK_BAD_SIZE)
    if (r%status /= BOTTLENECK_OK) return
    if (is_contiguous(array)) then
      r%loans(place)%address = c_loc(array(1, 1))
      return
    end if
    allocate (r%loans(place)%integers(r%n * r%m), stat=failed)
    call require(r, failed == 0, BOTTLENECK_OUT_OF_MEMORY)
    if (failed /= 0) return
    do k = 1, r%m
      call copy_int64(array(:, k), r%loans(place)%integers((k - 1) * r%n + 1:k * r%n))
    end do
    r%loans(place)%address = c_loc(r%loans(place)%integers)
  end subroutine

  ! Between targets, an assignment would go through a temporary whose allocation cannot be checked.
  recursive subroutine copy_int64(from, to)
    integer(int64), intent(in) :: from(:)
    integer(int64), intent(out) :: to(:)
    to = from
  end subroutine

  recursive subroutine lend_int32(r, place, array)
    type(request), intent(inout), target :: r
    integer, intent(in) :: place
    integer(int32), intent(in), target :: array(:)
    integer :: failed
    call require(r, r%n > 0 .and. size(array, kind=c_size_t) == merge(r%m, r%n, place == at_b), &
        BOTTLENECK_BAD_SIZE)
    if (r%status /= BOTTLENECK_OK) return
    if (.false.) then
      r%loans(place)%address = c_loc(array(1))
      return
    end if
    allocate (r%loans(place)%integers(size(array, kind=c_size_t)), stat=failed)
    call require(r, failed == 0, BOTTLENECK_OUT_OF_MEMORY)
    if (failed /= 0) return
    associate (copy => r%loans(place)%integers)
      call copy_int32(array, copy)
      if (place == at_upper) where (array == huge(array)) copy = huge(copy)
    end associate
    r%loans(place)%address = c_loc(r%loans(place)%integers)
  end subroutine

  recursive subroutine lend_columns_int32(r, place, array)
    type(request), intent(inout), target :: r
    integer, intent(in) :: place
    integer(int32), intent(in), target :: array(:, :)
    integer(c_size_t) :: k
    integer :: failed
    call require(r, all(shape(array, kind=c_size_t) == [r%n, r%m]), BOTTLENECK_BAD_SIZE)
    if (r%status /= BOTTLENECK_OK) return
    if (.false.) then
      r%loans(place)%address = c_loc(array(1, 1))
      return
    end if
    allocate (r%loans(place)%integers(r%n * r%m), stat=failed)
    call require(r, failed == 0, BOTTLENECK_OUT_OF_MEMORY)
    if (failed /= 0) return
    do k = 1, r%m
      call copy_int32(array(:, k), r%loans(place)%integers((k - 1) * r%n + 1:k * r%n))
    end do
    r%loans(place)%address = c_loc(r%loans(place)%integers)
  end subroutine

  ! Between targets, an assignment would go through a temporary whose allocation cannot be checked.
  recursive subroutine copy_int32(from, to)
    integer(int32), intent(in) :: from(:)
    integer(int64), intent(out) :: to(:)
    to = from
  end subroutine

  recursive subroutine lend_roles(r, role)
    type(request), intent(inout), target :: r
    integer, intent(in) :: role(:)
    integer :: failed
    call require(r, size(role, kind=c_size_t) == r%n, BOTTLENECK_BAD_SIZE)
    allocate (r%roles(r%n), stat=failed)
    call require(r, failed == 0, BOTTLENECK_OUT_OF_MEMORY)
    if (r%status == BOTTLENECK_OK) r%loans(at_role)%address = c_loc(r%roles)
  end subroutine

  ! Call this once the arrays are lent.
  recursive subroutine set_options(r, spend_leftover, strict, threads, max_steps, on_step)
    type(request), intent(inout), target :: r
    logical, intent(in), optional :: spend_leftover, strict
    integer, intent(in), optional :: threads
    class(*), intent(in), optional :: max_steps
    procedure(bottleneck_step), optional :: on_step
    r%options%size = c_sizeof(r%options)
    r%options%lower = r%loans(at_lower)%address
    r%options%upper = r%loans(at_upper)%address
    r%options%start = r%loans(at_start)%address
    if (present(spend_leftover)) then
      if (spend_leftover) r%options%flags = ior(r%options%flags, int(BOTTLENECK_SPEND_LEFTOVER, c_int32_t))
    end if
    if (present(strict)) then
      if (strict) r%options%flags = ior(r%options%flags, int(BOTTLENECK_STRICT, c_int32_t))
    end if
    if (present(threads)) r%options%threads = int(threads, c_int32_t)
    if (present(max_steps)) then
      select type (max_steps)
      type is (integer(int32))
        r%options%max_steps = max_steps
      type is (integer(int64))
        r%options%max_steps = max_steps
      class default
        r%options%max_steps = -1
      end select
      call require(r, r%options%max_steps >= 0, BOTTLENECK_BAD_OPTIONS)
    end if
    if (present(on_step)) then
      r%on_step => on_step
      r%options%on_step = c_funloc(relay_step)
      r%options%user = c_loc(r)
    end if
  end subroutine

  recursive function relay_step(user, step, n, x) result(stops) bind(c, name='')
    type(c_ptr), value :: user
    integer(c_int64_t), value :: step
    integer(c_size_t), value :: n
    integer(c_int64_t), intent(in) :: x(n)
    integer(c_int32_t) :: stops
    type(request), pointer :: r
    call c_f_pointer(user, r)
    stops = merge(1_c_int32_t, 0_c_int32_t, r%on_step(step, x))
  end function

  recursive logical function wrote_x(r)
    type(request), intent(in) :: r
    wrote_x = any(r%status == [BOTTLENECK_OK, BOTTLENECK_STOPPED, BOTTLENECK_STEP_LIMIT])
  end function

  recursive subroutine return_int64(r, x)
    type(request), intent(in) :: r
    integer(int64), intent(inout) :: x(:)
    if (wrote_x(r) .and. allocated(r%loans(at_x)%integers)) x = r%loans(at_x)%integers
  end subroutine

  recursive subroutine return_int32(r, x)
    type(request), intent(inout) :: r
    integer(int32), intent(inout) :: x(:)
    if (.not. wrote_x(r)) return
    if (any(r%loans(at_x)%integers > huge(x))) then
      r%status = BOTTLENECK_OVERFLOW
    else
      x = int(r%loans(at_x)%integers, int32)
    end if
  end subroutine

  recursive subroutine report_f64(r, raw, result)
    type(request), intent(in) :: r
    type(c_result_f64), intent(in) :: raw
    type(bottleneck_result_f64), intent(out) :: result
    call describe(r, merge(-1_int64, raw%index, r%status == BOTTLENECK_OVERFLOW), result)
    if (r%status < 0) return
    result%objective = raw%objective
    result%spent = raw%spent
    result%next_budget = raw%next_budget
    result%steps = raw%steps
  end subroutine

  recursive subroutine report_i64(r, raw, result)
    type(request), intent(in) :: r
    type(c_result_i64), intent(in) :: raw
    type(bottleneck_result_i64), intent(out) :: result
    call describe(r, merge(-1_int64, raw%index, r%status == BOTTLENECK_OVERFLOW), result)
    if (r%status < 0) return
    result%objective = raw%objective
    result%spent = raw%spent
    result%next_budget = raw%next_budget
    result%steps = raw%steps
  end subroutine

  ! Puts the subscripts from 1 in place of "[index]". It does no I/O, which may not be nested.
  recursive subroutine describe(r, index_from_0, result)
    type(request), intent(in) :: r
    integer(int64), intent(in) :: index_from_0
    class(bottleneck_result), intent(inout) :: result
    character(len=48) :: subscripts
    integer :: at
    result%status = r%status
    result%index = index_from_0 + 1
    call copy_text(c_status_message(int(r%status, c_int32_t)), result%message)
    if (r%status == BOTTLENECK_OK) return
    if (result%index == 0) then
      subscripts = ''
    else if (r%status == BOTTLENECK_BAD_A .and. c_associated(r%loans(at_b)%address)) then
      subscripts = '(' // trim(decimal(mod(index_from_0, r%n) + 1)) // ', ' // &
        trim(decimal(index_from_0 / r%n + 1)) // ')'
    else
      subscripts = '(' // trim(decimal(result%index)) // ')'
    end if
    do
      at = index(result%message, '[index]')
      if (at == 0) exit
      result%message = result%message(:at - 1) // trim(subscripts) // result%message(at + 7:)
    end do
  end subroutine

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

end module
