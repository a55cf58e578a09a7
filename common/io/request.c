#include "common/io/request.h"

#include <string.h>
#include <unistd.h>

#include "common/number.h"
#include "common/suggest.h"

fid_status file_request_add(file_request *request, const char *key, const char *value,
                            fid_error *error) {
  if (file_request_option(request, key) != NULL)
    return FID_FAIL(error, FID_BAD_INPUT, "file option %s is given twice", key);
  if (request->option_count == FILE_MAX_OPTIONS)
    return FID_FAIL(error, FID_BAD_INPUT, "a file takes at most %d options", FILE_MAX_OPTIONS);
  file_option *option = &request->options[request->option_count++];
  snprintf(option->key, sizeof option->key, "%s", key);
  if (snprintf(option->value, sizeof option->value, "%s", value) >= (int)sizeof option->value)
    return FID_FAIL(error, FID_BAD_INPUT, "the value of file option %s is too long", key);
  return FID_OK;
}

fid_status file_request_parse(const char *text, const char *const *keys, file_request *request,
                              fid_error *error) {
  request->option_count = 0;
  if (snprintf(request->path, sizeof request->path, "%s", text) >= (int)sizeof request->path)
    return FID_FAIL(error, FID_BAD_INPUT, "the path '%.40s...' is too long", text);
  while (access(request->path, F_OK) != 0) {
    char *comma = strrchr(request->path, ',');
    if (comma == NULL || comma[strcspn(comma, "=/")] != '=')
      break;
    *comma = '\0';
    char *value = comma + 1;
    const char *key = fid_trim(strsep(&value, "="));
    size_t index;
    FID_TRY(fid_find_word(keys, key, "file option", &index, error));
    FID_TRY(file_request_add(request, key, fid_trim(value), error));
  }
  return request->path[0] != '\0' ? FID_OK : FID_FAIL(error, FID_BAD_INPUT, "the path is empty");
}

const char *file_request_option(const file_request *request, const char *key) {
  for (size_t i = 0; i < request->option_count; i++)
    if (strcmp(request->options[i].key, key) == 0)
      return request->options[i].value;
  return NULL;
}

fid_status file_request_integer(const file_request *request, const char *key, uint64_t min,
                                uint64_t max, uint64_t *value, fid_error *error) {
  const char *text = file_request_option(request, key);
  if (text == NULL || fid_parse_u64(text, min, max, value, error) == FID_OK)
    return FID_OK;
  fid_add_context(error, "option %s", key);
  return FID_BAD_INPUT;
}

fid_status file_request_choice(const file_request *request, const char *key,
                               const char *const *words, size_t *index, fid_error *error) {
  const char *word = file_request_option(request, key);
  char kind[48];
  snprintf(kind, sizeof kind, "value of %s", key);
  return word != NULL ? fid_find_word(words, word, kind, index, error) : FID_OK;
}

fid_status file_request_skips_empty(const file_request *request, bool *skips, fid_error *error) {
  enum { REFUSE, SKIP };
  static const char *const actions[] = {"refuse", "skip", NULL};
  size_t action = REFUSE;
  FID_TRY(file_request_choice(request, "empty", actions, &action, error));
  *skips = action == SKIP;
  return FID_OK;
}
