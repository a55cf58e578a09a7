/* Included ahead of every probed translation unit. Renames, in the assembler, the calls that
 * -fsanitize=thread inserts, so that the library neither needs nor clashes with that runtime. */
#ifndef FID_CORE_PROBE_HOOKS_H
#define FID_CORE_PROBE_HOOKS_H

#define FID_PROBE_RENAME(hook, target) __asm__(".set __tsan_" #hook ", fid_probe_" #target);
#define FID_PROBE_RENAME_SIZE(size)                                                                \
  FID_PROBE_RENAME(read##size, read##size)                                                         \
  FID_PROBE_RENAME(unaligned_read##size, read##size)                                               \
  FID_PROBE_RENAME(write##size, ignore)                                                            \
  FID_PROBE_RENAME(unaligned_write##size, ignore)

/* clang-format off */
FID_PROBE_RENAME_SIZE(1)
FID_PROBE_RENAME_SIZE(2)
FID_PROBE_RENAME_SIZE(4)
FID_PROBE_RENAME_SIZE(8)
FID_PROBE_RENAME_SIZE(16)
FID_PROBE_RENAME(read_range, read_range)
FID_PROBE_RENAME(write_range, ignore)
FID_PROBE_RENAME(func_entry, ignore)
FID_PROBE_RENAME(func_exit, ignore)
FID_PROBE_RENAME(init, ignore)
FID_PROBE_RENAME(memcpy, copy)
FID_PROBE_RENAME(memmove, copy)
FID_PROBE_RENAME(memset, fill)
/* clang-format on */

#endif
