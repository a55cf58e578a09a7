/* Plans and writes learned gaps. */
#include "structures/sets/partitioned/learned/walk.h"

/* From an anchor to the next, or to the end. */
static void pass_block(const fid_gap_plan *plan, fid_gap_walk *at) {
  const uint64_t end = fid_min(at->index + (UINT64_C(1) << plan->sums.block_log), plan->sums.count);
  for (; at->index < end; at->index++) {
    at->sum += plan->gaps[at->index];
    at->position += plan->bins.table.widths[fid_bin_of(&plan->bins, plan->gaps[at->index])];
  }
}

/* The sum of a block, and of its first half. The last block, which is never whole, has neither. */
typedef struct halves {
  uint64_t first, both;
} halves;

static halves halves_of(const fid_gap_plan *plan, uint64_t block) {
  const uint64_t length = UINT64_C(1) << plan->sums.block_log;
  halves sums = {0};
  for (uint64_t i = 0; block < fid_last_anchor(&plan->sums) && i < length; i++) {
    sums.first = i == length / 2 ? sums.both : sums.first;
    sums.both += plan->gaps[block * length + i];
  }
  return sums;
}

/* Whether over a tenth of all values are nearer by sum to one anchor, and by index to the other. A
 * block of one chunk is decoded whole from either. */
static bool needs_middles(const fid_gap_plan *plan) {
  uint64_t misled = 0;
  for (uint64_t block = 0; block < fid_last_anchor(&plan->sums); block++) {
    const halves sums = halves_of(plan, block);
    misled += fid_max(sums.first, sums.both / 2) - fid_min(sums.first, sums.both / 2);
  }
  return plan->sums.block_log > FID_MIN_BLOCK_LOG && misled > plan->sums.total / 10;
}

/* All that does not depend on the length of a block. */
static void size_codes(fid_gap_plan *plan) {
  fid_gap_sums *sums = &plan->sums;
  fid_gap_walk end = {0};
  while (end.index < sums->count)
    pass_block(plan, &end);
  sums->total = end.sum;
  while (sums->total >> sums->low_width >= UINT32_MAX)
    sums->low_width++;
  sums->number_bits = (uint8_t)plan->bins.number_bits;
  sums->has_full_width = memchr(plan->bins.table.widths, 64, FID_MAX_BINS) != NULL;
  sums->mean_width =
      (uint32_t)(((fid_u128)end.position << FID_MEAN_POINT) / fid_max(sums->count, 1));
  sums->numbers = fid_ceil_div(end.position, 8);
  /* A chunk loads up to two lines of offsets, and half a line of numbers. */
  const uint64_t last_chunk = sums->numbers + sums->count / FID_CHUNK_GAPS * 8 * sums->number_bits;
  plan->code_words = fid_max(end.position / 64 + 1 + 2 * (uint64_t)FID_LINE_WORDS,
                             last_chunk / 8 + 2 + FID_LINE_WORDS / 2);
}

static void size_directory(fid_gap_plan *plan, unsigned block_log, bool middles) {
  fid_gap_sums *sums = &plan->sums;
  sums->block_log = (uint8_t)block_log;
  sums->middle_width = middles && needs_middles(plan) ? FID_MIDDLE_BITS : 0;
  const uint64_t anchors = fid_last_anchor(sums) + 1;
  uint64_t lag = 0, lead = 0;
  fid_gap_walk at = {0};
  for (uint64_t i = 0; i < anchors; i++, pass_block(plan, &at)) {
    const uint64_t mean = fid_mean_position(sums, at.index);
    lag = fid_max(lag, mean - fid_min(mean, at.position));
    lead = fid_max(lead, at.position - fid_min(mean, at.position));
  }
  sums->lag = lag;
  sums->drift_width = (uint8_t)fid_bit_width(lag + lead);
  fid_cells *cells = &plan->cells;
  *cells = (fid_cells){0};
  fid_cells_take(cells, sizeof(fid_bin_table) / sizeof(uint32_t));
  sums->tree = fid_part_tree_place(cells, anchors, fid_anchor_top(sums));
  sums->shortcuts =
      fid_shortcuts_place(cells, &sums->shortcut_shift, anchors, fid_anchor_top(sums));
  sums->records = fid_cells_take(cells, 0);
  fid_cells_take(cells, 2 * (fid_anchor_record(sums, anchors) / 64 + 2) - sums->records);
  plan->bits = 64 * (plan->code_words + fid_ceil_div(cells->reached, 2));
}

/* Wide sums take wide anchors. From the default block on, the middles go and blocks double until
 * all that is not a gap's code takes at most 0.68 bits for each gap. A short sequence gets a longer
 * one's budget. */
static bool is_top_heavy(const fid_gap_plan *plan) {
  enum { DEFAULT_BLOCK_LOG = 7, LEAST_BUDGETED = 10000 };
  const fid_gap_sums *sums = &plan->sums;
  const uint64_t rest =
      plan->bits + 8 * sizeof(fid_gap_set) - 8 * sums->numbers - sums->count * sums->number_bits;
  return sums->block_log >= DEFAULT_BLOCK_LOG && sums->block_log < FID_MAX_BLOCK_LOG &&
         100 * rest > 68 * fid_max(sums->count, LEAST_BUDGETED);
}

fid_status fid_gap_plan_init(fid_gap_plan *plan, fid_builder *builder, const uint64_t *gaps,
                             uint64_t count, unsigned t) {
  *plan = (fid_gap_plan){.gaps = gaps, .sums = {.count = count, .block_log = FID_MAX_BLOCK_LOG}};
  FID_TRY(fid_learn_bins(&plan->bins, builder, gaps, count));
  size_codes(plan);
  size_directory(plan, (unsigned)fid_min(fid_max(t + 4, FID_MIN_BLOCK_LOG), FID_MAX_BLOCK_LOG),
                 true);
  while (is_top_heavy(plan)) {
    const bool longer = plan->sums.middle_width == 0;
    size_directory(plan, plan->sums.block_log + (unsigned)longer, longer);
  }
  return FID_OK;
}

static void write_codes(uint64_t *codes, const fid_gap_plan *plan) {
  const fid_bins *bins = &plan->bins;
  for (uint64_t i = 0, position = 0; i < plan->sums.count; i++) {
    const unsigned bin = fid_bin_of(bins, plan->gaps[i]);
    fid_bits_put(codes, 8 * plan->sums.numbers + i * bins->number_bits, bin);
    fid_bits_put(codes, position, plan->gaps[i] - bins->table.bases[bin]);
    position += bins->table.widths[bin];
  }
}

/* `tops` has room for a value for each anchor. */
static void write_directory(uint32_t *directory, const fid_gap_plan *plan, uint64_t *tops) {
  const fid_gap_sums *sums = &plan->sums;
  const uint64_t anchors = fid_last_anchor(sums) + 1;
  uint64_t *words = (void *)directory;
  fid_gap_walk at = {0};
  for (uint64_t i = 0; i < anchors; i++, pass_block(plan, &at)) {
    const uint64_t record = fid_anchor_record(sums, i);
    fid_bits_put(words, record, at.position + sums->lag - fid_mean_position(sums, at.index));
    fid_bits_put(words, record + sums->drift_width, fid_low_bits(at.sum, sums->low_width));
    if (sums->middle_width > 0 && i + 1 < anchors) {
      const halves block = halves_of(plan, i);
      fid_bits_put(words, record + sums->drift_width + sums->low_width,
                   (uint64_t)(((fid_u128)block.first << FID_MIDDLE_BITS) / fid_max(block.both, 1)));
    }
    tops[i] = at.sum >> sums->low_width;
  }
  memcpy(directory, &plan->bins.table, sizeof plan->bins.table);
  fid_part_tree_write(directory, sums->tree, tops, anchors, fid_anchor_top(sums));
  fid_shortcuts_write(directory, sums->tree, sums->shortcuts, sums->shortcut_shift,
                      fid_anchor_top(sums));
}

fid_status fid_gap_sums_init(fid_gap_sums *sums, fid_builder *builder, const fid_gap_plan *plan) {
  *sums = plan->sums;
  uint32_t *directory;
  FID_TRY(fid_cells_alloc(&directory, builder, plan->cells));
  uint64_t *codes = fid_alloc(builder, plan->code_words, sizeof *codes, FID_DATA, "gaps");
  uint64_t *tops = fid_alloc(builder, fid_last_anchor(sums) + 1, sizeof *tops, FID_SCRATCH, "sums");
  if (codes == NULL || tops == NULL)
    return FID_NO_MEMORY;
  write_codes(codes, plan);
  write_directory(directory, plan, tops);
  sums->codes = codes;
  sums->directory = directory;
  return FID_OK;
}
