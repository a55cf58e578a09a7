/* Dynamic range majority for points on a line and for strings: Theorems 3.9.1 to 3.9.3 of
 * Nicholson's thesis (2013).
 *
 * The points are in a weight-balanced B-tree (tree.h). Each node of Ω(1/α) points lists the colours
 * that filled more than β/2 of it when the list was made, where β is a fixed fraction of α. An
 * update only adjusts counts in the lists on its path. A list is rebuilt once an unlisted colour
 * could have passed β, which takes updates to Ω(β) of the node's weight (Lemma 3.9.7).
 *
 *   by coordinate       [ a b c ]                 a query covers its range with nodes from the top
 *                  [a b]  [a c]  [c d]            down, until less than α/4 of it is left, and adds
 *                 ..  ..  ..  ..  ..  ..          up their lists (Lemma 3.9.4)
 *   by colour     | a a a a a | b b | c c c | d |    F_c for every c, end to end in a second tree
 *
 * The sums fall short of the true counts by at most 7/12 of the threshold, so O(1/α) colours are
 * left in doubt. Each is counted in the second tree.
 *
 * Space: O(n) words. A query takes O((log n) / α) time, and an update as much, amortised.
 *
 * Updates are compiled for each instruction set too, so that their reads can be counted. */
#ifndef FID_DYNAMIC_MAJORITY_LINE_H
#define FID_DYNAMIC_MAJORITY_LINE_H

#include "structures/majority/dynamic/rank.h"

typedef struct fid_line {
  fid_tree by_coordinate, by_colour;
} fid_line;

/* ---- Memory (forest.c) ---- */

/* Items of each pool, and the weight of the heaviest tree. */
typedef struct fid_forest_needs {
  uint64_t leaves, nodes, lists, weight;
} fid_forest_needs;

/* An empty forest, which holds no memory yet. */
fid_forest fid_forest_of(fid_builder *builder, fid_forest_shape shape);
void fid_forest_release(fid_forest *forest);

/* Each adds to `needs`: for building a line of `count` points, or for one insertion and deletion.
 */
void fid_needs_of_build(const fid_forest *forest, uint64_t count, fid_forest_needs *needs);
void fid_needs_of_update(const fid_forest *forest, const fid_line *line, fid_forest_needs *needs);

/* A sixteenth more, so that the first split does not have to move every pool. */
static inline void fid_needs_leave_room(fid_forest_needs *needs) {
  needs->leaves += needs->leaves / 16;
  needs->nodes += needs->nodes / 16;
  needs->lists += needs->lists / 16;
}

fid_status fid_forest_reserve(fid_forest *forest, fid_forest_needs needs);

/* A fresh tree is 1.5 units heavy at most, and so half a unit from its next split. */
static inline uint32_t fid_fresh_height(uint64_t weight) {
  uint32_t height = 0;
  while (2 * weight > 3 * fid_tree_unit(height))
    height++;
  return height;
}

static inline uint32_t fid_fresh_degree(uint64_t weight, uint32_t height) {
  return (uint32_t)fid_ceil_div(2 * weight, 3 * fid_tree_unit(height - 1));
}

/* ---- Lists (lists.isa.c) ---- */

#define fid_list_rebuild FID_ISA_NAME(fid_list_rebuild)
#define fid_list_note FID_ISA_NAME(fid_list_note)

/* log2 of the slots in which a subtree's colours are counted: one for each colour of the alphabet,
 * or a hash table at most 3/4 full if that is smaller. */
static inline unsigned fid_counters_log(const fid_forest *forest, uint64_t weight) {
  return (unsigned)fid_min(fid_bit_width(forest->shape.max_colour | 1),
                           fid_bit_width(weight * 4 / 3 | 1));
}

void fid_list_rebuild(const fid_forest *forest, fid_tree tree);

/* After the subtree has gained (+1) or lost (-1) a point of this colour. */
void fid_list_note(const fid_forest *forest, fid_tree tree, uint32_t colour, int change);

/* ---- Building and updating, within reserved memory (build.isa.c, edit.isa.c) ---- */

#define fid_line_build FID_ISA_NAME(fid_line_build)
#define fid_line_copy_out FID_ISA_NAME(fid_line_copy_out)
#define fid_line_return FID_ISA_NAME(fid_line_return)
#define fid_tree_relabel FID_ISA_NAME(fid_tree_relabel)
#define fid_line_insert FID_ISA_NAME(fid_line_insert)
#define fid_line_erase FID_ISA_NAME(fid_line_erase)

/* The points are in the order of their coordinates, or of the string. Both arrays are spoilt. */
fid_line fid_line_build(fid_forest *forest, fid_point *points, fid_point *spare, uint32_t count);
void fid_line_copy_out(const fid_forest *forest, const fid_line *line, fid_point *points);
void fid_line_return(fid_forest *forest, const fid_line *line);

/* Labels the leaves of a string's subtree, to which `path` leads. */
void fid_tree_relabel(const fid_forest *forest, fid_tree tree, uint64_t path);

/* Positions are those of the tree by coordinate. */
void fid_line_insert(fid_forest *forest, fid_line *line, uint32_t position, fid_point point);
void fid_line_erase(fid_forest *forest, fid_line *line, uint32_t position);

/* The position of the first point that is not before `point`. Not for strings. */
FID_INLINE uint32_t fid_line_position(const fid_forest *forest, const fid_line *line,
                                      fid_point point) {
  return fid_tree_rank(forest, line->by_coordinate, FID_BY_COORDINATE,
                       (fid_tree_bound){point, false});
}

/* ---- Queries (search.isa.c) ---- */

#define fid_line_range FID_ISA_NAME(fid_line_range)
#define fid_line_count FID_ISA_NAME(fid_line_count)
#define fid_line_search FID_ISA_NAME(fid_line_search)

/* A query's range, in the terms of both trees. */
typedef struct fid_range_on_line {
  const fid_line *line;
  uint32_t first, length;
  uint64_t first_key,
      last_key; /* coordinates; for a string, the labels of the leaves at its ends */
  /* For a string, the colours in those leaves that are before the range, and after it. */
  const uint32_t *overhang[2];
  uint32_t overhang_length[2];
} fid_range_on_line;

/* For coordinates, or a string's positions, in [a, b]. */
fid_range_on_line fid_line_range(const fid_forest *forest, const fid_line *line, uint64_t a,
                                 uint64_t b);

/* The range is not empty. */
uint32_t fid_line_count(const fid_forest *forest, const fid_range_on_line *range, uint32_t colour);

/* Emits the colours that have more than `limit` points in the range. That is at least α of it. */
void fid_line_search(const fid_forest *forest, const fid_range_on_line *range, uint64_t limit,
                     fid_sink *sink);

#endif
