/* Every character that the program or a shipped config can put in a table has a LaTeX escape. */
#include <ftw.h>
#include <stdlib.h>
#include <string.h>

#include "analysis/support/wording.h"
#include "common/io/files.h"
#include "common/io/text.h"
#include "tests/support/check.h"

static size_t characters_checked;

/* `context` is a text, and then what it must become; or NULL for anything but a code point. */
static fid_status check_escape(pool *memory, const void *context, fid_error *error) {
  const char *const *texts = context, *escaped = escape_latex(memory, texts[0]);
  const bool right =
      texts[1] != NULL ? strcmp(escaped, texts[1]) == 0 : strstr(escaped, "U+") == NULL;
  return right ? FID_OK : FID_FAIL(error, FID_WRONG, "%s became %s", texts[0], escaped);
}

static void check_character(const char *path, const char *at, size_t size) {
  char character[5] = "";
  fid_error error;
  memcpy(character, at, size);
  if (pool_run(check_escape, (const char *const[]){character, NULL}, &error) != FID_OK)
    fail_because("%s: %s; give it an escape in analysis/support/wording.c", path, error.message);
  characters_checked++;
}

static int check_file(const char *path, const struct stat *about, int kind) {
  (void)about;
  const bool is_config = path_ends_with(path, ".ini");
  if (kind != FTW_F || !(is_config || path_ends_with(path, ".c") || path_ends_with(path, ".h") ||
                         path_ends_with(path, ".inc") || path_ends_with(path, ".cpp")))
    return 0;
  char *text;
  size_t size;
  fid_error error;
  expect_ok(text_read_file(path, &text, &size, &error), &error);
  for (const char *at = text; *at != '\0'; at++) {
    if (is_config && (at == text || at[-1] == '\n') && strchr(";#", *at) != NULL)
      at += strcspn(at, "\n") - 1;
    else if (!is_config && at[0] == '/' && at[1] == '*' && strstr(at, "*/") != NULL)
      at = strstr(at, "*/");
    else if ((unsigned char)*at >= 0xc0)
      check_character(path, at, text_character_size(at, size - (size_t)(at - text)));
  }
  free(text);
  return 0;
}

TEST(every_character_outside_comments_has_an_escape) {
  static const char *const folders[] = {"analysis", "common",   "configs", "datasets",
                                        "harness",  "problems", "plots",   "structures"};
  for (size_t i = 0; i < COUNT_OF(folders); i++)
    assert_int_equal(ftw(folders[i], check_file, 8), 0);
  assert_true(characters_checked > 50);
}

TEST(escapes_name_the_right_symbols) {
  static const char *const texts[] = {"√αωΛΩ☃",
                                      "$\\surd$$\\alpha$$\\omega$$\\Lambda$$\\Omega${[}U+2603{]}"};
  fid_error error;
  expect_ok(pool_run(check_escape, texts, &error), &error);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_character_outside_comments_has_an_escape),
      cmocka_unit_test(escapes_name_the_right_symbols),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
