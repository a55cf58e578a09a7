/* What else bears on times, for run.json: the system's settings, and which program this is. */
#ifndef HARNESS_RESULTS_ENVIRONMENT_H
#define HARNESS_RESULTS_ENVIRONMENT_H

#include <jansson.h>

/* The governor and boost of this processor, SMT, pages and the allocator's tunables. What the
 * system does not say is null. `root` comes before /sys, and is "" outside tests. */
json_t *environment_describe(const char *root, unsigned processor);

/* The linker's hash of the running program, which differs between builds of one commit; "" if it
 * has none. */
const char *program_id(void);

/* A JSON string, in which bytes that are not UTF-8 become '?'. */
json_t *json_any_text(const char *text);

#endif
