/* Chooses how `partitioned` stores a set, and builds that. Every choice is made in integers, or in
 * the basic operations of IEEE 754, so the same keys give the same bytes on every machine. */
#ifndef FID_PARTITIONED_PLAN_H
#define FID_PARTITIONED_PLAN_H

#include "structures/sets/partitioned/partitioned.h"

typedef enum fid_partition_layout {
  FID_LAYOUT_PARTS,
  FID_LAYOUT_ELIAS_FANO,
  FID_LAYOUT_BITVECTOR,
  FID_LAYOUT_GAPS,
  FID_LAYOUT_AUTO
} fid_partition_layout;

typedef struct fid_partition_request {
  fid_partition_layout layout;
  fid_part_choices choices;
  unsigned t;
  bool learned;
} fid_partition_request;

/* Its arrays are scratch blocks. */
typedef struct fid_partition_plan {
  fid_partition_layout layout;
  fid_parts_plan parts; /* for FID_LAYOUT_PARTS */
  fid_gap_plan gaps;    /* for FID_LAYOUT_GAPS, with the stride */
  uint64_t stride;
} fid_partition_plan;

/* A set with too few keys for the layout that is asked for gets FID_LAYOUT_ELIAS_FANO. */
fid_status fid_plan_partition(fid_partition_plan *plan, fid_builder *builder,
                              const fid_input *input, const fid_partition_request *request);

fid_status fid_build_partition(void **self, fid_builder *builder, const fid_input *input,
                               const fid_partition_plan *plan);

#endif
