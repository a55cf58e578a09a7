/* Builds the tree a level at a time. Each level is first laid out in plain scratch arrays. */
#include "structures/components/veb/veb.h"

#include <inttypes.h>
#include <math.h>

/* A key of one node, and the answer to the queries that have it as their successor there. */
typedef struct item {
  uint64_t key;
  uint32_t rank;
} item;

typedef struct plain_node {
  uint32_t first, count; /* its items */
  uint32_t rank_above;   /* the answer to queries above them all */
} plain_node;

typedef struct plain_level {
  item *items;
  plain_node *nodes;
  uint32_t item_count, node_count;
} plain_level;

typedef struct veb_build {
  fid_veb *veb;
  fid_builder *builder;
  const char *part;
} veb_build;

static uint64_t rank_link(uint64_t rank) {
  return 2 * rank;
}

static uint64_t index_link(uint64_t index) {
  return 2 * index + 1;
}

/* The key length that is left after a top table of at most 2 * count entries. */
static unsigned width_below_top(uint64_t count, uint64_t last) {
  const unsigned width = fid_bit_width(last), top = fid_ceil_log2(count);
  return width > top ? width - top : 0;
}

unsigned fid_veb_leaf_bits(uint64_t count, uint64_t last, double epsilon) {
  return (unsigned)fmax(ceil(epsilon * width_below_top(count, last)), FID_VEB_WORD_LEAF_BITS);
}

static fid_status plain_level_init(plain_level *level, const veb_build *build, uint64_t items,
                                   uint64_t nodes) {
  *level = (plain_level){
      .items = fid_alloc(build->builder, items, sizeof(item), FID_SCRATCH, build->part),
      .nodes = fid_alloc(build->builder, nodes, sizeof(plain_node), FID_SCRATCH, build->part)};
  return level->items != NULL && level->nodes != NULL ? FID_OK : FID_NO_MEMORY;
}

static void plain_level_release(const plain_level *level, const veb_build *build) {
  fid_release(build->builder, level->nodes);
  fid_release(build->builder, level->items);
}

static void add_item(plain_level *level, uint64_t key, uint64_t rank) {
  level->items[level->item_count++] = (item){key, (uint32_t)rank};
}

/* Makes a node of the items added since the last one, and returns its index. */
static uint64_t close_node(plain_level *level, uint64_t rank_above) {
  const plain_node *previous = level->node_count > 0 ? &level->nodes[level->node_count - 1] : NULL;
  const uint32_t first = previous != NULL ? previous->first + previous->count : 0;
  level->nodes[level->node_count] =
      (plain_node){first, level->item_count - first, (uint32_t)rank_above};
  return level->node_count++;
}

static fid_status build_top(const veb_build *build, const uint64_t *keys, plain_level *roots) {
  fid_veb *veb = build->veb;
  const unsigned width = veb->levels[0].key_width;
  const uint64_t entries = fid_shift_right(veb->last, width) + 1;
  FID_TRY(fid_packed_init(&veb->top, build->builder, entries, fid_bit_width(index_link(veb->count)),
                          FID_INDEX, build->part));
  FID_TRY(plain_level_init(roots, build, veb->count, veb->count));
  for (uint64_t prefix = 0, i = 0; prefix < entries; prefix++) {
    const uint64_t first = i;
    for (; i < veb->count && fid_shift_right(keys[i], width) == prefix; i++)
      if (i == first || keys[i] != keys[i - 1])
        add_item(roots, fid_low_bits(keys[i], width), i);
    fid_packed_put(&veb->top, prefix, i > first ? index_link(close_node(roots, i)) : rank_link(i));
  }
  return FID_OK;
}

static uint64_t *alloc_nodes(const veb_build *build, fid_veb_level *level,
                             const plain_level *plain) {
  level->node_width = (uint8_t)(level->key_width + build->veb->rank_width + build->veb->link_width);
  uint64_t *nodes = fid_alloc_bits(build->builder, (uint64_t)plain->node_count * level->node_width,
                                   FID_INDEX, build->part);
  level->nodes = nodes;
  return nodes;
}

/* `next` is the node's summary or table. A node of one key has neither. */
static void put_node(const fid_veb *veb, const fid_veb_level *level, uint64_t *nodes,
                     const plain_level *plain, uint64_t index, uint64_t next) {
  const plain_node node = plain->nodes[index];
  const item largest = plain->items[node.first + node.count - 1];
  const uint64_t at = index * level->node_width, fields = at + level->key_width;
  fid_bits_put(nodes, at, largest.key);
  fid_bits_put(nodes, fields, node.rank_above);
  fid_bits_put(nodes, fields + veb->rank_width,
               node.count > 1 ? index_link(next) : rank_link(largest.rank));
}

/* What becomes a level's dictionary. */
typedef struct group_list {
  uint64_t *names, *nodes;
  uint64_t count;
} group_list;

/* Adds a node's groups and its summary to `below`, and returns the summary. */
static uint64_t split_node(const fid_veb_level *level, const plain_level *plain, uint64_t index,
                           plain_level *below, group_list *groups) {
  const item *items = plain->items + plain->nodes[index].first;
  const uint32_t largest = plain->nodes[index].count - 1;
  const unsigned low_width = level[1].key_width;
  for (uint32_t i = 0; i < largest; i++) {
    const uint64_t high = items[i].key >> low_width;
    add_item(below, fid_low_bits(items[i].key, low_width), items[i].rank);
    if (i + 1 == largest || items[i + 1].key >> low_width != high) {
      groups->names[groups->count] = index << level->high_width | high;
      groups->nodes[groups->count++] = close_node(below, items[i + 1].rank);
    }
  }
  for (uint32_t i = 0; i < largest; i++)
    if (i == 0 || items[i - 1].key >> low_width != items[i].key >> low_width)
      add_item(below, items[i].key >> low_width, items[i].rank);
  return close_node(below, items[largest].rank);
}

/* Stores `plain` as a hashed level, and replaces it by the level below. The items that are not
 * their node's largest never grow in number, so a level has at most 2n items and 2n nodes. */
static fid_status build_hashed_level(const veb_build *build, fid_veb_level *level,
                                     plain_level *plain) {
  fid_builder *builder = build->builder;
  level[1].key_width = (uint8_t)((level->key_width + 1) / 2);
  level->high_width = (uint8_t)(level->key_width - level[1].key_width);
  const uint64_t passed_down = plain->item_count - plain->node_count;
  plain_level below;
  FID_TRY(plain_level_init(&below, build, 2 * passed_down, 2 * passed_down));
  group_list groups = {
      .names = fid_alloc(builder, passed_down, sizeof(uint64_t), FID_SCRATCH, build->part),
      .nodes = fid_alloc(builder, passed_down, sizeof(uint64_t), FID_SCRATCH, build->part)};
  uint64_t *nodes = alloc_nodes(build, level, plain);
  if (groups.names == NULL || groups.nodes == NULL || nodes == NULL)
    return FID_NO_MEMORY;
  for (uint64_t i = 0; i < plain->node_count; i++)
    put_node(build->veb, level, nodes, plain, i,
             plain->nodes[i].count > 1 ? split_node(level, plain, i, &below, &groups) : 0);
  plain_level_release(plain, build);
  *plain = below;
  FID_TRY(fid_dictionary_init(&level->groups, builder, groups.names, groups.nodes, groups.count,
                              build->part));
  fid_release(builder, groups.nodes);
  fid_release(builder, groups.names);
  return FID_OK;
}

static fid_status alloc_tables(const veb_build *build, const fid_veb_level *level,
                               const plain_level *plain, uint64_t **tables, uint64_t *words) {
  uint64_t table_count = 0;
  for (uint64_t i = 0; i < plain->node_count; i++)
    table_count += plain->nodes[i].count > 1;
  const double needed = ceil(ldexp((double)table_count, level->key_width) / FID_VEB_FLAGS_PER_WORD);
  FID_TRY(fid_require_room(build->builder, needed * sizeof **tables,
                           "the van Emde Boas tree's direct tables"));
  *words = (uint64_t)needed;
  *tables = fid_alloc(build->builder, *words, sizeof **tables, FID_INDEX, build->part);
  if (*tables == NULL)
    return FID_NO_MEMORY;
  return fid_packed_init(&build->veb->ranks, build->builder,
                         plain->item_count - plain->node_count + table_count,
                         build->veb->rank_width, FID_INDEX, build->part);
}

static fid_status build_last_level(const veb_build *build, fid_veb_level *level,
                                   const plain_level *plain) {
  uint64_t *tables, words, table = 0, flags = 0;
  FID_TRY(alloc_tables(build, level, plain, &tables, &words));
  uint64_t *nodes = alloc_nodes(build, level, plain);
  if (nodes == NULL)
    return FID_NO_MEMORY;
  for (uint64_t i = 0; i < plain->node_count; i++) {
    const plain_node node = plain->nodes[i];
    put_node(build->veb, level, nodes, plain, i, table);
    if (node.count == 1)
      continue;
    for (const item *at = plain->items + node.first; at < plain->items + node.first + node.count;
         at++) {
      const uint64_t position = table << level->key_width | at->key;
      fid_bit_set(&tables[position / FID_VEB_FLAGS_PER_WORD], position % FID_VEB_FLAGS_PER_WORD);
      fid_packed_put(&build->veb->ranks, flags++, at->rank);
    }
    table++;
  }
  for (uint64_t word = 0, before = 0; word < words; word++) {
    const unsigned here = fid_popcount(tables[word]);
    tables[word] |= before << FID_VEB_FLAGS_PER_WORD;
    before += here;
  }
  build->veb->tables = tables;
  return FID_OK;
}

unsigned fid_veb_max_depth(double epsilon) {
  unsigned depth = 0;
  while (depth < FID_VEB_MAX_DEPTH && ldexp(epsilon, (int)depth) < 1)
    depth++;
  return depth;
}

fid_status fid_veb_init(fid_veb *veb, fid_builder *builder, const uint64_t *keys, uint64_t count,
                        unsigned leaf_bits, const char *part) {
  *veb = (fid_veb){0};
  if (count == 0)
    return FID_OK;
  if (count > FID_VEB_MAX_COUNT)
    return FID_FAIL(builder->error, FID_NOT_APPLICABLE,
                    "a van Emde Boas tree holds at most 2^30 keys, not %" PRIu64, count);
  *veb = (fid_veb){.count = count,
                   .last = keys[count - 1],
                   .rank_width = (uint8_t)fid_bit_width(count),
                   .link_width = (uint8_t)fid_bit_width(index_link(2 * count))};
  veb->levels[0].key_width = (uint8_t)width_below_top(count, veb->last);
  const veb_build build = {veb, builder, part};
  plain_level plain;
  FID_TRY(build_top(&build, keys, &plain));
  while (veb->levels[veb->depth].key_width > fid_max(leaf_bits, FID_VEB_MIN_LEAF_BITS) &&
         plain.item_count > plain.node_count)
    FID_TRY(build_hashed_level(&build, &veb->levels[veb->depth++], &plain));
  FID_TRY(build_last_level(&build, &veb->levels[veb->depth], &plain));
  plain_level_release(&plain, &build);
  return FID_OK;
}
