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
static void write_all(pass *state, const fid_input *set) {
  const unsigned width = state->rrr->blocks.width, group_log = state->rrr->group_log;
  const uint64_t length = (uint64_t)width << group_log;
  uint64_t words[(FID_RRR_MAX_BLOCK << FID_RRR_MAX_GROUP_LOG) / 64 + 1] = {0};
  for (fid_key_reader reader = fid_key_reader_of(set); reader.upcoming != FID_NO_KEY;) {
    const uint64_t group = reader.upcoming / length;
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

fid_status fid_rrr_init_from_keys(fid_rrr *rrr, fid_builder *builder, const fid_input *input,
                                  unsigned block_width, unsigned group_log) {
  *rrr = (fid_rrr){.shape.max_key = input->max_value, .group_log = group_log};
  if (block_width == 0 || block_width > FID_RRR_MAX_BLOCK || group_log > FID_RRR_MAX_GROUP_LOG)
    return FID_FAIL(builder->error, FID_BAD_INPUT,
                    "rrr has blocks of 1 to %d bits, and at most %d to a group", FID_RRR_MAX_BLOCK,
                    1 << FID_RRR_MAX_GROUP_LOG);
  FID_TRY(check_room(rrr, builder, block_width));
  const uint64_t group_length = (uint64_t)block_width << group_log;
  const uint64_t groups = (rrr->shape.max_key / block_width >> group_log) + 1;
  fid_leaf_encoder encoder;
  FID_TRY(build_tables(rrr, &encoder, builder, block_width));
  FID_TRY(fid_packed_init(&rrr->classes, builder, groups << group_log, fid_bit_width(block_width),
                          FID_DATA, "classes"));
  pass state = {.rrr = rrr, .encoder = &encoder};
  write_all(&state, input);
  FID_TRY(fid_directory_init(&rrr->groups, builder, group_length, groups, measure_group, rrr));
  rrr->shape.n = rrr->groups.total.ones;
  rrr->offsets = state.offsets =
      fid_alloc_bits(builder, rrr->groups.total.bits, FID_DATA, "offsets");
  if (state.offsets == NULL)
    return FID_NO_MEMORY;
  write_all(&state, input);
  fid_release(builder, encoder.binomials);
  fid_release(builder, encoder.codes);
  return FID_OK;
}

fid_status fid_rrr_init(fid_rrr *rrr, fid_builder *builder, const uint64_t *words, uint64_t length,
                        unsigned block_width, unsigned group_log) {
  const fid_input uncounted = fid_input_of_words(words, 0, length - 1);
  return fid_rrr_init_from_keys(rrr, builder, &uncounted, block_width, group_log);
}
