#include "structures/components/block_code/key_reader.h"

enum { STRETCH = 4096, UNROLLED = 8, KEYS_AHEAD = 512 };

/* ---- From keys ---- */

static void move_to_rank(fid_key_reader *reader, uint64_t rank) {
  reader->next = rank;
  reader->upcoming = rank < reader->set->n ? reader->set->values[rank] : FID_NO_KEY;
}

static void mark_keys(fid_key_reader *reader, uint64_t first, uint64_t length,
                      unsigned char *restrict marks) {
  const uint64_t *key = reader->set->values + reader->next;
  uint64_t left = reader->set->n - reader->next;
  for (; left >= UNROLLED && key[UNROLLED - 1] - first < length;
       key += UNROLLED, left -= UNROLLED) {
    fid_prefetch(key + fid_min(left, KEYS_AHEAD));
    for (unsigned i = 0; i < UNROLLED; i++)
      marks[key[i] - first] = 1;
  }
  for (; left > 0 && *key - first < length; key++, left--)
    marks[*key - first] = 1;
  move_to_rank(reader, reader->set->n - left);
}

static uint64_t pack_marks(const unsigned char *marks) {
  const uint64_t gather_to_top_byte = UINT64_C(0x0102040810204080);
  uint64_t word = 0;
  for (unsigned byte = 0; byte < 8; byte++) {
    uint64_t eight;
    memcpy(&eight, marks + 8 * byte, sizeof eight);
    word |= eight * gather_to_top_byte >> 56 << 8 * byte;
  }
  return word;
}

/* Keys are marked one to a byte and then packed, because setting bits in place would make each key
 * wait for the one before it. */
static void read_keys(fid_key_reader *reader, uint64_t first, uint64_t length, uint64_t *words) {
  unsigned char marks[STRETCH];
  for (uint64_t done = 0; done < length; done += STRETCH) {
    const uint64_t count = fid_min(STRETCH, length - done), word_count = fid_ceil_div(count, 64);
    memset(marks, 0, 64 * word_count);
    if (!fid_keys_reach(reader, first + done + count))
      mark_keys(reader, first + done, count, marks);
    for (uint64_t i = 0; i < word_count; i++)
      words[done / 64 + i] = pack_marks(marks + 64 * i);
  }
}

/* ---- From words ---- */

/* Zeros follow the last bit without end. */
static uint64_t word_at(const fid_input *set, uint64_t index) {
  const uint64_t *words = set->detail, last = set->max_value / 64;
  if (index < last)
    return words[index];
  return index == last ? fid_low_bits(words[last], set->max_value % 64 + 1) : 0;
}

static uint64_t first_key_from(const fid_input *set, uint64_t position) {
  uint64_t index = position / 64, ones = word_at(set, index) >> position % 64 << position % 64;
  while (ones == 0 && ++index < fid_word_count(set))
    ones = word_at(set, index);
  return ones != 0 ? 64 * index + fid_lowest_one(ones) : FID_NO_KEY;
}

static void read_words(fid_key_reader *reader, uint64_t first, uint64_t length, uint64_t *words) {
  for (uint64_t done = 0; done < length; done += 64) {
    const uint64_t index = (first + done) / 64;
    const uint64_t pair[] = {word_at(reader->set, index), word_at(reader->set, index + 1)};
    words[done / 64] =
        fid_low_bits(fid_bits_window(pair, first % 64), (unsigned)fid_min(length - done, 64));
  }
  if (!fid_keys_reach(reader, first + length))
    reader->upcoming = first_key_from(reader->set, first + length);
}

/* ---- From either ---- */

fid_key_reader fid_key_reader_of(const fid_input *set) {
  fid_key_reader reader = {.set = set};
  if (fid_set_words(set) != NULL)
    reader.upcoming = first_key_from(set, 0);
  else
    move_to_rank(&reader, 0);
  return reader;
}

void fid_keys_to_bits(fid_key_reader *reader, uint64_t first, uint64_t length, uint64_t *words) {
  (fid_set_words(reader->set) != NULL ? read_words : read_keys)(reader, first, length, words);
}
