/* What a file is, once it has failed to be what its name, its option or its size suggested. */
#include <ctype.h>

#include "common/arithmetic.h"
#include "common/io/signature.h"
#include "datasets/formats/formats.h"
#include "datasets/formats/marks.h"

#define SAVE_PORTABLE "; only Roaring's portable format is read, so save it as that"

static bool has_cookie_at(const uint8_t *bytes, size_t count, size_t at) {
  return at + 4 <= count && roaring_is_cookie(little_endian(bytes + at, 4));
}

/* roaring_bitmap_serialize writes a byte for the form, and then a count and that many keys, or the
 * portable format. `size` is what the file has from here on. */
static bool is_native_roaring(const uint8_t *bytes, size_t count, uint64_t size, bool is_last) {
  enum { KEY_ARRAY = 1, CONTAINERS = 2, HEADER = 5 };
  if (count < HEADER)
    return false;
  const uint64_t array_size = HEADER + 4 * little_endian(bytes + 1, 4);
  return (bytes[0] == CONTAINERS && has_cookie_at(bytes, count, 1)) ||
         (bytes[0] == KEY_ARRAY && (is_last ? array_size == size : array_size < size));
}

static const char *describe_roaring(const uint8_t *bytes, size_t count, uint64_t size) {
  enum { FIRST_BUCKET = 12, JAVA_FIRST_BUCKET = 9, MOST_BUCKETS = 1 << 24 };
  const uint64_t buckets = count > FIRST_BUCKET ? little_endian(bytes, 8) : 0;
  if (is_native_roaring(bytes, count, size, true) ||
      (buckets > 0 && buckets < MOST_BUCKETS && buckets < size / 9 && size % 4 == buckets % 4 &&
       is_native_roaring(bytes + FIRST_BUCKET, count - FIRST_BUCKET, size - FIRST_BUCKET,
                         buckets == 1)))
    return "a Roaring bitmap in CRoaring's non-portable format" SAVE_PORTABLE;
  if (has_cookie_at(bytes, count, JAVA_FIRST_BUCKET) && bytes[0] <= 1)
    return "a Roaring bitmap in the non-portable format of Java's "
           "Roaring64NavigableMap" SAVE_PORTABLE;
  return NULL;
}

/* A frozen bitmap ends with its cookie and its number of containers. */
static bool is_frozen_roaring(source *in) {
  enum { FROZEN_COOKIE = 13766, COOKIE_BITS = 15, LEAST_PER_CONTAINER = 7, LARGEST = 1 << 30 };
  const uint64_t size = source_size(in);
  const uint8_t *bytes;
  size_t count;
  fid_error unused;
  do {
    if (size < 4 || size > LARGEST ||
        source_peek(in, SOURCE_WINDOW, &bytes, &count, &unused) != FID_OK || count < 4)
      return false;
    source_consume(in, count - 4);
  } while (source_offset(in) + 4 < size);
  const uint64_t footer = little_endian(bytes + count - 4, 4), containers = footer >> COOKIE_BITS;
  return footer % (1 << COOKIE_BITS) == FROZEN_COOKIE && containers <= size / LEAST_PER_CONTAINER;
}

static bool is_plain_text(const uint8_t *bytes, size_t count) {
  for (size_t i = 0; i < count; i++)
    if (!isprint(bytes[i]) && !isspace(bytes[i]))
      return false;
  return count >= 2;
}

const char *misfit_describe(source *in, key_format tried) {
  const uint8_t *bytes;
  size_t count;
  fid_error unused;
  if (source_rewind(in, &unused) != FID_OK ||
      source_peek(in, SOURCE_WINDOW, &bytes, &count, &unused) != FID_OK || count == 0)
    return NULL;
  const uint64_t size = source_size(in), stated = count >= 8 ? little_endian(bytes, 8) : 0;
  if (bytes[0] == (uint8_t)NPY_MAGIC[0] && signature_describe(bytes, count) != NULL)
    return tried == FORMAT_NPY ? NULL : "a NumPy array; leave out the option format";
  if (signature_describe(bytes, count) != NULL)
    return tried == FORMAT_NPZ ? NULL : signature_describe(bytes, count);
  if (is_plain_text(bytes, count))
    return tried == FORMAT_COUNT || format_is_text(tried) ? NULL
                                                          : "text; give the option format=text";
  const char *roaring = describe_roaring(bytes, count, size);
  if (roaring != NULL)
    return roaring;
  if (tried == FORMAT_SOSD64 && stated > 0 && stated < size && size == 8 + 4 * stated &&
      !sosd_is_half_of_64(bytes, count))
    return "a SOSD file of 32-bit keys; give the option format=sosd32";
  if (tried != FORMAT_ROARING32 && tried != FORMAT_COUNT && has_cookie_at(bytes, count, 0) &&
      stated >> 32 > 0)
    return "a Roaring bitmap of 32-bit keys; give the option format=roaring32";
  return is_frozen_roaring(in)
             ? "a Roaring bitmap in CRoaring's frozen, non-portable format" SAVE_PORTABLE
             : NULL;
}
