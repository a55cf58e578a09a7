#include "harness/results/store.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "common/grow.h"
#include "common/io/files.h"
#include "common/io/sink.h"
#include "common/replace.h"

/* The record is last, so that an interrupted clearing never leaves rows without one. */
static const char *const RUN_FILES[] = {"results.csv", "space.csv", "samples.csv", "run.json",
                                        NULL};

fid_status store_lock(const char *directory, int *lock, fid_error *error) {
  FID_TRY(directory_create(directory, error));
  *lock = open(directory, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  if (*lock < 0) {
    file_describe_errno("open", directory, error);
    return FID_BAD_INPUT;
  }
  for (const char *const *name = RUN_FILES; *name != NULL; name++) {
    struct stat about;
    if (stat(path_join(directory, *name).text, &about) == 0 && !S_ISREG(about.st_mode))
      return FID_FAIL(error, FID_BAD_INPUT, "%.800s/%s is read back, so it must be a regular file",
                      directory, *name);
  }
  /* The worker of a run that was just killed holds the lock for a moment longer. Some network file
   * systems have no locks at all, which is not an error. */
  for (int attempt = 0; flock(*lock, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK; attempt++) {
    if (attempt == 100)
      return FID_FAIL(error, FID_BAD_INPUT,
                      "another fidbench is writing to %.800s; give each its own --out", directory);
    usleep(10000);
  }
  return FID_OK;
}

bool store_has_results(const char *directory) {
  for (const char *const *name = RUN_FILES; *name != NULL; name++)
    if (access(path_join(directory, *name).text, F_OK) == 0)
      return true;
  return false;
}

fid_status store_clear(const char *directory, fid_error *error) {
  for (const char *const *name = RUN_FILES; *name != NULL; name++)
    FID_TRY(sink_remove(path_join(directory, *name).text, error));
  return FID_OK;
}

static void note_other_builds(const store *folder, const json_t *old) {
  const json_t *new = folder->record;
  if (record_differs(old, new, "commit"))
    fprintf(stderr, "fidbench: warning: the rows already in %s come from commit %s\n",
            folder->directory, record_text(old, "commit"));
  else if (record_differs(old, new, "program_id"))
    fprintf(stderr,
            "fidbench: warning: the rows already in %s come from another build of fidbench\n",
            folder->directory);
  if (json_object_get(old, "plugins") == NULL &&
      json_object_size(json_object_get(new, "plugins")) > 0)
    fprintf(stderr,
            "fidbench: warning: %s does not say which build of each plug-in its rows come from; "
            "if one has changed, pass --overwrite\n",
            folder->directory);
}

static fid_status check_continues(const store *folder, const json_t *old, store_policy policy,
                                  json_t *changed_plugins, fid_error *error) {
  if (old == NULL && store_has_results(folder->directory))
    return FID_FAIL(
        error, FID_BAD_INPUT,
        "%.700s holds results without a run.json; choose another --out, or pass --overwrite",
        folder->directory);
  if (old == NULL)
    return FID_OK;
  const bool other_sweep = record_differs(old, folder->record, "sweep_id");
  if (!policy.append && (other_sweep || !record_same_processor(old, folder->record)))
    return FID_FAIL(error, FID_BAD_INPUT,
                    "%.700s holds the results of a different %s; choose another --out, or pass "
                    "--overwrite to replace them or --append to add to them",
                    folder->directory, other_sweep ? "sweep" : "processor");
  if (!policy.retry && json_object_size(changed_plugins) > 0)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "%.400s holds rows from a different build of the plug-in %.400s; pass --retry "
                    "to measure its "
                    "structures again, or --overwrite to replace everything",
                    folder->directory,
                    record_text(json_object_iter_value(json_object_iter(changed_plugins)), "file"));
  note_other_builds(folder, old);
  return FID_OK;
}

/* A finished run that is asked for again keeps its record as it is, but for the claims. A config's
 * claims replace those that it had before, and other configs' stay. */
static void carry_record(store *folder, json_t *old, store_policy policy) {
  json_t *claims = json_object_get(folder->record, "claims");
  json_object_update_missing(claims, json_object_get(old, "claims"));
  if (json_is_true(json_object_get(old, "complete")) && !policy.retry &&
      !record_differs(old, folder->record, "sweep_id") &&
      (json_object_get(old, "shard") == NULL ||
       json_equal(json_object_get(old, "shard"), json_object_get(folder->record, "shard")))) {
    if (json_object_size(claims) > 0)
      json_object_set(old, "claims", claims);
    json_decref(folder->record);
    folder->record = json_incref(old);
  } else {
    json_object_update_missing(json_object_get(folder->record, "plugins"),
                               json_object_get(old, "plugins"));
    record_add_earlier(folder->record, old);
  }
}

/* A changed plug-in's rows must be gone before the record stops saying that it has changed. In a
 * new folder the record comes first, so that there are never rows without one. */
static fid_status take_over(store *folder, json_t *old, store_policy policy, stale_rows stale,
                            fid_error *error) {
  FID_TRY(row_set_init(&folder->earlier, error));
  FID_TRY(row_set_add(&folder->earlier, folder->directory, stale, error));
  if (old != NULL)
    carry_record(folder, old, policy);
  const bool rows_first = json_object_size(stale.structures) > 0;
  if (rows_first)
    FID_TRY(row_set_save(&folder->earlier, folder->directory, error));
  FID_TRY(record_write(folder->directory, folder->record, error));
  return rows_first ? FID_OK : row_set_save(&folder->earlier, folder->directory, error);
}

fid_status store_open(store *folder, const char *directory, json_t *record, store_policy policy,
                      const json_t *timed_cases, fid_error *error) {
  *folder = (store){.directory = directory, .lock = -1, .record = record};
  if (record == NULL)
    return out_of_memory(error);
  if (policy.overwrite && policy.append)
    return FID_FAIL(error, FID_BAD_INPUT, "--overwrite and --append exclude each other");
  FID_TRY(store_lock(directory, &folder->lock, error));
  if (policy.overwrite)
    FID_TRY(store_clear(directory, error));
  json_t *old;
  FID_TRY(record_read(directory, &old, error));
  json_t *changed = record_changed_plugins(old, record);
  fid_status status = check_continues(folder, old, policy, changed, error);
  if (status == FID_OK)
    status =
        take_over(folder, old, policy, (stale_rows){policy.retry, changed, timed_cases}, error);
  json_decref(changed);
  json_decref(old);
  return status;
}

fid_status store_append(const store *folder, const char *name, const char *text, size_t size,
                        fid_error *error) {
  const path_text path = path_join(folder->directory, name);
  const int file = open(path.text, O_WRONLY | O_APPEND | O_CLOEXEC);
  const off_t before = file >= 0 ? lseek(file, 0, SEEK_END) : -1;
  const bool written = before >= 0 && fid_write_all(file, text, size) && fdatasync(file) == 0;
  if (!written) {
    file_describe_errno("write", path.text, error);
    const size_t used = strlen(error->message);
    const bool whole = before < 0 || ftruncate(file, before) == 0;
    snprintf(error->message + used, sizeof error->message - used,
             ". The rows so far are kept%s, and the same command resumes",
             whole ? "" : ", the last one torn");
  }
  if (file >= 0)
    close(file);
  return written ? FID_OK : FID_FAILED;
}

fid_status store_finish(const store *folder, fid_error *error) {
  json_object_set_new(folder->record, "complete", json_true());
  return record_write(folder->directory, folder->record, error);
}

void store_close(store *folder) {
  if (folder->directory != NULL && folder->lock >= 0)
    close(folder->lock);
  json_decref(folder->record);
  row_set_free(&folder->earlier);
  *folder = (store){0};
}
