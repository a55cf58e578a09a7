#include "tests/support/key_file.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

file_request key_file_request(const char *name) {
  file_request request = {.memory_limit = 64 << 20};
  fid_error error;
  expect_ok(file_request_parse(name, key_file_options, &request, &error), &error);
  return request;
}

fid_status key_file_try(const void *bytes, size_t size, const file_request *request, dataset *data,
                        fid_error *error) {
  FILE *file = fopen(request->path, "w");
  assert_true(file != NULL && fwrite(bytes, 1, size, file) == size && fclose(file) == 0);
  *data = (dataset){0};
  const fid_status status = keys_read(request, data, error);
  unlink(request->path);
  return status;
}

dataset key_file_read(const void *bytes, size_t size, const char *name) {
  const file_request request = key_file_request(name);
  dataset data;
  fid_error error;
  expect_ok(key_file_try(bytes, size, &request, &data, &error), &error);
  return data;
}

void key_file_refused(const void *bytes, size_t size, const char *name, const char *words) {
  const file_request request = key_file_request(name);
  dataset data;
  fid_error error;
  expect_error(key_file_try(bytes, size, &request, &data, &error), FID_BAD_INPUT, &error, words);
  assert_memory_equal(error.message, request.path, strlen(request.path));
  assert_null(data.input.values);
}

char *stored_bytes(const char *path, size_t *size) {
  struct stat about;
  assert_int_equal(stat(path, &about), 0);
  FILE *file = fopen(path, "r");
  char *bytes = malloc((size_t)about.st_size + 1);
  assert_true(file != NULL && bytes != NULL);
  *size = fread(bytes, 1, (size_t)about.st_size, file);
  fclose(file);
  return bytes;
}

void expect_set(dataset data, const uint64_t *keys, uint64_t n, uint64_t max_key,
                const char *words) {
  fid_error error;
  expect_ok(dataset_to_keys(&data, UINT64_MAX, &error), &error);
  assert_int_equal(data.input.n, n);
  assert_int_equal(data.input.value_count, n);
  assert_int_equal(data.input.max_value, max_key);
  assert_memory_equal(data.input.values, keys, n * sizeof *keys);
  if (words[0] == '\0')
    assert_string_equal(data.notice, "");
  expect_contains(data.notice, words);
  dataset_free(&data);
}
