/* Text for people: numbers as a paper prints them, and any text made safe for where it is going.
 * Each escape turns control characters into spaces and invalid UTF-8 into U+FFFD. */
#ifndef ANALYSIS_SUPPORT_WORDING_H
#define ANALYSIS_SUPPORT_WORDING_H

#include <string.h>

#include "analysis/support/pool.h"

static inline bool same(const char *a, const char *b) {
  return strcmp(a, b) == 0;
}

static inline bool starts_with(const char *text, const char *prefix) {
  return strncmp(text, prefix, strlen(prefix)) == 0;
}

/* The text between double quotes, to be shown with `noenhanced`. */
const char *escape_gnuplot(pool *memory, const char *text);
const char *escape_html(pool *memory, const char *text);
const char *escape_latex(pool *memory, const char *text);
const char *escape_markdown(pool *memory, const char *text);
const char *escape_shell(pool *memory, const char *text); /* as one word */
const char *escape_terminal(pool *memory, const char *text);

/* Part of a file name: lower-case letters, digits, dots and hyphens. */
const char *slug(pool *memory, const char *text);

size_t character_count(const char *text);

/* At most `limit` characters, with an ellipsis for the middle of a longer text. */
const char *shorten(pool *memory, const char *text, size_t limit);

/* FNV-1a. */
uint32_t text_hash(const char *text);

/* Three significant digits, or a whole number up to 10⁶; "" for NaN. */
const char *format_number(pool *memory, double value);

/* A count such as n or U: 2²⁴, 2·10⁷, 2⁴⁰−1 or 4938920. */
const char *format_count(pool *memory, double value);

/* The same for a file name: 2p24, 2e7. */
const char *slug_count(pool *memory, double value);

const char *superscript(pool *memory, int value);

#endif
