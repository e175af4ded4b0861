/* Threads start only when asked for and useful, and one that cannot start means a serial solve. */
#include <dlfcn.h>
#include <errno.h>
#include <pthread.h>
#include <sched.h>

#include "workout.h"

static int attempts, refusing;

int pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*start)(void *),
                   void *argument) {
  int (*real)(pthread_t *, const pthread_attr_t *, void *(*)(void *), void *);
  *(void **)&real = dlsym(RTLD_NEXT, "pthread_create");
  attempts++;
  return refusing ? EAGAIN : real(thread, attributes, start, argument);
}

/* Two cores, whatever this machine has. */
int sched_getaffinity(pid_t process, size_t size, cpu_set_t *cores) {
  (void)process;
  CPU_ZERO_S(size, cores);
  CPU_SET_S(0, size, cores);
  CPU_SET_S(1, size, cores);
  return 0;
}

int main(void) {
  problem small = make_problem(20000, 1, malloc), large = make_problem(THREADED_SIZE, 1, malloc);
  small.threads = -1;
  workout(&small);
  const uint64_t serial = workout(&large);
  EXPECT(attempts == 0);

  large.threads = -1;
  for (refusing = 0; refusing <= 1; refusing++) {
    attempts = 0;
    EXPECT(workout(&large) == serial && attempts > 0);
  }
  return 0;
}
