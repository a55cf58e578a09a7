#include "structures/majority/quadruples/majority.h"

fid_status fid_majority_init(fid_majority *majority, fid_builder *builder, const fid_input *input,
                             fid_line_kind line, unsigned lowest_level, fid_wavelet_shape shape) {
  const uint32_t *string;
  FID_TRY(fid_majority_text_init(&majority->text, builder, input, line, 0, &string));
  majority->lowest_level = lowest_level;
  const unsigned level_count = fid_level_count(&majority->text, lowest_level);
  if (level_count == 0)
    return FID_OK;
  fid_majority_level *levels = fid_alloc(builder, level_count, sizeof *levels, FID_INDEX, "levels");
  uint16_t *spare = fid_alloc(builder, 2 * input->n, sizeof *spare, FID_SCRATCH, "wavelet trees");
  if (levels == NULL || spare == NULL)
    return FID_NO_MEMORY;
  majority->levels = levels;
  fid_candidate_search search;
  FID_TRY(fid_candidate_search_init(&search, builder, &majority->text, string, lowest_level, true));
  for (unsigned i = 0; i < level_count; i++) {
    /* Half a bit a symbol is little beside a level's tree, and saves a select for each answer. */
    FID_TRY(fid_candidate_lists_init(&levels[i].lists, builder, &search, lowest_level + i,
                                     input->n / 2));
    FID_TRY(fid_wavelet_init(&levels[i].labels, builder, search.labels, spare, search.label_count,
                             shape));
  }
  return FID_OK;
}
