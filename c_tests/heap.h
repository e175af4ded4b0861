/* Stands in for glibc's allocator, to count its use and to make it fail. One thread at a time. */
#ifndef HEAP_H
#define HEAP_H

#include <errno.h>
#include <malloc.h>
#include <stdlib.h>

static struct {
  long calls, calls_allowed; /* Later calls fail, unless this is negative. */
  long bytes, peak_bytes;
} heap = {0, -1, 0, 0};

#ifdef __cplusplus
#define NOTHROW noexcept
extern "C" {
#else
#define NOTHROW
#endif

void *__libc_malloc(size_t), *__libc_calloc(size_t, size_t), *__libc_realloc(void *, size_t);
void *__libc_memalign(size_t, size_t), __libc_free(void *);

static int may_allocate(void) {
  return heap.calls++ < heap.calls_allowed || heap.calls_allowed < 0;
}

static void *counted(void *block) {
  heap.bytes += (long)malloc_usable_size(block);
  if (heap.bytes > heap.peak_bytes) heap.peak_bytes = heap.bytes;
  if (!block) errno = ENOMEM;
  return block;
}

void *malloc(size_t size) NOTHROW { return counted(may_allocate() ? __libc_malloc(size) : NULL); }

void *calloc(size_t count, size_t size) NOTHROW {
  return counted(may_allocate() ? __libc_calloc(count, size) : NULL);
}

int posix_memalign(void **block, size_t alignment, size_t size) NOTHROW {
  return (*block = counted(may_allocate() ? __libc_memalign(alignment, size) : NULL)) ? 0 : ENOMEM;
}

void *realloc(void *block, size_t size) NOTHROW {
  if (!may_allocate()) return counted(NULL);
  heap.bytes -= (long)malloc_usable_size(block);
  return counted(__libc_realloc(block, size));
}

void free(void *block) NOTHROW {
  heap.bytes -= (long)malloc_usable_size(block);
  __libc_free(block);
}

#ifdef __cplusplus
}
#endif
#endif
