#include "harness/results/record.h"

#include <time.h>
#include <unistd.h>

#include "build_info.h"
#include "common/grow.h"
#include "common/io/files.h"
#include "common/io/json.h"
#include "harness/measure/machine/clock.h"
#include "harness/results/environment.h"
#include "harness/results/rows.h"
#include "structures/baselines/roaring/roaring.h"

#ifdef __clang__
#define COMPILER __VERSION__
#else
#define COMPILER "GCC " __VERSION__
#endif

const char *record_commit(void) {
  return BUILD_COMMIT;
}

json_t *record_command(char *const *command_line) {
  json_t *command = json_array();
  for (; *command_line != NULL; command_line++)
    json_array_append_new(command, json_any_text(*command_line));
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
      json_any_text(here->host), "cpu", json_any_text(here->cpu), "kernel",
      json_any_text(here->kernel), "isa", isa, "topology", here->topology, "binding", here->binding,
      "cycle_source", cycle_source(), "sweep_id", format_id('s', sweep_id).text, "planned_rows",
      (json_int_t)planned_rows, "complete", 0);
  json_object_set_new(record, "program_id", json_string(program_id()));
  json_object_set_new(record, "cpu_model", json_any_text(here->cpu_model));
  json_object_set_new(record, "environment", environment_describe("", here->processors[0]));
  json_object_set_new(record, "plugins", json_object());
  json_object_set_new(record, "roaring_version", json_string(fid_roaring_built_with().text));
  if (part.count > 0)
    json_object_set_new(
        record, "shard",
        json_pack("{sI sI}", "index", (json_int_t)part.index, "count", (json_int_t)part.count));
  return record;
}

void record_set_threads(json_t *record, const machine *here, uint64_t threads) {
  json_t *order = json_array();
  for (size_t i = 0; i < fid_min(threads, here->processor_count); i++)
    json_array_append_new(order, json_integer(here->processors[i]));
  json_object_set_new(json_object_get(record, "binding"), "thread_cpus", order);
}

void record_add_plugin(json_t *record, const plugin_origin *origin) {
  json_t *name = json_any_text(origin->adapter->name);
  json_object_set_new(json_object_get(record, "plugins"), json_string_value(name),
                      json_pack("{so ss}", "file", json_any_text(origin->path), "fingerprint",
                                format_id('p', origin->fingerprint).text));
  json_decref(name);
}

json_t *record_changed_plugins(const json_t *a, const json_t *b) {
  json_t *changed = json_object(), *plugin;
  const char *name;
  json_object_foreach (json_object_get(b, "plugins"), name, plugin) {
    const json_t *other = json_object_get(json_object_get(a, "plugins"), name);
    if (other != NULL && record_differs(other, plugin, "fingerprint"))
      json_object_set(changed, name, plugin);
  }
  return changed;
}

bool record_differs(const json_t *a, const json_t *b, const char *key) {
  return strcmp(record_text(a, key), record_text(b, key)) != 0;
}

bool record_same_processor(const json_t *older, const json_t *newer) {
  const char *key = json_object_get(older, "cpu_model") != NULL ? "cpu" : "cpu_model";
  return strcmp(record_text(older, "cpu"), record_text(newer, key)) == 0;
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
  json_object_del(copy, "claims");
  json_array_append_new(earlier, copy);
}

const char *record_text(const json_t *record, const char *key) {
  const char *text = json_string_value(json_object_get(record, key));
  return text != NULL ? text : "";
}
