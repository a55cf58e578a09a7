/* The descent of descent.h for eight queries at once, with AVX-512.
 *
 * There is no vector multiplication with a high half, so divisions and the quantile are done in
 * doubles. Quotients are corrected to be exact. A lane whose spread is too near a whole number for
 * doubles to be sure drops out, as does one that meets a node without memory; the caller repeats
 * those queries singly. The size tables are small enough to be looked up by permutations. */
#ifndef FID_LZ_LANES_H
#define FID_LZ_LANES_H

#include "structures/components/bits/lanes.h"
#include "structures/sets/liang_zhou/batch.h"

enum { FID_LZ_LANES = 8 };

typedef struct fid_lz_shapes {
  fid_lanes spills, bits;
} fid_lz_shapes;

typedef struct fid_lz_lanes {
  fid_lz_shapes shape;
  fid_lanes spill, end, label;
  fid_lanes target; /* relative to the node */
  fid_lanes other;  /* what lies to its left: the sum if by index, otherwise the entries */
  /* What the parts of a step hand on. */
  fid_lanes point, left_label;
  __m512d share;
  fid_lz_shapes left, right;
  __mmask8 alive;
} fid_lz_lanes;

/* ---- Arithmetic ---- */

FID_INLINE fid_lanes fid_lz_all(uint64_t value) {
  return (fid_lanes){0} + value;
}

FID_INLINE fid_lanes fid_lz_lesser(fid_lanes a, fid_lanes b) {
  return (fid_lanes)_mm512_min_epu64((__m512i)a, (__m512i)b);
}

FID_INLINE fid_lanes fid_lz_greater(fid_lanes a, fid_lanes b) {
  return (fid_lanes)_mm512_max_epu64((__m512i)a, (__m512i)b);
}

FID_INLINE fid_lanes fid_lz_only(__mmask8 condition, fid_lanes value) {
  return fid_lanes_choose(condition, value, fid_lz_all(0));
}

FID_INLINE fid_lanes fid_lz_leading_zeros(fid_lanes value) {
  return (fid_lanes)_mm512_lzcnt_epi64((__m512i)value);
}

FID_INLINE __m512d fid_lz_real(fid_lanes value) {
  return _mm512_cvtepu64_pd((__m512i)value);
}

FID_INLINE fid_lanes fid_lz_whole(__m512d value) {
  return (fid_lanes)_mm512_cvttpd_epu64(value);
}

typedef struct fid_lz_division {
  fid_lanes quotient, remainder;
} fid_lz_division;

/* Exact for quotients below 2^50: the dividend is lowered a little, so the first guess is right or
 * one too small. */
FID_INLINE fid_lz_division fid_lz_divide_lanes(fid_lanes dividend, fid_lanes divisor) {
  const fid_lanes guess =
      fid_lz_whole(fid_lz_real(dividend) * (1 - 0x1p-51) / fid_lz_real(divisor));
  const fid_lanes rest = dividend - guess * divisor;
  return (fid_lz_division){fid_lanes_choose(fid_lanes_below(rest, divisor), guess, guess + 1),
                           fid_lz_lesser(rest, rest - divisor)};
}

/* ---- Reading ---- */

/* The `width` <= 57 bits below `end`. */
FID_INLINE fid_lanes fid_lz_gather_below(const uint64_t *words, __mmask8 alive, fid_lanes end,
                                         fid_lanes width) {
  const fid_lanes start = end - width;
  const __m512i loaded =
      _mm512_mask_i64gather_epi64(_mm512_setzero_si512(), alive, (__m512i)(start / 8), words, 1);
  return (fid_lanes)loaded >> start % 8 & ((fid_lz_all(1) << width) - 1);
}

/* table[index % 32]. */
FID_INLINE fid_lanes fid_lz_look_up_short(const uint32_t *table, fid_lanes index) {
  enum { LOW_HALVES = 0x5555 };
  return (fid_lanes)_mm512_maskz_permutex2var_epi32(LOW_HALVES, _mm512_loadu_si512(table),
                                                    (__m512i)index, _mm512_loadu_si512(table + 16));
}

/* table[index % 64]. */
FID_INLINE fid_lanes fid_lz_look_up_line(const void *entries, fid_lanes index) {
  const uint32_t *table = entries;
  return fid_lanes_choose(_mm512_test_epi64_mask((__m512i)index, (__m512i)fid_lz_all(32)),
                          fid_lz_look_up_short(table + 32, index),
                          fid_lz_look_up_short(table, index));
}

/* The table of K has from 32 to 256 entries. */
FID_INLINE fid_lanes fid_lz_look_up_spills(const fid_lz_curves *curves, fid_lanes index) {
  const __m512i at = (__m512i)index;
  fid_lanes quarters[4];
  for (unsigned i = 0; i < 4; i++)
    quarters[i] = (fid_lanes)_mm512_permutex2var_epi16(
        _mm512_loadu_si512(curves->spills + fid_low_bits(64 * i, curves->resolution)), at,
        _mm512_loadu_si512(curves->spills + fid_low_bits(64 * i + 32, curves->resolution)));
  const __mmask8 odd = _mm512_test_epi64_mask(at, (__m512i)fid_lz_all(64));
  return UINT16_MAX & fid_lanes_choose(_mm512_test_epi64_mask(at, (__m512i)fid_lz_all(128)),
                                       fid_lanes_choose(odd, quarters[3], quarters[2]),
                                       fid_lanes_choose(odd, quarters[1], quarters[0]));
}

/* ---- The model ---- */

/* fid_lz_gap_shape. Lanes whose inner node has no memory drop out. */
FID_INLINE fid_lz_shapes fid_lz_shapes_at(const fid_lz_gap_model *model, unsigned level,
                                          fid_lanes label, __mmask8 *alive) {
  if (level == FID_LZ_LEAF_LEVEL) {
    const uint64_t one_third = UINT64_C(0xaaaaaaaaaaaaaaab); /* modulo 2^64 */
    const fid_lanes count = (label + 1) * (label + 2) * (label + 3) / 2 * one_third;
    const fid_lanes most = fid_lz_all(64 - FID_LZ_SPILL_BITS);
    const fid_lanes bits = most - fid_lz_lesser(fid_lz_leading_zeros(count), most);
    return (fid_lz_shapes){((count - 1) >> bits) + 1, bits};
  }
  const fid_lz_curves *curves = &model->curves;
  const fid_lanes x = label + (UINT64_C(1) << (level - 1)), zeros = fid_lz_leading_zeros(x);
  const fid_lanes line = x << zeros >> FID_LZ_LOG_LINE_AT;
  const fid_lanes intercept = fid_lz_look_up_line(model->logarithm->intercepts, line) -
                              fid_lz_look_up_short(model->logarithm->deductions, 63 - zeros);
  const fid_lanes log = (intercept << FID_LZ_LOG_FINE_BITS) +
                        fid_lz_look_up_line(model->logarithm->slopes, line) *
                            (x << zeros >> (FID_LZ_LOG_LINE_AT - FID_LZ_LOG_FINE_BITS));
  const fid_lanes size = (log << level) - log + (uint64_t)curves->levels[level].constant;
  *alive &= fid_lanes_below(fid_lz_all(FID_LZ_PRECISION), size >> FID_LZ_SIZE_POINT);
  const fid_lanes fraction =
      size >> (FID_LZ_SIZE_POINT - curves->resolution) & fid_low_mask(curves->resolution);
  return (fid_lz_shapes){fid_lz_look_up_spills(curves, fraction),
                         (size >> FID_LZ_SIZE_POINT) - FID_LZ_PRECISION};
}

/* ---- The descent ---- */

/* From the batch's lanes `first` on. */
FID_INLINE fid_lz_lanes fid_lz_lanes_open(const fid_lz_gap_model *model, const uint64_t *words,
                                          unsigned level, const fid_lz_batch *batch, size_t first) {
  __mmask8 alive = (__mmask8)fid_low_mask((unsigned)(batch->count - first));
  const fid_lanes top = (fid_lanes)_mm512_maskz_load_epi64(alive, batch->tops + first);
  const fid_lanes label = (fid_lanes)_mm512_maskz_load_epi64(alive, batch->labels + first);
  const fid_lz_shapes root = fid_lz_shapes_at(model, level, label, &alive);
  return (fid_lz_lanes){.spill =
                            fid_lz_gather_below(words, alive, top, fid_lz_all(FID_LZ_SPILL_BITS)),
                        .end = top - FID_LZ_SPILL_BITS,
                        .shape = root,
                        .label = label,
                        .target = (fid_lanes)_mm512_maskz_load_epi64(alive, batch->targets + first),
                        .alive = alive};
}

/* A step has four parts, each short enough for the processor to overlap it across vectors. */
FID_INLINE void fid_lz_lanes_read(const uint64_t *words, fid_lz_lanes *lanes) {
  const fid_lanes width = fid_lz_lesser(lanes->shape.bits, fid_lz_all(FID_SPILL_WINDOW));
  lanes->point =
      lanes->spill << FID_SPILL_WINDOW | fid_lz_gather_below(words, lanes->alive, lanes->end, width)
                                             << (FID_SPILL_WINDOW - width);
  lanes->share = fid_lz_real(lanes->point) / fid_lz_real(lanes->shape.spills);
}

FID_INLINE void fid_lz_lanes_split(const fid_lz_level *level, fid_lz_lanes *lanes) {
  lanes->left_label = (fid_lanes)fid_quantile_left_labels(
      &level->quantile, (__m512i)(lanes->label + level->half_length), (__m512i)lanes->label,
      lanes->share, &lanes->alive);
}

FID_INLINE void fid_lz_lanes_measure(const fid_lz_gap_model *model, unsigned level,
                                     fid_lz_lanes *lanes) {
  lanes->left = fid_lz_shapes_at(model, level - 1, lanes->left_label, &lanes->alive);
  lanes->right =
      fid_lz_shapes_at(model, level - 1, lanes->label - lanes->left_label, &lanes->alive);
}

FID_INLINE void fid_lz_lanes_enter(fid_lz_lanes *lanes, fid_lz_search search, unsigned level) {
  const fid_lz_shapes left = lanes->left, right = lanes->right;
  const fid_lanes left_label = lanes->left_label, right_label = lanes->label - left_label;
  const fid_lanes own_bits = lanes->shape.bits - left.bits - right.bits;
  const fid_lanes combined =
      lanes->point >> (FID_SPILL_WINDOW - fid_lz_lesser(own_bits, fid_lz_all(FID_SPILL_WINDOW)));
  lanes->alive &= fid_lanes_below(combined, fid_lz_lesser(left.spills, right.spills) << 50);

  const fid_lanes half = fid_lz_all(UINT64_C(1) << (level - 1));
  const fid_lanes passed =
      search == FID_LZ_BY_INDEX ? half : left_label + half * fid_lz_entry_weight(search);
  const __mmask8 turn = (__mmask8)~fid_lanes_below(lanes->target, passed);
  const fid_lz_division spills = fid_lz_divide_lanes(combined, right.spills);
  lanes->spill = fid_lanes_choose(turn, spills.remainder,
                                  fid_lz_divide_lanes(spills.quotient, left.spills).remainder);
  lanes->end -= own_bits + fid_lz_only(turn, left.bits);
  lanes->shape.bits = fid_lanes_choose(turn, right.bits, left.bits);
  lanes->label = fid_lanes_choose(turn, right_label, left_label);
  lanes->shape.spills = fid_lanes_choose(turn, right.spills, left.spills);
  lanes->target -= fid_lz_only(turn, passed);
  lanes->other += fid_lz_only(turn, search == FID_LZ_BY_INDEX ? left_label : half);
}

/* fid_lz_gap_leaf_decode, into the batch's lanes `first` on. Three equal arcs drop out. */
FID_INLINE void fid_lz_lanes_finish(const uint64_t *words, fid_lz_lanes *lanes,
                                    fid_lz_search search, fid_lz_batch *batch, size_t first) {
  const fid_lanes code = lanes->spill << lanes->shape.bits |
                         fid_lz_gather_below(words, lanes->alive, lanes->end, lanes->shape.bits);
  const fid_lanes places = lanes->label + 3;
  const fid_lanes longest = (places - 1) * UINT64_C(0xaaaaaaab) >> 33; /* a third */
  const fid_lz_division cell = fid_lz_divide_lanes(code, places);
  const fid_lz_division row = fid_lz_divide_lanes(cell.quotient, 2 * places - 3 * (longest + 1));
  lanes->alive &= fid_lanes_below(6 * cell.quotient, places * (places - 3));
  const fid_lanes skipped = places - 3 * (row.quotient + 1), mark = cell.remainder;
  const fid_lanes a = fid_lanes_choose(fid_lanes_below(row.remainder, skipped), row.quotient + 1,
                                       longest - row.quotient);
  const fid_lanes b = a + fid_lz_lesser(row.remainder, row.remainder - skipped);
  const fid_lanes second = fid_lz_lesser(mark + a, mark + a - places);
  const fid_lanes third = fid_lz_lesser(mark + a + b, mark + a + b - places);
  const fid_lanes least = fid_lz_lesser(fid_lz_lesser(mark, second), third);
  const fid_lanes most = fid_lz_greater(fid_lz_greater(mark, second), third);

  const fid_lanes passed =
      (fid_lanes)_mm512_maskz_load_epi64(lanes->alive, batch->targets + first) - lanes->target;
  const fid_lanes before = search == FID_LZ_BY_INDEX
                               ? lanes->other
                               : passed - lanes->other * fid_lz_entry_weight(search);
  const fid_lanes sums[] = {fid_lz_all(0), least, mark + second + third - least - most - 1,
                            most - 2, lanes->label};
  _mm512_store_epi64(batch->firsts + first,
                     (__m512i)(search == FID_LZ_BY_INDEX ? passed : lanes->other));
  for (unsigned j = 0; j <= FID_LZ_LEAF_LENGTH; j++)
    _mm512_store_epi64(batch->sums[j] + first, (__m512i)(before + sums[j]));
}

#endif
