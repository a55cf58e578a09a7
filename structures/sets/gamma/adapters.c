#include "structures/sets/gamma/chunked.h"

enum { TOP, SELECTOR, SEARCH, SEED = 1 };
enum { SELECTOR_HARDWARE, SELECTOR_PAPER };
enum { SEARCH_MASKS, SEARCH_TAILS, SEARCH_WALK };

/* The choices are in the order of fid_top_kind. */
#define TOP_PARAM                                                                                  \
  {                                                                                                \
    "top", FID_CHOICE, "btree", 0, 0, "btree|fusion|y-fast|veb|gamma",                             \
        "the index over the chunks' first keys"                                                    \
  }

static const fid_param gamma_params[] = {
    [TOP] = TOP_PARAM,
    [SELECTOR] =
        {"selector", FID_CHOICE, "auto", 0, 0, "hardware|paper",
         "how bits are selected, in a fusion or gamma top too; auto is hardware from AVX2"},
    [SEARCH] = {"search", FID_CHOICE, "auto", 0, 0, "masks|tails|walk",
                "binary search over whole paths (auto for hardware) or over the paper's tails "
                "(auto for paper); or the slow walk"},
    {0},
};

static const fid_param signature_params[] = {
    [TOP] = TOP_PARAM,
    [SEED] = {"hash-seed", FID_INTEGER, "1", 0, 0x1p64, NULL, "chooses the signature function"},
    {0},
};

static fid_status build_planned(fid_builder *builder, const fid_input *input, fid_chunked_plan plan,
                                void **self) {
  plan.top = (fid_top_kind)builder->params[TOP].integer;
  fid_chunked *set = NULL;
  const fid_status status = fid_chunked_build(builder, input, &plan, &set);
  *self = set;
  return status;
}

static fid_status build_on_gamma_nodes(fid_builder *builder, const fid_input *input,
                                       bool discard_keys, void **self) {
  fid_value *selector = &builder->params[SELECTOR], *search = &builder->params[SEARCH];
  if (selector->automatic) {
    const bool needed = !search->automatic && search->integer == SEARCH_MASKS;
    fid_resolve(selector, needed || builder->isa >= FID_AVX2 ? SELECTOR_HARDWARE : SELECTOR_PAPER);
  }
  fid_chunked_plan plan = {.chunk = FID_CHUNK_SLOW,
                           .hardware = selector->integer == SELECTOR_HARDWARE,
                           .discard_keys = discard_keys};
  if (search->automatic)
    fid_resolve(search, plan.hardware ? SEARCH_MASKS : SEARCH_TAILS);
  if (search->integer == SEARCH_TAILS)
    plan.chunk = plan.hardware ? FID_CHUNK_TAILS : FID_CHUNK_PAPER;
  else if (search->integer == SEARCH_MASKS)
    plan.chunk = FID_CHUNK_MASKS;
  if (plan.chunk == FID_CHUNK_MASKS && !plan.hardware)
    return FID_FAIL(builder->error, FID_NOT_APPLICABLE,
                    "search=masks multiplies, which selector=paper rules out; use search=tails");
  return build_planned(builder, input, plan, self);
}

static fid_chunked_plan signature_plan(const fid_builder *builder, fid_chunk_kind chunk) {
  return (fid_chunked_plan){
      .chunk = chunk, .hardware = builder->isa >= FID_AVX2, .seed = builder->params[SEED].integer};
}

static fid_status build_gamma(fid_builder *builder, const fid_input *input, void **self) {
  return build_on_gamma_nodes(builder, input, false, self);
}

static fid_status build_weak_prefix(fid_builder *builder, const fid_input *input, void **self) {
  return build_on_gamma_nodes(builder, input, true, self);
}

static fid_status build_beta(fid_builder *builder, const fid_input *input, void **self) {
  return build_planned(builder, input, signature_plan(builder, FID_CHUNK_BETA), self);
}

static fid_status build_alpha(fid_builder *builder, const fid_input *input, void **self) {
  return build_planned(builder, input, signature_plan(builder, FID_CHUNK_ALPHA), self);
}

static const fid_kernel_set set_kernels = FID_KERNEL_SET(fid_chunked_kernels);
static const fid_kernel_set prefix_kernels = FID_KERNEL_SET(fid_weak_prefix_kernels);

FID_ADAPTER(gamma_node) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "gamma-node",
    .problem = "set",
    .summary = "chunks of 8 keys, each with a blind trie searched over selected bits",
    .params = gamma_params,
    .kernels = &set_kernels,
    .build = build_gamma,
};

FID_ADAPTER(gamma_prefix) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "gamma-prefix",
    .problem = "set",
    .summary = "weak prefix search on gamma-node's index, with the keys discarded",
    .params = gamma_params,
    .kernels = &prefix_kernels,
    .build = build_weak_prefix,
};

FID_ADAPTER(beta_node) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "beta-node",
    .problem = "set",
    .summary = "chunks of 8 keys, each with a balanced tree of prefix signatures",
    .params = signature_params,
    .kernels = &set_kernels,
    .build = build_beta,
};

FID_ADAPTER(alpha_node) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "alpha-node",
    .problem = "set",
    .summary = "chunks of 8 keys, each with a small z-fast trie",
    .params = signature_params,
    .kernels = &set_kernels,
    .build = build_alpha,
};
