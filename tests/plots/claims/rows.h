/* Rows for test_claims.c. Each paper has a file in this folder that writes them. */
#ifndef TESTS_PLOTS_CLAIMS_ROWS_H
#define TESTS_PLOTS_CLAIMS_ROWS_H

#include "plots/claims/paper.h"
#include "tests/support/fake_run.h"

typedef void claim_rows(fake_run *made);
void claim_rows_register(const paper *source, claim_rows *write);

/* Starts a function that writes rows for the structures of FID_PAPER(name) that follow its
 * theorems, and rows for their controls that do not, so that every claim holds. */
#define CLAIM_ROWS(name)                                                                           \
  extern FID_PAPER(name);                                                                          \
  static claim_rows write_##name;                                                                  \
  __attribute__((constructor)) static void register_##name(void) {                                 \
    claim_rows_register(&paper_##name, write_##name);                                              \
  }                                                                                                \
  static void write_##name(fake_run *made)

#endif
