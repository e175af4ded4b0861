/* A child of fork can call the library, even if another thread was in the middle of the process's
 * first call. */
#include <bottleneck.h>
#include <pthread.h>
#include <stdatomic.h>
#include <sys/wait.h>
#include <unistd.h>

#include "expect.h"

#ifdef EMULATED
enum { ROUNDS = 200 };
#else
enum { ROUNDS = 3000 };
#endif

static atomic_int started;

static void *solve(void *unused) {
  const int64_t c[] = {2, 1, 5, 4}, a[] = {4, 3, 5, 2};
  int64_t x[4];
  started = 1;
  EXPECT(bottleneck_solve_i64(4, c, a, 32, NULL, x, NULL) == BOTTLENECK_OK && x[1] == 4);
  return unused;
}

static void in_a_child(void (*work)(int), int delay) {
  const pid_t child = fork();
  if (child == 0) work(delay), _exit(0);
  int status;
  EXPECT(child > 0 && waitpid(child, &status, 0) == child && status == 0);
}

static void solve_in_time(int unused) {
  (void)unused;
  alarm(60); /* A hang must fail, not wait for ever. */
  solve(NULL);
}

static void race(int delay) {
  pthread_t thread;
  EXPECT(!pthread_create(&thread, NULL, solve, NULL));
  while (delay % 2 && !started) sched_yield();
  for (volatile int spin = 0; spin < 40 * delay;) spin++;
  in_a_child(solve_in_time, 0);
  EXPECT(!pthread_join(thread, NULL));
}

int main(void) {
  /* This process makes no call, so each child's is a first one. */
  for (int round = 0; round < ROUNDS; round++) in_a_child(race, round % 500);
  return 0;
}
