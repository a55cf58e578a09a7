#include "structures/majority/quadruples/compact.h"
#include "structures/majority/text/tally.h"

FID_INLINE void search(const fid_compact_majority *majority, fid_majority_query query,
                       fid_sink *sink) {
  if (query.length >> majority->lowest_level == 0) {
    fid_majority_scan_short(&majority->text, query, sink);
    return;
  }
  const fid_quadruple quadruple = fid_quadruple_of(query);
  const fid_candidate_lists *lists = &majority->levels[quadruple.level - majority->lowest_level];
  const uint64_t list = fid_ef_select(&lists->starts, quadruple.index);
  const uint64_t candidates =
      fid_min(fid_ef_select(&lists->starts, quadruple.index + 1) - list, quadruple.possible_count);
  uint64_t cursor = fid_codes_seek(&lists->ranks, list), uncounted = query.length;
  for (uint64_t i = 0; i < candidates && uncounted > query.limit; i++) {
    FID_TRACE("majority.candidate");
    const uint32_t rank = fid_codes_next(&lists->ranks, &cursor);
    const uint64_t count = fid_occurrences_count(&majority->occurrences, rank, query.first,
                                                 query.first + query.length);
    if (count > query.limit)
      fid_majority_report(&majority->text, rank, sink);
    uncounted -= count;
  }
}

FID_DEFINE_MAJORITY_KERNELS(fid_compact_majority_kernels, fid_compact_majority, search)
