/* Folders of runs, and run records. */
#include <unistd.h>

#include "analysis/rows/run.h"
#include "analysis/support/disk.h"
#include "analysis/support/owned.h"
#include "common/io/json.h"

static bool holds_run(pool *memory, const char *directory) {
  return access(pool_format(memory, "%s/results.csv", directory), F_OK) == 0;
}

fid_status runs_load(pool *memory, const char *directory, bool mix_machines, run_list *runs,
                     fid_error *error) {
  string_list names = {0};
  if (holds_run(memory, directory))
    PUSH(memory, names, "");
  else
    FID_TRY(folder_entries(memory, directory, &names, error));
  *runs = (run_list){0};
  EACH (name, names) {
    const char *path =
        (*name)[0] == '\0' ? directory : pool_format(memory, "%s/%s", directory, *name);
    run loaded;
    if (!holds_run(memory, path))
      continue;
    FID_TRY(run_load(memory, path, mix_machines, &loaded, error));
    loaded.name = *name;
    PUSH(memory, *runs, loaded);
  }
  if (runs->count == 0)
    return FID_FAIL(error, FID_BAD_INPUT, "neither %.900s nor any folder in it has a results.csv",
                    directory);
  return FID_OK;
}

json_t *run_record(run *loaded) {
  pool *memory = loaded->rows.memory;
  const char *path = pool_format(memory, "%s/run.json", loaded->directory);
  fid_error why;
  json_t *record;
  if (json_read_file(path, &record, &why) == FID_OK)
    fid_set_error(&why, "%.900s is not an object", path);
  owned_json(memory, record);
  if (json_is_object(record))
    return record;
  PUSH(memory, loaded->notices,
       pool_format(memory, "run.json cannot be read (%s): only the rows describe the machine",
                   why.message));
  return NULL;
}
