/* bottleneck_explain_* names the cause that holds, and takes missing arguments. */
#include <bottleneck.h>
#include <math.h>
#include <string.h>

#include "expect.h"

/* The cause for two items of the sizes 1 and 9 on two machines, and the element that it names. */
static int says(const char *words, int64_t element, const double *speed, const double *room,
                const int64_t *lower, const int64_t *upper) {
  const double weight[] = {1, 1}, sizes[] = {1, 9}, *size = room ? sizes : NULL;
  bottleneck_options o = BOTTLENECK_OPTIONS_INIT;
  o.lower = lower, o.upper = upper;
  bottleneck_partition_result_f64 r;
  int64_t x[2];
  const bottleneck_status status =
      bottleneck_partition_by_speed_f64(2, weight, size, 2, speed, room, &o, x, &r);
  const char *text = bottleneck_explain_machines_f64("partition_by_speed", status, 2, size, 2,
                                                     speed, room, &o, &r.index);
  return strstr(text, words) && r.index == element;
}

static void machines(void) {
  const double both[] = {1, 1}, first[] = {1, 0}, neither[] = {0, 0}, bad[] = {1, -1};
  const int64_t ones[] = {1, 1}, twos[] = {2, 2};
  EXPECT(says("speed[index] must be non-negative", 1, bad, NULL, NULL, NULL));
  EXPECT(says("lower[index] must be 0, since speed[index] is 0", 1, first, NULL, ones, NULL));
  EXPECT(says("at most upper[index]", 0, first, NULL, twos, ones));
  EXPECT(says("every speed is 0", -1, neither, NULL, NULL, NULL));
  EXPECT(says("the lower bounds take more", -1, both, NULL, twos, NULL));
  EXPECT(says("the upper bounds allow fewer", -1, first, NULL, NULL, ones));
  EXPECT(says("size[index] is above every room", 1, both, (double[]){5, 5}, NULL, NULL));
  EXPECT(says("size[index] is above every room", 1, first, (double[]){5, INFINITY}, NULL, NULL));
  EXPECT(says("no cuts keep the bounds and the rooms", -1, both, (double[]){9, 0}, NULL, NULL));
}

static void no_needs(void) {
  const int64_t ones[] = {1, 1}, need[] = {0, 0}, target = 3;
  int64_t x[2];
  const bottleneck_status status =
      bottleneck_plan_target_i64(2, ones, ones, target, need, NULL, NULL, x, NULL);
  EXPECT(
      strstr(bottleneck_explain_i64("plan_target", status, 2, 1, ones, &target, need, NULL, NULL),
             "every need is 0"));
}

int main(void) {
  machines();
  no_needs();

  const double c[] = {1, 1}, a[] = {1, 1, 5, 5}, b[] = {9, 9}, infinite = INFINITY;
  const int64_t lower[] = {1, 1};
  int64_t x[2], index = -1;
  bottleneck_options o = BOTTLENECK_OPTIONS_INIT;
  o.lower = lower;
  bottleneck_status status = bottleneck_solve_multi_f64(2, 2, c, a, b, &o, x, NULL);
  const char *text = bottleneck_explain_f64("solve_multi", status, 2, 2, a, b, NULL, &o, &index);
  EXPECT(!strcmp(text, "the lower bounds cost more than b[index]") && index == 1);

  status = bottleneck_plan_f64(2, 1, c, a, &infinite, NULL, NULL, NULL, x, NULL);
  EXPECT(strstr(bottleneck_explain_f64("plan", status, 2, 1, a, &infinite, NULL, NULL, NULL),
                "is infinite"));
  EXPECT(bottleneck_explain_f64("plan", status, 2, 1, NULL, NULL, NULL, NULL, NULL) ==
         bottleneck_status_message(status));
  EXPECT(bottleneck_explain_i64(NULL, 99, SIZE_MAX, 0, NULL, NULL, NULL, NULL, NULL) ==
         bottleneck_status_message(99));

  o.size = 0;
  status = bottleneck_solve_f64(2, c, a, 9, &o, x, NULL);
  EXPECT(strstr(bottleneck_status_message(status), "size"));
  EXPECT(strstr(bottleneck_explain_f64("solve", status, 2, 1, a, b, NULL, &o, NULL),
                "the size in the options"));
  return 0;
}
