/* The library can be loaded, used with threads and really unloaded, again and again. */
#include <bottleneck.h>
#include <pthread.h>

#ifdef _WIN32
#include <windows.h>
enum { RTLD_NOW, RTLD_LOCAL = 0, RTLD_NOLOAD };
#define dlopen(path, how) ((how) ? GetModuleHandleA("bottleneck.dll") : LoadLibraryA(path))
#define dlsym(library, name) (void *)GetProcAddress(library, name)
#define dlclose(library) !FreeLibrary(library)
#else
#include <dlfcn.h>
#endif

#include "expect.h"

enum { N = 1100000 };
static int64_t ones[N], x[N];

static void *load_use_and_unload(void *path) {
  void *library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
  EXPECT(library != NULL);
  __typeof__(bottleneck_solve_i64) *solve;
  *(void **)&solve = dlsym(library, "bottleneck_solve_i64");
  bottleneck_options o = BOTTLENECK_OPTIONS_INIT;
  o.threads = 2;
  x[N - 1] = 0;
  EXPECT(solve(N, ones, ones, 3 * N + 1, &o, x, NULL) == BOTTLENECK_OK && x[N - 1] == 3);
  EXPECT(dlclose(library) == 0 && dlopen(path, RTLD_NOW | RTLD_NOLOAD) == NULL);
  return NULL;
}

int main(int argc, char **argv) {
  EXPECT(argc == 2);
  for (int i = 0; i < N; i++) ones[i] = 1;
  for (int round = 0; round < 25; round++) {
    /* A thread that ends after the unloading would run any destructor that the library left. */
    pthread_t thread;
    EXPECT(!pthread_create(&thread, NULL, load_use_and_unload, argv[1]) &&
           !pthread_join(thread, NULL));
    load_use_and_unload(argv[1]);
  }
  return 0;
}
