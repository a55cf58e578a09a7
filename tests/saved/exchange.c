/* Carries the samples from one machine to another, for `make test-cross`.
 *
 *   exchange write FOLDER    saves each of them there; also makes a new version's stored files
 *   exchange check FOLDER    checks each file's answers, and that this machine saves the same bytes
 */
#include <stdlib.h>
#include <string.h>

#include "tests/saved/samples.h"

enum { DRAWS = 256 };

static fid_status exchange(bool writing, const char *folder, const sample *chosen,
                           const fid_input *keys, fid_error *error) {
  const sample_path path = sample_in(folder, chosen),
                    own = sample_in(folder, &(sample){.name = "rebuilt"});
  if (writing)
    return save_built_for(fid_best_isa(), chosen->spec, keys, path.text, error);
  FID_TRY(check_saved(path.text, keys, DRAWS, error));
  FID_TRY(save_built_for(fid_best_isa(), chosen->spec, keys, own.text, error));
  const fid_status status = check_same_bytes(path.text, own.text, error);
  remove(own.text);
  return status;
}

int main(int argc, char **argv) {
  if (argc != 3 || (strcmp(argv[1], "write") != 0 && strcmp(argv[1], "check") != 0)) {
    fputs("usage: exchange write|check FOLDER\n", stderr);
    return 2;
  }
  size_t passed = 0, failed = 0;
  for (const sample *chosen = samples; chosen->name != NULL; chosen++) {
    fid_error error;
    dataset keys;
    if (sample_keys(chosen, &keys, &error) == FID_OK &&
        exchange(strcmp(argv[1], "write") == 0, argv[2], chosen, &keys.input, &error) == FID_OK) {
      passed++;
    } else {
      printf("%s: FAILED %s\n", chosen->name, error.message);
      failed++;
    }
    dataset_free(&keys);
  }
  printf("%s: %zu saved files passed, %zu failed\n", argv[1], passed, failed);
  return failed == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
