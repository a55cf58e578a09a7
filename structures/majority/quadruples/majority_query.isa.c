#include "structures/majority/quadruples/majority.h"
#include "structures/majority/text/tally.h"

FID_INLINE void search(const fid_majority *majority, fid_majority_query query, fid_sink *sink) {
  if (query.length >> majority->lowest_level == 0) {
    fid_majority_scan_short(&majority->text, query, sink);
    return;
  }
  FID_TRACE("majority.quadruple");
  const fid_quadruple quadruple = fid_quadruple_of(query);
  const fid_majority_level *level = &majority->levels[quadruple.level - majority->lowest_level];
  const uint64_t first = fid_quadruple_offset(quadruple.level, quadruple.index, query.first);
  fid_wavelet_walk walk;
  const size_t found =
      fid_wavelet_frequent(&level->labels, (uint32_t)first, (uint32_t)(first + query.length),
                           query.limit, quadruple.possible_count, &walk);
  if (found == 0)
    return;
  const uint64_t list = fid_ef_select(&level->lists.starts, quadruple.index);
  for (size_t i = 0; i < found; i++)
    fid_majority_report(&majority->text,
                        fid_codes_get(&level->lists.ranks, list + walk.labels[i] - 1), sink);
}

FID_DEFINE_MAJORITY_KERNELS(fid_majority_kernels, fid_majority, search)
