// A bottling line already has some machines. What is the most that it can do for 900,000 in all?
#include <bottleneck.hpp>
#include <iostream>

int main() {
  const char *stage[] = {"rinse", "fill", "cap", "label"};
  const std::vector<double> bottles_a_minute = {120, 45.5, 200, 80},
                            price = {30e3, 85e3, 22e3, 41e3};
  const std::vector<std::int64_t> installed = {1, 2, 2, 1};

  bottleneck::options options;
  options.lower = installed;
  try {
    const auto plan = bottleneck::solve(bottles_a_minute, price, 900e3, options);
    for (std::size_t i = 0; i < plan.x.size(); i++)
      std::cout << stage[i] << ": buy " << plan.x[i] - installed[i] << '\n';
    std::cout << plan.objective << " bottles a minute, limited by " << stage[plan.index] << '\n';
  } catch (const bottleneck::error &error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
