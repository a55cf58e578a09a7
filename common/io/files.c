#include "common/io/files.h"

#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

#include "common/suggest.h"

path_text path_join(const char *directory, const char *name) {
  path_text path;
  snprintf(path.text, sizeof path.text, "%.4096s/%.254s", directory, name);
  return path;
}

bool path_ends_with(const char *path, const char *suffix) {
  const size_t length = strlen(path), tail = strlen(suffix);
  return length >= tail && strcasecmp(path + length - tail, suffix) == 0;
}

void file_describe_errno(const char *action, const char *path, fid_error *error) {
  fid_set_error(error, "cannot %s %.900s: %s", action, path, strerror(errno));
}

fid_status file_blame(const char *path, fid_status status, fid_error *error) {
  if (status != FID_OK)
    fid_add_context(error, "%.500s", path);
  return status;
}

void notice_add(char *notice, const char *format, ...) {
  char clause[NOTICE_SIZE];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(clause, sizeof clause, format, arguments);
  va_end(arguments);
  const size_t used = strlen(notice);
  if (strstr(notice, clause) == NULL)
    snprintf(notice + used, NOTICE_SIZE - used, "%s%s", used > 0 ? "; " : "", clause);
}

path_text path_temporary(void) {
  const char *parent = getenv("TMPDIR");
  return path_join(parent != NULL && parent[0] != '\0' ? parent : "/tmp", "fidbench-XXXXXX");
}

fid_status directory_create(const char *path, fid_error *error) {
  if (strcmp(path, "-") == 0)
    return FID_FAIL(
        error, FID_BAD_INPUT,
        "a directory of files cannot go to standard output; for one called -, write ./-");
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
