/* The saved fields of `succincter`. */
#include "structures/components/block_code/saved.h"
#include "structures/components/spill_tree/saved.h"
#include "structures/sets/succincter/succincter.h"

FID_STORED_SIZE(fid_split_node, 8);
FID_STORED_AT(fid_split_node, bits, 2);
FID_STORED_AT(fid_split_node, row, 4);

FID_STORED_SIZE(fid_split_edge, 12);
FID_STORED_AT(fid_split_edge, high_tail, 8);

FID_STORED_SIZE(fid_quad_row, 12);
FID_STORED_AT(fid_quad_row, count, 4);
FID_STORED_AT(fid_quad_row, unit_log, 8);

static void describe_splits(fid_archive *archive, fid_split_model *splits) {
  FID_NUMBER(archive, splits->piece_length);
  FID_ARRAY(archive, splits->level_starts);
  FID_ARRAY(archive, splits->nodes);
  FID_ARRAY(archive, splits->edges);
  FID_ARRAY(archive, splits->rows);
  fid_quantile_describe(archive, &splits->bell);
  FID_NUMBER(archive, splits->computed_level);
}

static void describe(fid_archive *archive, void *self) {
  fid_succincter *set = self;
  FID_NUMBER(archive, set->block_level);
  FID_NUMBER(archive, set->four_way);
  FID_ARRAY(archive, set->payload);
  FID_NUMBER(archive, set->payload_bits);
  fid_block_directory_describe(archive, &set->directory);
  describe_splits(archive, &set->splits);
  fid_leaf_coder_describe(archive, &set->leaves);
  FID_NUMBER(archive, set->quads.leaf_width);
  FID_ARRAY(archive, set->quads.leaf_counts);
  FID_ARRAY(archive, set->quads.rows);
  FID_ARRAY(archive, set->quads.entries);
  fid_leaf_coder_describe(archive, &set->short_piece);
}

FID_FORM(succincter) = {.name = "succincter",
                        .structure = "succincter",
                        .kernels = FID_KERNEL_SET(fid_succincter_kernels),
                        .size = sizeof(fid_succincter),
                        .describe = describe};
