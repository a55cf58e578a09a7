#include "harness/measure/machine.h"

#include <errno.h>
#include <hwloc.h>
#include <inttypes.h>
#include <sys/utsname.h>

#include "common/grow.h"

static json_t *describe_topology(hwloc_topology_t hwloc) {
  static const hwloc_obj_type_t cache_types[] = {HWLOC_OBJ_L1CACHE, HWLOC_OBJ_L2CACHE,
                                                 HWLOC_OBJ_L3CACHE};
  json_t *caches = json_array();
  for (size_t i = 0; i < sizeof cache_types / sizeof *cache_types; i++) {
    const struct hwloc_obj *cache = hwloc_get_obj_by_type(hwloc, cache_types[i], 0);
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

/* Processors pad their names with spaces. */
static void squeeze_spaces(char *text) {
  char *out = text;
  for (const char *at = text; *at != '\0'; at++)
    if (*at != ' ' || (out > text && at[1] != ' ' && at[1] != '\0'))
      *out++ = *at;
  *out = '\0';
}

/* Virtual machines often give several generations one name, so family and model are added. */
static void name_machine(machine *here) {
  struct utsname system = {0};
  uname(&system);
  snprintf(here->host, sizeof here->host, "%s", system.nodename);
  snprintf(here->kernel, sizeof here->kernel, "%s %s %s", system.sysname, system.release,
           system.machine);
  hwloc_obj_t package = hwloc_get_obj_by_type(here->hwloc, HWLOC_OBJ_PACKAGE, 0);
  if (package == NULL)
    package = hwloc_get_root_obj(here->hwloc);
  const char *name = hwloc_obj_get_info_by_name(package, "CPUModel");
  const char *family = hwloc_obj_get_info_by_name(package, "CPUFamilyNumber");
  const char *model = hwloc_obj_get_info_by_name(package, "CPUModelNumber");
  const int used =
      snprintf(here->cpu, sizeof here->cpu, "%.128s", name != NULL ? name : system.machine);
  if (family != NULL && model != NULL)
    snprintf(here->cpu + used, sizeof here->cpu - (size_t)used, " (family %.16s, model %.16s)",
             family, model);
  squeeze_spaces(here->cpu);
}

static json_t *as_list(hwloc_const_bitmap_t set) {
  char text[256];
  hwloc_bitmap_list_snprintf(text, sizeof text, set);
  return json_string(text);
}

/* Returns why the binding does not hold, or NULL. */
static const char *bind_processor(machine *here, hwloc_const_cpuset_t wanted,
                                  hwloc_bitmap_t found) {
  if (hwloc_set_cpubind(here->hwloc, wanted, HWLOC_CPUBIND_THREAD) != 0 ||
      hwloc_get_cpubind(here->hwloc, found, HWLOC_CPUBIND_THREAD) != 0)
    return strerror(errno);
  json_object_set_new(here->binding, "cpus", as_list(found));
  return hwloc_bitmap_isequal(wanted, found) ? NULL : "the binding read back differently";
}

static void bind_memory(machine *here, hwloc_const_cpuset_t processor, hwloc_bitmap_t found) {
  hwloc_membind_policy_t policy = HWLOC_MEMBIND_DEFAULT;
  const bool bound =
      hwloc_set_membind(here->hwloc, processor, HWLOC_MEMBIND_BIND, HWLOC_MEMBIND_THREAD) == 0 &&
      hwloc_get_membind(here->hwloc, found, &policy,
                        HWLOC_MEMBIND_THREAD | HWLOC_MEMBIND_BYNODESET) == 0 &&
      policy == HWLOC_MEMBIND_BIND;
  json_object_set_new(here->binding, "memory_bound", json_boolean(bound));
  if (bound)
    json_object_set_new(here->binding, "numa_nodes", as_list(found));
}

static fid_status pin(machine *here, uint64_t cpu, hwloc_bitmap_t wanted, hwloc_bitmap_t found,
                      fid_error *error) {
  const char *fault = NULL;
  if (!hwloc_topology_is_thissystem(here->hwloc))
    fault = "hwloc's topology is not this machine's";
  else if (hwloc_get_cpubind(here->hwloc, here->allowed, HWLOC_CPUBIND_THREAD) != 0)
    fault = strerror(errno);
  if (fault == NULL && cpu != ANY_CPU && !hwloc_bitmap_isset(here->allowed, (unsigned)cpu))
    fault = "it is not among those that this process may use";
  if (fault == NULL) {
    hwloc_bitmap_only(wanted,
                      cpu != ANY_CPU ? (unsigned)cpu : (unsigned)hwloc_bitmap_last(here->allowed));
    fault = bind_processor(here, wanted, found);
  }
  json_object_set_new(here->binding, "pinned", json_boolean(fault == NULL));
  if (fault == NULL) {
    bind_memory(here, wanted, found);
    return FID_OK;
  }
  if (cpu != ANY_CPU)
    return FID_FAIL(error, FID_BAD_INPUT, "cannot pin to processor %" PRIu64 ": %s", cpu, fault);
  json_object_set_new(here->binding, "note", json_string(fault));
  fprintf(stderr, "fidbench: warning: not pinned to a processor: %s\n", fault);
  return FID_OK;
}

fid_status machine_open(machine *here, uint64_t cpu, fid_error *error) {
  *here = (machine){0};
  if (hwloc_topology_init(&here->hwloc) != 0 || hwloc_topology_load(here->hwloc) != 0)
    return FID_FAIL(error, FID_FAILED, "hwloc cannot read the topology: %s", strerror(errno));
  name_machine(here);
  here->topology = describe_topology(here->hwloc);
  here->binding = json_object();
  here->allowed = hwloc_bitmap_alloc();
  hwloc_bitmap_t wanted = hwloc_bitmap_alloc(), found = hwloc_bitmap_alloc();
  const fid_status status = here->topology && here->binding && here->allowed && wanted && found
                                ? pin(here, cpu, wanted, found, error)
                                : out_of_memory(error);
  hwloc_bitmap_free(wanted);
  hwloc_bitmap_free(found);
  return status;
}

void machine_close(machine *here) {
  if (here->allowed != NULL && !hwloc_bitmap_iszero(here->allowed)) {
    hwloc_set_cpubind(here->hwloc, here->allowed, HWLOC_CPUBIND_THREAD);
    hwloc_set_membind(here->hwloc, here->allowed, HWLOC_MEMBIND_DEFAULT, HWLOC_MEMBIND_THREAD);
  }
  hwloc_bitmap_free(here->allowed);
  if (here->hwloc != NULL)
    hwloc_topology_destroy(here->hwloc);
  json_decref(here->topology);
  json_decref(here->binding);
  *here = (machine){0};
}
