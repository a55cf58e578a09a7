/* The example plug-in, made a quarter slower: for every four queries, its throughput loops answer a
 * fifth, at a random place. */
#include <fidbench/set.h>
#include <string.h>

const fid_adapter *const *example_adapters(void);
#define fid_plugin_adapters example_adapters
#include "examples/plugin.c" /* NOLINT(bugprone-suspicious-include) */
#undef fid_plugin_adapters

enum { MOST_KERNELS = 16, MOST_EXTRA = 512 };

static fid_timed_loop *plain_rank, *plain_select;

static uint64_t slowed(fid_timed_loop *loop, uint64_t bound, const void *self, const uint64_t *args,
                       size_t count) {
  uint64_t extra[MOST_EXTRA];
  const size_t extra_count = count / 4 < MOST_EXTRA ? count / 4 : MOST_EXTRA;
  for (size_t i = 0; i < extra_count; i++)
    extra[i] = (uint64_t)((fid_u128)(args[i] * UINT64_C(0x9e3779b97f4a7c15)) * bound >> 64);
  loop(self, extra, extra_count);
  return loop(self, args, count);
}

/* The example's instance starts with its shape. */
static uint64_t slowed_rank(const void *self, const uint64_t *args, size_t count) {
  return slowed(plain_rank, ((const fid_set_shape *)self)->max_key, self, args, count);
}

static uint64_t slowed_select(const void *self, const uint64_t *args, size_t count) {
  return slowed(plain_select, ((const fid_set_shape *)self)->n, self, args, count);
}

const fid_adapter *const *fid_plugin_adapters(void) {
  static fid_kernel slowed_table[MOST_KERNELS];
  static const fid_kernel_set slowed_kernels = {{slowed_table}, NULL};
  static fid_adapter slowed_adapter;
  static const fid_adapter *const listed[] = {&slowed_adapter, NULL};
  slowed_adapter = *example_adapters()[0];
  const fid_kernel *plain = slowed_adapter.kernels->by_isa[FID_PORTABLE];
  for (fid_kernel *kernel = slowed_table; plain->op != NULL; plain++, kernel++) {
    *kernel = *plain;
    if (strcmp(plain->op, "rank") == 0) {
      plain_rank = plain->throughput;
      kernel->throughput = slowed_rank;
    } else if (strcmp(plain->op, "select") == 0) {
      plain_select = plain->throughput;
      kernel->throughput = slowed_select;
    }
  }
  slowed_adapter.kernels = &slowed_kernels;
  return listed;
}
