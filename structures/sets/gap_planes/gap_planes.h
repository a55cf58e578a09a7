/* Rice-coded gaps whose remainders are stored as bit planes, so that no query decodes a sequence.
 *
 * Keys are cut into groups of 4096, and each group chooses its own widths. A key's offset from the
 * group's first key has `low_width` plain low bits; the rest, plus one, is its height. The gap
 * between two heights is a unary quotient and a remainder of up to four bits. A block of 2^t keys
 * keeps bit j of all its remainders together, in plane j.
 *
 *   gaps     37, 5, 18 with four planes
 *   unary    | 0 0 1 | 1 | 0 1 |              a zero weighs 2^4, a one weighs its remainder
 *   planes   | 1 1 0 ... | 0 0 1 ... | 1 1 0 ... | 0 0 0 ... |      2^t bits each
 *   low      | plain low bits of each key |
 *   ends     | height and zeros at the end of each block |          32 bits a block
 *
 * A key's height is the weight of the unary bits through its one. Select finds that one and counts
 * a prefix of each plane. Rank goes the other way: weight grows so evenly with position that
 * interpolation lands within a word of the answer, and that word's positions are weighed at once.
 * It reads low bits only when a key has the same height, about one query in 25 on uniform keys.
 * The same word shows the keys on either side, so pred and succ add only a read of low bits.
 *
 * Space: 0.06 to 0.14 bits a key above log2 C(U, n) on uniform keys, and about 0.6 at worst on
 * sparse uneven ones, plus 0.06 + 2^(5 - t) for the index. Clusters longer than a group go below
 * the bound. Select takes constant time for a fixed t. Rank adds a binary search over the groups
 * where keys are dense, and over the keys that share a height. */
#ifndef FID_GAP_PLANES_H
#define FID_GAP_PLANES_H

#include "structures/components/bits/line.h"

enum {
  FID_GP_GROUP_LOG = 12,
  FID_GP_GROUP = 1 << FID_GP_GROUP_LOG,
  FID_GP_MIN_T = 8,
  FID_GP_MAX_T = FID_GP_GROUP_LOG,
  FID_GP_MAX_PLANES = 4,
  /* A block's end is its height << FID_GP_ZERO_BITS, plus the zeros so far in the group. */
  FID_GP_ZERO_BITS = 14,
  FID_GP_HEIGHT_LIMIT = (1 << (32 - FID_GP_ZERO_BITS)) - 1 /* above every key's height */
};

typedef struct fid_gp_group {
  uint64_t first_key;
  uint32_t low_start, plane_start; /* in units of FID_GP_GROUP bits */
  uint32_t unary_start;            /* in bytes */
  uint8_t low_width, plane_count;
  uint8_t least_gap; /* left out of every gap: 1 if there are no low bits, as heights then differ */
  bool usual; /* t = 8, four planes and low bits that one load reads: what sparse keys give */
} fid_gp_group;

typedef struct fid_gap_planes {
  fid_set_shape shape;
  fid_gp_group *groups; /* and one more, whose first key is below no argument */
  uint32_t *ends;       /* ends[-1] exists */
  uint64_t *unary, *planes, *low;
  /* Entry c is the last group that starts before first key + (c << cell_shift), or group 0. */
  uint32_t *cells;
  uint64_t last_cell;
  unsigned cell_shift;
  unsigned block_log; /* t */
} fid_gap_planes;

fid_status fid_gap_planes_init(fid_gap_planes *set, fid_builder *builder, const fid_input *input,
                               unsigned t);

FID_DECLARE_KERNELS(fid_gap_planes_kernels)

#endif
