/* The bits that an FM-index keeps of a text: a Huffman-shaped wavelet tree over the Burrows-Wheeler
 * transform of the text and an end marker, which sorts before every byte. The nodes' bit vectors
 * follow each other in breadth-first order, and a node's ones lead to its heavier child. */
#ifndef DATASETS_FORMATS_WAVELET_BITS_H
#define DATASETS_FORMATS_WAVELET_BITS_H

#include "fidbench/adapter.h"

enum { WAVELET_SYMBOLS = 257, WAVELET_NODES = 2 * WAVELET_SYMBOLS - 1 };

/* Node 0 is the end marker's leaf and node b + 1 is byte b's. Inner nodes follow, the root last. */
typedef struct wavelet_node {
  uint64_t weight; /* the symbols below it */
  uint64_t start;  /* of an inner node's bits */
  unsigned parent, children[2];
} wavelet_node;

typedef struct wavelet_shape {
  wavelet_node nodes[WAVELET_NODES];
  unsigned root;
  uint64_t bits;
} wavelet_shape;

/* size >= 1. */
void wavelet_shape_init(wavelet_shape *shape, const uint8_t *text, size_t size);

/* The memory that wavelet_bits_write takes beside the text and the bits. */
uint64_t wavelet_sorting_bytes(size_t size);

/* Sets the ones among shape->bits bits that are zero, and overwrites the text. */
fid_status wavelet_bits_write(const wavelet_shape *shape, uint8_t *text, size_t size,
                              uint64_t *words, fid_error *error);

#endif
