#include "common/replace.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* A longer name is cut at a length that the system still refuses. */
typedef struct file_name {
  char text[4352];
} file_name;

bool fid_write_all(int descriptor, const void *bytes, size_t size) {
  for (const char *at = bytes; size > 0;) {
    const ssize_t written = write(descriptor, at, size);
    if (written < 0 && errno == EINTR)
      continue;
    if (written < 0)
      return false;
    at += written;
    size -= (size_t)written;
  }
  return true;
}

/* Takes over the descriptor, which is negative if it could not be opened. */
static bool write_and_close(int descriptor, bool to_disk, fid_file_writer *writer, void *context) {
  if (descriptor < 0)
    return false;
  const bool done = writer(descriptor, context) && (!to_disk || fsync(descriptor) == 0);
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

/* Another thread, or a killed process that had our number, may have taken a name. */
static int create_beside(const char *path, mode_t mode, file_name *partial) {
  const char *slash = strrchr(path, '/');
  for (unsigned attempt = 0;; attempt++) {
    snprintf(partial->text, sizeof partial->text, "%.*s.fidbench-%ld-%u.partial",
             slash != NULL ? (int)(slash + 1 - path) : 0, path, (long)getpid(), attempt);
    const int descriptor = open(partial->text, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
    if (descriptor >= 0 || errno != EEXIST)
      return descriptor;
  }
}

/* `old` describes the file being replaced, or is NULL. */
static bool write_and_rename(const char *path, const struct stat *old, fid_file_writer *writer,
                             void *context) {
  if (old != NULL && access(path, W_OK) != 0)
    return false;
  file_name partial;
  const int descriptor = create_beside(path, old != NULL ? 0600 : 0666, &partial);
  if (descriptor < 0)
    return false;
  if (old != NULL)
    inherit_access(descriptor, old);
  if (write_and_close(descriptor, true, writer, context) && rename(partial.text, path) == 0)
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
static file_name follow_links(const char *path) {
  enum { MOST_LINKS = 41 }; /* beyond which the system reports a loop */
  file_name at;
  snprintf(at.text, sizeof at.text, "%s", path);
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

bool fid_replace_file(const char *path, fid_file_writer *writer, void *context) {
  const file_name target = follow_links(path);
  const int named = named_descriptor(target.text);
  if (named >= 0)
    return fflush(stdout) == 0 && write_and_close(dup(named), false, writer, context);
  struct stat old;
  if (stat(path, &old) != 0)
    return errno == ENOENT && write_and_rename(target.text, NULL, writer, context);
  if (S_ISREG(old.st_mode))
    return write_and_rename(target.text, &old, writer, context);
  return write_and_close(open(path, O_WRONLY | O_NOCTTY | O_CLOEXEC), false, writer, context);
}

bool fid_remove_file(const char *path) {
  const file_name target = follow_links(path);
  struct stat about;
  return lstat(target.text, &about) != 0 || !S_ISREG(about.st_mode) || unlink(target.text) == 0;
}
