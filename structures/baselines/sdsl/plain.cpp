/* sdsl::bit_vector with rank_support_v or _v5, and select_support_mcl. */
#include <sdsl/rank_support.hpp>
#include <sdsl/select_support.hpp>

#include "structures/baselines/sdsl/common.hpp"

namespace {

template <class Rank> struct plain_instance : sdsl_instance {
  explicit plain_instance(const fid_input &input)
      : sdsl_instance(input), vector(sdsl_plain_bits(input)), rank(&vector), select(&vector) {}

  fid_status declare(fid_builder *builder) const {
    FID_TRY(sdsl_declare(builder, vector, FID_DATA, "bits"));
    FID_TRY(sdsl_declare(builder, rank, FID_INDEX, "rank index"));
    FID_TRY(sdsl_declare(builder, select, FID_INDEX, "select1 index"));
    return sdsl_declare_word_tables(builder, true);
  }

  sdsl::bit_vector vector;
  Rank rank;
  sdsl::select_support_mcl<1> select;
};

template <class Rank> struct select0_instance final : plain_instance<Rank> {
  explicit select0_instance(const fid_input &input)
      : plain_instance<Rank>(input), select0(&this->vector) {}

  fid_status declare(fid_builder *builder) const {
    FID_TRY(sdsl_declare(builder, select0, FID_INDEX, "select0 index"));
    return plain_instance<Rank>::declare(builder);
  }

  sdsl::select_support_mcl<0> select0;
};

namespace searched {
#define SDSL_HAS_SELECT 1
#define SDSL_HAS_SELECT0 0
#include "structures/baselines/sdsl/kernel_set.inc"
} // namespace searched

namespace indexed {
#define SDSL_HAS_SELECT 1
#define SDSL_HAS_SELECT0 1
#include "structures/baselines/sdsl/kernel_set.inc"
} // namespace indexed

enum { RANK, SELECT0 };

const fid_param params[] = {
    {"rank", FID_CHOICE, "v", 0, 0, "v|v5", "rank_support_v (25%) or rank_support_v5 (6.25%)"},
    {"select0", FID_CHOICE, "search", 0, 0, "search|mcl",
     "binary search over select, or a second mcl index"},
    {},
};

template <class Rank>
fid_status build_with(fid_builder *builder, const fid_input *input, void **self) {
  using without = plain_instance<Rank>;
  using with = select0_instance<Rank>;
  return builder->params[SELECT0].integer == 0
             ? sdsl_build<without>(builder, input, searched::kernel_set<without>, self)
             : sdsl_build<with>(builder, input, indexed::kernel_set<with>, self);
}

fid_status build(fid_builder *builder, const fid_input *input, void **self) {
  FID_TRY(sdsl_require_plain_bits(builder, input));
  return builder->params[RANK].integer == 0
             ? build_with<sdsl::rank_support_v<>>(builder, input, self)
             : build_with<sdsl::rank_support_v5<>>(builder, input, self);
}

} // namespace

const fid_adapter fid_sdsl_plain = {FID_INTERFACE_VERSION,
                                    "sdsl-plain",
                                    "set",
                                    "sdsl-lite's bit_vector with rank and select supports",
                                    params,
                                    &searched::kernel_set<plain_instance<sdsl::rank_support_v<>>>,
                                    build,
                                    sdsl_destroy,
                                    SDSL_SET_FLAGS};
