// Times the library beside its rivals, and prints a line of JSON for each case.
//
//   bench SEED NAME=LIBRARY[,NAME=LIBRARY...] FAMILY:N[:EXTRA...] ...
//
// The first library is the one under test. An EXTRA is `threads`, `steps` (Primal and Threshold),
// `levels` (the other libraries), or `rich` or `bounded` (the library on that family too).
// A FAMILY may also be one of the races in forms.hpp.
#include "families.hpp"
#include "forms.hpp"
#include "race.hpp"
#include "rivals.hpp"

namespace {

template <class T>
using Pool = std::vector<Problem<T>>;

enum class Answer { none, same_objective, same_x };

template <class T>
struct Entrant {
  std::string name;
  const Pool<T> *pool;
  Answer answer;
  std::function<void(const Problem<T> &, int64_t *)> run;
};

template <class T>
auto from_library(const std::string &path, const std::string &function, int threads = 0) {
  using Solver = bottleneck_status(size_t, const T *, const T *, T, const bottleneck_options *,
                                   int64_t *, Result<T> *);
  return [solver = load<Solver>(path, function + "_" + type_name<T>), threads](const Problem<T> &p,
                                                                               int64_t *x) {
    bottleneck_options options = BOTTLENECK_OPTIONS_INIT;
    options.threads = threads;
    if (!p.lower.empty()) options.lower = p.lower.data(), options.upper = p.upper.data();
    const bottleneck_options *given = threads || options.lower ? &options : nullptr;
    Result<T> result;
    if (solver(p.c.size(), p.c.data(), p.a.data(), p.b, given, x, &result) != BOTTLENECK_OK)
      fail("a call failed");
  };
}

template <class T, auto rival>
void run_rival(const Problem<T> &p, int64_t *x) {
  rival(p.c.size(), p.c.data(), p.a.data(), p.b, x);
}

// Rivals sum doubles with rounding, so they may stop a step or two from the optimum.
template <class T>
bool is_as_good(const Problem<T> &p, const std::vector<int64_t> &x,
                const std::vector<int64_t> &best) {
  long double cost = 0, objective = INFINITY, optimum = INFINITY;
  for (size_t i = 0; i < x.size(); i++) {
    cost += static_cast<long double>(p.a[i]) * x[i];
    objective = std::min(objective, static_cast<long double>(p.c[i]) * x[i]);
    optimum = std::min(optimum, static_cast<long double>(p.c[i]) * best[i]);
  }
  long double slack = std::is_integral_v<T> ? 0 : 1e-10;
  return cost <= p.b * (1 + slack) && std::abs(objective - optimum) <= optimum * slack;
}

template <class T>
void check_answers(const std::vector<Entrant<T>> &entrants, std::vector<int64_t> &x) {
  std::vector<int64_t> best(x.size());
  for (const Problem<T> &p : *entrants[0].pool) {
    entrants[0].run(p, best.data());
    for (const Entrant<T> &entrant : entrants) {
      if (entrant.answer == Answer::none) continue;
      entrant.run(p, x.data());
      if (entrant.answer == Answer::same_x ? x != best : !is_as_good(p, x, best))
        fail(entrant.name + " disagrees");
    }
  }
}

template <class T>
Pool<T> pool_of(const std::string &family, size_t n, uint64_t seed) {
  Pool<T> pool;
  for (size_t k = 0; k == 0 || k < pool_items / n; k++)
    pool.push_back(generate<T>(family, n, seed * pool_items + k));
  return pool;
}

template <class T>
void run_case(const std::vector<Words> &libraries, const Words &words, uint64_t seed) {
  const std::string &family = words.at(0), &ours = libraries[0].at(1);
  const size_t n = static_cast<size_t>(std::stod(words.at(1)));
  if (forms::run<T>(ours, family, n, seed)) return;
  std::vector<Pool<T>> pools;
  pools.reserve(words.size());
  const Pool<T> *pool = &pools.emplace_back(pool_of<T>(family, n, seed));
  std::vector<Entrant<T>> entrants = {
      {"solve", pool, Answer::none, from_library<T>(ours, "solve")},
      {"floor", pool, Answer::none, run_rival<T, rivals::floor<T>>},
      {"bisection", pool, Answer::same_objective, run_rival<T, rivals::bisection<T>>},
      {"jump-and-step", pool, Answer::same_objective, run_rival<T, rivals::jump_and_step<T>>}};
  for (const std::string &extra : Words(words.begin() + 2, words.end())) {
    if (extra == "threads") {
      entrants.push_back({extra, pool, Answer::same_x, from_library<T>(ours, "solve", 2)});
      entrants.push_back(
          {"floor-threads", pool, Answer::none, run_rival<T, rivals::floor_on_two_threads<T>>});
    } else if (extra == "steps") {
      entrants.push_back({"primal", pool, Answer::same_objective, from_library<T>(ours, "primal")});
      entrants.push_back({"threshold", pool, Answer::same_x, from_library<T>(ours, "threshold")});
    } else if (extra == "levels") {
      for (size_t k = 1; k < libraries.size(); k++) {
        entrants.push_back(
            {libraries[k][0], pool, Answer::same_x, from_library<T>(libraries[k].at(1), "solve")});
      }
    } else {
      entrants.push_back(
          {extra, &pools.emplace_back(pool_of<T>(extra, n, seed)), Answer::none, entrants[0].run});
    }
  }

  std::vector<int64_t> x(n);
  check_answers(entrants, x);
  Field field;
  for (const Entrant<T> &entrant : entrants) {
    field[entrant.name] = [&] {
      for (const Problem<T> &p : *entrant.pool) entrant.run(p, x.data());
    };
  }
  race<T>(family, n, n * pool->size(), field);
}

}  // namespace

int main(int argc, char **argv) {
  if (argc < 4) fail("usage: bench SEED NAME=LIBRARY[,NAME=LIBRARY...] FAMILY:N[:EXTRA...] ...");
  const uint64_t seed = std::stoull(argv[1]);
  std::vector<Words> libraries;
  for (const std::string &library : split(argv[2], ',')) libraries.push_back(split(library, '='));
  for (int k = 3; k < argc; k++) {
    run_case<double>(libraries, split(argv[k], ':'), seed);
    run_case<int64_t>(libraries, split(argv[k], ':'), seed);
  }
}
