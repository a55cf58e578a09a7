#include "structures/sets/bitprobe/layout.h"

#include "structures/sets/bitprobe/sizes.h"

/* ---- Nodes ---- */

static fid_bitprobe_node leaf(fid_bitprobe_node node) {
  node.tree_bits = node.own_bits;
  return node;
}

static fid_bitprobe_node table_node(uint64_t max_key, unsigned width) {
  const uint64_t entries = fid_capped_sum(max_key, 1);
  return leaf((fid_bitprobe_node){.kind = FID_NODE_TABLE,
                                  .width = (uint8_t)width,
                                  .buckets = entries,
                                  .bucket_size = 1,
                                  .own_bits = fid_capped_product(entries, width)});
}

static fid_bitprobe_node pair_node(uint64_t max_key, unsigned probes) {
  const fid_pair_shape shape = fid_pair_shape_for(max_key, probes);
  return leaf(
      (fid_bitprobe_node){.kind = FID_NODE_PAIR, .pair = shape, .own_bits = fid_pair_bits(&shape)});
}

static fid_bitprobe_node buckets_node(uint64_t max_key, uint64_t n) {
  const uint64_t buckets = fid_least_radix(max_key, 2), bucket_size = max_key / buckets + 1;
  const uint64_t bitmaps = fid_min(n, buckets);
  const unsigned width = fid_bit_width(bitmaps);
  return leaf((fid_bitprobe_node){
      .kind = FID_NODE_BUCKETS,
      .width = (uint8_t)width,
      .buckets = buckets,
      .bucket_size = bucket_size,
      .own_bits = fid_capped_sum(buckets * width, fid_capped_product(bitmaps, bucket_size))});
}

/* A decomposition whose children are already among `nodes`. */
static fid_bitprobe_node inner_node(const fid_bitprobe_node *nodes, fid_scheme_node_kind kind,
                                    uint64_t max_key, uint64_t buckets, unsigned width,
                                    uint64_t heavy, uint64_t rest) {
  const uint64_t groups = kind == FID_NODE_HALVE ? 2 : kind == FID_NODE_PEEL;
  fid_bitprobe_node node = {.kind = (uint8_t)kind,
                            .width = (uint8_t)width,
                            .buckets = buckets,
                            .bucket_size = max_key / buckets + 1,
                            .heavy = (uint16_t)heavy,
                            .rest = (uint16_t)rest,
                            .own_bits = buckets};
  if (kind == FID_NODE_HALVE)
    node.own_bits += buckets;
  else if (kind == FID_NODE_PIVOT)
    node.own_bits += buckets + 2 * width;
  else if (kind == FID_NODE_DIRECT)
    node.own_bits += buckets * width;
  node.tree_bits = fid_capped_sum(node.own_bits, nodes[heavy].tree_bits);
  if (groups > 0)
    node.tree_bits =
        fid_capped_sum(node.tree_bits, fid_capped_product(groups, nodes[rest].tree_bits));
  return node;
}

/* NULL if there is no memory. */
static fid_bitprobe_node *add_nodes(fid_layout *layout, fid_builder *builder, uint64_t count) {
  const size_t size = sizeof *layout->nodes;
  layout->count += count;
  layout->nodes = layout->nodes == NULL
                      ? fid_alloc(builder, layout->count, size, FID_TABLE, "layout")
                      : fid_resize(builder, layout->nodes, layout->count, size);
  return layout->nodes != NULL ? layout->nodes + layout->count - count : NULL;
}

/* ---- Grids ----
 *
 * Each recursion is a grid. Entering the heaviest bucket moves one column to the left, and going
 * on with fewer keys moves one row down. Row 0 and column 0 are the base cases. */

typedef enum recursion { PEEL_MEMBER, HALVE_MEMBER, HALVE_RANK } recursion;

typedef struct grid {
  recursion kind;
  unsigned rows, columns;
  unsigned width;                                                              /* of an answer */
  uint64_t max_key[FID_BITPROBE_MAX_PROBES], buckets[FID_BITPROBE_MAX_PROBES]; /* by column */
} grid;

/* Column c has c + 1 digits left, or c + 3/2 when peeling. Digits beyond the bits of a key would
 * add tables and divide nothing, so they are left out. */
static grid grid_for(recursion kind, uint64_t max_key, unsigned rows, unsigned columns,
                     unsigned width) {
  const unsigned useful = (unsigned)fid_max(fid_bit_width(max_key), kind == PEEL_MEMBER ? 2 : 1);
  grid cells = {kind, rows, (unsigned)fid_min(columns, useful), width, {0}, {0}};
  for (unsigned column = cells.columns - 1; column > 0; column--) {
    cells.max_key[column] = max_key;
    cells.buckets[column] = kind == PEEL_MEMBER
                                ? (uint64_t)pow((double)max_key, 1 / (column + 1.5)) + 1
                                : fid_least_radix(max_key, column + 1);
    max_key /= cells.buckets[column];
  }
  cells.max_key[0] = max_key;
  return cells;
}

/* Reading a side and then a satellite takes one probe more than Theorem 4.5.1 has left in the last
 * decomposition, which therefore stores its answers directly. One-bit answers always are. */
static fid_scheme_node_kind inner_kind(const grid *cells, unsigned row, unsigned column) {
  if (row > 0)
    return cells->kind == PEEL_MEMBER ? FID_NODE_PEEL : FID_NODE_HALVE;
  if (cells->kind == HALVE_MEMBER)
    return FID_NODE_DIGIT;
  return column == 1 || cells->width == 1 ? FID_NODE_DIRECT : FID_NODE_PIVOT;
}

static fid_bitprobe_node cell(const grid *cells, const fid_bitprobe_node *nodes, uint64_t place,
                              unsigned row, unsigned column) {
  const uint64_t max_key = cells->max_key[column];
  if (column == 0)
    return cells->kind == PEEL_MEMBER ? buckets_node(max_key, row + 2)
                                      : table_node(max_key, cells->width);
  if (row == 0 && cells->kind == PEEL_MEMBER)
    return pair_node(max_key, column + 2);
  return inner_node(nodes, inner_kind(cells, row, column), max_key, cells->buckets[column],
                    cells->width, place - 1, row > 0 ? place - cells->columns : 0);
}

static void fill_grid(const grid *cells, fid_bitprobe_node *nodes, uint64_t place) {
  for (unsigned row = 0; row < cells->rows; row++)
    for (unsigned column = 0; column < cells->columns; column++, place++)
      nodes[place] = cell(cells, nodes, place, row, column);
}

static fid_status add_grid(fid_layout *layout, fid_builder *builder, grid cells) {
  const uint64_t first = layout->count;
  if (cells.columns == 1)
    cells.rows = 1; /* the root is a table, whatever n is */
  if (add_nodes(layout, builder, (uint64_t)cells.rows * cells.columns) == NULL)
    return FID_NO_MEMORY;
  fill_grid(&cells, layout->nodes, first);
  return FID_OK;
}

/* ---- Membership ---- */

enum { MOST_KEYS_IN_PAIRS = 5 };

/* R(n) of Theorem 4.4.7. */
static unsigned member_halvings(uint64_t n) {
  return fid_floor_log2(fid_max(n, 1));
}

uint64_t fid_member_min_probes(fid_member_scheme scheme, uint64_t n) {
  switch (scheme) {
  case FID_SCHEME_PEEL:
    return fid_max(n, 2) + 1;
  case FID_SCHEME_HALVE:
    return 2 * member_halvings(n) + 1;
  case FID_SCHEME_PAIRS:
    return n <= MOST_KEYS_IN_PAIRS ? 2 + FID_PAIR_MIN_PROBES : UINT64_MAX;
  case FID_SCHEME_BUCKETS:
    return fid_bit_width(n) + 1;
  default:
    return 1;
  }
}

/* One halving leaves at most two keys in each group. */
static fid_status add_pairs(fid_layout *layout, fid_builder *builder, uint64_t max_key) {
  const uint64_t first = layout->count, buckets = (uint64_t)pow((double)max_key, 0.4) + 1;
  fid_bitprobe_node *added = add_nodes(layout, builder, 3);
  if (added == NULL)
    return FID_NO_MEMORY;
  added[0] = buckets_node(max_key / buckets, MOST_KEYS_IN_PAIRS);
  added[1] = pair_node(max_key, FID_PAIR_MIN_PROBES);
  added[2] = inner_node(layout->nodes, FID_NODE_HALVE, max_key, buckets, 1, first, first + 1);
  return FID_OK;
}

fid_status fid_layout_member(fid_layout *layout, fid_builder *builder, fid_member_scheme scheme,
                             fid_set_shape shape, unsigned probes) {
  const unsigned spare = probes - (unsigned)fid_member_min_probes(scheme, shape.n);
  if (scheme == FID_SCHEME_PEEL)
    return add_grid(
        layout, builder,
        grid_for(PEEL_MEMBER, shape.max_key, (unsigned)fid_max(shape.n, 2) - 1, spare + 2, 1));
  if (scheme == FID_SCHEME_HALVE)
    return add_grid(
        layout, builder,
        grid_for(HALVE_MEMBER, shape.max_key, member_halvings(shape.n) + 1, spare + 1, 1));
  if (scheme == FID_SCHEME_PAIRS)
    return add_pairs(layout, builder, shape.max_key);
  fid_bitprobe_node *root = add_nodes(layout, builder, 1);
  if (root == NULL)
    return FID_NO_MEMORY;
  *root = scheme == FID_SCHEME_BUCKETS ? buckets_node(shape.max_key, shape.n)
                                       : table_node(shape.max_key, 1);
  return FID_OK;
}

/* ---- Rank ---- */

/* R(n) of Theorem 4.5.1, and 0 for one key. */
static unsigned rank_halvings(uint64_t n) {
  unsigned halvings = 0;
  for (; n > 2; n = n / 2 + 1)
    halvings++;
  return halvings + (n == 2);
}

static unsigned rank_width(uint64_t n) {
  return fid_bit_width(fid_max(n, 1));
}

uint64_t fid_rank_min_probes(uint64_t n) {
  return rank_width(n) + 2 * rank_halvings(n);
}

static grid rank_grid(fid_set_shape shape, unsigned probes) {
  return grid_for(HALVE_RANK, shape.max_key, rank_halvings(shape.n) + 1,
                  probes - (unsigned)fid_rank_min_probes(shape.n) + 1, rank_width(shape.n));
}

fid_status fid_layout_rank(fid_layout *layout, fid_builder *builder, fid_set_shape shape,
                           unsigned probes) {
  return add_grid(layout, builder, rank_grid(shape, probes));
}

uint64_t fid_one_key_rank_bits(uint64_t max_key, unsigned probes) {
  const grid cells = rank_grid((fid_set_shape){1, max_key}, probes);
  fid_bitprobe_node nodes[FID_BITPROBE_MAX_PROBES] = {{0}};
  fill_grid(&cells, nodes, 0);
  return nodes[cells.columns - 1].tree_bits;
}

fid_status fid_alloc_storage(fid_builder *builder, uint64_t bits, uint64_t **storage) {
  if (bits == UINT64_MAX)
    return FID_FAIL(builder->error, FID_NOT_APPLICABLE, "the tables would take 2^64 bits or more");
  FID_TRY(fid_require_room(builder, (double)bits / 8, "the tables"));
  *storage = fid_alloc(builder, fid_ceil_div(bits, 64), sizeof **storage, FID_DATA, "storage");
  return *storage != NULL ? FID_OK : FID_NO_MEMORY;
}
