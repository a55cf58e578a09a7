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

fid_benes fid_benes_route(const uint8_t *target, unsigned size) {
  uint8_t outer[FID_BENES_MAX_SIZE] = {0}, inner[FID_BENES_MAX_SIZE] = {0};
  memcpy(outer, target, size);
  fid_benes network = {{0}};
  unsigned entering = 0, leaving = fid_benes_stages(size) - 1;
  for (unsigned distance = size / 2; distance > 1; distance /= 2, entering++, leaving--) {
    const unsigned upper = choose_halves(outer, size, distance);
    for (unsigned input = 0; input < size; input++) {
      const unsigned is_upper = upper >> input & 1, half = is_upper * distance;
      const unsigned from = input & ~distance, to = outer[input] & ~distance;
      network.switches[entering] |= (is_upper & (from == input)) << from;
      network.switches[leaving] |= (is_upper & (to == outer[input])) << to;
      inner[from | half] = (uint8_t)(to | half);
    }
    memcpy(outer, inner, sizeof outer);
  }
  for (unsigned input = 0; input < size; input += 2)
    network.switches[entering] |= (uint32_t)(outer[input] != input) << input;
  return network;
}

uint64_t fid_benes_by_columns(const fid_benes *network, unsigned size) {
  uint64_t columns = 0;
  for (unsigned stage = 0; stage < fid_benes_stages(size); stage++)
    columns |= (uint64_t)network->switches[stage] << stage * size;
  return columns;
}

uint64_t fid_benes_by_rows(const fid_benes *network, unsigned size) {
  uint64_t rows = 0;
  for (unsigned stage = 0; stage < fid_benes_stages(size); stage++)
    for (uint32_t rest = network->switches[stage]; rest != 0; rest &= rest - 1)
      rows |= UINT64_C(1) << (fid_lowest_one(rest) * size + stage);
  return rows;
}
