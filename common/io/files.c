#include "common/io/files.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

path_text path_join(const char *directory, const char *name) {
  path_text path;
  snprintf(path.text, sizeof path.text, "%.4096s/%.254s", directory, name);
  return path;
}

void file_describe_errno(const char *action, const char *path, fid_error *error) {
  fid_set_error(error, "cannot %s %.900s: %s", action, path, strerror(errno));
}

static bool copy_stream(FILE *in, FILE *out) {
  char chunk[1 << 14];
  for (size_t got; (got = fread(chunk, 1, sizeof chunk, in)) > 0;)
    if (fwrite(chunk, 1, got, out) != got)
      return false;
  return !ferror(in);
}

fid_status file_read(const char *path, char **text, size_t *size, fid_error *error) {
  *text = NULL;
  FILE *in = fopen(path, "rbe");
  FILE *out = in != NULL ? open_memstream(text, size) : NULL;
  bool done = out != NULL && copy_stream(in, out);
  done = out != NULL && fclose(out) == 0 && done;
  if (!done) {
    file_describe_errno("read", path, error);
    free(*text);
    *text = NULL;
  }
  if (in != NULL)
    fclose(in);
  return done ? FID_OK : FID_BAD_INPUT;
}

bool file_write_all(int descriptor, const void *bytes, size_t size) {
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

fid_status file_replace(const char *path, const void *bytes, size_t size, fid_error *error) {
  path_text partial;
  snprintf(partial.text, sizeof partial.text, "%.4300s.partial", path);
  const int descriptor = open(partial.text, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
  bool done = descriptor >= 0 && file_write_all(descriptor, bytes, size) && fsync(descriptor) == 0;
  done = descriptor >= 0 && close(descriptor) == 0 && done;
  if (done && rename(partial.text, path) == 0)
    return FID_OK;
  file_describe_errno("write", path, error);
  unlink(partial.text);
  return FID_FAILED;
}

fid_status directory_create(const char *path, fid_error *error) {
  path_text walk = path_join(path, ".");
  bool made = true;
  for (char *slash = walk.text; made && (slash = strchr(slash + 1, '/')) != NULL; *slash = '/') {
    *slash = '\0';
    made = mkdir(walk.text, 0777) == 0 || errno == EEXIST;
  }
  if (path[0] == '\0')
    return FID_FAIL(error, FID_BAD_INPUT, "the directory name is empty");
  if (made && access(walk.text, F_OK) == 0)
    return FID_OK;
  file_describe_errno("create the directory", path, error);
  return FID_BAD_INPUT;
}
