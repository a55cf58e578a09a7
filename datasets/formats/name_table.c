#include "datasets/formats/name_table.h"

#include <inttypes.h>

#include "common/grow.h"
#include "common/io/files.h"
#include "common/io/text.h"
#include "common/random.h"

/* The slot that holds the name, or the empty one where it belongs. */
static uint64_t *slot_of(const name_table *table, const char *name) {
  for (uint64_t hash = rng_seeded(0, name).state;; hash++) {
    uint64_t *slot = &table->slots[hash & (table->slot_count - 1)];
    if (*slot == 0 || strcmp(name_table_at(table, *slot - 1), name) == 0)
      return slot;
  }
}

static bool is_utf8(const char *name) {
  for (size_t at = 0, size, length = strlen(name); at < length; at += size)
    if ((size = text_character_size(name + at, length - at)) == 0)
      return false;
  return true;
}

fid_status name_table_add_read(name_table *table, const char *name, uint64_t *number, char *notice,
                               fid_error *error) {
  const uint64_t unused = table->count;
  FID_TRY(name_table_add(table, name, number, error));
  if (*number == unused && strpbrk(name, "\r\n") != NULL)
    return FID_FAIL(error, FID_BAD_INPUT, "a name has a line break; is there a stray quote?");
  if (*number == unused && !is_utf8(name) && strstr(notice, "UTF-8") == NULL)
    notice_add(notice,
               "'%s' is not UTF-8 and is kept as bytes; name the encoding, as in encoding=latin1",
               text_show(name).text);
  return FID_OK;
}

bool name_table_find(const name_table *table, const char *name, uint64_t *number) {
  const uint64_t slot = table->count > 0 ? *slot_of(table, name) : 0;
  *number = slot - 1;
  return slot > 0;
}

static fid_status require_room(const name_table *table, uint64_t slots, uint64_t text,
                               fid_error *error) {
  if ((slots + slots / 2) * sizeof(uint64_t) + text <= table->memory_limit)
    return FID_OK;
  return FID_FAIL(error, FID_NO_MEMORY,
                  "%" PRIu64 " names would pass the memory limit of %.4g bytes", table->count + 1,
                  (double)table->memory_limit);
}

/* At most half of the slots are in use, and `starts` has room for that many. */
static fid_status double_slots(name_table *table, fid_error *error) {
  const uint64_t slot_count = fid_max(16, 2 * table->slot_count);
  FID_TRY(require_room(table, slot_count, table->text_capacity, error));
  uint64_t *starts = reallocarray(table->starts, slot_count / 2, sizeof *starts);
  if (starts == NULL)
    return out_of_memory(error);
  table->starts = starts;
  uint64_t *slots = calloc(slot_count, sizeof *slots);
  if (slots == NULL)
    return out_of_memory(error);
  free(table->slots);
  table->slots = slots;
  table->slot_count = slot_count;
  for (uint64_t number = 0; number < table->count; number++)
    *slot_of(table, name_table_at(table, number)) = number + 1;
  return FID_OK;
}

static fid_status grow_text(name_table *table, uint64_t needed, fid_error *error) {
  const uint64_t capacity = needed + needed / 2;
  FID_TRY(require_room(table, table->slot_count, capacity, error));
  char *text = realloc(table->text, capacity);
  if (text == NULL)
    return out_of_memory(error);
  table->text = text;
  table->text_capacity = capacity;
  return FID_OK;
}

fid_status name_table_add(name_table *table, const char *name, uint64_t *number, fid_error *error) {
  if (name_table_find(table, name, number))
    return FID_OK;
  const size_t size = strlen(name) + 1;
  if (table->count >= table->slot_count / 2)
    FID_TRY(double_slots(table, error));
  if (table->text_size + size > table->text_capacity)
    FID_TRY(grow_text(table, table->text_size + size, error));
  memcpy(table->text + table->text_size, name, size);
  *number = table->count++;
  table->starts[*number] = table->text_size;
  table->text_size += size;
  *slot_of(table, name) = table->count;
  return FID_OK;
}

fid_status name_table_copy(const name_table *table, const name_table **copy, fid_error *error) {
  const size_t word = sizeof(uint64_t);
  name_table *block =
      malloc(sizeof *block + (table->count + table->slot_count) * word + table->text_size);
  if (block == NULL)
    return out_of_memory(error);
  *block = *table;
  block->starts = (uint64_t *)(block + 1);
  block->slots = block->starts + table->count;
  block->text = (char *)(block->slots + table->slot_count);
  if (table->count > 0) {
    memcpy(block->starts, table->starts, table->count * word);
    memcpy(block->slots, table->slots, table->slot_count * word);
    memcpy(block->text, table->text, table->text_size);
  }
  *copy = block;
  return FID_OK;
}

void name_table_clear(name_table *table) {
  free(table->starts);
  free(table->slots);
  free(table->text);
  *table = (name_table){.memory_limit = table->memory_limit};
}
