#include "structures/majority/text/text.h"

#include <stdlib.h>

enum { VEB_STRIDE = 16 };

typedef struct symbol_count {
  uint32_t symbol, count;
  uint32_t number; /* in order of first appearance */
} symbol_count;

static int by_falling_count(const void *a, const void *b) {
  const symbol_count *left = a, *right = b;
  if (left->count != right->count)
    return left->count > right->count ? -1 : 1;
  return left->number < right->number ? -1 : left->number > right->number;
}

/* Writes each position's symbol number, and returns how many there are. A slot of the hash table
 * holds a number plus one. */
static uint32_t number_symbols(const fid_input *input, uint32_t *slots, uint64_t slot_count,
                               symbol_count *seen, uint32_t *numbers) {
  uint32_t distinct = 0;
  for (uint64_t i = 0; i < input->n; i++) {
    const uint32_t symbol = (uint32_t)input->values[i];
    uint64_t slot = fid_mix(symbol) & (slot_count - 1);
    while (slots[slot] != 0 && seen[slots[slot] - 1].symbol != symbol)
      slot = (slot + 1) & (slot_count - 1);
    if (slots[slot] == 0) {
      seen[distinct] = (symbol_count){.symbol = symbol, .number = distinct};
      slots[slot] = ++distinct;
    }
    numbers[i] = slots[slot] - 1;
    seen[numbers[i]].count++;
  }
  return distinct;
}

static fid_status rank_symbols(fid_majority_text *text, fid_builder *builder,
                               const fid_input *input, uint32_t *ranks) {
  const uint64_t most = fid_min(input->n, input->max_value) + 1;
  const uint64_t slot_count = UINT64_C(2) << fid_ceil_log2(most);
  uint32_t *slots = fid_alloc(builder, slot_count, sizeof *slots, FID_SCRATCH, "alphabet");
  symbol_count *seen = fid_alloc(builder, most, sizeof *seen, FID_SCRATCH, "alphabet");
  if (slots == NULL || seen == NULL)
    return FID_NO_MEMORY;
  text->alphabet_size = number_symbols(input, slots, slot_count, seen, ranks);
  qsort(seen, text->alphabet_size, sizeof *seen, by_falling_count);
  FID_TRY(fid_packed_init(&text->symbols, builder, text->alphabet_size,
                          fid_bit_width(fid_min(input->max_value, UINT32_MAX)), FID_DATA,
                          "alphabet"));
  uint32_t *rank_of = slots;
  for (uint32_t rank = 0; rank < text->alphabet_size; rank++) {
    fid_packed_put(&text->symbols, rank, seen[rank].symbol);
    rank_of[seen[rank].number] = rank;
  }
  for (uint64_t i = 0; i < input->n; i++)
    ranks[i] = rank_of[ranks[i]];
  fid_release(builder, seen);
  fid_release(builder, slots);
  return FID_OK;
}

static fid_status index_coordinates(fid_majority_text *text, fid_builder *builder,
                                    const uint64_t *coordinates) {
  const uint64_t n = text->length;
  const fid_scope outer = fid_scope_begin(builder, FID_DATA, "coordinates");
  const fid_status status =
      text->line == FID_LINE_VEB
          ? fid_linear_veb_init(&text->coordinates.veb, builder, coordinates, n, VEB_STRIDE,
                                "coordinates")
          : fid_ef_init(&text->coordinates.elias_fano, builder, coordinates, n, coordinates[n - 1],
                        &(const fid_ef_options){.without_select = true});
  fid_scope_end(builder, outer);
  return status;
}

fid_status fid_majority_text_init(fid_majority_text *text, fid_builder *builder,
                                  const fid_input *input, fid_line_kind line, uint64_t spare_bits,
                                  const uint32_t **ranks) {
  FID_TRY(fid_majority_check_input(input, builder->error));
  *text = (fid_majority_text){.length = input->n,
                              .alpha = fid_majority_alpha(input),
                              .line = fid_majority_has_points(input) ? line : FID_LINE_NONE};
  uint32_t *string = fid_alloc(builder, input->n, sizeof *string, FID_SCRATCH, "string");
  if (string == NULL)
    return FID_NO_MEMORY;
  *ranks = string;
  FID_TRY(rank_symbols(text, builder, input, string));
  FID_TRY(fid_codes_init(&text->ranks, builder, string, input->n, spare_bits, FID_DATA, "string"));
  return text->line == FID_LINE_NONE ? FID_OK
                                     : index_coordinates(text, builder, input->values + input->n);
}
