/* The search of a cursor's block. It takes no branch and does not depend on the last seek, so that
 * seeks overlap. */
#include "structures/core/cursor.h"

enum { GROUPS = FID_CURSOR_BLOCK / FID_CURSOR_GROUP };

#if FID_HAS_AVX512
FID_INLINE __mmask8 eight_below(const uint64_t *keys, uint64_t x) {
  return _mm512_cmpgt_epu64_mask(_mm512_set1_epi64((long long)x), _mm512_loadu_si512(keys));
}

FID_INLINE size_t keys_below(const fid_cursor *cursor, uint64_t x) {
  const size_t first =
      (size_t)FID_CURSOR_GROUP *
      fid_popcount(_cvtmask16_u32(_mm512_kunpackb(eight_below(cursor->lasts + GROUPS / 2, x),
                                                  eight_below(cursor->lasts, x))));
  return first + fid_popcount(_cvtmask8_u32(eight_below(cursor->keys + first, x)));
}
#else
/* How many of `ways` stretches of `length` keys end below x. The last does not. */
FID_INLINE size_t stretches_below(const uint64_t *keys, size_t ways, size_t length, uint64_t x) {
  size_t below = 0;
  for (size_t k = 1; k < ways; k++) {
    below += keys[k * length - 1] < x;
    FID_OPAQUE(below);
  }
  return below;
}

FID_INLINE size_t keys_below(const fid_cursor *cursor, uint64_t x) {
  size_t group = 4 * stretches_below(cursor->lasts, GROUPS / 4, 4, x);
  group += stretches_below(cursor->lasts + group, 4, 1, x);
  const size_t first = FID_CURSOR_GROUP * group;
  return first + stretches_below(cursor->keys + first, FID_CURSOR_GROUP, 1, x);
}
#endif

fid_answer FID_ISA_NAME(fid_cursor_search)(fid_cursor *cursor, uint64_t x) {
  cursor->at = keys_below(cursor, x);
  cursor->served++;
  return fid_some(cursor->keys[cursor->at]);
}
