/* What structure tests are written with. Each helper fails the running test, with the cause. */
#ifndef TESTS_SUPPORT_CHECK_H
#define TESTS_SUPPORT_CHECK_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "problems/verify.h"

/* Defines a cmocka test that does not use its state. */
#define TEST(name) static void name(void **state __attribute__((unused)))

/* fail_msg, but known to the compiler not to return. */
__attribute__((format(printf, 1, 2), noreturn)) void fail_because(const char *format, ...);

static inline void expect_ok(fid_status status, const fid_error *error) {
  if (status != FID_OK)
    fail_because("status %d: %s", (int)status, error->message);
}

/* Expects the status, and `words` somewhere in the message. */
void expect_error(fid_status status, fid_status expected, const fid_error *error,
                  const char *words);
void expect_contains(const char *text, const char *words);

fid_input set_input(const uint64_t *keys, uint64_t n, uint64_t max_key);

/* The first gives a set in the form that its generator makes, and the second always as keys. Free
 * with dataset_free. */
dataset generate_as_held(const char *problem_name, const char *spec, uint64_t n, uint64_t max_value,
                         uint64_t seed);
dataset generate(const char *problem_name, const char *spec, uint64_t n, uint64_t max_value,
                 uint64_t seed);

/* With the best instruction set. Free with fid_free. */
fid_structure *build(const char *spec, const fid_input *input);

/* For builds that should be refused. */
fid_status try_build(const char *spec, const fid_input *input, fid_error *error);

/* Every operation, path and instruction set against the oracle: boundary queries and `draws`
 * random ones. */
void check_against_oracle(const char *spec, const fid_input *input, size_t draws);

/* The same on the problem's small inputs, or on each of its generators at several sizes. Inputs
 * that the structure does not apply to are skipped, but some input must apply. */
void check_small_inputs(const char *spec);
void check_generated_inputs(const char *spec, uint64_t seed);

/* Fails each allocation of the build in turn: each must give FID_NO_MEMORY and a message. Does the
 * same to a stream of updates, if the structure has any. */
void check_allocation_failures(const char *spec, const fid_input *input);

/* Resets the FID_TRACE counts, then runs the boundary queries and `draws` random ones through the
 * instrumented kernel. Read the counts with fid_probe_events. */
probe_summary probe_queries(const fid_structure *structure, const fid_input *input, const char *op,
                            size_t draws);

fid_answer ask(const fid_structure *structure, const char *op, uint64_t first, uint64_t second);

/* The bits of all parts with this name. */
uint64_t part_bits(const fid_structure *structure, const char *part);

#endif
