/* The config parser, and the expansion of what it accepts into a plan. */
#include <stdlib.h>
#include <string.h>

#include "common/io/text.h"
#include "harness/plan/expand.h"
#include "tests/fuzz/fuzz.h"

static void try_config(const char *text, size_t size, fid_error *error) {
  config file;
  /* Planning opens the files that a config names, so such configs are only parsed. */
  if (fuzz_succeeded(config_parse(&file, "fuzz.ini", text, size, error), error) &&
      strcasestr(text, "file") == NULL && strcasestr(text, "plugin") == NULL) {
    const layer no_flags = {0};
    plan sweep = {0};
    if (fuzz_succeeded(plan_expand(&sweep, &no_flags, &file, false, error), error))
      plan_fingerprint(&sweep);
    plan_free(&sweep);
  }
  config_free(&file);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
  char *text;
  size_t length;
  fid_error error = {""};
  if (fuzz_succeeded(text_read_file(fuzz_file(bytes, size), &text, &length, &error), &error))
    try_config(text, length, &error);
  free(text);
  return 0;
}
