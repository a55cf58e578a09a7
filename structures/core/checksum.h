/* The checksum of saved files: XXH64 with a seed of 0, as `xxhsum -H1` computes it. */
#ifndef FID_CORE_CHECKSUM_H
#define FID_CORE_CHECKSUM_H

#include <stddef.h>
#include <stdint.h>

uint64_t fid_checksum(const void *bytes, size_t size);

#endif
