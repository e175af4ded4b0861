/* Arrays that end at a page which cannot be touched are never read or written past their end. */
#include "workout.h"

#ifdef _WIN32
#include <windows.h>

static void *before_a_guard_page(size_t bytes) {
  const size_t page = 4096, usable = (bytes + page - 1) / page * page;
  char *first = VirtualAlloc(NULL, usable + page, MEM_RESERVE, PAGE_NOACCESS);
  EXPECT(first && VirtualAlloc(first, usable, MEM_COMMIT, PAGE_READWRITE));
  return first + usable - bytes;
}
#else
#include <sys/mman.h>
#include <unistd.h>

static void *before_a_guard_page(size_t bytes) {
  const size_t page = sysconf(_SC_PAGESIZE), usable = (bytes + page - 1) / page * page;
  char *first =
      mmap(NULL, usable + page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  EXPECT(first != MAP_FAILED && !mprotect(first + usable, page, PROT_NONE));
  return first + usable - bytes;
}
#endif

int main(void) {
  for (size_t n = 1; n <= 140; n++) {
    problem guarded = make_problem(n, 1, before_a_guard_page),
            ordinary = make_problem(n, 1, malloc);
    /* The calls with one budget read only the first row of prices, so that row needs a guard too.
     */
    problem one_row = guarded;
    one_row.a = memcpy(before_a_guard_page(8 * n), guarded.a, 8 * n);
    one_row.real_a = memcpy(before_a_guard_page(8 * n), guarded.real_a, 8 * n);
    for (int exercise = 0; exercise < EXERCISES; exercise++) {
      const int reads_both =
          (exercise >= MULTI_I64 && exercise <= RECIPE_F64 && exercise != KITS) ||
          (exercise >= CHOOSE_I64 && exercise <= NESTED_F64) || exercise == PLAN_LEFTOVER;
      const problem *p = reads_both ? &guarded : &one_row;
      EXPECT(attempt(p, exercise) == attempt(&ordinary, exercise));
    }
    free_problem(&ordinary);
  }
  return 0;
}
