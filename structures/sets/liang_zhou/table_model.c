#include "structures/sets/liang_zhou/table_model.h"

#include <inttypes.h>
#include <math.h>

/* Until the rows are laid out, an entry's `row` says whether its label occurs. */
enum { OCCURS = 1 };

/* The lengths of the inner nodes, shortest first. Returns how many there are. */
static unsigned inner_lengths(const fid_lz_extent *extent, uint64_t *lengths) {
  unsigned count = 0;
  for (uint64_t length = 2 * FID_LZ_LEAF_LENGTH; length <= extent->longest; length *= 2) {
    lengths[count++] = length;
    const uint64_t rest = extent->last_length % length;
    if ((extent->last_length & length) != 0 && rest != 0)
      lengths[count++] = length + rest;
  }
  return count;
}

/* The bits a node has beyond its exact count: each child's K and each label's units round up. */
static double slack(const fid_lz_table_model *model, uint64_t length) {
  const double least_units = exp2(FID_LZ_PRECISION + FID_SPILL_WINDOW - FID_LZ_ROW_UNIT_BITS);
  const double one_node =
      2 * log2(1 + exp2(-FID_LZ_PRECISION)) - log2(1 - (double)model->labels / least_units) + 1e-6;
  const uint64_t inner_nodes = length / FID_LZ_LEAF_LENGTH - 1;
  return (double)inner_nodes * one_node;
}

static void set_shapes(const fid_lz_table_model *model, uint64_t length) {
  const double others = (double)length - 1, constant = slack(model, length) * log(2);
  for (uint64_t label = 0; label < model->labels; label++) {
    const double sum = (double)label;
    const double size =
        (lgamma(sum + others + 1) - lgamma(sum + 1) - lgamma(others + 1) + constant) / log(2);
    const double bits = fmax(floor(size) - FID_LZ_PRECISION, 0), spills = exp2(size - bits);
    fid_lz_table_entry *entry = fid_lz_table_entry_of(model, length, label);
    /* Without memory, a node's children have a whole number of codes, so it can round down. */
    entry->spills = (unsigned)(bits > 0 ? ceil(spills) : spills) % (2U << FID_LZ_SPILL_BITS);
    entry->bits = (unsigned)bits % (1U << (31 - FID_LZ_SPILL_BITS));
  }
}

fid_status fid_lz_table_model_begin(fid_lz_table_model *model, fid_builder *builder,
                                    const fid_lz_extent *extent, uint64_t most_label) {
  if (most_label >> FID_LZ_TABLE_LABEL_BITS != 0)
    return FID_FAIL(builder->error, FID_NOT_APPLICABLE,
                    "split=table holds labels below 2^%d, and a block has %" PRIu64
                    ": lower t or h",
                    FID_LZ_TABLE_LABEL_BITS, most_label);
  model->labels = most_label + 1;
  model->complete_slots = fid_floor_log2(extent->longest) - FID_LZ_LEAF_LEVEL;
  const uint64_t slots = model->complete_slots * (fid_lz_is_ragged(extent->last_length) ? 2 : 1);
  model->entries =
      fid_alloc(builder, slots * model->labels, sizeof *model->entries, FID_TABLE, "size tables");
  return model->entries != NULL ? FID_OK : FID_NO_MEMORY;
}

void fid_lz_table_model_note(fid_lz_table_model *model, const uint64_t *sums, uint64_t length) {
  if (length == FID_LZ_LEAF_LENGTH)
    return;
  fid_lz_table_entry_of(model, length, sums[length] - sums[0])->row = OCCURS;
  const uint64_t left = fid_spill_left_length(length);
  fid_lz_table_model_note(model, sums, left);
  fid_lz_table_model_note(model, sums + left, length - left);
}

static void fill_row(const fid_lz_table_model *model, uint64_t length, uint64_t label,
                     uint32_t *row) {
  const fid_spill_node node = fid_lz_table_tree_root(model, 0, 0, length, label);
  uint64_t units = 0;
  for (uint64_t left_label = 0; left_label < label; left_label++) {
    const fid_spill_fork fork = fid_lz_table_tree_children(model, &node, left_label);
    const uint64_t points = fork.left.spills * fork.right.spills
                            << fid_spill_foreign_bits(fork.own_bits);
    units += ((points - 1) >> FID_LZ_ROW_UNIT_BITS) + 1;
    row[left_label] = (uint32_t)units;
  }
}

static uint64_t row_entries(const fid_lz_table_model *model, uint64_t length) {
  uint64_t count = 0;
  for (uint64_t label = 0; label < model->labels; label++)
    count += fid_lz_table_entry_of(model, length, label)->row == OCCURS ? label : 0;
  return count;
}

fid_status fid_lz_table_model_finish(fid_lz_table_model *model, fid_builder *builder,
                                     const fid_lz_extent *extent) {
  uint64_t lengths[2 * FID_LZ_MAX_LEVEL], total = 0;
  const unsigned length_count = inner_lengths(extent, lengths);
  for (unsigned i = 0; i < length_count; i++)
    total += row_entries(model, lengths[i]);
  FID_TRY(fid_require_room(builder, (double)total * sizeof(uint32_t), "the rows of split=table"));
  if (total > UINT32_MAX)
    return FID_FAIL(
        builder->error, FID_NOT_APPLICABLE,
        "split=table holds 2^32 row entries, and these keys need %" PRIu64 ": lower t or h", total);
  uint32_t *rows = fid_alloc(builder, total, sizeof *rows, FID_TABLE, "split tables");
  if (rows == NULL)
    return FID_NO_MEMORY;
  model->rows = rows;

  uint32_t used = 0;
  for (unsigned i = 0; i < length_count; i++) {
    set_shapes(model, lengths[i]);
    for (uint32_t label = 0; label < model->labels; label++) {
      fid_lz_table_entry *entry = fid_lz_table_entry_of(model, lengths[i], label);
      if (entry->row != OCCURS)
        continue;
      entry->row = used;
      fill_row(model, lengths[i], label, rows + used);
      used += label;
    }
  }
  return FID_OK;
}
