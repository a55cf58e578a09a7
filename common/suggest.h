/* Messages for a word that is not among the valid ones. */
#ifndef COMMON_SUGGEST_H
#define COMMON_SUGGEST_H

#include "fidbench/adapter.h"

/* Start with fid_suggest_for, offer every valid word, then call fid_fail_unknown. */
typedef struct fid_suggestion {
  const char *word;
  size_t distance;
  char nearest[64];
  char all[256];
  size_t offered;
} fid_suggestion;

fid_suggestion fid_suggest_for(const char *word);
void fid_suggest(fid_suggestion *suggestion, const char *candidate);

/* Writes "unknown KIND 'word'; did you mean 'nearest'?", with the valid words if they are few. */
void fid_describe_unknown(const fid_suggestion *suggestion, const char *kind, fid_error *error);

static inline fid_status fid_fail_unknown(const fid_suggestion *suggestion, const char *kind,
                                          fid_error *error) {
  fid_describe_unknown(suggestion, kind, error);
  return FID_BAD_INPUT;
}

/* Finds `word` in a NULL-terminated array, or fails as above. */
fid_status fid_find_word(const char *const *words, const char *word, const char *kind,
                         size_t *index, fid_error *error);

/* Puts printf-style context and ": " in front of the message. */
__attribute__((format(printf, 2, 3))) void fid_add_context(fid_error *error, const char *format,
                                                           ...);

/* Cuts white space off both ends, in place. */
char *fid_trim(char *text);

#endif
