#include "common/io/sink.h"

#include <errno.h>

#include "common/io/codec.h"
#include "common/io/files.h"
#include "common/replace.h"

/* The functions that return bool leave the cause in errno. */

typedef struct job {
  sink_writer *writer;
  const void *context;
  codec *compressor; /* or NULL */
  int descriptor;
  int failure; /* the errno of the first write that failed, or 0 */
} job;

static bool compress_to_file(const job *work, const char *bytes, size_t size, bool last) {
  codec_buffers at = {.in = (const uint8_t *)bytes, .in_left = size, .last = last};
  while (last ? !at.done : at.in_left > 0) {
    uint8_t chunk[1 << 14];
    fid_error unused;
    at.out = chunk;
    at.out_left = sizeof chunk;
    errno = ENOMEM;
    if (codec_step(work->compressor, &at, &unused) != FID_OK ||
        !fid_write_all(work->descriptor, chunk, sizeof chunk - at.out_left))
      return false;
  }
  return true;
}

static ssize_t on_write(void *cookie, const char *bytes, size_t size) {
  job *work = cookie;
  if (work->failure == 0 &&
      !(work->compressor != NULL ? compress_to_file(work, bytes, size, false)
                                 : fid_write_all(work->descriptor, bytes, size)))
    work->failure = errno;
  return work->failure == 0 ? (ssize_t)size : 0;
}

static bool write_contents(int descriptor, void *context) {
  job *work = context;
  work->descriptor = descriptor;
  FILE *out = fopencookie(work, "w", (cookie_io_functions_t){.write = on_write});
  if (out != NULL) {
    work->writer(out, work->context);
    fclose(out);
  }
  errno = out != NULL ? work->failure : ENOMEM;
  return errno == 0 && (work->compressor == NULL || compress_to_file(work, "", 0, true));
}

const char *sink_path(const char *path) {
  return strcmp(path, "-") == 0 ? "/dev/fd/1" : path;
}

fid_status sink_write(const char *path, sink_writer *writer, const void *context,
                      fid_error *error) {
  const codec_format *format = codec_for_path(path);
  job work = {writer, context, format != NULL ? codec_open(format, true, UINT64_MAX) : NULL, -1, 0};
  const bool written = (format == NULL || work.compressor != NULL) &&
                       fid_replace_file(sink_path(path), write_contents, &work);
  if (!written)
    file_describe_errno("write", path, error);
  codec_close(work.compressor);
  return written ? FID_OK : FID_FAILED;
}

typedef struct byte_range {
  const void *bytes;
  size_t size;
} byte_range;

static void write_range(FILE *out, const void *context) {
  const byte_range *range = context;
  fwrite(range->bytes, 1, range->size, out);
}

fid_status sink_write_bytes(const char *path, const void *bytes, size_t size, fid_error *error) {
  return sink_write(path, write_range, &(byte_range){bytes, size}, error);
}

fid_status sink_remove(const char *path, fid_error *error) {
  if (fid_remove_file(sink_path(path)))
    return FID_OK;
  file_describe_errno("remove", path, error);
  return FID_FAILED;
}
