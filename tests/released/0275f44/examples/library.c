/* The structures as a library.
 *
 *   cc library.c $(pkg-config --cflags --libs fidbench) -o library */
#include <fidbench/fidbench.h>
#include <inttypes.h>

int main(void) {
  const uint64_t keys[] = {3, 17, 40, 1000000}, x = 39;
  fid_structure *set;
  fid_error error;
  if (fid_build_set("elias-fano", keys, 4, UINT32_MAX, &set, &error) != FID_OK) {
    fprintf(stderr, "%s\n", error.message);
    return 1;
  }
  const fid_answer pred = fid_query(set, fid_find_kernel(set, "pred"), &x);
  if (pred.found)
    printf("pred %" PRIu64 " = %" PRIu64 "\n", x, pred.value);
  fid_free(set);
  return 0;
}
