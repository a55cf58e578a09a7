/* Reads a set of either form as bits, a stretch at a time, so that no build from keys holds the
 * whole bit vector. U < 2^64. */
#ifndef FID_BLOCK_CODE_KEY_READER_H
#define FID_BLOCK_CODE_KEY_READER_H

#include "fidbench/words.h"
#include "structures/components/bits/packed.h"

#define FID_NO_KEY UINT64_MAX

typedef struct fid_key_reader {
  const fid_input *set;
  uint64_t upcoming; /* the first key that has not been read, or FID_NO_KEY */
  uint64_t next;     /* its rank, if the set is given as keys */
} fid_key_reader;

/* Of a set given as words, it uses neither n nor the bits from U on. */
fid_key_reader fid_key_reader_of(const fid_input *set);

/* Whether every key before `end` has been read. */
static inline bool fid_keys_reach(const fid_key_reader *reader, uint64_t end) {
  return reader->upcoming >= end;
}

/* Writes the bits [first, first + length) to `words`, with zeros to the end of the last word.
 * Stretches are read in order, and only those without keys may be left out. */
void fid_keys_to_bits(fid_key_reader *reader, uint64_t first, uint64_t length, uint64_t *words);

#endif
