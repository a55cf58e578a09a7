/* run.json: how, where and from what a folder's rows were measured. */
#ifndef HARNESS_RESULTS_RECORD_H
#define HARNESS_RESULTS_RECORD_H

#include "harness/adapters.h"
#include "harness/measure/machine/machine.h"

#define RESULTS_FORMAT_VERSION 1

typedef struct shard {
  uint64_t index, count; /* from 1; both 0 for a whole sweep */
} shard;

/* The record of the command that is running; NULL if memory runs out. */
json_t *record_create(char *const *command_line, const machine *here, const char *isa,
                      uint64_t sweep_id, shard part, size_t planned_rows);

/* Notes the processors that this many threads use. */
void record_set_threads(json_t *record, const machine *here, uint64_t threads);

/* Notes the file that a structure comes from, with a fingerprint of its contents. */
void record_add_plugin(json_t *record, const plugin_origin *origin);

/* A new object with those of b's plug-in structures that `a` had from a file with other contents.
 */
json_t *record_changed_plugins(const json_t *a, const json_t *b);

bool record_differs(const json_t *a, const json_t *b, const char *key);

/* A record without "cpu_model" has only that much in its "cpu". */
bool record_same_processor(const json_t *older, const json_t *newer);

/* *record is NULL if the folder has none. A later format version is an error. */
fid_status record_read(const char *directory, json_t **record, fid_error *error);
fid_status record_write(const char *directory, const json_t *record, fid_error *error);

/* Moves `older`, and the records it holds in turn, to the "earlier" list of `record`. */
void record_add_earlier(json_t *record, const json_t *older);

/* "" if the key is missing. */
const char *record_text(const json_t *record, const char *key);

/* The arguments as a JSON array. Bytes that are not UTF-8 become '?'. */
json_t *record_command(char *const *command_line);

/* The commit that the program was built from. */
const char *record_commit(void);

#endif
