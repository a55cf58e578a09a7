/* Builds `succincter` in two passes over the set. The first finds which labels occur, and so the
 * tables and the size of every block. The second encodes the blocks in place. */
#include "structures/components/block_code/key_reader.h"
#include "structures/sets/succincter/encode.h"

enum {
  MAX_PIECE_LENGTH = 64,
  /* What the rows may take, and the leaves' table again. A directory entry has about 20. */
  TABLE_BITS_PER_BLOCK = 4,
  POSITIONS_PER_LEAF_TABLE_BIT = 128 /* as fid_leaf_coder_init grants them */
};

typedef struct build_state {
  fid_builder *builder;
  const fid_input *input;
  fid_succincter *set;
  fid_block_source source;
  uint64_t block_count, last_length; /* the complete blocks, and what is left after them */
  unsigned top_level;                /* of the longest complete node */
  uint64_t table_budget;             /* in bits, or UINT64_MAX */
  uint16_t *block_labels;
  bool *occurs; /* by fid_split_slot */
  uint64_t edge_labels[FID_SPLIT_MAX_LEVEL + 1];
} build_state;

static void read_block(const fid_block_source *source, fid_key_reader *reader, uint64_t block,
                       uint64_t length) {
  fid_keys_to_bits(reader, block << source->set->block_level, length, source->words);
  const unsigned piece_length = 1U << source->piece_level;
  unsigned ones = 0;
  for (uint64_t first = 0, piece = 1; first < length; first += piece_length, piece++) {
    ones += fid_popcount(fid_low_bits(source->words[first / 64] >> first % 64, piece_length));
    source->prefix[piece] = (uint16_t)ones;
  }
}

/* ---- The first pass ---- */

/* Complete nodes are the aligned stretches that fit in the block. */
static void mark_complete_nodes(const build_state *state, uint64_t length) {
  const unsigned piece_level = state->source.piece_level;
  const uint16_t *prefix = state->source.prefix;
  for (unsigned level = piece_level; length >> level != 0; level++) {
    bool *occurs = state->occurs + fid_split_slot(level, 0);
    const uint64_t pieces = UINT64_C(1) << (level - piece_level);
    for (uint64_t node = 0; node < length >> level; node++)
      occurs[prefix[(node + 1) * pieces] - prefix[node * pieces]] = true;
  }
}

static void mark_edge(build_state *state) {
  const fid_block_source *source = &state->source;
  const uint64_t end = state->last_length;
  for (uint64_t length = end;; length -= fid_spill_left_length(length)) {
    state->edge_labels[fid_ceil_log2(length)] =
        fid_source_ones_before(source, end) - fid_source_ones_before(source, end - length);
    if (length <= UINT64_C(1) << source->piece_level)
      return;
  }
}

static void find_labels(build_state *state) {
  const unsigned level = state->set->block_level;
  const uint64_t length = UINT64_C(1) << level;
  fid_key_reader reader = fid_key_reader_of(state->input);
  for (uint64_t block = 0; block < state->block_count; block++) {
    if (state->occurs[fid_split_slot(level, 0)] && fid_keys_reach(&reader, (block + 1) << level))
      continue;
    read_block(&state->source, &reader, block, length);
    mark_complete_nodes(state, length);
    state->block_labels[block] = (uint16_t)fid_source_ones_before(&state->source, length);
  }
  if (state->last_length > 0) {
    read_block(&state->source, &reader, state->block_count, state->last_length);
    mark_complete_nodes(state, state->last_length);
    mark_edge(state);
  }
}

/* ---- Tables ---- */

static uint64_t short_length(const build_state *state) {
  return fid_low_bits(state->last_length, state->source.piece_level);
}

static bool has_complete_piece(const build_state *state) {
  return state->source.piece_level <= state->top_level;
}

static fid_status build_piece_coders(build_state *state, unsigned leaf_width) {
  fid_succincter *set = state->set;
  fid_block_source *source = &state->source;
  const uint64_t table_bits =
      fid_min(state->table_budget, (state->input->max_value + 1) / POSITIONS_PER_LEAF_TABLE_BIT);
  FID_TRY(fid_leaf_coder_init(&set->leaves, &source->leaves, state->builder, leaf_width,
                              table_bits * POSITIONS_PER_LEAF_TABLE_BIT));
  set->short_piece = set->leaves;
  source->short_piece = source->leaves;
  const unsigned last = (unsigned)short_length(state);
  if (last > leaf_width)
    FID_TRY(
        fid_leaf_coder_init(&set->short_piece, &source->short_piece, state->builder, last, last));
  if (!set->four_way || !has_complete_piece(state))
    return FID_OK;
  return fid_quad_coder_init(&set->quads, &source->quads, state->builder, &source->leaves,
                             leaf_width, state->occurs + fid_split_slot(source->piece_level, 0));
}

static fid_status build_splits(const build_state *state, unsigned precision) {
  const fid_block_source *source = &state->source;
  fid_succincter *set = state->set;
  const uint64_t length = UINT64_C(1) << source->piece_level;
  uint64_t piece_counts[MAX_PIECE_LENGTH + 1], short_counts[MAX_PIECE_LENGTH + 1];
  for (uint64_t label = 0; has_complete_piece(state) && label <= length; label++)
    piece_counts[label] = set->four_way
                              ? source->quads.counts[fid_quad_stored_label(&set->quads, label)]
                              : fid_leaf_count(&source->leaves, length, label);
  for (uint64_t label = 0; label <= short_length(state); label++)
    short_counts[label] = fid_leaf_count(&source->short_piece, short_length(state), label);
  const fid_split_demand demand = {
      .precision = precision,
      .piece_level = source->piece_level,
      .top_level = state->top_level,
      .occurs = state->occurs,
      .piece_counts = piece_counts,
      .edge_length = state->last_length,
      .edge_labels = state->edge_labels,
      .short_counts = short_counts,
      .positions = state->input->max_value + 1,
      .row_budget = state->table_budget,
  };
  return fid_split_model_init(&set->splits, state->builder, &demand);
}

/* ---- The second pass ---- */

static fid_extent measure_block(const void *context, uint64_t block) {
  const build_state *state = context;
  const uint64_t label = state->block_labels[block];
  const fid_split_node *root =
      fid_split_complete(&state->set->splits, UINT64_C(1) << state->set->block_level, label);
  return (fid_extent){label, fid_block_bits(fid_split_shape_of(root))};
}

/* Encodes one block at *start, and moves that past it. */
static fid_status encode_block(const build_state *state, fid_key_reader *reader, uint64_t block,
                               uint64_t length, uint64_t *payload, uint64_t *start) {
  static fid_block_encoder *const encoders[] = FID_ISA_TABLE(fid_succincter_encode_block);
  if (fid_keys_reach(reader, (block << state->set->block_level) + length))
    return FID_OK; /* the only block with its label: it takes no bits */
  read_block(&state->source, reader, block, length);
  return encoders[state->builder->isa](&state->source, length, payload, start,
                                       state->builder->error);
}

static fid_status encode_blocks(const build_state *state) {
  fid_succincter *set = state->set;
  set->payload_bits = set->directory.total.bits;
  if (state->last_length > 0)
    set->payload_bits += fid_block_bits(fid_split_shape(&set->splits, state->last_length,
                                                        set->shape.n - set->directory.total.ones));
  uint64_t *payload =
      fid_alloc_bits(state->builder, FID_PAYLOAD_MARGIN + set->payload_bits, FID_DATA, "payload");
  if (payload == NULL)
    return FID_NO_MEMORY;
  payload += FID_PAYLOAD_MARGIN / 64;
  set->payload = payload;
  fid_key_reader reader = fid_key_reader_of(state->input);
  uint64_t start = 0;
  for (uint64_t block = 0; block < state->block_count; block++)
    FID_TRY(encode_block(state, &reader, block, set->directory.block_length, payload, &start));
  return encode_block(state, &reader, state->block_count, state->last_length, payload, &start);
}

/* ---- The whole ---- */

static fid_status check_options(fid_builder *builder, const fid_succincter_options *options,
                                unsigned block_level) {
  if (options->four_way && options->leaf_width > FID_QUAD_MAX_LEAF_WIDTH)
    return FID_FAIL(builder->error, FID_NOT_APPLICABLE,
                    "branching=4 needs leaves of at most %d bits: its table has (leaf + 1)^4 / 2 "
                    "entries",
                    FID_QUAD_MAX_LEAF_WIDTH);
  if (block_level > FID_SPLIT_MAX_LEVEL)
    return FID_FAIL(builder->error, FID_NOT_APPLICABLE,
                    "blocks would have 2^%u bits, and the limit is 2^%d: use t=%u or less",
                    block_level, FID_SPLIT_MAX_LEVEL,
                    options->depth - (block_level - FID_SPLIT_MAX_LEVEL));
  return FID_OK;
}

/* The build holds no plain bits. But they bound the payload, and the build's time follows U even
 * when nearly every block is empty, so a universe too large for them is refused. */
static fid_status check_room(fid_builder *builder, const fid_input *input, unsigned block_level) {
  const double blocks = (double)(fid_universe(input) >> block_level);
  FID_TRY(fid_require_room(builder, (double)fid_universe(input) / 8, "U plain bits"));
  FID_TRY(fid_require_room(builder, fid_directory_bytes(blocks) + blocks * sizeof(uint16_t),
                           "the directory"));
  if (input->max_value == UINT64_MAX)
    return FID_FAIL(builder->error, FID_NOT_APPLICABLE, "a bit vector has fewer than 2^64 bits");
  return FID_OK;
}

static fid_status allocate_scratch(build_state *state) {
  fid_builder *builder = state->builder;
  const uint64_t longest = UINT64_C(2) << state->top_level;
  state->source.words = fid_alloc_bits(builder, longest, FID_SCRATCH, "block bits");
  state->source.prefix = fid_alloc(builder, (longest >> state->source.piece_level) + 2,
                                   sizeof(uint16_t), FID_SCRATCH, "piece labels");
  state->source.draft = fid_alloc(builder, longest >> state->source.piece_level,
                                  sizeof(fid_draft_node), FID_SCRATCH, "block draft");
  state->block_labels =
      fid_alloc(builder, state->block_count, sizeof(uint16_t), FID_SCRATCH, "block labels");
  state->occurs = fid_alloc(builder, fid_split_slot(state->top_level + 1, 0), sizeof(bool),
                            FID_SCRATCH, "label marks");
  return state->source.words != NULL && state->source.prefix != NULL &&
                 state->source.draft != NULL && state->block_labels != NULL && state->occurs != NULL
             ? FID_OK
             : FID_NO_MEMORY;
}

fid_status fid_succincter_init(fid_succincter *set, fid_builder *builder, const fid_input *input,
                               const fid_succincter_options *options) {
  const unsigned leaf_level = fid_floor_log2(options->leaf_width);
  const unsigned block_level = leaf_level + options->depth + options->four_way;
  FID_TRY(check_options(builder, options, block_level));
  FID_TRY(check_room(builder, input, block_level));

  const uint64_t universe = input->max_value + 1;
  *set = (fid_succincter){
      .shape = fid_shape_of(input), .block_level = block_level, .four_way = options->four_way};
  build_state state = {
      .builder = builder,
      .input = input,
      .set = set,
      .source = {.set = set, .piece_level = leaf_level + (options->four_way ? 2 : 0)},
      .block_count = universe >> block_level,
      .last_length = fid_low_bits(universe, block_level),
      .top_level = (unsigned)fid_min(block_level, fid_floor_log2(universe)),
      .table_budget =
          options->exact ? UINT64_MAX : (universe >> block_level) * TABLE_BITS_PER_BLOCK,
  };
  FID_TRY(allocate_scratch(&state));
  find_labels(&state);
  FID_TRY(build_piece_coders(&state, options->leaf_width));
  FID_TRY(build_splits(&state, options->precision));
  FID_TRY(fid_directory_init(&set->directory, builder, UINT64_C(1) << block_level,
                             state.block_count, measure_block, &state));
  fid_release(builder, state.block_labels);
  return encode_blocks(&state);
}
