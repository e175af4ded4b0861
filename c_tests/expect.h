/* The tests' one assertion. */
#ifndef EXPECT_H
#define EXPECT_H

#include <stdio.h>
#include <stdlib.h>

#define EXPECT(...) \
  ((__VA_ARGS__)    \
       ? (void)0    \
       : (fprintf(stderr, "%s:%d: expected %s\n", __FILE__, __LINE__, #__VA_ARGS__), abort()))

#endif
