#include "common/io/codec.h"

#define ZLIB_CONST
#include <bzlib.h>
#include <lzma.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>
#include <zstd.h>
#include <zstd_errors.h>

#include "common/arithmetic.h"
#include "common/io/bgzf.h"
#include "common/io/files.h"

typedef enum step_result { GOING, STREAM_ENDED, DAMAGED, TOO_LARGE } step_result;

/* The input that a BGZF block is gathering, and the block before it on its way out. */
typedef struct bgzf_buffers {
  size_t gathered, sent, size;
  bool closed;
  uint8_t input[BGZF_MOST_INPUT], block[BGZF_MOST_BLOCK];
} bgzf_buffers;

struct codec {
  const codec_format *format;
  bool compressing, in_stream;
  bool awaits_closing_block; /* the latest member was a BGZF block with contents */
  uint64_t memory_limit, given;
  ZSTD_CCtx *zstd_out;
  ZSTD_DCtx *zstd_in;
  z_stream gzip;
  gz_header member;
  uint8_t member_extra[256];
  bgzf_buffers *bgzf;
  lzma_stream xz;
  bz_stream bzip2;
};

/* A step starts a new stream unless `in_stream` is set. */
struct codec_format {
  const char *name, *suffix;
  step_result (*step)(codec *coder, codec_buffers *at);
  const char *first_bytes; /* each of which can start a stream */
};

static void advance(codec_buffers *at, size_t in_left, size_t out_left) {
  at->in += at->in_left - in_left;
  at->out += at->out_left - out_left;
  at->in_left = in_left;
  at->out_left = out_left;
}

/* A window takes memory only as output fills it. So a file may reserve one somewhat above the
 * limit, as `zstd --long` and `xz -9` do for any input, and is stopped if it goes on to fill that
 * much. */
static uint64_t largest_window(const codec *coder) {
  return fid_max(coder->memory_limit, UINT64_C(1) << 28);
}

static bool has_filled_limit(const codec *coder, uint64_t reserved) {
  return fid_min(reserved, coder->given) > coder->memory_limit;
}

static step_result step_zstd(codec *coder, codec_buffers *at) {
  if (coder->compressing && coder->zstd_out == NULL && (coder->zstd_out = ZSTD_createCCtx()))
    ZSTD_CCtx_setParameter(coder->zstd_out, ZSTD_c_checksumFlag, 1);
  if (!coder->compressing && coder->zstd_in == NULL && (coder->zstd_in = ZSTD_createDCtx()))
    ZSTD_DCtx_setParameter(coder->zstd_in, ZSTD_d_windowLogMax,
                           (int)fid_min(fid_floor_log2(largest_window(coder)), 31));
  if ((coder->zstd_in == NULL && coder->zstd_out == NULL) ||
      has_filled_limit(coder, ZSTD_sizeof_DCtx(coder->zstd_in)))
    return TOO_LARGE;
  ZSTD_inBuffer in = {at->in, at->in_left, 0};
  ZSTD_outBuffer out = {at->out, at->out_left, 0};
  const size_t pending = coder->compressing
                             ? ZSTD_compressStream2(coder->zstd_out, &out, &in,
                                                    at->last ? ZSTD_e_end : ZSTD_e_continue)
                             : ZSTD_decompressStream(coder->zstd_in, &out, &in);
  advance(at, in.size - in.pos, out.size - out.pos);
  if (ZSTD_isError(pending))
    return ZSTD_getErrorCode(pending) == ZSTD_error_frameParameter_windowTooLarge ? TOO_LARGE
                                                                                  : DAMAGED;
  return pending == 0 && (at->last || !coder->compressing) ? STREAM_ENDED : GOING;
}

static step_result step_gzip(codec *coder, codec_buffers *at) {
  enum { GZIP_WRAPPER = MAX_WBITS + 16, MEMORY_LEVEL = 8 };
  z_stream *stream = &coder->gzip;
  if (!coder->in_stream &&
      (coder->compressing ? deflateInit2(stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, GZIP_WRAPPER,
                                         MEMORY_LEVEL, Z_DEFAULT_STRATEGY)
       : stream->state    ? inflateReset(stream)
                          : inflateInit2(stream, GZIP_WRAPPER)) != Z_OK)
    return TOO_LARGE;
  if (!coder->in_stream && !coder->compressing) {
    coder->member =
        (gz_header){.extra = coder->member_extra, .extra_max = sizeof coder->member_extra};
    inflateGetHeader(stream, &coder->member);
  }
  stream->next_in = at->in;
  stream->avail_in = (uInt)at->in_left;
  stream->next_out = at->out;
  stream->avail_out = (uInt)at->out_left;
  const int result = coder->compressing ? deflate(stream, at->last ? Z_FINISH : Z_NO_FLUSH)
                                        : inflate(stream, Z_NO_FLUSH);
  advance(at, stream->avail_in, stream->avail_out);
  if (result == Z_STREAM_END && !coder->compressing)
    coder->awaits_closing_block =
        stream->total_out > 0 &&
        bgzf_is_marked(coder->member_extra,
                       fid_min(coder->member.extra_len, sizeof coder->member_extra));
  return result == Z_STREAM_END                    ? STREAM_ENDED
         : result == Z_OK || result == Z_BUF_ERROR ? GOING
                                                   : DAMAGED;
}

/* For writing only: step_gzip reads the blocks. */
static step_result step_bgzf(codec *coder, codec_buffers *at) {
  if (coder->bgzf == NULL && (coder->bgzf = calloc(1, sizeof *coder->bgzf)) == NULL)
    return TOO_LARGE;
  bgzf_buffers *held = coder->bgzf;
  const size_t taken = fid_min(at->in_left, BGZF_MOST_INPUT - held->gathered);
  memcpy(held->input + held->gathered, at->in, taken);
  held->gathered += taken;
  if (held->sent == held->size && (held->gathered == BGZF_MOST_INPUT || at->last)) {
    if ((held->size = bgzf_make_block(held->input, held->gathered, held->block)) == 0)
      return TOO_LARGE;
    held->closed = held->gathered == 0;
    held->gathered = held->sent = 0;
  }
  const size_t given = fid_min(at->out_left, held->size - held->sent);
  memcpy(at->out, held->block + held->sent, given);
  held->sent += given;
  advance(at, at->in_left - taken, at->out_left - given);
  return held->closed && held->sent == held->size ? STREAM_ENDED : GOING;
}

static step_result step_xz(codec *coder, codec_buffers *at) {
  lzma_stream *stream = &coder->xz;
  if ((!coder->in_stream &&
       (coder->compressing ? lzma_easy_encoder(stream, 1, LZMA_CHECK_CRC64)
                           : lzma_stream_decoder(stream, largest_window(coder), 0)) != LZMA_OK) ||
      has_filled_limit(coder, lzma_memusage(stream)))
    return TOO_LARGE;
  stream->next_in = at->in;
  stream->avail_in = at->in_left;
  stream->next_out = at->out;
  stream->avail_out = at->out_left;
  const lzma_ret result =
      lzma_code(stream, coder->compressing && at->last ? LZMA_FINISH : LZMA_RUN);
  advance(at, stream->avail_in, stream->avail_out);
  if (result == LZMA_OK || result == LZMA_BUF_ERROR)
    return GOING;
  return result == LZMA_STREAM_END                                   ? STREAM_ENDED
         : result == LZMA_MEM_ERROR || result == LZMA_MEMLIMIT_ERROR ? TOO_LARGE
                                                                     : DAMAGED;
}

static step_result step_bzip2(codec *coder, codec_buffers *at) {
  bz_stream *stream = &coder->bzip2;
  if (!coder->in_stream) {
    BZ2_bzDecompressEnd(stream);
    if ((coder->compressing ? BZ2_bzCompressInit(stream, 9, 0, 0)
                            : BZ2_bzDecompressInit(stream, 0, 0)) != BZ_OK)
      return TOO_LARGE;
  }
  stream->next_in = (char *)at->in;
  stream->avail_in = (unsigned)at->in_left;
  stream->next_out = (char *)at->out;
  stream->avail_out = (unsigned)at->out_left;
  const int result = coder->compressing ? BZ2_bzCompress(stream, at->last ? BZ_FINISH : BZ_RUN)
                                        : BZ2_bzDecompress(stream);
  advance(at, stream->avail_in, stream->avail_out);
  return result == BZ_STREAM_END ? STREAM_ENDED : result >= 0 ? GOING : DAMAGED;
}

enum { ZSTD, GZIP, BGZIP, XZ, BZIP2 };
static const codec_format formats[] = {
    [ZSTD] = {"zstd", ".zst", step_zstd, "\x28PQRSTUVWXYZ[\\]^_"},
    [GZIP] = {"gzip", ".gz", step_gzip, "\x1f"},
    [BGZIP] = {"gzip", ".bgz", step_bgzf, "\x1f"},
    [XZ] = {"xz", ".xz", step_xz, "\xfd"},
    [BZIP2] = {"bzip2", ".bz2", step_bzip2, "B"}};

/* The 64-bit count 559903, as of a SOSD file, is also the start of a gzip header without a date.
 * Unless the file is too short for that count, only a trial tells them apart. */
static bool is_gzip(const uint8_t *bytes, size_t count) {
  if (memcmp(bytes, "\x1f\x8b\x08", 3) != 0)
    return false;
  if (count < 4096 || memcmp(bytes + 3, "\0\0\0\0", 5) != 0)
    return true;
  uint8_t out[512];
  codec trial = {.format = &formats[GZIP]};
  codec_buffers at = {.in = bytes, .in_left = count, .out = out, .out_left = sizeof out};
  const bool inflates = step_gzip(&trial, &at) != DAMAGED;
  inflateEnd(&trial.gzip);
  return inflates;
}

/* Skippable frames may come first: a magic number of 16, a length, and that many bytes. An empty
 * one is also a 64-bit count, so what follows them decides, if it is in sight. */
static bool is_zstd(const uint8_t *bytes, size_t count) {
  enum { FRAME_HEADER = 8 };
  uint64_t at = 0;
  for (uint32_t header[2]; at + FRAME_HEADER <= count; at += (uint64_t)FRAME_HEADER + header[1]) {
    memcpy(header, bytes + at, sizeof header);
    if ((header[0] & ZSTD_MAGIC_SKIPPABLE_MASK) != ZSTD_MAGIC_SKIPPABLE_START)
      return header[0] == ZSTD_MAGICNUMBER;
  }
  return at > FRAME_HEADER;
}

const codec_format *codec_for_bytes(const uint8_t *bytes, size_t count) {
  if (count < 8)
    return NULL;
  if (is_zstd(bytes, count))
    return &formats[ZSTD];
  if (memcmp(bytes, "\xfd\x37zXZ", 6) == 0)
    return &formats[XZ];
  if (memcmp(bytes, "BZh", 3) == 0 &&
      (memcmp(bytes + 4, "1AY&", 4) == 0 || memcmp(bytes + 4, "\x17rE8", 4) == 0))
    return &formats[BZIP2];
  return is_gzip(bytes, count) ? &formats[GZIP] : NULL;
}

const codec_format *codec_for_path(const char *path) {
  for (size_t i = 0; i < FID_COUNT_OF(formats); i++)
    if (path_ends_with(path, formats[i].suffix))
      return &formats[i];
  return NULL;
}

size_t codec_stem_length(const char *path) {
  const codec_format *format = codec_for_path(path);
  return strlen(path) - (format != NULL ? strlen(format->suffix) : 0);
}

codec *codec_open(const codec_format *format, bool compressing, uint64_t memory_limit) {
  codec *coder = malloc(sizeof *coder);
  if (coder != NULL)
    *coder = (codec){.format = format, .compressing = compressing, .memory_limit = memory_limit};
  return coder;
}

/* Each library takes a stream that was never started. */
void codec_close(codec *coder) {
  if (coder == NULL)
    return;
  free(coder->bgzf);
  ZSTD_freeCCtx(coder->zstd_out);
  ZSTD_freeDCtx(coder->zstd_in);
  (coder->compressing ? deflateEnd : inflateEnd)(&coder->gzip);
  lzma_end(&coder->xz);
  (coder->compressing ? BZ2_bzCompressEnd : BZ2_bzDecompressEnd)(&coder->bzip2);
  free(coder);
}

bool codec_lacks_closing_block(const codec *coder) {
  return coder->awaits_closing_block;
}

fid_status codec_step(codec *coder, codec_buffers *at, fid_error *error) {
  const char *name = coder->format->name;
  if (!coder->compressing && !coder->in_stream) {
    while (at->in_left > 0 && *at->in == 0) /* zeros may pad the end of a stream */
      advance(at, at->in_left - 1, at->out_left);
    at->done = at->in_left == 0 && at->last;
    if (at->in_left == 0)
      return FID_OK;
    if (strchr(coder->format->first_bytes, *at->in) == NULL)
      return FID_FAIL(error, FID_BAD_INPUT, "it is damaged: other bytes follow its %s stream",
                      name);
  }
  const codec_buffers before = *at;
  const step_result result = coder->format->step(coder, at);
  coder->given += before.out_left - at->out_left;
  coder->in_stream = result != STREAM_ENDED;
  at->done = coder->compressing && result == STREAM_ENDED;
  if (result == TOO_LARGE)
    return FID_FAIL(error, FID_NO_MEMORY,
                    "its %s window does not fit in the memory limit of %.4g bytes", name,
                    (double)coder->memory_limit);
  if (result == DAMAGED)
    return FID_FAIL(error, FID_BAD_INPUT, "cannot decompress it: its %s stream is damaged", name);
  if (result == GOING && !coder->compressing && before.in_left == 0 && at->out == before.out)
    return FID_FAIL(error, FID_BAD_INPUT, "it is truncated: its %s stream stops early", name);
  return FID_OK;
}
