/* Builds the split tables. Shapes are worked out for every label, so a node has room for every
 * split, whichever occur in the input. */
#include "structures/sets/succincter/splits.h"

enum { MAX_REACH = (1 << FID_SPLIT_REACH_BITS) - 1 };

static const uint64_t MAX_ROW_START = UINT32_MAX >> FID_SPLIT_REACH_BITS;

typedef struct table_builder {
  fid_builder *builder;
  const fid_split_demand *demand;
  fid_split_node *all; /* every complete node, by fid_split_slot */
  uint16_t *rows;
  uint64_t row_count, row_capacity;
  fid_quantile bell;
  unsigned computed_level;
} table_builder;

/* The left labels of one node, and how they share its spill values. */
typedef struct layout {
  const fid_split_node *left, *right; /* by label */
  uint64_t label;
  uint64_t least, most; /* the left labels that are possible */
  uint64_t low, high;   /* those outside the tails */
  uint64_t spills, bits;
  unsigned tail_log;
} layout;

/* ---- One node ---- */

static fid_spill_shape children_of(const void *parent, uint64_t left_label) {
  const layout *node = parent;
  const fid_split_node *left = &node->left[left_label];
  const fid_split_node *right = &node->right[node->label - left_label];
  return (fid_spill_shape){(uint64_t)left->spills * right->spills,
                           (uint64_t)left->bits + right->bits};
}

/* The codes of a left label, in 2^-fraction spill values, rounded up. */
static uint64_t share_of(const layout *node, uint64_t left_label, unsigned fraction) {
  const fid_spill_shape both = children_of(node, left_label);
  return fid_shift_right((both.spills << fraction) - 1, (unsigned)(node->bits - both.bits)) + 1;
}

static uint64_t low_tail_values(const layout *node) {
  return fid_ceil_div(node->low - node->least, UINT64_C(1) << node->tail_log);
}

/* At the node's present M, grows the tails as far as they can go and counts the spill values. */
static void count_spills(layout *node) {
  while (node->low < node->high && share_of(node, node->low, node->tail_log) == 1)
    node->low++;
  while (node->low < node->high && share_of(node, node->high, node->tail_log) == 1)
    node->high--;
  node->spills =
      low_tail_values(node) + fid_ceil_div(node->most - node->high, UINT64_C(1) << node->tail_log);
  for (uint64_t label = node->low; label <= node->high; label++)
    node->spills += share_of(node, label, 0);
}

/* Finds the least M that holds both children's memory and keeps K below 2^(r+1). */
static layout lay_out(const table_builder *tables, uint64_t length, uint64_t label,
                      const fid_split_node *right) {
  const uint64_t left_length = fid_spill_left_length(length);
  const unsigned spill_bits = tables->demand->precision + 1;
  layout node = {.left = tables->all + fid_split_slot(fid_floor_log2(left_length), 0),
                 .right = right,
                 .label = label,
                 .least = fid_split_least_label(length - left_length, label),
                 .most = fid_min(label, left_length),
                 .tail_log = fid_split_tail_log(length)};
  node.low = node.least;
  node.high = node.most;
  for (uint64_t left_label = node.least; left_label <= node.most; left_label++) {
    const fid_spill_shape both = children_of(&node, left_label);
    node.bits = fid_max(node.bits, both.bits + fid_bit_width(both.spills >> spill_bits));
  }
  for (count_spills(&node); node.spills >> spill_bits != 0; count_spills(&node))
    node.bits++;
  return node;
}

static fid_split_node entry_of(const layout *node) {
  return (fid_split_node){.spills = (uint16_t)node->spills, .bits = (uint16_t)node->bits};
}

static void shape_pieces(const table_builder *tables, const uint64_t *counts, uint64_t length,
                         fid_split_node *entries) {
  for (uint64_t label = 0; label <= length; label++) {
    const fid_spill_shape shape = fid_spill_shape_for(counts[label], tables->demand->precision);
    const unsigned halved = shape.spills > UINT16_MAX;
    entries[label] = (fid_split_node){.spills = (uint16_t)(shape.spills >> halved),
                                      .bits = (uint16_t)(shape.bits + halved)};
  }
}

static fid_status resize_rows(table_builder *tables, uint64_t capacity) {
  tables->rows = fid_resize(tables->builder, tables->rows, capacity, sizeof *tables->rows);
  tables->row_capacity = capacity;
  return tables->rows != NULL ? FID_OK : FID_NO_MEMORY;
}

/* Appends the starts of the labels from `top` down, and a 0 for the tail if there is one. */
static fid_status add_row(table_builder *tables, const layout *node, uint64_t top,
                          fid_split_node *entry) {
  const uint64_t reach = top - node->low + 1, first = tables->row_count;
  if (reach > MAX_REACH || first > MAX_ROW_START)
    return FID_FAIL(tables->builder->error, FID_FAILED, "a split row is too long to address");
  tables->row_count += reach + (node->low > node->least);
  if (tables->row_count > tables->row_capacity)
    FID_TRY(resize_rows(tables, tables->row_count + tables->row_count / 4));
  uint64_t start = low_tail_values(node);
  for (uint64_t label = node->low; label <= top; label++) {
    tables->rows[first + top - label] = (uint16_t)start;
    start += label < top ? share_of(node, label, 0) : 0;
  }
  entry->row = (uint32_t)(first << FID_SPLIT_REACH_BITS | reach);
  return FID_OK;
}

/* ---- Complete nodes ---- */

static fid_split_node computed_entry(const table_builder *tables, unsigned level, uint64_t label) {
  const uint64_t length = UINT64_C(1) << level;
  const fid_split_node *children = tables->all + fid_split_slot(level - 1, 0);
  const layout node = {.left = children, .right = children, .label = label};
  const fid_spill_shape shape =
      fid_bell_shape(&tables->bell, length, label, tables->demand->precision, children_of, &node);
  return (fid_split_node){(uint16_t)shape.spills, (uint16_t)shape.bits,
                          (uint32_t)(fid_bell_scale(length, label) << FID_SPLIT_REACH_BITS)};
}

/* Whether the rows so far and this level's would pass the budget, and computing could spare any. */
static bool passes_budget(const table_builder *tables, unsigned level) {
  const uint64_t length = UINT64_C(1) << level;
  const bool *occurs = tables->demand->occurs + fid_split_slot(level, 0);
  uint64_t entries = tables->row_count;
  for (uint64_t label = FID_BELL_LEAST_LABEL; label <= length / 2; label++) {
    if (!occurs[label] && !occurs[length - label])
      continue;
    entries += label / 2 + 2 -
               lay_out(tables, length, label, tables->all + fid_split_slot(level - 1, 0)).low;
    if (entries * 8 * sizeof *tables->rows > tables->demand->row_budget)
      return true;
  }
  return false;
}

static fid_status build_level(table_builder *tables, unsigned level) {
  const fid_split_demand *demand = tables->demand;
  const uint64_t length = UINT64_C(1) << level;
  const bool *occurs = demand->occurs + fid_split_slot(level, 0);
  const bool has_parents = level < demand->top_level || demand->edge_length > length;
  fid_split_node *entries = tables->all + fid_split_slot(level, 0);
  if (level < tables->computed_level && level >= FID_BELL_LEAST_LEVEL &&
      demand->row_budget != UINT64_MAX && passes_budget(tables, level)) {
    FID_TRY(fid_bell_init(&tables->bell, tables->builder, demand->positions));
    tables->computed_level = level;
  }
  for (uint64_t label = 0; label <= length / 2; label++) {
    const bool wanted = occurs[label] || occurs[length - label];
    if (!wanted && !has_parents)
      continue;
    if (level >= tables->computed_level && label >= FID_BELL_LEAST_LABEL) {
      entries[label] = entries[length - label] = computed_entry(tables, level, label);
      continue;
    }
    const layout node = lay_out(tables, length, label, tables->all + fid_split_slot(level - 1, 0));
    entries[label] = entry_of(&node);
    if (wanted)
      FID_TRY(add_row(tables, &node, label / 2, &entries[label]));
    entries[length - label] = entries[label];
  }
  return FID_OK;
}

/* The slots of a level, from the first that occurs to the last. */
static uint64_t occupied_slots(const fid_split_demand *demand, unsigned level, uint64_t *first) {
  uint64_t end = fid_split_slot(level + 1, 0);
  for (*first = fid_split_slot(level, 0); *first < end && !demand->occurs[*first];)
    ++*first;
  while (end > *first && !demand->occurs[end - 1])
    end--;
  return end - *first;
}

static fid_status keep_nodes(const table_builder *tables, fid_split_model *model) {
  const fid_split_demand *demand = tables->demand;
  uint64_t total = 0, first;
  for (unsigned level = demand->piece_level; level <= demand->top_level; level++)
    total += occupied_slots(demand, level, &first);
  fid_split_node *nodes =
      fid_alloc(tables->builder, total, sizeof *nodes, FID_TABLE, "split tables");
  int32_t *starts =
      fid_alloc(tables->builder, demand->top_level + 1, sizeof *starts, FID_TABLE, "split tables");
  if (nodes == NULL || starts == NULL)
    return FID_NO_MEMORY;
  model->nodes = nodes;
  model->level_starts = starts;
  for (unsigned level = demand->piece_level; level <= demand->top_level; level++) {
    const uint64_t count = occupied_slots(demand, level, &first);
    starts[level] = (int32_t)(nodes - model->nodes) - (int32_t)(first - fid_split_slot(level, 0));
    memcpy(nodes, tables->all + first, count * sizeof *nodes);
    nodes += count;
  }
  return FID_OK;
}

/* ---- The right edge ---- */

/* Gives the shapes of an edge node for all its labels, and keeps the one that occurs. `scratch`
 * has a place for each level, as `all` has. */
static fid_status build_edge(table_builder *tables, const fid_split_model *model, uint64_t length,
                             fid_split_edge *edges, fid_split_node *scratch,
                             const fid_split_node **shapes) {
  const unsigned level = fid_ceil_log2(length);
  if (!fid_split_is_edge(model, length)) {
    *shapes = tables->all + fid_split_slot(level, 0);
    return FID_OK;
  }
  fid_split_node *entries = scratch + fid_split_slot(level, 0);
  const uint64_t occurring = tables->demand->edge_labels[level];
  *shapes = entries;
  if (length < model->piece_length) {
    shape_pieces(tables, tables->demand->short_counts, length, entries);
    edges[level].node = entries[occurring];
    return FID_OK;
  }

  const fid_split_node *right;
  FID_TRY(
      build_edge(tables, model, length - fid_spill_left_length(length), edges, scratch, &right));
  for (uint64_t label = 0; length < tables->demand->edge_length && label <= length / 2; label++) {
    const layout node = lay_out(tables, length, label, right);
    entries[label] = entries[length - label] = entry_of(&node);
  }
  const layout node = lay_out(tables, length, occurring, right);
  edges[level] = (fid_split_edge){entry_of(&node), (uint32_t)node.high + 1};
  return add_row(tables, &node, node.high + 1, &edges[level].node);
}

static fid_status build_edges(table_builder *tables, fid_split_model *model) {
  const unsigned levels = fid_ceil_log2(tables->demand->edge_length) + 1;
  fid_split_edge *edges =
      fid_alloc(tables->builder, levels, sizeof *edges, FID_TABLE, "split tables");
  fid_split_node *scratch = fid_alloc(tables->builder, fid_split_slot(levels, 0), sizeof *scratch,
                                      FID_SCRATCH, "edge shapes");
  if (edges == NULL || scratch == NULL)
    return FID_NO_MEMORY;
  model->edges = edges;
  const fid_split_node *root;
  FID_TRY(build_edge(tables, model, tables->demand->edge_length, edges, scratch, &root));
  fid_release(tables->builder, scratch);
  return FID_OK;
}

fid_status fid_split_model_init(fid_split_model *model, fid_builder *builder,
                                const fid_split_demand *demand) {
  *model = (fid_split_model){.piece_length = UINT64_C(1) << demand->piece_level};
  table_builder tables = {
      .builder = builder,
      .demand = demand,
      .computed_level = FID_SPLIT_MAX_LEVEL + 1,
      .all = fid_alloc(builder, fid_split_slot(demand->top_level + 1, 0), sizeof *tables.all,
                       FID_SCRATCH, "node shapes"),
      .rows = fid_alloc(builder, 0, sizeof *tables.rows, FID_TABLE, "split tables"),
  };
  if (tables.all == NULL || tables.rows == NULL)
    return FID_NO_MEMORY;

  if (demand->piece_level <= demand->top_level)
    shape_pieces(&tables, demand->piece_counts, model->piece_length,
                 tables.all + fid_split_slot(demand->piece_level, 0));
  for (unsigned level = demand->piece_level + 1; level <= demand->top_level; level++)
    FID_TRY(build_level(&tables, level));
  if (demand->edge_length > 0)
    FID_TRY(build_edges(&tables, model));
  FID_TRY(keep_nodes(&tables, model));
  FID_TRY(resize_rows(&tables, tables.row_count + FID_SPLIT_LANES));
  model->rows = tables.rows;
  model->bell = tables.bell;
  model->computed_level = tables.computed_level;
  fid_release(builder, tables.all);
  return FID_OK;
}
