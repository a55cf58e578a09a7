#include "problems/range_majority/symbols.h"

#include <inttypes.h>
#include <stdlib.h>

#include "common/io/files.h"
#include "structures/core/params.h"

static fid_status parse_params(const file_request *request, fid_value *values, fid_error *error) {
  static const fid_param params[] = {MAJORITY_PARAMS};
  for (size_t i = 0; i < MAJORITY_PARAM_COUNT; i++) {
    const char *text = file_request_option(request, params[i].name);
    FID_TRY(fid_parse_value(&params[i], text != NULL ? text : params[i].default_text, &values[i],
                            error));
  }
  return FID_OK;
}

fid_status reader_open(symbol_reader *reader, const file_request *request, dataset *data,
                       fid_error *error) {
  *reader = (symbol_reader){.request = request,
                            .data = data,
                            .names.memory_limit = request->memory_limit,
                            .symbols.memory_limit = request->memory_limit,
                            .coordinates.memory_limit = request->memory_limit};
  return file_blame(request->path, parse_params(request, reader->params, error), error);
}

void reader_close(symbol_reader *reader) {
  name_table_clear(&reader->names);
  free(reader->symbols.values);
  free(reader->coordinates.values);
}

fid_status reader_describe_input(const symbol_reader *reader, fid_error *error) {
  const file_request *request = reader->request;
  fid_input *input = &reader->data->input;
  if (request->has_universe && request->max_value < reader->names.count - 1)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "it has %" PRIu64 " distinct symbols, more than the universe of %" PRIu64,
                    reader->names.count, request->max_value + 1);
  input->n = reader->symbols.count;
  input->max_value = request->has_universe ? request->max_value : reader->names.count - 1;
  return majority_set_detail(reader->data, reader->params, &reader->names, error);
}

fid_status reader_add_symbol(symbol_reader *reader, const char *token, fid_error *error) {
  if (reader->symbols.count == FID_MAJORITY_MAX_LENGTH)
    return FID_FAIL(error, FID_BAD_INPUT, "more than 2^30 symbols");
  uint64_t symbol;
  FID_TRY(name_table_add_read(&reader->names, token, &symbol, reader->data->notice, error));
  return value_list_add(&reader->symbols, symbol, error);
}
