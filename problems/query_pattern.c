#include "problems/query_pattern.h"

#include <ctype.h>
#include <math.h>

#include "common/grow.h"
#include "common/io/text.h"
#include "common/suggest.h"
#include "problems/query_line.h"
#include "structures/core/params.h"

static const char *const NAMES[] = {DEFAULT_WORKLOAD, "uniform",   "keys", "sequential",
                                    "zipf",           "file:PATH", NULL};

static const fid_param ZIPF_PARAMS[] = {
    {"s", FID_REAL, "1", 0, 8, NULL, "the k-th most popular query has weight 1/k^s"}, {0}};

fid_status pattern_parse(query_pattern *pattern, const problem *kind, const char *spec,
                         fid_error *error) {
  *pattern = (query_pattern){.problem = kind};
  char word[FID_SPEC_SIZE];
  const char *rest;
  size_t index;
  FID_TRY(fid_split_spec(spec, word, &rest, error));
  FID_TRY(fid_find_word(NAMES, word, "workload", &index, error));
  pattern->kind = (pattern_kind)index;
  if ((index == PATTERN_UNIFORM || index == PATTERN_KEYS) && !kind->draws_aimed)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "%s has no workload '%.32s'; it has mixed, sequential, zipf and file:PATH",
                    kind->name, word);
  const fid_param *params = index == PATTERN_ZIPF ? ZIPF_PARAMS : NULL;
  fid_value values[FID_MAX_PARAMS] = {{0}};
  FID_TRY(fid_parse_params(params, rest, values, error));
  pattern->exponent = values[0].real;
  pattern->name = strdup(fid_format_spec(word, params, values).text);
  return pattern->name != NULL ? FID_OK : out_of_memory(error);
}

const problem_op stream_op = {.name = "mix"};

static fid_status name_stream_file(query_pattern *pattern, const char *spec, const char *path,
                                   fid_error *error) {
  char *bytes;
  size_t size;
  FID_TRY(source_read_file(path, &bytes, &size, error));
  for (size_t i = 0; i < size; i++)
    pattern->log_hash = fid_mix(pattern->log_hash + (unsigned char)bytes[i] + 1);
  free(bytes);
  pattern->name = strdup(spec);
  pattern->path = strdup(path);
  return pattern->name != NULL && pattern->path != NULL ? FID_OK : out_of_memory(error);
}

fid_status pattern_parse_mix(query_pattern *pattern, const problem *kind, const char *spec,
                             const char *path, fid_error *error) {
  *pattern = (query_pattern){.kind = PATTERN_STREAM, .problem = kind};
  if (path != NULL && kind->model != NULL)
    return name_stream_file(pattern, spec, path, error);
  FID_TRY(mix_parse(kind, spec, &pattern->shares, error));
  char name[MOST_STREAM_OPS * 64] = "";
  for (size_t i = 0; i < pattern->shares.count; i++)
    snprintf(name + strlen(name), sizeof name - strlen(name), "%s%.32s=%.9g", i > 0 ? "," : "",
             pattern->shares.ops[i]->name, pattern->shares.shares[i]);
  pattern->name = strdup(name);
  return pattern->name != NULL ? FID_OK : out_of_memory(error);
}

void pattern_free(query_pattern *pattern) {
  free(pattern->path);
  free(pattern->name);
  free(pattern->log);
  *pattern = (query_pattern){0};
}

bool pattern_extends(const query_pattern *pattern) {
  if (pattern->kind == PATTERN_STREAM)
    return pattern->path != NULL; /* a drawn one ends in a state of its own */
  return pattern->kind != PATTERN_SEQUENTIAL && pattern->kind != PATTERN_ZIPF;
}

/* ---- A user's log ---- */

typedef struct log_reader {
  const problem *problem;
  const char *rest;
  size_t number;
  char line[1024];
} log_reader;

/* Finds the next query. *op is NULL if its line has only arguments, and *args is NULL at the end.
 */
static fid_status next_query(log_reader *in, const problem_op **op, char **args, fid_error *error) {
  for (*args = NULL; *in->rest != '\0' && *args == NULL;) {
    const char *start = in->rest + strspn(in->rest, " \t");
    const size_t length = strcspn(start, "\n");
    in->rest = start + length + (start[length] == '\n');
    in->number++;
    if (length == 0 || start[0] == '#')
      continue;
    if (length >= sizeof in->line)
      return FID_FAIL(error, FID_BAD_INPUT, "it is too long for one query");
    memcpy(in->line, start, length);
    in->line[length] = '\0';
    *args = in->line;
  }
  *op = NULL;
  if (*args == NULL || !isalpha((unsigned char)in->line[0]))
    return FID_OK;
  *op = problem_find_op(in->problem, query_next_word(args), error);
  return *op != NULL ? FID_OK : FID_BAD_INPUT;
}

static fid_status blame_line(const query_pattern *pattern, const log_reader *in, fid_status status,
                             fid_error *error) {
  if (status != FID_OK)
    fid_add_context(error, "%s, line %zu", strchr(pattern->name, ':') + 1, in->number);
  return status;
}

static uint64_t bit_of(const query_pattern *pattern, const problem_op *op) {
  return UINT64_C(1) << (op - pattern->problem->ops);
}

bool pattern_names_op(const query_pattern *pattern, const problem_op *op) {
  return pattern->ops_named & bit_of(pattern, op);
}

fid_status pattern_read(query_pattern *pattern, const problem *kind, const char *path,
                        const char *name, fid_error *error) {
  *pattern = (query_pattern){.kind = PATTERN_FILE, .problem = kind, .name = strdup(name)};
  if (pattern->name == NULL)
    return out_of_memory(error);
  size_t size, count = 0;
  FID_TRY(text_read_file(path, &pattern->log, &size, error));
  if (strlen(pattern->log) != size)
    return FID_FAIL(error, FID_BAD_INPUT, "%.900s has a zero byte, and a query log is text", path);
  pattern->log_hash = rng_seeded(size, pattern->log).state;
  for (log_reader in = {.problem = kind, .rest = pattern->log};; count++) {
    const problem_op *op;
    char *args;
    FID_TRY(blame_line(pattern, &in, next_query(&in, &op, &args, error), error));
    if (args == NULL)
      break;
    pattern->ops_named |= op != NULL ? bit_of(pattern, op) : 0;
  }
  return count > 0 ? FID_OK : FID_FAIL(error, FID_BAD_INPUT, "%.900s has no queries", path);
}

static fid_status read_queries(workload *load, log_reader *in, const oracle *truth, size_t count,
                               fid_error *error) {
  while (load->count < count) {
    const problem_op *named;
    char *args;
    FID_TRY(next_query(in, &named, &args, error));
    if (args == NULL)
      break;
    if (named != NULL && named != load->op)
      continue;
    fid_u128 wide[FID_MAX_ARITY] = {0};
    uint64_t narrow[FID_MAX_ARITY] = {0};
    FID_TRY(query_parse_args(truth, load->op, args, wide, error));
    FID_TRY(query_narrow_args(truth, load->op, wide, narrow, error));
    memcpy(workload_args(load, load->count++), narrow, load->op->arity * sizeof *narrow);
  }
  return FID_OK;
}

/* ---- Patterns made from the problem's own draws ---- */

static int by_arguments(const void *a, const void *b, void *arity) {
  const uint64_t *left = a, *right = b;
  for (size_t k = 0; k < *(const size_t *)arity; k++)
    if (left[k] != right[k])
      return left[k] < right[k] ? -1 : 1;
  return 0;
}

/* The drawn queries, in their random order, become the popularity ranking. */
static fid_status redraw_by_zipf(workload *load, double exponent, uint64_t seed, fid_error *error) {
  const size_t query_size = load->op->arity * sizeof *load->args;
  double *weight_up_to = calloc(load->count + 1, sizeof *weight_up_to), total = 0;
  uint64_t *redrawn = calloc(load->count + 1, query_size);
  if (weight_up_to == NULL || redrawn == NULL) {
    free(weight_up_to);
    free(redrawn);
    return out_of_memory(error);
  }
  for (size_t k = 0; k < load->count; k++)
    weight_up_to[k] = total += pow((double)(k + 1), -exponent);
  rng random = rng_seeded(seed, "zipf");
  for (size_t i = 0; i < load->count; i++) {
    const double point = total * 0x1p-53 * (double)(rng_next(&random) >> 11);
    size_t low = 0, high = load->count - 1;
    while (low < high) {
      const size_t middle = low + (high - low) / 2;
      if (weight_up_to[middle] > point)
        high = middle;
      else
        low = middle + 1;
    }
    memcpy(redrawn + i * load->op->arity, workload_args(load, low), query_size);
  }
  free(weight_up_to);
  free(load->args);
  load->args = redrawn;
  return FID_OK;
}

fid_status pattern_draw(workload *load, const query_pattern *pattern, const oracle *truth,
                        const problem_op *op, size_t count, uint64_t seed, fid_error *error) {
  FID_TRY(workload_reserve(load, op, count, error));
  if (pattern->kind == PATTERN_FILE) {
    log_reader in = {.problem = pattern->problem, .rest = pattern->log};
    FID_TRY(blame_line(pattern, &in, read_queries(load, &in, truth, count, error), error));
    return workload_answer(load, truth, error);
  }
  oracle aimed = *truth;
  aimed.aim = pattern->kind == PATTERN_UNIFORM ? AIM_UNIFORM
              : pattern->kind == PATTERN_KEYS  ? AIM_KEYS
                                               : AIM_MIXED;
  workload_fill(load, &aimed, count, seed);
  size_t arity = op->arity;
  if (pattern->kind == PATTERN_ZIPF)
    FID_TRY(redraw_by_zipf(load, pattern->exponent, seed, error));
  if (pattern->kind == PATTERN_SEQUENTIAL || op->ascending)
    qsort_r(load->args, load->count, arity * sizeof *load->args, by_arguments, &arity);
  return workload_answer(load, truth, error);
}
