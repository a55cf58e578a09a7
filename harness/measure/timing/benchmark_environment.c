#include "harness/measure/timing/benchmark_environment.h"

#include <stdbool.h>
#include <unistd.h>

/* Set in the first letter of a hidden variable. */
enum { HIDDEN = 0x80 };

/* This runs before the C library and the sanitizers are ready. */
#define EARLY __attribute__((no_sanitize("address", "undefined")))

EARLY static bool starts_as(const char *variable, const char *name, int mark) {
  if ((unsigned char)*variable != (*name | mark))
    return false;
  while (*++name != '\0')
    if (*++variable != *name)
      return false;
  return true;
}

EARLY static void flip(char **variables, int mark) {
  for (; *variables; variables++)
    if (starts_as(*variables, "BENCHMARK_", mark) || starts_as(*variables, "V=", mark))
      **variables = (char)((unsigned char)**variables ^ HIDDEN);
}

EARLY static void hide(int argc, char **argv, char **variables) {
  (void)argc;
  (void)argv;
  flip(variables, 0);
}

/* A program's own pre-initialisers are all that runs before its libraries' constructors. */
typedef void initialiser(int argc, char **argv, char **variables);
__attribute__((used, section(".preinit_array"))) static initialiser *hide_first = hide;

void benchmark_environment_restore(void) {
  flip(environ, HIDDEN);
}
