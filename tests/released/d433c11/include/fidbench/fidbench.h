/* The structures as a plain C library.
 *
 *   fid_structure *set;
 *   fid_error error;
 *   if (fid_build_set("elias-fano", keys, n, universe - 1, &set, &error) != FID_OK)
 *     return puts(error.message);
 *   const uint64_t x = 17;
 *   const fid_answer rank = fid_query(set, fid_find_kernel(set, "rank"), &x);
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

#define FID_VERSION "0.1.0"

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
