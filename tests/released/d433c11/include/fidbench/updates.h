/* Structures that change after they are built.
 *
 * An update is an entry of the adapter's kernel table, beside the queries:
 *
 *   static fid_status insert(struct thing *self, const uint64_t *args, bool *changed) { ... }
 *   FID_DEFINE_UPDATE(insert, struct thing, 2)
 *   const fid_kernel kernels[] = {..., FID_UPDATE_KERNEL("insert", insert), FID_KERNEL_END};
 *
 * It must take any arguments. It sets *changed, which starts false, unless they ask for nothing,
 * as a deletion of something absent does. If it fails, it sets the builder's error and leaves the
 * instance answering as before.
 *
 * The builder lasts as long as the instance. Keep its address, and call fid_alloc, fid_resize and
 * fid_release during updates as during the build: that is how the peak size is known. An update
 * releases its own scratch blocks. Finding a block to resize or release takes time linear in the
 * number of blocks, so keep nodes in a few large ones.
 *
 * This header is valid C11 and C++11. Its macros need no library at link time. */
#ifndef FIDBENCH_UPDATES_H
#define FIDBENCH_UPDATES_H

#include "fidbench.h"
#include "loops.h"

/* An update's answer is 1 or 0 for `changed`. A failure is not found, with its status as value. */
#define FID_DEFINE_UPDATE(update, type, arity)                                                     \
  FID_LOOP_ATTRIBUTES static void update##_answer(const void *self, const uint64_t *args,          \
                                                  size_t count, fid_answer *out) {                 \
    for (size_t i = 0; i < count; i++) {                                                           \
      bool changed = false;                                                                        \
      const fid_status status = update((type *)self, args + i * (arity), &changed);                \
      out[i].found = status == FID_OK;                                                             \
      out[i].value = status == FID_OK ? (uint64_t)changed : (uint64_t)status;                      \
    }                                                                                              \
  }

#define FID_UPDATE_KERNEL(op, update)                                                              \
  { op, update##_answer, NULL, NULL, NULL, NULL }

#ifdef __cplusplus
extern "C" {
#endif
#pragma GCC visibility push(default)

/* Applies an update that fid_find_kernel gave; fid_query must not be used for that. No other
 * thread may use the structure meanwhile. `changed` may be NULL. */
fid_status fid_update(fid_structure *structure, const fid_kernel *kernel, const uint64_t *args,
                      bool *changed, fid_error *error);

/* Makes fid_total_bits, fid_role_bits and fid_part_at describe the structure as it is after
 * updates, rather than as it was built or last counted. */
fid_status fid_recount(fid_structure *structure, fid_error *error);

#pragma GCC visibility pop
#ifdef __cplusplus
}
#endif
#endif
