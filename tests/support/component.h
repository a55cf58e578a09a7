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

/* Bits a key above log2 C(U, n). */
static inline double set_redundancy(const char *spec, const fid_input *input) {
  fid_structure *set = build(spec, input);
  const double excess = (double)fid_total_bits(set) - log2_binomial(fid_universe(input), input->n);
  fid_free(set);
  return excess / (double)input->n;
}

#endif
