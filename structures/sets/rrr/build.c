#include "structures/components/block_code/key_reader.h"
#include "structures/sets/rrr/rrr.h"

/* One pass over the blocks. It writes the classes or, once they are sized, the offsets. */
typedef struct pass {
  const fid_rrr *rrr;
  const fid_leaf_encoder *encoder;
  uint64_t *offsets; /* NULL in the first pass */
  uint64_t offset_bits;
} pass;

static void write_block(pass *state, uint64_t block, uint64_t word) {
  if (state->offsets == NULL) {
    fid_packed_put(&state->rrr->classes, block, fid_popcount(word));
    return;
  }
  fid_bits_put(state->offsets, state->offset_bits, fid_leaf_encode(state->encoder, word));
  state->offset_bits += state->rrr->offset_widths[fid_popcount(word)];
}

/* Gives every block that has a one to write_block, in order. The others have class 0 and an empty
 * offset, so they may be left out. */
typedef void block_writer(pass *state, const void *source);

static void write_from_bits(pass *state, const void *source) {
  const uint64_t length = state->rrr->shape.max_key + 1, width = state->rrr->blocks.width;
  for (uint64_t block = 0, first = 0; first < length; block++, first += width)
    write_block(state, block,
                fid_bits_get(source, first, (unsigned)fid_min(width, length - first)));
}

static void write_from_keys(pass *state, const void *source) {
  const unsigned width = state->rrr->blocks.width, group_log = state->rrr->group_log;
  const uint64_t length = (uint64_t)width << group_log;
  uint64_t words[(FID_RRR_MAX_BLOCK << FID_RRR_MAX_GROUP_LOG) / 64 + 1] = {0};
  for (fid_key_reader reader = fid_key_reader_of(source); reader.next < reader.n;) {
    const uint64_t group = reader.keys[reader.next] / length;
    fid_keys_to_bits(&reader, group * length, length, words);
    for (uint64_t i = 0; i >> group_log == 0; i++)
      write_block(state, (group << group_log) + i, fid_bits_get(words, i * width, width));
  }
}

static fid_extent measure_group(const void *context, uint64_t group) {
  const fid_rrr *rrr = context;
  fid_extent sum = {0, 0};
  for (uint64_t block = group << rrr->group_log; block >> rrr->group_log == group; block++) {
    const uint64_t ones = fid_packed_get(&rrr->classes, block);
    sum.ones += ones;
    sum.bits += rrr->offset_widths[ones];
  }
  return sum;
}

static fid_status build_tables(fid_rrr *rrr, fid_leaf_encoder *encoder, fid_builder *builder,
                               unsigned width) {
  FID_TRY(fid_leaf_coder_init(&rrr->blocks, encoder, builder, width, rrr->shape.max_key + 1));
  uint8_t *widths = fid_alloc(builder, width + 1, sizeof *widths, FID_TABLE, "leaf tables");
  if (widths == NULL)
    return FID_NO_MEMORY;
  for (unsigned ones = 0; ones <= width; ones++)
    widths[ones] = (uint8_t)fid_ceil_log2(fid_leaf_count(encoder, width, ones));
  rrr->offset_widths = widths;
  return FID_OK;
}

static fid_status check_room(const fid_rrr *rrr, fid_builder *builder, unsigned width) {
  const double blocks = (double)rrr->shape.max_key / width;
  FID_TRY(fid_require_room(builder,
                           blocks * fid_bit_width(width) / 8 +
                               fid_directory_bytes(blocks / (1 << rrr->group_log)),
                           "the classes and the directory"));
  if (rrr->shape.max_key > INT64_MAX)
    return FID_FAIL(builder->error, FID_NOT_APPLICABLE, "rrr holds at most 2^63 bits");
  return FID_OK;
}

static fid_status build(fid_rrr *rrr, fid_builder *builder, unsigned width, block_writer *write_all,
                        const void *source) {
  if (width == 0 || width > FID_RRR_MAX_BLOCK || rrr->group_log > FID_RRR_MAX_GROUP_LOG)
    return FID_FAIL(builder->error, FID_BAD_INPUT,
                    "rrr has blocks of 1 to %d bits, and at most %d to a group", FID_RRR_MAX_BLOCK,
                    1 << FID_RRR_MAX_GROUP_LOG);
  FID_TRY(check_room(rrr, builder, width));
  const uint64_t group_length = (uint64_t)width << rrr->group_log;
  const uint64_t groups = (rrr->shape.max_key / width >> rrr->group_log) + 1;
  fid_leaf_encoder encoder;
  FID_TRY(build_tables(rrr, &encoder, builder, width));
  FID_TRY(fid_packed_init(&rrr->classes, builder, groups << rrr->group_log, fid_bit_width(width),
                          FID_DATA, "classes"));
  pass state = {.rrr = rrr, .encoder = &encoder};
  write_all(&state, source);
  FID_TRY(fid_directory_init(&rrr->groups, builder, group_length, groups, measure_group, rrr));
  rrr->shape.n = rrr->groups.total.ones;
  rrr->offsets = state.offsets =
      fid_alloc_bits(builder, rrr->groups.total.bits, FID_DATA, "offsets");
  if (state.offsets == NULL)
    return FID_NO_MEMORY;
  write_all(&state, source);
  fid_release(builder, encoder.binomials);
  fid_release(builder, encoder.codes);
  return FID_OK;
}

fid_status fid_rrr_init(fid_rrr *rrr, fid_builder *builder, const uint64_t *words, uint64_t length,
                        unsigned block_width, unsigned group_log) {
  *rrr = (fid_rrr){.shape.max_key = length - 1, .group_log = group_log};
  return build(rrr, builder, block_width, write_from_bits, words);
}

fid_status fid_rrr_init_from_keys(fid_rrr *rrr, fid_builder *builder, const fid_input *input,
                                  unsigned block_width, unsigned group_log) {
  *rrr = (fid_rrr){.shape.max_key = input->max_value, .group_log = group_log};
  return build(rrr, builder, block_width, write_from_keys, input);
}
