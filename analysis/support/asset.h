/* Text files that are compiled into the program, so that each is written in its own language. */
#ifndef ANALYSIS_SUPPORT_ASSET_H
#define ANALYSIS_SUPPORT_ASSET_H

/* Defines `name` as the file's text. mk/assets.mk rebuilds the object when the file changes. */
#define ASSET(name, path)                                                                          \
  __asm__(".pushsection .rodata\n" #name ":\n.incbin \"" path "\"\n.byte 0\n.popsection");         \
  extern const char name[] __attribute__((visibility("hidden")))

#endif
