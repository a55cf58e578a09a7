/* Writes the parts that cut.h has chosen. */
#include "structures/sets/partitioned/part.h"

/* ---- Planning: each part's code, and where its payload goes ---- */

static fid_stretch stretch_of(const uint64_t *keys, uint64_t count, fid_part_choices choices) {
  fid_stretch stretch = fid_stretch_begin(choices);
  for (uint64_t i = 1; i < count; i++)
    fid_stretch_extend(&stretch, keys[i] - keys[i - 1], 1);
  stretch.stride = fid_max(stretch.stride, 1);
  return stretch;
}

/* Fills all of the entry but its offset, and returns the bytes of the payload. */
static uint64_t plan_part(fid_part_entry *entry, const fid_stretch *stretch,
                          fid_part_choices choices) {
  fid_part_code code;
  const uint64_t code_bits = fid_cheapest_code(stretch, choices, &code);
  entry->code = code & 3;
  entry->shift = fid_lowest_one(stretch->stride) & 63;
  entry->has_factor = stretch->stride >> entry->shift > 1;
  if (code == FID_PART_LIST)
    entry->low_width = fid_list_width(stretch->gaps, stretch->steps) & 63;
  if (code == FID_PART_RUN_LIST)
    entry->low_width = fid_list_width(stretch->breaks, stretch->steps) & 63;
  const uint64_t ranks =
      code == FID_PART_RUN_LIST ? fid_list_size(stretch->breaks, stretch->gaps) : 0;
  return fid_factor_size(stretch->stride) / 8 + fid_ceil_div(ranks, 8) +
         fid_ceil_div(code_bits - ranks, 8);
}

/* ---- Writing, through the same views that queries read ---- */

static void write_counters(uint64_t *words, fid_counted bits) {
  uint64_t ones = 0;
  for (uint64_t line = 1; line <= bits.counters; line++) {
    ones += fid_line_popcount(fid_counted_line(bits, line - 1), FID_ONES);
    fid_bits_put(words, 8 * fid_counter_at(bits, line), ones);
  }
}

static void write_value(uint64_t *words, fid_list list, uint64_t i, uint64_t value) {
  fid_bit_set(words, fid_counted_bit(list.high, (value >> list.low.width) + 1 + i));
  fid_bits_put(words, fid_fields_from(list.low, i).position, fid_low_bits(value, list.low.width));
}

static void write_bitmap(uint64_t *words, const fid_open_part *part, const uint64_t *keys) {
  const fid_counted bits = fid_part_bitmap(part);
  for (uint64_t i = 0; i <= part->gaps; i++)
    fid_bit_set(words, fid_counted_bit(bits, fid_part_step(part, keys[i])));
  write_counters(words, bits);
}

static void write_list(uint64_t *words, const fid_open_part *part, const uint64_t *keys) {
  const fid_list list = fid_part_list(part);
  for (uint64_t i = 0; i < list.count; i++)
    write_value(words, list, i, fid_part_step(part, keys[i + 1]));
  write_counters(words, list.high);
}

static void write_run_list(uint64_t *words, const fid_open_part *part, const uint64_t *keys,
                           const fid_stretch *stretch) {
  const fid_run_list_header header = {
      .breaks = stretch->breaks & 8191,
      .rank_bytes = fid_ceil_div(fid_list_size(stretch->breaks, stretch->gaps), 8) & 8191,
      .rank_width = fid_list_width(stretch->breaks, stretch->gaps) & 63};
  memcpy((unsigned char *)words + part->begin, &header, sizeof header);
  const fid_run_list runs = fid_part_run_list(part);
  for (uint64_t i = 1, written = 0; i <= stretch->gaps; i++)
    if (keys[i] - keys[i - 1] != stretch->stride) {
      write_value(words, runs.ranks, written, i);
      write_value(words, runs.steps, written++, fid_part_step(part, keys[i]));
    }
  write_counters(words, runs.ranks.high);
  write_counters(words, runs.steps.high);
}

static void write_part(const fid_partitioned *set, uint64_t *words, uint64_t index,
                       const uint64_t *keys, const fid_stretch *stretch) {
  const fid_part_entry entry = set->entries[index];
  if (entry.has_factor)
    fid_bits_put(words, 8 * fid_part_payload(set, index),
                 (stretch->stride >> entry.shift >> 1) << FID_PART_FACTOR_SIZE_BITS |
                     (fid_factor_size(stretch->stride) / 8 - 1));
  const fid_open_part part = fid_part_open(set, index);
  if (entry.code == FID_PART_BITMAP)
    write_bitmap(words, &part, keys);
  else if (entry.code == FID_PART_LIST)
    write_list(words, &part, keys);
  else if (entry.code == FID_PART_RUN_LIST)
    write_run_list(words, &part, keys, stretch);
}

static fid_status plant_trees(fid_partitioned *set, fid_builder *builder, const uint64_t *keys,
                              const fid_cuts *cuts) {
  uint64_t *firsts = fid_alloc(builder, set->parts, sizeof *firsts, FID_SCRATCH, "first keys");
  if (firsts == NULL)
    return FID_NO_MEMORY;
  for (uint64_t i = 0; i < set->parts; i++)
    firsts[i] = keys[cuts->starts[i]] - set->first_key;
  FID_TRY(fid_part_tree_init(&set->keys, builder, firsts, set->parts, set->span));
  fid_release(builder, firsts);
  FID_TRY(fid_part_tree_init(&set->ranks, builder, cuts->starts, set->parts + 1, set->shape.n));
  return fid_part_tree_shortcuts_init(&set->shortcuts, builder, &set->ranks, set->parts + 1,
                                      set->shape.n);
}

fid_status fid_partitioned_init(fid_partitioned *set, fid_builder *builder, const fid_input *input,
                                const fid_cuts *cuts, fid_part_choices choices) {
  const uint64_t *keys = input->values, *starts = cuts->starts, parts = cuts->count;
  *set = (fid_partitioned){.shape = fid_shape_of(input),
                           .parts = parts,
                           .first_key = keys[0],
                           .span = keys[input->n - 1] - keys[0]};
  FID_TRY(plant_trees(set, builder, keys, cuts));
  fid_part_entry *entries = fid_alloc(builder, parts + 1, sizeof *entries, FID_INDEX, "directory");
  uint64_t *bases = fid_alloc(builder, fid_ceil_div(parts, FID_PARTS_PER_BASE), sizeof *bases,
                              FID_INDEX, "directory");
  fid_stretch *stretches = fid_alloc(builder, parts, sizeof *stretches, FID_SCRATCH, "parts");
  if (entries == NULL || bases == NULL || stretches == NULL)
    return FID_NO_MEMORY;
  uint64_t bytes = entries[0].offset = sizeof(uint16_t); /* see fid_counted */
  for (uint64_t i = 0; i < parts; i++) {
    if (i % FID_PARTS_PER_BASE == 0)
      bases[i / FID_PARTS_PER_BASE] = bytes;
    stretches[i] = stretch_of(keys + starts[i], starts[i + 1] - starts[i], choices);
    bytes += plan_part(&entries[i], &stretches[i], choices);
    entries[i + 1].offset = bytes & ((1 << FID_PART_OFFSET_BITS) - 1);
  }
  uint64_t *words = fid_alloc_lines(builder, 8 * bytes, FID_DATA, "codes");
  if (words == NULL)
    return FID_NO_MEMORY;
  set->entries = entries;
  set->bases = bases;
  set->payloads = words;
  for (uint64_t i = 0; i < parts; i++)
    write_part(set, words, i, keys + starts[i], &stretches[i]);
  return FID_OK;
}
