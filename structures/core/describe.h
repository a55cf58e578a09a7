/* How a structure is saved and opened. A component lists its fields once, in a function that serves
 * both ways:
 *
 *   void fid_thing_describe(fid_archive *archive, fid_thing *thing) {
 *     FID_NUMBER(archive, thing->count);
 *     FID_ARRAY(archive, thing->words);
 *   }
 *
 * Saving only reads the fields. Opening starts from zeros and sets them, to any values if the file
 * is forged, so a description must not index by one. The archive keeps the first failure.
 *
 * The order of the fields and the contents of the arrays are the file format (docs/library.md), and
 * released files must keep opening. To change either, raise FID_FILE_VERSION and give the new
 * layout a form of its own, or a branch on fid_archive_version. */
#ifndef FID_CORE_DESCRIBE_H
#define FID_CORE_DESCRIBE_H

#include "structures/core/set_calls.h"

typedef struct fid_archive fid_archive;

uint32_t fid_archive_version(const fid_archive *archive);

/* An integer, enum or bool. */
#define FID_NUMBER(archive, field)                                                                 \
  fid_archive_number(archive, &(field), _Generic((field), bool : 1, default : 8 * sizeof(field)))
void fid_archive_number(fid_archive *archive, void *field, size_t bits);

/* A pointer into a block from the builder, or NULL. The block goes to the file as it is and is read
 * in place, so it holds integers, or records of them that FID_STORED_AT pins. */
#define FID_ARRAY(archive, field) fid_archive_array(archive, (void *)&(field))
void fid_archive_array(fid_archive *archive, void *field);

#define FID_STORED_SIZE(type, bytes)                                                               \
  _Static_assert(sizeof(type) == (bytes), "saved files fix the size of " #type)
#define FID_STORED_AT(type, member, byte)                                                          \
  _Static_assert(offsetof(type, member) == (byte), "saved files fix the place of " #member)

/* A pointer to a small block of structs that hold pointers, or NULL. Opening allocates the block.
 * Returns it and its count, and the caller then describes each struct. */
#define FID_STRUCTS(archive, field, count)                                                         \
  fid_archive_structs(archive, (void *)&(field), sizeof *(field), count)
void *fid_archive_structs(fid_archive *archive, void *field, size_t size, size_t *count);

/* A pointer that is either NULL or `target`, another part of the instance. */
#define FID_LINK(archive, field, target) fid_archive_link(archive, (void *)&(field), target)
void fid_archive_link(fid_archive *archive, void *field, const void *target);

/* For an instance that ends in a flexible array of this size. Returns the instance, which opening
 * may have moved, or NULL after a failure. */
void *fid_archive_extend(fid_archive *archive, size_t bytes);

/* One kind of instance, known by its kernels. A structure may build any form, its own or not. */
typedef struct fid_form {
  const char *name;      /* in files */
  const char *structure; /* the adapter that can be saved thanks to it */
  fid_kernel_set kernels;
  size_t size; /* of the instance, which starts with its fid_set_shape */
  void (*describe)(fid_archive *archive, void *self); /* all that follows the shape */
  const fid_set_calls *calls[FID_ISA_COUNT];          /* or NULLs */
  bool has_quick_succ; /* faster than a search of decoded keys, so cursors seek by it */
} fid_form;

/* At the start of a line, defines a form. The build finds and registers it. */
#define FID_FORM(name) const fid_form fid_form_##name

#endif
