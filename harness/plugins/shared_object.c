/* RTLD_DEEPBIND puts an object and its libraries ahead of the program. It has two gaps. It does not
 * reach GCC's unique symbols, such as a template's static members, of which a process has one copy.
 * And it cannot be used where malloc has been replaced, since it would undo that. If a symbol falls
 * into either gap, a copy of the file is loaded instead, in which the symbol binds locally. */
#include "harness/plugins/shared_object.h"

#include <dlfcn.h>
#include <gnu/lib-names.h>
#include <link.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "common/grow.h"
#include "common/io/files.h"
#include "common/io/source.h"
#include "common/replace.h"
#include "harness/plan/input_source.h"

typedef struct image {
  char *bytes; /* with a zero after them */
  size_t size;
} image;

static struct loaded_file {
  dev_t device;
  ino_t inode;
  shared_object object;
} * loaded;
static size_t loaded_count;

static bool mentions(image file, const char *text) {
  return memmem(file.bytes, file.size, text, strlen(text)) != NULL;
}

/* The mark is sought in the whole file, since a version script takes it from the exported symbols.
 * An object built from several sources has the mark of each, and the lowest is its plain table's.
 */
static fid_isa compiled_for(image file) {
  fid_isa isa = FID_PORTABLE;
  for (char mark[64]; isa < FID_ISA_COUNT; isa++) {
    snprintf(mark, sizeof mark, "fid_compiled_for_%s", fid_isa_name(isa));
    if (mentions(file, mark))
      break;
  }
  return isa;
}

/* ---- Symbols that would bind to another file's ---- */

static bool malloc_is_replaced(void) {
  return dlsym(RTLD_DEFAULT, "malloc") != dlsym(dlopen(LIBC_SO, RTLD_LAZY | RTLD_NOLOAD), "malloc");
}

static bool is_defined_elsewhere(const char *name, bool unique) {
  for (size_t i = 0; unique && i < loaded_count; i++)
    if (dlsym(loaded[i].object.handle, name) != NULL)
      return true;
  return dlsym(RTLD_DEFAULT, name) != NULL;
}

/* False if the item is not wholly inside the file. */
static bool read_item(image file, uint64_t table, size_t index, void *item, size_t size) {
  if (table > file.size || index >= (file.size - table) / size)
    return false;
  memcpy(item, file.bytes + table + index * size, size);
  return true;
}

static bool find_symbols(image file, Elf64_Shdr *symbols, Elf64_Shdr *names) {
  Elf64_Ehdr header;
  if (!read_item(file, 0, 0, &header, sizeof header))
    return false;
  for (size_t i = 0;
       i < header.e_shnum && read_item(file, header.e_shoff, i, symbols, sizeof *symbols); i++)
    if (symbols->sh_type == SHT_DYNSYM)
      return read_item(file, header.e_shoff, symbols->sh_link, names, sizeof *names) &&
             names->sh_offset < file.size;
  return false;
}

/* Returns whether it changed any. A damaged file is left for dlopen to refuse. */
static bool bind_locally(image file, bool only_unique) {
  Elf64_Shdr symbols, names;
  if (!find_symbols(file, &symbols, &names))
    return false;
  bool changed = false;
  Elf64_Sym symbol;
  for (size_t i = 1; i < symbols.sh_size / sizeof symbol &&
                     read_item(file, symbols.sh_offset, i, &symbol, sizeof symbol);
       i++) {
    const bool unique = ELF64_ST_BIND(symbol.st_info) == STB_GNU_UNIQUE;
    if (symbol.st_shndx == SHN_UNDEF || (only_unique && !unique) ||
        symbol.st_name >= file.size - names.sh_offset ||
        !is_defined_elsewhere(file.bytes + names.sh_offset + symbol.st_name, unique))
      continue;
    if (unique)
      symbol.st_info = (unsigned char)ELF64_ST_INFO(STB_WEAK, ELF64_ST_TYPE(symbol.st_info));
    symbol.st_other = STV_PROTECTED;
    memcpy(file.bytes + symbols.sh_offset + i * sizeof symbol, &symbol, sizeof symbol);
    changed = true;
  }
  return changed;
}

/* ---- Loading ---- */

static fid_status open_path(const char *path, int flags, void **handle, fid_error *error) {
  *handle = dlopen(path, flags);
  return *handle != NULL ? FID_OK : FID_FAIL(error, FID_BAD_INPUT, "%s", dlerror());
}

/* The descriptor stays open, since the loader knows an object by its name. */
static fid_status open_copy(image file, int flags, void **handle, fid_error *error) {
  const int copy = memfd_create("plug-in", MFD_CLOEXEC);
  if (copy < 0 || !fid_write_all(copy, file.bytes, file.size)) {
    file_describe_errno("make", "a copy in memory", error);
    return FID_FAILED;
  }
  char name[64];
  snprintf(name, sizeof name, "/proc/self/fd/%d", copy);
  return open_path(name, flags, handle, error);
}

static fid_status open_image(const char *path, image file, void **handle, fid_error *error) {
  const bool deep = !malloc_is_replaced();
  const int flags = RTLD_NOW | RTLD_LOCAL | (deep ? RTLD_DEEPBIND : 0);
  if (!bind_locally(file, deep))
    return open_path(path, flags, handle, error);
  /* Only the file itself can find the libraries that lie beside it. */
  if (mentions(file, "$ORIGIN") || mentions(file, "${ORIGIN}"))
    FID_TRY(open_path(path, flags, handle, error));
  return open_copy(file, flags, handle, error);
}

fid_status shared_object_open(const char *path, shared_object *object, fid_error *error) {
  /* Without a slash, dlopen would search the system's folders instead of this one. */
  const path_text local = path_join(".", path);
  path = strchr(path, '/') != NULL ? path : local.text;
  struct stat identity;
  if (stat(path, &identity) != 0) {
    file_describe_errno("open", "it", error);
    return FID_BAD_INPUT;
  }
  for (size_t i = 0; i < loaded_count; i++)
    if (loaded[i].device == identity.st_dev && loaded[i].inode == identity.st_ino) {
      *object = loaded[i].object;
      return FID_OK;
    }
  image file;
  FID_TRY(source_read_file(path, &file.bytes, &file.size, error));
  *object = (shared_object){.fingerprint = fingerprint_bytes(file.size, file.bytes, file.size),
                            .compiled_for = compiled_for(file)};
  const fid_status status = open_image(path, file, &object->handle, error);
  free(file.bytes);
  FID_TRY(status);
  struct loaded_file *entry = APPEND(loaded, loaded_count);
  if (entry == NULL)
    return out_of_memory(error);
  *entry = (struct loaded_file){identity.st_dev, identity.st_ino, *object};
  return FID_OK;
}
