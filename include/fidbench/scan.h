/* A native `scan` for a set structure, which also makes its cursors fast. Without one, scans and
 * cursors are derived from select and succ.
 *
 *   static size_t decode(const my_set *self, uint64_t i, size_t count, uint64_t *keys);
 *   FID_DEFINE_SCAN(decode, my_set)
 *   #define FID_SET_EXTRA FID_SCAN_KERNEL(decode)
 *   #include <fidbench/set_kernels.h>
 *
 * `decode` writes the keys from rank i on, in order, and returns how many: from 1 to `count`. It
 * is called with count <= FID_SCAN_CHUNK and i + count <= n, and may write all of keys[0..count).
 *
 * A scan's list comes in order. Into a sink with room for all of it, it comes with no digest. */
#ifndef FIDBENCH_SCAN_H
#define FIDBENCH_SCAN_H

#include "set.h"

enum { FID_SCAN_CHUNK = 256 };

/* fid_emit for each key. Past the sink's capacity, the loop is one that compilers vectorise. */
FID_LOOP_ATTRIBUTES static inline void fid_emit_all(fid_sink *sink, const uint64_t *keys,
                                                    size_t count) {
  fid_sink counted = {NULL, 0, 0, 0};
  size_t k = 0;
  for (; k < count && sink->count < sink->capacity; k++)
    fid_emit(sink, keys[k]);
  for (; k < count; k++)
    fid_emit(&counted, keys[k]);
  sink->count += counted.count;
  sink->digest += counted.digest;
}

#define FID_DEFINE_SCAN(decode, type)                                                              \
  FID_LOOP_ATTRIBUTES __attribute__((noinline)) static void decode##_scan(                         \
      const type *self, const uint64_t *args, fid_sink *sink) {                                    \
    const uint64_t n = self->shape.n, first = args[0] < n ? args[0] : n;                           \
    const uint64_t end = args[1] < n - first ? first + args[1] : n;                                \
    const bool fits = sink->count + (end - first) <= sink->capacity;                               \
    for (uint64_t i = first; i < end;) {                                                           \
      uint64_t chunk[FID_SCAN_CHUNK];                                                              \
      const size_t most = FID_SCAN_CHUNK;                                                          \
      const size_t count = decode(self, i, end - i < most ? end - i : most,                        \
                                  fits ? sink->items + sink->count : chunk);                       \
      if (fits)                                                                                    \
        sink->count += count;                                                                      \
      else                                                                                         \
        fid_emit_all(sink, chunk, count);                                                          \
      i += count;                                                                                  \
    }                                                                                              \
  }                                                                                                \
  FID_DEFINE_LIST_LOOPS(decode##_scan, type, 2)

#define FID_SCAN_KERNEL(decode) FID_LIST_KERNEL("scan", decode##_scan)

/* `skip` on a cursor of the structure's own, such as another library's iterator. Each loop keeps
 * one cursor through all its queries.
 *
 *   void open(my_cursor *cursor, const my_set *self);
 *   fid_answer seek(my_cursor *cursor, uint64_t x);        succ x, for any x */
#define FID_DEFINE_SKIP(seek, open, cursor_type, type)                                             \
  FID_LOOP_ATTRIBUTES static inline fid_answer seek##_step(const cursor_type *cursor,              \
                                                           const uint64_t *args) {                 \
    return seek((cursor_type *)cursor, args[0]);                                                   \
  }                                                                                                \
  FID_DEFINE_LOOPS(seek##_step, cursor_type, 1)                                                    \
  FID_LOOP_ATTRIBUTES static void seek##_skip_answer(const void *self, const uint64_t *args,       \
                                                     size_t count, fid_answer *out) {              \
    cursor_type cursor;                                                                            \
    open(&cursor, (const type *)self);                                                             \
    seek##_step_answer(&cursor, args, count, out);                                                 \
  }                                                                                                \
  FID_DEFINE_TIMED_SKIP(seek, throughput, open, cursor_type, type)                                 \
  FID_DEFINE_TIMED_SKIP(seek, latency, open, cursor_type, type)

#define FID_DEFINE_TIMED_SKIP(seek, mode, open, cursor_type, type)                                 \
  FID_LOOP_ATTRIBUTES static inline uint64_t seek##_skip_##mode(                                   \
      const void *self, const uint64_t *args, size_t count) {                                      \
    cursor_type cursor;                                                                            \
    open(&cursor, (const type *)self);                                                             \
    return seek##_step_##mode(&cursor, args, count);                                               \
  }

#define FID_SKIP_KERNEL(seek) FID_KERNEL("skip", seek##_skip, NULL)

#endif
