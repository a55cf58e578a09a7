/* Lemma 3.5.2: a level's candidates in linear time. */
#include "structures/majority/quadruples/quadruples.h"

enum { STARTS_T = 7 };

static const char PART[] = "candidate lists";

#define SCRATCH(array, count)                                                                      \
  (((array) = fid_alloc(builder, (count), sizeof *(array), FID_SCRATCH, PART)) != NULL)

fid_status fid_candidate_search_init(fid_candidate_search *search, fid_builder *builder,
                                     const fid_majority_text *text, const uint32_t *string,
                                     unsigned lowest_level, bool with_labels) {
  const uint64_t n = text->length;
  /* A position is in two quadruples, and the lowest level asks for the fewest occurrences. */
  const uint64_t most_listed =
      2 * n / (fid_majority_limit(text->alpha, UINT64_C(1) << lowest_level) + 1);
  *search = (fid_candidate_search){.text = text, .string = string};
  const bool allocated =
      SCRATCH(search->counts, text->alphabet_size) &&
      SCRATCH(search->unsorted, fid_min(text->alphabet_size, FID_MAJORITY_MAX_CANDIDATES)) &&
      SCRATCH(search->count_slots, n + 1) && SCRATCH(search->listed, most_listed) &&
      SCRATCH(search->starts, (n >> (lowest_level + 1)) + 2) &&
      (!with_labels ||
       (SCRATCH(search->label_of, text->alphabet_size) && SCRATCH(search->labels, 2 * n)));
  return allocated ? FID_OK : FID_NO_MEMORY;
}

/* A counting sort. No count is above the quadruple's length. */
static void sort_by_count(const fid_candidate_search *search, uint32_t found, uint32_t *list) {
  const uint32_t *counts = search->counts, *unsorted = search->unsorted;
  uint32_t *slots = search->count_slots;
  uint64_t most = 0, least = UINT32_MAX;
  for (uint32_t i = 0; i < found; i++) {
    most = fid_max(most, counts[unsorted[i]]);
    least = fid_min(least, counts[unsorted[i]]);
  }
  if (found == 0)
    return;
  memset(slots, 0, (most - least + 2) * sizeof *slots);
  for (uint32_t i = 0; i < found; i++)
    slots[most - counts[unsorted[i]] + 1]++;
  for (uint64_t slot = 0; slot < most - least; slot++)
    slots[slot + 1] += slots[slot];
  for (uint32_t i = 0; i < found; i++)
    list[slots[most - counts[unsorted[i]]]++] = unsorted[i];
}

/* Lists the symbols that occur more than `limit` times, and returns how many do. */
static uint32_t list_candidates(const fid_candidate_search *search, const uint32_t *symbols,
                                uint64_t length, uint64_t limit, uint32_t *list) {
  uint32_t *counts = search->counts, found = 0;
  for (uint64_t i = 0; i < length; i++)
    if (counts[symbols[i]]++ == limit)
      search->unsorted[found++] = symbols[i];
  sort_by_count(search, found, list);
  if (search->text->alphabet_size < 8 * length)
    memset(counts, 0, search->text->alphabet_size * sizeof *counts);
  else
    for (uint64_t i = 0; i < length; i++)
      counts[symbols[i]] = 0;
  return found;
}

/* A quadruple that the end of the string cuts short is padded if another follows it. */
static void append_labels(fid_candidate_search *search, uint64_t offset, const uint32_t *symbols,
                          uint64_t length, const uint32_t *list, uint32_t found) {
  uint16_t *label_of = search->label_of, *labels = search->labels;
  for (uint64_t i = search->label_count; i < offset; i++)
    labels[i] = 0;
  for (uint32_t i = 0; i < found; i++)
    label_of[list[i]] = (uint16_t)(i + 1);
  for (uint64_t i = 0; i < length; i++)
    labels[offset + i] = label_of[symbols[i]];
  for (uint32_t i = 0; i < found; i++)
    label_of[list[i]] = 0;
  search->label_count = offset + length;
}

fid_status fid_candidate_lists_init(fid_candidate_lists *lists, fid_builder *builder,
                                    fid_candidate_search *search, unsigned level,
                                    uint64_t spare_bits) {
  const uint64_t n = search->text->length, block = UINT64_C(1) << level;
  const uint64_t limit = fid_majority_limit(search->text->alpha, block);
  uint64_t quadruples = 0, listed = 0;
  search->label_count = 0;
  for (uint64_t first = 0; first + block <= n; first += 2 * block) {
    const uint64_t length = fid_min(4 * block, n - first);
    const uint32_t *symbols = search->string + first;
    uint32_t *list = search->listed + listed;
    const uint32_t found = list_candidates(search, symbols, length, limit, list);
    if (search->labels != NULL)
      append_labels(search, fid_quadruple_offset(level, quadruples, first), symbols, length, list,
                    found);
    listed += found;
    search->starts[++quadruples] = listed;
  }
  FID_TRY(
      fid_codes_init(&lists->ranks, builder, search->listed, listed, spare_bits, FID_INDEX, PART));
  const fid_scope outer = fid_scope_begin(builder, FID_INDEX, PART);
  const fid_status status =
      fid_ef_init(&lists->starts, builder, search->starts, quadruples + 1, listed,
                  &(const fid_ef_options){.without_rank = true, .t = STARTS_T});
  fid_scope_end(builder, outer);
  return status;
}
