/* Lists, ranges and specs as typed, expanded to their items. */
#ifndef HARNESS_PLAN_LISTS_H
#define HARNESS_PLAN_LISTS_H

#include "harness/cli/settings.h"

typedef struct list_item {
  char *text;
  const setting *source; /* NULL for a default */
} list_item;

typedef struct item_list {
  list_item *items;
  size_t count;
} item_list;

typedef enum list_kind {
  /* a,b,c */
  LIST_OF_WORDS,
  /* Numbers and ranges, as decimals. A..B counts by one, and B^x..B^y and 1ex..1ey by powers of the
   * base. A..B:S adds S instead, or multiplies by it. */
  LIST_OF_NUMBERS,
  /* name:key=value,key=value,name... A value may be alternatives a|b and ranges. An item that
   * starts with file: takes the rest of the text. */
  LIST_OF_SPECS
} list_kind;

/* Appends the items of `text`. `n` is the value of the variable n, or NULL. */
fid_status list_parse(item_list *list, list_kind kind, const char *text, const uint64_t *n,
                      const setting *source, fid_error *error);

/* The items of all the key's values; if it has none, those of `otherwise`, which may be NULL. Free
 * the list even if this fails. */
fid_status list_from_settings(item_list *list, list_kind kind, const settings *from,
                              const char *key, const char *otherwise, const uint64_t *n,
                              fid_error *error);

void list_free(item_list *list);

/* The part after "file:", or NULL if the item is not a file. */
const char *list_file_part(const char *text);

#endif
