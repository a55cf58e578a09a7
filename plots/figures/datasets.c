#include "plots/figures/datasets.h"

enum { SETTINGS_PER_STRUCTURE = 3 };

typedef struct comparison {
  selection rows;
  group_list settings;
  group_list datasets; /* a file in two universes is two */
  axis across;
} comparison;

/* Of the rows that agree with the model in `fields`. */
static void add_panel(const comparison *shared, figure *whole, const char *title,
                      const result *model, unsigned fields, const measure *what) {
  pool *memory = whole->memory;
  panel *view = figure_add_panel(whole, title, shared->across, measure_axis(what));
  setting_looks looks = {0};
  for (size_t i = 0; i < shared->settings.count; i++) {
    const selection all = shared->settings.items[i], own = select_alike(all, model, fields);
    const char *label = setting_label(shared->rows, all.items[0], NULL);
    look style = setting_look(memory, &looks, all.items[0], label);
    if (style.dash > 0) /* markers have no dashes, so further settings change shape */
      style.marker = (int[]){3, 1, 2, 14}[style.dash - 1];
    series *marks = panel_add(memory, view, label, MARKERS, style);
    const double shift = 0.66 * (((double)i + 0.5) / (double)shared->settings.count - 0.5);
    for (size_t j = 0; j < shared->datasets.count; j++) {
      const selection here = select_alike(own, shared->datasets.items[j].items[0], BY_INPUT);
      PUSH(memory, marks->points,
           (point){.x = (double)j + shift,
                   .y = mean_of(here, what),
                   .y_range = mean_range(here, what)});
    }
  }
}

static comparison compare_datasets(selection rows) {
  pool *memory = rows.memory;
  comparison shared = {.rows = {.memory = memory}, .across = {.label = ""}};
  const group_list settings = group_by(rows, BY_SETTING);
  EACH (setting, settings)
    if (group_by(*setting, BY_DATASET).count >= 2)
      PUSH(memory, shared.settings, *setting);
  shared.settings = few_per_structure(memory, shared.settings, SETTINGS_PER_STRUCTURE);
  EACH (setting, shared.settings)
    selection_append(&shared.rows, *setting);
  shared.datasets = group_by(relabelled(shared.rows), BY_INPUT);
  const bool sized = shared.datasets.count > group_by(shared.rows, BY_DATASET).count;
  EACH (input, shared.datasets)
    PUSH(memory, shared.across.categories,
         sized ? input_title(memory, input->items[0], NULL) : input->items[0]->dataset_label);
  return shared;
}

static void add_figures_of(gallery *shown, const comparison *shared) {
  pool *memory = shown->memory;
  const result *first = shared->rows.items[0];
  const char *name = "files", *title = "files";
  if (!row_is_from_file(first)) {
    name = size_slug(memory, first);
    title = size_title(memory, first);
  }
  const measure space = space_measure(shared->rows, redundancy_of, "Redundancy");
  figure *sizes = figure_new(memory, pool_format(memory, "redundancy-by-dataset_%s", name),
                             "Redundancy by dataset", title);
  add_panel(shared, sizes, NULL, first, 0, &space);
  figure_keep(&shown->figures, sizes);

  const measure time = time_measure(shared->rows);
  const group_list timings = group_by(shared->rows, BY_MODE | BY_MACHINE);
  EACH (timing, timings) {
    const result *row = timing->items[0];
    if (group_by(*timing, BY_DATASET).count < 2)
      continue;
    figure *times = figure_new(
        memory,
        pool_format(memory, "%s-by-dataset_%s%s", time.value == cycles_of ? "cycles" : "time", name,
                    timing_slug(shown, row)),
        "Query time by dataset", pool_format(memory, "%s%s", title, timing_title(shown, row)));
    const group_list operations = group_by(*timing, BY_OP);
    EACH (operation, operations)
      add_panel(shared, times, operation->items[0]->op_label, operation->items[0],
                BY_OP | BY_MODE | BY_MACHINE, &time);
    figure_keep(&shown->figures, times);
  }
}

/* Many datasets from one generator are a sweep, which has its own figures. */
static bool is_worth_a_figure(const comparison *shared) {
  return shared->datasets.count >= 2 &&
         (shared->datasets.count <= 3 || group_by(shared->rows, BY_GENERATOR).count >= 2);
}

void add_dataset_figures(gallery *shown) {
  pool *memory = shown->memory;
  const char **keys = pool_alloc(memory, shown->rows.count, sizeof *keys);
  for (size_t i = 0; i < shown->rows.count; i++) {
    const result *row = shown->rows.items[i];
    keys[i] =
        group_key(memory, row, row_is_from_file(row) ? BY_PROBLEM : BY_PROBLEM | BY_SIZE, NULL);
  }
  const group_list sizes = group_by_keys(shown->rows, keys);
  LIST(comparison) comparisons = {0};
  group_list groups = {0};
  EACH (size, sizes) {
    const comparison shared = compare_datasets(*size);
    if (is_worth_a_figure(&shared)) {
      PUSH(memory, comparisons, shared);
      PUSH(memory, groups, shared.rows);
    }
  }
  const bool *keep = worth_showing(shown, groups, BY_PROBLEM | BY_GENERATOR);
  for (size_t i = 0; i < comparisons.count; i++)
    if (keep[i])
      add_figures_of(shown, &comparisons.items[i]);
}
