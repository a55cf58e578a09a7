#include "structures/posets/relation.h"
#include "structures/posets/two_hop/labelling.h"

enum { MASK, FILTER };
enum { MOST_MASKED = FID_SHORT_FIELD };

static const fid_param params[] = {
    [MASK] = {"mask", FID_INTEGER, "auto", 0, MOST_MASKED, NULL,
              "hubs that are one bit in every label; auto is the smallest"},
    [FILTER] = {"filter", FID_INTEGER, "32", 0, FID_SHORT_FIELD, NULL,
                "bits in each label that rule most unrelated pairs out; 0 is smallest"},
    {0},
};

/* Writes how many hubs the lists hold in all, for each width of the mask. */
static void count_listed(const fid_labelling *found, uint64_t listed[MOST_MASKED + 1]) {
  memset(listed, 0, (MOST_MASKED + 1) * sizeof *listed);
  for (uint64_t i = 0; i < 2 * (uint64_t)found->order.count; i++)
    for (uint64_t k = 0; k + 1 < found->labels[i].count; k++)
      listed[fid_min(found->pool[found->labels[i].start + k], MOST_MASKED)]++;
  for (unsigned width = MOST_MASKED; width-- > 0;)
    listed[width] += listed[width + 1];
}

static unsigned smallest_mask(const uint64_t *listed, uint64_t labels, unsigned hub_width) {
  unsigned best = 0;
  uint64_t least = UINT64_MAX;
  for (unsigned width = 0; width <= MOST_MASKED; width++) {
    const uint64_t bits =
        labels * (width + fid_bit_width(listed[width])) + listed[width] * hub_width;
    if (bits < least) {
      least = bits;
      best = width;
    }
  }
  return best;
}

static void write_labels(const fid_two_hop *index, uint64_t *labels, const fid_labelling *found) {
  uint64_t listed = 0;
  for (uint64_t i = 0; i < 2 * (uint64_t)found->order.count; i++) {
    const uint64_t at = fid_two_hop_label_at(index, i) + index->start_width;
    for (uint64_t k = 0; k < found->labels[i].count; k++) {
      const uint32_t hub = found->pool[found->labels[i].start + k];
      if (hub < index->mask_width) {
        fid_bit_set(labels, at + hub);
        continue;
      }
      if (index->filter_width > 0)
        fid_bit_set(labels, at + index->mask_width + hub % index->filter_width);
      if (hub != i / 2)
        fid_packed_put(&index->hubs, listed++, hub);
    }
    fid_bits_put(labels, fid_two_hop_label_at(index, i + 1), listed);
  }
}

static fid_status build(fid_builder *builder, const fid_input *graph, void **self) {
  fid_labelling found;
  FID_TRY(fid_label_graph(&found, builder, graph));
  fid_two_hop *index = *self = fid_alloc(builder, 1, sizeof *index, FID_HEADER, "header");
  if (index == NULL)
    return FID_NO_MEMORY;
  index->vertices = graph->n;
  FID_TRY(fid_store_elements(&index->elements, builder, &found.order, graph->n));
  const uint64_t label_count = 2 * (uint64_t)found.order.count;
  uint64_t listed[MOST_MASKED + 1];
  count_listed(&found, listed);
  fid_value *mask = &builder->params[MASK];
  if (mask->automatic)
    fid_resolve(mask, smallest_mask(listed, label_count, index->elements.width));
  index->mask_width = (unsigned)mask->integer;
  index->start_width = fid_bit_width(listed[index->mask_width]);
  index->filter_width = (unsigned)builder->params[FILTER].integer;
  FID_TRY(fid_packed_init(&index->hubs, builder, listed[index->mask_width], index->elements.width,
                          FID_DATA, "hubs"));
  uint64_t *labels =
      fid_alloc_bits(builder, fid_two_hop_label_at(index, label_count + 1), FID_DATA, "labels");
  if (labels == NULL)
    return FID_NO_MEMORY;
  index->labels = labels;
  write_labels(index, labels, &found);
  return FID_OK;
}

static const fid_kernel_set kernels = FID_KERNEL_SET(fid_two_hop_kernels);

FID_ADAPTER(poset_two_hop) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "poset-two-hop",
    .problem = "poset",
    .summary = "reachability from 2-hop labels, by pruned landmark labelling",
    .params = params,
    .kernels = &kernels,
    .build = build,
};
