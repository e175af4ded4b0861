/* Threads start only when asked for and useful, and one that cannot start means a serial solve. */
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <sched.h>
#include <unistd.h>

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

/* The files of the control groups: a name, then its text, and so on up to NULL. */
static const char *const no_files[] = {NULL}, *const *files = no_files;

int open64(const char *path, int flags, ...) {
  (void)flags;
  for (const char *const *file = files; *file; file += 2) {
    int ends[2];
    if (strcmp(path, file[0])) continue;
    EXPECT(!pipe(ends) && write(ends[1], file[1], strlen(file[1])) > 0 && !close(ends[1]));
    return ends[0];
  }
  return errno = ENOENT, -1;
}

static int starts_threads(problem *p, int32_t threads, const char *const *groups) {
  attempts = 0, files = groups, p->threads = threads;
  EXPECT(attempt(p, SOLVE_I64) != 0);
  files = no_files;
  return attempts > 0;
}

static void every_core_means_the_quota(problem *p) {
  const char *own = "/proc/self/cgroup", *parent = "/sys/fs/cgroup/pod/cpu.max";
  const char *const one[] = {own,
                             "0::/pod/job\n",
                             "/sys/fs/cgroup/pod/job/cpu.max",
                             "max 100000\n",
                             parent,
                             "100000 100000\n",
                             NULL};
  const char *const more[] = {own, "0::/pod\n", parent, "150000 100000\n", NULL};
  const char *const half[] = {
      own,       "5:cpuset:/\n4:cpu,cpuacct:/docker/id\n", "/sys/fs/cgroup/cpu/cpu.cfs_quota_us",
      "50000\n", "/sys/fs/cgroup/cpu/cpu.cfs_period_us",   "100000\n",
      NULL};
  EXPECT(!starts_threads(p, -1, one) && !starts_threads(p, -1, half));
  EXPECT(starts_threads(p, -1, more) && starts_threads(p, 2, one));
}

int main(void) {
  problem small = make_problem(20000, 1, malloc), large = make_problem(THREADED_SIZE, 1, malloc);
  small.threads = -1;
  workout(&small);
  const uint64_t serial = workout(&large);
  EXPECT(attempts == 0);

  every_core_means_the_quota(&large);
  large.threads = -1;
  for (refusing = 0; refusing <= 1; refusing++) {
    attempts = 0;
    EXPECT(workout(&large) == serial && attempts > 0);
  }
  return 0;
}
