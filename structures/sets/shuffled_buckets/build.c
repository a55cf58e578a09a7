#include <inttypes.h>

#include "structures/sets/shuffled_buckets/build.h"

/* Up to here, regions are numbered in 32 bits and an anchor's arithmetic fits 64. */
#define MOST_KEYS (UINT64_C(1) << 36)

/* What the regions so far hold. */
typedef struct extent {
  uint64_t keys, buckets, rest_bits; /* of those with buckets; hidden bits count too */
  uint64_t plain_keys, plain_length;
} extent;

static uint64_t size_of(const fid_sb_region *region) {
  return region[1].rank - region->rank;
}

static extent place_regions(const fid_shuffled_buckets *set, const uint64_t *keys) {
  extent used = {0};
  for (fid_sb_region *region = set->regions; region < set->regions + set->region_count; region++) {
    const unsigned width = region->width;
    region->first_key = keys[region->rank];
    region->last_key = keys[region[1].rank - 1];
    const uint64_t length = (region->last_key >> width) - (region->first_key >> width) + 1;
    if (width == 0) {
      region->skipped = used.keys;
      region->offset = used.plain_length - region->first_key;
      used.plain_keys += size_of(region);
      used.plain_length += length;
    } else {
      region->usual = set->top_width == FID_SB_WIDE_TOP && set->directory.span_log == FID_SB_MIN_T;
      region->skipped = used.plain_keys;
      region->offset = used.buckets - (region->first_key >> width);
      region->rest_start = used.rest_bits - used.keys * (width - set->top_width);
      used.keys += size_of(region);
      used.buckets += length;
      used.rest_bits += size_of(region) * (width - set->top_width);
    }
  }
  return used;
}

/* Eight to 16 cells for each region, so that nearly all cells meet at most two regions. */
static fid_status index_regions(fid_shuffled_buckets *set, fid_builder *builder) {
  const uint64_t length = set->last_key - set->first_key;
  while (length >> set->cell_shift >= 16 * set->region_count)
    set->cell_shift++;
  const uint64_t cells = (length >> set->cell_shift) + 1;
  set->cells = fid_alloc(builder, cells + 1, sizeof *set->cells, FID_INDEX, "regions");
  if (set->cells == NULL)
    return FID_NO_MEMORY;
  uint64_t cell = cells;
  for (uint64_t r = set->region_count - 1; r > 0; r--)
    for (; cell > (set->regions[r].first_key - set->first_key - 1) >> set->cell_shift; cell--)
      set->cells[cell] = (uint32_t)r;
  return FID_OK;
}

static fid_status store_plain(fid_shuffled_buckets *set, fid_builder *builder, const uint64_t *keys,
                              extent used) {
  fid_ef_writer writer;
  const fid_scope outer = fid_scope_begin(builder, FID_DATA, "plain keys");
  FID_TRY(
      fid_ef_begin(&writer, &set->plain, builder, used.plain_keys, used.plain_length - 1, NULL));
  uint64_t run = 0, late = 0;
  for (const fid_sb_region *region = set->regions; region->rank < set->shape.n; region++)
    for (uint64_t i = region->rank; region->width == 0 && i < region[1].rank; i++) {
      const uint64_t value = keys[i] + region->offset;
      run = (value ^ writer.last) >> set->plain.low.width == 0 ? run + 1 : 1;
      late += run > FID_EF_TAIL;
      fid_ef_push(&writer, value);
    }
  set->crowded = late > used.plain_keys / 2;
  FID_TRY(fid_ef_finish(&writer, builder));
  fid_scope_end(builder, outer);
  return FID_OK;
}

typedef struct encoder {
  fid_shuffled_buckets *set;
  fid_builder *builder;
  uint8_t first_codes[FID_SB_MOST_KEYS + 1];
  uint64_t slot, rest_position; /* where the next bucket starts */
  uint64_t *ties, tie_count, tie_room;
} encoder;

/* Stores the rests, except for their first `hidden` bits, which it returns. */
static fid_u128 put_rests(encoder *out, const uint64_t *keys, unsigned count, unsigned width,
                          unsigned hidden) {
  fid_u128 number = 0;
  for (unsigned r = 0, taken = 0; r < count; r++) {
    const unsigned part = (unsigned)fid_min(hidden - taken, width);
    number |= (fid_u128)fid_low_bits(keys[r], part) << taken;
    taken += part;
    fid_bits_put(out->set->rests, out->rest_position, fid_low_bits(keys[r], width) >> part);
    out->rest_position += width - part;
  }
  return number;
}

/* Reads `number` in the factorial base: digit j says how many earlier slots hold a smaller key than
 * slot j. Gives each slot the rank of its key, and returns what is left over, the spill. */
static unsigned choose_order(fid_u128 number, unsigned count, uint8_t ranks[FID_SB_SHUFFLED]) {
  for (unsigned slot = 0; slot < count; slot++) {
    const fid_u128 left = number >> 64 != 0 ? number / (slot + 1) : (uint64_t)number / (slot + 1);
    const uint8_t digit = (uint8_t)(number - left * (slot + 1));
    for (unsigned other = 0; other < FID_SB_SHUFFLED; other++)
      ranks[other] = (uint8_t)(ranks[other] + (ranks[other] >= digit));
    ranks[slot] = digit;
    number = left;
  }
  return (unsigned)number;
}

static fid_status list_tie(encoder *out, unsigned slot) {
  if (out->tie_count == out->tie_room)
    out->ties = fid_resize(out->builder, out->ties, out->tie_room *= 2, sizeof *out->ties);
  if (out->ties == NULL)
    return FID_NO_MEMORY;
  out->ties[out->tie_count++] = out->slot + slot;
  fid_bit_set(out->set->tied, out->slot >> FID_SB_TIED_LOG);
  return FID_OK;
}

/* *code holds the bucket's count, and gets its code. */
static fid_status put_bucket(encoder *out, const uint64_t *keys, unsigned rest_width,
                             uint8_t *code) {
  const unsigned count = *code, top_bytes = out->set->top_width / 8;
  const unsigned shuffled = (unsigned)fid_min(count, FID_SB_SHUFFLED);
  const unsigned hidden = out->set->directory.tables->hidden[out->first_codes[count]];
  uint8_t ranks[FID_SB_SHUFFLED] = {0};
  *code = (uint8_t)(out->first_codes[count] +
                    choose_order(put_rests(out, keys, count, rest_width, hidden), shuffled, ranks));
  uint64_t placed = 0;
  for (unsigned slot = 0; slot < count; slot++) {
    const unsigned rank = slot < shuffled ? ranks[slot] : slot;
    const uint64_t top = keys[rank] >> rest_width;
    for (unsigned byte = 0; byte < top_bytes; byte++)
      out->set->tops[(out->slot + slot) * top_bytes + byte] = (uint8_t)(top >> 8 * byte);
    if (slot >= shuffled)
      continue;
    for (unsigned smaller = rank; smaller-- > 0 && keys[smaller] >> rest_width == top;)
      if (placed >> smaller & 1)
        FID_TRY(list_tie(out, slot));
    placed |= UINT64_C(1) << rank;
  }
  out->slot += count;
  return FID_OK;
}

/* Leaves each bucket's count in place of its code, and allocates the tops and rests. */
static fid_status prepare_buckets(encoder *out, const uint64_t *keys, extent used) {
  fid_shuffled_buckets *set = out->set;
  const uint64_t span = UINT64_C(1) << set->directory.span_log;
  uint8_t *codes = set->directory.codes =
      fid_alloc(out->builder, fid_ceil_div(used.buckets, span), span, FID_DATA, "codes");
  fid_sb_tables *tables = fid_alloc(out->builder, 1, sizeof *tables, FID_TABLE, "code tables");
  if (codes == NULL || tables == NULL)
    return FID_NO_MEMORY;
  for (const fid_sb_region *region = set->regions; region->rank < set->shape.n; region++)
    for (uint64_t i = region->rank; region->width > 0 && i < region[1].rank; i++)
      codes[(keys[i] >> region->width) + region->offset]++;
  uint64_t buckets[FID_SB_MOST_KEYS + 1] = {0}, stored_bits = used.rest_bits;
  for (uint64_t bucket = 0; bucket < used.buckets; bucket++)
    buckets[codes[bucket]]++;
  FID_TRY(fid_sb_share_codes(tables, out->first_codes, out->builder, buckets));
  for (unsigned count = 1; count <= FID_SB_MOST_KEYS; count++)
    stored_bits -= buckets[count] * tables->hidden[out->first_codes[count]];
  set->directory.tables = tables;
  set->tops =
      fid_alloc(out->builder, used.keys + FID_SB_SHUFFLED, set->top_width / 8, FID_DATA, "tops");
  set->rests = fid_alloc_bits(out->builder, stored_bits, FID_DATA, "rests");
  return set->tops != NULL && set->rests != NULL ? FID_OK : FID_NO_MEMORY;
}

static fid_status store_buckets(fid_shuffled_buckets *set, fid_builder *builder,
                                const uint64_t *keys, extent used) {
  encoder out = {.set = set, .builder = builder, .tie_room = 64};
  FID_TRY(prepare_buckets(&out, keys, used));
  out.ties = fid_alloc(builder, out.tie_room, sizeof *out.ties, FID_SCRATCH, "ties");
  set->tied = fid_alloc_bits(builder, used.keys >> FID_SB_TIED_LOG, FID_INDEX, "ties");
  if (out.ties == NULL || set->tied == NULL)
    return FID_NO_MEMORY;
  for (const fid_sb_region *region = set->regions; region->rank < set->shape.n; region++)
    for (uint64_t i = region->rank; region->width > 0 && i < region[1].rank;
         i = out.slot + region->skipped)
      FID_TRY(put_bucket(&out, keys + i, region->width - set->top_width,
                         &set->directory.codes[(keys[i] >> region->width) + region->offset]));
  const fid_scope outer = fid_scope_begin(builder, FID_INDEX, "ties");
  FID_TRY(fid_ef_init(&set->ties, builder, out.ties, out.tie_count, used.keys - 1, NULL));
  fid_scope_end(builder, outer);
  return fid_sb_index(&set->directory, builder, used.buckets, used.keys);
}

fid_status fid_shuffled_buckets_init(fid_shuffled_buckets *set, fid_builder *builder,
                                     const fid_input *input, unsigned t) {
  if (input->n > MOST_KEYS)
    return FID_FAIL(builder->error, FID_NOT_APPLICABLE,
                    "shuffled buckets hold at most 2^36 keys, not %" PRIu64, input->n);
  *set = (fid_shuffled_buckets){
      .shape = fid_shape_of(input), .first_key = 1, .directory = {.span_log = t}};
  if (input->n == 0)
    return FID_OK;
  set->first_key = input->values[0];
  set->last_key = input->values[input->n - 1];
  FID_TRY(fid_sb_plan(set, builder, input));
  const extent used = place_regions(set, input->values);
  if (used.plain_keys > 0)
    FID_TRY(store_plain(set, builder, input->values, used));
  if (used.keys > 0)
    FID_TRY(store_buckets(set, builder, input->values, used));
  return index_regions(set, builder);
}
