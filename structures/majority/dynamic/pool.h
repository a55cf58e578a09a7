/* Items of one size in one growing block, known by number. An update reserves all that it may
 * take before it changes anything, so that it cannot fail halfway. */
#ifndef FID_DYNAMIC_MAJORITY_POOL_H
#define FID_DYNAMIC_MAJORITY_POOL_H

#include "structures/components/bits/packed.h"

typedef struct fid_pool {
  unsigned char *items;
  size_t item_size; /* at least 4: a returned item holds the number of the one returned before */
  uint32_t capacity, touched; /* items from `touched` on have never been taken */
  uint32_t in_use, last_returned;
  fid_role role;
  const char *part;
} fid_pool;

static inline fid_pool fid_pool_of(size_t item_size, fid_role role, const char *part) {
  return (fid_pool){.item_size = item_size, .role = role, .part = part};
}

FID_INLINE void *fid_pool_at(const fid_pool *pool, uint32_t number) {
  return pool->items + number * pool->item_size;
}

/* Makes room to take `count` more. The items may move. A pool grows by at least an eighth. */
static inline fid_status fid_pool_reserve(fid_pool *pool, fid_builder *builder, uint64_t count) {
  if (FID_LIKELY(pool->in_use + count <= pool->capacity))
    return FID_OK;
  const uint64_t capacity = fid_max(pool->in_use + count, (uint64_t)pool->capacity * 9 / 8);
  if (capacity > UINT32_MAX)
    return FID_FAIL(builder->error, FID_NO_MEMORY, "no memory for 2^32 items of %s", pool->part);
  unsigned char *items = pool->items == NULL
                             ? fid_alloc(builder, capacity, pool->item_size, pool->role, pool->part)
                             : fid_resize(builder, pool->items, capacity, pool->item_size);
  if (items == NULL)
    return FID_NO_MEMORY;
  pool->items = items;
  pool->capacity = (uint32_t)capacity;
  return FID_OK;
}

/* The item's contents are undefined. */
static inline uint32_t fid_pool_take(fid_pool *pool) {
  if (pool->in_use++ == pool->touched)
    return pool->touched++;
  const uint32_t number = pool->last_returned;
  memcpy(&pool->last_returned, fid_pool_at(pool, number), sizeof pool->last_returned);
  return number;
}

static inline void fid_pool_return(fid_pool *pool, uint32_t number) {
  memcpy(fid_pool_at(pool, number), &pool->last_returned, sizeof pool->last_returned);
  pool->last_returned = number;
  pool->in_use--;
}

#endif
