#include "structures/majority/scan/scan.h"
#include "structures/majority/text/tally.h"

/* Clearing COUNTERS_A_SYMBOL counters takes about as long as hashing one symbol. */
enum { MOST_COUNTERS = 1 << 16, COUNTERS_A_SYMBOL = 32 };

_Static_assert((int)FID_TALLY_MAX_SYMBOLS >= (int)FID_MAJORITY_MAX_ANSWERS,
               "a majority must survive every decrement");

FID_INLINE uint32_t rank_at(fid_packed ranks, uint64_t position) {
  return (uint32_t)fid_bits_get_short(ranks.words, position * ranks.width, ranks.width);
}

FID_OUTLINE void count_directly(const fid_majority_text *text, fid_majority_query query,
                                fid_sink *sink) {
  FID_TRACE("majority.counters");
  uint32_t counts[MOST_COUNTERS];
  memset(counts, 0, text->alphabet_size * sizeof *counts);
  const fid_packed ranks = text->ranks.digits;
  for (uint64_t i = query.first; i < query.first + query.length; i++) {
    const uint32_t rank = rank_at(ranks, i);
    if (FID_UNLIKELY(counts[rank]++ == query.limit))
      fid_majority_report(text, rank, sink);
  }
}

/* Takes one from every count, and returns how many symbols are left. */
FID_OUTLINE size_t decrement_all(fid_tally *tally) {
  fid_tally_slot left[FID_TALLY_MAX_SYMBOLS];
  size_t count = 0;
  for (size_t i = 0; i < FID_COUNT_OF(tally->slots); i++)
    if (tally->slots[i].count > 1)
      left[count++] = (fid_tally_slot){tally->slots[i].key, tally->slots[i].count - 1};
  fid_tally_clear(tally, FID_TALLY_MAX_SYMBOLS);
  for (size_t i = 0; i < count; i++)
    *fid_tally_find(tally, left[i].key) = left[i];
  return count;
}

FID_OUTLINE void misra_gries(const fid_majority_text *text, fid_majority_query query,
                             fid_sink *sink) {
  FID_TRACE("majority.misra-gries");
  const fid_packed ranks = text->ranks.digits;
  fid_tally tally;
  fid_tally_clear(&tally, FID_TALLY_MAX_SYMBOLS);
  for (uint64_t i = query.first, held = 0; i < query.first + query.length; i++) {
    const uint32_t key = rank_at(ranks, i) + 1;
    fid_tally_slot *slot = fid_tally_find(&tally, key);
    held += slot->key == 0;
    *slot = (fid_tally_slot){key, slot->count + 1};
    if (held > FID_TALLY_MAX_SYMBOLS)
      held = decrement_all(&tally);
  }
  for (size_t i = 0; i < FID_COUNT_OF(tally.slots); i++)
    tally.slots[i].count = 0;
  for (uint64_t i = query.first; i < query.first + query.length; i++) {
    fid_tally_slot *slot = fid_tally_find(&tally, rank_at(ranks, i) + 1);
    if (slot->count++ == query.limit && slot->key != 0)
      fid_majority_report(text, slot->key - 1, sink);
  }
}

FID_INLINE void search(const fid_majority_scan *scan, fid_majority_query query, fid_sink *sink) {
  if (scan->text.alphabet_size <= fid_min(MOST_COUNTERS, COUNTERS_A_SYMBOL * query.length))
    count_directly(&scan->text, query, sink);
  else if (query.length <= FID_TALLY_MAX_SYMBOLS)
    fid_majority_scan_short(&scan->text, query, sink);
  else
    misra_gries(&scan->text, query, sink);
}

FID_DEFINE_MAJORITY_KERNELS(fid_majority_scan_kernels, fid_majority_scan, search)
