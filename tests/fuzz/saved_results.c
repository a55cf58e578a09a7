/* The loader behind figures and reports, which also takes results that a spreadsheet has saved. An
 * input serves as both results.csv and space.csv. */
#include <stdlib.h>
#include <unistd.h>

#include "analysis/rows/run.h"
#include "common/io/files.h"
#include "tests/fuzz/fuzz.h"

static char folder[] = "/tmp/fidbench-fuzz-XXXXXX";
static const char *const names[] = {"results.csv", "space.csv"};

static void remove_folder(void) {
  for (size_t i = 0; i < COUNT_OF(names); i++)
    unlink(path_join(folder, names[i]).text);
  rmdir(folder);
}

static void link_folder(const char *path) {
  fuzz_require(mkdtemp(folder) != NULL && atexit(remove_folder) == 0, "a folder can be made");
  for (size_t i = 0; i < COUNT_OF(names); i++)
    fuzz_require(symlink(path, path_join(folder, names[i]).text) == 0, "the input can be linked");
}

static fid_status load(pool *memory, const void *directory, fid_error *error) {
  run loaded;
  return run_load(memory, directory, false, &loaded, error);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
  static bool linked;
  const char *path = fuzz_file(bytes, size);
  if (!linked)
    link_folder(path);
  linked = true;
  fid_error error = {""};
  fuzz_succeeded(pool_run(load, folder, &error), &error);
  return 0;
}
