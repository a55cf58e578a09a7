#include "common/io/source.h"

#include <inttypes.h>

#include "common/arithmetic.h"
#include "common/deadline.h"
#include "common/grow.h"
#include "common/io/codec.h"
#include "common/io/files.h"
#include "common/io/stored.h"

struct source {
  stored_file file;
  source_filler *filler; /* in place of the file, or NULL */
  void *filler_context;
  char *partial_notice; /* NULL if a BGZF file must have its closing block */
  uint64_t memory_limit, allowed;
  uint64_t size, offset, stored_offset;
  bool ended;
  size_t start, end; /* the unconsumed part of `window` */
  codec *decoder;    /* or NULL */
  codec_buffers pending;
  uint8_t window[SOURCE_WINDOW], compressed[SOURCE_WINDOW];
};

static fid_status read_stored(source *in, uint8_t *bytes, size_t room, size_t *count,
                              fid_error *error) {
  if (in->filler != NULL)
    return in->filler(in->filler_context, bytes, room, count, error);
  FID_TRY(stored_read(&in->file, in->stored_offset, bytes, room, count, error));
  in->stored_offset += *count;
  return FID_OK;
}

bool source_is_cut_short(const source *in) {
  return in->decoder != NULL && in->pending.done && codec_lacks_closing_block(in->decoder);
}

static fid_status check_closed(const source *in, fid_error *error) {
  if (!source_is_cut_short(in))
    return FID_OK;
  if (in->partial_notice == NULL)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "it is cut short: bgzip's closing empty block is missing, so the file has been "
                    "truncated. For a dataset, the option partial=yes reads what there is");
  notice_add(in->partial_notice, "bgzip's closing block is missing, so the end may have been lost");
  return FID_OK;
}

static fid_status decompress(source *in, uint8_t *bytes, size_t room, size_t *count,
                             fid_error *error) {
  codec_buffers *at = &in->pending;
  for (at->out = bytes, at->out_left = room; at->out_left > 0 && !at->done;) {
    if (at->in_left == 0) {
      FID_TRY(read_stored(in, in->compressed, SOURCE_WINDOW, &at->in_left, error));
      at->in = in->compressed;
      at->last = at->in_left == 0;
    }
    FID_TRY(codec_step(in->decoder, at, error));
  }
  *count = room - at->out_left;
  const uint64_t expanded = in->offset + in->end + *count;
  if (expanded > in->allowed && expanded / SOURCE_MOST_RATIO > in->stored_offset)
    return FID_FAIL(error, FID_NO_MEMORY,
                    "%" PRIu64 " compressed bytes expand to over %" PRIu64 ", past the limit of %d "
                    "to 1; if that is right, decompress it first, or raise --memory-limit to %d "
                    "times its full size",
                    in->stored_offset, expanded, SOURCE_MOST_RATIO, SOURCE_LIMIT_PARTS);
  return check_closed(in, error);
}

static fid_status refill(source *in, fid_error *error) {
  FID_TRY(deadline_check(error));
  memmove(in->window, in->window + in->start, in->end - in->start);
  in->end -= in->start;
  in->start = 0;
  size_t count;
  FID_TRY((in->decoder != NULL ? decompress : read_stored)(in, in->window + in->end,
                                                           SOURCE_WINDOW - in->end, &count, error));
  in->end += count;
  in->ended = in->end < SOURCE_WINDOW;
  if (in->ended)
    in->size = in->offset + in->end;
  return FID_OK;
}

fid_status source_rewind(source *in, fid_error *error) {
  codec_close(in->decoder);
  in->decoder = NULL;
  in->offset = in->stored_offset = in->start = in->end = 0;
  in->size = in->file.size;
  FID_TRY(refill(in, error));
  const codec_format *format = codec_for_bytes(in->window, in->end);
  if (format == NULL)
    return FID_OK;
  if ((in->decoder = codec_open(format, false, in->memory_limit)) == NULL)
    return out_of_memory(error);
  in->pending =
      (codec_buffers){.in = memcpy(in->compressed, in->window, in->end), .in_left = in->end};
  in->end = 0;
  in->size = SOURCE_SIZE_UNKNOWN;
  return refill(in, error);
}

static fid_status create(source **in, uint64_t memory_limit, fid_error *error) {
  if ((*in = malloc(sizeof **in)) == NULL)
    return out_of_memory(error);
  memset(*in, 0, offsetof(source, window));
  (*in)->file.descriptor = -1;
  (*in)->memory_limit = memory_limit;
  (*in)->allowed = fid_max(SOURCE_FREE_EXPANSION, memory_limit / SOURCE_LIMIT_PARTS);
  return FID_OK;
}

static fid_status open_path(source **in, const char *path, uint64_t memory_limit,
                            char *partial_notice, fid_error *error) {
  FID_TRY(create(in, memory_limit, error));
  (*in)->partial_notice = partial_notice;
  fid_status status = stored_open(&(*in)->file, path, memory_limit, error);
  if (status == FID_OK)
    status = source_rewind(*in, error);
  if (status != FID_OK) {
    source_close(*in);
    *in = NULL;
  }
  return status;
}

fid_status source_open(source **in, const char *path, uint64_t memory_limit, fid_error *error) {
  return open_path(in, path, memory_limit, NULL, error);
}

fid_status source_open_request(source **in, const file_request *request, char *notice,
                               fid_error *error) {
  enum { NO, YES };
  static const char *const answers[] = {"no", "yes", NULL};
  size_t partial = NO;
  *in = NULL;
  FID_TRY(file_request_choice(request, "partial", answers, &partial, error));
  return open_path(in, request->path, request->memory_limit, partial == YES ? notice : NULL, error);
}

fid_status source_open_filled(source **in, source_filler *filler, void *context, uint64_t size,
                              fid_error *error) {
  FID_TRY(create(in, size, error));
  (*in)->filler = filler;
  (*in)->filler_context = context;
  (*in)->size = size;
  return FID_OK;
}

void source_close(source *in) {
  if (in == NULL)
    return;
  stored_close(&in->file);
  codec_close(in->decoder);
  free(in);
}

void source_allow(source *in, uint64_t size) {
  in->allowed = fid_max(in->allowed, size + 2 * SOURCE_WINDOW);
}

fid_status source_measure(source *in, uint64_t most, fid_error *error) {
  if (in->size != SOURCE_SIZE_UNKNOWN || in->end > most)
    return FID_OK;
  source_allow(in, most);
  while (!in->ended && in->offset + in->end - in->start <= most) {
    source_consume(in, in->end - in->start);
    FID_TRY(refill(in, error));
  }
  const uint64_t size = in->size;
  FID_TRY(source_rewind(in, error));
  in->size = size;
  return FID_OK;
}

static fid_status append_rest(source *in, char **bytes, size_t *size, fid_error *error) {
  for (size_t count = 1, capacity = 0; count > 0; *size += count, source_consume(in, count)) {
    const uint8_t *next;
    FID_TRY(source_peek(in, 1, &next, &count, error));
    if (*size + count > in->memory_limit)
      return FID_FAIL(error, FID_NO_MEMORY, "it is above the limit of %.4g bytes to hold at once",
                      (double)in->memory_limit);
    char *grown =
        *size + count < capacity ? *bytes : realloc(*bytes, capacity = 2 * *size + count + 1);
    if (grown == NULL)
      return out_of_memory(error);
    *bytes = grown;
    memcpy(grown + *size, next, count);
    grown[*size + count] = '\0';
  }
  return FID_OK;
}

fid_status source_read_rest(source *in, char **bytes, size_t *size, fid_error *error) {
  *bytes = NULL;
  *size = 0;
  const fid_status status = append_rest(in, bytes, size, error);
  if (status != FID_OK) {
    free(*bytes);
    *bytes = NULL;
  }
  return status;
}

fid_status source_read_file(const char *path, char **bytes, size_t *size, fid_error *error) {
  source *in;
  *bytes = NULL;
  fid_status status = source_open(&in, path, SOURCE_LARGEST_WHOLE, error);
  if (status == FID_OK)
    status = source_read_rest(in, bytes, size, error);
  source_close(in);
  return file_blame(path, status, error);
}

uint64_t source_size(const source *in) {
  return in->size;
}

uint64_t source_offset(const source *in) {
  return in->offset;
}

fid_status source_peek(source *in, size_t wanted, const uint8_t **bytes, size_t *count,
                       fid_error *error) {
  if (in->end - in->start < wanted && !in->ended)
    FID_TRY(refill(in, error));
  *bytes = in->window + in->start;
  *count = in->end - in->start;
  return FID_OK;
}

void source_consume(source *in, size_t count) {
  in->start += count;
  in->offset += count;
}

fid_status source_read_integer(source *in, unsigned width, uint64_t *value, fid_error *error) {
  const uint8_t *bytes;
  size_t count;
  FID_TRY(source_peek(in, width, &bytes, &count, error));
  if (count < width)
    return FID_FAIL(error, FID_BAD_INPUT, "it is truncated: it ends after %" PRIu64 " bytes",
                    in->size);
  *value = little_endian(bytes, width);
  source_consume(in, width);
  return FID_OK;
}

fid_status source_at_end(source *in, bool *ended, fid_error *error) {
  const uint8_t *bytes;
  size_t count;
  FID_TRY(source_peek(in, 1, &bytes, &count, error));
  *ended = count == 0;
  return FID_OK;
}
