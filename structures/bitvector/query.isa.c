#include "structures/bitvector/adapter.h"

FID_INLINE uint64_t bits_rank(const fid_bitvector_set *set, uint64_t x) {
  return fid_bitvector_rank(&set->bits, x);
}

FID_INLINE uint64_t bits_select(const fid_bitvector_set *set, uint64_t i) {
  return fid_bitvector_select1(&set->bits, i);
}

FID_INLINE uint64_t bits_select0(const fid_bitvector_set *set, uint64_t i) {
  return fid_bitvector_select0(&set->bits, i);
}

FID_INLINE bool bits_member(const fid_bitvector_set *set, uint64_t x) {
  return fid_bitvector_get(&set->bits, x);
}

/* The last key before x. */
FID_OUTLINE fid_answer distant_pred(const fid_bitvector_set *set, uint64_t x) {
  const uint64_t below = bits_rank(set, x);
  return below > 0 ? fid_some(bits_select(set, below - 1)) : fid_none();
}

FID_OUTLINE fid_answer distant_succ(const fid_bitvector_set *set, uint64_t x) {
  const uint64_t below = bits_rank(set, x);
  return below < set->shape.n ? fid_some(bits_select(set, below)) : fid_none();
}

FID_INLINE fid_answer bits_pred(const fid_bitvector_set *set, uint64_t x) {
  uint64_t key;
  return fid_one_before(set->bits.words, x + 1, &key) ? fid_some(key) : distant_pred(set, x);
}

FID_INLINE fid_answer bits_succ(const fid_bitvector_set *set, uint64_t x) {
  uint64_t key;
  return fid_one_from(set->bits.words, x, &key) ? fid_some(key) : distant_succ(set, x);
}

#define FID_SET_NAME FID_ISA_NAME(fid_bitvector_kernels)
#define FID_SET_TYPE fid_bitvector_set
#define FID_SET_RANK bits_rank
#define FID_SET_SELECT bits_select
#define FID_SET_SELECT0 bits_select0
#define FID_SET_PRED bits_pred
#define FID_SET_SUCC bits_succ
#define FID_SET_MEMBER bits_member
#include "fidbench/set_kernels.h"
