#include "structures/core/checksum.h"

#include <string.h>

#define PRIME_1 UINT64_C(0x9e3779b185ebca87)
#define PRIME_2 UINT64_C(0xc2b2ae3d27d4eb4f)
#define PRIME_3 UINT64_C(0x165667b19e3779f9)
#define PRIME_4 UINT64_C(0x85ebca77c2b2ae63)
#define PRIME_5 UINT64_C(0x27d4eb2f165667c5)

enum { LANES = 4, WORD = 8, STRIPE = LANES * WORD };

static inline uint64_t rotate(uint64_t word, unsigned distance) {
  return word << distance | word >> (64 - distance);
}

static inline uint64_t load(const unsigned char *at, size_t size) {
  uint64_t word = 0;
  memcpy(&word, at, size);
  return word;
}

static inline uint64_t absorb(uint64_t lane, uint64_t word) {
  return rotate(lane + word * PRIME_2, 31) * PRIME_1;
}

static uint64_t digest_stripes(const unsigned char *at, size_t stripes) {
  uint64_t lanes[LANES] = {PRIME_1 + PRIME_2, PRIME_2, 0, -PRIME_1};
  for (; stripes > 0; stripes--)
    for (unsigned k = 0; k < LANES; k++, at += WORD)
      lanes[k] = absorb(lanes[k], load(at, WORD));
  uint64_t sum =
      rotate(lanes[0], 1) + rotate(lanes[1], 7) + rotate(lanes[2], 12) + rotate(lanes[3], 18);
  for (unsigned k = 0; k < LANES; k++)
    sum = (sum ^ absorb(0, lanes[k])) * PRIME_1 + PRIME_4;
  return sum;
}

uint64_t fid_checksum(const void *bytes, size_t size) {
  const unsigned char *at = bytes, *const end = at + size;
  uint64_t sum = (size >= STRIPE ? digest_stripes(at, size / STRIPE) : PRIME_5) + size;
  for (at = end - size % STRIPE; end - at >= WORD; at += WORD)
    sum = rotate(sum ^ absorb(0, load(at, WORD)), 27) * PRIME_1 + PRIME_4;
  if (end - at >= WORD / 2) {
    sum = rotate(sum ^ load(at, WORD / 2) * PRIME_1, 23) * PRIME_2 + PRIME_3;
    at += WORD / 2;
  }
  for (; at < end; at++)
    sum = rotate(sum ^ *at * PRIME_5, 11) * PRIME_1;
  sum = (sum ^ sum >> 33) * PRIME_2;
  sum = (sum ^ sum >> 29) * PRIME_3;
  return sum ^ sum >> 32;
}
