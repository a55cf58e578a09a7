/* The preprocessing of the bit selector (Cohen, Fiat, Hershcovitch and Kaplan, Section 5), for a
 * word of k blocks of b bits. The selectors of `gamma-node` and `wide-gamma-node` each pack this
 * plan into their own D(I); selector.h lists the phases. */
#ifndef FID_GAMMA_SELECTOR_PLAN_H
#define FID_GAMMA_SELECTOR_PLAN_H

#include "structures/sets/gamma/benes.h"

enum { FID_SELECTOR_MAX_BLOCK_BITS = 8, FID_SELECTOR_MAX_COPY_STEPS = 5 };

typedef struct fid_selector_plan {
  uint8_t selected[FID_BENES_MAX_SIZE];         /* M, block by block from the left */
  fid_benes sorting, spacing, placing;          /* phases 2, 5 and 7 */
  uint64_t sums;                                /* phase 3's A_1 to A_(b-1), log k bits each */
  uint32_t copies[FID_SELECTOR_MAX_COPY_STEPS]; /* phase 6's masks M_i */
} fid_selector_plan;

/* For `count` <= k indices below k b, where index 0 is the most significant bit. k = `blocks` is a
 * power of two from 4 to 32, and b = `block_bits` is 4 or 8. */
fid_selector_plan fid_plan_selector(const uint8_t *indices, unsigned count, unsigned blocks,
                                    unsigned block_bits);

#endif
