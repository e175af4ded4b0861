/* Every function works on a 64 KB stack. */
#include <limits.h>
#include <pthread.h>

#include "workout.h"

enum { STACK = 64 * 1024 };

#ifndef PTHREAD_STACK_MIN /* mingw names no minimum */
#define PTHREAD_STACK_MIN 0
#endif

/* Where a thread cannot have so little, the rest is used up first. */
static size_t excess(void) { return PTHREAD_STACK_MIN > STACK ? PTHREAD_STACK_MIN - STACK : 0; }

/* A deep path: the first item is out of reach, so the leftover buys the others in one leap. */
static void leap(void) {
  enum { ITEMS = 200 };
  static float c[ITEMS], a[ITEMS];
  static int32_t x[ITEMS];
  for (int i = 0; i < ITEMS; i++) c[i] = 1 + i, a[i] = i ? 1 : 1e6f;
  const int32_t job = 3, n = ITEMS;
  const float b = 1.9e6f;
  float objective;
  int32_t info;
  sbneck_(&job, &n, c, a, &b, x, &objective, &info);
  EXPECT(info == 0 && x[0] == 1 && x[1] > 1000);
}

/* The same under many budgets, which take their turns. */
static void departments(void) {
  enum { ITEMS = 200, DEPARTMENTS = 6 };
  static double c[ITEMS], a[DEPARTMENTS][ITEMS], b[DEPARTMENTS];
  static int64_t x[ITEMS];
  static bottleneck_result_f64 r[DEPARTMENTS];
  for (int i = 0; i < ITEMS; i++) c[i] = 1 + i, a[i % DEPARTMENTS][i] = i < DEPARTMENTS ? 1e6 : 1;
  for (int k = 0; k < DEPARTMENTS; k++) b[k] = 1.9e6;
  bottleneck_options o = BOTTLENECK_OPTIONS_INIT;
  o.flags = BOTTLENECK_SPEND_LEFTOVER;
  EXPECT(!bottleneck_plan_f64(ITEMS, DEPARTMENTS, c, &a[0][0], b, NULL, NULL, &o, x, r));
  EXPECT(x[0] == 1 && x[ITEMS - 1] > 1000);
}

static void *work(void *p) {
  volatile char used[excess() + 1];
  used[0] = 0;
  const uint64_t digest = workout(p);
  leap();
  departments();
  return (void *)(uintptr_t)(digest + used[0]);
}

int main(void) {
  const size_t sizes[] = {3, 100, 256, 257, 20000, THREADED_SIZE};
  pthread_attr_t attributes;
  EXPECT(!pthread_attr_init(&attributes) &&
         !pthread_attr_setstacksize(&attributes, STACK + excess()));
  for (int k = 0; k < 6; k++) {
    problem p = make_problem(sizes[k], 1, malloc);
    p.threads = -1;
    pthread_t thread;
    void *digest;
    EXPECT(!pthread_create(&thread, &attributes, work, &p) && !pthread_join(thread, &digest));
    EXPECT(digest == work(&p));
    free_problem(&p);
  }
  return 0;
}
