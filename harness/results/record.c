#include "harness/results/record.h"

#include <time.h>
#include <unistd.h>

#include "build_info.h"
#include "common/grow.h"
#include "common/io/files.h"
#include "common/io/json.h"
#include "harness/measure/clock.h"
#include "harness/results/rows.h"

#ifdef __clang__
#define COMPILER __VERSION__
#else
#define COMPILER "GCC " __VERSION__
#endif

const char *record_commit(void) {
  return BUILD_COMMIT;
}

static json_t *any_text(const char *text) {
  json_t *valid = json_string(text);
  char *copy = valid == NULL ? strdup(text) : NULL;
  if (copy == NULL)
    return valid;
  for (char *at = copy; *at != '\0'; at++)
    if (*at & 0x80)
      *at = '?';
  valid = json_string(copy);
  free(copy);
  return valid;
}

json_t *record_command(char *const *command_line) {
  json_t *command = json_array();
  for (; *command_line != NULL; command_line++)
    json_array_append_new(command, any_text(*command_line));
  return command;
}

static const char *cycle_source(void) {
  const int counter = counter_open_cycles();
  if (counter < 0)
    return "calibrated";
  close(counter);
  return "pmu";
}

json_t *record_create(char *const *command_line, const machine *here, const char *isa,
                      uint64_t sweep_id, shard part, size_t planned_rows) {
  char started[32];
  const time_t now = time(NULL);
  strftime(started, sizeof started, "%Y-%m-%dT%H:%M:%SZ", gmtime(&now));
  json_t *record = json_pack(
      "{si ss ss ss ss so ss so so so ss sO sO ss ss sI sb}", "format_version",
      RESULTS_FORMAT_VERSION, "version", FID_VERSION, "commit", BUILD_COMMIT, "compiler", COMPILER,
      "flags", BUILD_FLAGS, "command", record_command(command_line), "started", started, "host",
      any_text(here->host), "cpu", any_text(here->cpu), "kernel", any_text(here->kernel), "isa",
      isa, "topology", here->topology, "binding", here->binding, "cycle_source", cycle_source(),
      "sweep_id", format_id('s', sweep_id).text, "planned_rows", (json_int_t)planned_rows,
      "complete", 0);
  if (part.count > 0)
    json_object_set_new(
        record, "shard",
        json_pack("{sI sI}", "index", (json_int_t)part.index, "count", (json_int_t)part.count));
  return record;
}

fid_status record_read(const char *directory, json_t **record, fid_error *error) {
  const path_text path = path_join(directory, "run.json");
  *record = NULL;
  if (access(path.text, F_OK) != 0)
    return FID_OK;
  json_t *read;
  FID_TRY(json_read_file(path.text, &read, error));
  const json_int_t version = json_integer_value(json_object_get(read, "format_version"));
  if (version < 1 || version > RESULTS_FORMAT_VERSION) {
    json_decref(read);
    return FID_FAIL(error, FID_BAD_INPUT,
                    "%.700s has format version %lld, and this fidbench reads up to %d", path.text,
                    (long long)version, RESULTS_FORMAT_VERSION);
  }
  *record = read;
  return FID_OK;
}

fid_status record_write(const char *directory, const json_t *record, fid_error *error) {
  return json_write_file(path_join(directory, "run.json").text, record, error);
}

void record_add_earlier(json_t *record, const json_t *older) {
  if (json_object_get(record, "earlier") == NULL)
    json_object_set_new(record, "earlier", json_array());
  json_t *earlier = json_object_get(record, "earlier"), *copy = json_deep_copy(older);
  json_array_extend(earlier, json_object_get(copy, "earlier"));
  json_object_del(copy, "earlier");
  json_array_append_new(earlier, copy);
}

const char *record_text(const json_t *record, const char *key) {
  const char *text = json_string_value(json_object_get(record, key));
  return text != NULL ? text : "";
}
