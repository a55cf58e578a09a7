/* A time limit on work that the driver does itself, and so cannot kill: reading a file, or finding
 * the right answers. Its loops call deadline_check, and a system call that waits is interrupted. */
#ifndef COMMON_DEADLINE_H
#define COMMON_DEADLINE_H

#include "fidbench/adapter.h"

/* There is one deadline at a time. 0 seconds is no limit. Stopping says whether it had passed. */
void deadline_start(double seconds);
bool deadline_stop(void);

/* FID_FAILED once the deadline has passed. It costs one load. */
fid_status deadline_check(fid_error *error);

#endif
