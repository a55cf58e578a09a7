/* Choosing and grouping rows. */
#ifndef ANALYSIS_ROWS_SELECT_H
#define ANALYSIS_ROWS_SELECT_H

#include "analysis/rows/result.h"

/* ---- Specs: NAME or NAME:key=value,key=value. A file's spec is all name. ---- */

const char *spec_name(pool *memory, const char *spec);

/* The key=value pairs of a spec. */
string_list spec_pairs(pool *memory, const char *spec);

/* The spec less one parameter; `name` may be NULL. */
const char *spec_without(pool *memory, const char *spec, const char *name);

/* ---- Variables: what a curve runs along ---- */

typedef enum variable_kind {
  OF_STRUCTURE,
  OF_DATASET,
  UNIVERSE,
  THREADS,
  N_AT_FIXED_UNIVERSE,
  N_AT_FIXED_DENSITY, /* U = cn */
  N_AT_FIXED_EXPONENT /* U = n^c */
} variable_kind;

typedef struct variable {
  variable_kind kind;
  const char *name;
} variable;

extern const variable ALONG_T, ALONG_UNIVERSE, ALONG_THREADS;
extern const variable ALONG_N[3]; /* one for each way in which U may follow n */

double variable_value(pool *memory, const variable *along, const result *row);

/* A parameter of the structure or the dataset as it is written; "" if the row has none. A
 * dataset's `generator` is its name, or "file". */
const char *parameter_text(pool *memory, const variable *parameter, const result *row);

/* A number as a spec writes one, such as 1/8 or 2^20; else NaN. */
double number_in(const char *text);

/* Its name if the variable, which may be NULL, is of this kind; otherwise NULL. */
const char *name_if(const variable *except, variable_kind kind);
bool varies_n(const variable *except);

/* How U follows n, as in "20n" or "n^2"; NULL if the variable leaves U alone. */
const char *universe_rule(pool *memory, const result *row, const variable *except);

selection select_if(selection rows, bool (*keep)(const result *row));
void selection_append(selection *rows, selection more);

/* ---- Groups, by sums of the roles in columns.h and of these ---- */

enum {
  BY_GENERATOR = 1 << 17, /* the dataset without its parameters */
  BY_MACHINE = 1 << 18,   /* the processor and the pages, unless machines are mixed */
  BY_SIZE = BY_N | BY_UNIVERSE,
  BY_INPUT = BY_PROBLEM | BY_DATASET | BY_SIZE,
  BY_SETTING = BY_SPEC | BY_ISA,
  BY_OP = BY_OP_NAME | BY_WORKLOAD,
  BY_MODE = BY_MODE_NAME | BY_THREADS | BY_CELL
};

typedef LIST(selection) group_list;

/* What rows must share to be in one group: the fields, less the variable, which may be NULL. */
const char *group_key(pool *memory, const result *row, unsigned fields, const variable *except);

/* Non-empty groups, in order of first appearance. */
group_list group_except(selection rows, unsigned fields, const variable *except);
group_list group_by(selection rows, unsigned fields);
group_list group_by_keys(selection rows, const char *const *keys);

/* The rows that would be in the model's group. */
selection select_alike(selection rows, const result *model, unsigned fields);

size_t distinct_values(selection rows, const variable *along);

/* Whether the first row of `a` has a larger input than that of `b`, by n and then by U. */
bool larger_input(selection a, selection b);

#endif
