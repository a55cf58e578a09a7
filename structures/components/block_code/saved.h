/* The saved fields of a block directory and a leaf coder. */
#ifndef FID_BLOCK_CODE_SAVED_H
#define FID_BLOCK_CODE_SAVED_H

#include "structures/components/bits/saved.h"
#include "structures/components/block_code/directory.h"
#include "structures/components/block_code/leaf.h"

FID_STORED_SIZE(fid_extent, 16);
FID_STORED_AT(fid_extent, bits, 8);

FID_STORED_SIZE(fid_leaf_class, 8);
FID_STORED_AT(fid_leaf_class, first, 2);
FID_STORED_AT(fid_leaf_class, mirror, 4);

static inline void fid_block_directory_describe(fid_archive *archive,
                                                fid_block_directory *directory) {
  FID_NUMBER(archive, directory->block_length);
  FID_NUMBER(archive, directory->block_count);
  FID_NUMBER(archive, directory->total.ones);
  FID_NUMBER(archive, directory->total.bits);
  FID_ARRAY(archive, directory->supers);
  FID_ARRAY(archive, directory->residuals);
  FID_NUMBER(archive, directory->ones_width);
  FID_NUMBER(archive, directory->bits_width);
  FID_NUMBER(archive, directory->bias.ones);
  FID_NUMBER(archive, directory->bias.bits);
  for (size_t bit = 0; bit < FID_COUNT_OF(directory->samples); bit++) {
    fid_superblock_samples *samples = &directory->samples[bit];
    FID_NUMBER(archive, samples->stride_log);
    FID_NUMBER(archive, samples->early);
    FID_NUMBER(archive, samples->late);
    fid_packed_describe(archive, &samples->regular);
    fid_packed_describe(archive, &samples->spread);
  }
}

static inline void fid_leaf_coder_describe(fid_archive *archive, fid_leaf_coder *coder) {
  FID_NUMBER(archive, coder->width);
  FID_NUMBER(archive, coder->table_width);
  FID_ARRAY(archive, coder->words);
  FID_ARRAY(archive, coder->classes);
  FID_ARRAY(archive, coder->binomials);
}

#endif
