#include "plots/draw/render.h"

#include <errno.h>
#include <sched.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "analysis/support/disk.h"
#include "common/io/files.h"
#include "common/io/sink.h"
#include "common/io/source.h"
#include "common/spawn.h"

enum { MOST_WORKERS = 8 };

static const char *const FORMATS[] = {"svg", "pdf", "png"};

fid_status formats_parse(pool *memory, const char *text, string_list *formats, fid_error *error) {
  *formats = (string_list){0};
  char *rest = pool_format(memory, "%s", text != NULL ? text : "svg,pdf,png");
  for (const char *word; (word = strsep(&rest, ",")) != NULL;) {
    if (!same(word, FORMATS[0]) && !same(word, FORMATS[1]) && !same(word, FORMATS[2]))
      return FID_FAIL(error, FID_BAD_INPUT, "'%.80s' is not a figure format: use svg, pdf or png",
                      word);
    string_intern(memory, formats, word);
  }
  return FID_OK;
}

static const char *file_path(pool *memory, const char *folder, const char *name,
                             const char *extension) {
  return pool_format(memory, "%s/%s.%s", folder, name, extension);
}

/* ---- Scripts. The first line carries a checksum of the rest, which shows up any edit. ---- */

static const char *seal(pool *memory, const char *body) {
  return pool_format(memory, "# A figure from fidbench (checksum %08x).\n%s", text_hash(body),
                     body);
}

/* The script, if it is as it was written; otherwise NULL. */
static const char *read_untouched(pool *memory, const char *path) {
  const char *text;
  fid_error ignored;
  if (text_load(memory, path, &text, &ignored) != FID_OK)
    return NULL;
  const char *line_end = strchr(text, '\n');
  return line_end != NULL && same(text, seal(memory, line_end + 1)) ? text : NULL;
}

/* Removes every untouched script that is not among those wanted, and its images. */
static void remove_outdated(pool *memory, const char *folder, const string_list *wanted) {
  string_list entries;
  fid_error ignored;
  if (folder_entries(memory, folder, &entries, &ignored) != FID_OK)
    return;
  EACH (entry, entries) {
    const char *dot = strrchr(*entry, '.');
    if (dot == NULL || !same(dot, ".gp") || starts_with(*entry, CHOSEN_PREFIX))
      continue;
    const char *name = pool_format(memory, "%.*s", (int)(dot - *entry), *entry);
    const char *script = file_path(memory, folder, name, "gp");
    const char *text = read_untouched(memory, script);
    if (text == NULL || string_listed(wanted, text))
      continue;
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++)
      unlink(file_path(memory, folder, name, FORMATS[i]));
    unlink(script);
  }
}

static fid_status set_aside(pool *memory, const char *folder, const char *name,
                            string_list *notices, fid_error *error) {
  const char *script = file_path(memory, folder, name, "gp"), *kept;
  if (access(script, F_OK) != 0 || read_untouched(memory, script) != NULL)
    return FID_OK;
  size_t copy = 1;
  do
    kept = file_path(memory, folder, name, pool_format(memory, "edited-%zu.gp", copy++));
  while (access(kept, F_OK) == 0);
  if (rename(script, kept) != 0) {
    file_describe_errno("rename", script, error);
    return FID_FAILED;
  }
  PUSH(memory, *notices, pool_format(memory, "an edited script was kept as %s", kept));
  return FID_OK;
}

fid_status scripts_write(pool *memory, const figure_list *figures, const char *folder,
                         string_list *notices, fid_error *error) {
  FID_TRY(directory_create(folder, error));
  string_list scripts = {0};
  EACH (next, *figures)
    PUSH(memory, scripts, seal(memory, figure_script(*next)));
  remove_outdated(memory, folder, &scripts);
  for (size_t i = 0; i < scripts.count; i++) {
    const char *name = figures->items[i]->name, *script = scripts.items[i];
    FID_TRY(set_aside(memory, folder, name, notices, error));
    FID_TRY(sink_write_text(file_path(memory, folder, name, "gp"), script, error));
  }
  return FID_OK;
}

/* ---- gnuplot ---- */

typedef struct worker {
  LIST(char *) arguments;
  pid_t process;
} worker;

static size_t worker_count(size_t figure_count) {
  cpu_set_t allowed;
  size_t count =
      sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? (size_t)CPU_COUNT(&allowed) : 1;
  count = count < MOST_WORKERS ? count : MOST_WORKERS;
  return count < figure_count ? count : figure_count;
}

static void close_file(void *file) {
  fclose(file);
}

static fid_status describe_failure(FILE *log, const char *folder, fid_error *error) {
  char last_words[400] = "";
  if (fseek(log, 1 - (long)sizeof last_words, SEEK_END) != 0)
    rewind(log);
  size_t size = fread(last_words, 1, sizeof last_words - 1, log);
  while (size > 0 && last_words[size - 1] == '\n')
    last_words[--size] = '\0';
  return FID_FAIL(error, FID_FAILED, "gnuplot (5.4 or later is needed) failed in %.400s: %s",
                  folder, last_words);
}

static fid_status check_images(pool *memory, const figure_list *figures, const char *folder,
                               const string_list *formats, fid_error *error) {
  EACH (next, *figures)
    EACH (format, *formats) {
      const char *path = file_path(memory, folder, (*next)->name, *format);
      struct stat about;
      if (stat(path, &about) != 0 || about.st_size == 0)
        return FID_FAIL(error, FID_FAILED, "gnuplot did not write %.900s", path);
    }
  return FID_OK;
}

static void share_out(pool *memory, const figure_list *figures, const string_list *formats,
                      worker *workers, size_t count) {
  for (size_t i = 0; i < count; i++) {
    worker *job = &workers[i];
    PUSH(memory, job->arguments, pool_format(memory, "gnuplot"));
    PUSH(memory, job->arguments, pool_format(memory, "--default-settings"));
    PUSH(memory, job->arguments, pool_format(memory, "-e"));
    PUSH(memory, job->arguments,
         pool_format(memory, "formats='%s'", string_join(memory, formats, " ")));
    for (size_t j = i; j < figures->count; j += count)
      PUSH(memory, job->arguments, pool_format(memory, "%s.gp", figures->items[j]->name));
    PUSH(memory, job->arguments, NULL);
  }
}

fid_status scripts_render(pool *memory, const figure_list *figures, const char *folder,
                          const string_list *formats, fid_error *error) {
  worker workers[MOST_WORKERS] = {0};
  const size_t count = worker_count(figures->count);
  share_out(memory, figures, formats, workers, count);
  FILE *log = tmpfile();
  if (log == NULL)
    return FID_FAIL(error, FID_FAILED, "cannot create a temporary file: %s", strerror(errno));
  pool_defer(memory, close_file, log);

  size_t started = 0;
  int failure = 0;
  while (started < count &&
         (failure = spawn_start(workers[started].arguments.items, folder, fileno(log), fileno(log),
                                &workers[started].process)) == 0)
    started++;
  bool drawn = true;
  for (size_t i = 0; i < started; i++)
    drawn &= spawn_wait(workers[i].process) == 0;
  if (failure == ENOENT)
    return FID_FAIL(error, FID_UNSUPPORTED,
                    "gnuplot is not installed (on Debian and Ubuntu it is gnuplot-nox)");
  if (failure != 0)
    return FID_FAIL(error, FID_FAILED, "cannot start gnuplot: %s", strerror(failure));
  return drawn ? check_images(memory, figures, folder, formats, error)
               : describe_failure(log, folder, error);
}

/* ---- One figure ---- */

fid_status figure_write_chosen(figure *whole, const char *folder, const string_list *formats,
                               string_list *notices, fid_error *error) {
  pool *memory = whole->memory;
  FID_TRY(directory_create(folder, error));
  FID_TRY(set_aside(memory, folder, whole->name, notices, error));
  FID_TRY(sink_write_text(file_path(memory, folder, whole->name, "gp"),
                          seal(memory, figure_script(whole)), error));
  return scripts_render(memory, &(figure_list){&whole, 1, 1}, folder, formats, error);
}

fid_status figure_write_file(figure *whole, const char *path, const char *format,
                             fid_error *error) {
  pool *memory = whole->memory;
  if (path_ends_with(path, ".gp"))
    return sink_write_text(path, figure_script(whole), error);
  for (size_t i = 0; i < COUNT_OF(FORMATS); i++)
    if (path_ends_with(path, pool_format(memory, ".%s", FORMATS[i])))
      format = FORMATS[i];
  string_list formats;
  FID_TRY(formats_parse(memory, format, &formats, error));
  if (formats.count != 1)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "%.800s: end the name in .svg, .pdf, .png or .gp, or give --formats one format",
                    path);
  const char *folder;
  char *bytes;
  size_t size;
  FID_TRY(temporary_folder(memory, &folder, error));
  FID_TRY(figure_write_chosen(whole, folder, &formats, &(string_list){0}, error));
  FID_TRY(source_read_file(file_path(memory, folder, whole->name, formats.items[0]), &bytes, &size,
                           error));
  pool_defer(memory, free, bytes);
  return sink_write_bytes(path, bytes, size, error);
}
