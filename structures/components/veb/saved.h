/* The saved fields of a van Emde Boas tree. */
#ifndef FID_VEB_SAVED_H
#define FID_VEB_SAVED_H

#include "structures/components/bits/saved.h"
#include "structures/components/hashing/saved.h"
#include "structures/components/veb/veb.h"

static inline void fid_veb_describe(fid_archive *archive, fid_veb *veb) {
  FID_NUMBER(archive, veb->count);
  FID_NUMBER(archive, veb->last);
  fid_packed_describe(archive, &veb->top);
  fid_packed_describe(archive, &veb->ranks);
  FID_ARRAY(archive, veb->tables);
  FID_NUMBER(archive, veb->rank_width);
  FID_NUMBER(archive, veb->link_width);
  FID_NUMBER(archive, veb->depth);
  for (fid_veb_level *level = veb->levels; level <= veb->levels + FID_VEB_MAX_DEPTH; level++) {
    FID_ARRAY(archive, level->nodes);
    fid_dictionary_describe(archive, &level->groups);
    FID_NUMBER(archive, level->key_width);
    FID_NUMBER(archive, level->high_width);
    FID_NUMBER(archive, level->node_width);
  }
}

#endif
