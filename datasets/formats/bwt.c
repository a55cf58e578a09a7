/* format=bwt: any bytes are a text, and the keys are the ones of its wavelet tree. */
#include <stdlib.h>

#include "common/arithmetic.h"
#include "datasets/formats/formats.h"
#include "datasets/formats/wavelet_bits.h"

static fid_status transform(key_reading *file, uint8_t *text, size_t size, fid_error *error) {
  if (size == 0)
    return FID_FAIL(error, FID_BAD_INPUT, "it is empty, so its wavelet tree has no bits");
  wavelet_shape shape;
  wavelet_shape_init(&shape, text, size);
  const uint64_t words = fid_ceil_div(shape.bits, 64);
  const uint64_t bytes = size + wavelet_sorting_bytes(size) + words * sizeof(uint64_t);
  if (bytes > file->request->memory_limit)
    return FID_FAIL(error, FID_NO_MEMORY,
                    "its transform would take %.4g bytes, above the memory limit of %.4g",
                    (double)bytes, (double)file->request->memory_limit);
  FID_TRY(key_reading_set_universe(file, shape.bits, error));
  FID_TRY(key_reading_hold_words(file, words, error));
  return wavelet_bits_write(&shape, text, size, file->keys.values, error);
}

fid_status read_bwt(key_reading *file, fid_error *error) {
  char *text;
  size_t size;
  FID_TRY(source_read_rest(file->in, &text, &size, error));
  const fid_status status = transform(file, (uint8_t *)text, size, error);
  free(text);
  return status;
}
