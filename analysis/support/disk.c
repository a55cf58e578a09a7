#include "analysis/support/disk.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "common/io/files.h"
#include "common/io/source.h"

static void close_listing(void *listing) {
  closedir(listing);
}

static int by_bytes(const void *a, const void *b) {
  return strcmp(*(const char *const *)a, *(const char *const *)b);
}

fid_status folder_entries(pool *memory, const char *folder, string_list *names, fid_error *error) {
  *names = (string_list){0};
  DIR *listing = opendir(folder);
  if (listing == NULL) {
    file_describe_errno("read the folder", folder, error);
    return FID_BAD_INPUT;
  }
  pool_defer(memory, close_listing, listing);
  for (const struct dirent *entry; (entry = readdir(listing)) != NULL;)
    if (entry->d_name[0] != '.')
      PUSH(memory, *names, pool_format(memory, "%s", entry->d_name));
  SORT(*names, by_bytes);
  return FID_OK;
}

static void remove_folder(void *path) {
  DIR *listing = opendir(path);
  if (listing == NULL)
    return;
  for (const struct dirent *entry; (entry = readdir(listing)) != NULL;)
    unlinkat(dirfd(listing), entry->d_name, 0);
  closedir(listing);
  rmdir(path);
}

fid_status temporary_folder(pool *memory, const char **folder, fid_error *error) {
  char *path = pool_format(memory, "%s", path_temporary().text);
  if (mkdtemp(path) == NULL) {
    file_describe_errno("create the temporary folder", path, error);
    return FID_FAILED;
  }
  pool_defer(memory, remove_folder, path);
  *folder = path;
  return FID_OK;
}

fid_status text_load(pool *memory, const char *path, const char **text, fid_error *error) {
  char *bytes;
  size_t size;
  FID_TRY(source_read_file(path, &bytes, &size, error));
  pool_defer(memory, free, bytes);
  *text = bytes;
  return FID_OK;
}
