#include "problems/query_line.h"

#include <string.h>

#include "common/number.h"

static const char BLANKS[] = " \t\r\n";

/* The space between a date and its time ends no word. */
static size_t word_length(const char *word) {
  int date = 0, clock = 0;
  sscanf(word, "%*4[0-9]-%*2[0-9]-%*2[0-9]%*1[ ]%n%*2[0-9]:%n", &date, &clock);
  const size_t joined = clock > 0 ? (size_t)date : 0;
  return joined + strcspn(word + joined, BLANKS);
}

char *query_next_word(char **rest) {
  char *word = *rest + strspn(*rest, BLANKS);
  if (*word == '\0')
    return NULL;
  char *end = word[0] == '"' ? strchr(word + 1, '"') : NULL;
  if (end != NULL)
    word++;
  else
    end = word + word_length(word);
  *rest = end + (*end != '\0');
  *end = '\0';
  return word;
}

static fid_status parse_whole(const oracle *truth, const problem_op *op, char *rest, fid_u128 *args,
                              fid_error *error) {
  const char *word = query_next_word(&rest);
  if (word == NULL || query_next_word(&rest) != NULL)
    return FID_FAIL(error, FID_BAD_INPUT, "write '%s %s'", op->name, op->usage);
  uint64_t parsed[FID_MAX_ARITY];
  FID_TRY(op->parse_whole(truth, word, parsed, error));
  for (size_t k = 0; k < op->arity; k++)
    args[k] = parsed[k];
  return FID_OK;
}

fid_status query_parse_args(const oracle *truth, const problem_op *op, char *rest,
                            fid_u128 args[FID_MAX_ARITY], fid_error *error) {
  if (op->parse_whole != NULL)
    return parse_whole(truth, op, rest, args, error);
  size_t count = 0;
  for (const char *word; (word = query_next_word(&rest)) != NULL && count++ < op->arity;) {
    uint64_t parsed = 0;
    bool handled = false;
    if (op->parse != NULL)
      FID_TRY(op->parse(truth, count - 1, word, &parsed, &handled, error));
    args[count - 1] = parsed;
    if (!handled)
      FID_TRY(fid_parse_number(word, NULL, &args[count - 1], error));
  }
  return count == op->arity ? FID_OK
                            : FID_FAIL(error, FID_BAD_INPUT, "write '%s %s'", op->name, op->usage);
}

fid_status query_narrow_args(const oracle *truth, const problem_op *op,
                             const fid_u128 wide[FID_MAX_ARITY], uint64_t args[FID_MAX_ARITY],
                             fid_error *error) {
  for (size_t k = 0; k < op->arity; k++) {
    if (wide[k] > UINT64_MAX && op_is_update(op))
      return FID_FAIL(error, FID_BAD_INPUT, "the arguments of %s must be below 2^64", op->name);
    args[k] = wide[k] > UINT64_MAX ? UINT64_MAX : (uint64_t)wide[k];
  }
  return op->accepts != NULL ? op->accepts(truth, args, error) : FID_OK;
}
