/* bottleneck_explain_* names the cause that holds, and takes missing arguments. */
#include <bottleneck.h>
#include <math.h>
#include <string.h>

#include "expect.h"

int main(void) {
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
