#include "harness/measure/machine/processors.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "common/arithmetic.h"

/* ---- Kinds of core ---- */

typedef struct core_kind {
  int index, efficiency; /* hwloc's rank, higher for more powerful cores; both -1 if unknown */
  const char *type, *capacity;
} core_kind;

static core_kind kind_of(hwloc_topology_t hwloc, unsigned processor) {
  core_kind kind = {-1, -1, NULL, NULL};
  const struct hwloc_obj *unit = hwloc_get_pu_obj_by_os_index(hwloc, processor);
  unsigned count = 0;
  struct hwloc_info_s *infos = NULL;
  if (unit != NULL && (kind.index = hwloc_cpukinds_get_by_cpuset(hwloc, unit->cpuset, 0)) >= 0)
    hwloc_cpukinds_get_info(hwloc, (unsigned)kind.index, NULL, &kind.efficiency, &count, &infos, 0);
  for (unsigned i = 0; i < count; i++) {
    if (strcmp(infos[i].name, "CoreType") == 0)
      kind.type = infos[i].value;
    if (strcmp(infos[i].name, "LinuxCapacity") == 0)
      kind.capacity = infos[i].value;
  }
  return kind;
}

/* hwloc gives up on ranking kinds when it lacks a figure for any one of them. */
static int power_of(core_kind kind) {
  return kind.efficiency >= 0 ? kind.efficiency
                              : kind.type != NULL && strcmp(kind.type, "IntelCore") == 0;
}

unsigned processor_preferred(hwloc_topology_t hwloc, hwloc_const_cpuset_t allowed) {
  int best = hwloc_bitmap_first(allowed);
  for (int next = best; next >= 0; next = hwloc_bitmap_next(allowed, next))
    if (power_of(kind_of(hwloc, (unsigned)next)) >= power_of(kind_of(hwloc, (unsigned)best)))
      best = next;
  return (unsigned)best;
}

/* ---- Placing threads ---- */

typedef struct placing {
  hwloc_topology_t hwloc;
  hwloc_const_cpuset_t allowed;
  unsigned home;
} placing;

/* How many allowed hardware threads of its core are used before it. */
static int siblings_before(const placing *where, hwloc_obj_t unit) {
  const struct hwloc_obj *core = hwloc_get_ancestor_obj_by_type(where->hwloc, HWLOC_OBJ_CORE, unit);
  if (core == NULL || unit->os_index == where->home)
    return 0;
  int count = 0;
  for (int other = hwloc_bitmap_first(core->cpuset); other >= 0;
       other = hwloc_bitmap_next(core->cpuset, other))
    count += hwloc_bitmap_isset(where->allowed, (unsigned)other) &&
             ((unsigned)other == where->home || (unsigned)other > unit->os_index);
  return count;
}

enum { SORT_KEYS = 4 };

static void sort_keys(const placing *where, unsigned processor, int keys[SORT_KEYS]) {
  hwloc_obj_t unit = hwloc_get_pu_obj_by_os_index(where->hwloc, processor);
  hwloc_obj_t home = hwloc_get_pu_obj_by_os_index(where->hwloc, where->home);
  keys[0] = siblings_before(where, unit);
  keys[1] = abs(power_of(kind_of(where->hwloc, processor)) -
                power_of(kind_of(where->hwloc, where->home)));
  keys[2] = -hwloc_get_common_ancestor_obj(where->hwloc, unit, home)->depth;
  keys[3] = -(int)processor;
}

static int sooner_first(const void *a, const void *b, void *where) {
  int left[SORT_KEYS], right[SORT_KEYS];
  sort_keys(where, *(const unsigned *)a, left);
  sort_keys(where, *(const unsigned *)b, right);
  for (size_t i = 0; i < SORT_KEYS; i++)
    if (left[i] != right[i])
      return left[i] < right[i] ? -1 : 1;
  return 0;
}

size_t processors_in_order(hwloc_topology_t hwloc, hwloc_const_cpuset_t allowed, unsigned home,
                           unsigned *order) {
  size_t count = 0;
  order[count++] = home;
  if (hwloc_get_pu_obj_by_os_index(hwloc, home) == NULL)
    return count;
  for (int next = hwloc_bitmap_first(allowed); next >= 0; next = hwloc_bitmap_next(allowed, next))
    if ((unsigned)next != home && hwloc_get_pu_obj_by_os_index(hwloc, (unsigned)next) != NULL)
      order[count++] = (unsigned)next;
  qsort_r(order + 1, count - 1, sizeof *order, sooner_first, &(placing){hwloc, allowed, home});
  return count;
}

/* ---- Describing ---- */

/* From the processor's package, or failing that from further up; NULL if nothing has it. */
static const char *info_of(hwloc_topology_t hwloc, unsigned processor, const char *name) {
  hwloc_obj_t holder = hwloc_get_pu_obj_by_os_index(hwloc, processor);
  while (holder != NULL && hwloc_obj_get_info_by_name(holder, name) == NULL)
    holder = holder->parent;
  return holder != NULL ? hwloc_obj_get_info_by_name(holder, name) : NULL;
}

/* Processors pad their names with spaces. */
static void squeeze_spaces(char *text) {
  char *out = text;
  for (const char *at = text; *at != '\0'; at++)
    if (*at != ' ' || (out > text && at[1] != ' ' && at[1] != '\0'))
      *out++ = *at;
  *out = '\0';
}

static bool differ(const char *a, const char *b) {
  return a != NULL && b != NULL && strcmp(a, b) != 0;
}

/* Cores that differ only in their highest frequency are not counted as kinds. */
static void name_kind(hwloc_topology_t hwloc, unsigned processor, processor_names *names) {
  const core_kind own = kind_of(hwloc, processor);
  bool by_type = false, by_capacity = false;
  for (hwloc_obj_t unit = NULL;
       (unit = hwloc_get_next_obj_by_type(hwloc, HWLOC_OBJ_PU, unit)) != NULL;) {
    const core_kind other = kind_of(hwloc, unit->os_index);
    by_type |= differ(own.type, other.type);
    by_capacity |= differ(own.capacity, other.capacity);
  }
  if (by_type)
    snprintf(names->kind, sizeof names->kind, "%.24s", own.type);
  else if (by_capacity)
    snprintf(names->kind, sizeof names->kind, "capacity %.12s", own.capacity);
}

/* Virtual machines often give several generations one name, and ARM processors have none, so the
 * numbers that identify the design are added. */
processor_names processor_name(hwloc_topology_t hwloc, unsigned processor,
                               const char *architecture) {
  processor_names names = {"", "", ""};
  const char *name = info_of(hwloc, processor, "CPUModel");
  const char *family = info_of(hwloc, processor, "CPUFamilyNumber");
  const char *model = info_of(hwloc, processor, "CPUModelNumber");
  const char *implementer = info_of(hwloc, processor, "CPUImplementer");
  const char *part = info_of(hwloc, processor, "CPUPart");
  char numbers[56] = "", design[40] = "";
  if (family != NULL && model != NULL)
    snprintf(numbers, sizeof numbers, " (family %.16s, model %.16s)", family, model);
  if (implementer != NULL && part != NULL)
    snprintf(design, sizeof design, " (implementer %.8s, part %.8s)", implementer, part);
  snprintf(names.model, sizeof names.model, "%.128s%s", name != NULL ? name : architecture,
           numbers);
  squeeze_spaces(names.model);
  name_kind(hwloc, processor, &names);
  snprintf(names.full, sizeof names.full, "%.184s%s%s%.24s", names.model, design,
           names.kind[0] != '\0' ? ", " : "", names.kind);
  return names;
}

json_t *processor_topology(hwloc_topology_t hwloc, unsigned processor) {
  static const hwloc_obj_type_t cache_types[] = {HWLOC_OBJ_L1CACHE, HWLOC_OBJ_L2CACHE,
                                                 HWLOC_OBJ_L3CACHE};
  hwloc_obj_t unit = hwloc_get_pu_obj_by_os_index(hwloc, processor);
  json_t *caches = json_array();
  for (size_t i = 0; unit != NULL && i < FID_COUNT_OF(cache_types); i++) {
    const struct hwloc_obj *cache = hwloc_get_ancestor_obj_by_type(hwloc, cache_types[i], unit);
    if (cache != NULL)
      json_array_append_new(caches, json_pack("{si sI si}", "level", (int)cache->attr->cache.depth,
                                              "bytes", (json_int_t)cache->attr->cache.size, "count",
                                              hwloc_get_nbobjs_by_type(hwloc, cache_types[i])));
  }
  return json_pack("{si si si si sI so}", "packages",
                   hwloc_get_nbobjs_by_type(hwloc, HWLOC_OBJ_PACKAGE), "numa_nodes",
                   hwloc_get_nbobjs_by_type(hwloc, HWLOC_OBJ_NUMANODE), "cores",
                   hwloc_get_nbobjs_by_type(hwloc, HWLOC_OBJ_CORE), "threads",
                   hwloc_get_nbobjs_by_type(hwloc, HWLOC_OBJ_PU), "memory_bytes",
                   (json_int_t)hwloc_get_root_obj(hwloc)->total_memory, "caches", caches);
}
