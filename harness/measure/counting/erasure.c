#include "harness/measure/counting/erasure.h"

#include <dlfcn.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/time.h>
#include <unistd.h>

#include "common/grow.h"
#include "harness/measure/checking/audit.h"
#include "harness/measure/process/isolate.h"
#include "structures/core/structure.h"

enum { WORD = 8, MOST_WORDS_KEPT = 1 << 20, MOST_SECONDS = 600 };

/* The heap has gaps between its blocks, which ASan would object to. */
#define RAW_MEMORY __attribute__((no_sanitize_address))

typedef struct seen_word {
  volatile uint64_t *address;
  uint64_t value;
} seen_word;

typedef struct seen_query {
  uint64_t args[FID_MAX_ARITY];
  fid_answer expected;
  size_t end; /* of its words */
} seen_query;

RAW_MEMORY static void keep_word(void *context, uintptr_t address) {
  erasure *self = context;
  /* NOLINTNEXTLINE(performance-no-int-to-ptr) */
  volatile uint64_t *word = (volatile uint64_t *)(address & -(uintptr_t)WORD);
  seen_word *kept = APPEND(self->words, self->word_count);
  if (kept != NULL)
    *kept = (seen_word){word, *word};
  self->overflowed |= kept == NULL;
}

fid_status erasure_record(erasure *self, const workload *load, probe_summary *summary,
                          fid_error *error) {
  self->kernel = fid_kernel_named(self->structure->probed_kernels, load->op->name);
  for (size_t i = 0; i < load->count; i++) {
    const workload one = workload_slice(load, i, 1);
    fid_probe_watch(keep_word, self);
    const fid_status status = verify_probed(self->structure, &one, summary, error);
    fid_probe_watch(NULL, NULL);
    FID_TRY(status);
    seen_query *query = APPEND(self->queries, self->query_count);
    if (query == NULL || self->overflowed)
      return out_of_memory(error);
    *query = (seen_query){.expected = one.expected[0], .end = self->word_count};
    memcpy(query->args, one.args, load->op->arity * sizeof *one.args);
    if (self->word_count > MOST_WORDS_KEPT)
      FID_TRY(erasure_check(self, error));
  }
  return FID_OK;
}

/* ---- In the child. The heap is erased too, so what is needed afterwards is copied out of it. ----
 */

static void *set_aside(const void *items, size_t count, size_t size) {
  void *copy =
      mmap(NULL, count * size + 1, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (copy == MAP_FAILED)
    _exit(1);
  return count > 0 ? memcpy(copy, items, count * size) : copy;
}

/* Static tables stay, since they may be read-only. */
static range_list ranges_to_erase(const range_list *memory) {
  range_list list = {set_aside(memory->ranges, memory->count, sizeof *memory->ranges), 0};
  for (size_t i = 0; i < memory->count; i++) {
    Dl_info file;
    if (dladdr((void *)memory->ranges[i].start, &file) == 0) /* NOLINT(performance-no-int-to-ptr) */
      list.ranges[list.count++] = memory->ranges[i];
  }
  return list;
}

/* Afterwards each item has the value that it replaced, so going backwards undoes it. */
RAW_MEMORY static void exchange(seen_word *word) {
  const uint64_t present = *word->address;
  if (present != word->value)
    *word->address = word->value;
  word->value = present;
}

static void keep_headers(erasure *self) {
  const fid_arena *arena = &self->structure->arena;
  for (const fid_block *block = arena->blocks; block < arena->blocks + arena->block_count; block++)
    for (uint64_t at = 0; block->role == FID_HEADER && block->start != NULL && at < block->bytes;
         at += WORD)
      keep_word(self, (uintptr_t)block->start + at);
}

/* A query that reads what has been erased may crash or loop. Either ends the child, silently. */
static void expect_trouble(void) {
  close(STDERR_FILENO);
  close(STDOUT_FILENO);
  signal(SIGSEGV, SIG_DFL);
  signal(SIGBUS, SIG_DFL);
  signal(SIGFPE, SIG_DFL);
  setitimer(ITIMER_VIRTUAL, &(const struct itimerval){.it_value.tv_sec = 5}, NULL);
}

static void ask_again(void *context, int channel) {
  erasure self = *(const erasure *)context;
  const size_t first_header_word = self.word_count;
  keep_headers(&self);
  const void *instance = fid_instance(self.structure);
  fid_answer_loop *const loop = self.kernel->answer;
  const seen_query *queries = set_aside(self.queries, self.query_count, sizeof *queries);
  seen_word *words = set_aside(self.words, self.word_count, sizeof *words);
  const range_list erased = ranges_to_erase(self.memory);
  expect_trouble();
  for (const memory_range *range = erased.ranges; range < erased.ranges + erased.count; range++)
    /* NOLINTNEXTLINE(performance-no-int-to-ptr) */
    erase_words((const uint64_t *)range->start, (range->end - range->start) / WORD);
  for (size_t i = first_header_word; i < self.word_count; i++)
    exchange(&words[i]);
  bool right = true;
  for (size_t q = 0, first = 0; right && q < self.query_count; first = queries[q++].end) {
    for (size_t i = first; i < queries[q].end; i++)
      exchange(&words[i]);
    fid_answer answer;
    loop(instance, queries[q].args, 1, &answer);
    right = same_answer(answer, queries[q].expected);
    for (size_t i = queries[q].end; i-- > first;)
      exchange(&words[i]);
  }
  channel_send(channel, &right, sizeof right);
}

fid_status erasure_check(erasure *self, fid_error *error) {
  if (self->query_count == 0)
    return FID_OK;
  isolated child;
  const isolated_job job = {ask_again, self, MOST_SECONDS, INT64_MAX};
  FID_TRY(isolated_start(&child, &job, error));
  bool right = false;
  isolated_end end;
  isolated_receive(&child, &right, sizeof right, &end);
  isolated_stop(&child);
  erasure_free(self);
  return right ? FID_OK
               : FID_FAIL(error, FID_UNSUPPORTED, "a query reads in code that is not instrumented");
}

void erasure_free(erasure *self) {
  free(self->words);
  free(self->queries);
  *self = (erasure){.structure = self->structure, .memory = self->memory, .kernel = self->kernel};
}
