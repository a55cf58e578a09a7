/* Laying out a recursive scheme from n, U and t, and writing a set into it. */
#ifndef FID_BITPROBE_LAYOUT_H
#define FID_BITPROBE_LAYOUT_H

#include "structures/sets/bitprobe/scheme.h"

/* Children come before their parents, so the node added last is a root. It starts zeroed. */
typedef struct fid_layout {
  fid_bitprobe_node *nodes;
  uint64_t count;
} fid_layout;

static inline const fid_bitprobe_node *fid_layout_root(const fid_layout *layout) {
  return &layout->nodes[layout->count - 1];
}

/* In the order of the `scheme` parameter's words. */
typedef enum fid_member_scheme {
  FID_SCHEME_PEEL,    /* Corollaries 4.4.1 and 4.4.2 */
  FID_SCHEME_HALVE,   /* Theorem 4.4.7 */
  FID_SCHEME_PAIRS,   /* Remark 4.4.3 */
  FID_SCHEME_BUCKETS, /* Lemma 4.4.2 */
  FID_SCHEME_BITMAP,
  FID_SCHEME_COUNT
} fid_member_scheme;

/* The fewest probes with which a scheme holds n keys; UINT64_MAX if it cannot hold them. */
uint64_t fid_member_min_probes(fid_member_scheme scheme, uint64_t n);
uint64_t fid_rank_min_probes(uint64_t n);

/* Each adds a scheme to the layout. `probes` is at least the minimum above. */
fid_status fid_layout_member(fid_layout *layout, fid_builder *builder, fid_member_scheme scheme,
                             fid_set_shape shape, unsigned probes);
fid_status fid_layout_rank(fid_layout *layout, fid_builder *builder, fid_set_shape shape,
                           unsigned probes);

/* The size of what fid_layout_rank would add for one key. */
uint64_t fid_one_key_rank_bits(uint64_t max_key, unsigned probes);

/* Zeroed storage in whole words, or FID_NOT_APPLICABLE if it is beyond the memory limit. */
fid_status fid_alloc_storage(fid_builder *builder, uint64_t bits, uint64_t **storage);

/* Allocates and writes the storage of the layout's root. */
fid_status fid_bitprobe_set_init(fid_bitprobe_set *set, fid_builder *builder,
                                 const fid_layout *layout, const fid_input *input, bool for_rank);

/* Writes a one-key rank scheme over zeros at `offset`. */
void fid_store_one_key_rank(const fid_bitprobe_node *nodes, uint64_t root, uint64_t *storage,
                            uint64_t offset, uint64_t key);

#endif
