/* Plans a poset, and has it encoded in the smallest way. */
#include "structures/core/arena.h"
#include "structures/posets/encode.h"

static fid_status plan_layers(fid_poset_plan *plan, fid_builder *builder, const fid_input *graph,
                              fid_relation_kind kind, fid_poset_options *options) {
  FID_TRY(fid_relation_init(&plan->relation, builder, graph, kind));
  plan->vertices = graph->n;
  const uint32_t count = plan->relation.order.count;
  plan->layers = fid_alloc(builder, count + 1, sizeof *plan->layers, FID_SCRATCH, "plan");
  plan->bicliques = fid_alloc(builder, count / 2 + 1, sizeof *plan->bicliques, FID_SCRATCH, "plan");
  plan->slot = fid_scratch_numbers(builder, count);
  plan->in_slot = fid_scratch_numbers(builder, count);
  if (plan->layers == NULL || plan->bicliques == NULL || plan->slot == NULL ||
      plan->in_slot == NULL)
    return FID_NO_MEMORY;
  for (uint32_t x = 0; x < count; x++)
    plan->slot[x] = FID_NO_SLOT;
  if (options->height == 0)
    options->height = options->height_factor * (uint32_t)fid_max(fid_ceil_log2(count), 1);
  if (kind == FID_REDUCTION)
    return fid_strip(plan, builder, graph->n, options->height);
  fid_flatten(plan, options->height);
  return FID_OK;
}

typedef struct encoding {
  fid_poset_encoder *encode;
  void *self;
  size_t size;
  fid_poset_plan plan;
} encoding;

static fid_status encode_with(encoding *job, fid_builder *builder, fid_poset_options *options) {
  memset(job->self, 0, job->size);
  FID_TRY(fid_remove_bicliques(&job->plan, builder, options));
  return job->encode(job->self, builder, &job->plan, options);
}

/* Encodes the poset in an arena of its own, only to weigh it. */
static fid_status weigh(encoding *job, const fid_builder *builder, fid_poset_options options,
                        uint64_t *bytes) {
  const fid_relation *relation = &job->plan.relation;
  const uint64_t matrices = relation->order.count * relation->row_words * sizeof(uint64_t) *
                            (relation->covers != NULL ? 2 : 1);
  const fid_options limits = {.isa = builder->isa,
                              .memory_limit = builder->memory_limit - matrices};
  fid_arena arena;
  fid_arena_init(&arena, &limits, builder->error);
  const fid_status status = encode_with(job, &arena.builder, &options);
  fid_arena_seal(&arena);
  *bytes = arena.live_bytes;
  fid_arena_free(&arena);
  return status;
}

/* Whether a biclique pays is an estimate, so the sizes themselves decide. Of equals, the choice
 * nearest the thesis wins. */
static fid_status choose_bicliques(encoding *job, const fid_builder *builder,
                                   fid_poset_options *options) {
  uint64_t least = UINT64_MAX;
  fid_poset_options trial = *options;
  for (trial.bicliques = FID_ALL_BICLIQUES; trial.bicliques <= FID_NO_BICLIQUES;
       trial.bicliques++) {
    uint64_t bytes;
    FID_TRY(weigh(job, builder, trial, &bytes));
    if (bytes < least) {
      least = bytes;
      options->bicliques = trial.bicliques;
    }
    if (job->plan.biclique_count == 0) /* so the later choices give this same structure */
      break;
  }
  return FID_OK;
}

fid_status fid_poset_build(void *self, size_t size, fid_poset_encoder *encode, fid_builder *builder,
                           const fid_input *graph, fid_relation_kind kind,
                           fid_poset_options *options) {
  encoding job = {.encode = encode, .self = self, .size = size};
  FID_TRY(plan_layers(&job.plan, builder, graph, kind, options));
  if (options->bicliques == FID_SMALLEST_BICLIQUES)
    FID_TRY(choose_bicliques(&job, builder, options));
  return encode_with(&job, builder, options);
}

static fid_status encode_poset(void *self, fid_builder *builder, const fid_poset_plan *plan,
                               fid_poset_options *options) {
  FID_TRY(fid_store_records(self, builder, plan));
  FID_TRY(fid_store_edge_arrays(self, builder, plan, options->map));
  return fid_store_sparse(self, builder, plan, &options->block_width, NULL);
}

fid_status fid_poset_init(fid_poset *poset, fid_builder *builder, const fid_input *graph,
                          fid_relation_kind kind, fid_poset_options *options) {
  return fid_poset_build(poset, sizeof *poset, encode_poset, builder, graph, kind, options);
}

fid_status fid_poset_add_reflexive(fid_poset *poset, fid_builder *builder, const fid_input *graph) {
  uint64_t *bits = NULL;
  for (uint64_t vertex = 0; vertex < graph->n; vertex++)
    for (uint64_t edge = graph->offsets[vertex]; edge < graph->offsets[vertex + 1]; edge++) {
      if (fid_packed_get(&poset->records, vertex) !=
          fid_packed_get(&poset->records, graph->values[edge]))
        continue;
      if (bits == NULL && (bits = fid_alloc_bits(builder, graph->n, FID_DATA, "reflexive")) == NULL)
        return FID_NO_MEMORY;
      fid_bit_set(bits, vertex);
    }
  poset->reflexive = bits;
  return FID_OK;
}
