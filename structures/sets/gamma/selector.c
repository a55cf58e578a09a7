#include "structures/sets/gamma/selector.h"

#include "structures/sets/gamma/selector_plan.h"

fid_selector fid_selector_make(const uint8_t *indices, unsigned count, unsigned side) {
  const fid_selector_plan plan = fid_plan_selector(indices, count, side, side);
  fid_selector selector = {.sorting = fid_benes_by_rows(&plan.sorting, side),
                           .spacing = fid_benes_by_columns(&plan.spacing, side),
                           .placing = fid_benes_by_columns(&plan.placing, side) |
                                      plan.sums << FID_SELECTOR_NETWORK_BITS};
  for (unsigned block = 0; block < side; block++)
    selector.mask = selector.mask << side | plan.selected[block];
  for (unsigned step = 0; step < fid_floor_log2(side); step++)
    selector.spacing |= (uint64_t)plan.copies[step] << (FID_SELECTOR_NETWORK_BITS + step * side);
  return selector;
}
