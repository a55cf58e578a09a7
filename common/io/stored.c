#include "common/io/stored.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "common/arithmetic.h"
#include "common/deadline.h"
#include "common/io/files.h"
#include "common/replace.h"

struct pipe_copy {
  pipe_copy *next;
  dev_t device;
  ino_t inode;
  int pipe, copy; /* the pipe stays open, so that no other file takes its number */
  int lost;       /* the errno that made us give up the copy, or 0 */
  bool ended;
  uint64_t taken, limit;
};

static pipe_copy *pipes_seen;

static fid_status cannot(const char *action, fid_error *error) {
  FID_TRY(deadline_check(error));
  return FID_FAIL(error, FID_BAD_INPUT, "cannot %s it: %s", action, strerror(errno));
}

static fid_status add_pipe(stored_file *file, const struct stat *about, uint64_t memory_limit,
                           fid_error *error) {
  if ((file->pipe = malloc(sizeof *file->pipe)) == NULL)
    return cannot("open", error);
  path_text name = path_temporary();
  const int copy = mkostemp(name.text, O_CLOEXEC), lost = copy < 0 ? errno : 0;
  if (copy >= 0)
    unlink(name.text);
  *file->pipe = (pipe_copy){.next = pipes_seen,
                            .device = about->st_dev,
                            .inode = about->st_ino,
                            .pipe = file->descriptor,
                            .copy = copy,
                            .lost = lost,
                            .limit = 4 * fid_min(memory_limit, UINT64_MAX / 4)};
  pipes_seen = file->pipe;
  file->descriptor = -1;
  return FID_OK;
}

/* A named pipe is looked up before it is opened, since a second opening would wait for a writer. */
fid_status stored_open(stored_file *file, const char *path, uint64_t memory_limit,
                       fid_error *error) {
  *file = (stored_file){.descriptor = -1, .size = UINT64_MAX};
  const bool standard = strcmp(path, "-") == 0 || strcmp(path, "/dev/stdin") == 0;
  struct stat about;
  if ((standard ? fstat(STDIN_FILENO, &about) : stat(path, &about)) != 0)
    return cannot("open", error);
  for (file->pipe = pipes_seen; file->pipe != NULL; file->pipe = file->pipe->next)
    if (file->pipe->device == about.st_dev && file->pipe->inode == about.st_ino)
      return FID_OK;
  file->descriptor = standard ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                              : open(path, O_RDONLY | O_NOCTTY | O_CLOEXEC);
  if (file->descriptor < 0)
    return cannot("open", error);
  if (!S_ISREG(about.st_mode) && !S_ISDIR(about.st_mode))
    return add_pipe(file, &about, memory_limit, error);
  file->start = fid_min((uint64_t)lseek(file->descriptor, 0, SEEK_CUR), (uint64_t)about.st_size);
  file->size = (uint64_t)about.st_size - file->start;
  return FID_OK;
}

void stored_close(stored_file *file) {
  if (file->descriptor >= 0)
    close(file->descriptor);
  file->descriptor = -1;
}

/* Losing the copy matters only to a second reader. */
static ssize_t take_from_pipe(pipe_copy *from, uint8_t *bytes, size_t room) {
  const ssize_t got = from->ended ? 0 : read(from->pipe, bytes, room);
  from->ended = got == 0;
  if (got <= 0)
    return got;
  from->taken += (uint64_t)got;
  errno = EFBIG;
  if (from->lost == 0 &&
      (from->taken > from->limit || !fid_write_all(from->copy, bytes, (size_t)got))) {
    from->lost = errno;
    close(from->copy);
  }
  return got;
}

fid_status stored_read(const stored_file *file, uint64_t offset, uint8_t *bytes, size_t room,
                       size_t *count, fid_error *error) {
  pipe_copy *pipe = file->pipe;
  for (*count = 0; *count < room;) {
    FID_TRY(deadline_check(error));
    const uint64_t at = file->start + offset + *count;
    const bool fresh = pipe != NULL && at == pipe->taken;
    if (pipe != NULL && !fresh && pipe->lost != 0)
      return FID_FAIL(error, FID_FAILED,
                      "this pipe is needed twice, and a temporary copy could not be kept (%s); "
                      "save it to a file first",
                      pipe->lost == EFBIG ? "it is over four times the memory limit"
                                          : strerror(pipe->lost));
    const ssize_t got = fresh ? take_from_pipe(pipe, bytes + *count, room - *count)
                              : pread(pipe != NULL ? pipe->copy : file->descriptor, bytes + *count,
                                      room - *count, (off_t)at);
    if (got == 0)
      break;
    if (got < 0 && errno != EINTR)
      return cannot("read", error);
    *count += got > 0 ? (size_t)got : 0;
  }
  return FID_OK;
}

bool stored_is_standard_input(const char *path) {
  struct stat named, input;
  return strcmp(path, "-") == 0 ||
         (stat(path, &named) == 0 && fstat(STDIN_FILENO, &input) == 0 && !S_ISCHR(input.st_mode) &&
          named.st_dev == input.st_dev && named.st_ino == input.st_ino);
}
