/* Labels and places are found on the way down, and spills and own bits on the way back up. */
#include <inttypes.h>

#include "structures/cell_probe/tree/descent.h"
#include "structures/cell_probe/tree/leaf.h"
#include "structures/cell_probe/tree/split.h"
#include "structures/components/bits/search.h"

typedef struct encoder {
  const fid_cell_tree *tree;
  const fid_cell_sequence *sequence;
  uint64_t *words;
  mpz_t number, spills, combinations; /* of the node that is being finished */
} encoder;

/* The sum of the entries before `end`, which lies within the node or at its end. */
static uint64_t sum_before(const encoder *self, const fid_cell_node *node, uint64_t end) {
  const fid_cell_sequence *sequence = self->sequence;
  if (self->tree->entries == FID_CELL_GAPS)
    return sequence->marks[end - 1] - sequence->base;
  return node->before +
         fid_count_below(sequence->marks + node->before, node->label, sequence->base + end);
}

/* The low `bits` bits of the number go to the top of the node's memory, and the rest spills. */
static bool store(encoder *self, fid_cell_node *node, uint64_t bits) {
  const uint64_t start = node->start + node->bits - bits;
  for (uint64_t done = 0; done < bits; done += 64)
    fid_bits_put(self->words, start + done,
                 fid_low_bits(mpz_getlimbn(self->number, (mp_size_t)(done / 64)),
                              (unsigned)fid_min(bits - done, 64)));
  mpz_tdiv_q_2exp(self->number, self->number, bits);
  node->spill = mpz_get_ui(self->number);
  return mpz_cmp_ui(self->number, node->spills) < 0;
}

/* The children have fixed the point's foreign bits. Of the points in the labels' interval that end
 * in those, the spills choose one. False if the interval is too short for some spills. */
static bool finish_node(encoder *self, fid_cell_node *node, const fid_cell_split *split) {
  mpz_set_ui(self->spills, 0);
  mpz_set_ui(self->combinations, 1);
  for (const fid_cell_node *child = split->children; child < split->children + split->known;
       child++) {
    mpz_mul_ui(self->spills, self->spills, child->spills);
    mpz_add_ui(self->spills, self->spills, child->spill);
    mpz_mul_ui(self->combinations, self->combinations, child->spills);
  }
  const uint64_t foreign = fid_cell_foreign_bits(split);
  mpz_mul_2exp(self->combinations, self->combinations, foreign);

  uint64_t window[FID_CELL_WINDOW_WORDS];
  fid_cell_read_window(self->words, node, fid_cell_window_bits(self->tree, node), window);
  fid_cell_read_point(self->number, node, &split->layout, window);
  /* So far the spill and the own bits are 0, and the point is its foreign bits. */
  mpz_sub(self->number, split->low, self->number);
  mpz_cdiv_q_2exp(self->number, self->number, foreign);
  mpz_add(self->number, self->number, self->spills);
  return mpz_cmp(self->combinations, split->points) <= 0 &&
         store(self, node, split->layout.point_bits - foreign);
}

/* NOLINTNEXTLINE(misc-no-recursion): as deep as the tree */
static bool write_node(encoder *self, fid_cell_node *node) {
  if (node->spills == 1)
    return true;
  if (node->height == 0) {
    fid_cell_number_leaf(self->number, self->tree, node, self->sequence);
    return store(self, node, node->bits);
  }
  fid_cell_split split;
  fid_cell_split_open(&split, self->tree, node);
  bool fits = true;
  for (const fid_cell_node *rest = &split.rest; fits && rest->length > 0;) {
    const uint64_t end = rest->first + fid_min(rest->length, split.layout.child_length);
    fid_cell_split_by_label(&split, sum_before(self, rest, end) - rest->before);
    fits = write_node(self, &split.children[split.known - 1]);
  }
  fits = fits && finish_node(self, node, &split);
  fid_cell_split_close(&split);
  return fits;
}

fid_status fid_cell_write_tree(const fid_cell_tree *tree, const fid_cell_sequence *sequence,
                               uint64_t *words, uint64_t start, fid_error *error) {
  encoder self = {.tree = tree, .sequence = sequence, .words = words};
  fid_cell_node root = fid_cell_node_of(tree, tree->height, sequence->length, sequence->label);
  root.start = start;
  mpz_inits(self.number, self.spills, self.combinations, NULL);
  const bool fits = write_node(&self, &root);
  mpz_clears(self.number, self.spills, self.combinations, NULL);
  fid_bits_put(words, start + root.bits, root.spill);
  return fits ? FID_OK
              : FID_FAIL(error, FID_FAILED,
                         "a node does not fit, in a tree of %" PRIu64 " entries with sum %" PRIu64,
                         sequence->length, sequence->label);
}
