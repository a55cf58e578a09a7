/* Files and folders, with their memory and lifetime in a pool. */
#ifndef ANALYSIS_SUPPORT_DISK_H
#define ANALYSIS_SUPPORT_DISK_H

#include "analysis/support/pool.h"

/* The names that do not start with a dot, in byte order. */
fid_status folder_entries(pool *memory, const char *folder, string_list *names, fid_error *error);

/* A new folder that is removed, with the files in it, when the pool's job ends. */
fid_status temporary_folder(pool *memory, const char **folder, fid_error *error);

fid_status text_load(pool *memory, const char *path, const char **text, fid_error *error);

#endif
