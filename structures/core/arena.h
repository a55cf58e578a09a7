/* The allocator behind a fid_builder. It owns every block of one structure and knows its role. */
#ifndef FID_CORE_ARENA_H
#define FID_CORE_ARENA_H

#include "fidbench/fidbench.h"

typedef struct fid_block {
  const unsigned char *start; /* NULL for declared heap memory, whose place is unknown */
  void *allocation;           /* what malloc returned; NULL for declared memory */
  size_t padding;             /* from there to `start` */
  uint64_t bytes;
  fid_role role;
  const char *part;
} fid_block;

typedef struct fid_arena {
  fid_builder builder; /* first, so that a builder's callbacks can find their arena */
  fid_block *blocks;
  size_t block_count, block_capacity;
  uint64_t live_bytes, peak_bytes;
  uint64_t allocations, failing_allocation;
} fid_arena;

void fid_arena_init(fid_arena *arena, const fid_options *options, fid_error *error);

/* Ends a build: releases scratch and sorts the blocks by address. */
void fid_arena_seal(fid_arena *arena);

/* The block of a sealed arena that holds `address`, or NULL. */
const fid_block *fid_arena_find(const fid_arena *arena, uintptr_t address);

void fid_arena_free(fid_arena *arena);

#endif
