/* A host with 3 MB of thread-local data and no stack limit, as OpenMP Fortran codes are. glibc's
 * default thread stack is then nearly all taken by that data. */
#include <sched.h>
#include <sys/resource.h>
#include <unistd.h>

#include "workout.h"

enum { CORES = 16, N = CORES << 19 };

_Thread_local volatile char thread_data[3 << 20];

int sched_getaffinity(pid_t process, size_t size, cpu_set_t *cores) {
  (void)process;
  CPU_ZERO_S(size, cores);
  for (int core = 0; core < CORES; core++) CPU_SET_S(core, size, cores);
  return 0;
}

int main(int argc, char **argv) {
  if (argc == 1) {
    /* glibc reads the limit as it starts. Any below the data's size does what none does. */
    struct rlimit limit;
    EXPECT(!getrlimit(RLIMIT_STACK, &limit));
    limit.rlim_cur = limit.rlim_max == RLIM_INFINITY ? RLIM_INFINITY : 2 << 20;
    EXPECT(!setrlimit(RLIMIT_STACK, &limit) &&
           execl(argv[0], argv[0], "again", (char *)NULL) != -1);
  }
  thread_data[0] = 1;
  static double c[N];
  static int64_t x[N];
  for (int i = 0; i < N; i++) c[i] = 1 + i % 1009 / 7.0;
  bottleneck_result_f64 serial, threaded;
  bottleneck_options o = BOTTLENECK_OPTIONS_INIT;
  o.threads = CORES;
  EXPECT(!bottleneck_solve_f64(N, c, c, 1e12, NULL, x, &serial));
  EXPECT(!bottleneck_solve_f64(N, c, c, 1e12, &o, x, &threaded) &&
         !memcmp(&serial, &threaded, sizeof serial));
  /* A batch takes the most stack, and these go on to spend their leftovers. */
  EXPECT(!bottleneck_solve_batch_f64(N / 640, 64, c, 64, c, 0, c, &o, x, NULL, NULL));
  o.flags = BOTTLENECK_SPEND_LEFTOVER;
  EXPECT(!bottleneck_solve_batch_f64(N / 640, 64, c, 64, c, 0, c, &o, x, NULL, NULL));
  return 0;
}
