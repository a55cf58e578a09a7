#include "common/suggest.h"

#include <ctype.h>
#include <string.h>

#include "common/arithmetic.h"

enum { LONGEST_WORD = 63, MOST_LISTED = 12 };

static bool same_letter(char a, char b) {
  return tolower((unsigned char)a) == tolower((unsigned char)b);
}

/* Edit distance that ignores case and counts a swap of neighbours as one step. */
static size_t edit_distance(const char *a, const char *b) {
  const size_t rows = strnlen(a, LONGEST_WORD), columns = strnlen(b, LONGEST_WORD);
  uint8_t cost[LONGEST_WORD + 1][LONGEST_WORD + 1] = {{0}};
  for (size_t i = 0; i <= rows; i++)
    for (size_t j = 0; j <= columns; j++) {
      uint64_t best = i + j;
      if (i > 0 && j > 0)
        best = fid_min(fid_min(cost[i - 1][j], cost[i][j - 1]) + 1,
                       cost[i - 1][j - 1] + (same_letter(a[i - 1], b[j - 1]) ? 0U : 1U));
      if (i > 1 && j > 1 && same_letter(a[i - 1], b[j - 2]) && same_letter(a[i - 2], b[j - 1]))
        best = fid_min(best, cost[i - 2][j - 2] + 1U);
      cost[i][j] = (uint8_t)best;
    }
  return cost[rows][columns];
}

fid_suggestion fid_suggest_for(const char *word) {
  return (fid_suggestion){.word = word, .distance = SIZE_MAX};
}

void fid_suggest(fid_suggestion *suggestion, const char *candidate) {
  const size_t distance = edit_distance(suggestion->word, candidate);
  if (distance < suggestion->distance) {
    suggestion->distance = distance;
    snprintf(suggestion->nearest, sizeof suggestion->nearest, "%s", candidate);
  }
  const size_t used = strlen(suggestion->all);
  snprintf(suggestion->all + used, sizeof suggestion->all - used, "%s%s", used > 0 ? ", " : "",
           candidate);
  suggestion->offered++;
}

void fid_describe_unknown(const fid_suggestion *suggestion, const char *kind, fid_error *error) {
  if (suggestion->offered == 0)
    fid_set_error(error, "unknown %s '%.200s'; there are none to choose from", kind,
                  suggestion->word);
  else if (suggestion->offered <= MOST_LISTED)
    fid_set_error(error, "unknown %s '%.200s'; did you mean '%s'? (valid: %s)", kind,
                  suggestion->word, suggestion->nearest, suggestion->all);
  else
    fid_set_error(error, "unknown %s '%.200s'; did you mean '%s'?", kind, suggestion->word,
                  suggestion->nearest);
}

fid_status fid_find_word(const char *const *words, const char *word, const char *kind,
                         size_t *index, fid_error *error) {
  fid_suggestion suggestion = fid_suggest_for(word);
  for (*index = 0; words[*index] != NULL; ++*index) {
    if (strcmp(words[*index], word) == 0)
      return FID_OK;
    fid_suggest(&suggestion, words[*index]);
  }
  return fid_fail_unknown(&suggestion, kind, error);
}

void fid_add_context(fid_error *error, const char *format, ...) {
  const fid_error cause = *error;
  char context[sizeof error->message / 2];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(context, sizeof context, format, arguments);
  va_end(arguments);
  fid_set_error(error, "%s: %s", context, cause.message);
}

char *fid_trim(char *text) {
  while (isspace((unsigned char)*text))
    text++;
  size_t length = strlen(text);
  while (length > 0 && isspace((unsigned char)text[length - 1]))
    text[--length] = '\0';
  return text;
}
