/* fid_save */
#include <errno.h>

#include "common/replace.h"
#include "common/suggest.h"
#include "structures/core/archive.h"
#include "structures/core/checksum.h"
#include "structures/core/params.h"

static void put(unsigned char *header, size_t at, uint64_t value, size_t bytes) {
  memcpy(header + at, &value, bytes);
}

/* The table comes before the fields, so a first pass over them collects its arrays. */
static fid_status collect_arrays(fid_archive *archive, const fid_structure *set,
                                 const fid_form *form) {
  archive->self = set->self;
  archive->self_bytes = form->size;
  form->describe(archive, set->self);
  FID_TRY(archive->status);
  if (archive->described_bytes + archive->self_bytes != fid_total_bits(set) / 8)
    return FID_FAIL(archive->error, FID_FAILED, "its description leaves out an array");
  for (size_t i = 0; i < archive->array_count; i++)
    archive->arrays[i].checksum = fid_checksum(archive->arrays[i].start, archive->arrays[i].bytes);
  return FID_OK;
}

/* Leaves the header's length in archive->at. */
static fid_status write_header(fid_archive *archive, const fid_structure *set) {
  const fid_form *form = set->form;
  if (form == NULL)
    return FID_FAIL(archive->error, FID_FAILED, "this layout of it has no description");
  FID_TRY(collect_arrays(archive, set, form));
  const fid_adapter *adapter = set->spec.adapter;
  const fid_param_text spec = fid_format_spec(adapter->name, adapter->params, set->spec.params);
  unsigned char *header = memset(archive->written, 0, archive->end);
  archive->at = FID_FIXED_BYTES;
  fid_archive_text(archive, &(const char *){spec.text});
  fid_archive_text(archive, &(const char *){form->name});
  fid_archive_table(archive);
  form->describe(archive, set->self);
  uint64_t file_bytes = archive->at = fid_file_aligned(archive->at);
  for (size_t i = 0; i < archive->array_count; i++)
    file_bytes += fid_file_aligned(archive->arrays[i].bytes);
  memcpy(header, FID_FILE_SIGNATURE, FID_SIGNATURE_BYTES); /* NOLINT(bugprone-not-null-*) */
  put(header, FID_VERSION_AT, archive->version, sizeof(uint32_t));
  put(header, FID_HEADER_BYTES_AT, archive->at, sizeof(uint32_t));
  put(header, FID_FILE_BYTES_AT, file_bytes, sizeof(uint64_t));
  put(header, FID_N_AT, set->shape.n, sizeof(uint64_t));
  put(header, FID_MAX_KEY_AT, set->shape.max_key, sizeof(uint64_t));
  put(header, FID_CHECKSUM_AT,
      fid_checksum(header + FID_FILE_BYTES_AT, archive->at - FID_FILE_BYTES_AT), sizeof(uint64_t));
  return archive->status;
}

/* The archive's header, up to `at`, and its arrays. */
static bool write_file(int descriptor, void *context) {
  static const unsigned char zeros[FID_FILE_ALIGNMENT];
  const fid_archive *archive = context;
  bool written = fid_write_all(descriptor, archive->written, archive->at);
  for (size_t i = 0; written && i < archive->array_count; i++) {
    const fid_stored_array *array = &archive->arrays[i];
    written = fid_write_all(descriptor, array->start, array->bytes) &&
              fid_write_all(descriptor, zeros, fid_file_aligned(array->bytes) - array->bytes);
  }
  return written;
}

static bool copy_file(int descriptor, void *context) {
  const fid_structure *opened = context;
  return fid_write_all(descriptor, opened->file, opened->file_bytes);
}

static fid_status replace(const char *path, fid_file_writer *writer, void *context,
                          fid_error *error) {
  return fid_replace_file(path, writer, context)
             ? FID_OK
             : FID_FAIL(error, FID_FAILED, "cannot write %.800s: %s", path, strerror(errno));
}

fid_status fid_save(const fid_structure *set, const char *path, fid_error *error) {
  FID_TRY(fid_can_save(set->spec.adapter, error));
  if (set->file != NULL)
    return replace(path, copy_file, (void *)set, error);
  unsigned char header[FID_MOST_HEADER_BYTES];
  fid_archive archive = {.error = error,
                         .version = FID_FILE_VERSION,
                         .end = sizeof header,
                         .written = header,
                         .arena = &set->arena};
  const fid_status status = write_header(&archive, set);
  if (status != FID_OK) {
    fid_add_context(error, "cannot save %s", set->spec.adapter->name);
    return status;
  }
  return replace(path, write_file, &archive, error);
}
