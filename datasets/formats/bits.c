/* Files that hold a set as bits, and the plainest of them, `bits`: key x is bit x % 8 of byte
 * x / 8, counting from the least significant, and there is no header.
 *
 * A vector's density is known only at its end. Its ones are listed as keys until they clearly
 * outnumber the words so far, so that neither a dense nor a sparse one takes much more memory than
 * its smaller form. */
#include <inttypes.h>
#include <stdlib.h>

#include "common/arithmetic.h"
#include "datasets/formats/formats.h"
#include "structures/core/set_form.h"

/* How far the keys may outnumber the words before that is taken for more than a dense start. */
enum { MOST_KEYS_AHEAD = 1 << 16 };

static uint64_t most_words(const key_reading *file) {
  return file->keys.memory_limit / sizeof(uint64_t);
}

static bool words_are_better(const key_reading *file, uint64_t keys) {
  if (keys > most_words(file))
    return true;
  const bool may_fit = !file->has_universe || file->max_key / 64 < most_words(file);
  return may_fit && keys > file->word_count + MOST_KEYS_AHEAD;
}

static fid_status refuse_length(const key_reading *file, fid_error *error) {
  return FID_FAIL(error, FID_NO_MEMORY,
                  "it has too many bits: the memory limit of %.4g bytes holds %" PRIu64,
                  (double)file->keys.memory_limit, 64 * most_words(file));
}

/* Room for all of a known length is taken at once, which lets it have huge pages. */
fid_status key_reading_hold_words(key_reading *file, uint64_t count, fid_error *error) {
  const uint64_t room = file->has_universe ? fid_max(count, file->max_key / 64 + 1) : count;
  if (room > most_words(file))
    return refuse_length(file, error);
  uint64_t *words = fid_input_block(room);
  if (words == NULL)
    return FID_FAIL(error, FID_NO_MEMORY, "no memory for %" PRIu64 " words of bits", room);
  const fid_input so_far = {.n = file->keys.count, .values = file->keys.values};
  fid_write_words(&so_far, words);
  free(file->keys.values);
  file->keys = (value_list){words, count, room, file->keys.memory_limit};
  file->word_count = count;
  file->holds_words = true;
  return FID_OK;
}

fid_status key_reading_add_word(key_reading *file, uint64_t word, fid_error *error) {
  if (!file->holds_words && words_are_better(file, file->keys.count + fid_popcount(word)))
    FID_TRY(key_reading_hold_words(file, file->word_count, error));
  const uint64_t index = file->word_count++;
  if (file->holds_words)
    return index < most_words(file) ? value_list_add(&file->keys, word, error)
                                    : refuse_length(file, error);
  for (; word != 0; word &= word - 1)
    FID_TRY(value_list_add(&file->keys, 64 * index + fid_lowest_one(word), error));
  return FID_OK;
}

/* ---- At the end ---- */

fid_status key_reading_check_words(const key_reading *file, uint64_t max_key, fid_error *error) {
  const uint64_t *words = file->keys.values;
  for (uint64_t i = max_key / 64; i < file->keys.count; i++) {
    const uint64_t outside =
        i == max_key / 64 ? words[i] & (~UINT64_C(1) << max_key % 64) : words[i];
    if (outside != 0)
      return FID_FAIL(error, FID_BAD_INPUT,
                      "key number %" PRIu64 ": %" PRIu64 " is outside the universe [0, %" PRIu64
                      ")",
                      fid_count_ones(words, i) + fid_popcount(words[i] ^ outside) + 1,
                      64 * i + fid_lowest_one(outside), max_key + 1);
  }
  return FID_OK;
}

/* A universe that was asked for may have more words than the file, or fewer. */
fid_status key_reading_give_words(key_reading *file, dataset *data, fid_error *error) {
  value_list *words = &file->keys;
  const uint64_t n = fid_count_ones(words->values, words->count), wanted = file->max_key / 64 + 1;
  const bool as_words = set_is_smaller_as_words(n, file->max_key);
  while (as_words && words->count < wanted)
    FID_TRY(key_reading_add_word(file, 0, error));
  words->count = fid_min(words->count, wanted);
  FID_TRY(value_list_give(words, data, error));
  data->input = fid_input_of_words(data->input.values, n, file->max_key);
  return as_words ? FID_OK : dataset_to_keys(data, words->memory_limit, error);
}

/* ---- format=bits ---- */

fid_status read_bits(key_reading *file, fid_error *error) {
  if (source_size(file->in) != SOURCE_SIZE_UNKNOWN)
    FID_TRY(key_reading_set_universe(file, 8 * source_size(file->in), error));
  for (size_t held = 1; held > 0;) {
    const uint8_t *bytes;
    FID_TRY(source_peek(file->in, 8, &bytes, &held, error));
    const size_t whole = held / 8 * 8;
    for (size_t at = 0; at < whole; at += 8)
      FID_TRY(key_reading_add_word(file, little_endian(bytes + at, 8), error));
    if (whole == 0 && held > 0)
      FID_TRY(key_reading_add_word(file, little_endian(bytes, (unsigned)held), error));
    source_consume(file->in, whole > 0 ? whole : held);
  }
  return key_reading_set_universe(file, 8 * source_offset(file->in), error);
}
