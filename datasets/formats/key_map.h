/* Values that are not plain integers, and the maps that turn them into keys in the same order.
 *
 *   signed   x + 2^63
 *   float    the bits of the double, with the sign bit flipped, and all the others if it was set
 *   date     seconds since 1970, or their thousandths, millionths or billionths; plus 2^63 if
 *            some date is earlier
 *   clock    the same since midnight
 *   ipv4     the address
 *   ipv6     its top 64 bits
 *
 * A set of such keys has its key_map as its input's `detail`. */
#ifndef DATASETS_FORMATS_KEY_MAP_H
#define DATASETS_FORMATS_KEY_MAP_H

#include "common/io/numeral.h"
#include "datasets/formats/moment.h"

typedef enum key_type {
  KEY_INTEGER,
  KEY_SIGNED,
  KEY_FLOAT,
  KEY_DATE,
  KEY_CLOCK,
  KEY_IPV4,
  KEY_IPV6
} key_type;

typedef struct key_map {
  key_type type;
  date_order order;
  unsigned decimals; /* of a second: 0, 3, 6 or 9 */
  bool before_1970;
  bool has_clock; /* some date has a time too */
  bool is_single; /* the floats had 32 bits, to which a query is rounded too */
} key_map;

__extension__ typedef __int128 wide_integer;
#define KEY_OF_ZERO ((wide_integer)1 << 63)

/* Where a value falls: on `key`, which may be outside [0, 2^64), or between it and the next. */
typedef struct key_place {
  wide_integer key;
  bool is_between;
} key_place;

static inline bool key_is_in_range(wide_integer key) {
  return key >= 0 && key <= UINT64_MAX;
}

/* NaN has no key, and -0 has that of 0. */
uint64_t key_of_real(double value);
key_place key_of_moment(const key_map *map, moment at);
moment moment_of_key(const key_map *map, uint64_t key);

/* A whole number of either sign, spelt as numeral.h allows. */
fid_status key_parse_signed(const char *text, numeral_style style, wide_integer *value,
                            fid_error *error);
bool key_parse_real(const char *text, numeral_style style, double *value);

/* Fails if the text is a time of day where the map has dates, or the reverse. */
fid_status key_parse_moment(const key_map *map, const char *text, moment *at, fid_error *error);

/* The type of which the text is an attempt at a value; KEY_INTEGER for a number or a word. */
key_type key_type_attempted(const char *text);

/* Both are for any type but KEY_INTEGER. */
fid_status key_map_parse(const key_map *map, const char *text, key_place *place, fid_error *error);
void key_map_print(FILE *out, const key_map *map, uint64_t key);

#endif
