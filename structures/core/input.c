/* The forms of input that structures may rely on without checking. */
#include <inttypes.h>
#include <string.h>

#include "structures/core/set_form.h"
#include "structures/core/structure.h"

static fid_status check_words(const fid_input *input, const uint64_t *words, fid_error *error) {
  const uint64_t count = fid_word_count(input);
  if (input->max_value == UINT64_MAX)
    return FID_FAIL(error, FID_BAD_INPUT, "a bit vector has fewer than 2^64 bits");
  if (words[count - 1] >> input->max_value % 64 > 1)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "the last word has a one outside the universe 0..%" PRIu64, input->max_value);
  const uint64_t ones = fid_count_ones(words, count);
  if (ones != input->n)
    return FID_FAIL(error, FID_BAD_INPUT, "the words have %" PRIu64 " ones, and n is %" PRIu64,
                    ones, input->n);
  return FID_OK;
}

static fid_status check_set(const fid_input *input, fid_error *error) {
  if (fid_set_words(input) != NULL)
    return check_words(input, fid_set_words(input), error);
  if (input->value_count != input->n)
    return FID_FAIL(error, FID_BAD_INPUT, "a set's value_count must equal its n");
  const uint64_t *keys = input->values;
  for (uint64_t i = 1; i < input->n; i++)
    if (keys[i] <= keys[i - 1])
      return FID_FAIL(error, FID_BAD_INPUT, "key %" PRIu64 " at index %" PRIu64 " is %s", keys[i],
                      i, keys[i] == keys[i - 1] ? "a duplicate" : "out of order");
  if (input->n > 0 && keys[input->n - 1] > input->max_value)
    return FID_FAIL(error, FID_BAD_INPUT, "key %" PRIu64 " is outside the universe 0..%" PRIu64,
                    keys[input->n - 1], input->max_value);
  return FID_OK;
}

static uint64_t width_of(const fid_input *input) {
  return input->detail != NULL ? *(const uint64_t *)input->detail : 0;
}

/* Limbs come least significant first. */
static bool is_below(const uint64_t *a, const uint64_t *b, uint64_t limbs) {
  while (limbs > 1 && a[limbs - 1] == b[limbs - 1])
    limbs--;
  return a[limbs - 1] < b[limbs - 1];
}

static fid_status check_wide_set(const fid_input *input, fid_error *error) {
  const uint64_t w = width_of(input), limbs = (w + 63) / 64;
  if (w != 16 && w != 32 && w != 64 && w != 128 && w != 256)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "a wide set's detail must point to its w: 16, 32, 64, 128 or 256");
  if (input->value_count % limbs != 0 || input->value_count / limbs != input->n)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "at w = %" PRIu64 ", a wide set's value_count must be %" PRIu64 " times its n",
                    w, limbs);
  for (uint64_t i = 0; i < input->n; i++) {
    const uint64_t *key = input->values + i * limbs;
    if (w < 64 && *key >> w != 0)
      return FID_FAIL(error, FID_BAD_INPUT,
                      "the key at index %" PRIu64 " has more than %" PRIu64 " bits", i, w);
    if (i > 0 && !is_below(key - limbs, key, limbs))
      return FID_FAIL(error, FID_BAD_INPUT,
                      "the key at index %" PRIu64 " is a duplicate or out of order", i);
  }
  return FID_OK;
}

fid_status fid_check_input(const char *problem, const fid_input *input, fid_error *error) {
  if (input->value_count > 0 && input->values == NULL)
    return FID_FAIL(error, FID_BAD_INPUT, "the input has a count but no values");
  if (strcmp(problem, "wide-set") == 0)
    return check_wide_set(input, error);
  return strcmp(problem, "set") == 0 ? check_set(input, error) : FID_OK;
}

unsigned fid_input_word_bytes(const char *problem, const fid_input *input) {
  return strcmp(problem, "wide-set") == 0 ? (unsigned)width_of(input) / 8 : 0;
}
