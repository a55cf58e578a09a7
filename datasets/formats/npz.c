/* NumPy's .npz: a zip archive of .npy files, which libzip reads. Its directory is at its end, so
 * the archive is held whole. */
#include <stdlib.h>
#include <string.h>
#include <zip.h>

#include "common/io/text.h"
#include "common/suggest.h"
#include "datasets/formats/formats.h"

static fid_status fill_from_member(void *member, uint8_t *bytes, size_t room, size_t *count,
                                   fid_error *error) {
  zip_int64_t got = 1;
  for (*count = 0; *count < room && got > 0; *count += (size_t)got)
    if ((got = zip_fread(member, bytes + *count, room - *count)) < 0)
      return FID_FAIL(error, FID_BAD_INPUT, "it is damaged: %s", zip_file_strerror(member));
  return FID_OK;
}

static fid_status read_member(key_reading *file, zip_t *archive, zip_uint64_t index,
                              fid_error *error) {
  zip_stat_t about;
  zip_file_t *member =
      zip_stat_index(archive, index, 0, &about) == 0 ? zip_fopen_index(archive, index, 0) : NULL;
  if (member == NULL)
    return FID_FAIL(error, FID_BAD_INPUT, "cannot unpack it: %s", zip_strerror(archive));
  source *whole = file->in;
  fid_status status =
      about.size <= file->request->memory_limit
          ? source_open_filled(&file->in, fill_from_member, member, about.size, error)
          : FID_FAIL(error, FID_NO_MEMORY, "its %.4g bytes are above the memory limit of %.4g",
                     (double)about.size, (double)file->request->memory_limit);
  if (status == FID_OK) {
    status = read_npy(file, error);
    source_close(file->in);
  }
  if (status != FID_OK)
    fid_add_context(error, "%s", text_show(about.name).text);
  file->in = whole;
  zip_fclose(member);
  return status;
}

static fid_status read_archive(key_reading *file, zip_t *archive, fid_error *error) {
  const char *wanted = file_request_option(file->request, "array");
  char names[400] = "";
  zip_uint64_t arrays = 0, chosen = 0;
  for (zip_uint64_t i = 0; i < (zip_uint64_t)zip_get_num_entries(archive, 0); i++) {
    const char *path = zip_get_name(archive, i, 0);
    if (path == NULL || !path_ends_with(path, ".npy"))
      continue;
    char name[sizeof(file_option)];
    snprintf(name, sizeof name, "%.*s", (int)(strlen(path) - strlen(".npy")), path);
    if (wanted != NULL && (strcmp(name, wanted) == 0 || strcmp(path, wanted) == 0))
      return read_member(file, archive, i, error);
    snprintf(names + strlen(names), sizeof names - strlen(names), "%sarray=%s",
             arrays++ > 0 ? ", " : "", text_show(name).text);
    chosen = i;
  }
  if (arrays == 0)
    return FID_FAIL(error, FID_BAD_INPUT, "it is a zip archive with no NumPy array");
  if (wanted != NULL)
    return FID_FAIL(error, FID_BAD_INPUT, "it has no array '%s'; the choices are %s",
                    text_show(wanted).text, names);
  if (arrays > 1)
    return FID_FAIL(error, FID_BAD_INPUT, "it holds several arrays; add one of the options %s",
                    names);
  return read_member(file, archive, chosen, error);
}

fid_status read_npz(key_reading *file, fid_error *error) {
  char *bytes;
  size_t size;
  FID_TRY(source_read_rest(file->in, &bytes, &size, error));
  zip_error_t cause;
  zip_error_init(&cause);
  zip_source_t *held = zip_source_buffer_create(bytes, size, 0, &cause);
  zip_t *archive = held != NULL ? zip_open_from_source(held, ZIP_RDONLY, &cause) : NULL;
  fid_status status = FID_BAD_INPUT;
  if (archive != NULL) {
    status = read_archive(file, archive, error);
    zip_discard(archive);
  } else {
    if (strncmp(bytes, "PK\3\4", 4) == 0 && zip_error_code_zip(&cause) != ZIP_ER_INCONS &&
        zip_error_code_zip(&cause) != ZIP_ER_MEMORY)
      fid_set_error(error, "it is truncated: the directory that ends a zip archive is missing");
    else
      fid_set_error(error, "cannot unpack it: %s", zip_error_strerror(&cause));
    zip_source_free(held);
  }
  zip_error_fini(&cause);
  free(bytes);
  return status;
}
