/* The layout and the names of choose_nested are checked as pointers too. */
#include <bottleneck.h>
#include <string.h>

#include "expect.h"

static int64_t x[2], offset[2];
static bottleneck_result_i64 r;

static bottleneck_status lay_out(const char *layout, const char *const *names, int64_t *starts) {
  static const int64_t first[] = {0, 2, 4}, seconds[] = {9, 5, 8, 4}, processors[] = {1, 2, 1, 2};
  return bottleneck_choose_nested_i64(2, first, seconds, processors, 4, layout, names, NULL, x,
                                      starts, &r);
}

int main(void) {
  /* A name may be padded, and need not be UTF-8. */
  const char *names[] = {"ice  ", "oc\351an"};
  EXPECT(lay_out("oc\351an | ice", names, offset) == BOTTLENECK_OK);
  EXPECT(r.objective == 5 && r.spent == 4 && r.index == -1 && offset[0] == 2 && offset[1] == 0);
  EXPECT(lay_out("0 + 1", NULL, NULL) == BOTTLENECK_OK && r.objective == 9 && r.spent == 2);

  x[0] = x[1] = -7;
  EXPECT(lay_out("ice | land", names, offset) == BOTTLENECK_BAD_LAYOUT && r.index == 6);
  EXPECT(lay_out(NULL, NULL, offset) == BOTTLENECK_BAD_POINTER);
  EXPECT(lay_out("0|1", NULL, x) == BOTTLENECK_BAD_POINTER);
  names[1] = NULL;
  EXPECT(lay_out("ice", names, offset) == BOTTLENECK_BAD_POINTER);
  names[1] = strcpy((char *)offset, "0|1");
  EXPECT(lay_out("ice", names, offset) == BOTTLENECK_BAD_POINTER);
  EXPECT(lay_out(names[1], NULL, offset) == BOTTLENECK_BAD_POINTER);
  EXPECT(x[0] == -7 && x[1] == -7 && !strcmp(names[1], "0|1"));
  return 0;
}
