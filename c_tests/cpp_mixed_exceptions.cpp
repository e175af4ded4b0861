// A refusal throws or aborts as the calling file was built, whichever file is linked first. This
// one is compiled with exceptions and without. Built alone, it checks the first half.
#include <sys/wait.h>
#include <unistd.h>

#include <bottleneck.hpp>
#include <csignal>

#include "expect.h"

constexpr int WAYS = 3;

// Each goes through another part of the header.
static void be_refused(int way) {
  const std::vector<std::int64_t> ones = {1, 1};
  const std::vector<std::uint64_t> huge = {1, UINT64_MAX};
  bottleneck::options o;
  if (way == 1) o.lower = huge;
  if (way == 2) o.upper = {1};
  bottleneck::solve(ones, ones, way == 0 ? -1 : 9, o);
}

void be_refused_without_exceptions(int way);

#ifndef __cpp_exceptions
void be_refused_without_exceptions(int way) { be_refused(way); }
#else
int main() {
  for (int way = 0; way < WAYS; way++) {
    bool has_thrown = false;
    try {
      be_refused(way);
    } catch (const bottleneck::error &) {
      has_thrown = true;
    }
    EXPECT(has_thrown);
#ifdef MIXED
    if (fork() == 0) {
      close(STDERR_FILENO);
      std::set_terminate([] { _exit(1); });
      be_refused_without_exceptions(way);
      _exit(2);
    }
    int end = 0;
    EXPECT(wait(&end) > 0 && WIFSIGNALED(end) && WTERMSIG(end) == SIGABRT);
#endif
  }
}
#endif
