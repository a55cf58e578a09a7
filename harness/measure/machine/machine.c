#include "harness/measure/machine/machine.h"

#include <errno.h>
#include <inttypes.h>
#include <linux/mempolicy.h>
#include <sys/syscall.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "common/grow.h"
#include "harness/measure/machine/processors.h"

static void describe(machine *here, unsigned processor) {
  struct utsname system = {0};
  uname(&system);
  snprintf(here->host, sizeof here->host, "%s", system.nodename);
  snprintf(here->kernel, sizeof here->kernel, "%s %s %s", system.sysname, system.release,
           system.machine);
  const processor_names names = processor_name(here->hwloc, processor, system.machine);
  snprintf(here->cpu, sizeof here->cpu, "%s", names.full);
  snprintf(here->cpu_model, sizeof here->cpu_model, "%s", names.model);
  if (names.kind[0] != '\0')
    json_object_set_new(here->binding, "core_kind", json_string(names.kind));
  here->topology = processor_topology(here->hwloc, processor);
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

/* Where the kernel can, hwloc only makes it prefer the near nodes, so that a structure too large
 * for them spills over instead of being killed. It reads both policies back as a binding. */
static void bind_memory(machine *here, hwloc_const_cpuset_t processor, hwloc_bitmap_t found) {
  hwloc_membind_policy_t policy = HWLOC_MEMBIND_DEFAULT;
  int kernel_policy = MPOL_DEFAULT;
  const bool near =
      hwloc_set_membind(here->hwloc, processor, HWLOC_MEMBIND_BIND, HWLOC_MEMBIND_THREAD) == 0 &&
      hwloc_get_membind(here->hwloc, found, &policy,
                        HWLOC_MEMBIND_THREAD | HWLOC_MEMBIND_BYNODESET) == 0 &&
      policy == HWLOC_MEMBIND_BIND;
  const bool bound = near && syscall(SYS_get_mempolicy, &kernel_policy, NULL, 0, NULL, 0) == 0 &&
                     kernel_policy == MPOL_BIND;
  json_object_set_new(here->binding, "memory_bound", json_boolean(bound));
  json_object_set_new(here->binding, "memory_policy",
                      json_string(bound  ? "bind"
                                  : near ? "preferred"
                                         : "default"));
  if (near)
    json_object_set_new(here->binding, "numa_nodes", as_list(found));
}

/* Returns why this process cannot be pinned, or NULL. */
static const char *read_allowed(machine *here) {
  if (!hwloc_topology_is_thissystem(here->hwloc))
    return "hwloc's topology is not this machine's";
  return hwloc_get_cpubind(here->hwloc, here->allowed, HWLOC_CPUBIND_THREAD) != 0 ? strerror(errno)
                                                                                  : NULL;
}

static fid_status pin(machine *here, uint64_t cpu, hwloc_bitmap_t wanted, hwloc_bitmap_t found,
                      fid_error *error) {
  const char *fault = read_allowed(here);
  hwloc_const_cpuset_t usable =
      fault == NULL ? here->allowed : hwloc_topology_get_topology_cpuset(here->hwloc);
  const unsigned home = cpu != ANY_CPU ? (unsigned)cpu : processor_preferred(here->hwloc, usable);
  describe(here, home);
  here->processors = calloc((size_t)hwloc_bitmap_weight(usable) + 1, sizeof *here->processors);
  if (here->topology == NULL || here->processors == NULL)
    return out_of_memory(error);
  if (fault == NULL && !hwloc_bitmap_isset(usable, home))
    fault = "it is not among those that this process may use";
  if (fault == NULL) {
    hwloc_bitmap_only(wanted, home);
    fault = bind_processor(here, wanted, found);
  }
  json_object_set_new(here->binding, "pinned", json_boolean(fault == NULL));
  here->processors[0] = home;
  here->processor_count = 1;
  if (fault == NULL) {
    here->processor_count = processors_in_order(here->hwloc, usable, home, here->processors);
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
  here->binding = json_object();
  here->allowed = hwloc_bitmap_alloc();
  hwloc_bitmap_t wanted = hwloc_bitmap_alloc(), found = hwloc_bitmap_alloc();
  const fid_status status = here->binding && here->allowed && wanted && found
                                ? pin(here, cpu, wanted, found, error)
                                : out_of_memory(error);
  hwloc_bitmap_free(wanted);
  hwloc_bitmap_free(found);
  return status;
}

bool machine_pin_thread(const machine *here, size_t thread) {
  const struct hwloc_obj *unit =
      hwloc_get_pu_obj_by_os_index(here->hwloc, here->processors[thread]);
  return unit != NULL && hwloc_set_cpubind(here->hwloc, unit->cpuset, HWLOC_CPUBIND_THREAD) == 0;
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
  free(here->processors);
  *here = (machine){0};
}
