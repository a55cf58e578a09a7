/* Counting a short range in a hash table on the stack. The thesis uses an array of σ counters,
 * which threads could not share. */
#ifndef FID_RANGE_MAJORITY_TALLY_H
#define FID_RANGE_MAJORITY_TALLY_H

#include "structures/majority/text/text.h"

enum { FID_TALLY_MAX_LOG = 11, FID_TALLY_MAX_SYMBOLS = 1 << FID_TALLY_MAX_LOG };

typedef struct fid_tally_slot {
  uint32_t key; /* a rank plus one, or 0 */
  uint32_t count;
} fid_tally_slot;

typedef struct fid_tally {
  unsigned slots_log;
  fid_tally_slot slots[2 * FID_TALLY_MAX_SYMBOLS];
} fid_tally;

/* Makes room for up to FID_TALLY_MAX_SYMBOLS symbols. */
FID_INLINE void fid_tally_clear(fid_tally *tally, uint64_t symbols) {
  tally->slots_log = (unsigned)fid_min(fid_ceil_log2(symbols) + 2, FID_TALLY_MAX_LOG + 1);
  memset(tally->slots, 0, sizeof *tally->slots << tally->slots_log);
}

/* The slot that has the key, or the empty one where it belongs. */
FID_INLINE fid_tally_slot *fid_tally_find(fid_tally *tally, uint32_t key) {
  uint64_t at = key * UINT64_C(0x9e3779b97f4a7c15) >> (64 - tally->slots_log);
  /* The product tests for both at once, so that a new key does not mispredict a branch. */
  while ((uint64_t)tally->slots[at].key * (tally->slots[at].key ^ key) != 0)
    at = fid_low_bits(at + 1, tally->slots_log);
  return &tally->slots[at];
}

/* query.length <= FID_TALLY_MAX_SYMBOLS. */
FID_OUTLINE void fid_majority_scan_short(const fid_majority_text *text, fid_majority_query query,
                                         fid_sink *sink) {
  FID_TRACE("majority.short");
  fid_tally tally;
  fid_tally_clear(&tally, query.length);
  uint64_t cursor = fid_codes_seek(&text->ranks, query.first);
  for (uint64_t i = 0; i < query.length; i++) {
    const uint32_t rank = fid_codes_next(&text->ranks, &cursor);
    fid_tally_slot *slot = fid_tally_find(&tally, rank + 1);
    slot->key = rank + 1;
    if (slot->count++ == query.limit)
      fid_majority_report(text, rank, sink);
  }
}

#endif
