#include "structures/sets/gamma/benes.h"

#include <string.h>

/* The looping algorithm, on all subnetworks of one level at once. Mates must take different halves,
 * at the inputs and at the outputs; those constraints form even cycles, which are followed in
 * turn. Returns the inputs that take the upper half. */
static unsigned choose_halves(const uint8_t *target, unsigned size, unsigned distance) {
  uint8_t source[FID_BENES_MAX_SIZE] = {0};
  for (unsigned input = 0; input < size; input++)
    source[target[input]] = (uint8_t)input;
  unsigned upper = 0, routed = 0;
  for (unsigned start = 0; start < size; start++)
    for (unsigned input = start; !(routed >> input & 1);) {
      const unsigned mate = input ^ distance;
      upper |= 1U << mate;
      routed |= 1U << input | 1U << mate;
      input = source[target[mate] ^ distance];
    }
  return upper;
}

uint64_t fid_benes_route(const uint8_t *target, unsigned size) {
  uint8_t outer[FID_BENES_MAX_SIZE] = {0}, inner[FID_BENES_MAX_SIZE] = {0};
  memcpy(outer, target, size);
  uint64_t controls = 0;
  unsigned entering = 0, leaving = fid_benes_stages(size) - 1;
  for (unsigned distance = size / 2; distance > 1; distance /= 2, entering++, leaving--) {
    const unsigned upper = choose_halves(outer, size, distance);
    for (unsigned input = 0; input < size; input++) {
      const unsigned is_upper = upper >> input & 1, half = is_upper * distance;
      const unsigned from = input & ~distance, to = outer[input] & ~distance;
      controls |= (uint64_t)(is_upper & (from == input)) << (entering * size + from);
      controls |= (uint64_t)(is_upper & (to == outer[input])) << (leaving * size + to);
      inner[from | half] = (uint8_t)(to | half);
    }
    memcpy(outer, inner, sizeof outer);
  }
  for (unsigned input = 0; input < size; input += 2)
    controls |= (uint64_t)(outer[input] != input) << (entering * size + input);
  return controls;
}

uint64_t fid_benes_by_rows(uint64_t controls, unsigned size) {
  const unsigned log_size = fid_floor_log2(size);
  uint64_t rows = 0;
  for (; controls != 0; controls &= controls - 1) {
    const unsigned at = fid_lowest_one(controls);
    rows |= UINT64_C(1) << (fid_low_bits(at, log_size) * size + (at >> log_size));
  }
  return rows;
}
