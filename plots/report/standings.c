#include "plots/report/standings.h"

#include <math.h>

#include "analysis/rows/ties.h"
#include "plots/figures/frontier.h"

enum { MOST_INPUTS = 8, MOST_TIMINGS = 4, MOST_NAMED = 5 };

static const measure SIZE = {total_bits_of, AS_IS, NULL}, TIME = {nanoseconds_of, AS_IS, NULL};

/* One setting, with the mean of a quantity over its seeds. */
typedef struct placing {
  const char *name;
  double value;
  range around;
  selection rows;
} placing;

typedef LIST(placing) placing_list;

static int by_value(const void *left, const void *right) {
  const placing *a = left, *b = right;
  return a->value != b->value ? (a->value > b->value) - (a->value < b->value)
                              : strcmp(a->name, b->name);
}

static bool is_structure(const result *row) {
  return !same(row->kind, "reference");
}

/* Least first. A size does not depend on the instruction set. */
static placing_list rank_by(selection rows, const measure *what) {
  placing_list ranked = {0};
  const group_list settings = group_by(select_having(select_if(rows, is_structure), what->value),
                                       what == &SIZE ? BY_SPEC : BY_SETTING);
  EACH (setting, settings) {
    const result *row = setting->items[0];
    PUSH(rows.memory, ranked,
         (placing){what == &SIZE ? row->spec : setting_label(rows, row, NULL),
                   mean_of(*setting, what), mean_range(*setting, what), *setting});
  }
  SORT(ranked, by_value);
  return ranked;
}

/* The settings that cannot be told from the first. */
static string_list ties_of(pool *memory, const placing_list *ranked, const measure *what) {
  const placing *best = &ranked->items[0];
  string_list names = {0};
  for (const placing *next = best + 1; next < best + ranked->count; next++)
    if (what == &SIZE ? next->value == best->value : time_order(next->rows, best->rows) <= 0)
      PUSH(memory, names, next->name);
  return names;
}

static const char *in_words(pool *memory, string_list names) {
  if (names.count == 1)
    return names.items[0];
  const char *last = names.count > MOST_NAMED
                         ? pool_format(memory, "%zu more", names.count - MOST_NAMED + 1)
                         : names.items[names.count - 1];
  names.count = (names.count > MOST_NAMED ? MOST_NAMED : names.count) - 1;
  return pool_format(memory, "%s and %s", string_join(memory, &names, ", "), last);
}

static const char *size_in_words(const placing *setting, selection among) {
  pool *memory = among.memory;
  const unit per = space_unit(among) == PER_POSITION ? PER_KEY : space_unit(among);
  const double excess = mean_of(setting->rows, &(measure){redundancy_of, per, NULL});
  const char *size = pool_format(
      memory, "%s %s",
      format_number(memory, mean_of(setting->rows, &(measure){total_bits_of, per, NULL})),
      unit_name(per, among.items[0]));
  if (isnan(excess))
    return size;
  const char *sentence =
      pool_format(memory, "%s, %s %s the bound", size, format_number(memory, fabs(excess)),
                  excess < 0 ? "below" : "above");
  if (space_unit(among) != PER_POSITION)
    return sentence;
  /* The figures of a dense set count in bits per position. */
  const double dense = mean_of(setting->rows, &(measure){redundancy_of, PER_POSITION, NULL});
  return pool_format(memory, "%s (by %s %s)", sentence, format_number(memory, fabs(dense)),
                     unit_name(PER_POSITION, among.items[0]));
}

static const char *time_in_words(pool *memory, const placing *setting) {
  const char *time = format_number(memory, setting->value);
  if (!range_is_known(setting->around))
    return pool_format(memory, "%s ns per query", time);
  return pool_format(memory, "%s ns per query (95%% interval %s to %s)", time,
                     format_number(memory, setting->around.low),
                     format_number(memory, setting->around.high));
}

static const char *smallest_sentence(selection rows, const placing_list *ranked) {
  pool *memory = rows.memory;
  const placing *best = &ranked->items[0];
  if (ranked->count == 1)
    return pool_format(memory, "%s takes %s.", best->name, size_in_words(best, rows));
  const string_list ties = ties_of(memory, ranked, &SIZE);
  return pool_format(memory, "The smallest is %s, at %s. %s.", best->name,
                     size_in_words(best, rows),
                     ties.count > 0 ? pool_format(memory, "It ties with %s", in_words(memory, ties))
                                    : pool_format(memory, "The next is %s, at %s", best[1].name,
                                                  size_in_words(&best[1], rows)));
}

static const char *timing_name(selection input, const result *row) {
  buffer name = {.memory = input.memory};
  put(&name, "%s", row->op_label);
  if (!same(row->mode_label, "throughput") && row->mode_label[0] != '\0')
    put(&name, " in %s mode", row->mode_label);
  if (group_by(input, BY_MACHINE).count > 1)
    put(&name, " on %s", row->machine);
  return buffer_text(&name);
}

static const char *fastest_sentence(pool *memory, const char *timing, const placing_list *ranked) {
  const placing *best = &ranked->items[0];
  if (ranked->count == 1)
    return pool_format(memory, "For %s, %s takes %s.", timing, best->name,
                       time_in_words(memory, best));
  const string_list ties = ties_of(memory, ranked, &TIME);
  if (ties.count > 0)
    return pool_format(memory, "For %s, %s takes %s, and ties for the fastest with %s.", timing,
                       best->name, time_in_words(memory, best), in_words(memory, ties));
  return pool_format(
      memory, "For %s, the fastest is %s, at %s. The next, %s, takes %s times as long%s.", timing,
      best->name, time_in_words(memory, best), best[1].name,
      format_number(memory, best[1].value / best->value),
      range_is_known(best->around) ? "" : "; without intervals, a tie cannot be ruled out");
}

static group_list timings_of(selection input) {
  return group_by(select_having(select_if(input, is_structure), nanoseconds_of),
                  BY_OP | BY_MODE | BY_MACHINE);
}

string_list standings_sentences(selection rows) {
  pool *memory = rows.memory;
  string_list sentences = {0};
  const placing_list sizes = rank_by(rows, &SIZE);
  if (sizes.count > 0)
    PUSH(memory, sentences, smallest_sentence(rows, &sizes));
  const group_list timings = timings_of(rows);
  for (size_t i = 0; i < timings.count && i < MOST_TIMINGS; i++) {
    const placing_list times = rank_by(timings.items[i], &TIME);
    if (times.count > 0)
      PUSH(memory, sentences,
           fastest_sentence(memory, timing_name(rows, timings.items[i].items[0]), &times));
  }
  return sentences;
}

grid standings_grid(const gallery *shown) {
  pool *memory = shown->memory;
  grid table = grid_new(memory, "standings", "The smallest and the fastest on each input",
                        "Input|Smallest|Size|Operation|Fastest|ns per query|Ties with");
  const group_list inputs = group_by(shown->rows, BY_INPUT);
  EACH (input, inputs) {
    const placing_list sizes = rank_by(*input, &SIZE);
    const group_list timings = timings_of(*input);
    for (size_t i = 0; sizes.count > 0 && (i == 0 || i < timings.count); i++) {
      const placing_list times =
          timings.count > 0 ? rank_by(timings.items[i], &TIME) : (placing_list){0};
      const string_list ties = times.count > 0 ? ties_of(memory, &times, &TIME) : (string_list){0};
      grid_text(&table, input_title(memory, input->items[0], NULL));
      grid_text(&table, sizes.items[0].name);
      grid_text(&table, size_in_words(&sizes.items[0], *input));
      grid_text(&table, times.count > 0 ? timing_name(*input, timings.items[i].items[0]) : "");
      grid_text(&table, times.count > 0 ? times.items[0].name : "");
      grid_number(&table, times.count > 0 ? times.items[0].value : (double)NAN);
      grid_text(&table, string_join(memory, &ties, ", "));
    }
  }
  grid_drop_empty_columns(&table);
  return table;
}

/* Each file, and each generator on its largest input that has the most settings. */
static group_list telling_inputs(const gallery *shown) {
  group_list inputs = group_by(select_if(shown->rows, is_structure), BY_INPUT);
  if (inputs.count <= MOST_INPUTS / 2)
    return inputs;
  inputs = group_by(select_if(shown->rows, is_structure), BY_PROBLEM | BY_DATASET);
  inputs.count = inputs.count < MOST_INPUTS ? inputs.count : MOST_INPUTS;
  EACH (input, inputs)
    *input = fullest_input(*input, BY_SPEC);
  return inputs;
}

string_list put_standings(page *out, const gallery *shown) {
  pool *memory = shown->memory;
  string_list names = {0};
  const group_list inputs = telling_inputs(shown);
  EACH (input, inputs) {
    const string_list sentences = standings_sentences(*input);
    put(&out->body, "<h3>%s</h3>\n",
        escape_html(memory, input_title(memory, input->items[0], NULL)));
    put(&out->body, "<ul>\n");
    EACH (sentence, sentences)
      put(&out->body, "<li>%s\n", escape_html(memory, *sentence));
    put(&out->body, "</ul>\n");
    const selection timed = select_having(select_having(*input, redundancy_of), nanoseconds_of);
    const group_list timings = group_by(timed, BY_MODE | BY_MACHINE);
    figure_list kept = {0};
    if (timings.count > 0 && figure_keep(&kept, frontier_figure(shown, timings.items[0]))) {
      page_figure(out, kept.items[0]);
      PUSH(memory, names, kept.items[0]->name);
    }
  }
  const size_t count = group_by(select_if(shown->rows, is_structure), BY_INPUT).count;
  if (count > inputs.count)
    put(&out->body,
        "<p>These are %zu of the %zu inputs. The explorer and the tables have all.</p>\n",
        inputs.count, count);
  return names;
}
