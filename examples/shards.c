/* A test suite is sharded from its recorded durations, so that the last shard ends soonest. */
#include <bottleneck.h>
#include <stdio.h>

enum { FILES = 14, SHARDS = 4 };

int main(void) {
  const char *file[FILES] = {"admin", "api",    "auth", "billing", "cache",   "cli",    "export",
                             "forms", "import", "mail", "models",  "reports", "search", "uploads"};
  const double seconds[FILES] = {71.3, 118.6, 64.2, 109.8, 41.5, 45.9, 88.4,
                                 52.7, 93.1,  43.6, 58.0,  97.2, 76.9, 49.3};

  /* The search ends once no sharding could be more than 0.01% sooner, or at its limit of steps. */
  int64_t shard[FILES];
  bottleneck_assign_result_f64 r;
  bottleneck_status status =
      bottleneck_assign_f64(FILES, seconds, SHARDS, NULL, 1e-4, NULL, shard, &r);
  if (status != BOTTLENECK_OK && status != BOTTLENECK_STEP_LIMIT)
    return fprintf(stderr, "%s\n", bottleneck_status_message(status)), 1;

  double load[SHARDS];
  if (bottleneck_loads_f64(FILES, seconds, SHARDS, shard, load) != BOTTLENECK_OK) return 1;
  int is_shown[SHARDS] = {0};
  for (int first = 0; first < FILES; first++) {
    if (is_shown[shard[first]]++) continue;
    printf("%.1f s:", load[shard[first]]);
    for (int i = first; i < FILES; i++)
      if (shard[i] == shard[first]) printf(" %s", file[i]);
    printf("\n");
  }
  printf("The suite takes %.1f s, and no sharding takes less than %.1f s.\n", r.finish, r.bound);
  return 0;
}
