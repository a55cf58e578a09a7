#include "structures/majority/text/codes.h"

enum { SELECT_T = 8 };

static unsigned code_width(uint32_t value) {
  return fid_floor_log2((uint64_t)value + 2);
}

static fid_status write_marked(fid_codes *codes, fid_builder *builder, const uint32_t *values,
                               uint64_t count, uint64_t length, fid_role role, const char *part) {
  FID_TRY(fid_packed_init(&codes->digits, builder, length, 1, role, part));
  uint64_t *marks = fid_alloc_lines(builder, length + 1, role, part);
  if (marks == NULL)
    return FID_NO_MEMORY;
  for (uint64_t i = 0, at = 0; i < count; i++) {
    const unsigned width = code_width(values[i]);
    fid_bits_put(codes->digits.words, at, fid_low_bits((uint64_t)values[i] + 2, width));
    fid_bit_set(marks, at);
    at += width;
  }
  fid_bit_set(marks, length);
  codes->marks = marks;
  const fid_scope outer = fid_scope_begin(builder, role, part);
  const fid_status status = fid_select_index_init(&codes->starts, builder, marks, length + 1,
                                                  FID_ONES, count + 1, SELECT_T, part);
  fid_scope_end(builder, outer);
  return status;
}

fid_status fid_codes_init(fid_codes *codes, fid_builder *builder, const uint32_t *values,
                          uint64_t count, uint64_t spare_bits, fid_role role, const char *part) {
  *codes = (fid_codes){0};
  uint64_t length = 0, all_ones = 0;
  for (uint64_t i = 0; i < count; i++) {
    length += code_width(values[i]);
    all_ones |= values[i];
  }
  const unsigned width = fid_bit_width(all_ones);
  /* The digits, the marks, and a 16-bit sample for every 2^SELECT_T marks at best. */
  const uint64_t marked_bits = 2 * length + (16 * length >> SELECT_T);
  if (count * width > marked_bits && count * width - marked_bits > spare_bits)
    return write_marked(codes, builder, values, count, length, role, part);
  FID_TRY(fid_packed_init(&codes->digits, builder, count, width, role, part));
  for (uint64_t i = 0; i < count; i++)
    fid_packed_put(&codes->digits, i, values[i]);
  return FID_OK;
}
