#include <inttypes.h>

#include "structures/sets/elias_fano/elias_fano.h"

/* Another low bit costs a bit a value, and saves half of the buckets' zeros. */
static unsigned smallest_low_width(uint64_t count, uint64_t max_value) {
  unsigned width = 0;
  while (width < FID_EF_MAX_LOW_WIDTH && (max_value >> width) - (max_value >> width >> 1) > count)
    width++;
  return width;
}

static fid_ef_tail tail_for(unsigned width) {
  if (width > FID_EF_TAIL_MAX_WIDTH)
    return (fid_ef_tail){.least_end = UINT64_MAX};
  fid_ef_tail tail = {.least_end = FID_EF_TAIL};
  for (unsigned k = 0; k < FID_EF_TAIL; k++) {
    tail.sources[FID_EF_TAIL - 1 - k] =
        k * width / 8 * FID_BYTE_ONES + UINT64_C(0x0706050403020100);
    tail.shifts[FID_EF_TAIL - 1 - k] = (uint8_t)(64 - width - k * width % 8);
  }
  return tail;
}

fid_status fid_ef_begin(fid_ef_writer *writer, fid_ef *ef, fid_builder *builder, uint64_t count,
                        uint64_t max_value, const fid_ef_options *options) {
  *writer = (fid_ef_writer){.ef = ef, .options = options != NULL ? *options : (fid_ef_options){0}};
  *ef = (fid_ef){.count = count, .max_value = max_value};
  unsigned width = smallest_low_width(count, max_value);
  if (writer->options.fixed_low_width) {
    width = (unsigned)fid_min(writer->options.low_width, FID_EF_MAX_LOW_WIDTH);
    FID_TRY(fid_require_room(builder, (double)(max_value >> width) / 8, "the high bits"));
  }
  if ((fid_u128)count + (max_value >> width) >= UINT64_C(1) << 58)
    return FID_FAIL(builder->error, FID_NOT_APPLICABLE, "the high bits would number 2^58 or more");
  ef->low = (fid_packed){fid_alloc_lines(builder, count * width, FID_DATA, "low bits"), width};
  ef->bucket_stride = (2 * count * width / fid_ef_bucket_count(ef) + 1) / 2 + width;
  ef->tail = tail_for(width);
  ef->high = fid_alloc_lines(builder, count + fid_ef_bucket_count(ef), FID_DATA, "high bits");
  return ef->low.words != NULL && ef->high != NULL ? FID_OK : FID_NO_MEMORY;
}

void fid_ef_push(fid_ef_writer *writer, uint64_t value) {
  const fid_ef *ef = writer->ef;
  writer->refused |= value < writer->last || value > ef->max_value || writer->pushed == ef->count;
  if (writer->refused)
    return;
  fid_packed_put(&ef->low, writer->pushed, fid_low_bits(value, ef->low.width));
  fid_bit_set(ef->high, (value >> ef->low.width) + writer->pushed);
  writer->last = value;
  writer->pushed++;
}

fid_status fid_ef_finish(const fid_ef_writer *writer, fid_builder *builder) {
  fid_ef *ef = writer->ef;
  if (writer->refused || writer->pushed != ef->count)
    return FID_FAIL(builder->error, FID_BAD_INPUT,
                    "Elias-Fano expected %" PRIu64 " non-decreasing values up to %" PRIu64
                    ", but value %" PRIu64 " is %s",
                    ef->count, ef->max_value, writer->pushed,
                    !writer->refused              ? "missing"
                    : writer->pushed == ef->count ? "one too many"
                                                  : "out of order or too large");
  const unsigned t = writer->options.t != 0 ? writer->options.t : FID_EF_DEFAULT_T;
  const uint64_t buckets = fid_ef_bucket_count(ef), length = ef->count + buckets;
  if (!writer->options.without_select)
    FID_TRY(fid_select_index_init(&ef->ones, builder, ef->high, length, FID_ONES, ef->count, t,
                                  "select index"));
  if (!writer->options.without_rank)
    FID_TRY(fid_select_index_init(&ef->zeros, builder, ef->high, length, FID_ZEROS, buckets, t,
                                  "rank index"));
  return FID_OK;
}

fid_status fid_ef_init(fid_ef *ef, fid_builder *builder, const uint64_t *values, uint64_t count,
                       uint64_t max_value, const fid_ef_options *options) {
  fid_ef_writer writer;
  FID_TRY(fid_ef_begin(&writer, ef, builder, count, max_value, options));
  for (uint64_t i = 0; i < count; i++)
    fid_ef_push(&writer, values[i]);
  return fid_ef_finish(&writer, builder);
}
