/* Prints a digest of many answers, which must be the same on every platform. */
#include <inttypes.h>

#include "workout.h"

#ifdef _WIN32
#include <windows.h>

static volatile LONG threads_started;

static void NTAPI count_thread(void *module, DWORD event, void *reserved) {
  (void)module, (void)reserved;
  if (event == DLL_THREAD_ATTACH) InterlockedIncrement(&threads_started);
}
__attribute__((section(".CRT$XLB"), used)) static const PIMAGE_TLS_CALLBACK hook = count_thread;
#endif

/* A multiply-add that rounds twice gets this one unit wrong. */
static void exact_without_fma(void) {
  const double c[] = {1, 1, 1, 1}, a[] = {0.89, 0, 1 - 0.89, 0};
  const int64_t none[4] = {0};
  int64_t x[4];
  bottleneck_options o = BOTTLENECK_OPTIONS_INIT;
  o.flags = BOTTLENECK_STRICT;
  /* Bounds take it past the short cut for small problems. */
  for (int bounded = 0; bounded <= 1; bounded++) {
    o.lower = bounded ? none : NULL;
    EXPECT(bottleneck_solve_f64(4, c, a, 6.78e10, &o, x, NULL) == 0 && x[0] == 67800000000);
  }
}

int main(void) {
  exact_without_fma();
  const double scales[] = {1, 3.3e-7, 1e-315, 1e300};
  const size_t sizes[] = {1, 2, 3, 7, 8, 9, 33, 64, 100, 257, 1500, 20000};
  uint64_t digest = 0;
  for (int k = 0; k < 4 * 12; k++) {
    problem p = make_problem(sizes[k / 4], scales[k % 4], malloc);
    digest = mix(digest ^ workout(&p));
    free_problem(&p);
  }

  problem large = make_problem(THREADED_SIZE, 1, malloc);
  const uint64_t serial = attempt(&large, SOLVE_F64);
  large.threads = 2;
  EXPECT(attempt(&large, SOLVE_F64) == serial);
#ifdef _WIN32
  SYSTEM_INFO system;
  GetSystemInfo(&system);
  EXPECT((threads_started > 0) == (system.dwNumberOfProcessors > 1));
#endif
  printf("%016" PRIx64 "\n", mix(digest ^ serial));
  free_problem(&large);
  return 0;
}
