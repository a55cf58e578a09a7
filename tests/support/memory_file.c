#include "tests/support/memory_file.h"

#include <sys/mman.h>
#include <unistd.h>

#include "common/io/files.h"
#include "common/replace.h"
#include "tests/support/check.h"

file_request memory_file_request(const void *bytes, size_t size, const char *with,
                                 const char *const *options) {
  static int descriptor = -1;
  if (descriptor >= 0)
    close(descriptor);
  descriptor = memfd_create("input", MFD_CLOEXEC);
  assert_true(descriptor >= 0 && fid_write_all(descriptor, bytes, size));
  char text[512];
  snprintf(text, sizeof text, "/proc/self/fd/%d%s", descriptor, with);
  file_request request = {.memory_limit = 64 << 20};
  fid_error error;
  expect_ok(file_request_parse(text, options, &request, &error), &error);
  return request;
}
