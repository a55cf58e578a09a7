/* sdsl::hyb_vector: each block plain, run-length or minority-bit coded. It has no select. */
#ifndef FID_SDSL_HYB_HPP
#define FID_SDSL_HYB_HPP

#include <sdsl/hyb_vector.hpp>

#include "structures/baselines/sdsl/common.hpp"

struct hyb_instance final : sdsl_instance {
  explicit hyb_instance(const fid_input &input);
  fid_status declare(fid_builder *builder) const;

  sdsl::hyb_vector<> vector;
  sdsl::hyb_vector<>::rank_1_type rank;
};

#endif
