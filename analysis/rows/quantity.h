/* What a user can name wherever a value of a row is wanted: a column, a parameter of the structure
 * or of the dataset, or an expression in those, such as redundancy_per_key*2^t. In an expression,
 * at(Q, op=rank) is Q in the row that differs from this one only in that, and before(Q, t) is Q in
 * the one that differs only in having the next smaller t. */
#ifndef ANALYSIS_ROWS_QUANTITY_H
#define ANALYSIS_ROWS_QUANTITY_H

#include "analysis/rows/measure.h"
#include "analysis/rows/run.h"

typedef struct quantity quantity;
typedef LIST(quantity) quantity_list;

struct quantity {
  const char *name;
  const char *label;  /* for an axis or a heading, with the unit */
  int position;       /* among the run's columns; otherwise -1 */
  variable parameter; /* its name is NULL unless the quantity is a parameter, such as t */
  bool numeric;
  bool is_size; /* in bits, or in bits for each of `per` */
  unit per;
  /* An expression, and the columns and parameters in it. */
  struct formula *formula;
  quantity_list terms;
  const struct relation *related; /* for at() and before(): to the row in which the term is read */
};

quantity column_quantity(column_id id);

/* Fails with the nearest name, or with what is wrong in the expression. The run's rows, measured or
 * not, say which parameters there are. */
fid_status quantity_parse(const run *loaded, const char *text, quantity *found, fid_error *error);

/* The same, but it also fails if no measured row has a value. */
fid_status quantity_find(const run *loaded, const char *text, quantity *found, fid_error *error);

/* Each text has one quantity, or several separated by commas. */
fid_status quantities_find(const run *loaded, const char *const *texts, quantity_list *found,
                           fid_error *error);

/* The exact value, or "" or NaN if the row lacks it or one of its terms; and the value as a reader
 * would write it. */
const char *quantity_text(pool *memory, const quantity *wanted, const result *row);
double quantity_number(pool *memory, const quantity *wanted, const result *row);
const char *quantity_label(pool *memory, const quantity *wanted, const result *row);

/* Whether the value is a whole number that can be had without rounding. */
bool quantity_exact(pool *memory, const quantity *wanted, const result *row, fid_u128 *value);

/* Over the rows of one case: the mean over its seeds, and that of their 95% intervals. That of an
 * expression runs between the extremes that its terms' intervals allow. */
double quantity_mean(const quantity *wanted, selection rows);
range quantity_range(const quantity *wanted, selection rows);

/* The rows that have a value. */
selection select_with(selection rows, const quantity *wanted);

/* Whether it is written in powers, as n and U are. */
bool quantity_is_count(const quantity *wanted);

/* Whether a sweep sets it, where others are measured. */
bool quantity_is_swept(const quantity *wanted);

/* The pieces between the marks that are outside all parentheses, trimmed. */
string_list split_outside_parentheses(pool *memory, const char *text, const char *mark);

#endif
