/* The header of a saved set, as it is and with its checksum made right. The structure is not
 * queried, since a forged file may make queries read anywhere. */
#include <stdlib.h>

#include "tests/fuzz/fuzz.h"
#include "tests/saved/forge.h"

static void try_view(const unsigned char *file, size_t size, unsigned flags) {
  fid_error error = {""};
  fid_structure *set;
  if (fuzz_succeeded(fid_view(file, size, flags, &set, &error), &error))
    fuzz_require(fid_role_bits(set, FID_DATA) / 8 <= size + fid_build_peak_bytes(set),
                 "the arrays lie within the file");
  fid_free(set);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
  void *file = NULL;
  fuzz_require(posix_memalign(&file, FID_FILE_ALIGNMENT, size) == 0, "there is memory");
  try_view(memcpy(file, bytes, size), size, 0);
  forge_checksum(file, size);
  try_view(file, size, 0);
  try_view(file, size, FID_SKIP_CHECKSUM);
  free(file);
  return 0;
}
