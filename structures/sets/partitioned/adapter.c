#include "structures/sets/partitioned/plan.h"

enum { PARAM_T, PARAM_LAYOUT, PARAM_STRIDES, PARAM_RUN_LISTS, PARAM_GAPS };

static const fid_param params[] = {
    [PARAM_T] = {"t", FID_INTEGER, "3", 0, 16, NULL,
                 "a cut must save 2^t bits beyond its cost; learned blocks have 2^(t+4) gaps"},
    [PARAM_LAYOUT] =
        {"layout", FID_CHOICE, "auto", 0, 0, "parts|elias-fano|bitvector|gaps",
         "auto keeps the set whole, in one of the last three, if cuts save too little"},
    [PARAM_STRIDES] = {"strides", FID_CHOICE, "yes", 0, 0, "no|yes",
                       "divide out each part's common stride"},
    [PARAM_RUN_LISTS] = {"run-lists", FID_CHOICE, "yes", 0, 0, "no|yes",
                         "allow a part to be a list of runs"},
    [PARAM_GAPS] = {"gaps", FID_CHOICE, "plain", 0, 0, "plain|learned",
                    "learned also tries a code that is fitted to the gaps: smaller, and slower"},
    {0},
};

static fid_status build(fid_builder *builder, const fid_input *input, void **self) {
  fid_value *given = builder->params, *layout = &given[PARAM_LAYOUT];
  const fid_partition_request request = {
      .layout = layout->automatic ? FID_LAYOUT_AUTO : (fid_partition_layout)layout->integer,
      .choices = {given[PARAM_STRIDES].integer, given[PARAM_RUN_LISTS].integer},
      .t = (unsigned)given[PARAM_T].integer,
      .learned = given[PARAM_GAPS].integer};
  fid_partition_plan plan;
  FID_TRY(fid_plan_partition(&plan, builder, input, &request));
  fid_resolve(layout, plan.layout);
  return fid_build_partition(self, builder, input, &plan);
}

static const fid_kernel_set kernels = FID_KERNEL_SET(fid_partitioned_kernels);

FID_ADAPTER(partitioned) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "partitioned",
    .problem = "set",
    .summary = "parts coded as runs, bitmaps, Elias-Fano or learned gaps, each on its own stride",
    .params = params,
    .kernels = &kernels,
    .build = build,
};
