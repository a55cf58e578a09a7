#include "harness/results/environment.h"

#include <link.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "common/arithmetic.h"
#include "common/io/files.h"
#include "common/io/system_file.h"

json_t *json_any_text(const char *text) {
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

static system_text read_setting(const char *root, const char *name) {
  path_text path;
  snprintf(path.text, sizeof path.text, "%s/sys/%s", root, name);
  return system_read(path.text);
}

/* Some files list every choice, with the present one in brackets. */
static json_t *word_setting(const char *root, const char *name) {
  system_text file = read_setting(root, name);
  char *word = strchr(file.text, '[') != NULL ? strchr(file.text, '[') + 1 : file.text;
  word[strcspn(word, "]")] = '\0';
  return word[0] != '\0' ? json_any_text(word) : json_null();
}

static json_t *switch_setting(const char *root, const char *name, char on) {
  const char first = read_setting(root, name).text[0];
  return first != '\0' ? json_boolean(first == on) : json_null();
}

static json_t *allocator_tunables(void) {
  static const char *const PREFIXES[] = {"GLIBC_TUNABLES=", "LD_PRELOAD=", "MALLOC_", "TCMALLOC_",
                                         "MIMALLOC_"};
  json_t *found = json_array();
  for (char **entry = environ; *entry != NULL; entry++)
    for (size_t i = 0; i < FID_COUNT_OF(PREFIXES); i++)
      if (strncmp(*entry, PREFIXES[i], strlen(PREFIXES[i])) == 0)
        json_array_append_new(found, json_any_text(*entry));
  return found;
}

json_t *environment_describe(const char *root, unsigned processor) {
  char governor[96];
  snprintf(governor, sizeof governor, "devices/system/cpu/cpu%u/cpufreq/scaling_governor",
           processor);
  json_t *boost = switch_setting(root, "devices/system/cpu/cpufreq/boost", '1');
  if (json_is_null(boost))
    boost = switch_setting(root, "devices/system/cpu/intel_pstate/no_turbo", '0');
  return json_pack("{so so so sI so so}", "governor", word_setting(root, governor), "boost", boost,
                   "smt", switch_setting(root, "devices/system/cpu/smt/active", '1'), "page_bytes",
                   (json_int_t)sysconf(_SC_PAGESIZE), "transparent_huge_pages",
                   word_setting(root, "kernel/mm/transparent_hugepage/enabled"), "allocator",
                   allocator_tunables());
}

enum { MOST_ID_BYTES = 20 };

static void read_notes(const unsigned char *at, size_t size, size_t alignment, char *id) {
  for (const unsigned char *end = at + size; at + sizeof(ElfW(Nhdr)) <= end;) {
    ElfW(Nhdr) note;
    memcpy(&note, at, sizeof note);
    const unsigned char *bytes =
        at + fid_ceil_div(sizeof note + note.n_namesz, alignment) * alignment;
    if (note.n_type == NT_GNU_BUILD_ID)
      for (size_t i = 0; i < fid_min(note.n_descsz, MOST_ID_BYTES); i++)
        snprintf(id + 2 * i, 3, "%02x", bytes[i]);
    at = bytes + fid_ceil_div(note.n_descsz, alignment) * alignment;
  }
}

/* The first object is the program itself. */
static int read_first_object(struct dl_phdr_info *object, size_t size, void *id) {
  (void)size;
  for (const ElfW(Phdr) *part = object->dlpi_phdr; part < object->dlpi_phdr + object->dlpi_phnum;
       part++)
    if (part->p_type == PT_NOTE)
      /* NOLINTNEXTLINE(performance-no-int-to-ptr) */
      read_notes((const unsigned char *)(object->dlpi_addr + part->p_vaddr), part->p_memsz,
                 fid_max(part->p_align, 4), id);
  return 1;
}

const char *program_id(void) {
  static char id[2 * MOST_ID_BYTES + 1];
  if (id[0] == '\0')
    dl_iterate_phdr(read_first_object, id);
  return id;
}
