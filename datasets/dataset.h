/* Inputs: what a generator or a file reader produces, and what each is asked for. */
#ifndef DATASETS_DATASET_H
#define DATASETS_DATASET_H

#include "common/io/files.h"
#include "common/io/request.h"

/* The values, offsets and detail of `input` each come from malloc, and the dataset owns them.
 * It starts zeroed, and the caller frees it whether or not filling it succeeded. */
typedef struct dataset {
  fid_input input;
  char notice[NOTICE_SIZE]; /* what a reader changed or guessed; or empty */
} dataset;

#define DATASET_NOTICE(data, ...) notice_add((data)->notice, __VA_ARGS__)

void dataset_free(dataset *data);

/* Gives `data` room for `count` values. Refuses, before allocating, to pass `memory_limit`. */
fid_status dataset_alloc_values(dataset *data, uint64_t count, uint64_t memory_limit,
                                uint64_t **values, fid_error *error);

/* Whether n keys of [0, max_key] take more room than the words of their bit vector. */
static inline bool set_is_smaller_as_words(uint64_t n, uint64_t max_key) {
  return n > max_key / 64 + 1 && max_key < UINT64_MAX;
}

/* Makes `data` the empty set of [0, max_key] as words (see <fidbench/words.h>), within the same
 * limit. The caller sets bits, and then data->input.n. */
fid_status dataset_alloc_words(dataset *data, uint64_t max_key, uint64_t memory_limit,
                               uint64_t **words, fid_error *error);

/* Turns a set that is held as words into keys. A failure leaves it as it was. */
fid_status dataset_to_keys(dataset *data, uint64_t memory_limit, fid_error *error);

/* ---- Generators ---- */

typedef struct generator_request {
  uint64_t n;
  uint64_t max_value; /* U - 1 */
  uint64_t seed;
  uint64_t memory_limit; /* bytes */
  const fid_value *params;
} generator_request;

/* The same request gives the same input on every machine. A generator returns FID_NOT_APPLICABLE
 * for an n and U that it cannot combine. */
typedef struct generator {
  const char *name; /* unique within its problem */
  const char *problem;
  const char *summary;
  const fid_param *params;
  fid_status (*generate)(const generator_request *request, dataset *data, fid_error *error);
} generator;

/* At the start of a line, defines a generator. The build finds and registers it. */
#define FID_GENERATOR(name) const generator generator_##name

/* NULL past the last. */
const generator *generator_at(size_t index);

typedef struct generator_spec {
  const generator *generator;
  fid_value params[FID_MAX_PARAMS];
} generator_spec;

/* Reads `name` or `name:key=value,...` among the generators of one problem. */
fid_status generator_parse(const char *problem, const char *text, generator_spec *spec,
                           fid_error *error);

#endif
