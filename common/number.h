/* Exact integers as people write them on a command line: 1000000, 1e6, 2.5e6, 0xff, 2^40-1,
 * 2*10^7, and, where n is known, n^2 or 20*n. Division rounds down. */
#ifndef COMMON_NUMBER_H
#define COMMON_NUMBER_H

#include "fidbench/adapter.h"

#define FID_TWO_TO_64 ((fid_u128)1 << 64)

/* `n` is the value of the variable n, or NULL where there is none. */
fid_status fid_parse_number(const char *text, const uint64_t *n, fid_u128 *value, fid_error *error);

/* fid_parse_number without n, for a value in [min, max]. */
fid_status fid_parse_u64(const char *text, uint64_t min, uint64_t max, uint64_t *value,
                         fid_error *error);

/* A finite decimal, or a fraction such as 1/8. */
fid_status fid_parse_real(const char *text, double *value, fid_error *error);

/* Returned by value, so that `fid_decimal(x).text` can be an argument to printf. */
typedef struct fid_digits {
  char text[40];
} fid_digits;

fid_digits fid_decimal(fid_u128 value);

#endif
