#include "analysis/rows/formula.h"

#include <math.h>
#include <muParserDLL.h>
#include <string.h>

struct formula {
  muParserHandle_t parser;
  size_t count;
  double values[FORMULA_MOST_NAMES];
};

/* muParser would take a single = for an assignment. */
static bool assigns(const char *text) {
  for (const char *at = text; (at = strchr(at, '=')) != NULL; at += strspn(at, "="))
    if (at[1] != '=' && (at == text || strchr("<>!", at[-1]) == NULL))
      return true;
  return false;
}

static fid_status check(const formula *made, const char *text, fid_error *error) {
  return mupError(made->parser) ? FID_FAIL(error, FID_BAD_INPUT, "in '%.600s': %.300s", text,
                                           mupGetErrorMsg(made->parser))
                                : FID_OK;
}

fid_status formula_parse(pool *memory, const char *text, formula **parsed, string_list *names,
                         fid_error *error) {
  if (assigns(text))
    return FID_FAIL(error, FID_BAD_INPUT,
                    "in '%.600s': within an expression, equality is ==", text);
  formula *made = *parsed = pool_alloc(memory, 1, sizeof *made);
  made->parser = mupCreate(muBASETYPE_FLOAT);
  pool_defer(memory, mupRelease, made->parser);
  mupDefineFun1(made->parser, "floor", floor, true);
  mupDefineFun1(made->parser, "ceil", ceil, true);
  /* muParser's own log2 divides logarithms, which is inexact at powers of two. */
  for (const char *const *name = (const char *const[]){"log", "lg", "log2", NULL}; *name != NULL;
       name++)
    mupDefineFun1(made->parser, *name, log2, true);
  mupSetExpr(made->parser, text);
  made->count = (size_t)mupGetExprVarNum(made->parser);
  FID_TRY(check(made, text, error));
  if (made->count > FORMULA_MOST_NAMES)
    return FID_FAIL(error, FID_BAD_INPUT, "an expression has at most %d names", FORMULA_MOST_NAMES);
  *names = (string_list){0};
  for (unsigned i = 0; i < made->count; i++) {
    const char *name;
    mupGetExprVar(made->parser, i, &name, &(double *){NULL});
    PUSH(memory, *names, pool_format(memory, "%s", name));
  }
  for (size_t i = 0; i < made->count; i++)
    mupDefineVar(made->parser, names->items[i], &made->values[i]);
  int results = 0;
  mupEvalMulti(made->parser, &results);
  FID_TRY(check(made, text, error));
  return results == 1
             ? FID_OK
             : FID_FAIL(error, FID_BAD_INPUT, "'%.600s' is more than one expression", text);
}

double formula_value(formula *parsed, const double *values) {
  for (size_t i = 0; i < parsed->count; i++) {
    if (isnan(values[i]))
      return values[i];
    parsed->values[i] = values[i];
  }
  const double value = mupEval(parsed->parser);
  return isfinite(value) ? value : (double)NAN;
}
