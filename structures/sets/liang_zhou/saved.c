/* The saved fields of `liang-zhou`. */
#include "structures/components/spill_tree/saved.h"
#include "structures/components/veb/saved.h"
#include "structures/sets/liang_zhou/liang_zhou.h"

FID_STORED_SIZE(fid_lz_logarithm, 640);
FID_STORED_AT(fid_lz_logarithm, slopes, 256);
FID_STORED_AT(fid_lz_logarithm, deductions, 512);

FID_STORED_SIZE(fid_lz_table_entry, 8);
FID_STORED_AT(fid_lz_table_entry, row, 4);

static void describe_curves(fid_archive *archive, fid_lz_curves *curves) {
  size_t count;
  fid_lz_level *levels = FID_STRUCTS(archive, curves->levels, &count);
  for (size_t i = 0; i < count; i++) {
    FID_NUMBER(archive, levels[i].constant);
    fid_quantile_describe(archive, &levels[i].quantile);
    FID_NUMBER(archive, levels[i].half_length);
  }
  FID_ARRAY(archive, curves->ragged);
  FID_ARRAY(archive, curves->spills);
  FID_ARRAY(archive, curves->reciprocals);
  FID_NUMBER(archive, curves->resolution);
}

static void describe_choice(fid_archive *archive, fid_lz_model *model, const fid_lz_models *among) {
  FID_LINK(archive, model->computed, &among->computed);
  FID_LINK(archive, model->tables, &among->tables);
  FID_NUMBER(archive, model->least_gap);
}

static void describe_models(fid_archive *archive, fid_lz_models *models) {
  describe_choice(archive, &models->chosen, models);
  describe_curves(archive, &models->computed.curves);
  FID_ARRAY(archive, models->computed.logarithm);
  FID_ARRAY(archive, models->tables.entries);
  FID_ARRAY(archive, models->tables.rows);
  FID_NUMBER(archive, models->tables.labels);
  FID_NUMBER(archive, models->tables.complete_slots);
}

static void describe_blocks(fid_archive *archive, fid_lz_blocks *blocks,
                            const fid_lz_models *models) {
  FID_NUMBER(archive, blocks->count);
  FID_NUMBER(archive, blocks->block_bits);
  FID_NUMBER(archive, blocks->mid_width);
  FID_ARRAY(archive, blocks->lows.words);
  FID_NUMBER(archive, blocks->lows.start);
  FID_NUMBER(archive, blocks->lows.width);
  FID_ARRAY(archive, blocks->regions.words);
  FID_NUMBER(archive, blocks->regions.origin);
  FID_NUMBER(archive, blocks->regions.last);
  FID_NUMBER(archive, blocks->regions.limit);
  FID_NUMBER(archive, blocks->regions.per_block);
  FID_NUMBER(archive, blocks->regions.per_unit);
  describe_choice(archive, &blocks->model, models);
}

static void describe(fid_archive *archive, void *self) {
  fid_lz *set = self;
  describe_models(archive, &set->models);
  describe_blocks(archive, &set->blocks, &set->models);
  FID_NUMBER(archive, set->nesting.threshold);
  FID_ARRAY(archive, set->nesting.flags);
  FID_NUMBER(archive, set->nesting.mid_high_width);
  FID_NUMBER(archive, set->endpoints.values.count);
  FID_ARRAY(archive, set->endpoints.values.anchors);
  FID_ARRAY(archive, set->endpoints.values.places);
  FID_ARRAY(archive, set->endpoints.values.residuals);
  fid_veb_describe(archive, &set->endpoints.tree);
  FID_NUMBER(archive, set->blocks_per_value);
  FID_NUMBER(archive, set->bits_per_block);
}

FID_FORM(liang_zhou) = {.name = "liang-zhou",
                        .structure = "liang-zhou",
                        .kernels = FID_KERNEL_SET(fid_lz_kernels),
                        .size = sizeof(fid_lz),
                        .describe = describe};
