/* Keys are marked one to a byte and then packed, because setting bits in place would make each key
 * wait for the one before it. */
#include "structures/components/block_code/key_reader.h"

enum { STRETCH = 4096, UNROLLED = 8, KEYS_AHEAD = 512 };

static void mark_keys(fid_key_reader *reader, uint64_t first, uint64_t length,
                      unsigned char *restrict marks) {
  const uint64_t *key = reader->keys + reader->next;
  uint64_t left = reader->n - reader->next;
  for (; left >= UNROLLED && key[UNROLLED - 1] - first < length;
       key += UNROLLED, left -= UNROLLED) {
    fid_prefetch(key + fid_min(left, KEYS_AHEAD));
    for (unsigned i = 0; i < UNROLLED; i++)
      marks[key[i] - first] = 1;
  }
  for (; left > 0 && *key - first < length; key++, left--)
    marks[*key - first] = 1;
  reader->next = reader->n - left;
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

void fid_keys_to_bits(fid_key_reader *reader, uint64_t first, uint64_t length, uint64_t *words) {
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
