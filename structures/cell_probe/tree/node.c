#include "structures/cell_probe/tree/split.h"

fid_cell_node fid_cell_enter(const fid_cell_tree *tree, const fid_cell_node *node,
                             const uint64_t *window, fid_cell_goal goal) {
  fid_cell_split split;
  mpz_t point;
  mpz_init(point);
  fid_cell_split_open(&split, tree, node);
  fid_cell_read_point(point, node, &split.layout, window);
  while (split.known < split.layout.children)
    fid_cell_split_by_point(&split, point);

  /* The spills are the digits of the point's place in its interval, the last child's lowest. */
  mpz_sub(point, point, split.low);
  mpz_tdiv_q_2exp(point, point, fid_cell_foreign_bits(&split));
  fid_cell_node child;
  do {
    child = split.children[--split.known];
    child.spill = mpz_tdiv_q_ui(point, point, child.spills);
  } while (!fid_cell_goal_allows(goal, (fid_cell_prefix){child.first, child.before}));
  fid_cell_split_close(&split);
  mpz_clear(point);
  return child;
}
