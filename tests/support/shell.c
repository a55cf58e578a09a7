#include "tests/support/shell.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "common/io/files.h"
#include "common/io/sink.h"
#include "common/io/source.h"

static char top[PATH_MAX], folder[PATH_MAX];
static char *last_out, *last_err;

static void set_environment(void) {
  const char *given = getenv("FIDBENCH_BUILD");
  char *build_folder = given == NULL ? NULL : strdup(given); /* setenv may invalidate `given` */
  char *path = NULL;
  if (build_folder == NULL || getcwd(top, sizeof top) == NULL ||
      asprintf(&path, "%s/sanitized:%s", build_folder, getenv("PATH")) < 0)
    fail_because("run this test through make");
  setenv("PATH", path, 1);
  setenv("RELEASE", path_join(build_folder, "fidbench").text, 1);
  setenv("BUILD", build_folder, 1);
  setenv("TOP", top, 1);
  setenv("FIDBENCH_CHART_JS", "/dev/null", 1); /* only the browser tests need the library */
  setenv("ASAN_OPTIONS", "exitcode=99", 1);    /* apart from the program's own statuses */
  setenv("UBSAN_OPTIONS", "exitcode=99", 1);
  free(path);
  free(build_folder);
}

int shell_enter(void **state) {
  (void)state;
  if (top[0] == '\0')
    set_environment();
  const char *temporary = getenv("TMPDIR");
  snprintf(folder, sizeof folder, "%s/fidbench-test-XXXXXX",
           temporary != NULL ? temporary : "/tmp");
  if (mkdtemp(folder) == NULL)
    return -1;
  return setenv("HERE", folder, 1) | setenv("XDG_CACHE_HOME", folder, 1) | chdir(folder);
}

static void forget_output(void) {
  free(last_out);
  free(last_err);
  last_out = last_err = NULL;
}

int shell_leave(void **state) {
  (void)state;
  forget_output();
  return chdir(top) | system("rm -rf \"$HERE\"");
}

shell_result shell(const char *format, ...) {
  char command[8192], script[sizeof command + 64];
  va_list values;
  va_start(values, format);
  assert_true(vsnprintf(command, sizeof command, format, values) < (int)sizeof command);
  va_end(values);
  snprintf(script, sizeof script, "exec >.stdout 2>.stderr </dev/null\n%s", command);
  const int status = system(script);
  forget_output();
  fid_error error;
  size_t size;
  expect_ok(source_read_file(".stdout", &last_out, &size, &error), &error);
  expect_ok(source_read_file(".stderr", &last_err, &size, &error), &error);
  return (shell_result){WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), last_out,
                        last_err};
}

shell_result expect_status(shell_result result, int status) {
  if (result.status == status)
    return result;
  fprintf(stderr, "standard output:\n%s\nstandard error:\n%s\n", result.out, result.err);
  fail_because("exit status %d, expected %d", result.status, status);
}

void expect_refusal(shell_result result, const char *words) {
  expect_contains(expect_status(result, 2).err, words);
}

void write_text(const char *path, const char *text) {
  fid_error error;
  expect_ok(sink_write_bytes(path, text, strlen(text), &error), &error);
}

table read_table(const char *path) {
  table rows;
  fid_error error;
  expect_ok(table_read(&rows, path, &error), &error);
  return rows;
}

size_t count_rows(const table *rows, const char *column, const char *value) {
  size_t count = 0;
  assert_true(table_column(rows, column) >= 0);
  for (size_t row = 0; row < rows->row_count; row++)
    count += strcmp(table_text(rows, row, column), value) == 0;
  return count;
}

size_t find_row(const table *rows, const char *structure, const char *op) {
  for (size_t row = 0; row < rows->row_count; row++)
    if (strcmp(table_text(rows, row, "structure"), structure) == 0 &&
        strcmp(table_text(rows, row, "op"), op) == 0)
      return row;
  fail_because("no row for %s %s", structure, op);
}
