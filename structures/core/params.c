#include "structures/core/params.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "common/number.h"
#include "common/suggest.h"

size_t fid_param_count(const fid_param *params) {
  size_t count = 0;
  while (params != NULL && params[count].name != NULL)
    count++;
  return count;
}

int fid_param_index(const fid_param *params, const char *name) {
  for (size_t i = 0; i < fid_param_count(params); i++)
    if (strcmp(params[i].name, name) == 0)
      return (int)i;
  return -1;
}

/* Empty past the last word. */
static fid_param_text choice_at(const fid_param *param, uint64_t index) {
  const char *word = param->choices;
  for (; index > 0 && *word != '\0'; index--) {
    word += strcspn(word, "|");
    word += *word == '|';
  }
  fid_param_text out;
  snprintf(out.text, sizeof out.text, "%.*s", (int)strcspn(word, "|"), word);
  return out;
}

static fid_status parse_choice(const fid_param *param, const char *text, fid_value *value,
                               fid_error *error) {
  fid_suggestion suggestion = fid_suggest_for(text);
  for (value->integer = 0;; value->integer++) {
    const fid_param_text word = choice_at(param, value->integer);
    if (word.text[0] == '\0')
      return fid_fail_unknown(&suggestion, "value", error);
    if (strcmp(word.text, text) == 0)
      return FID_OK;
    fid_suggest(&suggestion, word.text);
  }
}

static fid_status parse_by_kind(const fid_param *param, const char *text, fid_value *value,
                                fid_error *error) {
  if (param->kind == FID_CHOICE)
    return parse_choice(param, text, value, error);
  if (param->kind == FID_INTEGER)
    return fid_parse_u64(text, (uint64_t)param->min,
                         param->max >= 0x1p64 ? UINT64_MAX : (uint64_t)param->max, &value->integer,
                         error);
  FID_TRY(fid_parse_real(text, &value->real, error));
  if (value->real < param->min || value->real > param->max)
    return FID_FAIL(error, FID_BAD_INPUT, "%.200s is outside the range %g..%g", text, param->min,
                    param->max);
  return FID_OK;
}

fid_status fid_parse_value(const fid_param *param, const char *text, fid_value *value,
                           fid_error *error) {
  *value = (fid_value){0};
  if (strcmp(text, "auto") == 0 && strcmp(param->default_text, "auto") == 0) {
    value->automatic = true;
    return FID_OK;
  }
  const fid_status status = parse_by_kind(param, text, value, error);
  if (status != FID_OK)
    fid_add_context(error, "parameter %s", param->name);
  return status;
}

static fid_status parse_assignment(const fid_param *params, char *assignment, fid_value *values,
                                   bool *given, fid_error *error) {
  const char *key = fid_trim(strsep(&assignment, "="));
  const int index = fid_param_index(params, key);
  if (index < 0) {
    fid_suggestion suggestion = fid_suggest_for(key);
    for (size_t i = 0; i < fid_param_count(params); i++)
      fid_suggest(&suggestion, params[i].name);
    return fid_fail_unknown(&suggestion, "parameter", error);
  }
  if (assignment == NULL)
    return FID_FAIL(error, FID_BAD_INPUT, "parameter %s has no value; write %s=VALUE", key, key);
  if (given[index])
    return FID_FAIL(error, FID_BAD_INPUT, "parameter %s is given twice", key);
  given[index] = true;
  return fid_parse_value(&params[index], fid_trim(assignment), &values[index], error);
}

static fid_status copy_spec(char copy[FID_SPEC_SIZE], const char *text, fid_error *error) {
  if (snprintf(copy, FID_SPEC_SIZE, "%s", text) >= FID_SPEC_SIZE)
    return FID_FAIL(error, FID_BAD_INPUT, "'%.40s...' is longer than %d characters", text,
                    FID_SPEC_SIZE - 1);
  return FID_OK;
}

fid_status fid_parse_params(const fid_param *params, const char *text, fid_value *values,
                            fid_error *error) {
  for (size_t i = 0; i < fid_param_count(params); i++)
    FID_TRY(fid_parse_value(&params[i], params[i].default_text, &values[i], error));
  char copy[FID_SPEC_SIZE];
  FID_TRY(copy_spec(copy, text, error));
  bool given[FID_MAX_PARAMS] = {false};
  for (char *rest = copy; rest != NULL;) {
    char *assignment = fid_trim(strsep(&rest, ","));
    if (*assignment != '\0')
      FID_TRY(parse_assignment(params, assignment, values, given, error));
  }
  return FID_OK;
}

fid_status fid_split_spec(const char *spec, char name[FID_SPEC_SIZE], const char **rest,
                          fid_error *error) {
  FID_TRY(copy_spec(name, spec, error));
  const size_t length = strcspn(spec, ":");
  *rest = spec + length + (spec[length] == ':');
  name[length] = '\0';
  const char *trimmed = fid_trim(name);
  memmove(name, trimmed, strlen(trimmed) + 1);
  return FID_OK;
}

fid_param_text fid_format_value(const fid_param *param, const fid_value *value) {
  fid_param_text out = {"auto"};
  if (value->automatic)
    return out;
  if (param->kind == FID_CHOICE)
    return choice_at(param, value->integer);
  if (param->kind == FID_INTEGER) {
    snprintf(out.text, sizeof out.text, "%" PRIu64, value->integer);
    return out;
  }
  for (int precision = 6; precision <= 17; precision++) { /* the first that reads back exactly */
    snprintf(out.text, sizeof out.text, "%.*g", precision, value->real);
    if (strtod(out.text, NULL) == value->real)
      break;
  }
  return out;
}

static void append(fid_param_text *out, const char *separator, const char *key, const char *value) {
  const size_t used = strlen(out->text);
  snprintf(out->text + used, sizeof out->text - used, "%s%s=%.64s", separator, key, value);
}

fid_param_text fid_format_params(const fid_param *params, const fid_value *values) {
  fid_param_text out = {""};
  for (size_t i = 0; i < fid_param_count(params); i++)
    append(&out, i > 0 ? " " : "", params[i].name, fid_format_value(&params[i], &values[i]).text);
  return out;
}

fid_param_text fid_format_spec(const char *name, const fid_param *params, const fid_value *values) {
  fid_param_text out;
  snprintf(out.text, sizeof out.text, "%s", name);
  const char *separator = ":";
  for (size_t i = 0; i < fid_param_count(params); i++) {
    fid_value preset;
    fid_error unused;
    const fid_param_text value = fid_format_value(&params[i], &values[i]);
    if (fid_parse_value(&params[i], params[i].default_text, &preset, &unused) == FID_OK &&
        strcmp(value.text, fid_format_value(&params[i], &preset).text) == 0)
      continue;
    append(&out, separator, params[i].name, value.text);
    separator = ",";
  }
  return out;
}
