/* Key files in a temporary folder. A name may be followed by options, as in "f.bin,format=raw64".
 */
#ifndef TESTS_SUPPORT_KEY_FILE_H
#define TESTS_SUPPORT_KEY_FILE_H

#include "datasets/formats/keys.h"
#include "tests/support/check.h"

#define BYTES(literal) literal, sizeof(literal) - 1
#define ZEROS "\0\0\0\0\0\0\0"
#define KEYS(...) (const uint64_t[]){__VA_ARGS__}, sizeof((uint64_t[]){__VA_ARGS__}) / 8

/* For a file in the current folder, which shell_enter makes a temporary one. */
file_request key_file_request(const char *name);

/* Stores the bytes as they are, whatever the name; reads them as keys; and removes the file. */
fid_status key_file_try(const void *bytes, size_t size, const file_request *request, dataset *data,
                        fid_error *error);
dataset key_file_read(const void *bytes, size_t size, const char *name);
void key_file_refused(const void *bytes, size_t size, const char *name, const char *words);

/* The bytes of a file as they are stored, from malloc. */
char *stored_bytes(const char *path, size_t *size);

/* The notice must have the words, or be empty if they are. Frees the dataset. */
void expect_set(dataset data, const uint64_t *keys, uint64_t n, uint64_t max_key,
                const char *words);

#endif
