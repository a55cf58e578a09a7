/* Targets for GORS. */
#include "plots/targets/readers.h"

/* The most words that gors can read at its defaults, on any input with n <= 2^32. */
#define MOST_WORDS 241

#define AT(name) .dataset = name, .n = 0x1p20, .universe = 0x1p40

static const target TARGETS[] = {
    {"gors-words",
     "The most words that gors reads at its defaults, on every input",
     {.problem = "set"},
     read_most_words,
     .sense = AT_MOST,
     .limit = MOST_WORDS,
     .ours = {.spec = "gors"}},
    {"gors-clustered",
     "gors's speed-up over sdsl-sd for rank on clustered keys, at n = 2²⁰, U = 2⁴⁰",
     {AT("clustered")},
     read_speed_up,
     .sense = AT_LEAST,
     .limit = 50,
     .ours = {.spec = "gors"},
     .theirs = {.spec = "sdsl-sd"},
     .ops = "rank"},
    {"gors-uniform",
     "gors's speed-up over sdsl-sd for rank on uniform keys",
     {AT("uniform")},
     read_speed_up,
     .sense = AT_LEAST,
     .limit = 1,
     .ours = {.spec = "gors"},
     .theirs = {.spec = "sdsl-sd"},
     .ops = "rank"},
    {"gors-select",
     "gors's time for select over elias-fano's, on uniform keys",
     {AT("uniform")},
     read_slow_down,
     .sense = AT_MOST,
     .limit = 1.5,
     .ours = {.spec = "gors"},
     .theirs = {.spec = "elias-fano"},
     .ops = "select"},
    {0}};

FID_TARGETS(gors) = {"gors", TARGETS};
