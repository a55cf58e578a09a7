/* The ways in which one wide key is written, in a file or a query. Each keeps the order of the
 * text: the first digit, group, base or byte is the most significant. */
#ifndef PROBLEMS_WIDE_SET_NOTATION_H
#define PROBLEMS_WIDE_SET_NOTATION_H

#include "structures/wide_sets/keys.h"

#define WIDE_WIDTHS "16|32|64|128|256"

typedef enum key_notation {
  NOTATION_HEX,     /* with or without 0x */
  NOTATION_DECIMAL, /* or hexadecimal after 0x */
  NOTATION_IPV6,    /* with or without a prefix length */
  NOTATION_UUID,    /* bare, in braces, or after urn:uuid: */
  NOTATION_KMERS,   /* A, C, G and T (or U) are 0 to 3 */
  NOTATION_BYTES,   /* the first w / 8, padded with zeros */
  NOTATION_COUNT
} key_notation;

typedef struct spelt_key {
  fid_wide_key key;
  unsigned bits; /* that the spelling takes up, leading zeros included, but at most 256 */
} spelt_key;

/* Only NOTATION_BYTES needs w. */
fid_status notation_parse(key_notation notation, const char *text, unsigned w, spelt_key *spelt,
                          fid_error *error);

fid_wide_key key_of_bytes(const void *bytes, size_t count, unsigned w);

/* Sets the key to key * base + digit, modulo 2^256. Returns whether that lost nothing. */
bool key_append_digit(fid_wide_key *key, uint64_t base, uint64_t digit);

/* Hexadecimal, with all w / 4 digits; or at w = 128, an IPv6 address or a UUID. */
void notation_print(FILE *out, key_notation notation, const void *key, unsigned w);

#endif
