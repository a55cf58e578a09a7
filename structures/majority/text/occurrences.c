#include "structures/majority/text/occurrences.h"

enum { BUCKETS_T = 8 };

static const char PART[] = "occurrences";

/* A counting sort. Afterwards ends[r] is where the keys of rank r end. */
static void sort_keys(const fid_majority_text *text, const uint32_t *string, uint32_t *ends,
                      uint64_t *keys) {
  const uint64_t n = text->length;
  for (uint64_t position = 0; position < n; position++)
    ends[string[position] + 1]++;
  for (uint64_t rank = 0; rank < text->alphabet_size; rank++)
    ends[rank + 1] += ends[rank];
  for (uint64_t position = 0; position < n; position++)
    keys[ends[string[position]]++] = string[position] * n + position;
}

/* Sets *crowded if a bucket holds more than FID_OCCURRENCE_STRIDE keys. */
static fid_status encode_group(fid_ef *group, fid_builder *builder, const uint64_t *keys,
                               uint64_t count, uint64_t first_key, uint64_t end_key,
                               bool *crowded) {
  const fid_ef_options options = {.without_select = true, .t = BUCKETS_T};
  fid_ef_writer writer;
  FID_TRY(fid_ef_begin(&writer, group, builder, count, end_key - first_key, &options));
  for (uint64_t i = 0; i < count; i++)
    fid_ef_push(&writer, keys[i] - first_key);
  for (uint64_t i = FID_OCCURRENCE_STRIDE; i < count; i++)
    *crowded |= (keys[i] - first_key) >> group->low.width ==
                (keys[i - FID_OCCURRENCE_STRIDE] - first_key) >> group->low.width;
  return fid_ef_finish(&writer, builder);
}

static fid_status encode(fid_occurrences *index, fid_builder *builder, uint64_t alphabet_size,
                         const uint32_t *ends, uint64_t *keys) {
  const uint64_t n = index->length;
  const unsigned group_count = fid_bit_width(alphabet_size);
  fid_occurrence_group *groups = fid_alloc(builder, group_count, sizeof *groups, FID_INDEX, PART);
  if (groups == NULL)
    return FID_NO_MEMORY;
  index->groups = groups;
  bool crowded = false;
  for (unsigned number = 0; number < group_count; number++) {
    const uint64_t first = fid_group_first_rank(number);
    const uint64_t end = fid_min(fid_group_first_rank(number + 1), alphabet_size);
    const uint64_t before = groups[number].keys_before = first > 0 ? ends[first - 1] : 0;
    FID_TRY(encode_group(&groups[number].keys, builder, keys + before, ends[end - 1] - before,
                         first * n, end * n, &crowded));
  }
  if (!crowded)
    return FID_OK;
  const uint64_t sample_count = n / FID_OCCURRENCE_STRIDE;
  for (uint64_t i = 0; i < sample_count; i++)
    keys[i] = keys[(i + 1) * FID_OCCURRENCE_STRIDE - 1];
  return fid_veb_init(&index->samples, builder, keys, sample_count, FID_VEB_WORD_LEAF_BITS, PART);
}

fid_status fid_occurrences_init(fid_occurrences *index, fid_builder *builder,
                                const fid_majority_text *text, const uint32_t *string) {
  *index = (fid_occurrences){.length = text->length};
  uint32_t *ends = fid_alloc(builder, text->alphabet_size + 1, sizeof *ends, FID_SCRATCH, PART);
  uint64_t *keys = fid_alloc(builder, text->length, sizeof *keys, FID_SCRATCH, PART);
  if (ends == NULL || keys == NULL)
    return FID_NO_MEMORY;
  sort_keys(text, string, ends, keys);
  const fid_scope outer = fid_scope_begin(builder, FID_INDEX, PART);
  const fid_status status = encode(index, builder, text->alphabet_size, ends, keys);
  fid_scope_end(builder, outer);
  fid_release(builder, keys);
  fid_release(builder, ends);
  return status;
}
