/* Decoding consecutive keys: each bucket's order is read once, and its tops are sorted once. */
#ifndef FID_SHUFFLED_BUCKETS_SCAN_H
#define FID_SHUFFLED_BUCKETS_SCAN_H

#include "structures/sets/elias_fano/scan.h"
#include "structures/sets/shuffled_buckets/steps.h"

/* What equal tops add to a bucket's order. */
FID_INLINE fid_u128 sb_ties_of(const fid_shuffled_buckets *set, uint64_t first, unsigned count) {
  return FID_UNLIKELY(fid_bit_get(set->tied, first >> FID_SB_TIED_LOG))
             ? sb_tied_order(&set->ties, first, count)
             : 0;
}

/* All the keys of any bucket that has some. */
FID_OUTLINE void sb_decode_bucket(const fid_shuffled_buckets *set, const fid_sb_region *region,
                                  sb_bucket bucket, uint64_t *keys) {
  const sb_view view = sb_any_view(set, region);
  const fid_sb_tables *tables = set->directory.tables;
  const unsigned code = set->directory.codes[bucket.number], width = sb_rest_width(view);
  const sb_slots slots = sb_slots_from(view, bucket.keys, tables->count[code]);
  uint64_t placed = 0;
  for (unsigned slot = 0; slot < tables->count[code]; slot++) {
    const unsigned top = sb_top(slots, slot);
    unsigned rank = slot;
    if (slot < FID_SB_SHUFFLED) {
      rank = fid_popcount(sb_below(slots, top));
      rank += fid_lowest_one(~placed >> rank);
      placed |= UINT64_C(1) << rank;
    }
    keys[rank] = sb_join(view, bucket, top, 0);
  }
  fid_u128 number =
      sb_order(slots, tables->spill[code]) + sb_ties_of(set, bucket.keys, slots.count);
  uint64_t position = sb_rests_of(view, bucket);
  for (unsigned rank = 0, hidden = tables->hidden[code]; rank < tables->count[code]; rank++) {
    const unsigned part = (unsigned)fid_min(hidden, width);
    keys[rank] |=
        fid_low_bits((uint64_t)number | fid_bits_peek(set->rests, position) << part, width);
    number >>= part;
    hidden -= part;
    position += width - part;
  }
}

#if FID_HAS_AVX512
/* The digits of all 32 slots. A lane meets one slot of each pair, and the other in a copy whose
 * neighbours are swapped. The top bit of the mean of a and ~b says whether a >= b. */
FID_INLINE __m512i sb_all_digits(const uint8_t *tops) {
  const __m512i inverted = ~_mm512_loadu_si512(tops), swapped = _mm512_rol_epi32(inverted, 16);
  __m512i same = _mm512_setzero_si512(), other = same;
#pragma GCC unroll 16
  for (size_t pair = FID_SB_SHUFFLED / 2; pair-- > 0;) {
    const __m512i both = _mm512_broadcastd_epi32(_mm_loadu_si32(tops + 4 * pair));
    same = _mm512_shldi_epi16(same, _mm512_avg_epu16(both, inverted), 1);
    other = _mm512_shldi_epi16(other, _mm512_avg_epu16(both, swapped), 1);
  }
  /* Bit p of a lane stands for pair p. An odd slot also comes after the even one of its own. */
  const __m512i pairs = _mm512_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  const __m512i earlier = _mm512_sub_epi32(_mm512_sllv_epi32(_mm512_set1_epi32(0x10001), pairs),
                                           _mm512_set1_epi32(0x10001));
  const __m512i through = earlier | _mm512_sllv_epi32(_mm512_set1_epi32(1), pairs);
  return _mm512_add_epi16(_mm512_popcnt_epi16(~same & earlier),
                          _mm512_rol_epi32(_mm512_popcnt_epi16(~other & through), 16));
}

enum {
  SB_LANES_HIDDEN = 128 - 8,             /* the most hidden bits, so that they can start mid-byte */
  SB_LANES_RESTS = 2 * FID_LINE_BITS - 8 /* and the most bits of all the rests */
};

/* sb_decode_bucket with no branch on the bucket's size up to 24 keys, which may write 32. The rests
 * are loaded as if all were stored, and the hidden bits then replace what comes first. False if the
 * bucket does not suit. */
FID_INLINE bool sb_decode_in_lanes(sb_view view, const fid_field_lanes *lanes, sb_bucket bucket,
                                   uint64_t *keys) {
  const fid_sb_tables *tables = view.set->directory.tables;
  const unsigned code = view.set->directory.codes[bucket.number], width = sb_rest_width(view);
  const unsigned count = tables->count[code], hidden = tables->hidden[code];
  if (FID_UNLIKELY(count > FID_SB_SHUFFLED || hidden > SB_LANES_HIDDEN ||
                   count * width > SB_LANES_RESTS || sb_rests_of(view, bucket) < hidden))
    return false;
  const sb_slots slots = sb_slots_from(view, bucket.keys, count);
  _Alignas(64) uint8_t widened[2 * FID_SB_SHUFFLED];
  if (slots.narrow)
    _mm512_store_si512(widened, sb_lanes(slots));
  const uint8_t *tops = slots.narrow ? widened : slots.bytes;
  const __m512i digits = sb_all_digits(tops);
  const unsigned spill = tables->spill[code];
  const fid_u128 number =
      sb_join_digits(slots, 1, _mm512_extracti64x4_epi64(digits, 1), spill) *
          (SB_EIGHT_RADICES(0) * SB_EIGHT_RADICES(8)) +
      (uint64_t)sb_join_digits(slots, 0, _mm512_castsi512_si256(digits), spill) +
      sb_ties_of(view.set, bucket.keys, count);

  const uint64_t start = sb_rests_of(view, bucket) - hidden, lead = start % 8;
  const unsigned char *bytes = fid_byte_at(view.set->rests, start);
  const unsigned length = (unsigned)(lead + count * width + 7) / 8;
  const fid_u128 led = number << lead;
  const __m512i first =
      (_mm512_maskz_loadu_epi8(fid_low_mask(length), bytes) &
       ~fid_line_prefix_mask(lead + hidden)) |
      _mm512_zextsi128_si512(_mm_set_epi64x((long long)(led >> 64), (long long)led));
  const __m512i second = _mm512_maskz_loadu_epi8(
      fid_low_mask((unsigned)fid_max(length, FID_LINE_BYTES) - FID_LINE_BYTES),
      bytes + FID_LINE_BYTES);

  const __m512i sorted =
      sb_sort(_mm512_mask_loadu_epi16(_mm512_set1_epi16(-1), sb_all(slots), tops));
  const __m512i shifts = lanes->shifts + _mm512_set1_epi64((long long)lead);
  const __m512i base = _mm512_set1_epi64((long long)sb_join(view, bucket, 0, 0));
#pragma GCC unroll 4
  for (unsigned k = 0; k < FID_SB_SHUFFLED; k += 8) {
    if (k == FID_SB_SHUFFLED - 8 && count <= k)
      break;
    const __m512i sources =
        _mm512_add_epi8(lanes->sources, _mm512_set1_epi8((char)(k / 8 * width)));
    const __m512i rests =
        _mm512_srlv_epi64(_mm512_permutex2var_epi8(first, sources, second), shifts);
    const __m512i eight = _mm512_maskz_permutexvar_epi16(
        0x11111111, _mm512_setr_epi64(0, 1, 2, 3, 4, 5, 6, 7) + _mm512_set1_epi64(k), sorted);
    _mm512_storeu_si512(keys + k, base | _mm512_sllv_epi64(eight, _mm512_set1_epi64(width)) |
                                      (rests & lanes->mask));
  }
  return true;
}
#endif

/* `count` keys of one region from key i on, numbered without those of plain regions. */
FID_INLINE void sb_decode_buckets(sb_view view, uint64_t i, size_t count, uint64_t *keys) {
  const fid_sb_directory *directory = &view.set->directory;
  fid_prefetch_bits(view.set->tops, i * view.top_width, count * view.top_width);
  sb_bucket bucket = sb_find(directory, view.t, sb_guess(directory, view.t, i), i);
  fid_prefetch_bits(view.set->rests, sb_rests_of(view, bucket), count * sb_rest_width(view));
  uint64_t whole[FID_SCAN_CHUNK + 2 * FID_SB_MOST_KEYS];
  const uint64_t first = bucket.keys;
#if FID_HAS_AVX512
  const fid_field_lanes lanes = fid_field_lanes_of(0, sb_rest_width(view));
#endif
  for (; bucket.keys < i + count; bucket = sb_next(directory, bucket)) {
    if (FID_UNLIKELY(directory->codes[bucket.number] == 0))
      continue;
#if FID_HAS_AVX512
    if (FID_LIKELY(sb_decode_in_lanes(view, &lanes, bucket, whole + (bucket.keys - first))))
      continue;
#endif
    sb_decode_bucket(view.set, view.region, bucket, whole + (bucket.keys - first));
  }
  memcpy(keys, whole + (i - first), count * sizeof *keys);
}

/* The `decode` of <fidbench/scan.h>. It stops at the end of a region. */
FID_OUTLINE size_t sb_decode(const fid_shuffled_buckets *set, uint64_t i, size_t count,
                             uint64_t *keys) {
  const fid_sb_region *region = sb_region_of_rank(set, i);
  count = fid_min(count, region[1].rank - i);
  if (region->width == 0)
    return fid_ef_decode(&set->plain, i - region->skipped, count, -region->offset, keys);
  if (FID_LIKELY(region->usual))
    sb_decode_buckets(sb_usual_view(set, region), i - region->skipped, count, keys);
  else
    sb_decode_buckets(sb_any_view(set, region), i - region->skipped, count, keys);
  return count;
}

#endif
