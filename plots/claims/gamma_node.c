/* The γ-node paper: predecessor search with an index of O(n log w) bits. */
#include "analysis/rows/fit.h"
#include "plots/claims/paper.h"
#include "plots/claims/shapes.h"

static double mean_key_words_of(const result *row) {
  return row->key_words_mean;
}

/* A γ-node reads two, and a fusion node three. */
static bool reads_few_keys(pool *memory, const result *row) {
  (void)memory;
  return !(row->key_words_max > 3);
}

/* An index with its own copy of the keys need read none of them. */
static bool has_small_index(pool *memory, const result *row) {
  (void)memory;
  return !(row->index_bits > 64 * row->n);
}

/* The hardware selector bypasses both the paper's selector and its spliced paths. */
#define PAPERS_NODE "gamma-node:selector=paper"
#define PRED .inputs = {.op = "pred"}
#define BISECTING_A_CHUNK                                                                          \
  .control = "y-fast:bucket=8", .lacks = "bisects its chunks of 8 keys", PRED, .test = test_most,  \
  .sense = AT_MOST, OVER_N,                                                                        \
  .needs =                                                                                         \
      "A chunk has w / log w keys, so bisecting it reads clearly more only from w = 512 or so."
#define SMALL_INDEX .proviso = has_small_index, .breach = "its index is larger than the keys"
#define ON_AVERAGE                                                                                 \
  .quantity = "the mean number of keys that a search reads",                                       \
  .what = {mean_key_words_of, AS_IS, "Keys read, on average"}
#define STEADIER .needs = "It takes sizes over more doublings."

static const claim CLAIMS[] = {
    /* One key for the blind search, and one for the answer. */
    {"gamma-key-probes", "Theorem 4.1", "A search reads O(1) keys in the worst case",
     .structure = PAPERS_NODE, BISECTING_A_CHUNK, SMALL_INDEX, .limit = 2,
     .quantity = "the largest number of keys that a search reads",
     .what = {most_key_words_of, AS_IS, "Keys read, at most"}},
    {"gamma-index", "Table 1", "An index of O(n log w) bits, with O(1) keys read",
     .structure = PAPERS_NODE, .control = "fusion-tree:sketch=hardware",
     .lacks = "has the fusion node's O(w^(4/5)) bits per key in theory", PRED, .test = test_most,
     .quantity = "the index, in bits per key,", .sense = AT_MOST,
     .limit = 64, /* a copy of the keys */
     .proviso = reads_few_keys, .on_reads = true, .breach = "a search reads more than three keys",
     .what = {index_bits_of, PER_KEY, "Index (bits per key)"}, OVER_N,
     .needs = "One word length shows only that the index is smaller than the keys. Telling log w "
              "from a power of w takes several, as the wide sets have."},
    {"gamma-veb-probes", "Table 1",
     "Under Pătraşcu–Thorup's index, probes are bounded whatever n is",
     .structure = PAPERS_NODE ",top=veb", .control = PAPERS_NODE,
     .lacks = "has a B-tree over its chunks", PRED, WORDS_CONSTANT_IN_N, STEADIER},
    {"gamma-y-fast-probes", "Table 1", "A y-fast trie's probes are bounded whatever n is",
     .structure = "y-fast", .control = "sorted-array", .lacks = "bisects all the keys", PRED,
     WORDS_CONSTANT_IN_N, STEADIER},
    /* Up to three keys at a leaf, and one more for the check. There is no proviso, as the control
     * would fail by that alone. */
    {"beta-key-probes", "Theorem 3.3", "A β-node reads O(1) keys in expectation",
     .structure = "beta-node", BISECTING_A_CHUNK, ON_AVERAGE, .limit = 4},
    /* A γ-node's two, and one more for the check. */
    {"alpha-key-probes", "Theorem 7.1", "An α-node reads O(1) keys with high probability",
     .structure = "alpha-node", BISECTING_A_CHUNK, SMALL_INDEX, ON_AVERAGE, .limit = 3},
    {0}};

/* ---- Table 1, measured ---- */

/* The paper's entries, with index bits over n. Its α- and β-nodes are in Theorem 7.1; a B-tree is
 * not in it. A setting takes the first line that matches it. */
static const struct {
  const char *structure, *parameter, *index, *key_probes, *probes;
} PREDICTED[] = {
    {"sorted-array", NULL, "none", "O(log n)", "O(log n)"},
    {"y-fast", "bucket=1", "O(w²)", "O(1)", "O(log w)"},
    {"y-fast", "bucket=4096", "1/poly(w)", "O(log w)", "O(log w)"},
    {"y-fast", NULL, "O(w)", "O(1)", "O(log w)"},
    {"fusion-tree", NULL, "O(w^(4/5))", "O(1)", "O(log n / log w)"},
    {"veb-tree", NULL, "O(w)", "O(1)", "O(log w)"},
    {"alpha-node", NULL, "O(log w)", "O(1) expected", "the top's + O(1)"},
    {"beta-node", NULL, "O(log w)", "O(1) expected", "the top's + O(1)"},
    {"gamma-node", NULL, "O(log w)", "O(1)", "the top's + O(1)"},
    {"static-btree", NULL, "", "", ""},
};

/* For each dataset, the counted predecessor searches on one machine, if γ-nodes are among them. */
static group_list table_one_rows(selection rows) {
  const selection searches =
      select_having(WHERE(rows, .op = "pred", .mode = "throughput"), most_words_of);
  const group_list groups = group_by(searches, BY_DATASET | BY_MACHINE);
  group_list kept = {0};
  EACH (group, groups)
    if (WHERE(*group, .structure = "gamma-node").count > 0 &&
        group_by(*group, BY_STRUCTURE).count >= 3)
      PUSH(rows.memory, kept, *group);
  return kept;
}

static void add_table_lines(grid *table, selection rows) {
  string_list listed = {0};
  for (size_t i = 0; i < COUNT_OF(PREDICTED); i++) {
    const selection own =
        WHERE(rows, .structure = PREDICTED[i].structure, .parameter = PREDICTED[i].parameter);
    EACH (next, own) {
      const result *row = *next;
      const char *label = setting_label(own, row, NULL);
      if (string_listed(&listed, label))
        continue;
      PUSH(table->memory, listed, label);
      grid_text(table, label);
      grid_text(table, row->dataset_label);
      grid_count(table, row->n);
      grid_text(table, PREDICTED[i].index);
      grid_number(table, has_index(row) ? row->index_bits / row->n : 0);
      grid_text(table, PREDICTED[i].key_probes);
      grid_number(table, row->key_words_mean);
      grid_number(table, row->key_words_max);
      grid_text(table, PREDICTED[i].probes);
      grid_number(table, row->words_mean);
      grid_number(table, row->words_max);
      grid_number(table, row->lines_mean);
      grid_number(table, row->cycles_per_query);
    }
  }
}

static void tabulate(selection rows, grid_list *grids) {
  grid table =
      grid_new(rows.memory, "gamma-table-1", "The γ-node paper's Table 1, measured for pred",
               "Setting|Keys|n|Index bits per key|Measured|Keys read|Mean keys|Most keys|Words "
               "read|Mean words|Most words|Cache lines|Cycles");
  const group_list datasets = table_one_rows(rows);
  EACH (dataset, datasets)
    add_table_lines(&table, fullest_input(*dataset, BY_STRUCTURE));
  if (grid_rows(&table) > 0)
    PUSH(rows.memory, *grids, table);
}

static void draw(gallery *shown) {
  static const measure SHOWN[] = {{index_bits_of, PER_KEY, "Index (bits per key)"},
                                  {most_key_words_of, AS_IS, "Keys read, at most"},
                                  {most_words_of, AS_IS, "Words read, at most"},
                                  {cycles_of, AS_IS, "Cycles per query"}};
  pool *memory = shown->memory;
  const group_list datasets = table_one_rows(shown->rows);
  EACH (dataset, datasets) {
    const sweep swept = longest_sweep(memory, sweeps_along_n(*dataset));
    if (swept.length < FEWEST_FIT_POINTS)
      continue;
    const result *first = swept.rows.items[0];
    figure *whole = figure_new(
        memory, pool_format(memory, "theorem_gamma-table-1_%s", slug(memory, first->dataset_label)),
        "The γ-node paper's Table 1, measured",
        pool_format(memory, "pred; %s%s", input_title(memory, first, &swept.along),
                    timing_title(shown, first)));
    setting_looks looks = {0};
    selection drawn = {.memory = memory};
    EACH (setting, swept.curves)
      if (distinct_values(*setting, &swept.along) >= FEWEST_FIT_POINTS)
        selection_append(&drawn, *setting);
    for (size_t i = 0; i < COUNT_OF(SHOWN); i++) {
      const axis upward = {.label = SHOWN[i].label, .scale = i == 1 ? FROM_ZERO : BY_SPREAD};
      panel_add_settings(figure_add_panel(whole, NULL, variable_axis(&swept.along), upward), &looks,
                         i == 0 ? select_if(drawn, has_index) : drawn, &swept.along, &SHOWN[i]);
    }
    figure_keep(&shown->figures, whole);
  }
}

FID_PAPER(gamma_node) = {"gamma-node", "γ-nodes", 40, CLAIMS, .draw = draw, .tabulate = tabulate};
