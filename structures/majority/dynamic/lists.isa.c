/* Lazy candidate lists: Lemma 3.9.7. */
#include "structures/majority/dynamic/line.h"

typedef struct recount {
  fid_colour_count *slots;
  unsigned slots_log;
  uint64_t multiplier;
  uint32_t limit; /* β/2 of the weight */
  fid_colour_count *listed;
  uint32_t length;
} recount;

static void count_subtree(const fid_forest *forest, fid_tree tree, recount *work) {
  const fid_tree_node *node = fid_node_of(forest, tree);
  if (tree.height > 1) {
    for (uint32_t i = 0; i < node->degree; i++)
      count_subtree(forest, fid_child_of(node, tree, i), work);
    return;
  }
  for (uint32_t i = 0; i < node->degree; i++)
    for (uint32_t k = 0; k < 3 * FID_TREE_LEAF / 2; k += 16)
      fid_prefetch(fid_leaf_of(forest, fid_child_of(node, tree, i))->colours + k);
  recount here = *work;
  for (uint32_t i = 0; i < node->degree; i++) {
    const fid_tree child = fid_child_of(node, tree, i);
    const uint32_t *colours = fid_leaf_of(forest, child)->colours;
    for (uint32_t k = 0; k < child.weight; k++) {
      const uint32_t colour = colours[k];
      fid_colour_count *slot =
          &here.slots[fid_colour_slot(here.slots, here.slots_log, here.multiplier, colour)];
      const uint32_t before = slot->count;
      *slot = (fid_colour_count){colour, before + 1};
      if (FID_UNLIKELY(before == here.limit))
        here.listed[here.length++].colour = colour;
    }
  }
  work->length = here.length;
}

void fid_list_rebuild(const fid_forest *forest, fid_tree tree) {
  fid_tree_list *list = &fid_node_of(forest, tree)->list;
  const unsigned slots_log = fid_counters_log(forest, tree.weight);
  const bool direct = (uint64_t)forest->shape.max_colour >> slots_log == 0;
  recount work = {.slots = fid_pool_at(&forest->counters, 0),
                  .slots_log = slots_log,
                  .multiplier = direct ? UINT64_C(1) << (64 - slots_log) : FID_COLOUR_MULTIPLIER,
                  .limit = tree.weight / forest->shape.list_capacity,
                  .listed = fid_pool_at(&forest->lists, list->number)};
  count_subtree(forest, tree, &work);
  for (fid_colour_count *entry = work.listed; entry < work.listed + work.length; entry++)
    *entry = work.slots[fid_colour_slot(work.slots, slots_log, work.multiplier, entry->colour)];
  memset(work.slots, 0, sizeof *work.slots << slots_log);
  list->length = work.length;
  list->most_unlisted = work.limit;
}

/* The bound starts at β/2 of the weight, and an update moves it or the weight by one at most. So a
 * list lasts for Ω(β) of its weight in updates. */
void fid_list_note(const fid_forest *forest, fid_tree tree, uint32_t colour, int change) {
  fid_tree_list *list = &fid_node_of(forest, tree)->list;
  fid_colour_count *entry = fid_pool_at(&forest->lists, list->number);
  const fid_colour_count *end = entry + list->length;
  while (entry < end && entry->colour != colour)
    entry++;
  if (entry < end)
    entry->count += (uint32_t)change;
  else
    list->most_unlisted += change > 0;
  if ((uint64_t)list->most_unlisted * forest->shape.list_capacity <= 2 * (uint64_t)tree.weight &&
      forest->shape.lists != FID_LISTS_EAGER) {
    FID_TRACE("majority.list-kept");
    return;
  }
  FID_TRACE("majority.list-expired");
  fid_list_rebuild(forest, tree);
}
