/* The split model of Lemma 5 as the paper uses it: exact sizes and splits, from lookup tables.
 *
 * A node of m gaps with label phi has room for C(phi + m - 1, m - 1) instances. Its row gives, for
 * each left label, the first point that means it. Only labels that occur get a row, but a row has
 * phi entries and the labels of a level spread over about sqrt(m) * 2^h values, so the tables grow
 * as m^1.5 * 4^h. */
#ifndef FID_LZ_TABLE_MODEL_H
#define FID_LZ_TABLE_MODEL_H

#include "structures/sets/liang_zhou/leaf.h"

enum {
  FID_LZ_TABLE_LABEL_BITS = 20,
  /* Rows count points in units of 2^27, so that an entry fits 32 bits. */
  FID_LZ_ROW_UNIT_BITS = FID_SPILL_WINDOW + FID_LZ_SPILL_BITS - 32
};

typedef struct fid_lz_table_entry {
  unsigned spills : FID_LZ_SPILL_BITS + 1;
  unsigned bits : 32 - FID_LZ_SPILL_BITS - 1;
  uint32_t row; /* where it starts in `rows`, if the label occurs */
} fid_lz_table_entry;

typedef struct fid_lz_table_model {
  fid_lz_table_entry *entries; /* by slot, then by label */
  const uint32_t *rows;        /* the first unit of each left label from 1 on */
  uint64_t labels;             /* entries in a slot */
  uint64_t complete_slots;     /* one for each inner level; those of ragged nodes follow */
} fid_lz_table_model;

/* Building takes three steps: begin, note every tree, finish. `most_label` is the largest root's.
 */
fid_status fid_lz_table_model_begin(fid_lz_table_model *model, fid_builder *builder,
                                    const fid_lz_extent *extent, uint64_t most_label);
/* `sums` has the length + 1 prefix sums of the tree's gaps. */
void fid_lz_table_model_note(fid_lz_table_model *model, const uint64_t *sums, uint64_t length);
fid_status fid_lz_table_model_finish(fid_lz_table_model *model, fid_builder *builder,
                                     const fid_lz_extent *extent);

FID_INLINE fid_lz_table_entry *fid_lz_table_entry_of(const fid_lz_table_model *model,
                                                     uint64_t length, uint64_t label) {
  const uint64_t slot = fid_floor_log2(length) - FID_LZ_LEAF_LEVEL - 1 +
                        (fid_lz_is_ragged(length) ? model->complete_slots : 0);
  return &model->entries[slot * model->labels + label];
}

FID_INLINE fid_spill_shape fid_lz_table_shape(const fid_lz_table_model *model, uint64_t length,
                                              uint64_t label) {
  if (length == FID_LZ_LEAF_LENGTH)
    return fid_lz_gap_leaf_shape(label);
  const fid_lz_table_entry *entry = fid_lz_table_entry_of(model, length, label);
  return (fid_spill_shape){entry->spills, entry->bits};
}

FID_INLINE const uint32_t *fid_lz_table_row(const fid_lz_table_model *model,
                                            const fid_spill_node *node) {
  return model->rows + fid_lz_table_entry_of(model, node->length, node->label)->row;
}

FID_INLINE uint64_t fid_lz_table_split(const fid_lz_table_model *model, const fid_spill_node *node,
                                       uint64_t point) {
  FID_TRACE("lz table row");
  const uint32_t *row = fid_lz_table_row(model, node);
  const uint64_t unit = point >> FID_LZ_ROW_UNIT_BITS;
  uint64_t label = 0;
  for (uint64_t count = node->label + 1; count > 1; count -= count / 2)
    label = row[label + count / 2 - 1] <= unit ? label + count / 2 : label;
  return label;
}

static inline uint64_t fid_lz_table_least(const fid_lz_table_model *model,
                                          const fid_spill_node *node, uint64_t left_label) {
  if (left_label == 0)
    return 0;
  return (uint64_t)fid_lz_table_row(model, node)[left_label - 1] << FID_LZ_ROW_UNIT_BITS;
}

#define FID_SPILL_NAME fid_lz_table_tree
#define FID_SPILL_MODEL fid_lz_table_model
#define FID_SPILL_LEAF_LENGTH(model) FID_LZ_LEAF_LENGTH
#define FID_SPILL_SHAPE fid_lz_table_shape
#define FID_SPILL_SPLIT fid_lz_table_split
#include "structures/components/spill_tree/descent.h"

#endif
