#include "structures/components/bits/select_index.h"

/* A group covers at most about 2^GROUP_SPAN_LOG bits on average, half of what an offset can say. */
enum { GROUP_SPAN_LOG = 14, LONG_STRETCH_FACTOR = 8 };

/* One pass over the samples. The first only counts exceptions and list bits; the second, needed if
 * there are any, has somewhere to write them. */
typedef struct sampler {
  const uint64_t *words;
  uint64_t flip, count, longest_scan;
  unsigned shift, group_shift;
  uint16_t *samples;
  uint64_t *groups, *first_exceptions, *lists;
  fid_select_exception *exceptions;
  uint64_t exception_count, list_bits;
} sampler;

static void write_list(const sampler *pass, uint64_t first, uint64_t count, unsigned width) {
  uint64_t position = first;
  for (uint64_t k = 1; k < count; k++) {
    position = fid_select_from(pass->words, pass->flip, position, 1);
    fid_bits_put(pass->lists, pass->list_bits + k * width, position - first);
  }
}

/* For a stretch of `count` ones, from position `first` to `last`. */
static void add_exception(sampler *pass, uint64_t first, uint64_t last, uint64_t count) {
  const unsigned width = last - first > pass->longest_scan ? fid_bit_width(last - first) : 0;
  if (pass->exceptions != NULL) {
    pass->exceptions[pass->exception_count] =
        (fid_select_exception){first, width > 0 ? 64 * pass->list_bits + width : 0};
    if (width > 0)
      write_list(pass, first, count, width);
  }
  pass->exception_count++;
  pass->list_bits += count * width;
}

static void take_samples(sampler *pass) {
  const uint64_t period = UINT64_C(1) << pass->shift;
  uint64_t next = 0, group_exceptions = 0;
  pass->exception_count = pass->list_bits = 0;
  for (uint64_t rank = 0; rank < pass->count; rank += period) {
    const uint64_t count = fid_min(period, pass->count - rank), group = rank >> pass->group_shift;
    const uint64_t first = fid_select_from(pass->words, pass->flip, next, 0);
    const uint64_t last = fid_select_from(pass->words, pass->flip, first, count - 1);
    next = last + 1;
    if (fid_low_bits(rank, pass->group_shift) == 0) {
      pass->groups[group] = first;
      group_exceptions = pass->exception_count;
      if (pass->first_exceptions != NULL)
        pass->first_exceptions[group] = group_exceptions;
    }
    uint64_t sample = first - pass->groups[group];
    if (sample >= FID_SELECT_EXCEPTION || last - first > pass->longest_scan) {
      sample = FID_SELECT_EXCEPTION + pass->exception_count - group_exceptions;
      add_exception(pass, first, last, count);
    }
    pass->samples[rank >> pass->shift] = (uint16_t)sample;
  }
}

/* The most ones, as a power of two, that take at most 4/5 of 2^span_log bits on average. The margin
 * keeps nearly every stretch of random bits within the span. */
static unsigned shift_for_span(uint64_t count, uint64_t length, unsigned span_log) {
  return fid_floor_log2((uint64_t)(((fid_u128)count << span_log) * 4 / 5 / length) | 1);
}

fid_status fid_select_index_init(fid_select_index *index, fid_builder *builder,
                                 const uint64_t *words, uint64_t length, uint64_t flip,
                                 uint64_t count, unsigned t, const char *part) {
  *index = (fid_select_index){0};
  if (t < FID_SELECT_MIN_T || t > FID_SELECT_MAX_T)
    return FID_FAIL(builder->error, FID_BAD_INPUT, "a select index needs t from %d to %d, not %u",
                    FID_SELECT_MIN_T, FID_SELECT_MAX_T, t);
  if (count == 0)
    return FID_OK;
  sampler pass = {.words = words,
                  .flip = flip,
                  .count = count,
                  .longest_scan = (uint64_t)LONG_STRETCH_FACTOR << t,
                  .shift = shift_for_span(count, length, t),
                  .group_shift = shift_for_span(count, length, GROUP_SPAN_LOG)};
  const uint64_t groups = ((count - 1) >> pass.group_shift) + 1;
  pass.samples =
      fid_alloc(builder, ((count - 1) >> pass.shift) + 1, sizeof *pass.samples, FID_INDEX, part);
  pass.groups = fid_alloc(builder, groups, sizeof *pass.groups, FID_INDEX, part);
  if (pass.samples == NULL || pass.groups == NULL)
    return FID_NO_MEMORY;
  take_samples(&pass);
  if (pass.exception_count > 0) {
    pass.first_exceptions = fid_alloc(builder, groups, sizeof(uint64_t), FID_INDEX, part);
    pass.exceptions =
        fid_alloc(builder, pass.exception_count, sizeof *pass.exceptions, FID_INDEX, part);
    pass.lists = fid_alloc_bits(builder, pass.list_bits, FID_INDEX, part);
    if (pass.first_exceptions == NULL || pass.exceptions == NULL || pass.lists == NULL)
      return FID_NO_MEMORY;
    take_samples(&pass);
  }
  *index = (fid_select_index){pass.samples, pass.groups, pass.first_exceptions, pass.exceptions,
                              pass.lists,   pass.shift,  pass.group_shift};
  return FID_OK;
}
