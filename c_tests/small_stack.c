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

static void *work(void *p) {
  volatile char used[excess() + 1];
  used[0] = 0;
  const uint64_t digest = workout(p);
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
