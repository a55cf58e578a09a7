/* Turns sorted keys into bits a stretch at a time, so that no build holds the whole bit vector. */
#ifndef FID_BLOCK_CODE_KEY_READER_H
#define FID_BLOCK_CODE_KEY_READER_H

#include "structures/components/bits/packed.h"

typedef struct fid_key_reader {
  const uint64_t *keys;
  uint64_t n, next;
} fid_key_reader;

static inline fid_key_reader fid_key_reader_of(const fid_input *input) {
  return (fid_key_reader){input->values, input->n, 0};
}

/* Whether every key before `end` has been read. */
static inline bool fid_keys_reach(const fid_key_reader *reader, uint64_t end) {
  return reader->next == reader->n || reader->keys[reader->next] >= end;
}

/* Writes the bits [first, first + length) to `words`, with zeros to the end of the last word.
 * Stretches are read in order, and only those without keys may be left out. */
void fid_keys_to_bits(fid_key_reader *reader, uint64_t first, uint64_t length, uint64_t *words);

#endif
