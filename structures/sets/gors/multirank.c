/* Builds the multiranking structure of Lemma 4.1: the alphabet, and the matrix over it. */
#include <inttypes.h>

#include "structures/sets/gors/recursion.h"

/* Where a value stands among all the rows' values. */
typedef struct occurrence {
  uint64_t value, position;
} occurrence;

enum { DIGIT_WIDTH = 8, DIGITS = 1 << DIGIT_WIDTH };

/* One stable pass of a radix sort. */
static void sort_by_digit(const occurrence *from, occurrence *to, uint64_t count, unsigned shift) {
  uint64_t starts[DIGITS + 1] = {0};
  for (uint64_t i = 0; i < count; i++)
    starts[(from[i].value >> shift) % DIGITS + 1]++;
  for (size_t digit = 1; digit < DIGITS; digit++)
    starts[digit] += starts[digit - 1];
  for (uint64_t i = 0; i < count; i++)
    to[starts[(from[i].value >> shift) % DIGITS]++] = from[i];
}

/* Universe scaling. Writes the distinct values in order to `alphabet`, and replaces each value of
 * the rows by its rank there in `letters`. Both have room for all values. */
static fid_status scale_universe(fid_builder *builder, const fid_rows *rows, uint64_t *alphabet,
                                 uint64_t *alphabet_size, uint64_t *letters) {
  const uint64_t count = rows->offsets[rows->count];
  occurrence *both = fid_alloc(builder, 2 * count, sizeof *both, FID_SCRATCH, "the alphabet");
  if (both == NULL)
    return FID_NO_MEMORY;
  occurrence *sorted = both;
  for (uint64_t i = 0; i < count; i++)
    sorted[i] = (occurrence){rows->values[i], i};
  for (unsigned shift = 0; shift < fid_bit_width(rows->max_value); shift += DIGIT_WIDTH) {
    occurrence *other = sorted == both ? both + count : both;
    sort_by_digit(sorted, other, count, shift);
    sorted = other;
  }
  uint64_t size = 0;
  for (uint64_t i = 0; i < count; i++) {
    if (i == 0 || sorted[i].value != sorted[i - 1].value)
      alphabet[size++] = sorted[i].value;
    letters[sorted[i].position] = size - 1;
  }
  *alphabet_size = size;
  fid_release(builder, both);
  return FID_OK;
}

/* Turns `letters` into the positions of the matrix's ones, and stores those. */
static fid_status build_matrix(fid_multirank *multirank, fid_builder *builder, const fid_rows *rows,
                               uint64_t *letters, const fid_gors_plan *plan) {
  const fid_sequence ones = {.values = letters,
                             .count = rows->offsets[rows->count],
                             .max_value = rows->count * multirank->alphabet_size};
  FID_TRY(fid_packed_init(&multirank->row_starts, builder, rows->count + 1,
                          fid_bit_width(ones.count), FID_INDEX, "matrices"));
  for (uint64_t row = 0; row < rows->count; row++) {
    fid_packed_put(&multirank->row_starts, row + 1, rows->offsets[row + 1]);
    for (uint64_t i = rows->offsets[row]; i < rows->offsets[row + 1]; i++)
      letters[i] += row * multirank->alphabet_size;
  }
  if (plan->stride > 1)
    FID_TRY(fid_superblocks_init_index(&multirank->matrix.values, builder, &ones,
                                       fid_ceil_log2(ones.count), "matrices"));
  return fid_sampled_veb_init(&multirank->matrix, builder, &ones, plan->stride, plan->delta,
                              "matrices");
}

static fid_status build_base_case(fid_multirank *multirank, fid_builder *builder,
                                  const fid_sequence *alphabet, double epsilon) {
  fid_veb *tree = fid_alloc(builder, 1, sizeof *tree, FID_HEADER, "header");
  if (tree == NULL)
    return FID_NO_MEMORY;
  multirank->base_case = tree;
  const uint64_t last = alphabet->count > 0 ? alphabet->values[alphabet->count - 1] : 0;
  return fid_veb_init(tree, builder, alphabet->values, alphabet->count,
                      fid_veb_leaf_bits(alphabet->count, last, epsilon), "base case");
}

/* Theorem 4.2 needs a universe above w and at least v values. A smaller universe is tabulated, in
 * O(w) bits; fewer values make one slim superblock. */
static fid_status build_alphabet(fid_multirank *multirank, fid_builder *builder,
                                 const fid_sequence *alphabet, const fid_gors_plan *plan) {
  if (plan->rounds == 0)
    return build_base_case(multirank, builder, alphabet, plan->epsilon);
  if (fid_bit_width(alphabet->max_value) <= plan->high_width)
    return build_base_case(multirank, builder, alphabet, 1);
  fid_gors_round *round = fid_alloc(builder, 1, sizeof *round, FID_HEADER, "header");
  if (round == NULL)
    return FID_NO_MEMORY;
  multirank->next_round = round;
  const unsigned high_width = alphabet->count >= plan->block ? plan->high_width : 0;
  FID_TRY(fid_superblocks_init_index(&round->values, builder, alphabet, high_width, "alphabets"));
  return fid_gors_round_init(round, builder, alphabet, plan);
}

fid_status fid_multirank_init(fid_multirank *multirank, fid_builder *builder, const fid_rows *rows,
                              const fid_gors_plan *plan) {
  *multirank = (fid_multirank){0};
  const uint64_t count = rows->offsets[rows->count];
  if (count > FID_VEB_MAX_COUNT || rows->count > FID_VEB_MAX_COUNT)
    return FID_FAIL(builder->error, FID_NOT_APPLICABLE,
                    "multiranking holds at most 2^30 values and rows, not %" PRIu64 " and %" PRIu64,
                    count, rows->count);
  uint64_t *distinct = fid_alloc(builder, count, sizeof *distinct, FID_SCRATCH, "the alphabet");
  uint64_t *letters = fid_alloc(builder, count, sizeof *letters, FID_SCRATCH, "the alphabet");
  if (distinct == NULL || letters == NULL)
    return FID_NO_MEMORY;
  FID_TRY(scale_universe(builder, rows, distinct, &multirank->alphabet_size, letters));
  FID_TRY(build_matrix(multirank, builder, rows, letters, plan));
  fid_release(builder, letters);
  const fid_sequence alphabet = {
      .values = distinct, .count = multirank->alphabet_size, .max_value = rows->max_value};
  FID_TRY(build_alphabet(multirank, builder, &alphabet, plan));
  fid_release(builder, distinct);
  return FID_OK;
}
