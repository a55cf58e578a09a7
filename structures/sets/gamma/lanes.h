/* Eight γ-nodes searched at once, one query to each lane of an AVX-512 register. Step for step this
 * is fid_gamma_masks_rank, which serves the other instruction sets. */
#ifndef FID_GAMMA_LANES_H
#define FID_GAMMA_LANES_H

#include "structures/sets/gamma/gamma_node.h"

#if FID_HAS_AVX512

enum { FID_GAMMA_LANES = 8 };

typedef struct fid_gamma_lanes {
  __m512i paths, turns, positions;
} fid_gamma_lanes;

/* Two nodes, as paths, positions, paths, positions. */
FID_INLINE __m256i fid_lanes_pair(const fid_gamma_hardware_node *nodes, const uint64_t *chunks) {
  return _mm256_loadu2_m128i((const __m128i *)&nodes[chunks[2]],
                             (const __m128i *)&nodes[chunks[0]]);
}

/* The nodes of chunks[0], [2], [4] and [6]. */
FID_INLINE __m512i fid_lanes_alternate(const fid_gamma_hardware_node *nodes,
                                       const uint64_t *chunks) {
  return _mm512_inserti64x4(_mm512_castsi256_si512(fid_lanes_pair(nodes, chunks)),
                            fid_lanes_pair(nodes, chunks + 4), 1);
}

FID_INLINE fid_gamma_lanes fid_lanes_load(const fid_gamma_hardware_node *nodes,
                                          const uint64_t *chunks) {
  const __m512i even = fid_lanes_alternate(nodes, chunks);
  const __m512i odd = fid_lanes_alternate(nodes, chunks + 1);
  const __m512i paths = _mm512_unpacklo_epi64(even, odd);
  const __m512i first_bytes = _mm512_multishift_epi64_epi8(_mm512_setzero_si512(), paths);
  const __m512i left_turns = _mm512_and_si512(_mm512_slli_epi64(paths, 1), first_bytes);
  return (fid_gamma_lanes){paths, _mm512_andnot_si512(left_turns, paths),
                           _mm512_unpackhi_epi64(even, odd)};
}

FID_INLINE __m512i fid_lanes_blind(const fid_gamma_lanes *nodes, __m512i xs) {
  const uint64_t bytes = _mm512_mask_bitshuffle_epi64_mask(~FID_BYTE_TOPS, xs, nodes->positions);
  const __m512i selected = _mm512_cvtepu8_epi64(_mm_cvtsi64_si128((long long)bytes));
  __m512i leaf = _mm512_setzero_si512(); /* times 8 */
  for (int step = 8 * FID_CHUNK / 2; step >= 8; step /= 2) {
    const __m512i at = _mm512_or_si512(leaf, _mm512_set1_epi64(step));
    const __m512i taken = _mm512_and_si512(_mm512_srlv_epi64(nodes->paths, at), selected);
    const __m512i turns =
        _mm512_and_si512(_mm512_srlv_epi64(nodes->turns, at), _mm512_set1_epi64(0xff));
    leaf = _mm512_mask_mov_epi64(leaf, _mm512_cmpge_epu64_mask(taken, turns), at);
  }
  return _mm512_srli_epi64(leaf, 3);
}

/* Replaces each of eight chunks by the rank, among all the keys, of its query. */
FID_INLINE void fid_lanes_rank(const fid_gamma_hardware_node *nodes, const uint64_t *keys,
                               const uint64_t *queries, uint64_t *chunks) {
  const fid_gamma_lanes lanes = fid_lanes_load(nodes, chunks);
  const __m512i xs = _mm512_loadu_si512(queries), one = _mm512_set1_epi64(1);
  const __m512i first = _mm512_slli_epi64(_mm512_loadu_si512(chunks), FID_CHUNK_LOG);
  const __m512i nearest =
      _mm512_i64gather_epi64(_mm512_or_si512(first, fid_lanes_blind(&lanes, xs)), keys, 8);
  const __mmask8 above = _mm512_cmpgt_epu64_mask(xs, nearest);
  const __m512i rest = _mm512_srlv_epi64(_mm512_set1_epi64(INT64_MAX),
                                         _mm512_lzcnt_epi64(_mm512_xor_si512(xs, nearest)));
  const __m512i padded = _mm512_mask_or_epi64(_mm512_andnot_si512(rest, xs), above, xs, rest);
  const __m512i beside = _mm512_or_si512(first, fid_lanes_blind(&lanes, padded));
  _mm512_storeu_si512(chunks, _mm512_mask_add_epi64(beside, above, beside, one));
}

#endif
#endif
