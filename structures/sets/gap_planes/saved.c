/* The saved fields of gap planes. */
#include "structures/core/describe.h"
#include "structures/sets/gap_planes/gap_planes.h"

FID_STORED_SIZE(fid_gp_group, 24);
FID_STORED_AT(fid_gp_group, low_start, 8);
FID_STORED_AT(fid_gp_group, plane_start, 12);
FID_STORED_AT(fid_gp_group, unary_start, 16);
FID_STORED_AT(fid_gp_group, low_width, 20);
FID_STORED_AT(fid_gp_group, plane_count, 21);
FID_STORED_AT(fid_gp_group, least_gap, 22);
FID_STORED_AT(fid_gp_group, usual, 23);

static void describe(fid_archive *archive, void *self) {
  fid_gap_planes *set = self;
  FID_ARRAY(archive, set->groups);
  FID_ARRAY(archive, set->ends);
  FID_ARRAY(archive, set->unary);
  FID_ARRAY(archive, set->planes);
  FID_ARRAY(archive, set->low);
  FID_ARRAY(archive, set->cells);
  FID_NUMBER(archive, set->last_cell);
  FID_NUMBER(archive, set->cell_shift);
  FID_NUMBER(archive, set->block_log);
}

FID_DECLARE_SET_CALLS(fid_gap_planes_kernels)

FID_FORM(gap_planes) = {.name = "gap-planes",
                        .structure = "gap-planes",
                        .kernels = FID_KERNEL_SET(fid_gap_planes_kernels),
                        .size = sizeof(fid_gap_planes),
                        .describe = describe,
                        .calls = FID_SET_CALLS(fid_gap_planes_kernels)};
