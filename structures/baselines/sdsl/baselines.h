/* sdsl-lite's bit vectors as adapters. sdsl-lite is GPL-3+, so these are linked into the program,
 * which registers them, and never into the library. */
#ifndef FID_SDSL_BASELINES_H
#define FID_SDSL_BASELINES_H

#include "fidbench/adapter.h"

#ifdef __cplusplus
extern "C" {
#endif

extern const fid_adapter fid_sdsl_sd, fid_sdsl_rrr, fid_sdsl_plain, fid_sdsl_hyb;

#ifdef __cplusplus
}
#endif
#endif
