// The answers from C++: see test_same_answers.py.
#include <bottleneck.hpp>
#include <cstdio>
#include <fstream>

namespace bn = bottleneck;

template <class N>
std::vector<N> row(std::istream &file, std::size_t length) {
  std::vector<N> numbers(length);
  for (N &number : numbers) file >> number;
  return numbers;
}

void print(double number) { std::printf(" %.17g", number); }
template <class N>
void print(const std::vector<N> &numbers) {
  for (const N number : numbers) print(number);
}

// Prints a line: the call's status, and those members of its result.
template <class Call, class... Members>
void say(const char *function, Call call, Members... members) {
  try {
    const auto r = call();
    std::printf("%s 0", function);
    (print(r.*members), ...);
  } catch (const bn::error &error) {
    std::printf("%s %d", function, static_cast<int>(error.status()));
  }
  std::puts("");
}

template <class T>
void answer(std::istream &file, std::size_t n, std::size_t m, int seats) {
  const T b = row<T>(file, 1)[0];
  const auto c = row<T>(file, n), a = row<T>(file, n);
  bn::options capped, floored;
  capped.upper = row<int>(file, n);
  const auto time = row<T>(file, m);
  const auto speed = row<double>(file, m);
  floored.lower = row<int>(file, m);
  bn::options spending = capped;
  spending.spend_leftover = true;
  const bn::rule hare = {bn::method::hare, 0, 0.05};
  std::vector<std::vector<std::pair<T, int>>> tables;
  for (int i = 0; i < 3; i++) tables.push_back({{c[i], 2}, {a[i], 9}});

  using S = bn::solution<T>;
  using W = bn::shares<bn::split_result<T>>;
  using D = bn::shares<bn::divisors>;
  using P = bn::runs<T>;
  using A = bn::assignment<T>;
  using N = bn::nested_solution<T>;
  say(
      "solve", [&] { return bn::solve(c, a, b, spending); }, &S::objective, &S::spent, &S::index,
      &S::x);
  say("plan", [&] { return bn::plan(c, a, b, a, c, capped); }, &S::objective, &S::spent, &S::x);
  say("min_budget", [&] { return bn::min_budget(c, a, c[0], capped); }, &S::spent, &S::x);
  say(
      "split", [&] { return bn::split(c, a, {}, b, capped); }, &W::finish, &W::work, &W::x,
      &W::tied);
  say("apportion", [&] { return bn::apportion(a, seats, hare, capped); }, &D::x, &D::tied);
  say("partition", [&] { return bn::partition(a, time, floored); }, &P::finish, &P::index, &P::x);
  say("assign", [&] { return bn::assign(a, time); }, &A::finish, &A::bound, &A::machine);
  say("choose", [&] { return bn::choose(tables, b); }, &S::objective, &S::spent, &S::x);
  say(
      "choose_nested", [&] { return bn::choose_nested(tables, {"p", "q", "r"}, b, "(p + q) | r"); },
      &N::objective, &N::x, &N::offset);

  using RealW = bn::shares<bn::split_result<double>>;
  using RealP = bn::runs<double>;
  using RealA = bn::assignment<double>;
  say(
      "split_by_speed", [&] { return bn::split_by_speed(speed, b, floored); }, &RealW::finish,
      &RealW::x);
  say(
      "partition_by_speed", [&] { return bn::partition_by_speed(a, speed, floored); },
      &RealP::finish, &RealP::x, &RealP::loads);
  say(
      "assign_by_speed", [&] { return bn::assign_by_speed(a, speed); }, &RealA::finish,
      &RealA::machine, &RealA::loads);
}

int main(int, char **arguments) {
  std::ifstream file(arguments[1]);
  const auto answer_one =
      arguments[2] == std::string("whole") ? answer<std::int64_t> : answer<double>;
  for (int n, m, seats; file >> n >> m >> seats;) answer_one(file, n, m, seats);
}
