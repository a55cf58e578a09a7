#include "structures/components/block_code/directory.h"

typedef struct block_source {
  fid_block_measure *measure;
  const void *context;
} block_source;

static fid_extent plus(fid_extent a, fid_extent b) {
  return (fid_extent){a.ones + b.ones, a.bits + b.bits};
}

static uint64_t super_count(const fid_block_directory *directory) {
  return fid_ceil_div(directory->block_count, FID_SUPERBLOCK_BLOCKS);
}

/* ---- Superblocks and residuals ---- */

static void fill_supers(fid_block_directory *directory, fid_extent *supers, block_source source) {
  for (uint64_t super = 0; super < super_count(directory); super++) {
    const uint64_t first = super << FID_SUPERBLOCK_LOG;
    fid_extent sum = source.measure(source.context, first);
    uint64_t count = 1;
    for (; count < FID_SUPERBLOCK_BLOCKS && first + count < directory->block_count; count++)
      sum = plus(sum, source.measure(source.context, first + count));
    directory->total = plus(directory->total, sum);
    supers[super + 1] = plus(supers[super], (fid_extent){(sum.ones << FID_SUPERBLOCK_LOG) / count,
                                                         (sum.bits << FID_SUPERBLOCK_LOG) / count});
  }
}

/* Where the line puts the start of any block, or the end of the last. */
static fid_extent line_at(const fid_block_directory *directory, uint64_t block) {
  const fid_extent *super = &directory->supers[block >> FID_SUPERBLOCK_LOG];
  const uint64_t step = block % FID_SUPERBLOCK_BLOCKS;
  return step == 0 ? *super : fid_directory_line(super, step);
}

static void widen(uint64_t actual, uint64_t line, uint64_t *below, uint64_t *above) {
  *below = fid_max(*below, line - fid_min(line, actual));
  *above = fid_max(*above, actual - fid_min(line, actual));
}

static void choose_widths(fid_block_directory *directory, block_source source) {
  fid_extent actual = {0, 0}, below = {0, 0}, above = {0, 0};
  for (uint64_t block = 0; block < directory->block_count; block++) {
    actual = plus(actual, source.measure(source.context, block));
    const fid_extent line = line_at(directory, block + 1);
    widen(actual.ones, line.ones, &below.ones, &above.ones);
    widen(actual.bits, line.bits, &below.bits, &above.bits);
  }
  directory->bias = below;
  directory->ones_width = fid_bit_width(below.ones + above.ones);
  directory->bits_width = fid_bit_width(below.bits + above.bits);
}

static void fill_residuals(const fid_block_directory *directory, uint64_t *residuals,
                           block_source source) {
  fid_extent biased = directory->bias;
  for (uint64_t block = 0; block <= directory->block_count; block++) {
    const fid_extent line = line_at(directory, block);
    fid_bits_put(residuals, fid_directory_residual_at(directory, block),
                 (biased.ones - line.ones) | (biased.bits - line.bits) << directory->ones_width);
    if (block < directory->block_count)
      biased = plus(biased, source.measure(source.context, block));
  }
}

/* ---- Select samples ---- */

/* The superblock of an item, which is `super` or a later one. */
static uint64_t advance(const fid_block_directory *directory, bool value, uint64_t rank,
                        uint64_t super) {
  while (super + 1 < super_count(directory) &&
         fid_directory_items_before(directory, value, super + 1) <= rank)
    super++;
  return super;
}

static fid_status spread_run(fid_block_directory *directory, fid_builder *builder, bool value,
                             uint64_t run) {
  fid_superblock_samples *samples = &directory->samples[value];
  if (samples->spread.words == NULL)
    FID_TRY(fid_packed_init(&samples->spread, builder, super_count(directory),
                            samples->regular.width, FID_INDEX, "select samples"));
  const uint64_t first = run << samples->stride_log, slot = fid_packed_get(&samples->regular, run);
  const uint64_t end =
      fid_min((run + 1) << samples->stride_log, fid_directory_items(directory, value));
  for (uint64_t rank = first, super = slot; rank < end; rank++) {
    super = advance(directory, value, rank, super);
    fid_packed_put(&samples->spread, slot + rank - first, super);
  }
  return FID_OK;
}

/* Guesses grow with the rank, so the worst are those of a block's first and last items. */
static void measure_guesses(fid_block_directory *directory, bool value) {
  uint64_t early = 0, late = 0;
  for (uint64_t block = 0, rank = 0; block < directory->block_count; block++) {
    const uint64_t super = block >> FID_SUPERBLOCK_LOG;
    const uint64_t items =
        fid_items(value, directory->block_length, fid_directory_entry(directory, block).ones);
    if (items == 0)
      continue;
    const uint64_t least = fid_directory_guess(directory, value, rank, super);
    rank += items;
    const uint64_t most = fid_directory_guess(directory, value, rank - 1, super);
    widen(block, least >> FID_GUESS_FRACTION_BITS, &early, &late);
    widen(block, most >> FID_GUESS_FRACTION_BITS, &early, &late);
  }
  directory->samples[value].early = (unsigned)early;
  directory->samples[value].late = (unsigned)late;
}

static fid_status sample(fid_block_directory *directory, fid_builder *builder, bool value) {
  const uint64_t items = fid_directory_items(directory, value), supers = super_count(directory);
  if (supers == 0 || items == 0)
    return FID_OK;
  measure_guesses(directory, value);
  fid_superblock_samples *samples = &directory->samples[value];
  /* A little under a superblock's share, so that even input seldom has a run that spans three. */
  const uint64_t share = items / supers;
  samples->stride_log = fid_floor_log2((share - share / 8) | 1);
  const uint64_t stride = UINT64_C(1) << samples->stride_log, runs = fid_ceil_div(items, stride);
  FID_TRY(fid_packed_init(&samples->regular, builder, runs + 1, fid_bit_width(supers - 1),
                          FID_INDEX, "select samples"));
  for (uint64_t run = 0, previous = 0; run <= runs; run++) {
    const uint64_t super = advance(directory, value, fid_min(run * stride, items - 1), previous);
    fid_packed_put(&samples->regular, run, super);
    if (run > 0 && super - previous > stride)
      FID_TRY(spread_run(directory, builder, value, run - 1));
    previous = super;
  }
  return FID_OK;
}

fid_status fid_directory_init(fid_block_directory *directory, fid_builder *builder,
                              uint64_t block_length, uint64_t block_count,
                              fid_block_measure *measure, const void *context) {
  const block_source source = {measure, context};
  *directory = (fid_block_directory){.block_length = block_length, .block_count = block_count};
  fid_extent *supers =
      fid_alloc(builder, super_count(directory) + 1, sizeof *supers, FID_INDEX, "directory");
  if (supers == NULL)
    return FID_NO_MEMORY;
  directory->supers = supers;
  fill_supers(directory, supers, source);
  choose_widths(directory, source);
  if (directory->ones_width + directory->bits_width > FID_SHORT_FIELD)
    return FID_FAIL(builder->error, FID_NOT_APPLICABLE,
                    "blocks this long and uneven do not fit the directory: lower t");

  uint64_t *residuals = fid_alloc_bits(
      builder, fid_directory_residual_at(directory, block_count + 1), FID_INDEX, "directory");
  if (residuals == NULL)
    return FID_NO_MEMORY;
  directory->residuals = residuals;
  fill_residuals(directory, residuals, source);
  FID_TRY(sample(directory, builder, false));
  return sample(directory, builder, true);
}
