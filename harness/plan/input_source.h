/* Where one input comes from: a generator with its n, U and seed, or a file. */
#ifndef HARNESS_PLAN_INPUT_SOURCE_H
#define HARNESS_PLAN_INPUT_SOURCE_H

#include "problems/problem.h"

typedef struct input_source {
  const problem *problem;
  char *label; /* the dataset column */
  uint64_t n, max_value, seed;
  unsigned word_bits; /* w, if the universe is 2^w rather than max_value + 1; otherwise 0 */
  uint64_t memory_limit;
  uint64_t id; /* a fingerprint of all the above, and of a file's contents */
  generator_spec generated;
  file_request *file;   /* NULL for a generator */
  uint64_t fingerprint; /* of a file's contents, or a generator's parameters */
  uint64_t contents;    /* of a file as it is held, to notice a change */
  dataset data;
  bool loaded;
  bool kept; /* a pipe or a small file, which is read only once */
} input_source;

/* Reads a universe as typed, which may use `n` unless that is NULL, as U - 1. */
fid_status input_parse_universe(const char *text, const uint64_t *n, uint64_t *max_value,
                                fid_error *error);

/* The problem, seed and memory limit must be set. Free the source even if these fail. */
fid_status input_from_generator(input_source *input, const char *spec, uint64_t n,
                                uint64_t max_value, fid_error *error);
/* Reads the file, and prints any notice about it. `name` is how results are to call it, and
 * `universe` is as typed, or NULL. The data stays loaded. */
fid_status input_from_file(input_source *input, const char *path, const char *name,
                           const char *universe, fid_error *error);

typedef struct universe_text {
  char text[80];
} universe_text;

/* U in full decimal. */
universe_text input_universe_text(const input_source *input);

/* Fills input->data. */
fid_status input_load(input_source *input, fid_error *error);
void input_unload(input_source *input);
void input_free(input_source *input);

/* Folds text or a number into a fingerprint. */
uint64_t fingerprint_text(uint64_t fingerprint, const char *text);
uint64_t fingerprint_word(uint64_t fingerprint, uint64_t word);
uint64_t fingerprint_bytes(uint64_t fingerprint, const void *bytes, size_t size);

#endif
