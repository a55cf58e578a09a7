/* The directory of a bit vector that is stored in blocks of equal length and varying size: the ones
 * before each block, where its code starts, and which block holds the i-th one or zero.
 *
 *   supers      | ones, start | ones, start | ...       128 bits for every 64 blocks
 *   residuals   | ones, start | ...                     for every block
 *
 * A block stores only its distance from the straight line between two superblocks, at the width
 * that the largest distance needs. The line by itself says roughly where a block's code is, so that
 * can be fetched while the residual is still on its way.
 *
 * Select samples the superblock of every S-th item, S being about the items of a superblock. A run
 * of S items that spans more than S superblocks has each item's superblock written out, in slots
 * that belong to the superblocks it spans. Within a superblock, the line gives a guess, and only
 * the blocks within the worst guess's error are searched. So a search takes at most log2 S + 7
 * steps, which is log2 of the block length plus 13, on any input. */
#ifndef FID_BLOCK_CODE_DIRECTORY_H
#define FID_BLOCK_CODE_DIRECTORY_H

#include "structures/components/bits/packed.h"

enum {
  FID_SUPERBLOCK_LOG = 6,
  FID_SUPERBLOCK_BLOCKS = 1 << FID_SUPERBLOCK_LOG,
  FID_GUESS_FRACTION_BITS = 8
};

/* What lies before some point, or between two. */
typedef struct fid_extent {
  uint64_t ones, bits;
} fid_extent;

typedef struct fid_superblock_samples {
  unsigned stride_log;  /* log2 S */
  unsigned early, late; /* the most blocks by which an item precedes its guess, and follows it */
  fid_packed regular;   /* then the superblock of the last item */
  fid_packed spread;    /* by superblock; no words unless some run is long */
} fid_superblock_samples;

typedef struct fid_block_directory {
  uint64_t block_length, block_count;
  fid_extent total;
  const fid_extent *supers; /* and one more, which continues the last one's line */
  const uint64_t *residuals;
  unsigned ones_width, bits_width;
  fid_extent bias;                   /* added to a residual to keep it from being negative */
  fid_superblock_samples samples[2]; /* of the zeros, of the ones */
} fid_block_directory;

/* The ones of a block and the size of its code. */
typedef fid_extent fid_block_measure(const void *context, uint64_t block);

fid_status fid_directory_init(fid_block_directory *directory, fid_builder *builder,
                              uint64_t block_length, uint64_t block_count,
                              fid_block_measure *measure, const void *context);

/* An upper estimate of what fid_directory_init allocates, for fid_require_room. */
static inline double fid_directory_bytes(double block_count) {
  return 6 * block_count;
}

/* How many of `positions` bits equal `value`, given their ones. */
FID_INLINE uint64_t fid_items(bool value, uint64_t positions, uint64_t ones) {
  return value ? ones : positions - ones;
}

/* The line of a superblock, `step` <= FID_SUPERBLOCK_BLOCKS blocks in. */
FID_INLINE fid_extent fid_directory_line(const fid_extent *super, uint64_t step) {
  return (fid_extent){
      super[0].ones + ((super[1].ones - super[0].ones) * step >> FID_SUPERBLOCK_LOG),
      super[0].bits + ((super[1].bits - super[0].bits) * step >> FID_SUPERBLOCK_LOG)};
}

FID_INLINE uint64_t fid_directory_residual_at(const fid_block_directory *directory,
                                              uint64_t block) {
  return block * (directory->ones_width + directory->bits_width);
}

/* What lies before the block that is `step` <= FID_SUPERBLOCK_BLOCKS blocks into a superblock. */
FID_INLINE fid_extent fid_directory_before(const fid_block_directory *directory, uint64_t super,
                                           uint64_t step) {
  const fid_extent line = fid_directory_line(&directory->supers[super], step);
  const uint64_t both =
      fid_bits_peek(directory->residuals,
                    fid_directory_residual_at(directory, (super << FID_SUPERBLOCK_LOG) + step));
  const uint64_t ones = fid_low_bits(both, directory->ones_width);
  const uint64_t bits = fid_low_bits(both >> directory->ones_width, directory->bits_width);
  return (fid_extent){line.ones + ones - directory->bias.ones,
                      line.bits + bits - directory->bias.bits};
}

typedef struct fid_block_entry {
  fid_extent before;
  uint64_t ones;
} fid_block_entry;

FID_INLINE fid_block_entry fid_directory_entry(const fid_block_directory *directory,
                                               uint64_t block) {
  const uint64_t super = block >> FID_SUPERBLOCK_LOG, step = block % FID_SUPERBLOCK_BLOCKS;
  const fid_extent before = fid_directory_before(directory, super, step);
  return (fid_block_entry){before,
                           fid_directory_before(directory, super, step + 1).ones - before.ones};
}

/* The items in the blocks of all superblocks before this one. */
FID_INLINE uint64_t fid_directory_items_before(const fid_block_directory *directory, bool value,
                                               uint64_t super) {
  return fid_items(value, (super << FID_SUPERBLOCK_LOG) * directory->block_length,
                   directory->supers[super].ones);
}

FID_INLINE uint64_t fid_directory_items(const fid_block_directory *directory, bool value) {
  return fid_items(value, directory->block_count * directory->block_length, directory->total.ones);
}

/* The superblock of the item that has `rank` < fid_directory_items others before it. */
FID_INLINE uint64_t fid_directory_find_super(const fid_block_directory *directory, bool value,
                                             uint64_t rank) {
  const fid_superblock_samples *samples = &directory->samples[value];
  const uint64_t run = rank >> samples->stride_log;
  uint64_t super = fid_packed_get(&samples->regular, run);
  uint64_t span = fid_packed_get(&samples->regular, run + 1) - super;
  if (FID_UNLIKELY(span > 1)) {
    if (span > UINT64_C(1) << samples->stride_log) {
      FID_TRACE("directory long run");
      return fid_packed_get(&samples->spread, super + fid_low_bits(rank, samples->stride_log));
    }
    FID_TRACE("directory superblock search");
    for (; span > 1; span /= 2) {
      const uint64_t middle = super + span - span / 2;
      super = fid_directory_items_before(directory, value, middle) <= rank ? middle : super;
    }
  }
  return super + (span & (fid_directory_items_before(directory, value, super + span) <= rank));
}

/* Where the line of its superblock puts that item: a block, with FID_GUESS_FRACTION_BITS more. */
FID_INLINE uint64_t fid_directory_guess(const fid_block_directory *directory, bool value,
                                        uint64_t rank, uint64_t super) {
  const unsigned scale = FID_SUPERBLOCK_LOG + FID_GUESS_FRACTION_BITS;
  const uint64_t before = fid_directory_items_before(directory, value, super);
  const uint64_t items = fid_directory_items_before(directory, value, super + 1) - before;
  return (super << scale) + ((rank - before) << scale) / items;
}

/* A guess may fall outside the array, which a prefetch does not mind. */
FID_INLINE void fid_prefetch_bit(const uint64_t *words, uint64_t bit) {
  fid_prefetch((const void *)((uintptr_t)words + bit / 8)); /* NOLINT(performance-no-int-to-ptr) */
}

/* The block of that item, given the guess. */
FID_INLINE uint64_t fid_directory_find_block(const fid_block_directory *directory, bool value,
                                             uint64_t rank, uint64_t guess) {
  const fid_superblock_samples *samples = &directory->samples[value];
  const uint64_t guessed = guess >> FID_GUESS_FRACTION_BITS, super = guessed >> FID_SUPERBLOCK_LOG;
  const uint64_t first = super << FID_SUPERBLOCK_LOG;
  const uint64_t blocks = fid_min(FID_SUPERBLOCK_BLOCKS, directory->block_count - first);
  uint64_t count = fid_min(samples->early + samples->late + 1, blocks);
  uint64_t step =
      fid_min(fid_max(guessed - first, samples->early) - samples->early, blocks - count);
  for (; count > 1; count -= count / 2) {
    const uint64_t middle = step + count / 2;
    const uint64_t items = fid_items(value, (first + middle) * directory->block_length,
                                     fid_directory_before(directory, super, middle).ones);
    step = fid_choose(items <= rank, middle, step);
  }
  return first + step;
}

#endif
