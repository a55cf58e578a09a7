#include "harness/plan/lists.h"

#include "common/grow.h"
#include "common/number.h"
#include "common/suggest.h"
#include "structures/core/params.h"

enum { MOST_ITEMS = 4096 };

typedef struct expansion {
  item_list *list;
  const uint64_t *n;
  const setting *source;
  fid_error *error;
} expansion;

static fid_status add(const expansion *to, const char *text) {
  if (to->list->count == MOST_ITEMS)
    return FID_FAIL(to->error, FID_BAD_INPUT,
                    "a list has at most %d items; a range such as 2^10..2^20 doubles", MOST_ITEMS);
  list_item *item = APPEND(to->list->items, to->list->count);
  if (item != NULL)
    *item = (list_item){strdup(text), to->source};
  return item != NULL && item->text != NULL ? FID_OK : out_of_memory(to->error);
}

/* 2 for "2^16", 10 for "1e3", otherwise 0. */
static uint64_t power_base(const char *text) {
  char *end;
  const uint64_t base = strtoull(text, &end, 10);
  if (*end == '^')
    return base;
  return end != text && (*end == 'e' || *end == 'E') ? 10 : 0;
}

static fid_status add_range(const expansion *to, char *from, char *rest) {
  char *until = fid_trim(strsep(&rest, ":"));
  const bool multiplies = power_base(from) > 1 && power_base(from) == power_base(until);
  fid_u128 value, last, step = multiplies ? power_base(from) : 1;
  FID_TRY(fid_parse_number(from, to->n, &value, to->error));
  FID_TRY(fid_parse_number(until, to->n, &last, to->error));
  if (rest != NULL)
    FID_TRY(fid_parse_number(rest, to->n, &step, to->error));
  if (value > last || step <= multiplies || (multiplies && value == 0))
    return FID_FAIL(to->error, FID_BAD_INPUT, "the range %.100s..%.100s does not go upwards", from,
                    until);
  for (;; value = multiplies ? value * step : value + step) {
    FID_TRY(add(to, fid_decimal(value).text));
    if (multiplies ? value > last / step : step > last - value)
      return FID_OK;
  }
}

/* Adds a range's values; or else the text, as a decimal if it has to be a number. */
static fid_status add_value(const expansion *to, char *text, bool is_number) {
  char *dots = strstr(text, "..");
  if (dots != NULL) {
    *dots = '\0';
    return add_range(to, fid_trim(text), dots + 2);
  }
  if (!is_number)
    return add(to, text);
  fid_u128 value;
  FID_TRY(fid_parse_number(text, to->n, &value, to->error));
  if (text[0] == '0' && text[1] >= '0' && text[1] <= '9')
    return FID_FAIL(to->error, FID_BAD_INPUT,
                    "'%.100s' starts with a zero; commas separate the items of a list, so write "
                    "1000000 or 1e6, "
                    "not 1,000,000",
                    text);
  return add(to, fid_decimal(value).text);
}

static fid_status add_separated(const expansion *to, char *text, const char *separator,
                                list_kind kind) {
  while (text != NULL) {
    char *item = fid_trim(strsep(&text, separator));
    if (item[0] != '\0')
      FID_TRY(kind == LIST_OF_WORDS ? add(to, item) : add_value(to, item, kind == LIST_OF_NUMBERS));
  }
  return FID_OK;
}

/* Adds `done`, followed by each combination of the values in `rest`. */
static fid_status add_combinations(const expansion *to, const char *done, const char *rest) {
  const size_t key_length = strcspn(rest, "=");
  char text[2 * FID_SPEC_SIZE];
  if (strlen(done) + strlen(rest) >= FID_SPEC_SIZE)
    return FID_FAIL(to->error, FID_BAD_INPUT, "a spec has at most %d characters",
                    FID_SPEC_SIZE - 1);
  if (rest[key_length] == '\0') {
    snprintf(text, sizeof text, "%s%s", done, rest);
    return add(to, text);
  }
  const char *value = rest + key_length + 1, *after = value + strcspn(value, ",");
  snprintf(text, sizeof text, "%.*s", (int)(after - value), value);
  item_list values = {0};
  const expansion into_values = {&values, to->n, NULL, to->error};
  fid_status status = add_separated(&into_values, text, "|", LIST_OF_SPECS);
  if (status == FID_OK && values.count == 0)
    status =
        FID_FAIL(to->error, FID_BAD_INPUT, "'%s%.*s=' has no value", done, (int)key_length, rest);
  for (size_t i = 0; status == FID_OK && i < values.count; i++) {
    snprintf(text, sizeof text, "%s%.*s=%s", done, (int)key_length, rest, values.items[i].text);
    status = add_combinations(to, text, after);
  }
  list_free(&values);
  return status;
}

const char *list_file_part(const char *text) {
  static const char prefix[] = "file:";
  return strncmp(text, prefix, sizeof prefix - 1) == 0 ? text + sizeof prefix - 1 : NULL;
}

/* A comma ends a spec unless a key=value follows it. */
static char *end_of_spec(char *spec) {
  char *end = spec + strcspn(spec, ",");
  while (*end == ',' && end[1 + strcspn(end + 1, "=:,")] == '=')
    end += 1 + strcspn(end + 1, ",");
  return end;
}

static fid_status add_specs(const expansion *to, char *text) {
  while (*(text += strspn(text, ", \t")) != '\0') {
    if (list_file_part(text) != NULL)
      return add(to, text);
    char *end = end_of_spec(text), *next = end + (*end != '\0');
    *end = '\0';
    FID_TRY(add_combinations(to, "", fid_trim(text)));
    text = next;
  }
  return FID_OK;
}

fid_status list_parse(item_list *list, list_kind kind, const char *text, const uint64_t *n,
                      const setting *source, fid_error *error) {
  char *copy = strdup(text);
  if (copy == NULL)
    return out_of_memory(error);
  const expansion to = {list, n, source, error};
  const size_t before = list->count;
  fid_status status =
      kind == LIST_OF_SPECS ? add_specs(&to, copy) : add_separated(&to, copy, ",", kind);
  if (status == FID_OK && list->count == before)
    status = FID_FAIL(error, FID_BAD_INPUT, "the list '%.100s' is empty", text);
  free(copy);
  return setting_blame(source, status, error);
}

fid_status list_from_settings(item_list *list, list_kind kind, const settings *from,
                              const char *key, const char *otherwise, const uint64_t *n,
                              fid_error *error) {
  *list = (item_list){0};
  if (settings_get(from, key, 0) == NULL && otherwise != NULL)
    return list_parse(list, kind, otherwise, n, NULL, error);
  const setting *source;
  for (size_t i = 0; (source = settings_get(from, key, i)) != NULL; i++)
    FID_TRY(list_parse(list, kind, source->value, n, source, error));
  return FID_OK;
}

void list_free(item_list *list) {
  for (size_t i = 0; i < list->count; i++)
    free(list->items[i].text);
  free(list->items);
  *list = (item_list){0};
}
