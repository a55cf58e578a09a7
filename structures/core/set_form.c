#include "structures/core/set_form.h"

#include <inttypes.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#include "common/arithmetic.h"

uint64_t fid_count_ones(const uint64_t *words, uint64_t count) {
  uint64_t ones = 0;
  for (uint64_t i = 0; i < count; i++)
    ones += fid_popcount(words[i]);
  return ones;
}

/* Huge pages make a large input much faster to fill and to hand to a child process. Such a block is
 * a mapping of its own, so no structure's memory is affected. */
uint64_t *fid_input_block(uint64_t count) {
  uint64_t *block = calloc(fid_max(count, 1), sizeof *block);
  const size_t bytes = count * sizeof *block;
  if (block != NULL && bytes >= (size_t)64 << 20) {
    const size_t before = (uintptr_t)block % (size_t)sysconf(_SC_PAGESIZE);
    madvise((char *)block - before, before + bytes, MADV_HUGEPAGE);
  }
  return block;
}

fid_status fid_as_keys(const fid_input *set, uint64_t memory_limit, fid_converted *out,
                       fid_error *error) {
  *out = (fid_converted){.input = *set};
  if (fid_set_words(set) == NULL)
    return FID_OK;
  if (set->n > memory_limit / sizeof *out->block)
    return FID_FAIL(error, FID_NO_MEMORY,
                    "an array of %" PRIu64 " keys needs %.4g bytes, above the memory limit of %.4g",
                    set->n, 8.0 * (double)set->n, (double)memory_limit);
  uint64_t *next = out->block = fid_input_block(set->n);
  if (next == NULL)
    return FID_FAIL(error, FID_NO_MEMORY, "no memory for %" PRIu64 " keys", set->n);
  for (fid_key_walk walk = fid_walk_keys(set); fid_next_key(&walk);)
    *next++ = walk.key;
  out->input = (fid_input){
      .n = set->n, .max_value = set->max_value, .values = out->block, .value_count = set->n};
  return FID_OK;
}

fid_status fid_as_words(const fid_input *set, uint64_t memory_limit, fid_converted *out,
                        fid_error *error) {
  *out = (fid_converted){.input = *set};
  if (fid_set_words(set) != NULL)
    return FID_OK;
  const double bytes = 8.0 * (double)fid_word_count(set);
  if (bytes > (double)memory_limit || set->max_value == UINT64_MAX)
    return FID_FAIL(error, FID_NOT_APPLICABLE,
                    "U plain bits would take %.4g bytes, above the memory limit of %.4g", bytes,
                    (double)memory_limit);
  out->block = fid_input_block(fid_word_count(set));
  if (out->block == NULL)
    return FID_FAIL(error, FID_NO_MEMORY, "no memory for %.4g bytes of plain bits", bytes);
  fid_write_words(set, out->block);
  out->input = fid_input_of_words(out->block, set->n, set->max_value);
  return FID_OK;
}

bool fid_takes_as_it_is(const fid_adapter *adapter, const fid_input *input) {
  const bool takes_words = adapter->flags & FID_TAKES_WORDS;
  if (strcmp(adapter->problem, "set") != 0 || (takes_words && (adapter->flags & FID_TAKES_KEYS)))
    return true;
  return takes_words == (fid_set_words(input) != NULL);
}

fid_status fid_as_taken_by(const fid_adapter *adapter, const fid_input *input,
                           uint64_t memory_limit, fid_converted *out, fid_error *error) {
  *out = (fid_converted){.input = *input};
  if (fid_takes_as_it_is(adapter, input))
    return FID_OK;
  return (fid_set_words(input) != NULL ? fid_as_keys : fid_as_words)(input, memory_limit, out,
                                                                     error);
}
