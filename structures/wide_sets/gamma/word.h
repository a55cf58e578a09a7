/* The word of a w-bit RAM, with the operations that the γ-node paper allows: Boolean operations,
 * shifts and subtraction. At w = 256 it is an AVX2 register, or else four limbs; below that it is
 * one or two limbs. Bits that move left past w are unspecified until they are masked off. */
#ifndef FID_WIDE_GAMMA_WORD_H
#define FID_WIDE_GAMMA_WORD_H

#include "structures/wide_sets/keys.h"

/* Before a loop whose shifts and masks become constants once it is unrolled. */
#ifdef FID_NO_FORCED_INLINE
#define FID_UNROLLED
#else
#define FID_UNROLLED _Pragma("GCC unroll 9")
#endif

#if FID_HAS_AVX2
typedef uint64_t fid_limb_vector __attribute__((vector_size(32), aligned(8)));
#endif

typedef union fid_word {
  uint64_t limbs[FID_WIDE_LIMBS];
#if FID_HAS_AVX2
  fid_limb_vector vector;
#endif
} fid_word;

/* At the start of a function of w: returns this register if the word is one. */
#if FID_HAS_AVX2
#define FID_WORD_IN_REGISTER(w, value)                                                             \
  if ((w) == 256)                                                                                  \
    return (fid_word) {                                                                            \
      .vector = (fid_limb_vector)(value)                                                           \
    }
#else
#define FID_WORD_IN_REGISTER(w, value) ((void)0)
#endif

FID_INLINE fid_word fid_word_load(const void *bytes, unsigned w) {
  FID_WORD_IN_REGISTER(w, _mm256_loadu_si256(bytes));
  fid_word word = {{0}};
  for (unsigned i = 0; i < fid_wide_limb_count(w); i++)
    word.limbs[i] = fid_wide_limb(bytes, i, w);
  return word;
}

/* The same 64 bits in every limb. */
FID_INLINE fid_word fid_word_repeat(uint64_t limb, unsigned w) {
  FID_WORD_IN_REGISTER(w, _mm256_set1_epi64x((long long)limb));
  limb = fid_low_bits(limb, fid_wide_limb_bits(w));
  return (fid_word){{limb, limb, limb, limb}};
}

/* From the right, `length` ones and `length` zeros by turns. `length` is a power of two below w. */
FID_INLINE fid_word fid_word_stripes(unsigned length, unsigned w) {
  if (length < 64)
    return fid_word_repeat(UINT64_MAX / ((UINT64_C(1) << length) + 1), w);
  const uint64_t second = length == 128 ? UINT64_MAX : 0;
  FID_WORD_IN_REGISTER(w, ((fid_limb_vector){UINT64_MAX, second, ~second, 0}));
  return (fid_word){{UINT64_MAX, second, ~second, 0}};
}

/* Defines an operation that works on each limb alone. */
#define FID_DEFINE_LIMBWISE(name, operator)                                                        \
  FID_INLINE fid_word name(fid_word a, fid_word b, unsigned w) {                                   \
    FID_WORD_IN_REGISTER(w, a.vector operator b.vector);                                           \
    for (unsigned i = 0; i < fid_wide_limb_count(w); i++)                                          \
      a.limbs[i] = a.limbs[i] operator b.limbs[i];                                                 \
    return a;                                                                                      \
  }

FID_DEFINE_LIMBWISE(fid_word_and, &)
FID_DEFINE_LIMBWISE(fid_word_and_not, &~)
FID_DEFINE_LIMBWISE(fid_word_or, |)
FID_DEFINE_LIMBWISE(fid_word_xor, ^)
FID_DEFINE_LIMBWISE(fid_word_subtract_limbs, -)
FID_DEFINE_LIMBWISE(fid_word_limbs_left, <<)
FID_DEFINE_LIMBWISE(fid_word_limbs_right, >>)

/* Shifts for bits that stay inside their limbs, as those that stay inside their blocks do. */
FID_INLINE fid_word fid_word_nudge_left(fid_word word, unsigned distance, unsigned w) {
  return fid_word_limbs_left(word, fid_word_repeat(distance, w), w);
}

FID_INLINE fid_word fid_word_nudge_right(fid_word word, unsigned distance, unsigned w) {
  return fid_word_limbs_right(word, fid_word_repeat(distance, w), w);
}

/* Limb i of the result is limb i + `offset` of the word, or zero if there is none. */
FID_INLINE fid_word fid_word_move_limbs(fid_word word, int offset, unsigned w) {
#if FID_HAS_AVX2
  const __m256i sources =
      _mm256_add_epi32(_mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7), _mm256_set1_epi32(2 * offset));
  const __m256i present = _mm256_cmpeq_epi32(_mm256_srli_epi32(sources, 3), _mm256_setzero_si256());
  FID_WORD_IN_REGISTER(w, _mm256_permutevar8x32_epi32((__m256i)word.vector, sources) & present);
#endif
  fid_word moved = {{0}};
  for (unsigned i = 0; i < fid_wide_limb_count(w); i++)
    for (unsigned source = 0; source < fid_wide_limb_count(w); source++)
      moved.limbs[i] |= word.limbs[source] & -(uint64_t)((int)i + offset == (int)source);
  return moved;
}

/* distance < w, here and in the next. */
FID_INLINE fid_word fid_word_left(fid_word word, unsigned distance, unsigned w) {
  if (w <= 64)
    return fid_word_nudge_left(word, distance, w);
  const int limbs = (int)(distance / 64);
  const fid_word carried = fid_word_nudge_right(fid_word_move_limbs(word, -limbs - 1, w), 1, w);
  return fid_word_or(fid_word_nudge_left(fid_word_move_limbs(word, -limbs, w), distance % 64, w),
                     fid_word_nudge_right(carried, 63 - distance % 64, w), w);
}

FID_INLINE fid_word fid_word_right(fid_word word, unsigned distance, unsigned w) {
  if (w <= 64)
    return fid_word_nudge_right(word, distance, w);
  const int limbs = (int)(distance / 64);
  const fid_word carried = fid_word_nudge_left(fid_word_move_limbs(word, limbs + 1, w), 1, w);
  return fid_word_or(fid_word_nudge_right(fid_word_move_limbs(word, limbs, w), distance % 64, w),
                     fid_word_nudge_left(carried, 63 - distance % 64, w), w);
}

/* Shifts between neighbouring stripes of fid_word_stripes, which never straddle a limb. */
FID_INLINE fid_word fid_word_to_lower_mate(fid_word word, unsigned length, unsigned w) {
  return length < 64 ? fid_word_nudge_right(word, length, w)
                     : fid_word_move_limbs(word, (int)(length / 64), w);
}

FID_INLINE fid_word fid_word_to_upper_mate(fid_word word, unsigned length, unsigned w) {
  return length < 64 ? fid_word_nudge_left(word, length, w)
                     : fid_word_move_limbs(word, -(int)(length / 64), w);
}

/* The leftmost `bits` <= 32 bits, as a number. */
FID_INLINE uint64_t fid_word_leftmost(fid_word word, unsigned bits, unsigned w) {
  return fid_low_bits(word.limbs[fid_wide_limb_count(w) - 1] >> (fid_wide_limb_bits(w) - bits),
                      bits);
}

#endif
