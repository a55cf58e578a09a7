/* The keys of one file as they are read: in any order, and before w is known. */
#ifndef PROBLEMS_WIDE_SET_KEY_LIST_H
#define PROBLEMS_WIDE_SET_KEY_LIST_H

#include "datasets/formats/value_list.h"
#include "problems/wide_set/wide_set.h"

typedef struct key_list {
  value_list limbs;   /* four for each key */
  wide_detail detail; /* with a width of 0 unless an option gives it */
  unsigned bits;      /* that the longest spelling takes up */
} key_list;

/* Refuses a key that is too large for a given w, and k-mers of different lengths. */
fid_status key_list_add(key_list *keys, const spelt_key *spelt, fid_error *error);

/* Sorts the keys, drops duplicates, and gives them to the dataset. Unless it was given, w is the
 * least that holds every spelling. */
fid_status key_list_give(key_list *keys, dataset *data, fid_error *error);

/* table.c: adds a column of a text table. With NOTATION_COUNT it finds the notation from the cells.
 */
fid_status key_list_read_table(key_list *keys, const file_request *request, dataset *data,
                               fid_error *error);

#endif
