#include "structures/sets/gors/sets.h"

/* Defines NAME_rank, NAME_select and NAME_select0 from the rank of one index. With nothing stored,
 * i + 1 could leave the universe. */
#define DEFINE_OPERATIONS(name, type, index_rank)                                                  \
  FID_OUTLINE uint64_t name##_select_absent(const type *set, uint64_t i) {                         \
    return set->keys.values.code.count > 0 ? i + index_rank(&set->dual, i + 1) : i;                \
  }                                                                                                \
  FID_INLINE uint64_t name##_rank(const type *set, uint64_t x) {                                   \
    const uint64_t stored = index_rank(&set->keys, x);                                             \
    return set->complemented ? x - stored : stored;                                                \
  }                                                                                                \
  FID_INLINE uint64_t name##_select(const type *set, uint64_t i) {                                 \
    return FID_UNLIKELY(set->complemented) ? name##_select_absent(set, i)                          \
                                           : fid_ef_select(&set->keys.values.code, i);             \
  }                                                                                                \
  FID_INLINE uint64_t name##_select0(const type *set, uint64_t i) {                                \
    return FID_UNLIKELY(set->complemented) ? fid_ef_select(&set->keys.values.code, i)              \
                                           : name##_select_absent(set, i);                         \
  }

DEFINE_OPERATIONS(recursive, fid_gors_set, fid_gors_rank)
DEFINE_OPERATIONS(sampled, fid_gors_veb_set, fid_sampled_veb_rank)

#define FID_SET_NAME FID_ISA_NAME(fid_gors_kernels)
#define FID_SET_TYPE fid_gors_set
#define FID_SET_RANK recursive_rank
#define FID_SET_SELECT recursive_select
#define FID_SET_SELECT0 recursive_select0
#include "fidbench/set_kernels.h"

#define FID_SET_NAME FID_ISA_NAME(fid_gors_veb_kernels)
#define FID_SET_TYPE fid_gors_veb_set
#define FID_SET_RANK sampled_rank
#define FID_SET_SELECT sampled_select
#define FID_SET_SELECT0 sampled_select0
#include "fidbench/set_kernels.h"
