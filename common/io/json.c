#include "common/io/json.h"

#include "common/grow.h"
#include "common/io/sink.h"
#include "common/io/text.h"

fid_status json_read_file(const char *path, json_t **value, fid_error *error) {
  char *text;
  size_t size;
  json_error_t cause;
  *value = NULL;
  FID_TRY(text_read_file(path, &text, &size, error));
  *value = json_loadb(text, size, 0, &cause);
  free(text);
  if (*value == NULL)
    return FID_FAIL(error, FID_BAD_INPUT, "%.700s:%d: %s", path, cause.line, cause.text);
  return FID_OK;
}

fid_status json_write_file(const char *path, const json_t *value, fid_error *error) {
  char *text = json_dumps(value, JSON_INDENT(2) | JSON_REAL_PRECISION(15));
  if (text == NULL)
    return out_of_memory(error);
  const size_t length = strlen(text);
  text[length] = '\n';
  const fid_status status = sink_write_bytes(path, text, length + 1, error);
  free(text);
  return status;
}
