/* Builds two sets, saves them, opens the files and intersects them.
 *
 *   cc library.c $(pkg-config --cflags --libs fidbench) -o library */
#include <fidbench/fidbench.h>
#include <inttypes.h>
#include <stdlib.h>

static fid_error error;

static void check(fid_status status) {
  if (status != FID_OK) {
    fprintf(stderr, "%s\n", error.message);
    exit(1);
  }
}

static fid_structure *save_and_open(const char *spec, const uint64_t *keys, uint64_t n,
                                    const char *path) {
  fid_structure *set;
  check(fid_build_set(spec, keys, n, UINT32_MAX, &set, &error));
  check(fid_save(set, path, &error));
  fid_free(set);
  check(fid_open(path, 0, &set, &error));
  remove(path); /* an open set outlives its file */
  return set;
}

int main(void) {
  const uint64_t some[] = {3, 17, 40, 1000000}, others[] = {2, 17, 18, 900, 1000000};
  fid_structure *a = save_and_open("elias-fano", some, 4, "example-a.fid");
  fid_structure *b = save_and_open("shuffled-buckets", others, 5, "example-b.fid");
  printf("pred 39 = %" PRIu64 "\n", fid_pred(a, 39).value);

  fid_cursor *in_a, *in_b;
  check(fid_cursor_open(a, &in_a, &error));
  check(fid_cursor_open(b, &in_b, &error));
  fid_answer x = fid_cursor_seek(in_a, 0), y;
  while (x.found && (y = fid_cursor_seek(in_b, x.value)).found) {
    if (x.value == y.value)
      printf("both have %" PRIu64 "\n", x.value);
    x = x.value == y.value ? fid_cursor_next(in_a) : fid_cursor_seek(in_a, y.value);
  }
  fid_cursor_close(in_a);
  fid_cursor_close(in_b);
  fid_free(a);
  fid_free(b);
  return 0;
}
