/* fid_view and fid_open */
#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "common/suggest.h"
#include "structures/core/archive.h"
#include "structures/core/checksum.h"
#include "structures/core/forms.h"

static uint64_t get(const unsigned char *file, size_t at, size_t bytes) {
  uint64_t value = 0;
  memcpy(&value, file + at, bytes);
  return value;
}

/* Sets the archive to read what follows the fixed fields. */
static fid_status check_header(fid_archive *archive, size_t size, fid_error *error) {
  const unsigned char *file = archive->read;
  if (size > 0 && memcmp(file, FID_FILE_SIGNATURE, fid_min(size, FID_SIGNATURE_BYTES)) != 0)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "it is not a saved set, or is damaged: it does not start with the signature");
  if (size < FID_FIXED_BYTES)
    return FID_FAIL(error, FID_BAD_INPUT, "it is cut short, after %zu bytes", size);
  archive->version = (uint32_t)get(file, FID_VERSION_AT, sizeof(uint32_t));
  if (archive->version > FID_FILE_VERSION)
    return FID_FAIL(error, FID_UNSUPPORTED,
                    "it is from a later version, or is damaged: its format is %" PRIu32
                    ", and fidbench " FID_VERSION " reads up to %d",
                    archive->version, FID_FILE_VERSION);
  const uint64_t length = get(file, FID_HEADER_BYTES_AT, sizeof(uint32_t));
  const uint64_t stated = get(file, FID_FILE_BYTES_AT, sizeof(uint64_t));
  const bool plausible =
      archive->version > 0 && length > 0 && length <= stated && length % FID_FILE_ALIGNMENT == 0;
  const bool cut_in_header = length > size && stated > size;
  if (!plausible ||
      (!cut_in_header && fid_checksum(file + FID_FILE_BYTES_AT, length - FID_FILE_BYTES_AT) !=
                             get(file, FID_CHECKSUM_AT, sizeof(uint64_t))))
    return FID_FAIL(error, FID_BAD_INPUT, "its header is damaged");
  if (size != stated)
    return FID_FAIL(error, FID_BAD_INPUT, "it is %s: it has %zu bytes, and should have %" PRIu64,
                    size < stated ? "cut short" : "too long", size, stated);
  archive->at = FID_FIXED_BYTES;
  archive->end = length;
  return FID_OK;
}

static fid_status place_arrays(fid_archive *archive, size_t size, fid_error *error) {
  uint64_t at = archive->end;
  size_t placed = 0;
  for (; placed < archive->array_count && at <= size && archive->arrays[placed].bytes <= size - at;
       placed++) {
    archive->arrays[placed].start = archive->read + at;
    at += fid_file_aligned(archive->arrays[placed].bytes);
  }
  if (placed < archive->array_count || at != size)
    return FID_FAIL(error, FID_BAD_INPUT, "its header is invalid: the arrays do not fill the file");
  return FID_OK;
}

static fid_status check_array(const fid_stored_array *array, fid_error *error) {
  unsigned padding = 0;
  for (uint64_t at = array->bytes; at < fid_file_aligned(array->bytes); at++)
    padding |= array->start[at];
  if (padding != 0 || fid_checksum(array->start, array->bytes) != array->checksum)
    return FID_FAIL(error, FID_BAD_INPUT, "it is damaged: the checksum of '%.64s' is wrong",
                    array->part);
  return FID_OK;
}

static fid_status read_names(fid_archive *archive, fid_spec *spec, const fid_form **form,
                             fid_error *error) {
  const char *spec_text = "", *form_name = "";
  fid_archive_text(archive, &spec_text);
  fid_archive_text(archive, &form_name);
  FID_TRY(archive->status);
  *form = fid_form_named(form_name);
  if (*form == NULL || fid_parse_spec(spec_text, spec, error) != FID_OK ||
      fid_can_save(spec->adapter, error) != FID_OK)
    return FID_FAIL(error, FID_UNSUPPORTED,
                    "it is from a later version: fidbench " FID_VERSION
                    " does not know %.512s in the form %.64s",
                    spec_text, form_name);
  return FID_OK;
}

static fid_status read_instance(fid_archive *archive, const fid_form *form, unsigned flags,
                                fid_structure *set, fid_error *error) {
  fid_builder *builder = archive->builder = &set->arena.builder;
  for (size_t i = 0; i < archive->array_count; i++) {
    const fid_stored_array *array = &archive->arrays[i];
    if (!(flags & FID_SKIP_CHECKSUM))
      FID_TRY(check_array(array, error));
    if (array->bytes > 0)
      FID_TRY(fid_declare(builder, array->start, array->bytes, array->role, array->part));
  }
  fid_set_shape *self = fid_alloc(builder, 1, form->size, FID_HEADER, "header");
  if (self == NULL)
    return FID_NO_MEMORY;
  *self = set->shape = (fid_set_shape){get(archive->read, FID_N_AT, sizeof(uint64_t)),
                                       get(archive->read, FID_MAX_KEY_AT, sizeof(uint64_t))};
  archive->self = self;
  archive->self_bytes = form->size;
  form->describe(archive, self);
  FID_TRY(archive->status);
  builder->kernels = &form->kernels;
  return fid_structure_finish(set, archive->self, error);
}

fid_status fid_view_for(fid_isa isa, const void *bytes, size_t size, unsigned flags,
                        fid_structure **set, fid_error *error) {
  *set = NULL;
  if ((flags & ~(unsigned)FID_SKIP_CHECKSUM) != 0)
    return FID_FAIL(error, FID_BAD_INPUT, "unknown flags %#x", flags);
  if ((uintptr_t)bytes % FID_FILE_ALIGNMENT != 0)
    return FID_FAIL(error, FID_BAD_INPUT, "a saved set must be aligned to %d bytes in memory",
                    FID_FILE_ALIGNMENT);
  fid_archive archive = {.error = error, .read = bytes};
  fid_spec spec;
  const fid_form *form;
  FID_TRY(check_header(&archive, size, error));
  FID_TRY(read_names(&archive, &spec, &form, error));
  fid_archive_table(&archive);
  FID_TRY(archive.status);
  FID_TRY(place_arrays(&archive, size, error));
  fid_structure *opened;
  FID_TRY(fid_structure_begin(&spec, &(fid_options){.isa = isa, .memory_limit = UINT64_MAX},
                              &opened, error));
  opened->file = bytes;
  opened->file_bytes = size;
  const fid_status status = read_instance(&archive, form, flags, opened, error);
  if (status == FID_OK)
    *set = opened;
  else
    fid_free(opened);
  return status;
}

/* If not, the file will be refused, and none of the rest need be read. */
static bool is_as_long_as_stated(int file, size_t size) {
  uint64_t stated;
  return pread(file, &stated, sizeof stated, FID_FILE_BYTES_AT) == sizeof stated && stated == size;
}

static fid_status map(fid_isa isa, int file, unsigned flags, fid_structure **set,
                      fid_error *error) {
  struct stat about;
  if (fstat(file, &about) != 0 || !S_ISREG(about.st_mode))
    return FID_FAIL(error, FID_BAD_INPUT, "it is not a regular file, so it cannot be mapped");
  const size_t size = (size_t)about.st_size;
  if (size == 0)
    return fid_view_for(isa, NULL, 0, flags, set, error);
  /* The checksum will touch every page, and one call brings them in faster than faults do. */
  const int populate =
      !(flags & FID_SKIP_CHECKSUM) && is_as_long_as_stated(file, size) ? MAP_POPULATE : 0;
  void *bytes = mmap(NULL, size, PROT_READ, MAP_SHARED | populate, file, 0);
  if (bytes == MAP_FAILED)
    return FID_FAIL(error, FID_FAILED, "it cannot be mapped: %s", strerror(errno));
  const fid_status status = fid_view_for(isa, bytes, size, flags, set, error);
  if (status == FID_OK)
    (*set)->mapped = true;
  else
    munmap(bytes, size);
  return status;
}

fid_status fid_open_for(fid_isa isa, const char *path, unsigned flags, fid_structure **set,
                        fid_error *error) {
  *set = NULL;
  const int file = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK); /* a pipe must not block */
  if (file < 0)
    return FID_FAIL(error, FID_BAD_INPUT, "cannot open %.800s: %s", path, strerror(errno));
  const fid_status status = map(isa, file, flags, set, error);
  close(file);
  if (status != FID_OK)
    fid_add_context(error, "%s", path);
  return status;
}

fid_status fid_view(const void *bytes, size_t size, unsigned flags, fid_structure **set,
                    fid_error *error) {
  return fid_view_for(fid_best_isa(), bytes, size, flags, set, error);
}

fid_status fid_open(const char *path, unsigned flags, fid_structure **set, fid_error *error) {
  return fid_open_for(fid_best_isa(), path, flags, set, error);
}
