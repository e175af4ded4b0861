/* A batch of 1,024 samples is split over unequal GPUs, so that the step ends soonest. */
#include <bottleneck.h>
#include <stdio.h>

enum { GPUS = 4, BATCH = 1024 };

int main(void) {
  const char *name[GPUS] = {"new", "new", "old", "remote"};
  const double ms_a_sample[GPUS] = {0.21, 0.21, 0.64, 0.35}, ms_to_send[GPUS] = {2, 2, 2, 18};
  const int64_t fits_in_memory[GPUS] = {512, 512, 96, 256};
  bottleneck_options options = BOTTLENECK_OPTIONS_INIT;
  options.upper = fits_in_memory;

  int64_t samples[GPUS];
  int8_t tied[GPUS];
  bottleneck_split_result_f64 r;
  bottleneck_status status =
      bottleneck_split_f64(GPUS, ms_a_sample, NULL, ms_to_send, BATCH, &options, samples, tied, &r);
  if (status != BOTTLENECK_OK) return fprintf(stderr, "%s\n", bottleneck_status_message(status)), 1;

  for (int i = 0; i < GPUS; i++) {
    printf("%-6s %4d samples, done at %.2f ms%s\n", name[i], (int)samples[i],
           ms_to_send[i] + ms_a_sample[i] * samples[i], tied[i] > 0 ? " (won a tie)" : "");
  }
  printf("Before %.2f ms, no split gets through more than %.0f.\n", r.finish, r.work_sooner);
  return 0;
}
