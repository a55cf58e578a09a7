#include "common/io/system_file.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

system_text system_read(const char *path) {
  system_text out;
  size_t size = 0;
  const int file = open(path, O_RDONLY | O_CLOEXEC);
  if (file >= 0) {
    for (ssize_t got; (got = read(file, out.text + size, sizeof out.text - 1 - size)) > 0;)
      size += (size_t)got;
    close(file);
  }
  out.text[size - (size > 0 && out.text[size - 1] == '\n')] = '\0';
  return out;
}

uint64_t system_number(const char *path, const char *label) {
  system_text file = system_read(path);
  char *rest = file.text;
  for (const char *line; (line = strsep(&rest, "\n")) != NULL;)
    if (strncmp(line, label, strlen(label)) == 0)
      return strtoull(line + strlen(label), NULL, 10);
  return 0;
}
