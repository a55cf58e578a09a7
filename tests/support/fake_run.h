/* Results folders made from formulas, for testing what reads them. */
#ifndef TESTS_SUPPORT_FAKE_RUN_H
#define TESTS_SUPPORT_FAKE_RUN_H

#include "common/io/files.h"
#include "tests/support/check.h"

/* One build. Text left NULL and numbers left 0 take the defaults in the comments, or stay empty. */
typedef struct fake_build {
  const char *spec;
  const char *params;          /* those of the spec */
  const char *problem;         /* set */
  const char *dataset;         /* uniform */
  const char *ops, *mode;      /* "rank select"; throughput */
  const char *status, *note;   /* ok */
  const char *cpu, *isa;       /* Alpha; avx2 */
  const char *part;            /* the name of the index: samples */
  double n, universe;          /* 2^20; 2^40 */
  double bound;                /* 20 bits a key */
  double redundancy, tables;   /* in bits a key; the tables come on top */
  double index;                /* the bits a key of the redundancy that are index */
  double entropy;              /* H0, in bits a symbol */
  double ns, spread, build_ns; /* cycles are three times ns */
  double words, key_words, keys, bits, build_peak_bits, peak_rss_bytes;
  double items; /* in a list */
  const char *workload;
  double queries;            /* 1024 */
  double update_words, peak; /* of a stream; the peak is in bits a key */
  double miss_rate, miss_bound;
} fake_build;

typedef struct fake_run {
  char directory[256];
  FILE *results, *space;
} fake_run;

typedef struct spec_text {
  char text[96];
} spec_text;

__attribute__((format(printf, 1, 2))) static inline spec_text fake_spec(const char *format, ...) {
  spec_text made;
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(made.text, sizeof made.text, format, arguments);
  va_end(arguments);
  return made;
}

/* In a new temporary folder, or in parent/name if `parent` is not NULL. */
fake_run fake_run_begin(const char *parent, const char *name);
void fake_run_add(fake_run *made, fake_build row);
#define FAKE(made, ...) fake_run_add(made, (fake_build){__VA_ARGS__})
void fake_run_end(fake_run *made);

/* Removes the folder and all in it. */
void fake_run_remove(const char *directory);

/* directory/name, from malloc. */
char *fake_run_read(const char *directory, const char *name);
void fake_run_write(const char *directory, const char *name, const void *bytes, size_t size);
bool fake_run_has(const char *directory, const char *name);

/* Fail unless the file has, or lacks, the words. */
void expect_in_file(const char *directory, const char *name, const char *words);
void expect_not_in_file(const char *directory, const char *name, const char *words);

#endif
