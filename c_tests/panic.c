/* A panic becomes INTERNAL and prints nothing. This runs against a build with `--cfg inject_panic`,
 * whose scan panics on a run of items that ends at 13 modulo 1000. */
#include <sys/stat.h>
#include <unistd.h>

#include "workout.h"

int main(void) {
  problem faulty = make_problem(1013, 1, malloc), sound = make_problem(1014, 1, malloc);
  problem on_a_worker = make_problem(THREADED_SIZE + 13, 1, malloc);
  on_a_worker.threads = 2;
  const uint64_t expected = workout(&sound);

  FILE *output = tmpfile();
  const int real_stderr = dup(2);
  EXPECT(output && dup2(fileno(output), 1) != -1 && dup2(fileno(output), 2) != -1);
  results r;
  int caught = call(&on_a_worker, SOLVE_F64, &r) == BOTTLENECK_INTERNAL;
  for (int exercise = 0; exercise < DBNECK; exercise++) {
    const int assigns = exercise >= ASSIGN_I64 && exercise <= ASSIGN_BY_SPEED;
    const int scans = exercise < ALL_TIED || exercise == EQUALITY || exercise == SPLIT_BY_SPEED ||
                      (exercise >= FIRST_SLOW && !assigns);
    const int shares =
        (exercise >= SPLIT_I64 && exercise <= NORWAY_I64) || exercise == SPLIT_BY_SPEED;
    const bottleneck_status status = call(&faulty, exercise, &r);
    const int answers = status == BOTTLENECK_OK || (assigns && status == BOTTLENECK_STEP_LIMIT);
    caught += scans ? status == BOTTLENECK_INTERNAL && (shares || r.i->index == -1) : answers;
  }
  int32_t job = 0, n = faulty.n, info;
  dbneck_(&job, &n, faulty.real_c, faulty.real_a, faulty.real_b, faulty.narrow_x, &r.f->objective,
          &info);
  dup2(real_stderr, 2);

  struct stat printed;
  EXPECT(caught == 1 + DBNECK && info == 3);
  EXPECT(!fstat(fileno(output), &printed) && printed.st_size == 0);
  EXPECT(workout(&sound) == expected);
  return 0;
}
