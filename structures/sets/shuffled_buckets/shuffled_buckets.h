/* Buckets of keys whose order stores bits, as in implicit data structures.
 *
 * The universe is cut into buckets of 10 to 20 keys on average. Within its bucket, a key is a top
 * of 16 bits (8 if keys are close) and a rest. A bucket keeps its c tops in any of c! orders, and
 * its code, one byte, gives c and one of several spills. The order and the spill together are a
 * number, which holds the first bits of the bucket's rests. Those hidden bits are not stored again.
 *
 *   rests, in key order   | r0 | r1 | r2 | r3 | r4 |
 *                         | hidden    | stored     |
 *   codes     | count and spill | ...                    a byte for each bucket
 *   tops      | t3 t0 t4 t1 t2 | ...                     in the order that the hidden bits chose
 *   rests     | stored bits | ...
 *   anchors   | keys and hidden bits so far | ...        in the middle of each 2^t buckets
 *
 * Rank sums the counts between an anchor and its bucket, and counts the tops below its argument's.
 * That needs neither the order nor the rests, unless a top is equal. Select finds the top of a
 * given rank, and decodes the order only if the key's rest is hidden.
 *
 * Uneven keys are cut into regions, each with its own bucket width. A region that is too dense or
 * too crowded for buckets is plain: its keys go to one Elias-Fano code that all such regions share.
 *
 * Space: on uniform keys with U/n of 2^16 or more, about 0.015 bits per key above log2 C(U, n),
 * plus 2^(1.3 - t) for the anchors. It follows no paper and has no worst-case bound of its own. */
#ifndef FID_SHUFFLED_BUCKETS_H
#define FID_SHUFFLED_BUCKETS_H

#include "structures/sets/elias_fano/elias_fano.h"

enum {
  FID_SB_MIN_T = 7,
  FID_SB_MAX_T = 12,
  FID_SB_CODES = 256,
  FID_SB_MOST_KEYS = 255, /* in a bucket */
  FID_SB_SHUFFLED = 32,   /* a bucket's smallest keys; any others follow them in order */
  FID_SB_WIDE_TOP = 16,
  FID_SB_NARROW_TOP = 8,
  FID_SB_LEAST_REST = 4, /* so that a bucket has about log2 c! bits to hide */
  FID_SB_SAMPLE_LOG = 7, /* select samples every 2^(t + this) keys */
  FID_SB_TIED_LOG = 10,
  FID_SB_SLOPE_POINT = 16,
  FID_SB_TILT_POINT = 3
};

/* What each code stands for. Code 0 is the empty bucket. */
typedef struct fid_sb_tables {
  uint8_t count[FID_SB_CODES], hidden[FID_SB_CODES], spill[FID_SB_CODES];
} fid_sb_tables;

/* Entry a of a sequence is base + a * slope + a residual of `width` bits. */
typedef struct fid_sb_trend {
  uint64_t base, slope;
  unsigned width;
} fid_sb_trend;

FID_INLINE uint64_t fid_sb_trend_at(const fid_sb_trend *trend, uint64_t index) {
  return trend->base + (index * trend->slope >> FID_SB_SLOPE_POINT);
}

/* Finds a bucket's tops and rests. Buckets and their keys are numbered through all regions. */
typedef struct fid_sb_directory {
  const fid_sb_tables *tables;
  uint8_t *codes;
  uint64_t *anchors; /* for each, the residual of `keys` and then that of `hidden` */
  fid_sb_trend keys, hidden;
  uint64_t anchor_width;
  uint64_t hidden_per_key; /* the mean, with the slopes' binary point */
  uint64_t tilt;      /* more keys hide more bits: `hidden` leaves out tilt * the keys' residual */
  fid_packed samples; /* the bucket of each sampled key, and then the last bucket */
  unsigned span_log;  /* t */
} fid_sb_directory;

/* Sums with `offset` and `rest_start` are modulo 2^64. */
typedef struct fid_sb_region {
  uint64_t first_key, last_key;
  uint64_t rank;       /* of the first key */
  uint64_t skipped;    /* earlier keys in regions of the other kind */
  uint64_t offset;     /* x is in bucket (x >> width) + offset, or is plain value x + offset */
  uint64_t rest_start; /* where rests would start if all earlier ones had this region's width */
  unsigned width;      /* log2 of a bucket's length; 0 in a plain region */
  bool usual;          /* it has buckets, with wide tops and the least t */
  uint8_t zeros[3];    /* in place of padding, which saved files would show */
} fid_sb_region;

typedef struct fid_shuffled_buckets {
  fid_set_shape shape;
  uint64_t first_key, last_key; /* 1 and 0 if there is no key */
  unsigned top_width;
  fid_sb_directory directory;
  uint8_t *tops;
  uint64_t *rests;
  fid_sb_region *regions; /* and one more, which has only a rank */
  uint64_t region_count;
  uint32_t *cells; /* entry c is the region of first_key + (c << cell_shift) */
  unsigned cell_shift;
  /* Equal tops do not show their order. A slot of `tops` is listed here once for each earlier slot
   * of its bucket that has the same top and a smaller key. */
  fid_ef ties;
  uint64_t *tied; /* a bit for each 2^FID_SB_TIED_LOG slots: a bucket with such ties starts there */
  fid_ef plain;   /* without the gaps between regions */
  bool crowded;   /* most plain keys come after FID_EF_TAIL others in their bucket of that code */
} fid_shuffled_buckets;

fid_status fid_shuffled_buckets_init(fid_shuffled_buckets *set, fid_builder *builder,
                                     const fid_input *input, unsigned t);

FID_DECLARE_KERNELS(fid_shuffled_buckets_kernels)

#endif
