#include "harness/measure/checking/audit.h"

#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "harness/measure/machine/clock.h"
#include "structures/core/set_form.h"
#include "structures/core/structure.h"

fid_status audited_build(const fid_spec *spec, const fid_input *input, const fid_options *options,
                         fid_structure **structure, double *seconds, size_audit *audit,
                         fid_error *error) {
  const char *obstacle = heap_obstacle();
  *audit = (size_audit){0};
  const int64_t before = heap_in_use();
  const double start = cpu_seconds();
  FID_TRY(fid_build_checked(spec, input, options, structure, error));
  *seconds = cpu_seconds() - start;
  if (obstacle != NULL) {
    snprintf(audit->note, sizeof audit->note, "size not audited: %s", obstacle);
    return FID_OK;
  }
  const fid_status status = heap_check(*structure, heap_in_use() - before, audit, error);
  if (status != FID_OK) {
    fid_free(*structure);
    *structure = NULL;
  }
  return status;
}

/* Whole pages are dropped rather than written, which would copy them. */
void erase_words(const uint64_t *words, uint64_t count) {
  if (words == NULL)
    return;
  char *start = (char *)words;
  const size_t size = count * sizeof *words, page = (size_t)sysconf(_SC_PAGESIZE);
  const size_t head = -(uintptr_t)start % page;
  const size_t middle = size > head ? (size - head) / page * page : 0;
  if (middle == 0 || madvise(start + head, middle, MADV_DONTNEED) != 0) {
    memset(start, 0, size);
    return;
  }
  memset(start, 0, head);
  memset(start + head + middle, 0, size - head - middle);
}

void erase_input(const char *problem_name, const fid_input *input) {
  erase_words(fid_input_words(problem_name, input), fid_word_count(input));
  erase_words(input->values, input->value_count);
  erase_words(input->offsets, input->group_count + 1);
}
