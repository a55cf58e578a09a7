/* The codes of a part, and the size of each. The search for cuts, the writer and the queries
 * all take their arithmetic from here. */
#ifndef FID_PARTITIONED_CODES_H
#define FID_PARTITIONED_CODES_H

#include "structures/components/bits/line.h"

typedef enum fid_part_code {
  FID_PART_RUN,
  FID_PART_BITMAP,
  FID_PART_LIST,
  FID_PART_RUN_LIST,
  FID_PART_LEARNED,
  FID_PART_CODES
} fid_part_code;

enum {
  FID_PART_MAX_LINES = 16,
  /* Of a bitmap, or of a list's high bits. Padding to a byte must not begin another line. */
  FID_PART_MAX_BITS = FID_PART_MAX_LINES * FID_LINE_BITS - 8,
  FID_PART_COUNTER_BITS = 16,
  FID_PART_MAX_BYTES = 8191,    /* of a payload */
  FID_PART_MAX_PADDING = 72,    /* the bytes after the last payload, which loads may reach */
  FID_PART_FACTOR_SIZE_BITS = 3 /* an odd factor opens with its number of bytes, less one */
};

/* How a run list opens. Its list of ranks follows, and then its list of steps. */
typedef struct fid_run_list_header {
  unsigned breaks : 13, rank_bytes : 13, rank_width : 6;
} fid_run_list_header;

/* All of a learned part's code: which of the set's learned gaps are its own. */
typedef struct fid_learned_span {
  uint64_t first_gap, first_sum, steps;
} fid_learned_span;

/* The size of a code that cannot hold a part. A few of these can be added without overflow. */
#define FID_PART_TOO_LARGE (UINT64_C(1) << 60)

/* ---- Sizes, in bits. Each code is padded to whole bytes when it is written. ---- */

/* `length` bits, and a counter for each line but the first. */
FID_INLINE uint64_t fid_counted_size(uint64_t length) {
  return length > FID_PART_MAX_BITS ? FID_PART_TOO_LARGE
                                    : length + (length + 6) / FID_LINE_BITS * FID_PART_COUNTER_BITS;
}

/* The inverse: the counters in a field of `size` bits. */
FID_INLINE uint64_t fid_counters_in(uint64_t size) {
  return (uint32_t)(size + FID_PART_COUNTER_BITS - 1) / (FID_LINE_BITS + FID_PART_COUNTER_BITS);
}

/* The low width that makes a list of `count` values up to `top` smallest: the least that leaves at
 * most two buckets for each value. 0 < count <= top. */
FID_INLINE unsigned fid_list_width(uint64_t count, uint64_t top) {
  const unsigned nearly = fid_floor_log2(top | 2 * count) - fid_floor_log2(2 * count);
  return (unsigned)fid_min(nearly + (top >> nearly > 2 * count), FID_SHORT_FIELD);
}

FID_INLINE uint64_t fid_list_size(uint64_t count, uint64_t top) {
  const unsigned width = fid_list_width(count, top);
  return count * width + fid_counted_size(count + (top >> width) + 1);
}

/* A stride is an odd factor times a power of two. The factor takes bytes only if it is not 1. */
FID_INLINE uint64_t fid_factor_size(uint64_t stride) {
  if ((stride & (stride - 1)) == 0)
    return 0;
  const uint64_t bits = fid_floor_log2(stride) - fid_lowest_one(stride) + FID_PART_FACTOR_SIZE_BITS;
  return bits > 64 ? FID_PART_TOO_LARGE : (bits + 7) / 8 * 8;
}

/* ---- Choosing a code ---- */

/* Which mechanisms a build may use. Without both, the codes are Ottaviano and Venturini's. */
typedef struct fid_part_choices {
  bool strides, run_lists;
} fid_part_choices;

/* All that the sizes depend on, for some consecutive keys. */
typedef struct fid_stretch {
  uint64_t gaps;   /* the keys, less one */
  uint64_t stride; /* the greatest common divisor of the gaps; 0 if there is none yet */
  uint64_t steps;  /* strides from the first key to the last */
  uint64_t breaks; /* gaps of more than one stride */
} fid_stretch;

/* A single key. */
static inline fid_stretch fid_stretch_begin(fid_part_choices choices) {
  return (fid_stretch){.stride = choices.strides ? 0 : 1};
}

/* Stein's algorithm. Neither number is 0. */
static inline uint64_t fid_gcd(uint64_t a, uint64_t b) {
  const unsigned shift = fid_lowest_one(a | b);
  a >>= fid_lowest_one(a);
  b >>= fid_lowest_one(b);
  while (a != b && b != 1) {
    const unsigned zeros = fid_lowest_one(a - b);
    const uint64_t least = fid_min(a, b);
    a = (fid_max(a, b) - least) >> zeros;
    b = least;
  }
  return b << shift;
}

/* Adds `times` keys, each `gap` after the one before. */
FID_INLINE void fid_stretch_extend(fid_stretch *stretch, uint64_t gap, uint64_t times) {
  uint64_t steps = gap;
  if (stretch->stride == 0) {
    stretch->stride = gap;
    steps = 1;
  } else if (stretch->stride > 1) {
    if (gap % stretch->stride != 0) {
      const uint64_t stride = fid_gcd(stretch->stride, gap % stretch->stride);
      stretch->steps *= stretch->stride / stride;
      stretch->stride = stride;
      stretch->breaks = stretch->gaps;
    }
    steps = gap / stretch->stride;
  }
  stretch->gaps += times;
  stretch->steps += steps * times;
  stretch->breaks += steps > 1 ? times : 0;
}

/* The size of the stretch in its cheapest code but the learned one, without its odd factor. */
FID_INLINE uint64_t fid_cheapest_code(const fid_stretch *stretch, fid_part_choices choices,
                                      fid_part_code *code) {
  enum { MOST_FOR_FACTOR_AND_PADDING = 8 + 2 };
  *code = FID_PART_RUN;
  if (stretch->breaks == 0)
    return 0;
  const uint64_t bitmap = fid_counted_size(fid_min(stretch->steps, FID_PART_MAX_BITS) + 1);
  const uint64_t list = fid_list_size(stretch->gaps, stretch->steps);
  *code = bitmap <= list ? FID_PART_BITMAP : FID_PART_LIST;
  uint64_t size = fid_min(bitmap, list);
  if (choices.run_lists && stretch->breaks < stretch->gaps) {
    const uint64_t run_list = 8 * sizeof(fid_run_list_header) +
                              fid_list_size(stretch->breaks, stretch->steps) +
                              fid_list_size(stretch->breaks, stretch->gaps);
    *code = run_list < size ? FID_PART_RUN_LIST : *code;
    size = fid_min(run_list, size);
  }
  return size / 8 <= FID_PART_MAX_BYTES - MOST_FOR_FACTOR_AND_PADDING ? size : FID_PART_TOO_LARGE;
}

#endif
