/* Sorting 64-bit values in place, in linear time and with no second array. */
#ifndef COMMON_SORT_H
#define COMMON_SORT_H

#include <stdint.h>

/* Ascending. Input that is already sorted costs one pass. */
void sort_values(uint64_t *values, uint64_t count);

/* Keeps one of each value of a sorted array, and returns how many that leaves. */
uint64_t drop_repeats(uint64_t *values, uint64_t count);

#endif
