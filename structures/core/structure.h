/* The inside of a built structure, for code that measures it. */
#ifndef FID_CORE_STRUCTURE_H
#define FID_CORE_STRUCTURE_H

#include "structures/core/arena.h"
#include "structures/core/set_queries.h"

struct fid_structure {
  fid_spec spec;
  fid_arena arena;
  void *self;
  const fid_kernel *kernels, *probed_kernels;
  fid_part *parts;
  size_t part_count;
  unsigned word_bytes; /* of a wide set's keys; otherwise 0 */
  uint64_t cell_bits;  /* the cell that reads are to be counted in, or 0 for the structure's own */
  const struct fid_form *form; /* or NULL */
  fid_set_shape shape;
  fid_set_queries queries;
  const unsigned char *file; /* the bytes that it was opened from, or NULL if it was built */
  size_t file_bytes;
  bool mapped; /* by fid_open, so that fid_free unmaps them */
};

/* A structure with no instance yet, for fid_free to release. */
fid_status fid_structure_begin(const fid_spec *spec, const fid_options *options,
                               fid_structure **structure, fid_error *error);

/* Gives it an instance that came from its builder, and that builder's kernels. */
fid_status fid_structure_finish(fid_structure *structure, void *self, fid_error *error);

/* The entry for `op` in a kernel table, or NULL. The table may be NULL. */
const fid_kernel *fid_kernel_named(const fid_kernel *kernels, const char *op);

/* The checks that fid_build makes on every input, and on the keys of a set or a wide set. */
fid_status fid_check_input(const char *problem, const fid_input *input, fid_error *error);

/* The `word_bytes` of a structure on an input that has passed them. */
unsigned fid_input_word_bytes(const char *problem, const fid_input *input);

/* fid_build for an input that has passed fid_check_input. */
fid_status fid_build_checked(const fid_spec *spec, const fid_input *input,
                             const fid_options *options, fid_structure **structure,
                             fid_error *error);

#endif
