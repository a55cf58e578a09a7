#include "harness/cli/settings.h"

#include <ctype.h>
#include <strings.h>

#include "common/arithmetic.h"
#include "common/grow.h"
#include "common/number.h"
#include "common/suggest.h"

static const setting *layer_get(const layer *values, const char *key, bool small, size_t index) {
  for (size_t i = 0; values != NULL && i < values->count; i++)
    if (values->items[i].small == small && strcmp(values->items[i].option->name, key) == 0 &&
        index-- == 0)
      return &values->items[i];
  return NULL;
}

fid_status layer_add(layer *to, const option_info *option, const char *value, const char *origin,
                     bool small, fid_error *error) {
  if (!(option->traits & OPTION_REPEATS) && layer_get(to, option->name, small, 0) != NULL)
    return FID_FAIL(error, FID_BAD_INPUT, "%s: %s is given twice", origin, option->name);
  if (value[0] == '\0')
    return FID_FAIL(error, FID_BAD_INPUT, "%s: %s has no value", origin, option->name);
  setting *item = APPEND(to->items, to->count);
  if (item == NULL)
    return out_of_memory(error);
  *item = (setting){option, strdup(value), strdup(origin), small};
  return item->value != NULL && item->origin != NULL ? FID_OK : out_of_memory(error);
}

void layer_free(layer *values) {
  for (size_t i = 0; i < values->count; i++) {
    free(values->items[i].value);
    free(values->items[i].origin);
  }
  free(values->items);
  *values = (layer){0};
}

const setting *settings_get(const settings *from, const char *key, size_t index) {
  for (size_t i = 0; i < FID_COUNT_OF(from->layers); i++) {
    const bool small = from->small && layer_get(from->layers[i], key, true, 0) != NULL;
    if (layer_get(from->layers[i], key, small, 0) != NULL)
      return layer_get(from->layers[i], key, small, index);
  }
  return NULL;
}

fid_status setting_blame(const setting *culprit, fid_status status, fid_error *error) {
  if (status != FID_OK && culprit != NULL)
    fid_add_context(error, "%s", culprit->origin);
  return status;
}

fid_status settings_choice(const settings *from, const char *key, const char *const *words,
                           size_t *value, fid_error *error) {
  const setting *item = settings_get(from, key, 0);
  if (item == NULL)
    return FID_OK;
  return setting_blame(item, fid_find_word(words, item->value, "value", value, error), error);
}

fid_status settings_switch(const settings *from, const char *key, bool *value, fid_error *error) {
  static const char *const words[] = {"no", "yes", "false", "true", "off", "on", "0", "1", NULL};
  size_t index = *value;
  FID_TRY(settings_choice(from, key, words, &index, error));
  *value = index % 2 == 1;
  return FID_OK;
}

fid_status settings_integer(const settings *from, const char *key, uint64_t min, uint64_t max,
                            uint64_t *value, fid_error *error) {
  const setting *item = settings_get(from, key, 0);
  if (item == NULL)
    return FID_OK;
  return setting_blame(item, fid_parse_u64(item->value, min, max, value, error), error);
}

fid_status settings_real(const settings *from, const char *key, double min, double max,
                         double *value, fid_error *error) {
  const setting *item = settings_get(from, key, 0);
  if (item == NULL)
    return FID_OK;
  FID_TRY(setting_blame(item, fid_parse_real(item->value, value, error), error));
  if (*value < min || *value > max)
    return FID_FAIL(error, FID_BAD_INPUT, "%s: %s is outside the range %g..%g", item->origin,
                    item->value, min, max);
  return FID_OK;
}

static fid_status parse_bytes(const char *text, uint64_t *value, fid_error *error) {
  static const char units[] = "KMGT";
  char *end;
  const double count = strtod(text, &end);
  end += strspn(end, " ");
  const char *unit = *end != '\0' ? strchr(units, toupper((unsigned char)*end)) : NULL;
  if (unit == NULL)
    return fid_parse_u64(text, 1, INT64_MAX, value, error);
  const double bytes = count * (double)(UINT64_C(1024) << 10 * (unit - units));
  const bool well_ended =
      !end[1] || strcasecmp(end + 1, "B") == 0 || strcasecmp(end + 1, "iB") == 0;
  if (!well_ended || !(bytes >= 1 && bytes < 0x1p63))
    return FID_FAIL(error, FID_BAD_INPUT, "'%.200s' is not a size; write it like 512M or 8G", text);
  *value = (uint64_t)bytes;
  return FID_OK;
}

fid_status settings_bytes(const settings *from, const char *key, uint64_t *value,
                          fid_error *error) {
  const setting *item = settings_get(from, key, 0);
  return item != NULL ? setting_blame(item, parse_bytes(item->value, value, error), error) : FID_OK;
}

const char *settings_text(const settings *from, const char *key, const char *otherwise) {
  const setting *item = settings_get(from, key, 0);
  return item != NULL ? item->value : otherwise;
}

fid_status settings_require(const settings *from, const char *key, const setting **found,
                            fid_error *error) {
  *found = settings_get(from, key, 0);
  return *found != NULL ? FID_OK : FID_FAIL(error, FID_BAD_INPUT, "--%s is required", key);
}
