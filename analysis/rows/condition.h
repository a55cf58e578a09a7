/* Conditions on rows, as --where takes them: a quantity, one of = != < <= > >=, and another
 * quantity; after = and != also text, and alternatives as in op=rank|select. && and || join
 * conditions. Whole numbers compare exactly, however large. */
#ifndef ANALYSIS_ROWS_CONDITION_H
#define ANALYSIS_ROWS_CONDITION_H

#include "analysis/rows/quantity.h"

/* What the subject is compared with. */
typedef struct operand {
  const char *text;
  bool is_number; /* otherwise only the text can match */
  quantity number;
} operand;

typedef struct condition condition;
struct condition {
  const char *text;
  /* Either parts, of which all must hold, or any; */
  LIST(condition) parts;
  bool any;
  /* or a comparison, which holds in these outcomes. A missing value is only unequal. */
  quantity subject;
  LIST(operand) operands;
  bool below, equal, above;
};

fid_status condition_parse(const run *loaded, const char *text, condition *parsed,
                           fid_error *error);
bool condition_holds(pool *memory, const condition *wanted, const result *row);
selection select_meeting(selection rows, const condition *wanted);

/* The measured rows that meet every condition, labelled among themselves. `conditions` ends with
 * NULL. Fails, with the values on offer, if no row is left. */
fid_status select_where(const run *loaded, const char *const *conditions, selection *rows,
                        fid_error *error);

#endif
