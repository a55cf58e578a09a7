/* The keys of a saved set. The file is read into memory, so that it may be compressed or a pipe. */
#include <stdlib.h>

#include "datasets/formats/formats.h"
#include "structures/core/archive.h"

/* Leaves the bytes aligned for fid_view. */
static fid_status read_aligned(source *in, char **block, const char **bytes, size_t *size,
                               fid_error *error) {
  FID_TRY(source_read_rest(in, block, size, error));
  char *grown = realloc(*block, *size + FID_FILE_ALIGNMENT);
  if (grown == NULL)
    return FID_FAIL(error, FID_NO_MEMORY, "no memory for its %zu bytes", *size);
  *block = grown;
  *bytes = memmove(grown + -(uintptr_t)grown % FID_FILE_ALIGNMENT, grown, *size);
  return FID_OK;
}

static fid_status add_key(key_reading *file, uint64_t key, fid_error *error) {
  if (!file->holds_words)
    return value_list_add(&file->keys, key, error);
  if (key > file->max_key)
    return FID_FAIL(error, FID_BAD_INPUT, "it is damaged: a key is outside its universe");
  file->keys.values[key / 64] |= UINT64_C(1) << key % 64;
  return FID_OK;
}

static fid_status add_keys(key_reading *file, const fid_structure *set, fid_error *error) {
  file->has_universe = true;
  file->max_key = fid_max_key(set);
  fid_cursor *cursor;
  FID_TRY(set_is_smaller_as_words(fid_key_count(set), file->max_key)
              ? key_reading_hold_words(file, file->max_key / 64 + 1, error)
              : value_list_check(&file->keys, fid_key_count(set), error));
  FID_TRY(fid_cursor_open(set, &cursor, error));
  fid_status status = FID_OK;
  uint64_t keys[1024];
  for (size_t count;
       status == FID_OK && (count = fid_cursor_read(cursor, keys, FID_COUNT_OF(keys))) > 0;)
    for (size_t k = 0; status == FID_OK && k < count; k++)
      status = add_key(file, keys[k], error);
  fid_cursor_close(cursor);
  return status;
}

fid_status read_saved(key_reading *file, fid_error *error) {
  char *block = NULL;
  const char *bytes = NULL;
  size_t size = 0;
  fid_structure *set = NULL;
  fid_status status = read_aligned(file->in, &block, &bytes, &size, error);
  if (status == FID_OK)
    status = fid_view(bytes, size, 0, &set, error);
  if (status == FID_OK)
    status = add_keys(file, set, error);
  fid_free(set);
  free(block);
  return status == FID_UNSUPPORTED ? FID_BAD_INPUT : status;
}
