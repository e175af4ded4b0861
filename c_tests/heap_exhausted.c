/* Whichever allocation is the first to fail, a call gives the right answer or OUT_OF_MEMORY. */
#include "heap.h"
#include "workout.h"

static uint64_t attempt_with(long allocations, const problem *p, int exercise) {
  heap.calls = 0, heap.calls_allowed = allocations;
  uint64_t digest = attempt(p, exercise);
  heap.calls_allowed = -1;
  return digest;
}

int main(void) {
  const size_t sizes[] = {5, 300, 20000, THREADED_SIZE};
  int refusals = 0;
  for (int k = 0; k < 4; k++) {
    problem p = make_problem(sizes[k], 1, malloc);
    p.threads = 2;
    for (int exercise = 0; exercise < (k < 3 ? EXERCISES : STRICT_F64); exercise++) {
      /* The starved call goes first, so that any work done only once meets the empty heap too. */
      const uint64_t starved = attempt_with(0, &p, exercise),
                     expected = attempt_with(-1, &p, exercise);
      const long needed = heap.calls;
      EXPECT(expected != 0 && (starved == expected || (starved == 0 && exercise >= EQUALITY)));
      for (long allowed = 1; allowed < needed; allowed++) {
        const long held = heap.bytes;
        const uint64_t digest = attempt_with(allowed, &p, exercise);
        EXPECT((digest == expected || digest == 0) && heap.bytes == held);
        refusals += digest == 0;
      }
    }
    free_problem(&p);
  }
  EXPECT(refusals > 0);
  return 0;
}
