#include "structures/sets/gors/superblocks.h"

static fid_status encode(fid_superblocks *blocks, fid_builder *builder, const fid_sequence *keys,
                         unsigned high_width, bool without_select) {
  const unsigned width = fid_bit_width(keys->max_value);
  const fid_ef_options options = {.without_select = without_select,
                                  .t = FID_SUPERBLOCK_T,
                                  .fixed_low_width = true,
                                  .low_width = width > high_width ? width - high_width : 0};
  FID_TRY(
      fid_ef_init(&blocks->code, builder, keys->values, keys->count, keys->max_value, &options));
  blocks->low = blocks->code.low;
  blocks->dual_mask = 0;
  return FID_OK;
}

fid_status fid_superblocks_init(fid_superblocks *blocks, fid_builder *builder,
                                const fid_sequence *keys, unsigned high_width) {
  return encode(blocks, builder, keys, high_width, false);
}

fid_status fid_superblocks_init_index(fid_superblocks *blocks, fid_builder *builder,
                                      const fid_sequence *keys, unsigned high_width,
                                      const char *part) {
  const fid_scope outer = fid_scope_begin(builder, FID_INDEX, part);
  const fid_status status = encode(blocks, builder, keys, high_width, true);
  fid_scope_end(builder, outer);
  return status;
}

static fid_status encode_high_bits(fid_ef *code, fid_builder *builder, const fid_sequence *values,
                                   unsigned low_width) {
  const fid_ef_options options = {
      .without_select = true, .t = FID_SUPERBLOCK_T, .fixed_low_width = true, .low_width = 0};
  fid_ef_writer writer;
  FID_TRY(fid_ef_begin(&writer, code, builder, values->count, values->max_value >> low_width,
                       &options));
  for (uint64_t i = 0; i < values->count; i++)
    fid_ef_push(&writer, fid_sequence_at(values, i) >> low_width);
  return fid_ef_finish(&writer, builder);
}

fid_status fid_superblocks_init_dual(fid_superblocks *blocks, fid_builder *builder,
                                     const fid_sequence *dual, const fid_superblocks *keys) {
  blocks->low = keys->low;
  blocks->dual_mask = UINT64_MAX;
  const fid_scope outer = fid_scope_begin(builder, FID_INDEX, "dual high bits");
  const fid_status status = encode_high_bits(&blocks->code, builder, dual, keys->low.width);
  fid_scope_end(builder, outer);
  return status;
}
