#include "structures/posets/encode.h"
#include "structures/posets/listing/listing.h"
#include "structures/posets/options.h"

/* The matrices behind one fid_neighbours. */
typedef struct neighbour_rows {
  fid_bit_rows sparse, bicliques_of, stretches_of;
} neighbour_rows;

/* Notes, in x's rows, where its relation with y is stored. `biclique_of` goes by slot. */
static void note_relation(const fid_poset_plan *plan, const uint32_t *biclique_of, uint32_t x,
                          uint32_t y, const neighbour_rows *rows) {
  const uint32_t *layer = plan->relation.order.layer;
  const uint32_t own = plan->slot[x], other = plan->slot[y], first = own < other ? own : other;
  if (layer[x] == layer[y] || first >= plan->layers[layer[x > y ? x : y]].removed) {
    fid_bit_rows_set(&rows->sparse, x, y);
    return;
  }
  const uint32_t index = biclique_of[first], end = plan->bicliques[index + 1].first_slot;
  if (other >= end)
    fid_bit_rows_set(&rows->stretches_of, own, (other - end) / FID_LISTING_STRETCH);
  else if (own >= end)
    fid_bit_rows_set(&rows->bicliques_of, own, index);
}

static fid_status store_neighbours(fid_listing_poset *listing, fid_builder *builder,
                                   const fid_poset_plan *plan, const uint32_t *biclique_of,
                                   fid_direction way) {
  const uint32_t count = plan->relation.order.count;
  neighbour_rows rows;
  FID_TRY(fid_bit_rows_init(&rows.sparse, builder, count, count));
  FID_TRY(fid_bit_rows_init(&rows.bicliques_of, builder, count, plan->biclique_count));
  FID_TRY(fid_bit_rows_init(&rows.stretches_of, builder, listing->in_bicliques,
                            fid_ceil_div(count, FID_LISTING_STRETCH)));
  for (uint32_t x = 0; x < count; x++) {
    const uint64_t *row = fid_relation_row(&plan->relation, x);
    const uint32_t end = way == FID_BELOW ? x : count;
    for (uint32_t y = fid_next_one(row, way == FID_BELOW ? 0 : x, end); y < end;
         y = fid_next_one(row, y + 1, end))
      note_relation(plan, biclique_of, x, y, &rows);
  }
  fid_neighbours *lists = &listing->towards[way];
  FID_TRY(fid_row_lists_adopt(&lists->sparse, builder, &rows.sparse, FID_DATA, "sparse pairs"));
  FID_TRY(fid_row_lists_adopt(&lists->bicliques_of, builder, &rows.bicliques_of, FID_INDEX,
                              "bicliques of each element"));
  return fid_row_lists_adopt(&lists->stretches_of, builder, &rows.stretches_of, FID_INDEX,
                             "stretches of each member");
}

static fid_status store_slots(fid_listing_poset *listing, fid_builder *builder,
                              const fid_poset_plan *plan) {
  fid_poset *poset = &listing->poset;
  fid_poset_layer *layers =
      fid_alloc(builder, plan->layer_count, sizeof *layers, FID_INDEX, "layers");
  if (layers == NULL)
    return FID_NO_MEMORY;
  for (uint32_t i = 0; i < plan->layer_count; i++)
    layers[i].removed = plan->layers[i].removed;
  poset->layers = layers;
  listing->in_bicliques = plan->bicliques[plan->biclique_count].first_slot;
  const uint32_t slots = plan->biclique_count > 0 ? poset->elements : 0;
  FID_TRY(fid_packed_init(&listing->in_slot, builder, slots,
                          (unsigned)poset->element_width + poset->layer_width, FID_INDEX,
                          "records"));
  for (uint32_t slot = 0; slot < slots; slot++) {
    const uint32_t x = plan->in_slot[slot];
    fid_packed_put(&listing->in_slot, slot,
                   (uint64_t)plan->relation.order.layer[x] << poset->element_width | x);
  }
  return FID_OK;
}

static fid_status encode(void *self, fid_builder *builder, const fid_poset_plan *plan,
                         fid_poset_options *options) {
  fid_listing_poset *listing = self;
  FID_TRY(fid_store_records(&listing->poset, builder, plan));
  FID_TRY(fid_store_edge_arrays(&listing->poset, builder, plan, options->map));
  FID_TRY(store_slots(listing, builder, plan));
  FID_TRY(fid_members_init(&listing->members, builder, &plan->relation.order, plan->vertices));
  const uint32_t *biclique_of = fid_bicliques_by_slot(builder, plan);
  if (biclique_of == NULL)
    return FID_NO_MEMORY;
  FID_TRY(store_neighbours(listing, builder, plan, biclique_of, FID_BELOW));
  return store_neighbours(listing, builder, plan, biclique_of, FID_ABOVE);
}

static const fid_param params[] = {FID_POSET_TALLER_PARAMS("3"), {0}};

static fid_status build(fid_builder *builder, const fid_input *input, void **self) {
  fid_poset_options options = fid_poset_read_options(builder->params, FID_POSET_PLANNING);
  options.height_factor = FID_POSET_TALLER;
  options.most_side = FID_LISTING_MOST_SIDE;
  *self = fid_alloc(builder, 1, sizeof(fid_listing_poset), FID_HEADER, "header");
  if (*self == NULL)
    return FID_NO_MEMORY;
  FID_TRY(fid_poset_build(*self, sizeof(fid_listing_poset), encode, builder, input, FID_CLOSURE,
                          &options));
  fid_poset_resolve(builder->params, FID_POSET_PLANNING, &options);
  return FID_OK;
}

static const fid_kernel_set kernels = FID_KERNEL_SET(fid_listing_poset_kernels);

FID_ADAPTER(poset_listing) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "poset-listing",
    .problem = "poset",
    .summary = "precedence, and lists of predecessors and successors in constant time for each",
    .params = params,
    .kernels = &kernels,
    .build = build,
};
