#include "analysis/rows/condition.h"

#include <math.h>

#include "analysis/rows/labels.h"
#include "common/number.h"

enum { MOST_VALUES_LISTED = 8, LONGEST_CONDITION = 4000 };

/* ---- Parsing ---- */

/* Where the first sign of comparison outside parentheses is, or the text's end. */
static const char *find_sign(const char *text) {
  for (int depth = 0; *text != '\0' && (depth > 0 || strchr("=!<>", *text) == NULL); text++)
    depth += (*text == '(') - (*text == ')');
  return text;
}

/* After = or !=, a plain word that is no quantity is text, such as the auto of t=auto. */
static fid_status parse_operand(const run *loaded, const condition *whole, operand *made,
                                fid_error *error) {
  const bool ordered = whole->below != whole->above;
  if (!ordered && !whole->subject.numeric)
    return FID_OK;
  if (*find_sign(made->text) != '\0')
    return FID_FAIL(error, FID_BAD_INPUT, "'%.200s' has two comparisons; join them with &&",
                    whole->text);
  /* Division rounds down only for n and U, as it did in the flags that set them. */
  const bool is_real = strchr(made->text, '/') != NULL && !quantity_is_count(&whole->subject);
  const double constant = is_real ? (double)NAN : number_in(made->text);
  const char *text =
      isnan(constant) ? made->text : pool_format(loaded->rows.memory, "%.17g", constant);
  const fid_status status = quantity_parse(loaded, text, &made->number, error);
  made->is_number = status == FID_OK && made->number.numeric;
  if (status != FID_OK && (ordered || strpbrk(made->text, "()*/^") != NULL))
    return status;
  return FID_OK;
}

static fid_status parse_comparison(const run *loaded, condition *parsed, fid_error *error) {
  pool *memory = loaded->rows.memory;
  const char *text = parsed->text, *sign = find_sign(text);
  if (*sign == '\0' || (*sign == '!' && sign[1] != '='))
    return FID_FAIL(error, FID_BAD_INPUT,
                    "'%.200s' is not a condition; write one as op=rank, t<=8 or structure!=rrr",
                    text);
  const bool then_equals = sign[1] == '=', ordered = *sign == '<' || *sign == '>';
  parsed->below = *sign == '<' || *sign == '!';
  parsed->equal = *sign == '=' || (ordered && then_equals);
  parsed->above = *sign == '>' || *sign == '!';
  FID_TRY(quantity_parse(loaded, pool_format(memory, "%.*s", (int)(sign - text), text),
                         &parsed->subject, error));
  const string_list values = split_outside_parentheses(memory, sign + 1 + then_equals, "|");
  EACH (value, values) {
    operand next = {.text = *value};
    if (!ordered || parsed->subject.numeric)
      FID_TRY(parse_operand(loaded, parsed, &next, error));
    if (ordered && (!next.is_number || values.count > 1))
      return FID_FAIL(error, FID_BAD_INPUT,
                      "in '%.200s', < and > need a numeric column and a number", text);
    PUSH(memory, parsed->operands, next);
  }
  return FID_OK;
}

fid_status condition_parse(const run *loaded, const char *text, condition *parsed,
                           fid_error *error) {
  pool *memory = loaded->rows.memory;
  if (strlen(text) > LONGEST_CONDITION)
    return FID_FAIL(error, FID_BAD_INPUT, "a condition has at most %d bytes", LONGEST_CONDITION);
  string_list pieces = split_outside_parentheses(memory, text, "||");
  *parsed = (condition){.text = text, .any = pieces.count > 1};
  if (!parsed->any)
    pieces = split_outside_parentheses(memory, text, "&&");
  if (pieces.count == 1) {
    const char *only = pieces.items[0];
    const size_t length = strlen(only);
    if (only[0] != '(' || only[length - 1] != ')' || *find_sign(only) != '\0')
      return parse_comparison(loaded, parsed, error);
    return condition_parse(loaded, pool_format(memory, "%.*s", (int)length - 2, only + 1), parsed,
                           error);
  }
  EACH (piece, pieces) {
    condition next;
    FID_TRY(condition_parse(loaded, *piece, &next, error));
    PUSH(memory, parsed->parts, next);
  }
  return FID_OK;
}

/* ---- Testing rows ---- */

static bool text_matches(pool *memory, const quantity *subject, const char *text,
                         const result *row) {
  if (same(text, quantity_text(memory, subject, row)) ||
      same(text, quantity_label(memory, subject, row)))
    return true;
  const char *slash = strrchr(row->dataset, '/');
  return subject->position == COLUMN_dataset && row_is_from_file(row) &&
         (same(text, row->dataset) ||
          same(text, slash != NULL ? slash + 1 : row->dataset + strlen("file:")));
}

/* The sign of the subject less the operand; NaN if the row lacks either. */
static double compare_numbers(pool *memory, const quantity *subject, const operand *other,
                              const result *row) {
  const double own = quantity_number(memory, subject, row);
  const double limit = quantity_number(memory, &other->number, row);
  fid_u128 left, right;
  if (own >= 0x1p52 && quantity_exact(memory, subject, row, &left) &&
      (fid_parse_number(other->text, NULL, &right, &(fid_error){""}) == FID_OK ||
       quantity_exact(memory, &other->number, row, &right)))
    return (left > right) - (left < right);
  return own - limit;
}

bool condition_holds(pool *memory, const condition *wanted, const result *row) {
  EACH (piece, wanted->parts)
    if (condition_holds(memory, piece, row) == wanted->any)
      return wanted->any;
  if (wanted->parts.count > 0)
    return !wanted->any;
  const bool ordered = wanted->below != wanted->above;
  EACH (other, wanted->operands) {
    const double side =
        other->is_number ? compare_numbers(memory, &wanted->subject, other, row) : (double)NAN;
    if (ordered)
      return side < 0 ? wanted->below : side > 0 ? wanted->above : side == 0 && wanted->equal;
    if (side == 0 || (isnan(side) && text_matches(memory, &wanted->subject, other->text, row)))
      return wanted->equal;
  }
  return !wanted->equal;
}

selection select_meeting(selection rows, const condition *wanted) {
  selection kept = {.memory = rows.memory};
  EACH (row, rows)
    if (condition_holds(rows.memory, wanted, *row))
      PUSH(rows.memory, kept, *row);
  return kept;
}

static const char *values_on_offer(const quantity *subject, selection rows) {
  string_list values = {0};
  EACH (row, rows) {
    const char *text = quantity_text(rows.memory, subject, *row);
    if (text[0] != '\0' && values.count <= MOST_VALUES_LISTED)
      string_intern(rows.memory, &values, escape_terminal(rows.memory, text));
  }
  if (values.count > MOST_VALUES_LISTED)
    values.items[MOST_VALUES_LISTED] = "and more";
  return values.count > 0 ? string_join(rows.memory, &values, "; ") : "none";
}

fid_status select_where(const run *loaded, const char *const *conditions, selection *rows,
                        fid_error *error) {
  *rows = loaded->measured;
  for (; conditions != NULL && *conditions != NULL; conditions++) {
    condition wanted;
    FID_TRY(condition_parse(loaded, *conditions, &wanted, error));
    const selection kept = select_meeting(*rows, &wanted);
    const condition *first = &wanted;
    while (first->parts.count > 0)
      first = &first->parts.items[0];
    if (kept.count == 0)
      return FID_FAIL(error, FID_BAD_INPUT,
                      "no row is left after '%.200s'; values of %.80s: %.600s", *conditions,
                      first->subject.name, values_on_offer(&first->subject, *rows));
    *rows = kept;
  }
  *rows = relabelled(*rows);
  return FID_OK;
}
