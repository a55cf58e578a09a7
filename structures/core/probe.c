#include "structures/core/probe.h"

#include <stdlib.h>
#include <string.h>

#include "fidbench/cell_probe.h"
#include "structures/components/bits/word.h"
#include "structures/core/params.h"
#include "structures/core/structure.h"

enum { WORD = 8, LINE = 64, MOST_EVENTS = 256 };

typedef struct address_log {
  uint64_t *items;
  size_t count, capacity;
} address_log;

static struct {
  bool recording, overflowed;
  uintptr_t stack_top; /* the frames between a hook and this address are the query's own */
  uintptr_t grain;     /* bytes: the shortest of a word, the input's w and a cell */
  uint64_t loads;
  address_log words, bits;
} trace;

static struct {
  fid_probe_watcher *see;
  void *context;
} watcher;

static struct {
  const char *name;
  uint64_t count;
} events[MOST_EVENTS];

static void log_address(address_log *log, uint64_t item) {
  if (log->count > 0 && log->items[log->count - 1] == item)
    return;
  if (log->count == log->capacity) {
    const size_t capacity = fid_max(64, 2 * log->capacity);
    uint64_t *items = realloc(log->items, capacity * sizeof *items);
    if (items == NULL) {
      trace.overflowed = true;
      return;
    }
    log->items = items;
    log->capacity = capacity;
  }
  log->items[log->count++] = item;
}

static void note_read(const void *address, size_t size) {
  const uintptr_t first = (uintptr_t)address;
  if (!trace.recording || size == 0 ||
      (first >= (uintptr_t)__builtin_frame_address(0) && first < trace.stack_top))
    return;
  trace.loads++;
  for (uintptr_t at = first & -trace.grain; at < first + size; at += trace.grain)
    log_address(&trace.words, at);
}

/* ---- The targets of probe_hooks.h ---- */

#define HOOK(result, name, parameters)                                                             \
  result fid_probe_##name parameters;                                                              \
  result fid_probe_##name parameters
#define READ_HOOK(size)                                                                            \
  HOOK(void, read##size, (const void *address)) {                                                  \
    note_read(address, size);                                                                      \
  }

READ_HOOK(1)
READ_HOOK(2)
READ_HOOK(4)
READ_HOOK(8)
READ_HOOK(16)

void fid_probe_read_range(const void *address, size_t size) {
  note_read(address, size);
}

HOOK(void *, copy, (void *to, const void *from, size_t size)) {
  note_read(from, size);
  return memmove(to, from, size);
}

HOOK(void *, fill, (void *to, int byte, size_t size)) {
  return memset(to, byte, size);
}

HOOK(void, ignore, (void)) {}

void fid_probe_note_bit(const uint64_t *words, uint64_t position) {
  if (trace.recording)
    log_address(&trace.bits, 8 * (uint64_t)(uintptr_t)words + position);
}

/* ---- Events ---- */

void fid_probe_note_event(const char *name) {
  for (size_t i = 0; i < MOST_EVENTS; i++)
    if (events[i].name == NULL || events[i].name == name) {
      events[i].name = name;
      events[i].count++;
      return;
    }
}

uint64_t fid_probe_events(const char *name) {
  uint64_t count = 0;
  for (size_t i = 0; i < MOST_EVENTS && events[i].name != NULL; i++)
    count += strcmp(events[i].name, name) == 0 ? events[i].count : 0;
  return count;
}

void fid_probe_reset_events(void) {
  memset(events, 0, sizeof events);
}

/* ---- Counting ---- */

static int ascending(const void *a, const void *b) {
  const uint64_t left = *(const uint64_t *)a, right = *(const uint64_t *)b;
  return (left > right) - (left < right);
}

static void keep_distinct(address_log *log) {
  if (log->count == 0)
    return;
  qsort(log->items, log->count, sizeof *log->items, ascending);
  size_t kept = 1;
  for (size_t i = 1; i < log->count; i++)
    if (log->items[i] != log->items[kept - 1])
      log->items[kept++] = log->items[i];
  log->count = kept;
}

static unsigned word_bytes(const fid_structure *structure) {
  return structure->word_bytes > 0 ? structure->word_bytes : WORD;
}

static uint64_t cell_bytes(const fid_structure *structure) {
  const fid_adapter *adapter = structure->spec.adapter;
  const int own = adapter->flags & FID_CELL_PROBE ? fid_param_index(adapter->params, "w") : -1;
  if (structure->cell_bits > 0)
    return structure->cell_bits / 8;
  if (own < 0)
    return word_bytes(structure);
  const fid_param_text bits = fid_format_value(&adapter->params[own], &structure->spec.params[own]);
  return fid_max(1, strtoull(bits.text, NULL, 10) / 8);
}

/* Stands for a baseline's memory whose place was not declared. `mixed` says that some of that is
 * data and some is not. */
static fid_block unplaced_memory(const fid_arena *arena, bool *mixed) {
  bool data = false, other = false;
  for (const fid_block *block = arena->blocks;
       block < arena->blocks + arena->block_count && block->start == NULL; block++)
    *(block->role == FID_DATA ? &data : &other) = true;
  *mixed = data && other;
  return (fid_block){.role = data ? FID_DATA : FID_INDEX};
}

void fid_probe_watch(fid_probe_watcher *see, void *context) {
  watcher.see = see;
  watcher.context = context;
}

static fid_probe_counts tally(const fid_structure *structure, const uint64_t *args, uint64_t cell) {
  keep_distinct(&trace.words);
  keep_distinct(&trace.bits);
  fid_probe_counts counts = {.bits = trace.bits.count, .loads = trace.loads};
  bool mixed;
  const fid_block unplaced = unplaced_memory(&structure->arena, &mixed);
  /* Two addresses are in different aligned units exactly if their XOR is at least a unit's size. */
  uint64_t last = 0, last_cell = 0;
  for (size_t i = 0; i < trace.words.count; i++) {
    const uint64_t address = trace.words.items[i], apart = address ^ last;
    const fid_block *block = fid_arena_find(&structure->arena, address);
    const bool is_argument = address - (uintptr_t)args < FID_MAX_ARITY * sizeof *args;
    if (block == NULL && !is_argument && (structure->spec.adapter->flags & FID_BASELINE))
      block = &unplaced;
    if (block == NULL) {
      counts.stray_words += !is_argument;
    } else if (block->role != FID_HEADER) {
      if (watcher.see != NULL)
        watcher.see(watcher.context, address);
      counts.mixed_words += mixed && block == &unplaced;
      const bool is_data = block->role == FID_DATA;
      const uint64_t cell_start = address - (address - (uintptr_t)block->start) % cell;
      counts.cells += cell_start != last_cell;
      last_cell = cell_start;
      last = address;
      counts.words += apart >= WORD;
      counts.lines += apart >= LINE;
      counts.wide_words += apart >= word_bytes(structure);
      counts.data_words += is_data && apart >= WORD;
      counts.data_lines += is_data && apart >= LINE;
      counts.wide_data_words += is_data && apart >= word_bytes(structure);
    }
  }
  counts.index_words = counts.words - counts.data_words;
  counts.index_lines = counts.lines - counts.data_lines;
  return counts;
}

fid_status fid_probe(const fid_structure *structure, const char *op, const uint64_t *args,
                     fid_answer *answer, fid_probe_counts *counts, fid_error *error) {
  const fid_kernel *kernel = fid_kernel_named(structure->probed_kernels, op);
  if (kernel == NULL)
    return FID_FAIL(error, FID_UNSUPPORTED, "%s has no instrumented %s",
                    structure->spec.adapter->name, op);
  trace.stack_top = (uintptr_t)__builtin_frame_address(0);
  const uint64_t cell = cell_bytes(structure);
  trace.grain = fid_min(fid_min(WORD, word_bytes(structure)), cell);
  trace.recording = true;
  kernel->answer(structure->self, args, 1, answer);
  *counts = tally(structure, args, cell);
  const bool overflowed = trace.overflowed;
  free(trace.words.items);
  free(trace.bits.items);
  memset(&trace, 0, sizeof trace);
  return overflowed ? FID_FAIL(error, FID_NO_MEMORY, "no memory to record a query's reads")
                    : FID_OK;
}
