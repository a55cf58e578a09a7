/* Queries: Section 3.9.4. */
#include "structures/majority/dynamic/line.h"

static fid_range_on_line range_of_string(const fid_forest *forest, const fid_line *line, uint64_t a,
                                         uint64_t b) {
  uint32_t first = (uint32_t)a, last = (uint32_t)fid_min(b, line->by_coordinate.weight - 1);
  fid_range_on_line range = {.line = line, .first = first, .length = last - first + 1};
  const fid_tree left = fid_tree_leaf_at(forest, line->by_coordinate, &first);
  const fid_tree right = fid_tree_leaf_at(forest, line->by_coordinate, &last);
  range.first_key = fid_leaf_labels(forest)[left.number];
  range.last_key = fid_leaf_labels(forest)[right.number];
  range.overhang[0] = fid_leaf_of(forest, left)->colours;
  range.overhang_length[0] = first;
  range.overhang[1] = fid_leaf_of(forest, right)->colours + last + 1;
  range.overhang_length[1] = right.weight - last - 1;
  return range;
}

fid_range_on_line fid_line_range(const fid_forest *forest, const fid_line *line, uint64_t a,
                                 uint64_t b) {
  fid_tree tree = line->by_coordinate;
  if (a > b || (forest->shape.is_string && a >= tree.weight))
    return (fid_range_on_line){.line = line};
  if (forest->shape.is_string)
    return range_of_string(forest, line, a, b);
  tree.order = FID_BY_COORDINATE; /* as it is: a constant here specialises the search */
  const fid_positions found =
      fid_tree_between(forest, tree, (fid_point){a, 0}, (fid_point){b, UINT32_MAX});
  return (fid_range_on_line){.line = line,
                             .first = found.first,
                             .length = found.end - found.first,
                             .first_key = a,
                             .last_key = b};
}

FID_INLINE uint32_t without_overhang(const fid_range_on_line *range, uint32_t colour,
                                     uint64_t count) {
  FID_TRACE("majority.range-count");
  for (size_t side = 0; side < 2; side++)
    count -= fid_count_colour(range->overhang[side], range->overhang_length[side], colour);
  return (uint32_t)count;
}

uint32_t fid_line_count(const fid_forest *forest, const fid_range_on_line *range, uint32_t colour) {
  fid_tree tree = range->line->by_colour;
  tree.order = FID_BY_COLOUR;
  const fid_positions found = fid_tree_between(forest, tree, (fid_point){range->first_key, colour},
                                               (fid_point){range->last_key, colour});
  return without_overhang(range, colour, found.end - found.first);
}

enum { BATCH = 8 };

/* fid_line_count for up to BATCH colours, whose searches go down together to overlap their misses.
 * Emits those above the limit. */
FID_OUTLINE void settle(const fid_forest *forest, const fid_range_on_line *range,
                        const uint32_t *colours, size_t count, uint64_t limit, fid_sink *sink) {
  fid_tree trees[BATCH][2];
  uint32_t counts[BATCH];
  for (size_t i = 0; i < count; i++) {
    trees[i][0] = trees[i][1] = range->line->by_colour;
    counts[i] = 0;
  }
  for (uint32_t height = range->line->by_colour.height + 1; height-- > 0;)
    for (size_t i = 0; i < count; i++) {
      const fid_tree_bound lower = {{range->first_key, colours[i]}, false};
      const fid_tree_bound upper = {{range->last_key, colours[i]}, true};
      fid_tree *ends = trees[i];
      ends[0].order = ends[1].order = FID_BY_COLOUR;
      counts[i] += height > 0 ? fid_tree_step(forest, &ends[1], upper) -
                                    fid_tree_step(forest, &ends[0], lower)
                              : fid_tree_leaf_rank(forest, ends[1], upper) -
                                    fid_tree_leaf_rank(forest, ends[0], lower);
    }
  for (size_t i = 0; i < count; i++)
    if (without_overhang(range, colours[i], counts[i]) > limit)
      fid_emit(sink, colours[i]);
}

/* The points [first, end) of a subtree. */
typedef struct piece {
  fid_tree tree;
  uint32_t first, end;
} piece;

/* I_t: the top levels of the nodes that make up a range. */
typedef struct cover {
  size_t count;
  uint64_t items;      /* list entries, and the points of pieces without a list */
  uint64_t unexamined; /* points that are in no piece */
  uint64_t unlisted;   /* the most points of one colour that the pieces' lists leave out */
  piece pieces[2 * FID_TREE_DEGREE * FID_TREE_HEIGHT + 1];
} cover;

FID_INLINE bool is_whole(piece part) {
  return part.end - part.first == part.tree.weight;
}

/* The part of a node's piece that is in one child. */
FID_INLINE piece piece_in_child(const fid_tree_node *node, piece part, uint32_t index) {
  const uint32_t start = fid_child_start(node, index);
  return (piece){fid_child_of(node, part.tree, index), (uint32_t)fid_max(part.first, start) - start,
                 (uint32_t)fid_min(part.end, node->ends[index]) - start};
}

FID_INLINE void add_piece(const fid_forest *forest, cover *top, piece part) {
  top->pieces[top->count++] = part;
  top->unexamined -= part.end - part.first;
  if (!fid_tree_has_list(forest, part.tree)) {
    top->items += part.end - part.first;
    return;
  }
  const fid_tree_list *list = &fid_node_of(forest, part.tree)->list;
  fid_prefetch(fid_pool_at(&forest->lists, list->number));
  fid_prefetch((const fid_colour_count *)fid_pool_at(&forest->lists, list->number) +
               list->length / 2);
  top->items += list->length;
  top->unlisted += list->most_unlisted;
}

/* Goes down both ends of the range, a level at a time, until few enough points are left. */
FID_INLINE void find_cover(const fid_forest *forest, piece range, uint64_t few, cover *top) {
  top->count = top->items = top->unlisted = 0;
  top->unexamined = range.end - range.first;
  if (is_whole(range) || !fid_tree_has_list(forest, range.tree)) {
    add_piece(forest, top, range);
    return;
  }
  piece open[2] = {range};
  for (size_t open_count = 1; top->unexamined > few;) {
    const piece above[2] = {open[0], open[1]};
    const size_t above_count = open_count;
    open_count = 0;
    for (const piece *part = above; part < above + above_count; part++) {
      const fid_tree_node *node = fid_node_of(forest, part->tree);
      const uint32_t last = fid_child_index(node, part->end - 1);
      for (uint32_t i = fid_child_index(node, part->first); i <= last; i++) {
        const piece child = piece_in_child(node, *part, i);
        if (is_whole(child) || !fid_tree_has_list(forest, child.tree))
          add_piece(forest, top, child);
        else
          open[open_count++] = child;
      }
    }
  }
}

static void count_points(const fid_forest *forest, piece part, fid_census *census) {
  if (part.tree.height == 0) {
    FID_TRACE("majority.leaf-scan");
    const uint32_t *colours = fid_leaf_of(forest, part.tree)->colours;
    for (uint32_t i = part.first; i < part.end; i++)
      fid_census_add(census, colours[i], 1);
    return;
  }
  const fid_tree_node *node = fid_node_of(forest, part.tree);
  const uint32_t last = fid_child_index(node, part.end - 1);
  for (uint32_t i = fid_child_index(node, part.first); i <= last; i++)
    count_points(forest, piece_in_child(node, part, i), census);
}

FID_INLINE void count_piece(const fid_forest *forest, piece part, fid_census *census) {
  if (!fid_tree_has_list(forest, part.tree)) {
    count_points(forest, part, census);
    return;
  }
  FID_TRACE("majority.list-read");
  const fid_tree_list list = fid_node_of(forest, part.tree)->list;
  const fid_colour_count *listed = fid_pool_at(&forest->lists, list.number);
  for (uint32_t i = 0; i < list.length; i++)
    fid_census_add(census, listed[i].colour, listed[i].count);
}

/* A colour in no list has at most 1/3 + 1/4 of the limit, and cannot be a majority. */
void fid_line_search(const fid_forest *forest, const fid_range_on_line *range, uint64_t limit,
                     fid_sink *sink) {
  if (limit >= range->length)
    return;
  cover top;
  find_cover(forest,
             (piece){range->line->by_coordinate, range->first, range->first + range->length},
             limit / 4, &top);
  if (top.unexamined > 0)
    FID_TRACE("majority.levels-skipped");
  const uint64_t doubt = top.unexamined + top.unlisted;
  uint32_t doubtful[BATCH];
  size_t doubtful_count = 0;
  fid_census census;
  for (fid_census_begin(&census, top.items); fid_census_pass(&census);) {
    for (size_t i = 0; i < top.count; i++)
      count_piece(forest, top.pieces[i], &census);
    for (size_t i = 0; i < fid_census_size(&census); i++) {
      const fid_colour_count seen = fid_census_at(&census, i);
      if (seen.count > limit)
        fid_emit(sink, seen.colour);
      else if (seen.count + doubt > limit)
        doubtful[doubtful_count++] = seen.colour;
      if (doubtful_count == BATCH) {
        settle(forest, range, doubtful, BATCH, limit, sink);
        doubtful_count = 0;
      }
    }
  }
  settle(forest, range, doubtful, doubtful_count, limit, sink);
}
