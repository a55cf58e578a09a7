#include "structures/cell_probe/tree/leaf.h"

#include <math.h>

/* With this many positions for each member, decoding jumps to an estimate instead of walking. */
enum { SPARSE = 8 };

/* C(top, count), and a ratio that it is yet to be multiplied by. */
typedef struct binomial {
  mpz_t value;
  uint64_t top, count;
  uint64_t above, below;
} binomial;

static void settle(binomial *term) {
  mpz_mul_ui(term->value, term->value, term->above);
  mpz_divexact_ui(term->value, term->value, term->below);
  term->above = term->below = 1;
}

static void multiply(binomial *term, uint64_t above, uint64_t below) {
  if (fid_mul_high(term->above, above) != 0 || fid_mul_high(term->below, below) != 0)
    settle(term);
  term->above *= above;
  term->below *= below;
}

/* To C(top, count), where `count` changes by at most one. A short way is walked. */
static void move(binomial *term, uint64_t top, uint64_t count) {
  const uint64_t distance = fid_max(top, term->top) - fid_min(top, term->top);
  if (mpz_sgn(term->value) == 0 || top < count || distance > count) {
    mpz_bin_uiui(term->value, top, count);
    term->top = top;
    term->count = count;
    return;
  }
  for (; term->top < top; term->top++)
    multiply(term, term->top + 1, term->top + 1 - term->count);
  if (count > term->count)
    multiply(term, term->top - term->count, count);
  else if (count < term->count)
    multiply(term, term->count, term->top - count);
  term->count = count;
  for (; term->top > top; term->top--)
    multiply(term, term->top - count, term->top);
  settle(term);
}

static uint64_t member_count(const fid_cell_tree *tree, const fid_cell_node *leaf) {
  return tree->entries == FID_CELL_BITS ? leaf->label : leaf->length - 1;
}

void fid_cell_number_leaf(mpz_t number, const fid_cell_tree *tree, const fid_cell_node *leaf,
                          const fid_cell_sequence *sequence) {
  binomial term = {.above = 1, .below = 1};
  mpz_init(term.value);
  mpz_set_ui(number, 0);
  for (uint64_t i = 0; i < member_count(tree, leaf); i++) {
    const uint64_t position = tree->entries == FID_CELL_BITS
                                  ? sequence->marks[leaf->before + i] - leaf->first
                                  : sequence->marks[leaf->first + i] - leaf->before + i;
    move(&term, position - sequence->base, i + 1);
    mpz_add(number, number, term.value);
  }
  mpz_clear(term.value);
}

/* About the p with C(p, count) = number >= 1, as C(p, k) is nearly (p - (k - 1)/2)^k / k!. */
static uint64_t estimate(const mpz_t number, uint64_t count) {
  long exponent;
  const double fraction = mpz_get_d_2exp(&exponent, number), k = (double)count;
  const double bits = (double)exponent + log2(fraction) + log2(tgamma(k + 1));
  return (uint64_t)(exp2(bits / k) + (k - 1) / 2);
}

/* Finds the members from the last, each as the largest p with C(p, count) <= what is left. */
static void find_members(mpz_t number, uint64_t positions, uint64_t count, uint64_t *members) {
  binomial term = {.top = positions, .above = 1, .below = 1};
  mpz_init(term.value);
  for (; count > 0 && mpz_sgn(number) > 0; count--) {
    uint64_t top = term.top - 1;
    if (top > SPARSE * count) {
      /* Past the estimate's errors, which grow with the position only through rounding. */
      const uint64_t near = estimate(number, count);
      top = fid_min(top, near + (near >> 44) + 1 + count * count / (near + 1) / 6);
    }
    for (move(&term, top, count); mpz_cmp(term.value, number) > 0;)
      move(&term, term.top - 1, count);
    members[count - 1] = term.top;
    mpz_sub(number, number, term.value);
  }
  for (; count > 0; count--)
    members[count - 1] = count - 1;
  mpz_clear(term.value);
}

fid_cell_prefix fid_cell_search_leaf(const fid_cell_tree *tree, const fid_cell_node *leaf,
                                     const uint64_t *window, fid_cell_goal goal) {
  const bool are_bits = tree->entries == FID_CELL_BITS;
  const uint64_t count = member_count(tree, leaf);
  uint64_t members[FID_CELL_MAX_LEAF], sum = 0;
  mpz_t number;
  mpz_init(number);
  fid_cell_join(number, leaf, window, leaf->bits);
  find_members(number, are_bits ? leaf->length : leaf->label + count, count, members);
  mpz_clear(number);

  fid_cell_prefix found = {leaf->first, leaf->before};
  for (uint64_t i = 0; i + 1 < leaf->length; i++) {
    sum = are_bits ? sum + (sum < count && members[sum] == i) : members[i] - i;
    const fid_cell_prefix longer = {leaf->first + i + 1, leaf->before + sum};
    if (!fid_cell_goal_allows(goal, longer))
      break;
    found = longer;
  }
  return found;
}
