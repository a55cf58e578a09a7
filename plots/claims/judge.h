/* The tests that several papers' claims share, and the figures that go with them. */
#ifndef PLOTS_CLAIMS_JUDGE_H
#define PLOTS_CLAIMS_JUDGE_H

#include "plots/claims/fit.h"
#include "plots/claims/paper.h"

/* The setting that is swept furthest along the variable, on the largest such input; or no rows. */
selection furthest_along(selection rows, const variable *along);

/* ---- Redundancy against t ---- */

#define DECAY_TEST                                                                                 \
  "Redundancy on uniform keys falls at every step of t, by a fitted factor of at least 1.41 a "    \
  "level"
finding judge_decay(selection rows);

#define LINEAR_TIME_TEST                                                                           \
  "Each operation's cycles lie on a straight line within 5% scatter, or grow no faster than "      \
  "t^1.15"
finding judge_linear_time(selection rows);

#define LOWER_BOUND_TEST                                                                            \
  "Without tables, redundancy on uniform keys stays above (log n)^−t bits a key, the bound with " \
  "a constant of 1"
finding judge_lower_bound(selection rows);

/* Redundancy and time against t, with the fitted upper bound and the lower bound's shape. */
void draw_trade_off(gallery *shown, selection rows, const char *title);

/* ---- Growth ---- */

#define LINEAR_EXPONENT 1.15

/* Holds if y grows no faster than x^limit. The names are for the formula. */
finding judge_exponent(pool *memory, curve samples, double limit, const char *y_name,
                       const char *x_name);

/* The largest value at each n, over operations and datasets, for the setting swept furthest. */
curve worst_along_n(selection rows, const measure *what);

/* A bounded count still climbs while the input is too small to need every step, so the fit leaves
 * out the smaller sizes. Binary search has exponent 1. */
#define FLAT_TEST(quantity)                                                                        \
  quantity " grow no faster than (log n)^0.5 over the larger half of the sizes"
finding judge_flat_curve(pool *memory, curve samples, const char *y_name, const char *x_name);
finding judge_flat(selection rows, const measure *what, const char *y_name);

/* judge_flat on the most words that a query reads. */
finding judge_constant_probes(selection rows);

/* A bound with its constant left out, in bits. */
typedef double bound_shape(pool *memory, const result *row);

/* The least c for which c times the shape is above the value on every row; NaN if there is none. */
double ceiling_constant(selection rows, row_value *value, bound_shape *shape);

/* Holds if the redundancy is at most `limit` times the shape on every row. */
finding judge_ceiling(selection rows, bound_shape *shape, double limit);

/* "gors; uniform, n = 2²⁰, U = 2⁴⁰; s from 1 to 4" */
const char *describe_curve(pool *memory, curve samples, const variable *along);

#endif
