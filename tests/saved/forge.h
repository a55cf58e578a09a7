/* Makes a header's checksum right again, so that changes to it reach the code that parses it. */
#ifndef TESTS_SAVED_FORGE_H
#define TESTS_SAVED_FORGE_H

#include "structures/core/archive.h"
#include "structures/core/checksum.h"

static inline uint32_t header_bytes(const unsigned char *file) {
  uint32_t length;
  memcpy(&length, file + FID_HEADER_BYTES_AT, sizeof length);
  return length;
}

static inline void forge_checksum(unsigned char *file, size_t size) {
  if (size < FID_FIXED_BYTES || header_bytes(file) < FID_FIXED_BYTES || header_bytes(file) > size)
    return;
  const uint64_t sum =
      fid_checksum(file + FID_FILE_BYTES_AT, header_bytes(file) - FID_FILE_BYTES_AT);
  memcpy(file + FID_CHECKSUM_AT, &sum, sizeof sum);
}

#endif
