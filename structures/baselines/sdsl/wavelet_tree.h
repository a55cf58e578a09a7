/* sdsl-lite's wavelet tree as a baseline for range majority. See baselines.h for the licence. */
#ifndef FID_SDSL_WAVELET_TREE_H
#define FID_SDSL_WAVELET_TREE_H

#include "fidbench/adapter.h"

#ifdef __cplusplus
extern "C" {
#endif

extern const fid_adapter fid_sdsl_wt;

#ifdef __cplusplus
}
#endif
#endif
