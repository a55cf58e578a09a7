/* The γ-node paper's Table 1 is a table of functions of w. Here w is the axis. */
#include <math.h>

#include "analysis/rows/fit.h"
#include "analysis/rows/word_length.h"
#include "plots/claims/paper.h"
#include "plots/claims/shapes.h"

static void measure_growth(pool *memory, const claim *stated, estimate *measured) {
  (void)stated;
  const curve bits = measured->samples;
  measured->value = growth_over_widths(bits);
  measured->remark = pool_format(memory, "The index goes from %.1f to %.1f bits per key.",
                                 bits.items[0].y, bits.items[bits.count - 1].y);
}

static estimate test_growth(selection rows, const claim *stated) {
  return worst_input(rows, stated, measure_growth);
}

static bool is_counted(const result *row) {
  return !isnan(row->keys_max);
}

static bool always_reads_few_keys(pool *memory, const result *row) {
  (void)memory;
  return row->keys_max <= 2;
}

static bool usually_reads_few_keys(pool *memory, const result *row) {
  (void)memory;
  return row->keys_mean <= 3;
}

#define OVER_W .along = {OF_DATASET, "w"}, .x_label = WIDTH_LABEL
#define WIDTH_LABEL "w, bits in a word"

/* From w = 16 to 256, log w doubles and w grows sixteenfold. The limit leaves room for rounding k
 * down to a power of two, and a node up to whole words. */
#define INDEX_GROWS_AS_LOG_W                                                                       \
  .control = "wide-copy-index", .lacks = "reads O(1) keys by copying half of them into its index", \
  .inputs = {.op = "rank"}, .keep = is_counted, .test = test_growth,                               \
  .quantity = "the factor by which the index grows from w = 16 to w = 256", .sense = AT_MOST,      \
  .limit = 3, .needs = "The sweep must include w = 16 and w = 256.",                               \
  .what = {index_bits_of, PER_KEY, "Index (bits per key)"}, OVER_W

static const claim CLAIMS[] = {
    {"wide-gamma-index", "Section 2.1", "The γ-nodes' index takes O(n log w) bits",
     .structure = "wide-gamma-node:selector=paper", INDEX_GROWS_AS_LOG_W,
     .proviso = always_reads_few_keys, .breach = "a search reads more than two keys"},
    {"wide-gamma-keys", "Theorem 4.1", "At every w, a search reads O(1) keys in the worst case",
     .structure = "wide-gamma-node:selector=paper", .control = "wide-btree",
     .lacks = "compares x with several keys in a leaf", .inputs = {.op = "rank"}, .test = test_most,
     .quantity = "the largest number of keys that a search reads", .sense = AT_MOST, .limit = 2,
     .reach = WIDEST_WORD, .needs = "Up to w = 64 the B-tree reads a whole line of keys.",
     .what = {most_keys_of, AS_IS, "Keys read, at most"}, OVER_W},
    {"wide-z-fast-index", "Table 1", "The z-fast trie's index takes O(n log w) bits too",
     .structure = "wide-z-fast", INDEX_GROWS_AS_LOG_W, .proviso = usually_reads_few_keys,
     .breach = "a search reads more than three keys on average"},
    {0}};

/* For each generator and n, the counted ranks on one machine, if they are swept along w. */
static group_list swept_along_w(selection rows) {
  const selection ranks =
      select_having(WHERE(rows, .problem = "wide-set", .op = "rank"), most_keys_of);
  const group_list groups = group_except(ranks, BY_INPUT | BY_MODE | BY_MACHINE, &ALONG_W);
  group_list kept = {0};
  EACH (group, groups)
    if (distinct_values(*group, &ALONG_W) >= FEWEST_FIT_POINTS)
      PUSH(rows.memory, kept, *group);
  return kept;
}

static double mean_wide_words_of(const result *row) {
  return row->wide_words_mean;
}

static double mean_lines_read(const result *row) {
  return row->lines_mean;
}

static double mean_keys_of(const result *row) {
  return row->keys_mean;
}

static void draw(gallery *shown) {
  static const measure SHOWN[] = {{index_bits_of, PER_KEY, "Index (bits per key)"},
                                  {most_keys_of, AS_IS, "Keys read, at most"},
                                  {mean_keys_of, AS_IS, "Keys read, on average"},
                                  {mean_wide_words_of, AS_IS, "w-bit words read, on average"},
                                  {mean_lines_read, AS_IS, "Cache lines read, on average"},
                                  {cycles_of, AS_IS, "Cycles per query"}};
  pool *memory = shown->memory;
  const group_list inputs = swept_along_w(shown->rows);
  EACH (input, inputs) {
    const result *first = input->items[0];
    figure *whole = figure_new(
        memory, pool_format(memory, "theorem_word-length_%s", input_slug(memory, first, &ALONG_W)),
        "The γ-node paper's Table 1, as functions of w",
        pool_format(memory, "rank; %s%s", input_title(memory, first, &ALONG_W),
                    timing_title(shown, first)));
    setting_looks looks = {0};
    for (size_t i = 0; i < COUNT_OF(SHOWN); i++)
      panel_add_settings(
          figure_add_panel(whole, NULL, (axis){.label = WIDTH_LABEL, .scale = COUNTS},
                           (axis){.label = SHOWN[i].label, .scale = FROM_ZERO}),
          &looks, i == 0 ? select_if(*input, has_index) : *input, &ALONG_W, &SHOWN[i]);
    figure_keep(&shown->figures, whole);
  }
}

FID_PAPER(word_length) = {"word-length", "γ-nodes across word lengths",     41,
                          CLAIMS,        .opening = "theorem_word-length_", .draw = draw};
