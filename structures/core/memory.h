/* How much memory this process may use. */
#ifndef FID_CORE_MEMORY_H
#define FID_CORE_MEMORY_H

#include <stdint.h>

/* The lowest memory limit of the process's control group and its ancestors, under cgroup version 1
 * or 2, in bytes; UINT64_MAX if there is none. `root` comes before /proc and /sys, and is ""
 * outside tests. */
uint64_t fid_cgroup_memory(const char *root);

/* The lesser of that and physical memory. */
uint64_t fid_usable_memory(void);

#endif
