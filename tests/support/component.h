/* For tests that build a component directly rather than through an adapter, and that bound a
 * structure's redundancy. */
#ifndef TESTS_SUPPORT_COMPONENT_H
#define TESTS_SUPPORT_COMPONENT_H

#include "problems/set/set.h"
#include "structures/core/arena.h"
#include "tests/support/check.h"

/* Close it with fid_arena_free. */
static inline fid_builder *open_arena(fid_arena *arena, fid_error *error) {
  const fid_options options = fid_default_options();
  fid_arena_init(arena, &options, error);
  return &arena->builder;
}

/* The same for an arena that is zeroed or was used before. */
static inline fid_builder *reopen_arena(fid_arena *arena, fid_error *error) {
  fid_arena_free(arena);
  return open_arena(arena, error);
}

static inline uint64_t built_bits(const char *spec, const fid_input *input) {
  fid_structure *structure = build(spec, input);
  const uint64_t bits = fid_total_bits(structure);
  fid_free(structure);
  return bits;
}

/* Bits a key above log2 C(U, n). */
static inline double set_redundancy(const char *spec, const fid_input *input) {
  return ((double)built_bits(spec, input) - log2_binomial(fid_universe(input), input->n)) /
         (double)input->n;
}

static inline dataset graph_of(const char *generator_text, uint64_t n) {
  return generate("poset", generator_text, n, n - 1, n);
}

#endif
