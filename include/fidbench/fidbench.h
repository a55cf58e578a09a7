/* The structures as a plain C library.
 *
 *   fid_structure *set;
 *   fid_error error;
 *   if (fid_build_set("elias-fano", keys, n, universe - 1, &set, &error) != FID_OK)
 *     return puts(error.message);
 *   const uint64_t below = fid_rank(set, 17);
 *   fid_free(set);
 *
 * A built structure is immutable, so any number of threads may query it. */
#ifndef FIDBENCH_FIDBENCH_H
#define FIDBENCH_FIDBENCH_H

#include "adapter.h"

#ifdef __cplusplus
extern "C" {
#endif
#pragma GCC visibility push(default)

#define FID_VERSION "0.2.0"

/* ---- Adapters ---- */

/* The built-in adapters, then the registered ones. NULL past the last. */
const fid_adapter *fid_adapter_at(size_t index);

/* NULL if there is none; the error then suggests the nearest name. */
const fid_adapter *fid_find_adapter(const char *name, fid_error *error);

/* Adds an adapter, which must outlive its use, after checking it. Not thread-safe. */
fid_status fid_register(const fid_adapter *adapter, fid_error *error);

/* An adapter with a value for each of its parameters. */
typedef struct fid_spec {
  const fid_adapter *adapter;
  fid_value params[FID_MAX_PARAMS];
} fid_spec;

/* Reads `name` or `name:key=value,key=value`. */
fid_status fid_parse_spec(const char *text, fid_spec *spec, fid_error *error);

/* ---- Instruction sets ---- */

fid_isa fid_best_isa(void);
const char *fid_isa_name(fid_isa isa);

/* ---- Building ---- */

typedef struct fid_structure fid_structure;

typedef struct fid_options {
  fid_isa isa;
  uint64_t memory_limit;       /* bytes */
  uint64_t failing_allocation; /* for tests: the allocation, counted from 1, that fails; or 0 */
} fid_options;

/* The best instruction set, and half of physical memory. */
fid_options fid_default_options(void);

/* `options` may be NULL. Keys that are out of order, repeated or outside U are FID_BAD_INPUT.
 * On any failure *structure is NULL and nothing stays allocated. */
fid_status fid_build(const fid_spec *spec, const fid_input *input, const fid_options *options,
                     fid_structure **structure, fid_error *error);

/* fid_parse_spec and fid_build for the n increasing keys of [0, max_key]. */
fid_status fid_build_set(const char *spec, const uint64_t *keys, uint64_t n, uint64_t max_key,
                         fid_structure **structure, fid_error *error);

void fid_free(fid_structure *structure);

/* The spec with the parameters that the build really used. */
const fid_spec *fid_effective_spec(const fid_structure *structure);

/* ---- Queries ---- */

/* NULL if the structure does not have the operation. */
const fid_kernel *fid_find_kernel(const fid_structure *structure, const char *op);

/* The `self` that kernels take. */
const void *fid_instance(const fid_structure *structure);

fid_answer fid_query(const fid_structure *structure, const fid_kernel *kernel,
                     const uint64_t *args);

/* Answers `count` queries on the structure's batch path, if it has one. */
void fid_query_batch(const fid_structure *structure, const fid_kernel *kernel, const uint64_t *args,
                     size_t count, fid_answer *out);

/* ---- Queries on a set ---- */

/* <fidbench/set.h> defines the operations. Any argument is allowed. If the structure lacks one, as
 * fid_find_kernel tells beforehand, the call sets errno to ENOTSUP and gives 0, false or none. */
uint64_t fid_rank(const fid_structure *set, uint64_t x);
uint64_t fid_rank0(const fid_structure *set, uint64_t x);
fid_answer fid_select(const fid_structure *set, uint64_t i);
fid_answer fid_select0(const fid_structure *set, uint64_t i);
fid_answer fid_pred(const fid_structure *set, uint64_t x);
fid_answer fid_succ(const fid_structure *set, uint64_t x);
bool fid_member(const fid_structure *set, uint64_t x);
uint64_t fid_count(const fid_structure *set, uint64_t first, uint64_t last);

/* n, and U - 1. */
uint64_t fid_key_count(const fid_structure *set);
uint64_t fid_max_key(const fid_structure *set);

/* ---- Cursors ---- */

/* A cursor rests on one key of a set, or past the last. It belongs to one thread at a time, and the
 * set must outlive it. Each move returns the key that it arrives at, or none. */
typedef struct fid_cursor fid_cursor;

/* Starts on the first key. FID_UNSUPPORTED if the structure has neither select nor succ. */
fid_status fid_cursor_open(const fid_structure *set, fid_cursor **cursor, fid_error *error);
void fid_cursor_close(fid_cursor *cursor);

/* To the first key at or after x, in either direction. Short steps forward are the fastest. */
fid_answer fid_cursor_seek(fid_cursor *cursor, uint64_t x);

/* To the key of rank i. Without select, this walks there from the first key. */
fid_answer fid_cursor_jump(fid_cursor *cursor, uint64_t i);

fid_answer fid_cursor_next(fid_cursor *cursor);

/* Copies `count` keys from the cursor's own on, or as many as are left, and moves past them.
 * Returns how many. */
size_t fid_cursor_read(fid_cursor *cursor, uint64_t *keys, size_t count);

/* ---- Saved sets ---- */

/* FID_UNSUPPORTED, naming those that can be saved, unless this is one of them. */
fid_status fid_can_save(const fid_adapter *adapter, fid_error *error);

/* Writes a new file beside `path` and renames it, so an old file stays whole until the new one is,
 * and whoever has the old one open keeps it. */
fid_status fid_save(const fid_structure *set, const char *path, fid_error *error);

/* For `flags`: checks the header only, so that opening takes the same time at any size. */
enum { FID_SKIP_CHECKSUM = 1 };

/* Maps a file, which nothing may change in place until fid_free. One that is cut short or damaged
 * is FID_BAD_INPUT, and one from a later version FID_UNSUPPORTED. Checksums find damage and not
 * malice: a forged file can make queries read any memory. On failure *set is NULL. */
fid_status fid_open(const char *path, unsigned flags, fid_structure **set, fid_error *error);

/* The same over a file's bytes, which must be aligned to 64 and last until fid_free. */
fid_status fid_view(const void *bytes, size_t size, unsigned flags, fid_structure **set,
                    fid_error *error);

/* ---- Space ---- */

typedef struct fid_part {
  const char *name;
  fid_role role;
  uint64_t bits;
} fid_part;

/* NULL past the last part. The parts add up to fid_total_bits. */
const fid_part *fid_part_at(const fid_structure *structure, size_t index);

/* Everything that a query can read, lookup tables included. */
uint64_t fid_total_bits(const fid_structure *structure);
uint64_t fid_role_bits(const fid_structure *structure, fid_role role);

/* The most that the build held at once through the builder, scratch included. */
uint64_t fid_build_peak_bytes(const fid_structure *structure);

#pragma GCC visibility pop
#ifdef __cplusplus
}
#endif
#endif
