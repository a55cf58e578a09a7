/* Range majority by a search in sdsl::wt_huff, which enters a node only if enough of the range
 * reaches it: O(1/β) nodes at each depth. The Huffman shape keeps frequent symbols near the root,
 * and its nodes store their own ranks, so a step takes two ranks. Points are found by bisection. */
#ifndef FID_SDSL_WT_HPP
#define FID_SDSL_WT_HPP

#include <algorithm>
#include <sdsl/wt_huff.hpp>

#include "structures/baselines/sdsl/common.hpp"
#include "structures/majority/input.h"

/* The usual support, called without virtual dispatch so that it is compiled into the queries. */
struct direct_rank final : sdsl::rank_support_v<> {
  using rank_support_v::rank_support_v;
  uint64_t operator()(uint64_t i) const override { return rank_support_v::rank(i); }
};

struct wt_instance final : sdsl_instance {
  /* The search needs no select, so the tree gets the supports that take no space. */
  using tree_type = sdsl::wt_huff<sdsl::bit_vector, direct_rank, sdsl::select_support_scan<1>,
                                  sdsl::select_support_scan<0>, sdsl::int_tree<>>;

  explicit wt_instance(const fid_input &input);
  fid_status declare(fid_builder *builder) const;

  uint64_t position_of(uint64_t x) const {
    if (coordinates.empty())
      return std::min(x, length);
    return static_cast<uint64_t>(std::lower_bound(coordinates.begin(), coordinates.end(), x) -
                                 coordinates.begin());
  }

  void search(uint64_t a, uint64_t b, fid_fraction beta, fid_sink *sink) const {
    if (a > b)
      return;
    const uint64_t first = position_of(a), end = b == UINT64_MAX ? length : position_of(b + 1);
    const uint64_t limit =
        fid_majority_limit(fid_fraction_below(beta, alpha) ? alpha : beta, end - first);
    struct {
      tree_type::node_type node;
      uint64_t first, last;
    } stack[64]; /* sdsl's codes are at most 56 bits long */
    size_t height = end - first > limit;
    stack[0] = {tree.root(), first, end - 1};
    while (height > 0) {
      const auto top = stack[--height];
      if (tree.is_leaf(top.node)) {
        fid_emit(sink, symbols[tree.sym(top.node)]);
        continue;
      }
      const auto children = tree.expand(top.node);
      const auto ranges = tree.expand(top.node, sdsl::range_type{top.first, top.last});
      for (size_t side = 0; side < 2; side++) {
        stack[height] = {children[side], ranges[side][0], ranges[side][1]};
        height += ranges[side][1] + 1 - ranges[side][0] > limit;
      }
    }
  }

  uint64_t length;
  fid_fraction alpha;
  tree_type tree;
  sdsl::int_vector<> symbols;
  std::vector<uint64_t> coordinates;
};

/* Flattening compiles all of sdsl's query code for the instruction set. */
#define WT_DEFINE_KERNELS(isa)                                                                     \
  FID_LOOP_ATTRIBUTES __attribute__((flatten, noinline)) void isa##_beta(                          \
      const wt_instance *self, const uint64_t *args, fid_sink *sink) {                             \
    self->search(args[0], args[1], args[2], sink);                                                 \
  }                                                                                                \
  void isa##_alpha(const wt_instance *self, const uint64_t *args, fid_sink *sink) {                \
    const uint64_t with_alpha[] = {args[0], args[1], self->alpha};                                 \
    isa##_beta(self, with_alpha, sink);                                                            \
  }                                                                                                \
  FID_DEFINE_LIST_LOOPS(isa##_alpha, wt_instance, 2)                                               \
  FID_DEFINE_LIST_LOOPS(isa##_beta, wt_instance, 3)                                                \
  constexpr fid_kernel isa##_kernels[] = {FID_LIST_KERNEL("majority", isa##_alpha),                \
                                          FID_LIST_KERNEL("beta-majority", isa##_beta),            \
                                          FID_KERNEL_END};

#endif
