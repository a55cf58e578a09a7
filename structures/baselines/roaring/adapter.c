#include "structures/baselines/roaring/roaring.h"

#include <roaring/roaring.h>
#include <roaring/roaring_array.h>

/* Last, since from version 0.3 on it undefines a macro that those two need. */
#include <roaring/containers/containers.h>

fid_roaring_version fid_roaring_built_with(void) {
  fid_roaring_version version;
  snprintf(version.text, sizeof version.text, "%d.%d.%d", ROARING_VERSION_MAJOR,
           ROARING_VERSION_MINOR, ROARING_VERSION_REVISION);
  return version;
}

static void add_keys(roaring_bitmap_t *bitmap, const fid_input *input) {
  uint32_t chunk[4096];
  for (uint64_t first = 0; first < input->n; first += FID_COUNT_OF(chunk)) {
    const size_t count = fid_min(FID_COUNT_OF(chunk), input->n - first);
    for (size_t i = 0; i < count; i++)
      chunk[i] = (uint32_t)input->values[first + i];
    roaring_bitmap_add_many(bitmap, count, chunk);
  }
  roaring_bitmap_run_optimize(bitmap);
}

/* Besides the frozen block, queries read a pointer and a descriptor for each container. The three
 * kinds of descriptor are of one size. */
static fid_status freeze(fid_roaring_set *set, fid_builder *builder,
                         const roaring_bitmap_t *bitmap) {
  const size_t bytes = roaring_bitmap_frozen_size_in_bytes(bitmap);
  char *block = fid_alloc(builder, bytes, 1, FID_DATA, "containers");
  if (block == NULL)
    return FID_NO_MEMORY;
  const uint64_t containers = (uint64_t)bitmap->high_low_container.size;
  FID_TRY(fid_declare(builder, NULL,
                      sizeof *bitmap + containers * (sizeof(void *) + sizeof(array_container_t)),
                      FID_INDEX, "descriptors"));
  roaring_bitmap_frozen_serialize(bitmap, block);
  set->bitmap = roaring_bitmap_frozen_view(block, bytes);
  return set->bitmap != NULL
             ? FID_OK
             : FID_FAIL(builder->error, FID_NO_MEMORY, "no memory for CRoaring's frozen view");
}

static fid_status build(fid_builder *builder, const fid_input *input, void **self) {
  if (input->max_value > UINT32_MAX)
    return FID_FAIL(builder->error, FID_NOT_APPLICABLE, "a Roaring bitmap needs U <= 2^32");
  fid_roaring_set *set = *self = fid_alloc(builder, 1, sizeof *set, FID_HEADER, "header");
  if (set == NULL)
    return FID_NO_MEMORY;
  set->shape = fid_shape_of(input);
  roaring_bitmap_t *bitmap = roaring_bitmap_create();
  if (bitmap == NULL)
    return FID_FAIL(builder->error, FID_NO_MEMORY, "no memory for CRoaring's build");
  add_keys(bitmap, input);
  const fid_status status = freeze(set, builder, bitmap);
  roaring_bitmap_free(bitmap);
  return status;
}

static void destroy(void *self) {
  roaring_bitmap_free(((fid_roaring_set *)self)->bitmap);
}

static const fid_kernel_set kernels = FID_KERNEL_SET(fid_roaring_kernels);

const fid_adapter fid_roaring = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "roaring",
    .problem = "set",
    .summary = "CRoaring's bitmap, with run containers; U up to 2^32",
    .kernels = &kernels,
    .build = build,
    .destroy = destroy,
    .flags = FID_BASELINE,
};
