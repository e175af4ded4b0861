"""What does each level of traffic cost, when every request passes through every service?"""

from bottleneck_solver import min_budget

services = ["gateway", "search", "ranking"]
requests_a_second = [900, 140, 55]
dollars_an_hour = [0.10, 0.34, 1.21]

print("requests/s  dollars/h ", *services)
for target in (100, 1000, 10000):
    plan = min_budget(requests_a_second, dollars_an_hour, target)
    print(f"{target:10} {plan.spent:10.2f} ", *(f"{count:7}" for count in plan.x))
