#include "structures/sets/bitprobe/pair.h"

#include "structures/sets/bitprobe/fill.h"
#include "structures/sets/bitprobe/sizes.h"

uint64_t fid_pair_bits(const fid_pair_shape *shape) {
  const uint64_t final_tables = UINT64_C(1) << (shape->probes - 1);
  const uint64_t final_bits = fid_capped_product(shape->subblock_range, shape->last_range);
  return fid_capped_sum(fid_capped_product(final_tables - 1, shape->block_range),
                        fid_capped_product(final_tables, final_bits));
}

static fid_pair_shape shape_with(uint64_t max_key, unsigned probes, uint64_t last_range) {
  const uint64_t block_range = fid_least_radix(max_key / last_range, probes - 1);
  const uint64_t subblock_range = fid_least_radix(block_range - 1, fid_shift_left(1, probes - 2));
  return (fid_pair_shape){block_range, last_range, (uint32_t)subblock_range, probes};
}

/* The thesis makes all tables equal, and the best final tables are smaller than that, so the
 * search can end once they are twice the size of the others. */
fid_pair_shape fid_pair_shape_for(uint64_t max_key, unsigned probes) {
  fid_pair_shape best = shape_with(max_key, probes, 1), next = best;
  while (next.last_range * next.subblock_range < 2 * next.block_range) {
    next = shape_with(max_key, probes, next.last_range + 1);
    if (fid_pair_bits(&next) < fid_pair_bits(&best))
      best = next;
  }
  return best;
}

typedef struct pair_writer {
  const fid_pair_shape *shape;
  uint64_t *storage;
  uint64_t root, offset;
} pair_writer;

static uint64_t table_on(const pair_writer *out, uint64_t path, unsigned depth) {
  const uint64_t prefix = fid_shift_right(path, out->shape->probes - 1 - depth);
  return depth == 0 ? out->root : out->offset + fid_pair_table(out->shape, depth, prefix);
}

/* Lets only the key's own blocks follow its path, in every table but the one at `fork_depth`. */
static void store_path(const pair_writer *out, const uint64_t *blocks, uint64_t path,
                       unsigned fork_depth) {
  const unsigned last = out->shape->probes - 1;
  for (unsigned depth = 0; depth < last; depth++) {
    const uint64_t table = table_on(out, path, depth), own = table + blocks[depth];
    if (depth == fork_depth)
      continue;
    if (fid_shift_right(path, last - 1 - depth) & 1) {
      fid_bit_set(out->storage, own);
    } else {
      fid_fill_ones(out->storage, table, own);
      fid_fill_ones(out->storage, own + 1, table + out->shape->block_range);
    }
  }
  fid_bit_set(out->storage, out->offset + fid_pair_last_probe(out->shape, blocks, path));
}

/* The table where the paths part: x reads 0 and y reads 1. Any other block that has x's subblock
 * is sent after y, and one that has y's is left to follow x, so that the final sum differs. */
static void store_fork(const pair_writer *out, uint64_t table, uint64_t x_block, uint64_t y_block,
                       uint64_t subblock) {
  const uint64_t like_x = fid_pair_subblock(out->shape, x_block, subblock);
  for (uint64_t block = 0; block < out->shape->block_range; block++)
    if (block != x_block && fid_pair_subblock(out->shape, block, subblock) == like_x)
      fid_bit_set(out->storage, table + block);
  fid_bit_set(out->storage, table + y_block);
}

void fid_pair_store_blocks(const fid_pair_shape *shape, uint64_t *storage, uint64_t root,
                           uint64_t offset, const uint64_t *of_x, const uint64_t *of_y) {
  pair_writer out = {.shape = shape, .root = root, .offset = offset};
  out.storage = storage;
  const unsigned last = shape->probes - 1;
  unsigned fork = 0; /* l - 1 */
  while (fork < last && of_x[fork] == of_y[fork])
    fork++;

  uint64_t x_path = fid_low_mask(last), y_path = x_path;
  if (fork < last) {
    uint64_t subblock = 0; /* g - 1 */
    while (fid_pair_subblock(shape, of_x[fork], subblock) ==
           fid_pair_subblock(shape, of_y[fork], subblock))
      subblock++;
    const unsigned later = last - 1 - fork;
    x_path =
        fid_shift_left(fid_shift_right(subblock, later), later + 1) | fid_low_bits(subblock, later);
    y_path = x_path | fid_shift_left(1, later);
    store_fork(&out, table_on(&out, x_path, fork), of_x[fork], of_y[fork], subblock);
  }
  store_path(&out, of_x, x_path, fork);
  store_path(&out, of_y, y_path, fork);
}

void fid_pair_store(const fid_pair_shape *shape, uint64_t *storage, uint64_t offset, uint64_t x,
                    uint64_t y) {
  uint64_t of_x[FID_BITPROBE_MAX_PROBES], of_y[FID_BITPROBE_MAX_PROBES];
  fid_pair_cut(shape, x, of_x);
  fid_pair_cut(shape, y, of_y);
  fid_pair_store_blocks(shape, storage, offset, offset, of_x, of_y);
}
