#include "harness/plan/input_source.h"

#include <math.h>
#include <sys/stat.h>

#include "common/grow.h"
#include "common/io/source.h"
#include "common/number.h"
#include "harness/plan/released.h"
#include "structures/core/set_form.h"

enum { MOST_VALUES_KEPT = 1 << 18, MOST_KEYS_LISTED = 1 << 30 };

uint64_t fingerprint_word(uint64_t fingerprint, uint64_t word) {
  return fid_mix(fingerprint ^ word) + UINT64_C(0x9e3779b97f4a7c15);
}

uint64_t fingerprint_text(uint64_t fingerprint, const char *text) {
  return fingerprint_word(rng_seeded(fingerprint, text).state, strlen(text));
}

uint64_t fingerprint_bytes(uint64_t fingerprint, const void *bytes, size_t size) {
  for (size_t at = 0; at < size; at += 8)
    fingerprint = fingerprint_word(
        fingerprint, little_endian((const uint8_t *)bytes + at, (unsigned)fid_min(size - at, 8)));
  return fingerprint;
}

static uint64_t fingerprint_words(uint64_t fingerprint, const uint64_t *words, uint64_t count) {
  for (uint64_t i = 0; words != NULL && i < count; i++)
    fingerprint = fingerprint_word(fingerprint, words[i]);
  return fingerprint;
}

static const uint64_t *words_of(const input_source *input) {
  return fid_input_words(input->problem->name, &input->data.input);
}

static uint64_t fingerprint_data(const input_source *input) {
  const fid_input *data = &input->data.input;
  uint64_t fingerprint = fingerprint_word(data->n, data->max_value);
  fingerprint = fingerprint_words(fingerprint, data->values, data->value_count);
  fingerprint = fingerprint_words(fingerprint, data->offsets, data->group_count + 1);
  return fingerprint_words(fingerprint, words_of(input), fid_word_count(data));
}

/* Stored results know a set by its keys, whichever form it is held in, unless they are so many that
 * listing them would take longer than measuring. */
static uint64_t identify_data(const input_source *input) {
  const fid_input *data = &input->data.input;
  if (words_of(input) == NULL || data->n > MOST_KEYS_LISTED)
    return input->contents;
  uint64_t fingerprint = fingerprint_word(data->n, data->max_value);
  for (fid_key_walk walk = fid_walk_keys(data); fid_next_key(&walk);)
    fingerprint = fingerprint_word(fingerprint, walk.key);
  return fingerprint;
}

/* `identity` is the same however the input was spelt. */
static fid_status set_identity(input_source *input, const char *identity, const char *prefix,
                               const char *name, fid_error *error) {
  if (asprintf(&input->label, "%s%s", prefix, name) < 0) {
    input->label = NULL;
    return out_of_memory(error);
  }
  input->id =
      fingerprint_text(fingerprint_text(input->fingerprint, input->problem->name), identity);
  input->id = fingerprint_word(fingerprint_word(input->id, input->n), input->max_value);
  input->id = fingerprint_word(input->id, input->seed);
  return FID_OK;
}

fid_status input_parse_universe(const char *text, const uint64_t *n, uint64_t *max_value,
                                fid_error *error) {
  fid_u128 universe;
  FID_TRY(fid_parse_number(text, n, &universe, error));
  if (universe < 1 || universe > FID_TWO_TO_64)
    return FID_FAIL(error, FID_BAD_INPUT, "a universe is from 1 to 2^64, not %s",
                    fid_decimal(universe).text);
  *max_value = (uint64_t)(universe - 1);
  return FID_OK;
}

universe_text input_universe_text(const input_source *input) {
  universe_text out;
  if (input->word_bits > 0)
    snprintf(out.text, sizeof out.text, "%.0f", ldexp(1, (int)input->word_bits));
  else
    snprintf(out.text, sizeof out.text, "%s", fid_decimal((fid_u128)input->max_value + 1).text);
  return out;
}

/* A generator's w follows from its parameters, so an input of no keys shows it. */
static fid_status learn_word_bits(input_source *input, fid_error *error) {
  const generator_request request = {0, input->max_value, input->seed, input->memory_limit,
                                     input->generated.params};
  dataset empty = {0};
  const fid_status status = input->generated.generator->generate(&request, &empty, error);
  if (status == FID_OK)
    input->word_bits = input->problem->word_bits(&empty.input);
  dataset_free(&empty);
  return status;
}

fid_status input_from_generator(input_source *input, const char *spec, uint64_t n,
                                uint64_t max_value, fid_error *error) {
  FID_TRY(generator_parse(input->problem->name, spec, &input->generated, error));
  const generator *kind = input->generated.generator;
  input->n = n;
  input->max_value = max_value;
  if (input->problem->word_bits != NULL)
    FID_TRY(learn_word_bits(input, error));
  char owner[FID_SPEC_SIZE];
  snprintf(owner, sizeof owner, "%s/%s", kind->problem, kind->name);
  input->fingerprint =
      fingerprint_text(0, identifying_params(owner, kind->params, input->generated.params).text);
  return set_identity(input, kind->name, "", spec, error);
}

/* A universe that uses n needs a first reading to learn n. */
static fid_status set_universe(input_source *input, const char *universe, fid_error *error) {
  const bool uses_n = strchr(universe, 'n') != NULL;
  if (uses_n)
    FID_TRY(input->problem->read(input->file, &input->data, error));
  const uint64_t n = input->data.input.n;
  dataset_free(&input->data);
  input->file->has_universe = true;
  return input_parse_universe(universe, &n, &input->file->max_value, error);
}

fid_status input_from_file(input_source *input, const char *path, const char *name,
                           const char *universe, fid_error *error) {
  file_request *request = input->file = calloc(1, sizeof *request);
  if (request == NULL)
    return out_of_memory(error);
  if (input->problem->read == NULL)
    return FID_FAIL(error, FID_BAD_INPUT, "%s has no file format", input->problem->name);
  FID_TRY(file_request_parse(path, input->problem->file_options, request, error));
  request->memory_limit = input->memory_limit;
  if (universe != NULL)
    FID_TRY(set_universe(input, universe, error));
  FID_TRY(input->problem->read(request, &input->data, error));
  if (input->data.notice[0] != '\0')
    fprintf(stderr, "fidbench: note: %s: %s\n", request->path, input->data.notice);
  struct stat file;
  input->loaded = true;
  const uint64_t held =
      words_of(input) != NULL ? fid_word_count(&input->data.input) : input->data.input.value_count;
  input->kept =
      held <= MOST_VALUES_KEPT || stat(request->path, &file) != 0 || !S_ISREG(file.st_mode);
  input->n = input->data.input.n;
  input->max_value = input->data.input.max_value;
  if (input->problem->word_bits != NULL)
    input->word_bits = input->problem->word_bits(&input->data.input);
  input->contents = fingerprint_data(input);
  input->fingerprint = identify_data(input);
  return set_identity(input, name, "file:", name, error);
}

static fid_status fill(input_source *input, fid_error *error) {
  if (input->file == NULL) {
    const generator_request request = {input->n, input->max_value, input->seed, input->memory_limit,
                                       input->generated.params};
    return input->generated.generator->generate(&request, &input->data, error);
  }
  FID_TRY(input->problem->read(input->file, &input->data, error));
  if (fingerprint_data(input) != input->contents)
    return FID_FAIL(error, FID_BAD_INPUT, "%.900s changed during the run", input->file->path);
  return FID_OK;
}

fid_status input_load(input_source *input, fid_error *error) {
  const fid_status status = input->loaded ? FID_OK : fill(input, error);
  input->loaded = status == FID_OK;
  if (!input->loaded)
    dataset_free(&input->data);
  return status;
}

void input_unload(input_source *input) {
  if (input->kept)
    return;
  dataset_free(&input->data);
  input->loaded = false;
}

void input_free(input_source *input) {
  dataset_free(&input->data);
  free(input->label);
  free(input->file);
  *input = (input_source){0};
}
