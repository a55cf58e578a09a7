#include "problems/set/cursors.h"

#include <stdlib.h>

#include "fidbench/scan.h"
#include "fidbench/words.h"
#include "structures/core/cursor.h"

enum { DRAWN_SCAN = 256 };

/* ---- Kernels ---- */

static size_t read_from(const fid_structure *set, uint64_t i, size_t count, uint64_t *keys) {
  fid_cursor cursor;
  fid_cursor_init(&cursor, set);
  fid_cursor_jump(&cursor, i);
  return fid_cursor_read(&cursor, keys, count);
}

FID_DEFINE_SCAN(read_from, fid_structure)
FID_DEFINE_SKIP(fid_cursor_seek, fid_cursor_init, fid_cursor, fid_structure)

const fid_kernel *set_derive_scan(const fid_kernel *own) {
  static const fid_kernel kernel = FID_SCAN_KERNEL(read_from);
  return fid_kernel_named(own, "select") != NULL ? &kernel : NULL;
}

const fid_kernel *set_derive_skip(const fid_kernel *own) {
  static const fid_kernel kernel = FID_SKIP_KERNEL(fid_cursor_seek);
  return fid_kernel_named(own, "select") != NULL || fid_kernel_named(own, "succ") != NULL ? &kernel
                                                                                          : NULL;
}

/* ---- Answers and queries ---- */

/* The key of rank i, given the one before it. In a bit vector it is often in the same word. */
static uint64_t key_after(const oracle *truth, uint64_t key, uint64_t i) {
  const uint64_t *words = fid_set_words(truth->input);
  const uint64_t later = words != NULL ? words[key / 64] >> key % 64 >> 1 : 0;
  return later != 0 ? key + 1 + fid_lowest_one(later) : set_key(truth, i);
}

void set_scan(const oracle *truth, const uint64_t *args, fid_sink *sink) {
  for (uint64_t i = args[0], key = 0; i < truth->input->n && i - args[0] < args[1]; i++) {
    key = i > args[0] ? key_after(truth, key, i) : set_key(truth, i);
    fid_emit(sink, key);
  }
}

bool set_draw_scan(const oracle *truth, rng *random, uint64_t *args) {
  args[1] = fid_min(DRAWN_SCAN, truth->input->n);
  args[0] = rng_between(random, 0, truth->input->n - args[1]);
  return truth->input->n > 0;
}

/* Short scans from every boundary rank, and long ones from the start and past the end. */
void set_scan_edges(const oracle *truth, query_list *out) {
  const uint64_t n = truth->input->n, long_scan = 2 * FID_SCAN_CHUNK + 1;
  query_list ranks = {.arity = 1};
  set_rank_edges(truth, &ranks);
  for (size_t k = 0; k < ranks.count; k++)
    query_list_add(out, (const uint64_t[]){ranks.args[k], k % 11});
  query_list_add(out, (const uint64_t[]){0, long_scan});
  query_list_add(out, (const uint64_t[]){n - fid_min(n, long_scan), UINT64_MAX});
  out->failed |= ranks.failed;
  free(ranks.args);
}

/* The boundary positions, which go both ways; then seeks around the keys, ever further apart. */
void set_skip_edges(const oracle *truth, query_list *out) {
  enum { SEEKS_PER_STRIDE = 64 };
  set_position_edges(truth, out);
  for (uint64_t i = 0, k = 0; i < truth->input->n; k++) {
    query_list_add(out, (const uint64_t[]){set_key(truth, i) + k % 3 - 1});
    i += UINT64_C(1) << k / SEEKS_PER_STRIDE;
  }
}
