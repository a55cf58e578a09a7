/* Range majority by a search in sdsl::wt_huff, which enters a node only if enough of the range
 * reaches it: O(1/β) nodes at each depth. The Huffman shape keeps frequent symbols near the root,
 * and its nodes store their own ranks, so a step takes two ranks. Points are found by bisection. */
#include "structures/baselines/sdsl/wavelet_tree.h"

#include <algorithm>
#include <sdsl/construct.hpp>
#include <sdsl/wt_huff.hpp>
#include <unordered_map>

#include "fidbench/loops.h"
#include "structures/baselines/sdsl/common.hpp"
#include "structures/majority/input.h"

namespace {

struct wt_instance final : sdsl_instance {
  /* The search needs no select, so the tree gets the supports that take no space. */
  using tree_type =
      sdsl::wt_huff<sdsl::bit_vector, sdsl::rank_support_v<>, sdsl::select_support_scan<1>,
                    sdsl::select_support_scan<0>, sdsl::int_tree<>>;

  explicit wt_instance(const fid_input &input)
      : sdsl_instance(input), length(input.n), alpha(fid_majority_alpha(&input)) {
    if (length == 0)
      return;
    coordinates.assign(input.values + length, input.values + input.value_count);
    /* The tree has tables as long as its largest symbol, so symbols are numbered first. */
    std::unordered_map<uint64_t, uint64_t> number_of;
    sdsl::int_vector<> numbers(length, 0, 32);
    for (uint64_t i = 0; i < length; i++)
      numbers[i] = number_of.try_emplace(input.values[i], number_of.size()).first->second;
    symbols = sdsl::int_vector<>(number_of.size(), 0, 32);
    for (const auto &[symbol, number] : number_of)
      symbols[number] = symbol;
    sdsl::util::bit_compress(symbols);
    sdsl::construct_im(tree, numbers);
  }

  fid_status declare(fid_builder *builder) const {
    FID_TRY(sdsl_declare(builder, tree, FID_DATA, "wavelet tree"));
    FID_TRY(sdsl_declare(builder, symbols, FID_DATA, "alphabet"));
    FID_TRY(fid_declare(builder, nullptr, coordinates.size() * sizeof(uint64_t), FID_DATA,
                        "coordinates"));
    return sdsl_declare_word_tables(builder, false);
  }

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
#define DEFINE_KERNELS(isa)                                                                        \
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

DEFINE_KERNELS(portable)

#ifdef __x86_64__
/* The search is scalar, so this copy serves AVX-512 too. */
#undef FID_LOOP_ATTRIBUTES
#define FID_LOOP_ATTRIBUTES __attribute__((target("avx2,bmi,bmi2,lzcnt,fma")))
DEFINE_KERNELS(avx2)
constexpr fid_kernel_set kernels = {{portable_kernels, avx2_kernels, avx2_kernels}, nullptr};
#else
constexpr fid_kernel_set kernels = {{portable_kernels}, nullptr};
#endif

fid_status build(fid_builder *builder, const fid_input *input, void **self) {
  FID_TRY(fid_majority_check_input(input, builder->error));
  return sdsl_build<wt_instance>(builder, input, kernels, self);
}

} // namespace

const fid_adapter fid_sdsl_wt = {FID_INTERFACE_VERSION,
                                 "sdsl-wt",
                                 "range-majority",
                                 "a pruned search in sdsl-lite's Huffman-shaped wavelet tree",
                                 nullptr,
                                 &kernels,
                                 build,
                                 sdsl_destroy,
                                 FID_BASELINE};
