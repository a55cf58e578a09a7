/* Rows for test_targets.c. Each set of targets has a file in this folder that writes them. */
#ifndef TESTS_PLOTS_TARGETS_ROWS_H
#define TESTS_PLOTS_TARGETS_ROWS_H

#include "plots/targets/target.h"
#include "tests/support/fake_run.h"

typedef void target_rows(fake_run *made, bool met);
void target_rows_register(const target_set *set, target_rows *write);

/* Starts a function that writes rows on which every target of FID_TARGETS(name) is met if `met`,
 * and otherwise rows on which every one is missed. */
#define TARGET_ROWS(name)                                                                          \
  extern FID_TARGETS(name);                                                                        \
  static target_rows write_##name;                                                                 \
  __attribute__((constructor)) static void register_##name(void) {                                 \
    target_rows_register(&targets_##name, write_##name);                                           \
  }                                                                                                \
  static void write_##name(fake_run *made, bool met)

static inline double if_met(bool met, double good, double bad) {
  return met ? good : bad;
}

/* A sweep of t from 4 to 12. `row` gives the input, and the time and redundancy at t = 0. */
void add_depths(fake_run *made, bool met, const char *structure, fake_build row);

#endif
