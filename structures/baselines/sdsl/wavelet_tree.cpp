#include "structures/baselines/sdsl/wavelet_tree.h"

#include <sdsl/construct.hpp>
#include <unordered_map>

#include "structures/baselines/sdsl/wt.hpp"

wt_instance::wt_instance(const fid_input &input)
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

fid_status wt_instance::declare(fid_builder *builder) const {
  FID_TRY(sdsl_declare(builder, tree, FID_DATA, "wavelet tree"));
  FID_TRY(sdsl_declare(builder, symbols, FID_DATA, "alphabet"));
  FID_TRY(fid_declare(builder, nullptr, coordinates.size() * sizeof(uint64_t), FID_DATA,
                      "coordinates"));
  return sdsl_declare_word_tables(builder, false);
}

namespace {

WT_DEFINE_KERNELS(portable)

#ifdef __x86_64__
/* The search is scalar, so this copy serves AVX-512 too. */
#undef FID_LOOP_ATTRIBUTES
#define FID_LOOP_ATTRIBUTES __attribute__((target("avx2,bmi,bmi2,lzcnt,fma")))
WT_DEFINE_KERNELS(avx2)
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
