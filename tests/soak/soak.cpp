// Judges generated problems of every solver by a certificate, on all the cores.
//
//   soak PROBLEMS [FIRST_TRIAL]
//
// A trial's number is its seed, so `soak 1 NUMBER` repeats one that failed.
#include <atomic>
#include <string>
#include <thread>
#include <vector>

#include "assigning.hpp"
#include "buying.hpp"
#include "cutting.hpp"
#include "nesting.hpp"
#include "sharing.hpp"

namespace {

const char *const names[] = {"solve",
                             "solve_batch",
                             "solve_multi",
                             "plan and kits",
                             "the leftover",
                             "min_budget and plan_target",
                             "primal, threshold and check",
                             "equality",
                             "choose",
                             "split",
                             "apportion",
                             "apportion_batch",
                             "partition",
                             "choose_nested",
                             "assign"};
constexpr int solvers = sizeof names / sizeof *names;
// Of each 32 trials, those that go to each.
const int solver_of[32] = {0, 0, 0, 0, 14, 13, 5, 11, 11, 12, 12, 1, 1,  2,  3,  3,
                           3, 3, 4, 5, 6,  7,  8, 8,  9,  9,  9,  9, 10, 10, 10, 10};

// Returns the number of problems that it judged.
template <class T>
u64 run_trial(int solver, u64 number) {
  switch (solver) {
    case 0: return Buying<T>(number).solve(), 1;
    case 1: return Buying<T>(number).solve_batch();
    case 2: return Buying<T>(number).solve_multi(), 1;
    case 3: return Buying<T>(number).plan(), 1;
    case 4: return Buying<T>(number).leftover(), 1;
    case 5: return Buying<T>(number).min_budget(), 1;
    case 6: return Buying<T>(number).walk(), 1;
    case 7: return Buying<int64_t>(number).equality(), 1;
    case 8: return Buying<T>(number).choose(), 1;
    case 9: return Sharing<T>(number).split(), 1;
    case 10: return Sharing<T>(number).apportion(false), 1;
    case 11: return Sharing<T>(number).apportion(true), 1;
    case 12: return Cutting<T>(number).partition(), 1;
    case 13: return Nesting<T>(number).choose_nested(), 1;
    default: return Assigning<T>(number).assign(), 1;
  }
}

}  // namespace

int main(int argc, char **argv) {
  if (argc < 2) return std::fputs("usage: soak PROBLEMS [FIRST_TRIAL]\n", stderr), 2;
  const u64 wanted = u64(std::stod(argv[1])), stride = std::min<u64>(wanted, 4096);
  std::atomic<u64> next_trial(argc > 2 ? std::stoull(argv[2]) : 0), total(0), judged[solvers] = {};
  std::vector<std::thread> threads(std::max(1u, std::thread::hardware_concurrency()));
  for (std::thread &thread : threads) {
    thread = std::thread([&] {
      while (total < wanted) {
        u64 counts[solvers] = {};
        for (u64 first = next_trial.fetch_add(stride), number = first; number < first + stride;
             number++) {
          const int solver = solver_of[number / 2 % 32];
          counts[solver] += (number % 2 ? run_trial<double> : run_trial<int64_t>)(solver, number);
        }
        for (int k = 0; k < solvers; k++) judged[k] += counts[k], total += counts[k];
      }
    });
  }
  for (std::thread &thread : threads) thread.join();
  for (int k = 0; k < solvers; k++)
    std::printf("%12llu %s\n", (unsigned long long)judged[k], names[k]);
  std::printf("%12llu problems, and no wrong answer\n", (unsigned long long)total);
}
