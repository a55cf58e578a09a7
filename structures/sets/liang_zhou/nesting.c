#include "structures/sets/liang_zhou/nesting.h"

/* No shorter interval can pay for its entry in the list. */
enum { LEAST_THRESHOLD = 32 };

/* ---- Finding long intervals ---- */

/* The end of the maximal interval that starts at key `begin`, but at most `limit`. */
static uint64_t interval_end(const fid_lz_cutter *cutter, uint64_t begin, uint64_t limit) {
  uint64_t end = begin + 1;
  while (end < limit && fid_lz_mid_high(cutter, end) == fid_lz_mid_high(cutter, begin))
    end++;
  return end;
}

/* The first maximal interval of more than `threshold` keys in [begin, limit), or an empty one. */
static fid_lz_interval long_interval(const fid_lz_cutter *cutter, uint64_t begin, uint64_t limit,
                                     uint64_t threshold) {
  for (; limit - begin > threshold; begin++)
    if (fid_lz_mid_high(cutter, begin) == fid_lz_mid_high(cutter, begin + threshold))
      return (fid_lz_interval){begin, interval_end(cutter, begin, limit)};
  return (fid_lz_interval){limit, limit};
}

static uint64_t longest_interval(const fid_lz_cutter *cutter, uint64_t at_least) {
  uint64_t longest = at_least;
  for (uint64_t block = 0; block < fid_lz_block_count(cutter->count, cutter->block_bits); block++) {
    const uint64_t limit = fid_lz_endpoint_rank(cutter, block);
    for (fid_lz_interval found = {.end = block << cutter->block_bits}; found.end < limit;) {
      found = long_interval(cutter, found.end, limit, longest);
      longest = fid_max(longest, found.end - found.begin);
    }
  }
  return longest;
}

static uint64_t count_long_intervals(const fid_lz_cutter *cutter, uint64_t begin, uint64_t limit,
                                     uint64_t threshold) {
  uint64_t count = 0;
  for (fid_lz_interval found = {.end = begin}; found.end < limit; count += found.begin < found.end)
    found = long_interval(cutter, found.end, limit, threshold);
  return count;
}

/* ---- The threshold ---- */

fid_status fid_lz_nesting_init(fid_lz_nesting *nesting, fid_builder *builder,
                               const fid_lz_cutter *cutter, uint64_t max_key) {
  const uint64_t least = fid_max(fid_bit_width(max_key), LEAST_THRESHOLD);
  const uint64_t longest = cutter->low_width > 0 ? longest_interval(cutter, least) : least;
  if (longest == least)
    return FID_OK;
  nesting->mid_high_width = fid_bit_width(max_key >> cutter->low_width);
  const fid_lz_column lows = {.start = fid_lz_list_entry_bits(nesting, cutter->block_bits),
                              .width = cutter->low_width};
  uint64_t count = longest;
  while (count > least &&
         fid_lz_nested_layout(&lows, count).blocks.regions.limit <= count * lows.width)
    count--;
  if (count == longest)
    return FID_OK;
  nesting->threshold = count;
  nesting->flags = fid_alloc_bits(builder, fid_lz_block_count(cutter->count, cutter->block_bits),
                                  FID_INDEX, "nesting flags");
  return nesting->flags != NULL ? FID_OK : FID_NO_MEMORY;
}

/* ---- Writing ---- */

static void write_lows(fid_lz_column lows, const uint64_t *keys, uint64_t count) {
  for (uint64_t i = 0; i < count; i++)
    fid_lz_column_put(&lows, i, fid_low_bits(keys[i], lows.width));
}

static void write_top(const fid_lz_nested *nested) {
  const unsigned shift = nested->endpoints.width - nested->top_bits;
  for (uint64_t slot = 0, below = 0; slot <= UINT64_C(1) << nested->top_bits; slot++) {
    while (below <= nested->blocks.regions.last &&
           fid_lz_column_get(&nested->endpoints, below) >> shift < slot)
      below++;
    fid_lz_column_put(&nested->top, slot, below);
  }
}

static fid_status write_nested(const fid_lz_nested *nested, const uint64_t *keys,
                               fid_error *error) {
  const fid_lz_blocks *blocks = &nested->blocks;
  uint64_t sums[(1 << FID_LZ_NESTED_BLOCK_BITS) + 1];
  const fid_lz_cutter cutter = {.keys = keys,
                                .count = blocks->count,
                                .key_mask = fid_low_mask(nested->endpoints.width),
                                .block_bits = blocks->block_bits,
                                .low_width = blocks->lows.width,
                                .mid_width = blocks->mid_width,
                                .sums = sums};
  for (uint64_t index = 0; index <= blocks->regions.last; index++) {
    const fid_lz_block block = fid_lz_block_of(blocks, &cutter, index);
    fid_lz_column_put(&nested->endpoints, index, block.endpoint);
    write_lows(fid_lz_lows_from(blocks, index, 0), keys + (index << blocks->block_bits),
               block.count - 1);
    FID_TRY(fid_lz_write_region(blocks, &cutter, index, error));
  }
  write_top(nested);
  return FID_OK;
}

fid_status fid_lz_write_low_part(const fid_lz_blocks *blocks, const fid_lz_nesting *nesting,
                                 const fid_lz_cutter *cutter, uint64_t index, fid_error *error) {
  const uint64_t first = index << cutter->block_bits, limit = fid_lz_endpoint_rank(cutter, index);
  const fid_lz_list list = fid_lz_list_layout(
      blocks, nesting, index, count_long_intervals(cutter, first, limit, nesting->threshold));
  if (list.count > 0) {
    fid_bit_set(nesting->flags, index);
    fid_bits_put(blocks->lows.words, fid_lz_list_start(blocks, index), list.count);
  }
  for (uint64_t begin = first, entry = 0; begin < limit; entry++) {
    const fid_lz_interval found = long_interval(cutter, begin, limit, nesting->threshold);
    const fid_lz_column plain =
        fid_lz_lows_among_nested(blocks, nesting, index, begin - first, list.count - entry);
    write_lows(plain, cutter->keys + begin, found.begin - begin);
    if (found.begin == found.end)
      break;
    fid_lz_column_put(&list.begins, entry, found.begin - first);
    fid_lz_column_put(&list.ends, entry, found.end - first);
    fid_lz_column_put(&list.mid_highs, entry, fid_lz_mid_high(cutter, found.begin));
    const fid_lz_column lows = fid_lz_column_after(&plain, found.begin - begin, plain.width);
    const fid_lz_nested nested = fid_lz_nested_layout(&lows, found.end - found.begin);
    FID_TRY(write_nested(&nested, cutter->keys + found.begin, error));
    begin = found.end;
  }
  return FID_OK;
}
