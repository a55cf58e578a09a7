/* Roaring's portable format, which CRoaring decodes. The 64-bit form is a u64 count, and then for
 * each bucket its high 32 bits and a 32-bit bitmap. */
#include <inttypes.h>
#include <roaring/roaring.h>

#include "datasets/formats/formats.h"
#include "datasets/formats/marks.h"

typedef struct bitmap_reading {
  value_list *keys;
  const uint8_t *bytes;
  size_t left;
  uint64_t high;
  fid_status status;
  fid_error *error;
} bitmap_reading;

/* CRoaring does not check a container's contents, so order is checked here. */
static bool add_key(uint32_t low, void *context) {
  bitmap_reading *from = context;
  const uint64_t key = from->high << 32 | low, count = from->keys->count;
  from->status = count > 0 && key <= from->keys->values[count - 1]
                     ? FID_FAIL(from->error, FID_BAD_INPUT,
                                "it is damaged: the key %" PRIu64 " is out of order", key)
                     : value_list_add(from->keys, key, from->error);
  return from->status == FID_OK;
}

static fid_status take_integer(bitmap_reading *from, unsigned width, uint64_t *value) {
  if (from->left < width)
    return FID_FAIL(from->error, FID_BAD_INPUT, "it is truncated: a Roaring header is cut off");
  *value = little_endian(from->bytes, width);
  from->bytes += width;
  from->left -= width;
  return FID_OK;
}

static fid_status take_bitmap(bitmap_reading *from) {
  enum { MOST_CONTAINERS = 1 << 16 };
  bitmap_reading header = *from;
  uint64_t start;
  FID_TRY(take_integer(&header, 8, &start));
  if (!roaring_is_cookie((uint32_t)start) ||
      ((uint32_t)start == ROARING_COOKIE && start >> 32 > MOST_CONTAINERS))
    return FID_FAIL(from->error, FID_BAD_INPUT,
                    "it is damaged, or not in Roaring's portable format");
  const char *bytes = (const char *)from->bytes;
  const size_t size = roaring_bitmap_portable_deserialize_size(bytes, from->left);
  roaring_bitmap_t *bitmap =
      size > 0 ? roaring_bitmap_portable_deserialize_safe(bytes, size) : NULL;
  if (bitmap == NULL)
    return FID_FAIL(from->error, FID_BAD_INPUT,
                    "it is truncated or damaged: a Roaring bitmap is incomplete");
  const uint64_t total = from->keys->count + roaring_bitmap_get_cardinality(bitmap);
  from->status = value_list_check(from->keys, total, from->error);
  if (from->status == FID_OK)
    roaring_iterate(bitmap, add_key, from);
  roaring_bitmap_free(bitmap);
  from->bytes += size;
  from->left -= size;
  if (from->status == FID_OK && from->keys->count != total)
    return FID_FAIL(from->error, FID_BAD_INPUT,
                    "it is damaged: its keys are not as many as it states");
  return from->status;
}

static fid_status take_buckets(bitmap_reading *from, bool wide) {
  uint64_t buckets = 1;
  if (wide)
    FID_TRY(take_integer(from, 8, &buckets));
  for (; buckets > 0; buckets--) {
    if (wide)
      FID_TRY(take_integer(from, 4, &from->high));
    FID_TRY(take_bitmap(from));
  }
  if (from->left > 0)
    return FID_FAIL(from->error, FID_BAD_INPUT,
                    "%zu bytes follow the end of its Roaring bitmap; is the format right?",
                    from->left);
  return FID_OK;
}

static fid_status read_roaring(key_reading *file, bool wide, fid_error *error) {
  char *bytes;
  bitmap_reading from = {.keys = &file->keys, .error = error};
  FID_TRY(source_read_rest(file->in, &bytes, &from.left, error));
  from.bytes = (const uint8_t *)bytes;
  const fid_status status = take_buckets(&from, wide);
  free(bytes);
  return status;
}

fid_status read_roaring32(key_reading *file, fid_error *error) {
  return read_roaring(file, false, error);
}

fid_status read_roaring64(key_reading *file, fid_error *error) {
  return read_roaring(file, true, error);
}
