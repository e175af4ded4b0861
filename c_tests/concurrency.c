/* Calls from many threads at once, from inside on_step, and after fork. */
#include <pthread.h>
#ifndef _WIN32
#include <sys/wait.h>
#include <unistd.h>
#endif

#include "workout.h"

enum { THREADS = 8, ROUNDS = 3 };

static void *work_alone(void *size) {
  problem p = make_problem((uintptr_t)size, 1, malloc);
  const uint64_t digest = workout(&p);
  for (int round = 1; round < ROUNDS; round++) EXPECT(workout(&p) == digest);
  free_problem(&p);
  return (void *)(uintptr_t)digest;
}

static void *size_for(int thread) { return (void *)(uintptr_t)(5 + 60 * thread); }

static void many_threads(void) {
  pthread_t threads[THREADS];
  void *digests[THREADS];
  for (int k = 0; k < THREADS; k++)
    EXPECT(!pthread_create(&threads[k], NULL, work_alone, size_for(k)));
  for (int k = 0; k < THREADS; k++) EXPECT(!pthread_join(threads[k], &digests[k]));
  for (int k = 0; k < THREADS; k++) EXPECT(digests[k] == work_alone(size_for(k)));
}

static int32_t call_again(void *expected, uint64_t step, size_t n, const int64_t *x) {
  (void)step, (void)n, (void)x;
  EXPECT(work_alone(size_for(0)) == expected);
  return 0;
}

static void from_on_step(void) {
  const int64_t c[] = {2, 1, 5, 4}, a[] = {4, 3, 5, 2};
  int64_t x[4];
  bottleneck_result_i64 r;
  bottleneck_options o = BOTTLENECK_OPTIONS_INIT;
  o.on_step = call_again, o.user = work_alone(size_for(0));
  EXPECT(bottleneck_primal_i64(4, c, a, 32, &o, x, &r) == BOTTLENECK_OK && r.steps == 5 &&
         x[0] == 3);
}

static void threaded_after_fork(void) {
#ifndef _WIN32
  problem p = make_problem(THREADED_SIZE, 1, malloc);
  p.threads = 2;
  const uint64_t expected = attempt(&p, SOLVE_F64);
  const pid_t child = fork();
  alarm(child == 0 ? 300 : 0); /* A hang must fail, not wait for ever. */
  EXPECT(child >= 0 && attempt(&p, SOLVE_F64) == expected);
  free_problem(&p);
  if (child == 0) exit(0);
  int status;
  EXPECT(waitpid(child, &status, 0) == child && status == 0);
#endif
}

int main(void) {
  many_threads();
  from_on_step();
  threaded_after_fork();
  return 0;
}
