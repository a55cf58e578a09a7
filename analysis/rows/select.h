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

/* An effective parameter of the structure, or a parameter in the dataset's spec; else NaN. */
double structure_parameter(pool *memory, const result *row, const char *name);
double dataset_parameter(pool *memory, const result *row, const char *name);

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

/* A parameter of the structure or the dataset as it is written; "" if the row has none. */
const char *parameter_text(pool *memory, const variable *parameter, const result *row);

/* A number as a spec writes one, such as 1/8 or 2^20; else NaN. */
double number_in(const char *text);

/* ---- Filters. A field left at zero matches every row. ---- */

typedef struct filter {
  const char *structure;
  const char *spec;      /* a bare name matches the structure at its defaults */
  const char *parameter; /* one effective key=value */
  const char *problem, *op, *mode, *kind;
  const char *generator; /* the dataset's name, with any parameters */
  const char *dataset;
  double n, universe;
} filter;

selection select_matching(selection rows, filter wanted);
#define WHERE(rows, ...) select_matching(rows, (filter){__VA_ARGS__})

selection select_if(selection rows, bool (*keep)(const result *row));
void selection_append(selection *rows, selection more);

/* ---- Groups ---- */

enum {
  BY_PROBLEM = 1 << 0,
  BY_GENERATOR = 1 << 1,
  BY_DATASET = 1 << 2,
  BY_SIZE = 1 << 3, /* n and U */
  BY_STRUCTURE = 1 << 4,
  BY_SPEC = 1 << 5,
  BY_ISA = 1 << 6,
  BY_OP = 1 << 7,
  BY_MODE = 1 << 8,
  BY_MACHINE = 1 << 9,
  BY_SEED = 1 << 10,
  BY_INPUT = BY_PROBLEM | BY_DATASET | BY_SIZE,
  BY_SETTING = BY_SPEC | BY_ISA
};

typedef LIST(selection) group_list;

/* What rows must share to be in one group: the fields, less the variable, which may be NULL. */
const char *group_key(pool *memory, const result *row, unsigned fields, const variable *except);

/* Non-empty groups, in order of first appearance. */
group_list group_except(selection rows, unsigned fields, const variable *except);
group_list group_by(selection rows, unsigned fields);
group_list group_by_keys(selection rows, const char *const *keys);

size_t distinct_values(selection rows, const variable *along);

/* Whether the first row of `a` has a larger input than that of `b`, by n and then by U. */
bool larger_input(selection a, selection b);

/* ---- Describing inputs ---- */

/* A generator's spec, or a file's name without its folder. */
const char *dataset_title(pool *memory, const char *dataset);

/* "n = 10⁶, U = 10¹²" and "n1e6_u1e12". A poset has no U. */
const char *size_slug(pool *memory, const result *row);
const char *size_title(pool *memory, const result *row);

/* "uniform, n = 10⁶, U = 10¹²" and "uniform_n1e6_u1e12", less the variable, which may be NULL. */
const char *input_title(pool *memory, const result *row, const variable *except);
const char *input_slug(pool *memory, const result *row, const variable *except);

#endif
