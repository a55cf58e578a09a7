#include "structures/core/archive.h"

enum { DIGIT_BITS = 7, MORE_DIGITS = 1 << DIGIT_BITS, MOST_STRUCTS = 256 };

static bool is_opening(const fid_archive *archive) {
  return archive->read != NULL;
}

static void refuse(fid_archive *archive, const char *why) {
  if (archive->status != FID_OK)
    return;
  archive->status = is_opening(archive)
                        ? FID_FAIL(archive->error, FID_BAD_INPUT, "its header is invalid: %s", why)
                        : FID_FAIL(archive->error, FID_FAILED, "its description is wrong: %s", why);
}

/* Writes `byte` and returns it, or returns the next one read. 0 after a failure. */
static unsigned char pass_byte(fid_archive *archive, unsigned char byte) {
  if (archive->at == archive->end)
    refuse(archive, "the fields run past its end");
  if (archive->status != FID_OK)
    return 0;
  if (is_opening(archive))
    return archive->read[archive->at++];
  return archive->written[archive->at++] = byte;
}

/* The same for a number up to `most`, in LEB128. */
static uint64_t pass_number(fid_archive *archive, uint64_t number, uint64_t most) {
  fid_u128 passed = 0;
  unsigned byte = MORE_DIGITS;
  for (unsigned shift = 0; byte >= MORE_DIGITS && shift < 64; shift += DIGIT_BITS) {
    const uint64_t rest = number >> shift;
    byte = pass_byte(archive, (unsigned char)(rest < MORE_DIGITS ? rest : rest | MORE_DIGITS));
    passed |= (fid_u128)(byte % MORE_DIGITS) << shift;
  }
  if (byte >= MORE_DIGITS || passed > most)
    refuse(archive, "a number is out of range");
  return archive->status == FID_OK ? (uint64_t)passed : 0;
}

uint32_t fid_archive_version(const fid_archive *archive) {
  return archive->version;
}

void fid_archive_number(fid_archive *archive, void *field, size_t bits) {
  uint64_t number = 0;
  memcpy(&number, field, fid_ceil_div(bits, 8));
  number = pass_number(archive, number, fid_low_mask((unsigned)bits));
  if (is_opening(archive))
    memcpy(field, &number, fid_ceil_div(bits, 8));
}

void fid_archive_text(fid_archive *archive, const char **text) {
  const size_t start = archive->at;
  while (pass_byte(archive, is_opening(archive) ? 0 : (unsigned char)(*text)[archive->at - start]))
    continue;
  if (is_opening(archive))
    *text = archive->status == FID_OK ? (const char *)archive->read + start : "";
}

static void pass_part(fid_archive *archive, fid_role *role, const char **part) {
  *role = (fid_role)pass_number(archive, *role, FID_TABLE);
  fid_archive_text(archive, part);
}

void fid_archive_table(fid_archive *archive) {
  archive->array_count = pass_number(archive, archive->array_count, FID_MOST_ARRAYS);
  for (size_t i = 0; i < archive->array_count; i++) {
    fid_stored_array *array = &archive->arrays[i];
    pass_part(archive, &array->role, &array->part);
    FID_NUMBER(archive, array->bytes);
    FID_NUMBER(archive, array->checksum);
  }
}

/* ---- Pointers ---- */

static const unsigned char *pointer_in(const void *field) {
  const unsigned char *pointer;
  memcpy((void *)&pointer, field, sizeof pointer);
  return pointer;
}

static void set_pointer(void *field, const void *pointer) {
  memcpy(field, (const void *)&pointer, sizeof pointer);
}

/* A pointer may rest at its block's end, where the arena's padding lets no other block start. */
static const fid_block *block_around(fid_archive *archive, const void *pointer) {
  const fid_arena *arena = archive->arena;
  for (const fid_block *block = arena->blocks; block < arena->blocks + arena->block_count; block++)
    if ((uintptr_t)pointer - (uintptr_t)block->start <= block->bytes && block->role != FID_HEADER)
      return block;
  refuse(archive, "a pointer leads outside its arrays");
  return NULL;
}

/* The number in the table, from 1, of the array that holds a pointer; 0 after a failure. */
static size_t enter_array(fid_archive *archive, const void *pointer) {
  const fid_block *block = block_around(archive, pointer);
  for (size_t i = 0; block != NULL && i < archive->array_count; i++)
    if (archive->arrays[i].start == block->start)
      return i + 1;
  if (archive->array_count == FID_MOST_ARRAYS)
    refuse(archive, "it has too many arrays");
  if (block == NULL || archive->status != FID_OK)
    return 0;
  archive->described_bytes += block->bytes;
  archive->arrays[archive->array_count] = (fid_stored_array){
      .start = block->start, .bytes = block->bytes, .role = block->role, .part = block->part};
  return ++archive->array_count;
}

void fid_archive_array(fid_archive *archive, void *field) {
  const unsigned char *pointer = pointer_in(field);
  size_t number = pointer != NULL ? enter_array(archive, pointer) : 0;
  if ((number = pass_number(archive, number, archive->array_count)) == 0)
    return;
  const fid_stored_array *array = &archive->arrays[number - 1];
  const uint64_t offset =
      pass_number(archive, pointer != NULL ? (uint64_t)(pointer - array->start) : 0, array->bytes);
  if (is_opening(archive))
    set_pointer(field, array->start + offset);
}

void *fid_archive_structs(fid_archive *archive, void *field, size_t size, size_t *count) {
  const fid_block *found = pointer_in(field) ? block_around(archive, pointer_in(field)) : NULL;
  fid_block block = found != NULL ? *found : (fid_block){.part = ""};
  archive->described_bytes += block.bytes;
  if ((*count = pass_number(archive, block.bytes / size, MOST_STRUCTS)) == 0)
    return NULL;
  pass_part(archive, &block.role, &block.part);
  if (is_opening(archive) && archive->status == FID_OK) {
    set_pointer(field, fid_alloc(archive->builder, *count, size, block.role, block.part));
    archive->status = pointer_in(field) != NULL ? FID_OK : FID_NO_MEMORY;
  }
  *count = archive->status == FID_OK ? *count : 0;
  return (void *)pointer_in(field);
}

void fid_archive_link(fid_archive *archive, void *field, const void *target) {
  if (pass_number(archive, pointer_in(field) != NULL, 1) && is_opening(archive))
    set_pointer(field, target);
}

void *fid_archive_extend(fid_archive *archive, size_t bytes) {
  archive->self_bytes += bytes;
  if (is_opening(archive) && archive->status == FID_OK) {
    archive->self = fid_resize(archive->builder, archive->self, 1, archive->self_bytes);
    archive->status = archive->self != NULL ? FID_OK : FID_NO_MEMORY;
  }
  return archive->status == FID_OK ? archive->self : NULL;
}
