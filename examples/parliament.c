/* How would the Cambridge Compromise share the European Parliament's 751 seats? Each state gets 5
 * base seats, the rest go by Adams's method, and no state has more than 96.
 *
 * The populations, for 2016, are from data/eu.csv of github.com/robertkck/voter_rep at commit
 * f8c986c (MIT licence). Its output/CamCom_allocations.csv has the seats to compare with. */
#include <bottleneck.h>
#include <inttypes.h>
#include <stdio.h>

enum { STATES = 27, HOUSE = 751, BASE = 5, CAP = 96 };

static const struct {
  const char *name;
  double population;
} state[STATES] = {
    {"Germany", 82162000},        {"France", 66661621},   {"Italy", 60665551},
    {"Spain", 46438422},          {"Poland", 37967209},   {"Romania", 19759968},
    {"Netherlands", 16979120},    {"Belgium", 11289853},  {"Greece", 10793526},
    {"Czech Republic", 10553843}, {"Portugal", 10341330}, {"Sweden", 9851017},
    {"Hungary", 9830485},         {"Austria", 8700471},   {"Bulgaria", 7153784},
    {"Denmark", 5707251},         {"Finland", 5487308},   {"Slovakia", 5426252},
    {"Ireland", 4658530},         {"Croatia", 4190669},   {"Lithuania", 2888558},
    {"Slovenia", 2064188},        {"Latvia", 1968957},    {"Estonia", 1315944},
    {"Cyprus", 848319},           {"Luxembourg", 576249}, {"Malta", 434403},
};

int main(void) {
  double population[STATES];
  int64_t most[STATES], seats[STATES];
  for (int i = 0; i < STATES; i++) population[i] = state[i].population, most[i] = CAP - BASE;
  bottleneck_options options = BOTTLENECK_OPTIONS_INIT;
  options.upper = most;
  bottleneck_status status = bottleneck_apportion_f64(
      STATES, population, HOUSE - BASE * STATES, BOTTLENECK_ADAMS, &options, seats, NULL, NULL);
  if (status != BOTTLENECK_OK) {
    fprintf(stderr, "%s\n", bottleneck_status_message(status));
    return 1;
  }

  puts("state           population  seats  people a seat");
  for (int i = 0; i < STATES; i++) {
    int64_t total = BASE + seats[i];
    printf("%-14s %11.0f %6" PRId64 " %14.0f\n", state[i].name, state[i].population, total,
           state[i].population / total);
  }
  return 0;
}
