#include "tests/fuzz/fuzz.h"

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

void fuzz_require(bool holds, const char *claim) {
  if (holds)
    return;
  fprintf(stderr, "not true: %s\n", claim);
  abort();
}

bool fuzz_succeeded(fid_status status, fid_error *error) {
  fuzz_require(status == FID_OK || error->message[0] != '\0', "a failure has a message");
  error->message[0] = '\0';
  return status == FID_OK;
}

const char *fuzz_file(const uint8_t *bytes, size_t size) {
  static int descriptor = -1;
  static char path[32];
  if (descriptor < 0) {
    descriptor = memfd_create("input", MFD_CLOEXEC);
    snprintf(path, sizeof path, "/proc/self/fd/%d", descriptor);
  }
  fuzz_require(ftruncate(descriptor, (off_t)size) == 0 &&
                   pwrite(descriptor, bytes, size, 0) == (ssize_t)size,
               "the input can be put in a file");
  return path;
}

void fuzz_take_line(const uint8_t **bytes, size_t *size, char *line, size_t room) {
  const uint8_t *end = memchr(*bytes, '\n', *size);
  const size_t length = end != NULL ? (size_t)(end - *bytes) : *size;
  const size_t kept = length < room ? length : room - 1;
  memcpy(line, *bytes, kept);
  line[kept] = '\0';
  *bytes += length + (end != NULL);
  *size -= length + (end != NULL);
}
