/* Every function works on a 64 KB stack. */
#include <pthread.h>

#include "workout.h"

static void *work(void *p) { return (void *)(uintptr_t)workout(p); }

int main(void) {
  const size_t sizes[] = {3, 100, 256, 257, 20000, THREADED_SIZE};
  pthread_attr_t attributes;
  EXPECT(!pthread_attr_init(&attributes) && !pthread_attr_setstacksize(&attributes, 64 * 1024));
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
