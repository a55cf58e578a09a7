/* What the sdsl adapters share: building behind the C boundary, and counting sdsl's memory. */
#ifndef FID_SDSL_COMMON_HPP
#define FID_SDSL_COMMON_HPP

#include <new>
#include <sdsl/int_vector.hpp>

#include "fidbench/set.h"
#include "fidbench/words.h"
#include "structures/baselines/sdsl/baselines.h"

/* An instance derives from this, has a constructor from the input, and has
 * `fid_status declare(fid_builder *) const`. */
struct sdsl_instance {
  explicit sdsl_instance(const fid_input &input) : shape(fid_shape_of(&input)) {}
  sdsl_instance(const sdsl_instance &) = delete;
  sdsl_instance &operator=(const sdsl_instance &) = delete;
  virtual ~sdsl_instance() = default;

  fid_set_shape shape;
};

constexpr uint32_t SDSL_SET_FLAGS = uint32_t{FID_BASELINE} | FID_TAKES_WORDS | FID_TAKES_KEYS;

inline void sdsl_destroy(void *self) {
  static_cast<sdsl_instance *>(self)->~sdsl_instance();
}

inline sdsl::bit_vector sdsl_plain_bits(const fid_input &input) {
  sdsl::bit_vector bits(input.max_value + 1, 0);
  fid_write_words(&input, bits.data());
  return bits;
}

/* For the vectors that are, or are built from, U plain bits. */
inline fid_status sdsl_require_plain_bits(fid_builder *builder, const fid_input *input) {
  return fid_require_room(builder, static_cast<double>(fid_universe(input)) / 8, "U plain bits");
}

template <class Part>
fid_status sdsl_declare(fid_builder *builder, const Part &part, fid_role role, const char *name) {
  return fid_declare(builder, nullptr, sdsl::size_in_bytes(part), role, name);
}

template <class Table>
fid_status sdsl_declare_table(fid_builder *builder, const Table &table, const char *name) {
  return fid_declare(builder, &table, sizeof table, FID_TABLE, name);
}

/* The tables behind sdsl's masks and its select within a word; size_in_bytes leaves them out. */
inline fid_status sdsl_declare_word_tables(fid_builder *builder, bool selects) {
  FID_TRY(sdsl_declare_table(builder, sdsl::bits::lo_set, "word tables"));
  if (!selects)
    return FID_OK;
  FID_TRY(sdsl_declare_table(builder, sdsl::bits::lo_unset, "word tables"));
  FID_TRY(sdsl_declare_table(builder, sdsl::bits::ps_overflow, "word tables"));
  return sdsl_declare_table(builder, sdsl::bits::lt_sel, "word tables");
}

/* See with_probes.cpp. */
template <class Instance> const fid_kernel *sdsl_probed_kernels();

template <class Instance>
fid_status sdsl_build(fid_builder *builder, const fid_input *input, const fid_kernel_set &kernels,
                      void **self) {
  if (input->max_value == UINT64_MAX)
    return FID_FAIL(builder->error, FID_NOT_APPLICABLE, "sdsl-lite cannot express U = 2^64");
  void *place = fid_alloc(builder, 1, sizeof(Instance), FID_HEADER, "header");
  if (place == nullptr)
    return FID_NO_MEMORY;
  static fid_kernel_set with_probes = kernels;
  with_probes.probed = sdsl_probed_kernels<Instance>();
  builder->kernels = &with_probes;
  *self = place;
  Instance *instance = nullptr;
  fid_status status;
  try {
    instance = new (place) Instance(*input);
    status = instance->declare(builder);
  } catch (const std::bad_alloc &) {
    status = FID_FAIL(builder->error, FID_NO_MEMORY, "no memory for sdsl-lite's build");
  } catch (const std::exception &cause) {
    status = FID_FAIL(builder->error, FID_FAILED, "sdsl-lite: %s", cause.what());
  }
  if (status != FID_OK && instance != nullptr)
    instance->~Instance();
  return status;
}

#endif
