/* The vertices of each element, for answers that are lists of vertices. */
#ifndef FID_POSET_MEMBERS_H
#define FID_POSET_MEMBERS_H

#include "structures/posets/components.h"

typedef struct fid_members {
  fid_packed vertices; /* in the order of their elements */
  fid_packed starts;   /* of each element there, if `has_cycles`; otherwise each has one vertex */
  bool has_cycles;
} fid_members;

fid_status fid_members_init(fid_members *members, fid_builder *builder, const fid_components *order,
                            uint64_t vertices);

FID_INLINE void fid_emit_element(const fid_members *members, uint64_t element, fid_sink *sink) {
  if (!members->has_cycles) {
    fid_emit(sink, fid_packed_get(&members->vertices, element));
    return;
  }
  const uint64_t end = fid_packed_get(&members->starts, element + 1);
  for (uint64_t i = fid_packed_get(&members->starts, element); i < end; i++)
    fid_emit(sink, fid_packed_get(&members->vertices, i));
}

/* Which neighbours of an element are wanted. */
typedef enum fid_direction { FID_BELOW, FID_ABOVE, FID_DIRECTIONS } fid_direction;

#endif
