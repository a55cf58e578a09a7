/* Runs another program, without a shell and with nothing to read. */
#ifndef COMMON_SPAWN_H
#define COMMON_SPAWN_H

#include <sys/types.h>

/* `arguments` ends with NULL, and its first is sought in PATH. `out` and `complaints` become the
 * standard output and error. Returns 0, or an errno value. */
int spawn_start(char *const *arguments, const char *folder, int out, int complaints, pid_t *child);

/* Waits for its end, and returns the status that waitpid gives: 0 only if it succeeded. */
int spawn_wait(pid_t child);

#endif
