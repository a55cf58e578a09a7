/* Counts what one query reads.
 *
 * The probed copy of each *.isa.c file is compiled with -fsanitize=thread, which makes the compiler
 * put a call before every load. probe_hooks.h sends those calls here instead of to the sanitizer's
 * runtime. No read needs marking by hand, and the timed copies are untouched.
 *
 * A read is attributed by the block that holds its address. The FID_HEADER block is not counted:
 * it has the constant number of sizes and pointers that the cell-probe model gives for free.
 * A FID_BASELINE has memory in unknown places, so its reads count wherever they fall.
 * Compilers do not instrument reads of `static const` data, which is one reason why every table
 * comes from the builder. Not thread-safe. */
#ifndef FID_CORE_PROBE_H
#define FID_CORE_PROBE_H

#include "fidbench/fidbench.h"

/* All counts are of distinct items. */
typedef struct fid_probe_counts {
  uint64_t words, lines;             /* aligned 64-bit words and 64-byte lines */
  uint64_t data_words, data_lines;   /* those of them that are in FID_DATA blocks */
  uint64_t index_words, index_lines; /* the rest: indexes and tables */
  uint64_t bits;                     /* read through fid_probe_bit */
  uint64_t wide_words; /* aligned words of the input's w bits, which is 64 but for a wide set */
  uint64_t wide_data_words; /* those of them that are in FID_DATA blocks: a wide set's keys */
  uint64_t cells;       /* of the size asked for, or else of w bits; aligned within their block */
  uint64_t stray_words; /* outside the structure, the stack and the arguments */
  uint64_t mixed_words; /* may be data or index, so the split between those is unknown */
  uint64_t loads;       /* not distinct, and the header's too: the work that counting took */
} fid_probe_counts;

/* Answers one query with the instrumented kernel. FID_UNSUPPORTED if there is none. */
fid_status fid_probe(const fid_structure *structure, const char *op, const uint64_t *args,
                     fid_answer *answer, fid_probe_counts *counts, fid_error *error);

/* The hook for a load, for instrumented code outside the program. */
void fid_probe_read_range(const void *address, size_t size);

/* Has fid_probe report each address that it counts, until it is called again with NULL. */
typedef void fid_probe_watcher(void *context, uintptr_t address);
void fid_probe_watch(fid_probe_watcher *see, void *context);

/* How often probed queries have passed FID_TRACE(name) since the last reset. */
uint64_t fid_probe_events(const char *name);
void fid_probe_reset_events(void);

#endif
