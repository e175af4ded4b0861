// The 40 layers of VGG-16 go to four unequal GPUs, balanced by time within each card's memory. The
// times are in microseconds, from profiler/image_classification/profiles/vgg16 of
// github.com/msr-fiddle/pipedream. The sizes and the cards are made up.
#include <bottleneck.hpp>
#include <cstdio>
#include <numeric>

int main() {
  const std::vector<double> time = {
      46920, 9999, 159531, 9766,  9374, 54803, 5097, 75441, 5133, 4999, 29149, 2757, 44481, 3103,
      48133, 2870, 2682,   23823, 1722, 37259, 1527, 40445, 1523, 1583, 12989, 1050, 11466, 653,
      12690, 630,  787,    0,     0,    7050,  407,  0,     1443, 309,  0,     941};
  // Activations halve with each block, and the first fully connected layer has most of the weights.
  std::vector<double> megabytes;
  for (auto [layers, each] : {std::pair{5, 1600.0}, {5, 800}, {7, 400}, {7, 200}, {7, 50}, {9, 20}})
    megabytes.insert(megabytes.end(), layers, each);
  megabytes[33] = 1600;

  const char *name[] = {"small", "large", "large", "old"};
  const std::vector<double> speed = {1.5, 1, 1, 0.5}, memory = {4000, 16000, 16000, 8000};
  const auto stages = bottleneck::partition_by_speed(time, speed, megabytes, memory);
  for (std::size_t j = 0; j < speed.size(); j++) {
    const std::size_t first = stages.boundaries[j], end = stages.boundaries[j + 1];
    std::printf("%-5s layers %2zu to %2zu: %3.0f ms, %5.0f of %5.0f MB\n", name[j], first, end - 1,
                stages.loads[j] / speed[j] / 1000,
                std::accumulate(megabytes.data() + first, megabytes.data() + end, 0.0), memory[j]);
  }
  std::printf("A step takes %.0f ms; with memory to spare it would take %.0f.\n",
              stages.finish / 1000, bottleneck::partition_by_speed(time, speed).finish / 1000);
}
