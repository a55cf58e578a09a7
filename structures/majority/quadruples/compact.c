#include "structures/majority/quadruples/compact.h"

fid_status fid_compact_majority_init(fid_compact_majority *majority, fid_builder *builder,
                                     const fid_input *input, fid_line_kind line,
                                     unsigned lowest_level) {
  const fid_majority_text *text = &majority->text;
  const uint32_t *string;
  FID_TRY(fid_majority_text_init(&majority->text, builder, input, line, 0, &string));
  majority->lowest_level = lowest_level;
  const unsigned level_count = fid_level_count(text, lowest_level);
  if (level_count == 0)
    return FID_OK;
  FID_TRY(fid_occurrences_init(&majority->occurrences, builder, text, string));
  fid_candidate_search search;
  FID_TRY(fid_candidate_search_init(&search, builder, text, string, lowest_level, false));
  fid_candidate_lists *lists = fid_alloc(builder, level_count, sizeof *lists, FID_INDEX, "levels");
  if (lists == NULL)
    return FID_NO_MEMORY;
  majority->levels = lists;
  for (unsigned i = 0; i < level_count; i++)
    FID_TRY(fid_candidate_lists_init(&lists[i], builder, &search, lowest_level + i, 0));
  return FID_OK;
}
