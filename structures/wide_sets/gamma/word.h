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

/* The operations name each limb, and leave it to the compiler to drop those that w does not use. An
 * array or a union would keep the word in memory. */
typedef struct fid_word {
  uint64_t limb0, limb1, limb2, limb3;
#if FID_HAS_AVX2
  fid_limb_vector vector;
#endif
} fid_word;

#define FID_WORD_OF(a, b, c, d) ((fid_word){.limb0 = (a), .limb1 = (b), .limb2 = (c), .limb3 = (d)})

/* At the start of a function of w: returns this register if the word is one. */
#if FID_HAS_AVX2
#define FID_WORD_IN_REGISTER(w, value)                                                             \
  if ((w) == 256)                                                                                  \
    return (fid_word) {                                                                            \
      .vector = (fid_limb_vector)(value)                                                           \
    }
#else
#define FID_WORD_IN_REGISTER(w, value) ((void)(w))
#endif

FID_INLINE fid_word fid_word_load(const void *bytes, unsigned w) {
  FID_WORD_IN_REGISTER(w, _mm256_loadu_si256(bytes));
  const fid_wide_key key = fid_wide_load(bytes, w);
  return FID_WORD_OF(key.limbs[0], key.limbs[1], key.limbs[2], key.limbs[3]);
}

/* The same 64 bits in every limb. */
FID_INLINE fid_word fid_word_repeat(uint64_t limb, unsigned w) {
  FID_WORD_IN_REGISTER(w, _mm256_set1_epi64x((long long)limb));
  limb = fid_low_bits(limb, fid_wide_limb_bits(w));
  return FID_WORD_OF(limb, limb, limb, limb);
}

/* From the right, `length` ones and `length` zeros by turns. `length` is a power of two below w. */
FID_INLINE fid_word fid_word_stripes(unsigned length, unsigned w) {
  if (length < 64)
    return fid_word_repeat(UINT64_MAX / ((UINT64_C(1) << length) + 1), w);
  const uint64_t second = length == 128 ? UINT64_MAX : 0;
  FID_WORD_IN_REGISTER(w, ((fid_limb_vector){UINT64_MAX, second, ~second, 0}));
  return FID_WORD_OF(UINT64_MAX, second, ~second, 0);
}

/* Defines an operation that works on each limb alone. */
#define FID_DEFINE_LIMBWISE(name, op)                                                              \
  FID_INLINE fid_word name(fid_word a, fid_word b, unsigned w) {                                   \
    FID_WORD_IN_REGISTER(w, a.vector op b.vector);                                                 \
    return FID_WORD_OF(a.limb0 op b.limb0, a.limb1 op b.limb1, a.limb2 op b.limb2,                 \
                       a.limb3 op b.limb3);                                                        \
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

/* Limb i, or zero if there is none. */
FID_INLINE uint64_t fid_word_limb(fid_word word, int i, unsigned w) {
  return (word.limb0 & -(uint64_t)(i == 0)) | (word.limb1 & -(uint64_t)(i == 1 && w > 64)) |
         (word.limb2 & -(uint64_t)(i == 2 && w > 128)) |
         (word.limb3 & -(uint64_t)(i == 3 && w > 128));
}

/* Limb i of the result is limb i + `offset` of the word, or zero if there is none. */
FID_INLINE fid_word fid_word_move_limbs(fid_word word, int offset, unsigned w) {
#if FID_HAS_AVX2
  const __m256i sources =
      _mm256_add_epi32(_mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7), _mm256_set1_epi32(2 * offset));
  const __m256i present = _mm256_cmpeq_epi32(_mm256_srli_epi32(sources, 3), _mm256_setzero_si256());
  FID_WORD_IN_REGISTER(w, _mm256_permutevar8x32_epi32((__m256i)word.vector, sources) & present);
#endif
  return FID_WORD_OF(fid_word_limb(word, offset, w), fid_word_limb(word, offset + 1, w),
                     fid_word_limb(word, offset + 2, w), fid_word_limb(word, offset + 3, w));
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
#if FID_HAS_AVX2
  if (w == 256)
    return word.vector[3] >> (64 - bits);
#endif
  const uint64_t top = fid_word_limb(word, (int)fid_wide_limb_count(w) - 1, w);
  return fid_low_bits(top >> (fid_wide_limb_bits(w) - bits), bits);
}

#endif
