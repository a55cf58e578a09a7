/* Two passes over the superblocks that have a one: the first chooses each block's code, and the
 * second writes it. The header of any other superblock is all zeros. */
#include "structures/components/block_code/key_reader.h"
#include "structures/sets/hybrid/hybrid.h"

enum {
  MAX_BLOCK_WORDS = (1 << FID_HYBRID_MAX_T) / 64,
  SAMPLES_PER_REGION = 3 /* at most, on average, of ones and again of zeros */
};

/* ---- Blocks ---- */

/* Marks the bits of word w that differ from the bit before them in the block. */
static uint64_t run_starts(const uint64_t *block, unsigned w) {
  return block[w] ^ (block[w] << 1 | (w > 0 ? block[w - 1] >> 63 : block[0] & 1));
}

static void choose_code(const uint64_t *block, unsigned length, fid_hybrid_header *header,
                        unsigned index) {
  unsigned ones = 0, changes = 0;
  for (unsigned w = 0; w < length / 64; w++) {
    ones += fid_popcount(block[w]);
    changes += fid_popcount(run_starts(block, w));
  }
  const unsigned minority = (unsigned)fid_min(ones, length - ones);
  unsigned tag = minority | (minority < ones ? FID_HYBRID_INVERTED : 0);
  if (minority >= length / 8 && changes > length / 8)
    tag = length / 8;
  else if (changes > 0 && changes <= minority)
    tag = FID_HYBRID_RUNS | (changes - 1) | (block[0] & 1 ? FID_HYBRID_INVERTED : 0);
  header->ones[index] = (uint8_t)(ones - (tag == FID_HYBRID_FULL));
  header->tags[index] = (uint8_t)tag;
}

static void write_code(const uint64_t *block, unsigned length, unsigned tag, uint8_t *code) {
  const unsigned size = tag & FID_HYBRID_SIZE;
  if (size == length / 8) {
    memcpy(code, block, size);
    return;
  }
  const uint64_t flip = tag & FID_HYBRID_INVERTED ? FID_ZEROS : FID_ONES;
  for (unsigned w = 0, written = 0; written < size; w++) {
    uint64_t marks = tag & FID_HYBRID_RUNS ? run_starts(block, w) : block[w] ^ flip;
    for (; marks != 0 && written < size; marks &= marks - 1)
      code[written++] = (uint8_t)(64 * w + fid_lowest_one(marks));
  }
}

/* ---- Passes ---- */

/* Fills the headers if `codes` is NULL, and otherwise the codes. */
static void encode(const fid_hybrid *hybrid, const fid_input *set, fid_hybrid_header *headers,
                   uint8_t *codes) {
  const unsigned length = 1U << hybrid->block_log, super_log = fid_hybrid_super_log(hybrid);
  uint64_t words[FID_HYBRID_FANOUT * MAX_BLOCK_WORDS + 1] = {0};
  for (fid_key_reader reader = fid_key_reader_of(set); reader.upcoming != FID_NO_KEY;) {
    const uint64_t super = reader.upcoming >> super_log;
    fid_keys_to_bits(&reader, super << super_log, UINT64_C(1) << super_log, words);
    for (unsigned index = 0; index < FID_HYBRID_FANOUT; index++) {
      const uint64_t *block = &words[index * length / 64];
      if (codes == NULL) {
        choose_code(block, length, &headers[super], index);
      } else {
        write_code(block, length, headers[super].tags[index], codes);
        codes += headers[super].tags[index] & FID_HYBRID_SIZE;
      }
    }
  }
}

/* Returns where the last code ends. */
static uint64_t fill_regions(fid_hybrid_region *regions, const fid_hybrid_header *headers,
                             uint64_t supers) {
  uint64_t ones = 0, bytes = FID_HYBRID_LEAD;
  for (uint64_t super = 0; super < supers || super % FID_HYBRID_FANOUT != 0; super++) {
    fid_hybrid_region *region = &regions[super / FID_HYBRID_FANOUT];
    if (super % FID_HYBRID_FANOUT == 0)
      *region = (fid_hybrid_region){.ones = ones, .bytes = bytes};
    region->ones_within[super % FID_HYBRID_FANOUT] = (uint16_t)(ones - region->ones);
    region->bytes_within[super % FID_HYBRID_FANOUT] = (uint16_t)(bytes - region->bytes);
    if (super >= supers)
      continue;
    for (unsigned index = 0; index < FID_HYBRID_FANOUT; index++) {
      const unsigned tag = headers[super].tags[index];
      ones += headers[super].ones[index] + (unsigned)(tag == FID_HYBRID_FULL);
      bytes += tag & FID_HYBRID_SIZE;
    }
  }
  return bytes;
}

static fid_status sample(fid_hybrid *hybrid, fid_builder *builder, bool value, uint64_t regions) {
  const uint64_t total = fid_hybrid_matching(value, hybrid->shape.max_key + 1, hybrid->shape.n);
  const unsigned shift = fid_ceil_log2(total / (SAMPLES_PER_REGION * regions) + 1);
  const uint64_t count = fid_ceil_div(total, UINT64_C(1) << shift) + 1;
  uint32_t *samples = fid_alloc(builder, count, sizeof *samples, FID_INDEX, "select samples");
  if (samples == NULL)
    return FID_NO_MEMORY;
  for (uint64_t i = 0, region = 0; i < count; i++) {
    while (region + 1 < regions &&
           fid_hybrid_before_region(hybrid, value, region + 1) <= i << shift)
      region++;
    samples[i] = (uint32_t)region;
  }
  hybrid->samples[value] = (fid_hybrid_samples){samples, shift};
  return FID_OK;
}

fid_status fid_hybrid_init(fid_hybrid *hybrid, fid_builder *builder, const fid_input *set,
                           unsigned block_log) {
  *hybrid = (fid_hybrid){.shape = fid_shape_of(set), .block_log = block_log};
  const uint64_t supers = (set->max_value >> fid_hybrid_super_log(hybrid)) + 1;
  const uint64_t region_count = fid_ceil_div(supers, FID_HYBRID_FANOUT);
  FID_TRY(fid_require_room(builder,
                           (double)supers * sizeof(fid_hybrid_header) +
                               (double)region_count * sizeof(fid_hybrid_region),
                           "the block headers and the directory"));
  if (region_count - 1 > UINT32_MAX)
    return FID_FAIL(builder->error, FID_NOT_APPLICABLE, "hybrid holds at most 2^%u bits",
                    32 + fid_hybrid_region_log(hybrid));
  fid_hybrid_header *headers =
      fid_alloc(builder, supers, sizeof *headers, FID_DATA, "block headers");
  if (headers == NULL)
    return FID_NO_MEMORY;
  fid_hybrid_region *regions =
      fid_alloc(builder, region_count, sizeof *regions, FID_INDEX, "directory");
  if (regions == NULL)
    return FID_NO_MEMORY;
  encode(hybrid, set, headers, NULL);
  const uint64_t end = fill_regions(regions, headers, supers);
  uint8_t *codes = fid_alloc(builder, end + FID_HYBRID_WINDOW, 1, FID_DATA, "codes");
  if (codes == NULL)
    return FID_NO_MEMORY;
  encode(hybrid, set, headers, codes + FID_HYBRID_LEAD);
  hybrid->headers = headers;
  hybrid->regions = regions;
  hybrid->codes = codes;
  FID_TRY(sample(hybrid, builder, false, region_count));
  return sample(hybrid, builder, true, region_count);
}
