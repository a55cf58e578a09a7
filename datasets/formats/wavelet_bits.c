#include "datasets/formats/wavelet_bits.h"

#include <divsufsort.h>
#include <divsufsort64.h>

enum { END_MARKER = 0, NO_NODE = WAVELET_NODES };

/* Of the nodes below `count` that occur and have no parent yet. The first wins a tie. */
static unsigned lightest_orphan(const wavelet_node *nodes, unsigned count) {
  unsigned lightest = NO_NODE;
  for (unsigned i = 0; i < count; i++)
    if (nodes[i].weight > 0 && nodes[i].parent == 0 &&
        (lightest == NO_NODE || nodes[i].weight < nodes[lightest].weight))
      lightest = i;
  return lightest;
}

static void join_by_weight(wavelet_shape *shape, uint64_t total) {
  wavelet_node *nodes = shape->nodes;
  for (shape->root = WAVELET_SYMBOLS;; shape->root++) {
    wavelet_node *joined = &nodes[shape->root];
    for (unsigned side = 0; side < 2; side++) {
      const unsigned child = joined->children[side] = lightest_orphan(nodes, shape->root);
      nodes[child].parent = shape->root;
      joined->weight += nodes[child].weight;
    }
    if (joined->weight == total)
      return;
  }
}

static void place_breadth_first(wavelet_shape *shape) {
  unsigned queue[WAVELET_SYMBOLS] = {shape->root};
  for (unsigned next = 0, end = 1; next < end; next++) {
    wavelet_node *node = &shape->nodes[queue[next]];
    node->start = shape->bits;
    shape->bits += node->weight;
    for (unsigned side = 0; side < 2; side++)
      if (node->children[side] >= WAVELET_SYMBOLS)
        queue[end++] = node->children[side];
  }
}

void wavelet_shape_init(wavelet_shape *shape, const uint8_t *text, size_t size) {
  *shape = (wavelet_shape){.nodes[END_MARKER].weight = 1};
  for (size_t i = 0; i < size; i++)
    shape->nodes[text[i] + 1].weight++;
  join_by_weight(shape, size + 1);
  place_breadth_first(shape);
}

static bool has_short_suffixes(size_t size) {
  return size < INT32_MAX;
}

uint64_t wavelet_sorting_bytes(size_t size) {
  return (size + 1) * (has_short_suffixes(size) ? sizeof(saidx_t) : sizeof(saidx64_t));
}

/* Gives each node above a leaf its next bit. `written` counts each node's bits so far. */
static void append_symbol(const wavelet_shape *shape, unsigned leaf, uint64_t *written,
                          uint64_t *words) {
  for (unsigned child = leaf; child != shape->root;) {
    const unsigned parent = shape->nodes[child].parent;
    const uint64_t position = shape->nodes[parent].start + written[parent]++;
    words[position / 64] |= (uint64_t)(shape->nodes[parent].children[1] == child) << position % 64;
    child = parent;
  }
}

fid_status wavelet_bits_write(const wavelet_shape *shape, uint8_t *text, size_t size,
                              uint64_t *words, fid_error *error) {
  /* libdivsufsort leaves the end marker out of the transform, and returns its place. */
  const int64_t marker = has_short_suffixes(size) ? divbwt(text, text, NULL, (saidx_t)size)
                                                  : divbwt64(text, text, NULL, (saidx64_t)size);
  if (marker < 0)
    return FID_FAIL(error, FID_NO_MEMORY, "out of memory for sorting its %zu suffixes", size);
  uint64_t written[WAVELET_NODES] = {0};
  for (size_t i = 0, next = 0; i <= size; i++)
    append_symbol(shape, i == (size_t)marker ? END_MARKER : text[next++] + 1U, written, words);
  return FID_OK;
}
