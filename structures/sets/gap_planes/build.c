#include <inttypes.h>

#include "structures/sets/gap_planes/gap_planes.h"

/* A group's unary bits take under 1600 bytes, so up to here their offsets fit 32 bits. */
#define MOST_KEYS (UINT64_C(1) << 33)

/* Queries load half a line more than fid_alloc_lines allows for. */
enum { UNARY_PADDING = FID_LINE_BITS / 2 };

static uint64_t group_size(uint64_t n, uint64_t group) {
  return fid_min(FID_GP_GROUP, n - group * FID_GP_GROUP);
}

/* For geometric gaps, a Rice code should gain a bit when the mean gap, counted from one half,
 * passes 2^bits / ln(golden ratio), about 2.08 * 2^bits. This also bounds a group's zeros by 2.08
 * a key and its heights by 35 a key, whatever the gaps, so that a block's end fits 32 bits. */
static void choose_widths(fid_gp_group *group, const uint64_t *keys, uint64_t count) {
  const uint64_t slack = keys[count - 1] - keys[0] - (count - 1);
  unsigned bits = 0;
  while (100 * (fid_u128)slack + 50 * count > (fid_u128)(208 * count) << bits)
    bits++;
  group->plane_count = (uint8_t)fid_min(bits, FID_GP_MAX_PLANES);
  group->low_width = (uint8_t)(bits - group->plane_count);
  group->least_gap = group->low_width == 0;
}

static uint64_t height_of(const fid_gp_group *group, uint64_t key) {
  return ((key - group->first_key) >> group->low_width) + 1;
}

static uint64_t stored_gap(const fid_gp_group *group, const uint64_t *keys, uint64_t i) {
  const uint64_t previous = i > 0 ? height_of(group, keys[i - 1]) : 0;
  return height_of(group, keys[i]) - previous - group->least_gap;
}

/* The bits that each array needs. */
typedef struct extent {
  uint64_t unary, planes, low;
} extent;

static extent plan_groups(const fid_gap_planes *set, const fid_input *input, uint64_t groups) {
  const uint64_t block = UINT64_C(1) << set->block_log;
  extent used = {0};
  for (uint64_t g = 0; g < groups; g++) {
    const uint64_t *keys = input->values + g * FID_GP_GROUP, count = group_size(input->n, g);
    fid_gp_group *group = &set->groups[g];
    *group = (fid_gp_group){.first_key = keys[0],
                            .low_start = (uint32_t)(used.low / FID_GP_GROUP),
                            .plane_start = (uint32_t)(used.planes / FID_GP_GROUP),
                            .unary_start = (uint32_t)(used.unary / 8)};
    choose_widths(group, keys, count);
    group->usual = set->block_log == FID_GP_MIN_T && group->low_width > 0 &&
                   group->low_width <= FID_SHORT_FIELD;
    uint64_t unary = count;
    for (uint64_t i = 0; i < count; i++)
      unary += stored_gap(group, keys, i) >> group->plane_count;
    used.unary += fid_ceil_div(unary, 8) * 8;
    used.planes += fid_ceil_div(count, block) * block * group->plane_count;
    used.low += count * group->low_width;
  }
  set->groups[groups].first_key = UINT64_MAX;
  return used;
}

static void encode_group(const fid_gap_planes *set, uint64_t g, const uint64_t *keys,
                         uint64_t count) {
  const fid_gp_group group = set->groups[g];
  const unsigned t = set->block_log;
  const uint64_t blocks = FID_GP_GROUP >> t;
  uint32_t *ends = set->ends + g * blocks;
  uint64_t zeros = 0;
  for (uint64_t i = 0; i < count; i++) {
    const uint64_t gap = stored_gap(&group, keys, i);
    zeros += gap >> group.plane_count;
    fid_bit_set(set->unary, UINT64_C(8) * group.unary_start + zeros + i);
    uint64_t at = (uint64_t)group.plane_start * FID_GP_GROUP + ((i >> t) * group.plane_count << t) +
                  fid_low_bits(i, t);
    for (unsigned plane = 0; plane < group.plane_count; plane++, at += UINT64_C(1) << t)
      set->planes[at / 64] |= (gap >> plane & 1) << at % 64;
    fid_bits_put(set->low, (uint64_t)group.low_start * FID_GP_GROUP + i * group.low_width,
                 fid_low_bits(keys[i] - group.first_key, group.low_width));
    ends[i >> t] = (uint32_t)(height_of(&group, keys[i]) << FID_GP_ZERO_BITS | zeros);
  }
  for (uint64_t block = ((count - 1) >> t) + 1; block < blocks; block++)
    ends[block] = ends[block - 1];
}

/* At least 1.25 cells a group, so that on even keys at most one group starts inside a cell. */
static fid_status index_groups(fid_gap_planes *set, fid_builder *builder, const fid_input *input,
                               uint64_t groups) {
  const uint64_t first = set->groups[0].first_key;
  const uint64_t span = input->n > 0 ? input->values[input->n - 1] - first : 0;
  while (span >> set->cell_shift > 5 * groups / 2)
    set->cell_shift++;
  set->last_cell = span >> set->cell_shift;
  set->cells = fid_alloc(builder, set->last_cell + 2, sizeof *set->cells, FID_INDEX, "group index");
  if (set->cells == NULL)
    return FID_NO_MEMORY;
  uint32_t group = 0;
  for (uint64_t cell = 1; cell <= set->last_cell + 1; cell++) {
    while (group + 1 < groups &&
           (set->groups[group + 1].first_key - first) >> set->cell_shift < cell)
      group++;
    set->cells[cell] = group;
  }
  return FID_OK;
}

fid_status fid_gap_planes_init(fid_gap_planes *set, fid_builder *builder, const fid_input *input,
                               unsigned t) {
  if (input->n > MOST_KEYS)
    return FID_FAIL(builder->error, FID_NOT_APPLICABLE,
                    "gap planes hold at most 2^33 keys, not %" PRIu64, input->n);
  const uint64_t groups = fid_ceil_div(input->n, FID_GP_GROUP);
  *set = (fid_gap_planes){.shape = fid_shape_of(input), .block_log = t};
  set->groups = fid_alloc(builder, groups + 1, sizeof *set->groups, FID_INDEX, "groups");
  if (set->groups == NULL)
    return FID_NO_MEMORY;
  const extent used = plan_groups(set, input, groups);
  /* A line in front gives the first block a predecessor, and keeps a group's ends in one line. */
  const uint64_t lead = FID_LINE_BYTES / sizeof *set->ends;
  set->ends = fid_alloc(builder, lead + groups * (FID_GP_GROUP >> t), sizeof *set->ends, FID_INDEX,
                        "block ends");
  set->unary = fid_alloc_lines(builder, used.unary + UNARY_PADDING, FID_DATA, "quotients");
  set->planes = fid_alloc_bits(builder, used.planes, FID_DATA, "planes");
  set->low = fid_alloc_lines(builder, used.low, FID_DATA, "low bits");
  if (set->ends == NULL || set->unary == NULL || set->planes == NULL || set->low == NULL)
    return FID_NO_MEMORY;
  set->ends += lead;
  for (uint64_t g = 0; g < groups; g++)
    encode_group(set, g, input->values + g * FID_GP_GROUP, group_size(input->n, g));
  return index_groups(set, builder, input, groups);
}
