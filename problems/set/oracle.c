/* The right answers, from the three plain searches of search.c. */
#include <inttypes.h>
#include <string.h>

#include "problems/set/set.h"
#include "structures/components/bits/word.h"

static uint64_t keys_between(const oracle *truth, uint64_t first, uint64_t last) {
  return first > last ? 0
                      : set_keys_below(truth, (fid_u128)last + 1) - set_keys_below(truth, first);
}

fid_answer set_rank(const oracle *truth, const uint64_t *args) {
  return fid_some(set_keys_below(truth, args[0]));
}

fid_answer set_rank0(const oracle *truth, const uint64_t *args) {
  const uint64_t end = args[0] > truth->input->max_value ? truth->input->max_value + 1 : args[0];
  return fid_some(end - set_keys_below(truth, end));
}

fid_answer set_select(const oracle *truth, const uint64_t *args) {
  return args[0] < truth->input->n ? fid_some(set_key(truth, args[0])) : fid_none();
}

fid_answer set_select0(const oracle *truth, const uint64_t *args) {
  if (args[0] >= fid_universe(truth->input) - truth->input->n)
    return fid_none();
  return fid_some(set_non_key(truth, args[0]));
}

fid_answer set_pred(const oracle *truth, const uint64_t *args) {
  const uint64_t through = set_keys_below(truth, (fid_u128)args[0] + 1);
  return through > 0 ? fid_some(set_key(truth, through - 1)) : fid_none();
}

fid_answer set_succ(const oracle *truth, const uint64_t *args) {
  const uint64_t below = set_keys_below(truth, args[0]);
  return below < truth->input->n ? fid_some(set_key(truth, below)) : fid_none();
}

fid_answer set_member(const oracle *truth, const uint64_t *args) {
  const fid_answer succ = set_succ(truth, args);
  return fid_some(succ.found && succ.value == args[0]);
}

fid_answer set_count(const oracle *truth, const uint64_t *args) {
  return fid_some(keys_between(truth, args[0], args[1]));
}

fid_answer set_empty(const oracle *truth, const uint64_t *args) {
  return fid_some(keys_between(truth, args[0], args[1]) == 0);
}

/* The bits of a key that follow a prefix of args[1] <= 64 bits. */
static uint64_t after_prefix(const uint64_t *args) {
  return fid_low_mask(64 - (unsigned)args[1]);
}

void set_prefix(const oracle *truth, const uint64_t *args, fid_sink *sink) {
  fid_emit(sink, set_keys_below(truth, args[0] & ~after_prefix(args)));
  fid_emit(sink, set_keys_below(truth, (fid_u128)(args[0] | after_prefix(args)) + 1));
}

fid_status set_accepts_prefix(const oracle *truth, const uint64_t *args, fid_error *error) {
  if (args[1] > 64)
    return FID_FAIL(error, FID_BAD_INPUT, "a prefix has at most 64 bits, not %" PRIu64, args[1]);
  if (keys_between(truth, args[0] & ~after_prefix(args), args[0] | after_prefix(args)) == 0)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "no key has that prefix, so a weak prefix search has no defined answer");
  return FID_OK;
}

/* A first argument of 2^64 or more is past every universe, so n and U decide the answer. For pred
 * and for the end of a range, 2^64 - 1 gives the same answer. */
bool set_answer_wide(const fid_input *input, const char *op, const fid_u128 *args, fid_u128 *answer,
                     bool *found) {
  if (args[0] <= UINT64_MAX || strcmp(op, "pred") == 0 || strcmp(op, "prefix") == 0)
    return false;
  *found = strncmp(op, "select", strlen("select")) != 0 && strcmp(op, "succ") != 0 &&
           strcmp(op, "scan") != 0 && strcmp(op, "skip") != 0;
  *answer = strcmp(op, "empty") == 0;
  if (strcmp(op, "rank") == 0)
    *answer = input->n;
  if (strcmp(op, "rank0") == 0)
    *answer = fid_universe(input) - input->n;
  return true;
}
