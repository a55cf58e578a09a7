#include "harness/plan/released.h"

#include <string.h>

/* The parameters that each structure, and each generator as problem/name, had when it was first
 * released. A release appends its new ones, and no entry ever changes. */
static const struct {
  const char *params, *owners;
} RELEASED[] = {
    {"top hash-seed", "alpha-node beta-node"},
    {"t", "bitmap-trie bitprobe-empty bitprobe-pair bitprobe-rank gap-planes sampled-sums"},
    {"t scheme", "bitprobe-member"},
    {"", "bitvector null sorted-array veb-tree sdsl-sd sdsl-hyb set/uniform separate-arrays "
         "separate-bitvectors separate-elias-fano elias-fano-sums prefix-array "
         "partial-sums/log-uniform partial-sums/uniform poset-matrix poset-reduction-matrix "
         "poset/antichain poset/chain sdsl-wt"},
    {"t store", "elias-fano"},
    {"sketch", "fusion-tree"},
    {"top selector search", "gamma-node gamma-prefix"},
    {"t s delta epsilon block leaf stride", "gors gors-multirank"},
    {"t epsilon stride", "gors-veb"},
    {"t h split", "liang-zhou liang-zhou-basic liang-zhou-select"},
    {"block group", "rrr"},
    {"lines", "static-btree"},
    {"t leaf precision branching", "succincter"},
    {"bucket", "y-fast"},
    {"block", "sdsl-rrr"},
    {"rank select0", "sdsl-plain"},
    {"side heads block", "set/cascade"},
    {"clusters spread", "set/clustered"},
    {"fanout", "set/nested"},
    {"length", "set/runs multirank/uniform partial-sums/extremes"},
    {"s", "set/zipf-gaps"},
    {"length letters", "multirank/shared"},
    {"t h", "liang-zhou-sums"},
    {"gamma smallest sparsity pool map block", "poset poset-reduction"},
    {"p layers", "poset/layered"},
    {"degree", "poset/random-dag poset/random-digraph"},
    {"p", "poset/three-layer"},
    {"line scan shape", "range-majority"},
    {"line scan", "range-majority-compact"},
    {"line", "range-majority-scan"},
    {"alpha beta length fill turnover", "range-majority/planted"},
    {"alpha beta length fill turnover bits", "range-majority/planted-points"},
    {"alpha beta length", "range-majority/zipf"},
    {"t layout strides run-lists", "partitioned"},
    {"index stride", "pred-fid"},
    {"t", "shuffled-buckets"},
    {"leaf", "string-btree"},
    {"", "roaring range-majority-grid-scan poset-adjacency poset-square-matrix "
         "range-majority-dynamic-scan wide-copy-index"},
    {"stride length spread mixed strays", "set/strided"},
    {"scan", "range-majority-grid"},
    {"ratio search lists", "range-majority-grid-dynamic range-majority-dynamic"},
    {"alpha fill turnover bits", "grid-majority/planted-plane grid-majority/planted-space"},
    {"gamma smallest sparsity pool bicliques", "poset-joint poset-listing poset-separate"},
    {"line samples misses seed", "range-majority-sampled"},
    {"head runs", "wide-btree"},
    {"selector search levels runs prefetch", "wide-gamma-node"},
    {"prefetch", "wide-sorted-array"},
    {"signature hash-seed", "wide-z-fast"},
    {"w fanout", "wide-set/nested"},
    {"w group shared", "wide-set/prefixed"},
    {"w", "wide-set/uniform"},
};

static bool has_word(const char *words, const char *word) {
  const size_t length = strlen(word);
  for (const char *at = words; *at != '\0'; at += strcspn(at, " "), at += *at == ' ')
    if (strcspn(at, " ") == length && strncmp(at, word, length) == 0)
      return true;
  return false;
}

bool parameter_is_added(const char *owner, const char *name) {
  for (size_t i = 0; i < sizeof RELEASED / sizeof *RELEASED; i++)
    if (has_word(RELEASED[i].owners, owner))
      return !has_word(RELEASED[i].params, name);
  return false;
}

fid_param_text identifying_params(const char *owner, const fid_param *params,
                                  const fid_value *values) {
  fid_param kept[FID_MAX_PARAMS + 1] = {{0}};
  fid_value kept_values[FID_MAX_PARAMS];
  size_t count = 0;
  for (size_t i = 0; i < fid_param_count(params); i++) {
    const fid_param alone[] = {params[i], {0}};
    const bool at_default = fid_format_spec("", alone, &values[i]).text[0] == '\0';
    if (!at_default || !parameter_is_added(owner, params[i].name)) {
      kept[count] = params[i];
      kept_values[count++] = values[i];
    }
  }
  return fid_format_params(kept, kept_values);
}
