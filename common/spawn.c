#include "common/spawn.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

int spawn_start(char *const *arguments, const char *folder, int out, int complaints, pid_t *child) {
  fflush(NULL);
  signal(SIGCHLD, SIG_DFL); /* if it were ignored, the child's status would be lost */
  posix_spawn_file_actions_t actions;
  int failure = posix_spawn_file_actions_init(&actions);
  if (failure != 0)
    return failure;
  if ((failure = posix_spawn_file_actions_addchdir_np(&actions, folder)) == 0 &&
      (failure = posix_spawn_file_actions_adddup2(&actions, out, STDOUT_FILENO)) == 0 &&
      (failure = posix_spawn_file_actions_adddup2(&actions, complaints, STDERR_FILENO)) == 0 &&
      (failure =
           posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0)) == 0)
    failure = posix_spawnp(child, arguments[0], &actions, NULL, arguments, environ);
  posix_spawn_file_actions_destroy(&actions);
  return failure;
}

int spawn_wait(pid_t child) {
  int end;
  while (waitpid(child, &end, 0) < 0)
    if (errno != EINTR)
      return -1;
  return end;
}
