#include "structures/cell_probe/tree/split.h"

#include <math.h>

#include "structures/cell_probe/tree/hypergeometric.h"

/* After this many guesses, a search bisects. */
enum { GUESSES = 16 };

/* The next child's label, given the rest's. */
typedef struct label_law {
  uint64_t least, end; /* it lies in [least, end) */
  unsigned accuracy;
  fid_hypergeometric ones; /* for bits */
} label_law;

void fid_cell_split_open(fid_cell_split *split, const fid_cell_tree *tree,
                         const fid_cell_node *node) {
  split->tree = tree;
  split->node = node;
  split->layout = fid_cell_layout_of(tree, node);
  split->known = 0;
  split->rest = *node;
  mpz_inits(split->low, split->points, split->even, split->shared, split->from, split->to,
            split->trial, NULL);
  fid_cell_count_points(split->points, tree, node, &split->layout);
}

void fid_cell_split_close(fid_cell_split *split) {
  mpz_clears(split->low, split->points, split->even, split->shared, split->from, split->to,
             split->trial, NULL);
}

static void add_child(fid_cell_split *split, uint64_t label) {
  fid_cell_node *rest = &split->rest, *child = &split->children[split->known++];
  *child = fid_cell_node_of(split->tree, rest->height - 1,
                            fid_min(rest->length, split->layout.child_length), label);
  child->first = rest->first;
  child->before = rest->before;
  child->start = rest->start;
  rest->length -= child->length;
  rest->label -= label;
  rest->first += child->length;
  rest->before += label;
  rest->start += child->bits;
}

/* Besides its reserve, each label gets a share that covers the error of its two ends. */
static label_law prepare(fid_cell_split *split) {
  const fid_cell_layout *layout = &split->layout;
  const fid_cell_node *rest = &split->rest;
  const unsigned share_log = layout->precision + layout->label_bits;
  label_law law = {.end = rest->label + 1, .accuracy = share_log + 1};
  if (split->tree->entries == FID_CELL_BITS) {
    const uint64_t zeros = rest->length - rest->label;
    law.least = layout->child_length - fid_min(layout->child_length, zeros);
    law.end = fid_min(rest->label, layout->child_length) + 1;
    law.ones = fid_hypergeometric_of(rest->label, zeros, layout->child_length, law.accuracy);
  }
  const uint64_t labels = law.end - law.least, later = layout->children - 2 - split->known;
  mpz_set_ui(split->even, 0);
  mpz_setbit(split->even,
             (uint64_t)layout->children * (layout->precision + 1) + later * layout->label_bits);
  mpz_set(split->shared, split->points);
  mpz_submul_ui(split->shared, split->even, labels);
  mpz_tdiv_q_2exp(split->trial, split->shared, share_log);
  mpz_submul_ui(split->shared, split->trial, labels);
  mpz_add(split->even, split->even, split->trial);
  return law;
}

static void scale(mpz_t product, const mpz_t factor, fid_u128 above, fid_u128 below) {
  const mp_limb_t limbs[] = {(uint64_t)above, (uint64_t)(above >> 64), (uint64_t)below,
                             (uint64_t)(below >> 64)};
  mpz_t view;
  mpz_mul(product, factor, mpz_roinit_n(view, limbs, 2));
  mpz_tdiv_q(product, product, mpz_roinit_n(view, limbs + 2, 2));
}

/* The first point of a label in [least, end]. Write gaps in unary, with a one between neighbours:
 * the first c add up to less than k exactly if the first c + k - 1 bits hold at least c ones. */
static void find_start(mpz_t start, const fid_cell_split *split, const label_law *law,
                       uint64_t label) {
  const uint64_t length = split->layout.child_length;
  if (split->tree->entries == FID_CELL_BITS) {
    scale(start, split->shared, fid_hypergeometric_below(&law->ones, label), law->ones.total);
  } else {
    const fid_hypergeometric ones = fid_hypergeometric_of(split->rest.length - 1, split->rest.label,
                                                          length + label - 1, law->accuracy);
    scale(start, split->shared, ones.total - fid_hypergeometric_below(&ones, length), ones.total);
  }
  mpz_addmul_ui(start, split->even, label - law->least);
  mpz_add(start, start, split->low);
}

static void narrow(fid_cell_split *split) {
  mpz_sub(split->points, split->to, split->from);
  mpz_swap(split->low, split->from);
}

static bool is_last(const fid_cell_split *split) {
  return split->known + 1 == split->layout.children;
}

void fid_cell_split_by_label(fid_cell_split *split, uint64_t label) {
  if (!is_last(split)) {
    const label_law law = prepare(split);
    find_start(split->from, split, &law, label);
    find_start(split->to, split, &law, label + 1);
    narrow(split);
  }
  add_child(split, label);
}

/* How far `start` is past the point, as a fraction of the interval. */
static double overshoot(fid_cell_split *split, const mpz_t start, const mpz_t point) {
  long above, below;
  mpz_sub(split->trial, start, point);
  const double ratio = mpz_get_d_2exp(&above, split->trial) / mpz_get_d_2exp(&below, split->points);
  return ldexp(ratio, (int)(above - below));
}

/* The secant method, from the mean. Floating point only chooses which labels are tried. */
static uint64_t find_label(fid_cell_split *split, const label_law *law, const mpz_t point) {
  uint64_t least = law->least, end = law->end;
  mpz_set(split->from, split->low);
  mpz_add(split->to, split->low, split->points);
  const double length = (double)split->layout.child_length;
  const double entry = (double)split->rest.label / (double)split->rest.length;
  const double variance = entry * (split->tree->entries == FID_CELL_BITS ? 1 - entry : 1 + entry);
  double guess = entry * length, run = 2 * sqrt(variance * length), last = 0, last_miss = 0;
  for (unsigned tries = 0; end - least > 1; tries++) {
    const bool trusted = tries < GUESSES && guess > (double)least - 1 && guess < (double)end + 1;
    const uint64_t label = trusted ? fid_min(fid_max((uint64_t)(guess + 0.5), least + 1), end - 1)
                                   : least + (end - least) / 2;
    find_start(split->trial, split, law, label);
    const bool reached = mpz_cmp(split->trial, point) <= 0;
    mpz_ptr bound = reached ? split->from : split->to;
    mpz_swap(bound, split->trial);
    *(reached ? &least : &end) = label;
    const double miss = overshoot(split, bound, point);
    if (tries > 0 && miss != last_miss)
      run = ((double)label - last) / (miss - last_miss);
    last = (double)label;
    last_miss = miss;
    guess = last - miss * run;
  }
  return least;
}

void fid_cell_split_by_point(fid_cell_split *split, const mpz_t point) {
  uint64_t label = split->rest.label;
  if (!is_last(split)) {
    const label_law law = prepare(split);
    label = find_label(split, &law, point);
    narrow(split);
  }
  add_child(split, label);
}

uint64_t fid_cell_foreign_bits(const fid_cell_split *split) {
  const uint64_t own = split->node->start + split->node->bits - split->rest.start;
  return split->layout.point_bits - fid_min(own, split->layout.point_bits);
}
