/* Streams read from a file. */
#include <inttypes.h>
#include <string.h>

#include "common/io/files.h"
#include "common/io/text.h"
#include "common/suggest.h"
#include "problems/query_line.h"
#include "problems/updates/recorder.h"

enum { LONGEST_STEP = 4096 };

static fid_status add_line(recorder *tape, const oracle *truth, text_line line, fid_error *error) {
  char copy[LONGEST_STEP], *rest = copy;
  if (line.length >= sizeof copy)
    return FID_FAIL(error, FID_BAD_INPUT, "it is too long for one step");
  if (memchr(line.text, '\0', line.length) != NULL)
    return FID_FAIL(error, FID_BAD_INPUT, "it has a zero byte, and a stream is text");
  memcpy(copy, line.text, line.length);
  copy[line.length] = '\0';
  const char *name = query_next_word(&rest);
  if (name == NULL || name[0] == '#')
    return FID_OK;
  const problem_op *op = problem_find_step(truth->problem, name, error);
  if (op == NULL)
    return FID_BAD_INPUT;
  fid_u128 wide[FID_MAX_ARITY] = {0};
  uint64_t args[FID_MAX_ARITY] = {0};
  FID_TRY(query_parse_args(truth, op, rest, wide, error));
  FID_TRY(query_narrow_args(truth, op, wide, args, error));
  return recorder_add(tape, op, args, error);
}

static fid_status add_lines(recorder *tape, const oracle *truth, text_reader *text,
                            uint64_t memory_limit, fid_error *error) {
  for (text_line line;;) {
    FID_TRY(text_next_line(text, &line, error));
    if (line.text == NULL)
      return tape->made->count > 0 ? FID_OK : FID_FAIL(error, FID_BAD_INPUT, "it has no steps");
    const fid_status status =
        tape->made->count < memory_limit / sizeof(stream_step)
            ? add_line(tape, truth, line, error)
            : FID_FAIL(error, FID_NO_MEMORY, "the steps would pass the memory limit");
    if (status != FID_OK) {
      fid_add_context(error, "line %" PRIu64, line.number);
      return status;
    }
  }
}

fid_status stream_read(stream *made, const oracle *truth, const char *path, uint64_t memory_limit,
                       fid_error *error) {
  recorder tape;
  source *in = NULL;
  fid_status status = recorder_open(&tape, made, truth, error);
  if (status == FID_OK)
    status = source_open(&in, path, memory_limit, error);
  if (status == FID_OK) {
    text_reader text;
    status = text_open(&text, in, NULL, memory_limit, error);
    if (status == FID_OK)
      status = add_lines(&tape, truth, &text, memory_limit, error);
    text_close(&text);
    source_close(in);
  }
  return recorder_close(&tape, file_blame(path, status, error));
}
