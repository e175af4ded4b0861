/* The host's floating-point state changes no answer, and comes back as it was. The test runs a
 * second time linked with -ffast-math, whose start-up code turns on flush-to-zero. */
#include <fenv.h>
#include <float.h>

#include "workout.h"

#if defined __x86_64__
#define STATE() __builtin_ia32_stmxcsr()
#elif defined __i386__
static uint64_t STATE(void) {
  uint16_t control, status;
  __asm__ volatile("fnstcw %0; fnstsw %1" : "=m"(control), "=m"(status));
  return (uint64_t)control << 48 | (uint64_t)(status & 0xff) << 32 | __builtin_ia32_stmxcsr();
}
#else
#define STATE() ((uint64_t)__builtin_aarch64_get_fpcr() << 32 | __builtin_aarch64_get_fpsr())
#endif

#ifdef _WIN32
#define feenableexcept(all) __builtin_ia32_ldmxcsr(STATE() & ~0x1f80u)
#endif

/* An emulated AArch64 cannot trap, so there flushing to zero shows that the guard works. */
static void flush_subnormals(void) {
#ifdef __aarch64__
  __builtin_aarch64_set_fpcr(__builtin_aarch64_get_fpcr() | 1 << 24);
#else
  __builtin_ia32_ldmxcsr(__builtin_ia32_stmxcsr() | 0x8040);
#endif
}

static int32_t expect_state(void *state, uint64_t step, size_t n, const int64_t *x) {
  (void)step, (void)n, (void)x;
  EXPECT(STATE() == *(uint64_t *)state);
  return 0;
}

static void callbacks_and_nans(const problem *p, uint64_t state) {
  bottleneck_options o = BOTTLENECK_OPTIONS_INIT;
  o.on_step = expect_state, o.user = &state;
  EXPECT(bottleneck_primal_f64(p->n, p->real_c, p->real_a, p->real_b[0], &o, p->x, NULL) ==
         BOTTLENECK_OK);

  const union {
    uint64_t bits[2];
    double values[2];
  } nans = {{0x7ff8000000000000, 0x7ff0000000000001}}; /* Quiet and signalling. */
  const union {
    uint32_t bits;
    float value;
  } single = {0x7f800001};
  for (int k = 0; k < 2; k++) {
    EXPECT(bottleneck_solve_f64(1, &nans.values[k], p->real_a, 9, NULL, p->x, NULL) ==
           BOTTLENECK_BAD_C);
    EXPECT(bottleneck_solve_f64(1, p->real_c, &nans.values[k], 9, NULL, p->x, NULL) ==
           BOTTLENECK_BAD_A);
    EXPECT(bottleneck_solve_f64(1, p->real_c, p->real_a, nans.values[k], NULL, p->x, NULL) ==
           BOTTLENECK_BAD_B);
  }
  int32_t job = 0, n = 1, info;
  float f;
  sbneck_(&job, &n, p->single_c, p->single_a, &single.value, p->narrow_x, &f, &info);
  EXPECT(info == -5);
}

int main(void) {
  fenv_t at_start;
  fegetenv(&at_start);
#ifdef __FAST_MATH__
  volatile double least_normal = DBL_MIN;
  EXPECT(least_normal / 2 == 0);
#endif
  fesetenv(FE_DFL_ENV);

  enum { PROBLEMS = 6 };
  const double subnormal = 1e-315;
  problem problems[PROBLEMS] = {
      make_problem(7, 1, malloc),           make_problem(7, subnormal, malloc),
      make_problem(7, 1e300, malloc),       make_problem(500, 1, malloc),
      make_problem(500, subnormal, malloc), make_problem(THREADED_SIZE, 1, malloc)};
  uint64_t expected[PROBLEMS];
  for (int k = 0; k < PROBLEMS; k++) {
    expected[k] = workout(&problems[k]);
    problems[k].threads = 2;
  }

  /* Some processors take a hundred times as long over a subnormal. So a problem that gives them to
   * a worker is solved only where they would be flushed, and by one function: all start workers
   * alike. */
  problem tiny = make_problem(THREADED_SIZE, subnormal, malloc);
  const uint64_t expected_of_tiny = attempt(&tiny, SOLVE_F64);
  tiny.threads = 2;

  const int roundings[] = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
  for (int mode = 0; mode < 4; mode++) {
    fesetenv(&at_start);
    feclearexcept(FE_ALL_EXCEPT);
    fesetround(roundings[mode]);
    if (mode % 2 == 0) {
      feenableexcept(FE_ALL_EXCEPT);
    } else {
      feraiseexcept(FE_DIVBYZERO);
    }
    const int flushes = mode == 1;
    if (flushes) flush_subnormals();
    const uint64_t state = STATE();
    const int flags = fetestexcept(FE_ALL_EXCEPT);
    for (int k = 0; k < PROBLEMS; k++) EXPECT(workout(&problems[k]) == expected[k]);
    if (flushes) EXPECT(attempt(&tiny, SOLVE_F64) == expected_of_tiny);
    callbacks_and_nans(&problems[0], state);
    EXPECT(STATE() == state && fetestexcept(FE_ALL_EXCEPT) == flags &&
           fegetround() == roundings[mode]);
  }
  fesetenv(&at_start);
  for (int k = 0; k < PROBLEMS; k++) free_problem(&problems[k]);
  free_problem(&tiny);
  return 0;
}
