#include "structures/core/replace.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* These return 0, or the errno of the step that failed. */

static int write_pieces(int file, const struct iovec *pieces, size_t count) {
  for (const struct iovec *piece = pieces; piece < pieces + count; piece++)
    for (size_t done = 0; done < piece->iov_len;) {
      const ssize_t written =
          write(file, (const char *)piece->iov_base + done, piece->iov_len - done);
      if (written < 0 && errno != EINTR)
        return errno;
      done += written > 0 ? (size_t)written : 0;
    }
  return 0;
}

static int close_after(int file, int failure) {
  return close(file) != 0 && failure == 0 ? errno : failure;
}

static int write_directly(const char *path, const struct iovec *pieces, size_t count) {
  const int file = open(path, O_WRONLY | O_CLOEXEC);
  return file < 0 ? errno : close_after(file, write_pieces(file, pieces, count));
}

/* `old` is NULL if there is no file yet. */
static int write_and_rename(const char *path, const struct stat *old, const struct iovec *pieces,
                            size_t count) {
  const char *slash = strrchr(path, '/');
  const int folder_length = slash != NULL ? (int)(slash + 1 - path) : 0;
  char temporary[PATH_MAX + 64];
  int file = -1;
  for (unsigned attempt = 0; file < 0; attempt++) {
    snprintf(temporary, sizeof temporary, "%.*s.fid-%d-%u.tmp", folder_length, path, (int)getpid(),
             attempt);
    file = open(temporary, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC,
                old != NULL ? old->st_mode & ACCESSPERMS : DEFFILEMODE);
    if (file < 0 && errno != EEXIST)
      return errno;
  }
  if (old != NULL)
    fchmod(file, old->st_mode & ACCESSPERMS); /* undoes the umask, where the system allows */
  int failure = write_pieces(file, pieces, count);
  if (failure == 0 && fsync(file) != 0)
    failure = errno;
  if ((failure = close_after(file, failure)) == 0 && rename(temporary, path) != 0)
    failure = errno;
  if (failure != 0)
    unlink(temporary);
  return failure;
}

static int replace(const char *path, const struct iovec *pieces, size_t count) {
  struct stat old;
  char target[PATH_MAX];
  if (stat(path, &old) != 0) {
    const int failure = errno;
    const bool is_broken_link = lstat(path, &old) == 0;
    return failure != ENOENT || is_broken_link ? failure
                                               : write_and_rename(path, NULL, pieces, count);
  }
  if (!S_ISREG(old.st_mode))
    return write_directly(path, pieces, count);
  if (access(path, W_OK) != 0 || realpath(path, target) == NULL)
    return errno;
  return write_and_rename(target, &old, pieces, count);
}

fid_status fid_replace_file(const char *path, const struct iovec *pieces, size_t count,
                            fid_error *error) {
  const int failure = replace(path, pieces, count);
  return failure == 0
             ? FID_OK
             : FID_FAIL(error, FID_FAILED, "cannot write %.800s: %s", path, strerror(failure));
}
