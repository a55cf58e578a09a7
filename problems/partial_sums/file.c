#include <inttypes.h>

#include "common/io/sink.h"
#include "common/suggest.h"
#include "datasets/formats/integers.h"
#include "problems/partial_sums/partial_sums.h"
#include "structures/components/bits/word.h"

const char *const sums_file_options[] = {TEXT_FILE_OPTIONS, NULL};

/* An export that failed, or one that ends in a row of totals, still reads as a sequence. */
static void add_doubt(dataset *data, uint64_t total) {
  const uint64_t n = data->input.n, last = n > 0 ? data->input.values[n - 1] : 0;
  if (n > 0 && (n < 3 || total == 0 || last != total - last))
    return;
  const size_t used = strlen(data->notice);
  snprintf(data->notice + used, sizeof data->notice - used, "%s%s", used > 0 ? "; " : "",
           n == 0 ? "it holds no entries"
                  : "the last entry is the sum of the others; remove it if it is a total");
}

fid_status sums_read(const file_request *request, dataset *data, fid_error *error) {
  fid_input *input = &data->input;
  input->max_value = request->has_universe ? request->max_value : UINT64_MAX;
  FID_TRY(integers_read(request, input->max_value, data, error));
  input->n = input->value_count;
  uint64_t total, used_bits = 0;
  if (fid_sums_total(input, &total, error) != FID_OK) {
    fid_add_context(error, "%.500s", request->path);
    return FID_BAD_INPUT;
  }
  add_doubt(data, total);
  for (uint64_t i = 0; i < input->n; i++)
    used_bits |= input->values[i];
  if (!request->has_universe)
    input->max_value = fid_low_mask(fid_bit_width(used_bits));
  return FID_OK;
}

static void write_entries(FILE *out, const void *context) {
  const fid_input *input = context;
  for (uint64_t entry = 0; entry < input->n && !ferror(out); entry++)
    fprintf(out, "%" PRIu64 "\n", input->values[entry]);
}

fid_status sums_write(const file_request *request, const fid_input *input, fid_error *error) {
  if (request->option_count > 0)
    return FID_FAIL(error, FID_BAD_INPUT, "%.500s: option %s is for reading only", request->path,
                    request->options[0].key);
  return sink_write(request->path, write_entries, input, error);
}
