/* The node of branching factor 4: four leaves of 8 or 16 bits under one label.
 *
 * Its code is the start of the interval that the four labels own, plus the four leaf codes as one
 * mixed-radix number. The row of a label has an entry for each way to split it:
 *
 *   entry   | start of the interval, in units: 49 bits | third | second | first label: 5 bits each
 * |
 *
 * A word that is more than half ones is stored as its complement, so only half of the labels have
 * rows. Rows for leaves of w bits hold about (w + 1)^4 / 2 entries, which is why only the lowest
 * level of a tree can branch four ways. */
#ifndef FID_SUCCINCTER_QUAD_H
#define FID_SUCCINCTER_QUAD_H

#include "structures/components/bits/search.h"
#include "structures/components/block_code/leaf.h"

enum {
  FID_QUAD_LEAVES = 4,
  FID_QUAD_MAX_LEAF_WIDTH = 16,
  FID_QUAD_LABEL_BITS = 5,
  FID_QUAD_SPLIT_BITS = (FID_QUAD_LEAVES - 1) * FID_QUAD_LABEL_BITS
};

typedef struct fid_quad_row {
  uint32_t first, count; /* its entries */
  uint32_t unit_log;     /* a unit is 2^unit_log codes */
} fid_quad_row;

typedef struct fid_quad_coder {
  unsigned leaf_width;
  const uint32_t *leaf_counts; /* C(leaf_width, k) */
  const fid_quad_row *rows;    /* by label, up to 2 * leaf_width */
  const uint64_t *entries;
} fid_quad_coder;

/* What a build needs besides. */
typedef struct fid_quad_encoder {
  const fid_leaf_encoder *leaves;
  uint64_t *starts;                                 /* by the four labels; scratch */
  uint64_t counts[2 * FID_QUAD_MAX_LEAF_WIDTH + 1]; /* the codes of each row */
} fid_quad_encoder;

/* `occurs` says, for each label up to 4 * leaf_width, whether it needs a row. */
fid_status fid_quad_coder_init(fid_quad_coder *coder, fid_quad_encoder *encoder,
                               fid_builder *builder, const fid_leaf_encoder *leaves,
                               unsigned leaf_width, const bool *occurs);

uint64_t fid_quad_encode(const fid_quad_coder *coder, const fid_quad_encoder *encoder,
                         uint64_t word);

/* The label that a word with this many ones is stored under. */
FID_INLINE uint64_t fid_quad_stored_label(const fid_quad_coder *coder, uint64_t ones) {
  return fid_min(ones, FID_QUAD_LEAVES * coder->leaf_width - ones);
}

/* A node whose row has been searched. */
typedef struct fid_quad {
  uint64_t labels[FID_QUAD_LEAVES]; /* as stored */
  uint64_t combined;                /* the leaf codes, the first one lowest */
  bool complemented;
} fid_quad;

FID_INLINE fid_quad fid_quad_open(const fid_quad_coder *coder, uint64_t ones, uint64_t code) {
  FID_TRACE("succincter four-way node");
  uint64_t label = fid_quad_stored_label(coder, ones);
  const fid_quad_row *row = &coder->rows[label];
  const uint64_t *entries = coder->entries + row->first;
  const uint64_t key =
      code >> row->unit_log << FID_QUAD_SPLIT_BITS | fid_low_mask(FID_QUAD_SPLIT_BITS);
  const uint64_t entry = entries[fid_count_below(entries, row->count, key) - 1];
  fid_quad quad = {.combined = code - (entry >> FID_QUAD_SPLIT_BITS << row->unit_log),
                   .complemented = label != ones};
  for (unsigned i = 0; i < FID_QUAD_LEAVES - 1; i++) {
    quad.labels[i] = fid_low_bits(entry >> i * FID_QUAD_LABEL_BITS, FID_QUAD_LABEL_BITS);
    label -= quad.labels[i];
  }
  quad.labels[FID_QUAD_LEAVES - 1] = label;
  return quad;
}

FID_INLINE uint64_t fid_quad_ones(const fid_quad_coder *coder, const fid_quad *quad, unsigned i) {
  return fid_choose(quad->complemented, coder->leaf_width - quad->labels[i], quad->labels[i]);
}

/* The bits of one leaf. The other three are not decoded. */
FID_INLINE uint64_t fid_quad_leaf(const fid_quad_coder *coder, const fid_leaf_coder *leaves,
                                  const fid_quad *quad, unsigned child) {
  uint64_t weight = 1;
  for (unsigned i = 0; i < FID_QUAD_LEAVES - 1; i++)
    weight *= fid_choose(i < child, coder->leaf_counts[quad->labels[i]], 1);
  const uint64_t label = quad->labels[child];
  const uint64_t code = quad->combined / weight % coder->leaf_counts[label];
  return fid_leaf_decode(leaves, label, code) ^
         fid_low_bits(-(uint64_t)quad->complemented, coder->leaf_width);
}

#endif
