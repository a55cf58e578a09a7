/* The header of a saved file, which docs/library.md specifies. The same calls write and read it.
 *
 *   | fixed fields | spec, form | table of arrays | the form's fields | 0 ... | array | 0 ... | ...
 *   |                   header, a multiple of 64 bytes                       | each aligned to 64
 */
#ifndef FID_CORE_ARCHIVE_H
#define FID_CORE_ARCHIVE_H

#include <string.h>

#include "structures/components/bits/word.h"
#include "structures/core/describe.h"
#include "structures/core/structure.h"

#define FID_FILE_SIGNATURE "\211FID\r\n\032\n"

enum {
  FID_FILE_VERSION = 1,
  FID_SIGNATURE_BYTES = 8,
  FID_FILE_ALIGNMENT = 64,
  FID_MOST_ARRAYS = 64,
  FID_MOST_HEADER_BYTES = 8192
};

/* Where the fixed fields are. The header's checksum covers all that follows it. */
enum {
  FID_VERSION_AT = 8,
  FID_HEADER_BYTES_AT = 12,
  FID_CHECKSUM_AT = 16,
  FID_FILE_BYTES_AT = 24,
  FID_N_AT = 32,
  FID_MAX_KEY_AT = 40,
  FID_FIXED_BYTES = 48
};

typedef struct fid_stored_array {
  const unsigned char *start;
  uint64_t bytes, checksum;
  fid_role role;
  const char *part;
} fid_stored_array;

struct fid_archive {
  fid_status status;
  fid_error *error;
  uint32_t version;
  void *self;
  size_t self_bytes;
  size_t at, end; /* in `written` or `read` */
  fid_stored_array arrays[FID_MOST_ARRAYS];
  size_t array_count;
  /* For saving. */
  unsigned char *written;
  const fid_arena *arena;
  uint64_t described_bytes; /* of the arena's blocks */
  /* For opening. */
  const unsigned char *read;
  fid_builder *builder;
};

static inline uint64_t fid_file_aligned(uint64_t bytes) {
  return bytes + -bytes % FID_FILE_ALIGNMENT;
}

/* A text that is read stays in the header. After a failure it is empty. */
void fid_archive_text(fid_archive *archive, const char **text);

/* All of `arrays` but where each starts. */
void fid_archive_table(fid_archive *archive);

/* fid_view and fid_open, for queries in a chosen instruction set. */
fid_status fid_view_for(fid_isa isa, const void *bytes, size_t size, unsigned flags,
                        fid_structure **set, fid_error *error);
fid_status fid_open_for(fid_isa isa, const char *path, unsigned flags, fid_structure **set,
                        fid_error *error);

#endif
