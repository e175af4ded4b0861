// Coupled models wait for each other at every step, and none scales in a straight line. Given a few
// timed runs of each, how should they share 512 processors? The timings here are made up.
// This is for components that all run side by side. If some take turns on the same processors, use
// choose_nested.
#include <bottleneck.hpp>
#include <cstdio>

struct run {
  double seconds;
  int processors;
};

int main() {
  const char *name[] = {"atmosphere", "ocean", "sea ice"};
  const std::vector<std::vector<run>> runs = {
      {{61.0, 64}, {33.2, 128}, {24.5, 192}, {19.9, 256}, {17.1, 384}},
      {{70.4, 48}, {37.0, 96}, {26.3, 144}, {21.2, 192}, {15.8, 288}},
      {{44.1, 16}, {25.0, 32}, {18.7, 64}, {19.4, 128}}};
  bottleneck::options options;
  options.minimise = true;

  const auto best = bottleneck::choose(runs, 512, options);
  for (std::size_t i = 0; i < runs.size(); i++) {
    const run &chosen = runs[i][best.x[i]];
    std::printf("%-10s %3d processors, %.1f s\n", name[i], chosen.processors, chosen.seconds);
  }
  std::printf("A step takes %.1f s. A faster one needs %.0f processors.\n", best.objective,
              *best.next_budget);
}
