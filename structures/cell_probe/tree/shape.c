/* A node's size is s = log2 N + slack bits, and K * 2^M is 2^s rounded down to r + 1 bits.
 *
 * With u = 2^-r, a node loses a factor of 1 - u to that rounding, another to the points that it
 * reserves for unlikely labels, and each child's label costs it one of the child's. Each factor is
 * under 1.5u bits, so charging 6u to every node leaves 1.5u for the error of the logarithms. A
 * level of k nodes has r >= log2(k (t + 1)) + 4, so a tree's slack is at most 3/8 bit. Rounding the
 * root's spill adds less than one more. */
#include "structures/cell_probe/tree/shape.h"

#include <inttypes.h>
#include <math.h>

enum { SPARE_PRECISION = 4, OWN_CHARGE = 4, PARENT_CHARGE = 2, STIRLING_FROM = 32 };

static uint64_t power(uint64_t base, unsigned exponent) {
  uint64_t product = 1;
  while (exponent-- > 0)
    product *= base;
  return product;
}

fid_status fid_cell_check_tree(const fid_cell_tree *tree, fid_error *error) {
  uint64_t length = tree->leaf_length;
  for (unsigned height = 1; height <= tree->height; height++)
    if ((length *= tree->branching) > UINT64_C(1) << FID_CELL_MAX_LENGTH_LOG)
      return FID_FAIL(error, FID_NOT_APPLICABLE,
                      "a block has at most 2^%d entries: with leaves of %" PRIu32
                      " and branching %" PRIu32 ", t is at most %u",
                      FID_CELL_MAX_LENGTH_LOG, tree->leaf_length, tree->branching, height - 1);
  return FID_OK;
}

uint64_t fid_cell_full_length(const fid_cell_tree *tree, unsigned height) {
  return tree->leaf_length * power(tree->branching, height);
}

/* r. It never rises towards the root, so a node's memory is at least its children's. */
static unsigned precision_at(const fid_cell_tree *tree, unsigned height) {
  const uint64_t nodes = power(tree->branching, tree->height - height);
  return fid_ceil_log2(nodes * (tree->height + 1)) + SPARE_PRECISION;
}

static double unit_at(const fid_cell_tree *tree, unsigned height) {
  return 1 / (double)(UINT64_C(1) << precision_at(tree, height));
}

/* An incomplete node has a complete one's. */
static double slack_at(const fid_cell_tree *tree, unsigned height) {
  double slack = OWN_CHARGE * unit_at(tree, 0);
  for (unsigned level = 1; level <= height; level++)
    slack = tree->branching * (slack + PARENT_CHARGE * unit_at(tree, level - 1)) +
            OWN_CHARGE * unit_at(tree, level);
  return slack;
}

/* ln n! less Stirling's formula, for n >= 1. */
static double stirling_error(double n) {
  if (n < STIRLING_FROM)
    return log(tgamma(n + 1) / sqrt(2 * M_PI * n)) - n * log(n) + n;
  const double square = n * n;
  return (1.0 / 12 - (1.0 / 360 - (1.0 / 1260 - 1 / (1680 * square)) / square) / square) / n;
}

/* log2 C(a + b, a). No large terms cancel, as they would between log-factorials. */
static double log2_arrangements(double a, double b) {
  if (a == 0 || b == 0)
    return 0;
  return (a * log1p(b / a) + b * log1p(a / b) + log((a + b) / (2 * M_PI * a * b)) / 2 +
          stirling_error(a + b) - stirling_error(a) - stirling_error(b)) /
         M_LN2;
}

static double size_of(const fid_cell_tree *tree, const fid_cell_node *node) {
  const uint64_t others = node->length - (tree->entries == FID_CELL_BITS ? node->label : 1);
  return log2_arrangements((double)node->label, (double)others) + slack_at(tree, node->height);
}

fid_cell_node fid_cell_node_of(const fid_cell_tree *tree, unsigned height, uint64_t length,
                               uint64_t label) {
  fid_cell_node node = {.height = height, .length = length, .label = label};
  const double size = size_of(tree, &node);
  const unsigned precision = precision_at(tree, height);
  node.bits = fid_max((uint64_t)size, precision) - precision;
  node.spills = fid_min((uint64_t)exp2(size - (double)node.bits), fid_low_mask(precision + 1));
  return node;
}

uint64_t fid_cell_tree_bits(const fid_cell_tree *tree, uint64_t length, uint64_t label) {
  const fid_cell_node root = fid_cell_node_of(tree, tree->height, length, label);
  return root.bits + fid_ceil_log2(root.spills);
}

/* Every choice of labels reserves a point for every choice of spills. That is at most 2^W points,
 * of the 2^(W+r) or more that a node with memory has. One without makes up for its short spill. */
fid_cell_layout fid_cell_layout_of(const fid_cell_tree *tree, const fid_cell_node *node) {
  const uint64_t child_length = fid_cell_full_length(tree, node->height - 1);
  const uint64_t children = fid_ceil_div(node->length, child_length);
  const unsigned precision = precision_at(tree, node->height - 1);
  const unsigned label_bits = fid_bit_width(
      1 + (tree->entries == FID_CELL_BITS ? fid_min(node->label, child_length) : node->label));
  return (fid_cell_layout){(unsigned)children, child_length, precision, label_bits,
                           children * (precision + 1) + (children - 1) * label_bits +
                               (node->bits == 0 ? precision_at(tree, node->height) : 0)};
}

uint64_t fid_cell_window_bits(const fid_cell_tree *tree, const fid_cell_node *node) {
  return node->height > 0 ? fid_min(node->bits, fid_cell_layout_of(tree, node).point_bits)
                          : node->bits;
}

/* Without memory, K may be far too coarse, so 2^s is not rounded. Code k is then the last point
 * below (k + 1) * 2^W, and an interval as long as j codes still holds j of them. */
void fid_cell_count_points(mpz_t points, const fid_cell_tree *tree, const fid_cell_node *node,
                           const fid_cell_layout *layout) {
  const unsigned fraction = node->bits == 0 ? precision_at(tree, node->height) : 0;
  mpz_set_d(points,
            fraction > 0 ? ldexp(exp2(size_of(tree, node)), (int)fraction) : (double)node->spills);
  mpz_mul_2exp(points, points, layout->point_bits - fraction);
}

void fid_cell_join(mpz_t number, const fid_cell_node *node, const uint64_t *window, uint64_t bits) {
  mpz_t memory;
  mpz_set_ui(number, node->spill);
  mpz_mul_2exp(number, number, bits);
  mpz_add(number, number, mpz_roinit_n(memory, window, (mp_size_t)fid_ceil_div(bits, 64)));
}

void fid_cell_read_point(mpz_t point, const fid_cell_node *node, const fid_cell_layout *layout,
                         const uint64_t *window) {
  const uint64_t bits = fid_min(node->bits, layout->point_bits);
  fid_cell_join(point, node, window, bits);
  mpz_add_ui(point, point, 1);
  mpz_mul_2exp(point, point, layout->point_bits - bits);
  mpz_sub_ui(point, point, 1);
}
