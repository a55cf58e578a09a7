/* Writes the parts that cut.h has chosen. */
#include "structures/sets/partitioned/part.h"

enum { FIRST_PAYLOAD = sizeof(uint16_t) }; /* see fid_counted */

/* ---- Planning: each part's code, and where its payload goes ---- */

static fid_stretch stretch_of(const uint64_t *keys, const fid_parts_plan *plan, uint64_t index) {
  const uint64_t first = plan->cuts.starts[index], last = plan->cuts.starts[index + 1] - 1;
  if (plan->cuts.learned[index])
    return (fid_stretch){.gaps = last - first,
                         .stride = plan->learned_stride,
                         .steps = (keys[last] - keys[first]) / fid_max(plan->learned_stride, 1)};
  fid_stretch stretch = fid_stretch_begin(plan->choices);
  for (uint64_t i = first; i < last; i++)
    fid_stretch_extend(&stretch, keys[i + 1] - keys[i], 1);
  stretch.stride = fid_max(stretch.stride, 1);
  return stretch;
}

/* Fills all of the entry but its offset, and returns the bytes of the payload. */
static uint64_t plan_part(fid_part_entry *entry, const fid_stretch *stretch,
                          const fid_parts_plan *plan, uint64_t index) {
  const bool learned = plan->cuts.learned[index];
  fid_part_code code = FID_PART_RUN;
  const uint64_t code_bits =
      learned ? 8 * sizeof(fid_learned_span) : fid_cheapest_code(stretch, plan->choices, &code);
  entry->code = code & 3;
  entry->low_width = learned;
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

uint64_t fid_partitioned_payload_bytes(const fid_input *input, const fid_parts_plan *plan) {
  uint64_t bytes = FIRST_PAYLOAD;
  for (uint64_t i = 0; i < plan->cuts.count; i++) {
    const fid_stretch stretch = stretch_of(input->values, plan, i);
    bytes += plan_part(&(fid_part_entry){0}, &stretch, plan, i);
  }
  return bytes;
}

/* Fills the header, but for its arrays. */
static fid_cells lay_out(fid_partitioned *set, const fid_input *input, uint64_t parts) {
  const uint64_t *keys = input->values, n = input->n;
  *set = (fid_partitioned){.shape = fid_shape_of(input),
                           .first_key = keys[0],
                           .span = keys[n - 1] - keys[0],
                           .parts = (uint32_t)parts};
  fid_cells cells = {0};
  fid_cells_take(&cells, 2 * fid_ceil_div(parts, FID_PARTS_PER_BASE));
  set->keys = fid_part_tree_place(&cells, parts, set->span);
  set->ranks = fid_part_tree_place(&cells, parts, n);
  set->entries = fid_cells_take(&cells, parts + 1);
  set->shortcuts = fid_shortcuts_place(&cells, &set->shortcut_shift, parts, n);
  return cells;
}

uint64_t fid_partitioned_overhead(const fid_input *input, uint64_t parts) {
  fid_partitioned set;
  return 8 * sizeof set + 64 * fid_ceil_div(lay_out(&set, input, parts).reached, 2);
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

/* `span` is where the next learned part begins. */
static void write_part(const fid_partitioned *set, uint64_t *words, uint64_t index,
                       const uint64_t *keys, const fid_stretch *stretch, fid_learned_span *span) {
  const fid_part_entry entry = fid_part_entries(set)[index];
  if (entry.has_factor)
    fid_bits_put(words, 8 * fid_part_payload(set, index),
                 (stretch->stride >> entry.shift >> 1) << FID_PART_FACTOR_SIZE_BITS |
                     (fid_factor_size(stretch->stride) / 8 - 1));
  const fid_open_part part = fid_part_open(set, index);
  const fid_part_code code = fid_part_code_of(entry);
  if (code == FID_PART_BITMAP) {
    write_bitmap(words, &part, keys);
  } else if (code == FID_PART_LIST) {
    write_list(words, &part, keys);
  } else if (code == FID_PART_RUN_LIST) {
    write_run_list(words, &part, keys, stretch);
  } else if (code == FID_PART_LEARNED) {
    span->steps = stretch->steps;
    memcpy((unsigned char *)words + part.begin, span, sizeof *span);
    *span = (fid_learned_span){span->first_gap + stretch->gaps, span->first_sum + span->steps, 0};
  }
}

/* ---- Padding: the bytes of the payloads that a query's loads can reach ---- */

static uint64_t counted_reach(fid_counted bits) {
  return fid_max(bits.lines_at + (bits.counters + 1) * FID_LINE_BYTES,
                 fid_counted_bit(bits, bits.length) / 8 + sizeof(uint64_t));
}

static uint64_t list_reach(fid_list list) {
  return fid_max(counted_reach(list.high),
                 fid_fields_from(list.low, list.count).position / 8 + fid_fields_reach(list.low));
}

static uint64_t part_reach(const fid_partitioned *set, uint64_t index) {
  const fid_open_part part = fid_part_open(set, index);
  if (part.entry.code == FID_PART_BITMAP)
    return counted_reach(fid_part_bitmap(&part));
  if (part.entry.code == FID_PART_LIST)
    return list_reach(fid_part_list(&part));
  if (part.entry.code == FID_PART_RUN)
    return part.end + part.entry.has_factor * sizeof(uint64_t);
  const fid_run_list runs = fid_part_run_list(&part);
  return fid_max(list_reach(runs.ranks), list_reach(runs.steps));
}

/* ---- The whole set ---- */

static fid_status write_trees(const fid_partitioned *set, uint32_t *directory, fid_builder *builder,
                              const uint64_t *keys, const uint64_t *starts) {
  uint64_t *firsts = fid_alloc(builder, set->parts, sizeof *firsts, FID_SCRATCH, "first keys");
  if (firsts == NULL)
    return FID_NO_MEMORY;
  for (uint64_t i = 0; i < set->parts; i++)
    firsts[i] = keys[starts[i]] - set->first_key;
  fid_part_tree_write(directory, set->keys, firsts, set->parts, set->span);
  fid_release(builder, firsts);
  fid_part_tree_write(directory, set->ranks, starts, set->parts, set->shape.n);
  fid_shortcuts_write(directory, set->ranks, set->shortcuts, set->shortcut_shift, set->shape.n);
  return FID_OK;
}

static fid_status write_parts(fid_partitioned *set, uint32_t *directory, fid_builder *builder,
                              const uint64_t *keys, const fid_parts_plan *plan) {
  fid_stretch *stretches = fid_alloc(builder, set->parts, sizeof *stretches, FID_SCRATCH, "parts");
  if (stretches == NULL)
    return FID_NO_MEMORY;
  fid_part_entry *entries = (void *)(directory + set->entries);
  uint64_t bytes = entries[0].offset = FIRST_PAYLOAD, reach = 0;
  for (uint64_t i = 0; i < set->parts; i++) {
    if (i % FID_PARTS_PER_BASE == 0)
      memcpy(directory + 2 * (i / FID_PARTS_PER_BASE), &bytes, sizeof bytes);
    stretches[i] = stretch_of(keys, plan, i);
    bytes += plan_part(&entries[i], &stretches[i], plan, i);
    entries[i + 1].offset = bytes & ((1 << FID_PART_OFFSET_BITS) - 1);
  }
  uint64_t *words = fid_alloc(builder, bytes + FID_PART_MAX_PADDING, 1, FID_DATA, "codes");
  if (words == NULL)
    return FID_NO_MEMORY;
  set->payloads = words;
  fid_learned_span span = {0};
  for (uint64_t i = 0; i < set->parts; i++) {
    write_part(set, words, i, keys + plan->cuts.starts[i], &stretches[i], &span);
    reach = fid_max(reach, part_reach(set, i));
  }
  set->payloads = fid_resize(builder, words, reach, 1);
  return set->payloads != NULL ? FID_OK : FID_NO_MEMORY;
}

fid_status fid_partitioned_build(void **self, fid_builder *builder, const fid_input *input,
                                 const fid_parts_plan *plan) {
  const bool has_learned = plan->learned_stride != 0;
  fid_partitioned *set = *self =
      fid_alloc(builder, 1, sizeof *set + has_learned * sizeof *set->learned, FID_HEADER, "header");
  if (set == NULL)
    return FID_NO_MEMORY;
  uint32_t *directory;
  FID_TRY(fid_cells_alloc(&directory, builder, lay_out(set, input, plan->cuts.count)));
  set->directory = directory;
  set->has_learned = has_learned;
  FID_TRY(write_trees(set, directory, builder, input->values, plan->cuts.starts));
  FID_TRY(write_parts(set, directory, builder, input->values, plan));
  return has_learned ? fid_gap_sums_init(set->learned, builder, &plan->learned) : FID_OK;
}
