#include "common/io/sink.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zstd.h>

#include "common/io/files.h"

/* The functions that return bool leave the cause in errno. */

typedef struct job {
  output_writer *writer;
  const void *context;
  bool compressed;
} job;

typedef struct compressor {
  ZSTD_CCtx *zstd;
  FILE *out;
} compressor;

static bool compress(const compressor *to, const char *bytes, size_t size, ZSTD_EndDirective step) {
  ZSTD_inBuffer in = {bytes, size, 0};
  for (size_t pending = 1; step == ZSTD_e_end ? pending > 0 : in.pos < in.size;) {
    char chunk[1 << 14];
    ZSTD_outBuffer out = {chunk, sizeof chunk, 0};
    pending = ZSTD_compressStream2(to->zstd, &out, &in, step);
    if (ZSTD_isError(pending))
      errno = ENOMEM;
    if (ZSTD_isError(pending) || fwrite(chunk, 1, out.pos, to->out) != out.pos)
      return false;
  }
  return true;
}

static ssize_t on_write(void *cookie, const char *bytes, size_t size) {
  return compress(cookie, bytes, size, ZSTD_e_continue) ? (ssize_t)size : 0;
}

static bool write_plain(const job *work, FILE *out) {
  work->writer(out, work->context);
  return fflush(out) == 0 && !ferror(out);
}

static bool write_contents(const job *work, FILE *out) {
  if (!work->compressed)
    return write_plain(work, out);
  compressor to = {ZSTD_createCCtx(), out};
  FILE *plain =
      to.zstd != NULL ? fopencookie(&to, "w", (cookie_io_functions_t){.write = on_write}) : NULL;
  bool done = plain != NULL;
  if (done) {
    ZSTD_CCtx_setParameter(to.zstd, ZSTD_c_checksumFlag, 1);
    done = write_plain(work, plain);
    done = fclose(plain) == 0 && done && compress(&to, "", 0, ZSTD_e_end) && fflush(out) == 0;
  }
  ZSTD_freeCCtx(to.zstd);
  return done;
}

static bool write_directly(const job *work, const char *path) {
  FILE *out = fopen(path, "wbe");
  if (out == NULL)
    return false;
  const bool done = write_contents(work, out);
  return fclose(out) == 0 && done;
}

/* `old` describes the file being replaced, or is NULL. */
static bool write_and_rename(const job *work, const char *path, const struct stat *old) {
  path_text partial;
  snprintf(partial.text, sizeof partial.text, "%.4300s.%ld.partial", path, (long)getpid());
  FILE *out = old == NULL || access(path, W_OK) == 0 ? fopen(partial.text, "wbxe") : NULL;
  if (out == NULL)
    return false;
  if (old != NULL)
    fchmod(fileno(out), old->st_mode & 0777);
  const bool written = write_contents(work, out) && fsync(fileno(out)) == 0;
  if (fclose(out) == 0 && written && rename(partial.text, path) == 0)
    return true;
  const int cause = errno;
  unlink(partial.text);
  errno = cause;
  return false;
}

static bool write_to(const job *work, const char *path) {
  if (strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0)
    return write_contents(work, stdout);
  struct stat old;
  if (stat(path, &old) != 0)
    return write_and_rename(work, path, NULL);
  path_text target;
  if (!S_ISREG(old.st_mode) || realpath(path, target.text) == NULL)
    return write_directly(work, path);
  return write_and_rename(work, target.text, &old);
}

fid_status output_write(const char *path, output_writer *writer, const void *context,
                        fid_error *error) {
  const job work = {writer, context, path_ends_with(path, ".zst")};
  if (write_to(&work, path))
    return FID_OK;
  file_describe_errno("write", path, error);
  return FID_FAILED;
}

bool path_ends_with(const char *path, const char *suffix) {
  const size_t length = strlen(path), tail = strlen(suffix);
  return length >= tail && strcasecmp(path + length - tail, suffix) == 0;
}
