/* The steps of building shuffled buckets. */
#ifndef FID_SHUFFLED_BUCKETS_BUILD_H
#define FID_SHUFFLED_BUCKETS_BUILD_H

#include "structures/sets/shuffled_buckets/shuffled_buckets.h"

/* Chooses the top width and the regions, of which it sets only the rank and the width. n > 0. */
fid_status fid_sb_plan(fid_shuffled_buckets *set, fid_builder *builder, const fid_input *input);

/* Gives every count that occurs consecutive codes, so that the buckets hide the most bits.
 * `buckets` says how many have each count; `first_codes` gets each count's first code. */
fid_status fid_sb_share_codes(fid_sb_tables *tables, uint8_t first_codes[FID_SB_MOST_KEYS + 1],
                              fid_builder *builder, const uint64_t buckets[FID_SB_MOST_KEYS + 1]);

/* Adds the anchors and samples, once the codes of all `buckets`, which hold `keys`, are written. */
fid_status fid_sb_index(fid_sb_directory *directory, fid_builder *builder, uint64_t buckets,
                        uint64_t keys);

#endif
