/* Targets for range majority. */
#include "plots/targets/readers.h"

static const target TARGETS[] = {
    {"majority-speed",
     "range-majority's speed-up over the scan on random ranges, at n = 2²²",
     {.generator = "planted", .n = 0x1p22},
     read_speed_up,
     .sense = AT_LEAST,
     .limit = 100,
     .ours = {.structure = "range-majority"},
     .theirs = {.structure = "range-majority-scan"},
     .ops = "majority"},
    {0}};

FID_TARGETS(range_majority) = {"range-majority", TARGETS};
