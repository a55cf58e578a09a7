/* Arithmetic expressions, through muParser. Besides its functions there are floor and ceil, and log
 * and lg are to base 2, as in the papers. */
#ifndef ANALYSIS_ROWS_FORMULA_H
#define ANALYSIS_ROWS_FORMULA_H

#include "analysis/support/pool.h"

typedef struct formula formula;

/* `names` gets the variables. The formula lives as long as the pool. */
fid_status formula_parse(pool *memory, const char *text, formula **parsed, string_list *names,
                         fid_error *error);

/* With a value for each name. NaN if one of them is, or if the result is not finite. */
double formula_value(formula *parsed, const double *values);

/* The caller keeps to the length, since muParser writes its messages into 2,048 bytes. */
enum { FORMULA_MOST_NAMES = 16, FORMULA_LONGEST_TEXT = 600 };

#endif
