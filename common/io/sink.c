#include "common/io/sink.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "common/io/codec.h"
#include "common/io/files.h"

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
        !file_write_all(work->descriptor, chunk, sizeof chunk - at.out_left))
      return false;
  }
  return true;
}

static ssize_t on_write(void *cookie, const char *bytes, size_t size) {
  job *work = cookie;
  if (work->failure == 0 &&
      !(work->compressor != NULL ? compress_to_file(work, bytes, size, false)
                                 : file_write_all(work->descriptor, bytes, size)))
    work->failure = errno;
  return work->failure == 0 ? (ssize_t)size : 0;
}

/* Takes over the descriptor, which is negative if it could not be opened. */
static bool write_contents(job *work, int descriptor, bool to_disk) {
  if ((work->descriptor = descriptor) < 0)
    return false;
  FILE *out = fopencookie(work, "w", (cookie_io_functions_t){.write = on_write});
  if (out != NULL) {
    work->writer(out, work->context);
    fclose(out);
  }
  errno = out != NULL ? work->failure : ENOMEM;
  const bool done = errno == 0 &&
                    (work->compressor == NULL || compress_to_file(work, "", 0, true)) &&
                    (!to_disk || fsync(descriptor) == 0);
  return close(descriptor) == 0 && done;
}

/* Only root may give a file away, and others only to a group of their own. Where the group changes,
 * the new one gets no more than everyone has. */
static void inherit_access(int descriptor, const struct stat *old) {
  const bool keeps_group = fchown(descriptor, old->st_uid, old->st_gid) == 0 ||
                           fchown(descriptor, (uid_t)-1, old->st_gid) == 0;
  const mode_t for_group = keeps_group ? S_IRWXG : (old->st_mode & S_IRWXO) << 3;
  fchmod(descriptor, old->st_mode & (S_IRWXU | for_group | S_IRWXO));
}

/* `old` describes the file being replaced, or is NULL. */
static bool write_and_rename(job *work, const char *path, const struct stat *old) {
  const char *slash = strrchr(path, '/');
  path_text partial;
  snprintf(partial.text, sizeof partial.text, "%.*s.fidbench-%ld.partial",
           slash != NULL ? (int)(slash + 1 - path) : 0, path, (long)getpid());
  if (old != NULL && access(path, W_OK) != 0)
    return false;
  unlink(partial.text); /* a killed process may have had our number */
  const int descriptor = open(partial.text, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  if (descriptor >= 0 && old != NULL)
    inherit_access(descriptor, old);
  if (write_contents(work, descriptor, true) && rename(partial.text, path) == 0)
    return true;
  const int cause = errno;
  unlink(partial.text);
  errno = cause;
  return false;
}

/* The descriptor that the path is a name for, or -1. */
static int named_descriptor(const char *path) {
  static const char *const folders[] = {"/dev/fd/", "/proc/self/fd/"};
  for (size_t i = 0; i < 2; i++) {
    const size_t length = strlen(folders[i]);
    char *end;
    const long number =
        strncmp(path, folders[i], length) == 0 ? strtol(path + length, &end, 10) : -1;
    if (number >= 0 && end > path + length && *end == '\0')
      return (int)number;
  }
  return -1;
}

/* Follows symbolic links as far as the name of a descriptor, or of a file that may not exist. */
static path_text follow_links(const char *path) {
  enum { MOST_LINKS = 41 }; /* beyond which the system reports a loop */
  path_text at;
  snprintf(at.text, sizeof at.text, "%s", strcmp(path, "-") == 0 ? "/dev/fd/1" : path);
  for (int links = 0; links < MOST_LINKS && named_descriptor(at.text) < 0; links++) {
    char target[4096] = "";
    if (readlink(at.text, target, sizeof target - 1) < 0)
      break;
    const char *slash = target[0] != '/' ? strrchr(at.text, '/') : NULL;
    const size_t kept = slash != NULL ? (size_t)(slash + 1 - at.text) : 0;
    snprintf(at.text + kept, sizeof at.text - kept, "%s", target);
  }
  return at;
}

static bool write_to(job *work, const char *path) {
  const path_text target = follow_links(path);
  const int named = named_descriptor(target.text);
  if (named >= 0)
    return fflush(stdout) == 0 && write_contents(work, dup(named), false);
  struct stat old;
  if (stat(path, &old) != 0)
    return errno == ENOENT && write_and_rename(work, target.text, NULL);
  if (S_ISREG(old.st_mode))
    return write_and_rename(work, target.text, &old);
  return write_contents(work, open(path, O_WRONLY | O_NOCTTY | O_CLOEXEC), false);
}

fid_status sink_write(const char *path, sink_writer *writer, const void *context,
                      fid_error *error) {
  const codec_format *format = codec_for_path(path);
  job work = {writer, context, format != NULL ? codec_open(format, true, UINT64_MAX) : NULL, -1, 0};
  const bool written = (format == NULL || work.compressor != NULL) && write_to(&work, path);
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
  const path_text target = follow_links(path);
  struct stat about;
  if (lstat(target.text, &about) != 0 || !S_ISREG(about.st_mode) || unlink(target.text) == 0)
    return FID_OK;
  file_describe_errno("remove", path, error);
  return FID_FAILED;
}
