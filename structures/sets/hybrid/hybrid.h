/* The hybrid bit vector of Karkkainen, Kempa and Puglisi (DCC 2014). Each block of 2^t bits is
 * stored in the shortest of three codes, which are strings of at most 32 bytes:
 *
 *   minority   the positions of the rarer bit, ascending
 *   runs       where each run ends, ascending, but for the last two: the last ends with the block,
 *              and the block's count of ones gives the one before it
 *   plain      the bits
 *
 * Sixteen blocks make a superblock, and sixteen superblocks a region.
 *
 *   regions  80 bytes  | ones, bytes before it | ones before each superblock | bytes before each |
 *   headers  32 bytes  | 16 counts of ones | 16 tags: runs?, inverted?, the code's size |
 *   codes              | pad | code | code | ... | pad |
 *   samples   4 bytes  the region of every 2^shift-th one, and the same for zeros
 *
 * All but the codes take at most 19.25 bits a block. A header and a code each fit one 256-bit
 * register, so rank and member read a region, a header and a code, and take no branch. Select first
 * bisects the regions between two samples. Its other steps take no branch either. */
#ifndef FID_HYBRID_HYBRID_H
#define FID_HYBRID_HYBRID_H

#include "structures/components/bits/line.h"

enum {
  FID_HYBRID_MIN_T = 6,
  FID_HYBRID_MAX_T = 8,
  FID_HYBRID_FANOUT_LOG = 4,
  FID_HYBRID_FANOUT = 1 << FID_HYBRID_FANOUT_LOG,
  FID_HYBRID_WINDOW = 32, /* bytes that a query reads from a code's start, or from just before */
  FID_HYBRID_LEAD = 1     /* bytes before the first code */
};

/* A tag. A code is plain if it is as long as the block. */
enum {
  FID_HYBRID_SIZE = 63,
  FID_HYBRID_ODD = 1,       /* of the size */
  FID_HYBRID_INVERTED = 64, /* the minority are zeros, or the first run is of ones */
  FID_HYBRID_RUNS = 128,
  FID_HYBRID_FULL = FID_HYBRID_INVERTED /* the whole tag of a block of ones */
};

typedef struct fid_hybrid_header {
  uint8_t ones[FID_HYBRID_FANOUT]; /* one too few for a full block, since 256 would not fit */
  uint8_t tags[FID_HYBRID_FANOUT];
} fid_hybrid_header;

/* Superblocks past the end of the vector count as empty. */
typedef struct fid_hybrid_region {
  uint64_t ones, bytes;
  uint16_t ones_within[FID_HYBRID_FANOUT], bytes_within[FID_HYBRID_FANOUT];
} fid_hybrid_region;

typedef struct fid_hybrid_samples {
  const uint32_t *regions; /* ends with the last region */
  uint64_t shift;
} fid_hybrid_samples;

typedef struct fid_hybrid {
  fid_set_shape shape;
  uint64_t block_log; /* t */
  const fid_hybrid_region *regions;
  const fid_hybrid_header *headers;
  const uint8_t *codes;
  fid_hybrid_samples samples[2]; /* of zeros, and of ones */
} fid_hybrid;

/* From a set as keys or as words. The bytes do not depend on which, or on the instruction set. */
fid_status fid_hybrid_init(fid_hybrid *hybrid, fid_builder *builder, const fid_input *set,
                           unsigned block_log);

FID_DECLARE_KERNELS(fid_hybrid_kernels)

FID_INLINE unsigned fid_hybrid_super_log(const fid_hybrid *hybrid) {
  return (unsigned)hybrid->block_log + FID_HYBRID_FANOUT_LOG;
}

FID_INLINE unsigned fid_hybrid_region_log(const fid_hybrid *hybrid) {
  return fid_hybrid_super_log(hybrid) + FID_HYBRID_FANOUT_LOG;
}

/* The bits equal to `value` among `length` bits that have so many ones. */
FID_INLINE uint64_t fid_hybrid_matching(bool value, uint64_t length, uint64_t ones) {
  return value ? ones : length - ones;
}

FID_INLINE uint64_t fid_hybrid_before_region(const fid_hybrid *hybrid, bool value,
                                             uint64_t region) {
  return fid_hybrid_matching(value, region << fid_hybrid_region_log(hybrid),
                             hybrid->regions[region].ones);
}

/* What lies before a block in its superblock. */
typedef struct fid_hybrid_sums {
  uint64_t ones, bytes;
} fid_hybrid_sums;

/* A block as a query sees it. The bytes after its code belong to other blocks. */
typedef struct fid_hybrid_block {
  const uint8_t *code;
  unsigned tag, ones; /* as in the header */
  unsigned length;    /* 2^t */
} fid_hybrid_block;

/* The positions that the code lists: none if it is plain. */
FID_INLINE unsigned fid_hybrid_listed(fid_hybrid_block block) {
  return block.tag & (block.length / 8 - 1);
}

FID_INLINE bool fid_hybrid_is_plain(fid_hybrid_block block) {
  return block.tag == block.length / 8;
}

/* All ones if the tag has this flag, and otherwise zero. */
FID_INLINE unsigned fid_hybrid_flag_mask(fid_hybrid_block block, unsigned flag) {
  return (unsigned)((int32_t)(block.tag << (31 - fid_floor_log2(flag))) >> 31);
}

#endif
