/* What the fuzz targets share. */
#ifndef TESTS_FUZZ_FUZZ_H
#define TESTS_FUZZ_FUZZ_H

#include "fidbench/adapter.h"

/* libFuzzer calls this with each input. */
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

/* Aborts, which makes libFuzzer save the input, unless the claim holds. */
void fuzz_require(bool holds, const char *claim);

/* Whether the status is FID_OK. A failure must have set a message, which this then clears. */
bool fuzz_succeeded(fid_status status, fid_error *error);

/* The path, always the same, of a file that holds these bytes until the next call. */
const char *fuzz_file(const uint8_t *bytes, size_t size);

/* Removes the first line from the input, and copies as much of it as fits. */
void fuzz_take_line(const uint8_t **bytes, size_t *size, char *line, size_t room);

#endif
