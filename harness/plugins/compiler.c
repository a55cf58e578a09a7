#include "harness/plugins/compiler.h"

#include <inttypes.h>
#include <sys/stat.h>
#include <unistd.h>

#include "analysis/support/asset.h"
#include "common/arithmetic.h"
#include "common/grow.h"
#include "common/io/sink.h"
#include "common/io/source.h"
#include "common/suggest.h"
#include "harness/plan/input_source.h"

ASSET(load_hooks, "harness/plugins/load_hooks.inc");

/* These give a plug-in what mk/compile.mk gives the built-in structures. */
#define COMMON_FLAGS "-O3 -DNDEBUG -ffp-contract=off -fPIC -fno-semantic-interposition"
#ifdef __x86_64__
#define PORTABLE "-msse4.2 -mpopcnt"
#define AVX2 PORTABLE " -mavx2 -mbmi -mbmi2 -mlzcnt -mfma"
#define AVX512                                                                                     \
  AVX2 " -mavx512f -mavx512bw -mavx512dq -mavx512vl -mavx512cd -mavx512vbmi -mavx512vbmi2 "        \
       "-mavx512bitalg -mavx512vpopcntdq"
static const char *const isa_flags[COPY_COUNT] = {PORTABLE, AVX2, AVX512, PORTABLE};
#else
static const char *const isa_flags[COPY_COUNT] = {"", "", "", ""};
#endif

/* Unlike the thread sanitizer, this one also instruments reads of `static const` tables. */
#define PROBE_FLAGS "-DFID_PROBES -O1 -U_FORTIFY_SOURCE -fsanitize=kernel-address "
static const char gcc_probe_flags[] =
    PROBE_FLAGS "-fno-lto --param=asan-instrumentation-with-call-threshold=0 "
                "--param=asan-instrument-writes=0 --param=asan-stack=0 --param=asan-globals=0";
static const char clang_probe_flags[] =
    PROBE_FLAGS "-fno-lto -mllvm -asan-instrumentation-with-call-threshold=0 "
                "-mllvm -asan-instrument-writes=0 -mllvm -asan-stack=0 -mllvm -asan-globals=0";
static const char probe_link_flags[] = "-Wl,--wrap=memcpy,--wrap=memmove,--wrap=memcmp,--wrap=bcmp";

static bool is_cxx_source(const char *path) {
  static const char *const endings[] = {".cpp", ".cc", ".cxx", ".c++", ".C"};
  const char *ending = strrchr(path, '.');
  for (size_t i = 0; ending != NULL && i < FID_COUNT_OF(endings); i++)
    if (strcmp(ending, endings[i]) == 0)
      return true;
  return false;
}

bool is_plugin_source(const char *path) {
  return is_cxx_source(path) || path_ends_with(path, ".c");
}

/* ---- Commands ---- */

static fid_status add_compiler(command_words *command, const plugin_source *plugin,
                               fid_error *error) {
  const char *chosen = getenv(plugin->is_cxx ? "CXX" : "CC");
  FID_TRY(command_split(command, chosen != NULL ? chosen : "", error));
  return command->count > 0 ? FID_OK : command_add(command, plugin->is_cxx ? "c++" : "cc", error);
}

/* Our headers are in include/, beside the program's bin/ or build/. If they are not, the compiler
 * may know where they are. */
static fid_status add_headers(command_words *command, fid_error *error) {
  enum { MOST_LEVELS = 4 };
  path_text folder = {""};
  char *slash = NULL;
  if (readlink("/proc/self/exe", folder.text, sizeof folder.text - 1) < 0)
    return FID_OK;
  for (int level = 0; level < MOST_LEVELS && (slash = strrchr(folder.text, '/')) != NULL; level++) {
    *slash = '\0';
    if (access(path_join(folder.text, "include/fidbench/adapter.h").text, R_OK) == 0) {
      FID_TRY(command_add(command, "-I", error));
      return command_add(command, path_join(folder.text, "include").text, error);
    }
  }
  return FID_OK;
}

/* The user's flags follow the source, as libraries must, and override ours. */
static fid_status spell_command(command_words *command, const plugin_source *plugin, size_t copy,
                                fid_error *error) {
  FID_TRY(add_compiler(command, plugin, error));
  FID_TRY(command_split(command, COMMON_FLAGS, error));
  FID_TRY(command_split(command, plugin->is_cxx ? "-std=gnu++17" : "", error));
  FID_TRY(command_split(command, plugin->by_clang ? "-Qunused-arguments" : "", error));
  FID_TRY(command_split(command, isa_flags[copy], error));
  FID_TRY(add_headers(command, error));
  const bool like_a_flag = plugin->path[0] == '-' || plugin->path[0] == '@';
  FID_TRY(
      command_add(command, like_a_flag ? path_join(".", plugin->path).text : plugin->path, error));
  FID_TRY(command_split(command, plugin->flags, error));
  if (copy != PROBED_COPY)
    return FID_OK;
  return command_split(command, plugin->by_clang ? clang_probe_flags : gcc_probe_flags, error);
}

/* ---- Keys ---- */

static fid_status fold_file(uint64_t *key, const char *path, fid_error *error) {
  struct stat file;
  if (stat(path, &file) != 0 || !S_ISREG(file.st_mode))
    return FID_OK;
  char *bytes;
  size_t size;
  FID_TRY(source_read_file(path, &bytes, &size, error));
  *key = fingerprint_bytes(*key, bytes, size);
  free(bytes);
  return FID_OK;
}

/* The value of a flag such as -L, which may be joined to it or follow it; NULL for another flag. */
static const char *value_of(const command_words *flags, size_t index, const char *flag) {
  const char *word = flags->words[index];
  if (strncmp(word, flag, strlen(flag)) != 0)
    return NULL;
  return word[strlen(flag)] == '\0' && index + 1 < flags->count ? flags->words[index + 1]
                                                                : word + strlen(flag);
}

static fid_status fold_library(uint64_t *key, const command_words *flags, const char *name,
                               fid_error *error) {
  path_text file;
  snprintf(file.text, sizeof file.text, name[0] == ':' ? "%s" : "lib%s.a", name + (name[0] == ':'));
  for (size_t i = 0; i < flags->count; i++)
    if (value_of(flags, i, "-L") != NULL)
      FID_TRY(fold_file(key, path_join(value_of(flags, i, "-L"), file.text).text, error));
  return FID_OK;
}

/* Adds each item of a list, with `flag` before it. */
static fid_status add_listed(command_words *words, const char *list, const char *separators,
                             const char *flag, fid_error *error) {
  for (size_t length; *list != '\0'; list += length + (list[length] != '\0')) {
    length = strcspn(list, separators);
    path_text word;
    snprintf(word.text, sizeof word.text, "%s%.*s", flag, (int)length, list);
    FID_TRY(command_add(words, word.text, error));
  }
  return FID_OK;
}

/* It first adds the words that the linker gets by other ways. */
static fid_status fold_flags(uint64_t *key, command_words *flags, fid_error *error) {
  const char *folders = getenv("LIBRARY_PATH");
  FID_TRY(add_listed(flags, folders != NULL ? folders : "", ":", "-L", error));
  FID_TRY(command_add(flags, "-L/usr/local/lib", error));
  for (size_t i = 0, typed = flags->count; i < typed; i++)
    if (value_of(flags, i, "-Wl,") != NULL)
      FID_TRY(add_listed(flags, value_of(flags, i, "-Wl,"), ",=", "", error));
  for (size_t i = 0; i < flags->count; i++) {
    const char *word = flags->words[i];
    *key = fingerprint_text(*key, word);
    FID_TRY(fold_file(key, word + (word[0] == '@'), error));
    if (value_of(flags, i, "-l") != NULL)
      FID_TRY(fold_library(key, flags, value_of(flags, i, "-l"), error));
  }
  return FID_OK;
}

/* Fills `surroundings` with what the preprocessor's output does not show. */
static fid_status survey(plugin_source *plugin, command_words *command, fid_error *error) {
  char *version;
  FID_TRY(add_compiler(command, plugin, error));
  FID_TRY(command_add(command, "--version", error));
  const fid_status status = command_execute(command, &version, error);
  if (status != FID_OK) {
    fid_add_context(error, "no compiler (set %s)", plugin->is_cxx ? "CXX" : "CC");
    return status;
  }
  plugin->by_clang = strstr(version, "clang") != NULL;
  plugin->surroundings = fingerprint_text(fingerprint_text(0, version), COMMON_FLAGS);
  free(version);
  FID_TRY(command_split(command, plugin->flags, error));
  return fold_flags(&plugin->surroundings, command, error);
}

/* With -dD the output has the predefined macros, and so shows what -march=native came to. The
 * date is left out, or a source that prints it would never be found again. */
static fid_status preprocess(plugin_source *plugin, size_t copy, command_words *command,
                             fid_error *error) {
  char *text;
  FID_TRY(spell_command(command, plugin, copy, error));
  FID_TRY(command_split(command, "-E -P -dD -w -U__TIME__ -U__DATE__ -U__TIMESTAMP__", error));
  FID_TRY(command_execute(command, &text, error));
  uint64_t key =
      fingerprint_bytes(fingerprint_word(plugin->surroundings, copy), text, strlen(text));
  free(text);
  if (copy == PROBED_COPY)
    key = fingerprint_text(fingerprint_text(key, load_hooks),
                           plugin->by_clang ? clang_probe_flags : gcc_probe_flags);
  plugin->keys[copy] = key;
  return FID_OK;
}

static fid_status find_key(plugin_source *plugin, size_t copy, fid_error *error) {
  command_words command = {0};
  const fid_status status = preprocess(plugin, copy, &command, error);
  command_free(&command);
  return status;
}

fid_status plugin_source_open(plugin_source *plugin, const char *path, const char *flags,
                              fid_error *error) {
  *plugin =
      (plugin_source){.path = strdup(path), .flags = strdup(flags), .is_cxx = is_cxx_source(path)};
  if (plugin->path == NULL || plugin->flags == NULL)
    return out_of_memory(error);
  if (access(path, R_OK) != 0) {
    file_describe_errno("open", "it", error);
    return FID_BAD_INPUT;
  }
  command_words command = {0};
  const fid_status status = survey(plugin, &command, error);
  command_free(&command);
  FID_TRY(status);
  for (size_t copy = 0; copy < FID_ISA_COUNT; copy++) {
    FID_TRY(find_key(plugin, copy, error));
    plugin->fingerprint = fingerprint_word(plugin->fingerprint, plugin->keys[copy]);
  }
  return FID_OK;
}

/* ---- The cache ---- */

static fid_status open_cache(path_text *folder, fid_error *error) {
  const char *caches = getenv("XDG_CACHE_HOME"), *home = getenv("HOME");
  if (caches != NULL && caches[0] == '/')
    *folder = path_join(caches, "fidbench");
  else if (home != NULL && home[0] == '/')
    *folder = path_join(home, ".cache/fidbench");
  else
    return FID_FAIL(error, FID_BAD_INPUT, "set XDG_CACHE_HOME to a folder for compiled plug-ins");
  const fid_status status = directory_create(folder->text, error);
  if (status != FID_OK)
    fid_add_context(error, "no cache for compiled plug-ins (set XDG_CACHE_HOME)");
  return status;
}

static fid_status add_hooks(command_words *command, const plugin_source *plugin, const char *path,
                            fid_error *error) {
  FID_TRY(sink_write_text(path, load_hooks, error));
  FID_TRY(command_split(command, plugin->is_cxx ? "-w -x c++" : "-w -x c", error));
  FID_TRY(command_add(command, path, error));
  return command_add(command, probe_link_flags, error);
}

static fid_status link_object(command_words *command, const char *path, fid_error *error) {
  FID_TRY(command_split(command, "-shared -Wl,-Bsymbolic -lm -o", error));
  FID_TRY(command_add(command, path, error));
  return command_execute(command, NULL, error);
}

/* The object gets its name only when it is whole, and only if the sources did not change meanwhile,
 * so several runs may share the cache. */
static fid_status compile(plugin_source *plugin, size_t copy, const char *cache, const char *object,
                          fid_error *error) {
  path_text work = path_join(cache, "work-XXXXXX");
  if (mkdtemp(work.text) == NULL) {
    file_describe_errno("write to", cache, error);
    return FID_FAILED;
  }
  const path_text hooks = path_join(work.text, "hooks"), made = path_join(work.text, "plugin.so");
  const uint64_t key = plugin->keys[copy];
  command_words command = {0};
  fid_status status = spell_command(&command, plugin, copy, error);
  if (status == FID_OK && copy == PROBED_COPY)
    status = add_hooks(&command, plugin, hooks.text, error);
  if (status == FID_OK)
    status = link_object(&command, made.text, error);
  command_free(&command);
  if (status == FID_OK)
    status = find_key(plugin, copy, error);
  if (status == FID_OK && plugin->keys[copy] != key)
    status = FID_FAIL(error, FID_BAD_INPUT, "it changed while it was being compiled");
  if (status == FID_OK && rename(made.text, object) != 0) {
    file_describe_errno("write", object, error);
    status = FID_FAILED;
  }
  unlink(hooks.text);
  unlink(made.text);
  rmdir(work.text);
  return status;
}

fid_status plugin_source_compile(plugin_source *plugin, size_t copy, path_text *object,
                                 fid_error *error) {
  path_text cache;
  FID_TRY(open_cache(&cache, error));
  if (plugin->keys[copy] == 0)
    FID_TRY(find_key(plugin, copy, error));
  char name[32];
  snprintf(name, sizeof name, "%016" PRIx64 ".so", plugin->keys[copy]);
  *object = path_join(cache.text, name);
  return access(object->text, R_OK) == 0 ? FID_OK
                                         : compile(plugin, copy, cache.text, object->text, error);
}
