#include "structures/core/structure.h"

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#include "structures/core/forms.h"
#include "structures/core/memory.h"
#include "structures/core/set_form.h"

#include "fidbench/updates.h"

fid_options fid_default_options(void) {
  return (fid_options){.isa = fid_best_isa(), .memory_limit = fid_usable_memory() / 2};
}

static int by_role_and_name(const void *a, const void *b) {
  const fid_part *left = a, *right = b;
  return left->role != right->role ? (int)left->role - (int)right->role
                                   : strcmp(left->name, right->name);
}

/* Adds up the blocks that share a name and a role. */
static fid_status gather_parts(fid_structure *structure, fid_error *error) {
  const fid_arena *arena = &structure->arena;
  fid_part *parts = calloc(arena->block_count + 1, sizeof *parts);
  if (parts == NULL)
    return FID_FAIL(error, FID_NO_MEMORY, "no memory for the space breakdown");
  free(structure->parts);
  structure->parts = parts;
  for (size_t i = 0; i < arena->block_count; i++)
    parts[i] = (fid_part){arena->blocks[i].part, arena->blocks[i].role, 8 * arena->blocks[i].bytes};
  qsort(parts, arena->block_count, sizeof *parts, by_role_and_name);
  size_t count = 0;
  for (size_t i = 0; i < arena->block_count; i++)
    if (count > 0 && by_role_and_name(&parts[count - 1], &parts[i]) == 0)
      parts[count - 1].bits += parts[i].bits;
    else if (parts[i].bits > 0)
      parts[count++] = parts[i];
  structure->part_count = count;
  return FID_OK;
}

fid_status fid_recount(fid_structure *structure, fid_error *error) {
  fid_arena_seal(&structure->arena);
  return gather_parts(structure, error);
}

static fid_set_queries set_queries_among(const fid_kernel *kernels) {
#define CALL(op) .op = fid_kernel_named(kernels, #op)
  fid_set_queries found = {CALL(rank), CALL(rank0),  CALL(select), CALL(select0), CALL(pred),
                           CALL(succ), CALL(member), CALL(count),  CALL(scan)};
#undef CALL
  if (found.rank == NULL || found.select == NULL)
    found.scan = NULL; /* a cursor could not use it */
  return found;
}

fid_status fid_structure_begin(const fid_spec *spec, const fid_options *options,
                               fid_structure **structure, fid_error *error) {
  if (options->isa > fid_best_isa())
    return FID_FAIL(error, FID_UNSUPPORTED, "this processor does not have %s",
                    fid_isa_name(options->isa));
  if ((*structure = calloc(1, sizeof **structure)) == NULL)
    return FID_FAIL(error, FID_NO_MEMORY, "no memory for a structure");
  (*structure)->spec = *spec;
  fid_arena_init(&(*structure)->arena, options, error);
  return FID_OK;
}

fid_status fid_structure_finish(fid_structure *structure, void *self, fid_error *error) {
  fid_builder *builder = &structure->arena.builder;
  structure->self = self;
  builder->error = NULL;
  for (size_t isa = 0; isa <= builder->isa; isa++)
    if (builder->kernels->by_isa[isa] != NULL)
      structure->kernels = builder->kernels->by_isa[isa];
  structure->probed_kernels = builder->kernels->probed;
  if (strcmp(structure->spec.adapter->problem, "set") == 0)
    structure->queries = set_queries_among(structure->kernels);
  const fid_form *form = structure->form = fid_form_with(builder->kernels);
  fid_choose_calls(structure, form != NULL ? form->calls[builder->isa] : NULL);
  return fid_recount(structure, error);
}

static fid_status construct(fid_structure *structure, const fid_input *input, fid_error *error) {
  fid_builder *builder = &structure->arena.builder;
  builder->params = structure->spec.params;
  builder->kernels = structure->spec.adapter->kernels;
  fid_set_error(error, "the build failed without giving a reason");
  void *self = NULL;
  FID_TRY(structure->spec.adapter->build(builder, input, &self));
  return fid_structure_finish(structure, self, error);
}

fid_status fid_build_checked(const fid_spec *spec, const fid_input *input,
                             const fid_options *options, fid_structure **structure,
                             fid_error *error) {
  const fid_options chosen = options != NULL ? *options : fid_default_options();
  fid_structure *built;
  *structure = NULL;
  FID_TRY(fid_structure_begin(spec, &chosen, &built, error));
  built->word_bytes = fid_input_word_bytes(spec->adapter->problem, input);
  built->shape = fid_shape_of(input);
  fid_converted taken;
  fid_status status = fid_as_taken_by(spec->adapter, input, chosen.memory_limit, &taken, error);
  if (status == FID_OK)
    status = construct(built, &taken.input, error);
  free(taken.block);
  if (status == FID_OK)
    *structure = built;
  else
    fid_free(built);
  return status;
}

fid_status fid_build(const fid_spec *spec, const fid_input *input, const fid_options *options,
                     fid_structure **structure, fid_error *error) {
  *structure = NULL;
  FID_TRY(fid_check_input(spec->adapter->problem, input, error));
  return fid_build_checked(spec, input, options, structure, error);
}

static fid_status parse_set_spec(const char *text, fid_spec *spec, fid_error *error) {
  FID_TRY(fid_parse_spec(text, spec, error));
  if (strcmp(spec->adapter->problem, "set") != 0)
    return FID_FAIL(error, FID_BAD_INPUT, "%s solves %s, not set", spec->adapter->name,
                    spec->adapter->problem);
  return FID_OK;
}

fid_status fid_build_set(const char *spec, const uint64_t *keys, uint64_t n, uint64_t max_key,
                         fid_structure **structure, fid_error *error) {
  const fid_input input = {.n = n, .max_value = max_key, .values = keys, .value_count = n};
  fid_spec parsed;
  *structure = NULL;
  FID_TRY(parse_set_spec(spec, &parsed, error));
  return fid_build(&parsed, &input, NULL, structure, error);
}

/* Builds may rely on zeros after the last bit, so words that have ones there are copied. */
fid_status fid_build_bits(const char *spec, const uint64_t *words, uint64_t length,
                          fid_structure **structure, fid_error *error) {
  fid_spec parsed;
  *structure = NULL;
  FID_TRY(parse_set_spec(spec, &parsed, error));
  if (words == NULL || length == 0)
    return FID_FAIL(error, FID_BAD_INPUT, "a bit vector needs its words, and at least one bit");
  const uint64_t last = (length - 1) / 64, inside = UINT64_MAX >> (63 - (length - 1) % 64);
  uint64_t *copy = NULL;
  if (words[last] & ~inside) {
    copy = fid_input_block(last + 1);
    if (copy == NULL)
      return FID_FAIL(error, FID_NO_MEMORY, "no memory for a copy of the bits");
    words = memcpy(copy, words, (last + 1) * sizeof *copy);
    copy[last] &= inside;
  }
  const fid_input input = fid_input_of_words(words, fid_count_ones(words, last + 1), length - 1);
  const fid_status status = fid_build_checked(&parsed, &input, NULL, structure, error);
  free(copy);
  return status;
}

void fid_free(fid_structure *structure) {
  if (structure == NULL)
    return;
  if (structure->self != NULL && structure->spec.adapter->destroy != NULL)
    structure->spec.adapter->destroy(structure->self);
  fid_arena_free(&structure->arena);
  free(structure->parts);
  if (structure->mapped)
    munmap((void *)structure->file, structure->file_bytes);
  free(structure);
}

const fid_spec *fid_effective_spec(const fid_structure *structure) {
  return &structure->spec;
}

const fid_kernel *fid_kernel_named(const fid_kernel *kernels, const char *op) {
  for (; kernels != NULL && kernels->op != NULL; kernels++)
    if (strcmp(kernels->op, op) == 0)
      return kernels;
  return NULL;
}

const fid_kernel *fid_find_kernel(const fid_structure *structure, const char *op) {
  return fid_kernel_named(structure->kernels, op);
}

const void *fid_instance(const fid_structure *structure) {
  return structure->self;
}

fid_answer fid_query(const fid_structure *structure, const fid_kernel *kernel,
                     const uint64_t *args) {
  fid_answer answer;
  kernel->answer(structure->self, args, 1, &answer);
  return answer;
}

void fid_query_batch(const fid_structure *structure, const fid_kernel *kernel, const uint64_t *args,
                     size_t count, fid_answer *out) {
  (kernel->batch != NULL ? kernel->batch : kernel->answer)(structure->self, args, count, out);
}

fid_status fid_update(fid_structure *structure, const fid_kernel *kernel, const uint64_t *args,
                      bool *changed, fid_error *error) {
  if (kernel->throughput != NULL)
    return FID_FAIL(error, FID_BAD_INPUT, "%s is a query, not an update", kernel->op);
  fid_answer answer;
  error->message[0] = '\0';
  structure->arena.builder.error = error;
  kernel->answer(structure->self, args, 1, &answer);
  structure->arena.builder.error = NULL;
  if (changed != NULL)
    *changed = answer.found && answer.value;
  if (!answer.found && error->message[0] == '\0')
    fid_set_error(error, "%s failed without giving a reason", kernel->op);
  return answer.found ? FID_OK : answer.value != FID_OK ? (fid_status)answer.value : FID_FAILED;
}

const fid_part *fid_part_at(const fid_structure *structure, size_t index) {
  return index < structure->part_count ? &structure->parts[index] : NULL;
}

uint64_t fid_role_bits(const fid_structure *structure, fid_role role) {
  uint64_t bits = 0;
  for (size_t i = 0; i < structure->part_count; i++)
    bits += structure->parts[i].role == role ? structure->parts[i].bits : 0;
  return bits;
}

uint64_t fid_total_bits(const fid_structure *structure) {
  uint64_t bits = 0;
  for (size_t i = 0; i < structure->part_count; i++)
    bits += structure->parts[i].bits;
  return bits;
}

uint64_t fid_build_peak_bytes(const fid_structure *structure) {
  return structure->arena.peak_bytes;
}
