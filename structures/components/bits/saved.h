/* The saved fields of the bit primitives. */
#ifndef FID_BITS_SAVED_H
#define FID_BITS_SAVED_H

#include "structures/components/bits/select_index.h"
#include "structures/core/describe.h"

FID_STORED_SIZE(fid_select_exception, 16);
FID_STORED_AT(fid_select_exception, list, 8);

static inline void fid_packed_describe(fid_archive *archive, fid_packed *array) {
  FID_ARRAY(archive, array->words);
  FID_NUMBER(archive, array->width);
}

static inline void fid_select_index_describe(fid_archive *archive, fid_select_index *index) {
  FID_ARRAY(archive, index->samples);
  FID_ARRAY(archive, index->groups);
  FID_ARRAY(archive, index->first_exceptions);
  FID_ARRAY(archive, index->exceptions);
  FID_ARRAY(archive, index->lists);
  FID_NUMBER(archive, index->shift);
  FID_NUMBER(archive, index->group_shift);
}

#endif
