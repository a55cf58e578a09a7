#include "structures/cell_probe/adapters.h"

#include "fidbench/cell_probe.h"
#include "structures/cell_probe/liang_zhou/liang_zhou_cells.h"
#include "structures/cell_probe/succincter/succincter_cells.h"

enum { LEVELS, CELL, BRANCHING };

/* About what a child's label and spill take of a node's window, and a gap of a leaf. */
enum { BITS_PER_CHILD = 32, BITS_PER_GAP = 8 };

static const fid_param params[] = {
    [LEVELS] = {"t", FID_INTEGER, "2", 0, 24, NULL, "levels above the leaves of a block's tree"},
    [CELL] = {"w", FID_CHOICE, "128", 0, 0, "64|128|256|512|1024", "bits in a cell"},
    [BRANCHING] = {"branching", FID_INTEGER, "auto", 2, FID_CELL_MAX_BRANCHING, NULL,
                   "children of a node; auto is w/32"},
    {0},
};

static fid_status choose_tree(fid_cell_tree *tree, fid_builder *builder, fid_cell_entries entries) {
  fid_value *values = builder->params;
  const uint32_t cell = 64U << values[CELL].integer;
  if (values[BRANCHING].automatic)
    fid_resolve(&values[BRANCHING], cell / BITS_PER_CHILD);
  *tree = (fid_cell_tree){entries, entries == FID_CELL_BITS ? cell : cell / BITS_PER_GAP,
                          (uint32_t)values[BRANCHING].integer, (uint32_t)values[LEVELS].integer};
  return fid_cell_check_tree(tree, builder->error);
}

static fid_status build_succincter(fid_builder *builder, const fid_input *input, void **self) {
  fid_cell_tree tree;
  FID_TRY(choose_tree(&tree, builder, FID_CELL_BITS));
  fid_cell_vector *set = *self = fid_alloc(builder, 1, sizeof *set, FID_HEADER, "header");
  return set != NULL ? fid_cell_vector_init(set, builder, input, &tree) : FID_NO_MEMORY;
}

static fid_status build_liang_zhou(fid_builder *builder, const fid_input *input, void **self) {
  fid_cell_tree tree;
  FID_TRY(choose_tree(&tree, builder, FID_CELL_GAPS));
  fid_cell_set *set = *self = fid_alloc(builder, 1, sizeof *set, FID_HEADER, "header");
  return set != NULL ? fid_cell_set_init(set, builder, input, &tree) : FID_NO_MEMORY;
}

/* GMP chooses its own instructions. */
static const fid_kernel_set vector_kernels = {{fid_cell_vector_kernels_portable},
                                              fid_cell_vector_kernels_probed};
static const fid_kernel_set set_kernels = {{fid_cell_set_kernels_portable},
                                           fid_cell_set_kernels_probed};

const fid_adapter fid_succincter_cells = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "succincter-cells",
    .problem = "set",
    .summary = "Succincter on B-ary trees, without tables; slow, for counting cells of w bits",
    .params = params,
    .kernels = &vector_kernels,
    .build = build_succincter,
    .flags = FID_CELL_PROBE,
};

const fid_adapter fid_liang_zhou_cells = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "liang-zhou-cells",
    .problem = "set",
    .summary = "Liang and Zhou's Theorem 7 on B-ary trees; slow, for counting cells of w bits",
    .params = params,
    .kernels = &set_kernels,
    .build = build_liang_zhou,
    .flags = FID_CELL_PROBE,
};
