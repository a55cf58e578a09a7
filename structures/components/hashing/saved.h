/* The saved fields of a dictionary. */
#ifndef FID_HASHING_SAVED_H
#define FID_HASHING_SAVED_H

#include "structures/components/hashing/dictionary.h"
#include "structures/core/describe.h"

static inline void fid_dictionary_describe(fid_archive *archive, fid_dictionary *dictionary) {
  FID_ARRAY(archive, dictionary->pilots);
  FID_ARRAY(archive, dictionary->slots);
  FID_NUMBER(archive, dictionary->bucket_count);
  FID_NUMBER(archive, dictionary->slot_count);
  FID_NUMBER(archive, dictionary->seed);
  FID_NUMBER(archive, dictionary->key_width);
  FID_NUMBER(archive, dictionary->value_width);
}

#endif
