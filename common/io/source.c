#include "common/io/source.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <zstd.h>

struct source {
  FILE *file;
  bool owns_file, ended;
  uint64_t size, offset;
  size_t start, end; /* the unconsumed part of `window` */
  ZSTD_DCtx *zstd;   /* or NULL */
  ZSTD_inBuffer pending;
  bool inside_frame;
  uint8_t *compressed; /* a second window, behind `pending` */
  uint8_t window[SOURCE_WINDOW];
};

static fid_status read_file(source *in, uint8_t *bytes, size_t room, size_t *count,
                            fid_error *error) {
  *count = fread(bytes, 1, room, in->file);
  if (ferror(in->file))
    return FID_FAIL(error, FID_BAD_INPUT, "cannot read it: %s", strerror(errno));
  return FID_OK;
}

static fid_status read_zstd(source *in, ZSTD_outBuffer *out, fid_error *error) {
  while (out->pos < out->size) {
    if (in->pending.pos == in->pending.size) {
      in->pending.pos = 0;
      FID_TRY(read_file(in, in->compressed, SOURCE_WINDOW, &in->pending.size, error));
    }
    const bool starved = in->pending.size == 0;
    if (starved && !in->inside_frame)
      break;
    const size_t before = out->pos, result = ZSTD_decompressStream(in->zstd, out, &in->pending);
    if (ZSTD_isError(result))
      return FID_FAIL(error, FID_BAD_INPUT, "cannot decompress it: %s", ZSTD_getErrorName(result));
    in->inside_frame = result != 0;
    if (starved && in->inside_frame && out->pos == before)
      return FID_FAIL(error, FID_BAD_INPUT, "it is truncated: its zstd stream stops early");
  }
  return FID_OK;
}

static fid_status refill(source *in, fid_error *error) {
  memmove(in->window, in->window + in->start, in->end - in->start);
  in->end -= in->start;
  in->start = 0;
  ZSTD_outBuffer out = {in->window + in->end, SOURCE_WINDOW - in->end, 0};
  FID_TRY(in->zstd != NULL ? read_zstd(in, &out, error)
                           : read_file(in, out.dst, out.size, &out.pos, error));
  in->end += out.pos;
  in->ended = out.pos < out.size;
  if (in->ended)
    in->size = in->offset + in->end;
  return FID_OK;
}

/* A frame may state its length, but more frames may follow, so the size becomes unknown. */
static fid_status begin_zstd(source *in, fid_error *error) {
  in->zstd = ZSTD_createDCtx();
  in->compressed = malloc(SOURCE_WINDOW);
  if (in->zstd == NULL || in->compressed == NULL)
    return FID_FAIL(error, FID_NO_MEMORY, "no memory to decompress it");
  memcpy(in->compressed, in->window, in->end);
  in->pending = (ZSTD_inBuffer){in->compressed, in->end, 0};
  in->end = 0;
  in->size = SOURCE_SIZE_UNKNOWN;
  return refill(in, error);
}

static fid_status begin(source *in, fid_error *error) {
  struct stat about;
  const int descriptor = fileno(in->file);
  if (descriptor >= 0 && fstat(descriptor, &about) == 0 && S_ISREG(about.st_mode))
    in->size = (uint64_t)(about.st_size - ftello(in->file));
  FID_TRY(refill(in, error));
  const uint64_t magic = in->end >= 8 ? little_endian(in->window, 4) : 0;
  /* pzstd starts with a skippable frame of four bytes. */
  const bool is_zstd = magic == ZSTD_MAGICNUMBER || (magic == ZSTD_MAGIC_SKIPPABLE_START &&
                                                     little_endian(in->window + 4, 4) == 4);
  return is_zstd ? begin_zstd(in, error) : FID_OK;
}

fid_status source_attach(source **in, FILE *file, fid_error *error) {
  *in = malloc(sizeof **in);
  if (*in == NULL)
    return FID_FAIL(error, FID_NO_MEMORY, "no memory to read it");
  memset(*in, 0, offsetof(source, window));
  (*in)->file = file;
  (*in)->size = SOURCE_SIZE_UNKNOWN;
  const fid_status status = begin(*in, error);
  if (status != FID_OK) {
    source_close(*in);
    *in = NULL;
  }
  return status;
}

fid_status source_open(source **in, const char *path, fid_error *error) {
  *in = NULL;
  FILE *file = fopen(path, "rbe");
  if (file == NULL)
    return FID_FAIL(error, FID_BAD_INPUT, "cannot open it: %s", strerror(errno));
  const fid_status status = source_attach(in, file, error);
  if (status == FID_OK)
    (*in)->owns_file = true;
  else
    fclose(file);
  return status;
}

void source_close(source *in) {
  if (in == NULL)
    return;
  if (in->owns_file)
    fclose(in->file);
  ZSTD_freeDCtx(in->zstd);
  free(in->compressed);
  free(in);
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
