#include "structures/majority/quadruples/wavelet.h"

static const char PART[] = "wavelet trees";

typedef struct tree_writer {
  fid_wavelet_shape shape;
  const uint64_t *below; /* how many labels are below each */
  uint16_t *labels, *spare;
  fid_wavelet_node *nodes;
  uint64_t *words;
  uint64_t length; /* bits laid out so far */
} tree_writer;

/* The node over the labels [low, high). Only on the spine can they reach past 2 low + 1. */
static uint32_t split_of(fid_wavelet_shape shape, uint32_t low, uint32_t high) {
  return shape == FID_WAVELET_SKEWED && high > 2 * low + 1 ? 2 * low + 1 : (low + high) / 2;
}

static uint16_t lay_out(tree_writer *writer, uint32_t low, uint32_t high) {
  if (high - low == 1)
    return (uint16_t)(FID_WAVELET_LEAF + low);
  const uint32_t split = split_of(writer->shape, low, high);
  fid_wavelet_node *node = &writer->nodes[split - 1];
  node->start = writer->length;
  writer->length += 64 * fid_ceil_div(writer->below[high] - writer->below[low], 64);
  node->links[0] = lay_out(writer, low, split);
  node->links[1] = lay_out(writer, split, high);
  return (uint16_t)split;
}

/* Writes a bit for each label, and moves those below `split` to the front, keeping their order. */
static void partition(uint16_t *labels, uint16_t *spare, uint64_t count, uint32_t split,
                      uint64_t *words) {
  uint64_t ones = 0;
  for (uint64_t first = 0; first < count; first += 64) {
    const uint64_t end = fid_min(first + 64, count);
    uint64_t word = 0;
    for (uint64_t i = first; i < end; i++) {
      const uint16_t label = labels[i];
      const uint64_t bit = label >= split;
      labels[i - ones] = spare[ones] = label;
      ones += bit;
      word = word >> 1 | bit << 63;
    }
    words[first / 64] = word >> (first + 64 - end);
  }
  memcpy(labels + count - ones, spare, ones * sizeof *labels);
}

static void fill(const tree_writer *writer, uint32_t low, uint32_t high) {
  if (high - low == 1)
    return;
  const uint32_t split = split_of(writer->shape, low, high);
  partition(writer->labels + writer->below[low], writer->spare,
            writer->below[high] - writer->below[low], split,
            writer->words + writer->nodes[split - 1].start / 64);
  fill(writer, low, split);
  fill(writer, split, high);
}

static fid_status write_tree(fid_wavelet *tree, fid_builder *builder, tree_writer *writer,
                             uint32_t last_label) {
  tree->nodes = writer->nodes =
      fid_alloc(builder, last_label, sizeof *writer->nodes, FID_INDEX, PART);
  if (writer->nodes == NULL)
    return FID_NO_MEMORY;
  tree->root = lay_out(writer, 0, last_label + 1);
  if ((writer->words = fid_alloc_bits(builder, writer->length, FID_INDEX, PART)) == NULL)
    return FID_NO_MEMORY;
  fill(writer, 0, last_label + 1);
  FID_TRY(fid_bitvector_adopt(&tree->bits, builder, writer->words, writer->length, 0));
  for (fid_wavelet_node *node = writer->nodes; node < writer->nodes + last_label; node++)
    node->ones_before = (uint32_t)fid_bitvector_rank(&tree->bits, node->start);
  return FID_OK;
}

fid_status fid_wavelet_init(fid_wavelet *tree, fid_builder *builder, uint16_t *labels,
                            uint16_t *spare, uint64_t count, fid_wavelet_shape shape) {
  *tree = (fid_wavelet){.root = FID_WAVELET_LEAF};
  uint16_t last_label = 0;
  for (uint64_t i = 0; i < count; i++)
    last_label = labels[i] > last_label ? labels[i] : last_label;
  if (last_label == 0)
    return FID_OK;
  uint64_t *below = fid_alloc(builder, last_label + 2U, sizeof *below, FID_SCRATCH, PART);
  if (below == NULL)
    return FID_NO_MEMORY;
  for (uint64_t i = 0; i < count; i++)
    below[labels[i] + 1]++;
  for (uint32_t label = 0; label <= last_label; label++)
    below[label + 1] += below[label];
  tree_writer writer = {.shape = shape, .below = below};
  writer.labels = labels;
  writer.spare = spare;
  const fid_scope outer = fid_scope_begin(builder, FID_INDEX, PART);
  const fid_status status = write_tree(tree, builder, &writer, last_label);
  fid_scope_end(builder, outer);
  fid_release(builder, below);
  return status;
}
