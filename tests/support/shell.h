/* Runs the program as a user would, in a temporary folder. */
#ifndef TESTS_SUPPORT_SHELL_H
#define TESTS_SUPPORT_SHELL_H

#include "common/io/table.h"
#include "tests/support/check.h"

/* Flags for a sweep whose times do not matter. */
#define BRIEFLY " --queries 500 --repetitions 2 --min-time 0.0002 --no-plot "

/* Valid until the next command. */
typedef struct shell_result {
  int status;
  const char *out, *err;
} shell_result;

/* cmocka fixtures: enter a new temporary folder, and remove it. */
int shell_enter(void **state);
int shell_leave(void **state);
#define SHELL_TEST(name) cmocka_unit_test_setup_teardown(name, shell_enter, shell_leave)

/* Runs a printf-style command with sh. There `fidbench` is the sanitized build, $RELEASE the timed
 * one, $BUILD the build folder and $TOP the source folder. */
__attribute__((format(printf, 1, 2))) shell_result shell(const char *format, ...);

/* Fails, showing the command's output, unless it gave this status. */
shell_result expect_status(shell_result result, int status);

/* Expects exit status 2 and `words` on standard error. */
void expect_refusal(shell_result result, const char *words);

void write_text(const char *path, const char *text);

/* Free with table_free. */
table read_table(const char *path);

/* The rows in which `column` is `value`. */
size_t count_rows(const table *rows, const char *column, const char *value);

/* The first row for this structure and operation. */
size_t find_row(const table *rows, const char *structure, const char *op);

#endif
