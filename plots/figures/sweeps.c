#include "plots/figures/sweeps.h"

#include <math.h>

#include "analysis/rows/repeats.h"

enum { MOST_LEVELS = 6, MOST_PROBE_PANELS = 6, DETAILED_SWEEPS = 3 };

/* Tables below this share of the redundancy do not get a panel without them. */
#define NOTABLE_SHARE 0.05

typedef struct sweep_view {
  gallery *shown;
  variable along;
  group_list curves;
  selection rows;   /* of the curves */
  selection levels; /* structures that were not swept, for comparison */
  const char *omitted;
} sweep_view;

static figure *begin_figure(const sweep_view *view, const char *stem, const char *quantity,
                            const char *name_end, const char *title_end) {
  pool *memory = view->shown->memory;
  const result *first = view->curves.items[0].items[0];
  const char *along = view->along.name;
  return figure_new(
      memory,
      pool_format(memory, "%s-vs-%s_%s%s", stem, slug(memory, along),
                  input_slug(memory, first, &view->along), name_end),
      pool_format(memory, "%s against %s", quantity, variable_axis(&view->along).label),
      pool_format(memory, "%s%s%s", input_title(memory, first, &view->along), title_end,
                  view->omitted));
}

static panel *add_panel(const sweep_view *view, figure *whole, setting_looks *looks,
                        const char *title, selection rows, selection levels, const measure *what) {
  panel *added = figure_add_panel(whole, title, variable_axis(&view->along), measure_axis(what));
  panel_add_settings(added, looks, without_repeats(rows, &view->along, what), &view->along, what);
  const group_list settings = group_by(levels, BY_SETTING);
  EACH (setting, settings) {
    const char *label = setting_label(levels, setting->items[0], NULL);
    look style = setting_look(whole->memory, looks, setting->items[0], label);
    style.dash++;
    panel_add_level(whole->memory, added, label, style, mean_of(*setting, what));
  }
  return added;
}

static bool has_notable_tables(const result *row) {
  return row->table_bits > 0 && row->table_bits > NOTABLE_SHARE * row->redundancy_bits;
}

static void add_redundancy_figure(const sweep_view *view) {
  const measure with = space_measure(view->rows, redundancy_of, "Redundancy");
  const measure without = {redundancy_without_tables_of, with.per, with.label};
  const bool tables = select_if(view->rows, has_notable_tables).count > 0;
  figure *whole = begin_figure(view, "redundancy", "Redundancy", "", "");
  setting_looks looks = {0};
  add_panel(view, whole, &looks, tables ? "tables counted" : NULL, view->rows, view->levels, &with);
  if (tables)
    add_panel(view, whole, &looks, "without tables", view->rows, view->levels, &without);
  figure_keep(&view->shown->figures, whole);
}

/* The point between two samples at which the structure's size passes `bits`, on the straight line
 * that logarithmic axes draw between them. */
static point crossing(const sample *before, const sample *after, double bits) {
  const double share =
      log(bits / before->row->total_bits) / log(after->row->total_bits / before->row->total_bits);
  return (point){.x = before->x * pow(after->x / before->x, share),
                 .y = before->y * pow(after->y / before->y, share)};
}

/* Writes L1, L2 and L3 on each curve, where the structure outgrows that cache. Returns how many. */
static size_t mark_caches(const sweep_view *view, panel *onto, selection rows,
                          const measure *time) {
  pool *memory = rows.memory;
  size_t count = 0;
  const group_list settings = group_by(rows, BY_SETTING);
  EACH (setting, settings) {
    const curve times = curve_of(*setting, &view->along, time);
    series *notes = panel_add(memory, onto, NULL, NOTES, structure_look(setting->items[0]));
    for (size_t i = 1; i < times.count; i++)
      for (int level = 0; level < CACHE_LEVELS; level++) {
        const double bits = 8 * view->shown->cache_bytes[level];
        if (!(times.items[i - 1].row->total_bits <= bits && bits < times.items[i].row->total_bits))
          continue;
        point note = crossing(&times.items[i - 1], &times.items[i], bits);
        note.label = pool_format(memory, "L%d", level + 1);
        PUSH(memory, notes->points, note);
        count++;
      }
  }
  return count;
}

static double rate_of(const result *row) {
  return row->queries_per_second / 1e6;
}

static void add_timed_figure(const sweep_view *view, selection timing, const char *stem,
                             const char *quantity, const measure *what) {
  const result *first = timing.items[0];
  figure *whole = begin_figure(view, stem, quantity, timing_slug(view->shown, first),
                               timing_title(view->shown, first));
  setting_looks looks = {0};
  size_t cache_marks = 0;
  const group_list operations = group_by(timing, BY_OP);
  EACH (rows, operations) {
    panel *added =
        add_panel(view, whole, &looks, rows->items[0]->op_label, *rows,
                  select_alike(view->levels, rows->items[0], BY_OP | BY_MODE | BY_MACHINE), what);
    if (view->along.kind >= N_AT_FIXED_UNIVERSE && !view->shown->several_machines)
      cache_marks += mark_caches(view, added, *rows, what);
  }
  if (cache_marks > 0)
    whole->subtitle =
        pool_format(whole->memory, "%s; L1, L2, L3: where it outgrows that cache", whole->subtitle);
  figure_keep(&view->shown->figures, whole);
}

static void add_time_figures(const sweep_view *view) {
  static const measure RATE = {rate_of, AS_IS, "Million queries per second, in all"};
  const measure time = time_measure(view->rows);
  const group_list timings =
      group_except(select_having(view->rows, time.value), BY_MODE | BY_MACHINE, &view->along);
  EACH (timing, timings) {
    if (distinct_values(*timing, &view->along) < 2)
      continue;
    add_timed_figure(view, *timing, time.value == cycles_of ? "cycles" : "time", "Query time",
                     &time);
    if (view->along.kind == THREADS)
      add_timed_figure(view, *timing, "rate", "Query rate", &RATE);
  }
}

static void add_probe_figure(const sweep_view *view) {
  static const measure WORDS[] = {{most_words_of, AS_IS, "Words read, at most"},
                                  {mean_words_of, AS_IS, "Words read, on average"},
                                  {most_key_words_of, AS_IS, "Words of the keys read, at most"}};
  static const measure BITS = {most_bits_of, AS_IS, "Bits read, at most"};
  const bool bit_probe = select_having(view->rows, most_bits_of).count > 0;
  const group_list operations =
      group_by(select_having(view->rows, bit_probe ? most_bits_of : most_words_of), BY_OP);
  if (operations.count == 0)
    return;
  figure *whole = begin_figure(view, "probes", "Probes", "", "");
  setting_looks looks = {0};
  EACH (rows, operations) {
    const selection levels = select_alike(view->levels, rows->items[0], BY_OP);
    for (size_t i = 0; i < (bit_probe ? 1 : COUNT_OF(WORDS)); i++)
      if (i == 0 || (i + 1) * operations.count <= (i == 1 ? MOST_PROBE_PANELS : COUNT_OF(WORDS)))
        add_panel(view, whole, &looks, rows->items[0]->op_label, *rows, levels,
                  bit_probe ? &BITS : &WORDS[i]);
  }
  figure_keep(&view->shown->figures, whole);
}

static void add_index_figure(const sweep_view *view) {
  const selection rows = select_if(view->rows, has_index);
  if (rows.count == 0)
    return;
  const measure index = space_measure(rows, index_bits_of, "Index");
  figure *whole = begin_figure(view, "index-bits", "Index size", "", "");
  add_panel(view, whole, &(setting_looks){0}, NULL, rows, select_if(view->levels, has_index),
            &index);
  figure_keep(&view->shown->figures, whole);
}

static bool is_richer(pool *memory, const result *a, const result *b) {
  if (same(a->structure, b->structure))
    return spec_pairs(memory, a->spec).count < spec_pairs(memory, b->spec).count;
  return a->parts.count > b->parts.count;
}

/* For the structure with the most parts, in its plainest setting; with `all`, for every setting. */
static void add_part_figures(const sweep_view *view) {
  pool *memory = view->shown->memory;
  const selection *richest = &view->curves.items[0];
  EACH (rows, view->curves)
    if (is_richer(memory, rows->items[0], richest->items[0]))
      richest = rows;
  EACH (rows, view->curves) {
    if (rows != richest && !view->shown->all)
      continue;
    const char *setting = setting_label(*rows, rows->items[0], &view->along);
    const measure size = space_measure(*rows, redundancy_of, "Size");
    figure *whole = begin_figure(view, "parts", "Space by part",
                                 pool_format(memory, "_%s", slug(memory, setting)), "");
    whole->subtitle = input_title(memory, rows->items[0], &view->along);
    panel *only =
        figure_add_panel(whole, setting, variable_axis(&view->along), measure_axis(&size));
    string_list names = {0};
    panel_add_parts(only, &names, *rows, &view->along, size.per);
    if (names.count >= (view->shown->all ? 1 : 3))
      figure_keep(&view->shown->figures, whole);
  }
}

static selection levels_of(const sweep *swept) {
  pool *memory = swept->rows.memory;
  selection levels = {.memory = memory};
  if (swept->along.kind != OF_STRUCTURE)
    return levels;
  const group_list settings = few_per_structure(memory, group_by(swept->others, BY_SPEC), 4);
  size_t count = 0;
  for (int baselines = 1; baselines >= 0; baselines--)
    EACH (setting, settings) {
      const result *row = setting->items[0];
      if (same(row->kind, baselines ? "baseline" : "structure") && count < MOST_LEVELS &&
          select_alike(swept->rows, row, BY_STRUCTURE).count == 0 &&
          (baselines || same(row->spec, row->structure))) {
        selection_append(&levels, *setting);
        count++;
      }
    }
  return levels;
}

/* An ending for the subtitle, as add_panel draws each build only once. */
static const char *repeats_note(const sweep_view *view) {
  pool *memory = view->shown->memory;
  string_list notes = {0};
  EACH (rows, view->curves) {
    const char *values = repeats_text(*rows, &view->along);
    if (values != NULL)
      PUSH(memory, notes,
           pool_format(memory, "%s, %s", setting_label(*rows, rows->items[0], &view->along),
                       values));
  }
  if (notes.count > 2)
    return "; values that repeat a build are drawn once";
  return notes.count == 0 ? ""
                          : pool_format(memory, "; the same build, drawn once: %s",
                                        string_join(memory, &notes, "; "));
}

/* `rank` counts the sweeps along this variable that were drawn before. */
static void add_figures_of(gallery *shown, const sweep *swept, size_t rank) {
  pool *memory = shown->memory;
  sweep_view view = {shown,
                     swept->along,
                     few_per_structure(memory, swept->curves, shown->all ? SIZE_MAX : LOOK_DASHES),
                     {.memory = memory},
                     levels_of(swept),
                     ""};
  EACH (rows, view.curves)
    selection_append(&view.rows, *rows);
  if (view.curves.count < swept->curves.count)
    view.omitted =
        pool_format(memory, "; %zu of %zu settings", view.curves.count, swept->curves.count);
  view.omitted = pool_format(memory, "%s%s", view.omitted, repeats_note(&view));
  if (swept->along.kind == THREADS) {
    add_time_figures(&view);
    return;
  }
  add_redundancy_figure(&view);
  add_time_figures(&view);
  add_probe_figure(&view);
  const bool along_n = swept->along.kind >= N_AT_FIXED_UNIVERSE;
  if (shown->all || (along_n && rank < DETAILED_SWEEPS))
    add_index_figure(&view);
  const selection different =
      without_repeats(view.rows, &view.along, &(measure){total_bits_of, AS_IS, NULL});
  if (shown->all || (distinct_values(different, &view.along) > 2 && rank < DETAILED_SWEEPS))
    add_part_figures(&view);
}

/* Two points make a curve only where the variable has no longer one. If any other variable has,
 * only one such sweep is drawn, and only along t, n or U. */
static void add_sweeps(gallery *shown, sweep_list sweeps, bool run_has_curves) {
  const sweep longest = longest_sweep(shown->memory, sweeps);
  if (longest.length == 2 && run_has_curves && !shown->all) {
    if (longest.along.kind >= UNIVERSE || same(longest.along.name, ALONG_T.name))
      add_figures_of(shown, &longest, DETAILED_SWEEPS);
    return;
  }
  sweep_list chosen = {0};
  group_list groups = {0};
  EACH (swept, sweeps)
    if (swept->length > 2 || longest.length == 2 || shown->all) {
      PUSH(shown->memory, chosen, *swept);
      PUSH(shown->memory, groups, swept->rows);
    }
  const bool *keep = worth_showing(shown, groups, BY_PROBLEM | BY_GENERATOR);
  for (size_t i = 0, rank = 0; i < chosen.count; i++)
    if (keep[i])
      add_figures_of(shown, &chosen.items[i], rank++);
}

void add_sweep_figures(gallery *shown) {
  LIST(sweep_list) variables = {0};
  const variable_list parameters = parameters_named(shown->rows);
  EACH (along, parameters)
    PUSH(shown->memory, variables, sweeps_along(shown->rows, along));
  PUSH(shown->memory, variables, sweeps_along_n(shown->rows));
  PUSH(shown->memory, variables, sweeps_along(shown->rows, &ALONG_UNIVERSE));
  PUSH(shown->memory, variables, sweeps_along(shown->rows, &ALONG_THREADS));
  bool has_curves = false;
  EACH (sweeps, variables)
    has_curves |= longest_sweep(shown->memory, *sweeps).length > 2;
  EACH (sweeps, variables)
    add_sweeps(shown, *sweeps, has_curves);
}
