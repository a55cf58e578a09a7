/* The settings that a claim names as its structure or its control: NAME or NAME:key=value,...,
 * where a value may also be a|b, a range 1..4, or * for any. */
#ifndef ANALYSIS_CLAIMS_PATTERN_H
#define ANALYSIS_CLAIMS_PATTERN_H

#include "analysis/claims/statement.h"

typedef struct pattern {
  const char *text, *origin;
  const char *structure;
  string_list keys, values;
} pattern;

typedef LIST(pattern) pattern_list;

/* Those on the statement's lines with this key. A line may list several, as a sweep's does. */
pattern_list patterns_of(pool *memory, const statement *stated, const char *key);

/* Fails, with a suggestion, on a structure that neither the program nor `rows` has, and on a
 * parameter or value that the program's structure does not take. */
fid_status pattern_check(const pattern *wanted, selection rows, fid_error *error);

/* Whether it restricts the parameter's values. */
bool pattern_fixes(const pattern *wanted, const char *key);

/* The rows that match one of the patterns. A parameter that the pattern does not name must have its
 * default, unless it is among `free`. */
selection select_patterns(selection rows, pattern_list wanted, const string_list *free);

#endif
