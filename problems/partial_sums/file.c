#include "common/io/records.h"
#include "datasets/formats/keys.h"
#include "problems/partial_sums/partial_sums.h"
#include "structures/components/bits/word.h"

const char *const sums_file_options[] = {"format", "width",           "chromosome",
                                         "array",  TEXT_FILE_OPTIONS, NULL};

/* An export that failed, or one that ends in a row of totals, still reads as a sequence. */
static void add_doubt(dataset *data, uint64_t total) {
  const uint64_t n = data->input.n, last = n > 0 ? data->input.values[n - 1] : 0;
  if (n > 0 && (n < 3 || total == 0 || last != total - last))
    return;
  DATASET_NOTICE(data, "%s",
                 n == 0 ? "it holds no entries"
                        : "the last entry is the sum of the others; remove it if it is a total");
}

fid_status sums_read(const file_request *request, dataset *data, fid_error *error) {
  fid_input *input = &data->input;
  FID_TRY(entries_read(request, data, error));
  uint64_t total = 0;
  FID_TRY(file_blame(request->path, fid_sums_total(input, &total, error), error));
  add_doubt(data, total);
  if (!request->has_universe)
    input->max_value = fid_low_mask(fid_bit_width(input->max_value));
  return FID_OK;
}
