/* Queries to time, and boundary queries. */
#include "problems/range_majority/range_majority.h"

/* Up to EVERY_RANGE symbols, boundary queries include every range. */
enum { EVERY_RANGE = 20 };

static uint64_t coordinate_of(const fid_input *input, uint64_t position) {
  return fid_majority_has_points(input) ? input->values[input->n + position] : position;
}

/* A coordinate from the point's own up to, but not including, the next point's. */
static uint64_t draw_from(const fid_input *input, rng *random, uint64_t position) {
  const uint64_t own = coordinate_of(input, position);
  const uint64_t next = position + 1 < input->n ? coordinate_of(input, position + 1) : own;
  return next - own > 1 ? rng_between(random, own, next - 1) : own;
}

bool majority_draw(const oracle *truth, rng *random, uint64_t *args) {
  const fid_input *input = truth->input;
  const majority_detail *detail = input->detail;
  const uint64_t n = input->n, length = detail != NULL ? detail->range_length : 0;
  if (n == 0 || length > n)
    return false;
  const uint64_t one = rng_below(random, length > 0 ? n - length + 1 : n);
  const uint64_t other = length > 0 ? one + length - 1 : rng_below(random, n);
  const uint64_t first = fid_min(one, other);
  args[0] = coordinate_of(input, first);
  if (first > 0 && coordinate_of(input, first - 1) < args[0])
    args[0] = draw_from(input, random, first - 1) + 1;
  args[1] = draw_from(input, random, fid_max(one, other));
  return true;
}

/* Unless the input fixes β, half of the queries take α and the others some 1/j above it. */
bool majority_draw_beta(const oracle *truth, rng *random, uint64_t *args) {
  const majority_detail *detail = truth->input->detail;
  const fid_fraction alpha = fid_majority_alpha(truth->input);
  const uint64_t j = 1 + rng_below(random, fid_denominator(alpha) / fid_numerator(alpha));
  args[2] = rng_next(random) & 1 ? alpha : fid_fraction_from(1, (uint32_t)j);
  if (detail != NULL && detail->beta != 0)
    args[2] = detail->beta;
  return majority_draw(truth, random, args);
}

/* With a threshold argument, ranges take turns among usual, extreme and invalid ones. */
static void add_range(const fid_input *input, query_list *out, uint64_t a, uint64_t b) {
  const majority_detail *detail = input->detail;
  const fid_fraction usual =
      detail != NULL && detail->beta != 0 ? detail->beta : fid_majority_alpha(input);
  const fid_fraction others[] = {fid_fraction_from(1, 2), fid_fraction_from(2, 3),
                                 fid_fraction_from(1, 1), fid_fraction_from(1, 0),
                                 fid_fraction_from(UINT32_MAX, 1)};
  const size_t turn = out->count / 2 % FID_COUNT_OF(others);
  query_list_add(out, (const uint64_t[]){a, b, out->count % 2 == 0 ? usual : others[turn]});
}

static void add_positions(const fid_input *input, query_list *out, uint64_t first,
                          uint64_t length) {
  if (length > 0 && first + length <= input->n)
    add_range(input, out, coordinate_of(input, first), coordinate_of(input, first + length - 1));
}

/* Each level's shortest and longest ranges, at both ends of the string and of a quadruple. */
static void add_level_edges(const fid_input *input, query_list *out) {
  const uint64_t n = input->n;
  for (uint64_t block = 1; block <= n; block *= 2) {
    add_positions(input, out, 0, block);
    add_positions(input, out, n - block, block);
    add_positions(input, out, 2 * block - 1, 2 * block - 1);
    add_positions(input, out, 2 * block, block);
    if (2 * block <= n)
      add_positions(input, out, n - 2 * block + 1, 2 * block - 1);
  }
}

/* At both ends of the string and of a quadruple. */
static void add_edges_of_length(const fid_input *input, query_list *out, uint64_t length) {
  const uint64_t stride = UINT64_C(2) << fid_floor_log2(length);
  const uint64_t firsts[] = {0, 1, stride - 1, stride, input->n - length};
  for (size_t i = 0; i < FID_COUNT_OF(firsts); i++)
    add_positions(input, out, firsts[i], length);
}

/* Boundary queries count towards the most words read, so they keep to a stated length too. */
void majority_edges(const oracle *truth, query_list *out) {
  const fid_input *input = truth->input;
  const majority_detail *detail = input->detail;
  if (detail != NULL && detail->range_length > 0 && detail->range_length <= input->n) {
    add_edges_of_length(input, out, detail->range_length);
    return;
  }
  const uint64_t n = input->n, last = n > 0 ? coordinate_of(input, n - 1) : 0;
  for (uint64_t first = 0; n <= EVERY_RANGE && first < n; first++)
    for (uint64_t length = 1; first + length <= n; length++)
      add_positions(input, out, first, length);
  if (n > EVERY_RANGE)
    add_level_edges(input, out);
  const uint64_t ends[] = {0, last, last + 1, UINT64_MAX};
  for (size_t i = 0; i < FID_COUNT_OF(ends); i++)
    for (size_t j = 0; j < FID_COUNT_OF(ends); j++)
      add_range(input, out, ends[i], ends[j]);
}
