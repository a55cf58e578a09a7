/* A class from a C++ template library as a plug-in: sdsl-lite's interleaved bit vector.
 *
 *   fidbench run --plugin class_plugin.cpp --plugin-flags -lsdsl --structure il-512,il-1024 \
 *     --universe '10*n' */
#include <fidbench/set_class.hpp>
#include <sdsl/bit_vector_il.hpp>

template <uint32_t block> struct interleaved {
  sdsl::bit_vector_il<block> bits;
  sdsl::rank_support_il<1, block> ranks{&bits};
  sdsl::select_support_il<1, block> selects{&bits};

  explicit interleaved(const fid_input &input) {
    if (input.max_value >= UINT32_MAX)
      throw std::length_error("U is too large for a plain bit vector");
    sdsl::bit_vector plain(input.max_value + 1);
    for (uint64_t i = 0; i < input.n; i++)
      plain[input.values[i]] = true;
    bits = sdsl::bit_vector_il<block>(plain);
  }
  uint64_t size_in_bytes() const { return sdsl::size_in_bytes(bits); }
  uint64_t rank(uint64_t x) const { return ranks.rank(x); }
  uint64_t select(uint64_t i) const { return selects.select(i + 1); }
};

FID_PLUGIN(fid::set_adapter<interleaved<512>>("il-512", "a count after every 512 bits"),
           fid::set_adapter<interleaved<1024>>("il-1024", "a count after every 1024 bits"))
