#include "analysis/support/wording.h"

#include <math.h>
#include <stdlib.h>

enum { REPLACEMENT = 0xfffd, LONGEST_SLUG = 40 };

typedef struct character {
  uint32_t code;
  const char *bytes; /* its UTF-8 */
  size_t size;
} character;

static character next_character(const char **text) {
  static const uint32_t SMALLEST[] = {0, 0, 0x80, 0x800, 0x10000};
  const unsigned char *at = (const unsigned char *)*text;
  const size_t size = at[0] < 0xc0 ? 1 : at[0] < 0xe0 ? 2 : at[0] < 0xf0 ? 3 : 4;
  uint32_t code = size == 1 ? at[0] : at[0] & (0xffu >> size);
  size_t used = 1;
  for (; used < size && (at[used] & 0xc0) == 0x80; used++)
    code = code << 6 | (at[used] & 0x3f);
  *text += used;
  const bool scalar = code <= 0x10ffff && code >> 11 != 0xd800 >> 11 && (code | 1) != 0xffff;
  if (used < size || code < SMALLEST[size] || (size == 1 && code >= 0x80) || !scalar)
    return (character){REPLACEMENT, "\xef\xbf\xbd", 3};
  if (code < 0x20 || (code >= 0x7f && code < 0xa0))
    return (character){' ', " ", 1};
  return (character){code, (const char *)at, size};
}

static bool is_one_of(character letter, const char *ascii) {
  return letter.code < 0x80 && strchr(ascii, (int)letter.code) != NULL;
}

/* Writes a replacement and returns true, or leaves the character to be copied. */
typedef bool escaper(buffer *out, character letter);

static const char *escape(pool *memory, const char *text, escaper *replace) {
  buffer out = {.memory = memory};
  while (*text != '\0') {
    const character letter = next_character(&text);
    if (replace == NULL || !replace(&out, letter))
      put_bytes(&out, letter.bytes, letter.size);
  }
  return buffer_text(&out);
}

/* gnuplot reads up to four digits of an octal escape that starts with 0, and three of any other. */
static bool replace_for_gnuplot(buffer *out, character letter) {
  if (!is_one_of(letter, "\"'`\\@$#;{}"))
    return false;
  put(out, letter.code < 0100 ? "\\%04o" : "\\%03o", letter.code);
  return true;
}

static bool replace_for_html(buffer *out, character letter) {
  if (!is_one_of(letter, "<>&\"'"))
    return false;
  put(out, "&#%u;", letter.code);
  return true;
}

static bool replace_for_markdown(buffer *out, character letter) {
  if (!is_one_of(letter, "\\`*_[]<>|&~$#"))
    return false;
  put(out, "\\%c", (char)letter.code);
  return true;
}

static bool replace_for_shell(buffer *out, character letter) {
  if (letter.code != '\'')
    return false;
  put(out, "'\\''");
  return true;
}

static const char *const RAISED_DIGITS[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};

/* Pairs of a character and what plain LaTeX, with no package, needs in its place. */
static const char *const LATEX[][2] = {{"\\", "\\textbackslash{}"},
                                       {"^", "\\textasciicircum{}"},
                                       {"~", "\\textasciitilde{}"},
                                       {"<", "$<$"},
                                       {">", "$>$"},
                                       {"|", "$|$"},
                                       {"[", "{[}"},
                                       {"]", "{]}"},
                                       {"*", "{*}"},
                                       {"`", "\\textasciigrave{}"},
                                       {"\"", "\\texttt{\\char34}"},
                                       {"⁻", "$^{-}$"},
                                       {"−", "$-$"},
                                       {"–", "--"},
                                       {"·", "$\\cdot$"},
                                       {"×", "$\\times$"},
                                       {"±", "$\\pm$"},
                                       {"≤", "$\\le$"},
                                       {"≥", "$\\ge$"},
                                       {"…", "\\dots{}"},
                                       {"ℓ", "$\\ell$"},
                                       {"√", "$\\surd$"},
                                       {"≈", "$\\approx$"},
                                       {"≠", "$\\ne$"},
                                       {"∞", "$\\infty$"},
                                       {"→", "$\\to$"},
                                       {"µ", "$\\mu$"},
                                       {"§", "\\S{}"},
                                       {"—", "---"},
                                       {"š", "\\v{s}"},
                                       {"ă", "\\u{a}"},
                                       {"ş", "\\c{s}"},
                                       {"⌊", "$\\lfloor$"},
                                       {"⌋", "$\\rfloor$"},
                                       {"⌈", "$\\lceil$"},
                                       {"⌉", "$\\rceil$"}};

/* In Unicode's order, from α and from Α. A capital that looks like a Latin one is set as that. */
enum { SMALL_ALPHA = 0x3b1, CAPITAL_ALPHA = 0x391, GREEK_LETTERS = 25 };
static const char *const SMALL_GREEK[GREEK_LETTERS] = {
    "\\alpha",  "\\beta", "\\gamma", "\\delta",    "\\varepsilon", "\\zeta", "\\eta",
    "\\theta",  "\\iota", "\\kappa", "\\lambda",   "\\mu",         "\\nu",   "\\xi",
    "o",        "\\pi",   "\\rho",   "\\varsigma", "\\sigma",      "\\tau",  "\\upsilon",
    "\\varphi", "\\chi",  "\\psi",   "\\omega"};
static const char *const CAPITAL_GREEK[GREEK_LETTERS] = {
    "A",       "B",        "\\Gamma",   "\\Delta", "E",    "Z",     "H",      "\\Theta", "I",
    "K",       "\\Lambda", "M",         "N",       "\\Xi", "O",     "\\Pi",   "P",       "\\Sigma",
    "\\Sigma", "T",        "\\Upsilon", "\\Phi",   "X",    "\\Psi", "\\Omega"};

static bool is_character(character letter, const char *text) {
  return strncmp(text, letter.bytes, letter.size) == 0;
}

static bool replace_for_latex(buffer *out, character letter) {
  for (size_t i = 0; i < COUNT_OF(LATEX); i++)
    if (is_character(letter, LATEX[i][0])) {
      put(out, "%s", LATEX[i][1]);
      return true;
    }
  for (size_t digit = 0; digit < COUNT_OF(RAISED_DIGITS); digit++)
    if (is_character(letter, RAISED_DIGITS[digit])) {
      put(out, "$^{%zu}$", digit);
      return true;
    }
  const uint32_t small = letter.code - SMALL_ALPHA, capital = letter.code - CAPITAL_ALPHA;
  if (small < GREEK_LETTERS || capital < GREEK_LETTERS) {
    put(out, "$%s$", small < GREEK_LETTERS ? SMALL_GREEK[small] : CAPITAL_GREEK[capital]);
    return true;
  }
  const bool special = is_one_of(letter, "#$%&_{}");
  const bool accented = letter.code >= 0xc0 && letter.code <= 0xff && (letter.code & 0xf) != 0 &&
                        (letter.code | 0x20) != 0xfe; /* eth and thorn need another font encoding */
  if (special)
    put(out, "\\%c", (char)letter.code);
  else if (letter.code >= 0x80 && !accented)
    put(out, "{[}U+%04X{]}", letter.code);
  else
    return false;
  return true;
}

const char *escape_gnuplot(pool *memory, const char *text) {
  return pool_format(memory, "\"%s\"", escape(memory, text, replace_for_gnuplot));
}

const char *escape_html(pool *memory, const char *text) {
  return escape(memory, text, replace_for_html);
}

const char *escape_latex(pool *memory, const char *text) {
  return escape(memory, text, replace_for_latex);
}

const char *escape_markdown(pool *memory, const char *text) {
  return escape(memory, text, replace_for_markdown);
}

const char *escape_shell(pool *memory, const char *text) {
  static const char PLAIN[] =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=:,./";
  if (text[0] != '\0' && text[strspn(text, PLAIN)] == '\0')
    return text;
  return pool_format(memory, "'%s'", escape(memory, text, replace_for_shell));
}

const char *escape_terminal(pool *memory, const char *text) {
  return escape(memory, text, NULL);
}

uint32_t text_hash(const char *text) {
  uint32_t hash = 2166136261u;
  for (; *text != '\0'; text++)
    hash = (hash ^ (unsigned char)*text) * 16777619u;
  return hash;
}

const char *slug(pool *memory, const char *text) {
  buffer out = {.memory = memory};
  bool gap = false;
  for (const char *at = text; *at != '\0'; at++) {
    const char letter = (char)(*at >= 'A' && *at <= 'Z' ? *at - 'A' + 'a' : *at);
    const bool kept = (letter >= 'a' && letter <= 'z') || (letter >= '0' && letter <= '9') ||
                      (letter == '.' && out.size > 0);
    if (kept)
      put(&out, "%s%c", gap && out.size > 0 ? "-" : "", letter);
    gap = !kept;
  }
  if (out.size > 0 && out.size <= LONGEST_SLUG)
    return out.bytes;
  return pool_format(memory, "%.*sx%08x", LONGEST_SLUG - 9, buffer_text(&out), text_hash(text));
}

size_t character_count(const char *text) {
  size_t count = 0;
  for (; *text != '\0'; count++)
    next_character(&text);
  return count;
}

const char *shorten(pool *memory, const char *text, size_t limit) {
  const size_t count = character_count(text), head = limit / 2;
  if (count <= limit)
    return text;
  buffer out = {.memory = memory};
  for (size_t i = 0; i < count; i++) {
    const character letter = next_character(&text);
    if (i == head)
      put(&out, "…");
    else if (i < head || count - i < limit - head)
      put_bytes(&out, letter.bytes, letter.size);
  }
  return buffer_text(&out);
}

const char *superscript(pool *memory, int value) {
  buffer out = {.memory = memory};
  for (const char *digit = pool_format(memory, "%d", value); *digit != '\0'; digit++)
    put(&out, "%s", *digit == '-' ? "⁻" : RAISED_DIGITS[*digit - '0']);
  return buffer_text(&out);
}

/* The value's leading digits, without trailing zeros, and its power of ten. */
static double scientific(pool *memory, double value, int digits, int *exponent) {
  char *text = pool_format(memory, "%.*e", digits - 1, value);
  char *mark = strchr(text, 'e');
  *exponent = 0;
  if (mark == NULL)
    return value;
  *exponent = (int)strtol(mark + 1, NULL, 10);
  *mark = '\0';
  return strtod(text, NULL);
}

static const char *format_scientific(pool *memory, double value) {
  int exponent;
  const double mantissa = scientific(memory, value, 3, &exponent);
  if (fabs(mantissa) == 1)
    return pool_format(memory, "%s10%s", value < 0 ? "-" : "", superscript(memory, exponent));
  return pool_format(memory, "%g·10%s", mantissa, superscript(memory, exponent));
}

const char *format_number(pool *memory, double value) {
  const double size = fabs(value);
  if (!isfinite(value))
    return isnan(value) ? "" : "infinite";
  if (size == 0)
    return "0";
  if (size >= 1e6 || size < 1e-4)
    return format_scientific(memory, value);
  return pool_format(memory, size >= 100 ? "%.0f" : "%.3g", value);
}

static bool is_power_of_two(double value) {
  int exponent;
  return value >= 256 && frexp(value, &exponent) == 0.5;
}

static bool is_round(pool *memory, double value) {
  return value >= 1e4 && strtod(pool_format(memory, "%.1e", value), NULL) == value;
}

const char *format_count(pool *memory, double value) {
  if (is_power_of_two(value))
    return pool_format(memory, "2%s", superscript(memory, ilogb(value)));
  if (value > 1e4 && is_power_of_two(value + 1))
    return pool_format(memory, "%s−1", format_count(memory, value + 1));
  if (is_round(memory, value) || value >= 1e10)
    return format_scientific(memory, value);
  return isnan(value) ? "" : pool_format(memory, "%.0f", value);
}

const char *slug_count(pool *memory, double value) {
  if (is_power_of_two(value))
    return pool_format(memory, "2p%d", ilogb(value));
  if (!is_round(memory, value))
    return pool_format(memory, "%.0f", fmin(value, 0x1p64));
  int exponent;
  const double mantissa = scientific(memory, value, 2, &exponent);
  return pool_format(memory, "%ge%d", mantissa, exponent);
}
