#include "harness/plugins/command.h"

#include <ctype.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "common/grow.h"
#include "common/spawn.h"

fid_status command_add(command_words *command, const char *word, fid_error *error) {
  char **slot = APPEND(command->words, command->count);
  return slot != NULL && (*slot = strdup(word)) != NULL ? FID_OK : out_of_memory(error);
}

/* Rewrites a word in place, and returns where the next may start; NULL if a quote is left open. */
static char *unquote(char *word) {
  char quote = '\0', *from = word, *to = word;
  for (; *from != '\0' && (quote != '\0' || !isspace((unsigned char)*from)); from++) {
    const bool escapes = *from == '\\' && from[1] != '\0' &&
                         (quote == '\0' || (quote == '"' && strchr("\"\\", from[1]) != NULL));
    if (*from == quote)
      quote = '\0';
    else if (quote == '\0' && (*from == '\'' || *from == '"'))
      quote = *from;
    else
      *to++ = escapes ? *++from : *from;
  }
  from += *from != '\0';
  *to = '\0';
  return quote == '\0' ? from : NULL;
}

fid_status command_split(command_words *command, const char *text, fid_error *error) {
  char *copy = strdup(text);
  fid_status status = copy != NULL ? FID_OK : out_of_memory(error);
  for (char *next = copy; status == FID_OK && *(next += strspn(next, " \t\n\v\f\r")) != '\0';) {
    char *word = next;
    status = (next = unquote(word)) != NULL
                 ? command_add(command, word, error)
                 : FID_FAIL(error, FID_BAD_INPUT, "a quote is not closed in: %.800s", text);
  }
  free(copy);
  return status;
}

static fid_status run(const command_words *command, int out, int complaints, fid_error *error) {
  const char *name = command->words[0];
  char **arguments = calloc(command->count + 1, sizeof *arguments);
  if (arguments == NULL)
    return out_of_memory(error);
  memcpy(arguments, command->words, command->count * sizeof *arguments);
  pid_t child;
  const int failure = spawn_start(arguments, ".", out, complaints, &child);
  free(arguments);
  if (failure != 0)
    return FID_FAIL(error, FID_FAILED, "cannot run %.800s: %s", name, strerror(failure));
  const int end = spawn_wait(child);
  if (WIFSIGNALED(end))
    return FID_FAIL(error, FID_FAILED, "%.800s was ended by signal %d", name, WTERMSIG(end));
  return end == 0 ? FID_OK
                  : FID_FAIL(error, FID_BAD_INPUT, "%.800s failed with status %d", name,
                             WEXITSTATUS(end));
}

/* NULL if memory runs out. */
static char *contents_of(int file) {
  const off_t size = lseek(file, 0, SEEK_END);
  char *text = size >= 0 ? calloc((size_t)size + 1, 1) : NULL;
  if (text != NULL && pread(file, text, (size_t)size, 0) == size)
    return text;
  free(text);
  return NULL;
}

fid_status command_execute(const command_words *command, char **output, fid_error *error) {
  if (output == NULL)
    return run(command, STDERR_FILENO, STDERR_FILENO, error);
  *output = NULL;
  const int out = memfd_create("out", MFD_CLOEXEC), complaints = memfd_create("err", MFD_CLOEXEC);
  fid_status status =
      out >= 0 && complaints >= 0 ? run(command, out, complaints, error) : out_of_memory(error);
  char *text = contents_of(status == FID_OK ? out : complaints);
  if (status == FID_OK) {
    status = (*output = text) != NULL ? FID_OK : out_of_memory(error);
  } else if (text != NULL) {
    fputs(text, stderr);
    free(text);
  }
  close(out);
  close(complaints);
  return status;
}

void command_free(command_words *command) {
  for (size_t i = 0; i < command->count; i++)
    free(command->words[i]);
  free(command->words);
  *command = (command_words){0};
}
