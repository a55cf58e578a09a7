#include "structures/core/memory.h"

#include <inttypes.h>
#include <limits.h>
#include <stdatomic.h>
#include <string.h>
#include <unistd.h>

#include "common/arithmetic.h"

/* Version 2 writes "max" where there is no limit. */
static uint64_t read_limit(const char *path) {
  uint64_t limit;
  FILE *file = fopen(path, "re");
  if (file == NULL)
    return UINT64_MAX;
  if (fscanf(file, "%" SCNu64, &limit) != 1)
    limit = UINT64_MAX;
  fclose(file);
  return limit;
}

/* A container may see only the lower end of its group's path, so missing levels are passed over. */
static uint64_t lowest_limit(const char *root, const char *mount, char *group, const char *name) {
  uint64_t limit = UINT64_MAX;
  for (char *end = group + strlen(group); end != NULL; end = strrchr(group, '/')) {
    char path[2 * PATH_MAX];
    *end = '\0';
    snprintf(path, sizeof path, "%s%s%s/%s", root, mount, group, name);
    limit = fid_min(limit, read_limit(path));
  }
  return limit;
}

uint64_t fid_cgroup_memory(const char *root) {
  char line[PATH_MAX];
  snprintf(line, sizeof line, "%s/proc/self/cgroup", root);
  FILE *groups = fopen(line, "re");
  if (groups == NULL)
    return UINT64_MAX;
  uint64_t limit = UINT64_MAX;
  while (fgets(line, sizeof line, groups) != NULL) {
    char *rest = line;
    strsep(&rest, ":");
    const char *controllers = strsep(&rest, ":");
    char *group = strsep(&rest, "\n");
    if (group != NULL && controllers[0] == '\0')
      limit = fid_min(limit, lowest_limit(root, "/sys/fs/cgroup", group, "memory.max"));
    else if (group != NULL && strstr(controllers, "memory") != NULL)
      limit = fid_min(limit,
                      lowest_limit(root, "/sys/fs/cgroup/memory", group, "memory.limit_in_bytes"));
  }
  fclose(groups);
  return limit;
}

uint64_t fid_usable_memory(void) {
  static _Atomic uint64_t known;
  if (known == 0) {
    const long pages = sysconf(_SC_PHYS_PAGES), page_size = sysconf(_SC_PAGESIZE);
    const uint64_t physical =
        pages > 0 && page_size > 0 ? (uint64_t)pages * (uint64_t)page_size : UINT64_C(1) << 33;
    known = fid_min(physical, fid_cgroup_memory(""));
  }
  return known;
}
