/* Queries and answers in the notation of the file that the keys came from. */
#include <string.h>

#include "common/io/text.h"
#include "datasets/formats/key_map.h"
#include "problems/set/set.h"

/* How an operation treats a value that has no key of its own, such as a time finer than the keys.
 */
typedef enum rounding { UP, DOWN, TO_NON_KEY } rounding;

static const key_map *map_of(const oracle *truth) {
  return truth->input->values != NULL ? truth->input->detail : NULL;
}

/* Beside dates and addresses, a plain integer is a key as it stands. */
static fid_status parse_key(const oracle *truth, rounding way, const char *text, uint64_t *arg,
                            bool *handled, fid_error *error) {
  const key_map *map = map_of(truth);
  key_place place;
  *handled = map != NULL && (map->type <= KEY_FLOAT || key_type_attempted(text) != KEY_INTEGER ||
                             strpbrk(text, ".:") != NULL);
  if (!*handled)
    return FID_OK;
  FID_TRY(key_map_parse(map, text, &place, error));
  const bool has_key = !place.is_between && key_is_in_range(place.key);
  const wide_integer key = way == TO_NON_KEY && !has_key
                               ? (wide_integer)UINT64_MAX + 1
                               : place.key + (way == UP && place.is_between);
  *arg = key < 0 ? 0 : key > UINT64_MAX ? UINT64_MAX : (uint64_t)key;
  const bool was_moved_inwards = (key < 0 && way == DOWN) || (key > UINT64_MAX && way != DOWN);
  if (was_moved_inwards && set_member(truth, arg).value)
    return FID_FAIL(error, FID_BAD_INPUT, "'%s' is outside the range that keys can have",
                    text_show(text).text);
  return FID_OK;
}

fid_status set_parse_range(const oracle *truth, size_t position, const char *text, uint64_t *arg,
                           bool *handled, fid_error *error) {
  return parse_key(truth, position == 0 ? UP : DOWN, text, arg, handled, error);
}

fid_status set_parse_at_most(const oracle *truth, size_t position, const char *text, uint64_t *arg,
                             bool *handled, fid_error *error) {
  return position == 0 ? parse_key(truth, DOWN, text, arg, handled, error) : FID_OK;
}

fid_status set_parse_exact(const oracle *truth, size_t position, const char *text, uint64_t *arg,
                           bool *handled, fid_error *error) {
  (void)position;
  return parse_key(truth, TO_NON_KEY, text, arg, handled, error);
}

void set_print_key(const oracle *truth, uint64_t key, FILE *out) {
  key_map_print(out, map_of(truth) != NULL ? map_of(truth) : &(const key_map){.type = KEY_INTEGER},
                key);
}
