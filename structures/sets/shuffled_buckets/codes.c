/* Shares the 256 codes among the counts. With k codes, a bucket of c keys hides
 * floor(log2(k * c!)) bits, so the best shares solve a small knapsack problem. */
#include "structures/sets/shuffled_buckets/build.h"

enum { COUNTS = FID_SB_MOST_KEYS + 1 };

static unsigned hidden_bits(unsigned count, unsigned codes) {
  fid_u128 choices = codes;
  for (unsigned factor = 2; factor <= fid_min(count, FID_SB_SHUFFLED); factor++)
    choices *= factor;
  const uint64_t high = (uint64_t)(choices >> 64);
  const unsigned bits = high != 0 ? 64 + fid_floor_log2(high) : fid_floor_log2((uint64_t)choices);
  return (unsigned)fid_min(bits, (uint64_t)count * FID_SB_LEAST_REST);
}

/* gains[s] is the most bits that the counts so far hide with s spare codes, beyond one each. This
 * adds a count, and notes how many of the s it takes. */
static void add_count(uint64_t gains[FID_SB_CODES], uint8_t taken[FID_SB_CODES], unsigned count,
                      uint64_t buckets) {
  uint64_t earlier[FID_SB_CODES];
  memcpy(earlier, gains, sizeof earlier);
  const unsigned least = hidden_bits(count, 1);
  for (unsigned extra = 1, reached = least; extra < FID_SB_CODES; extra++) {
    const unsigned bits = hidden_bits(count, 1 + extra);
    for (unsigned spare = extra; bits > reached && spare < FID_SB_CODES; spare++) {
      const uint64_t gain = earlier[spare - extra] + buckets * (bits - least);
      if (gain > gains[spare]) {
        gains[spare] = gain;
        taken[spare] = (uint8_t)extra;
      }
    }
    reached = bits;
  }
}

fid_status fid_sb_share_codes(fid_sb_tables *tables, uint8_t first_codes[FID_SB_MOST_KEYS + 1],
                              fid_builder *builder, const uint64_t buckets[FID_SB_MOST_KEYS + 1]) {
  uint8_t(*taken)[FID_SB_CODES] = fid_alloc(builder, COUNTS, sizeof *taken, FID_SCRATCH, "shares");
  if (taken == NULL)
    return FID_NO_MEMORY;
  uint64_t gains[FID_SB_CODES] = {0};
  unsigned spare = FID_SB_CODES - 1;
  for (unsigned count = COUNTS - 1; count > 0; count--)
    if (buckets[count] > 0) {
      add_count(gains, taken[count], count, buckets[count]);
      spare--;
    }
  first_codes[0] = 0;
  for (unsigned count = 1, code = 1; count < COUNTS; count++) {
    if (buckets[count] == 0)
      continue;
    const unsigned extra = taken[count][spare];
    spare -= extra;
    first_codes[count] = (uint8_t)code;
    for (unsigned spill = 0; spill <= extra; spill++, code++) {
      tables->count[code] = (uint8_t)count;
      tables->hidden[code] = (uint8_t)hidden_bits(count, 1 + extra);
      tables->spill[code] = (uint8_t)spill;
    }
  }
  fid_release(builder, taken);
  return FID_OK;
}
