// What a call from C++ is refused with.
#ifndef REFUSAL_HPP
#define REFUSAL_HPP

#include <bottleneck.hpp>
#include <string>

template <class Call>
std::string refusal(Call call) {
  try {
    call();
  } catch (const bottleneck::error &error) {
    return error.what();
  }
  return "none";
}

#endif
