// Times the library beside its rivals, and prints a line of JSON for each case.
//
//   bench SEED LIBRARY FAMILY:N ...
//
// A FAMILY is one of families.hpp, on which solve meets its rivals, or one of the races in
// forms.hpp.
#include "families.hpp"
#include "forms.hpp"
#include "race.hpp"
#include "rivals.hpp"

namespace {

template <class T>
using Pool = std::vector<Problem<T>>;

enum class Answer { none, same_objective };

template <class T>
struct Entrant {
  std::string name;
  const Pool<T> *pool;
  Answer answer;
  std::function<void(const Problem<T> &, int64_t *)> run;
};

template <class T>
auto from_library(const std::string &path) {
  return [solve = LIBRARY(solve)](const Problem<T> &p, int64_t *x) {
    Result<T> result;
    ok(solve(p.c.size(), p.c.data(), p.a.data(), p.b, nullptr, x, &result));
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
      if (!is_as_good(p, x, best)) fail(entrant.name + " disagrees");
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
void run_case(const std::string &ours, const Words &words, uint64_t seed) {
  const std::string &family = words.at(0);
  const size_t n = static_cast<size_t>(std::stod(words.at(1)));
  if (forms::run<T>(ours, family, n, seed)) return;
  const Pool<T> problems = pool_of<T>(family, n, seed), *pool = &problems;
  std::vector<Entrant<T>> entrants = {
      {"solve", pool, Answer::none, from_library<T>(ours)},
      {"floor", pool, Answer::none, run_rival<T, rivals::floor<T>>},
      {"bisection", pool, Answer::same_objective, run_rival<T, rivals::bisection<T>>},
      {"jump-and-step", pool, Answer::same_objective, run_rival<T, rivals::jump_and_step<T>>}};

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
  if (argc < 4) fail("usage: bench SEED LIBRARY FAMILY:N ...");
  const uint64_t seed = std::stoull(argv[1]);
  for (int k = 3; k < argc; k++) {
    run_case<double>(argv[2], split(argv[k], ':'), seed);
    run_case<int64_t>(argv[2], split(argv[k], ':'), seed);
  }
}
