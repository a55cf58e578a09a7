#include "plots/figures/gallery.h"

#include <math.h>

enum { MOST_ALIKE = 3 };

gallery gallery_open(const run *loaded, bool all) {
  return (gallery){.memory = loaded->measured.memory,
                   .rows = loaded->measured,
                   .all = all,
                   .cache_bytes = loaded->cache_bytes,
                   .several_machines = group_by(loaded->measured, BY_MACHINE).count > 1};
}

figure_list main_figures(const gallery *shown) {
  figure_list chosen = {0};
  EACH (next, shown->figures)
    if ((*next)->main)
      PUSH(shown->memory, chosen, *next);
  return chosen;
}

typedef struct candidate {
  selection rows;
  const char *family;
  string_list structures;
  size_t settings;
} candidate;

static candidate candidate_of(selection rows, unsigned fields) {
  candidate made = {rows,
                    group_key(rows.memory, rows.items[0], fields, NULL),
                    {0},
                    group_by(rows, BY_SPEC).count};
  EACH (row, rows)
    string_intern(rows.memory, &made.structures, (*row)->structure);
  return made;
}

/* Whether `a` shows all that `b` does, on a larger input; of equal inputs, the later wins. */
static bool supersedes(const candidate *a, const candidate *b) {
  const bool larger = larger_input(a->rows, b->rows) || (!larger_input(b->rows, a->rows) && a > b);
  if (!larger || a->settings < b->settings || !same(a->family, b->family))
    return false;
  EACH (structure, b->structures)
    if (!string_listed(&a->structures, *structure))
      return false;
  return true;
}

const bool *worth_showing(const gallery *shown, group_list groups, unsigned fields) {
  bool *keep = pool_alloc(shown->memory, groups.count, sizeof *keep);
  candidate *all = pool_alloc(shown->memory, groups.count, sizeof *all);
  for (size_t i = 0; i < groups.count; i++)
    all[i] = candidate_of(groups.items[i], fields);
  for (size_t i = 0; i < groups.count; i++) {
    size_t above = 0, below = 0;
    for (size_t j = 0; j < groups.count; j++) {
      above += supersedes(&all[j], &all[i]);
      below += supersedes(&all[i], &all[j]);
    }
    keep[i] = shown->all || above == 0 || above + below < MOST_ALIKE;
  }
  return keep;
}

group_list few_per_structure(pool *memory, group_list groups, size_t limit) {
  string_list structures = {0};
  EACH (group, groups)
    string_intern(memory, &structures, group->items[0]->structure);
  group_list kept = {0};
  EACH (structure, structures) {
    group_list own = {0};
    EACH (group, groups)
      if (same(group->items[0]->structure, *structure))
        PUSH(memory, own, *group);
    const size_t count = own.count < limit ? own.count : limit;
    for (size_t i = 0; i < count; i++)
      PUSH(memory, kept, own.items[count > 1 ? i * (own.count - 1) / (count - 1) : 0]);
  }
  return kept;
}

const char *timing_slug(const gallery *shown, const result *row) {
  buffer out = {.memory = shown->memory};
  if (row->mode_label[0] != '\0')
    put(&out, "_%s", slug(shown->memory, row->mode_label));
  if (shown->several_machines)
    put(&out, "_%s", slug(shown->memory, row->machine));
  return buffer_text(&out);
}

const char *timing_title(const gallery *shown, const result *row) {
  buffer out = {.memory = shown->memory};
  if (row->mode_label[0] != '\0')
    put(&out, "; %s mode", row->mode_label);
  if (shown->several_machines)
    put(&out, "; %s", row->machine);
  return buffer_text(&out);
}

const char *parameters_label(pool *memory, const result *row) {
  const string_list pairs = spec_pairs(memory, row->spec);
  return pairs.count > 0 ? string_join(memory, &pairs, ",") : NULL;
}

const char *setting_label(selection among, const result *row, const variable *except) {
  const char *name = except != NULL && except->kind == OF_STRUCTURE ? except->name : NULL;
  const char *label = spec_without(among.memory, row->spec, name);
  EACH (other, among)
    if (same((*other)->structure, row->structure) && !same((*other)->isa, row->isa))
      return pool_format(among.memory, "%s (%s)", label, row->isa);
  return label;
}

look setting_look(pool *memory, setting_looks *looks, const result *row, const char *label) {
  const size_t position = string_intern(memory, &looks->labels, label);
  if (position == looks->structures.count)
    PUSH(memory, looks->structures, row->structure);
  int earlier = 0;
  for (size_t i = 0; i < position; i++)
    earlier += same(looks->structures.items[i], row->structure);
  look style = structure_look(row);
  if (earlier >= LOOK_DASHES)
    style.colour = numbered_look(position).colour;
  style.dash = earlier % LOOK_DASHES;
  return style;
}

static selection rows_at(selection rows, const variable *along, double value) {
  selection kept = {.memory = rows.memory};
  EACH (row, rows)
    if (variable_value(rows.memory, along, *row) == value)
      PUSH(rows.memory, kept, *row);
  return kept;
}

void panel_add_settings(panel *onto, setting_looks *looks, selection rows, const variable *along,
                        const measure *what) {
  const group_list settings = group_except(rows, BY_SETTING, along);
  EACH (setting, settings) {
    const char *label = setting_label(rows, setting->items[0], along);
    const selection own = select_having(*setting, what->value);
    series *line = panel_add_curve(rows.memory, onto, label, JOINED_MARKERS,
                                   setting_look(rows.memory, looks, setting->items[0], label),
                                   curve_of(own, along, what));
    EACH (at, line->points)
      at->y_range = mean_range(rows_at(own, along, at->x), what);
  }
}

static double bits_in_part(const result *row, const char *name) {
  double bits = 0;
  EACH (piece, row->parts)
    bits += same(piece->name, name) ? piece->bits : 0;
  return bits;
}

/* The header is a constant few words, which would only stretch the axis. */
void panel_add_parts(panel *onto, string_list *names, selection rows, const variable *along,
                     unit per) {
  pool *memory = rows.memory;
  const curve builds = curve_of(rows, along, &(measure){total_bits_of, per, NULL});
  EACH (build, builds)
    EACH (piece, build->row->parts)
      if (!same(piece->role, "header"))
        string_intern(memory, names, piece->name);
  for (size_t i = 0; i < names->count; i++) {
    series *line = panel_add(memory, onto, names->items[i], JOINED_MARKERS, numbered_look(i));
    EACH (build, builds) {
      const double bits = bits_in_part(build->row, names->items[i]);
      if (bits > 0)
        PUSH(memory, line->points, (point){.x = build->x, .y = bits / unit_count(per, build->row)});
    }
  }
}

selection fullest_input(selection rows, unsigned fields) {
  const group_list inputs = group_by(rows, BY_INPUT);
  selection best = inputs.items[0];
  EACH (input, inputs) {
    const size_t count = group_by(*input, fields).count, most = group_by(best, fields).count;
    if (count > most || (count == most && larger_input(*input, best)))
      best = *input;
  }
  return best;
}

bool has_index(const result *row) {
  bool beyond_header = row->parts.count == 0;
  EACH (piece, row->parts)
    beyond_header |= same(piece->role, "index");
  return row->index_bits > 0 && beyond_header;
}

static int faster_then_smaller(const void *left, const void *right) {
  const sample *a = left, *b = right;
  return a->x != b->x ? (a->x > b->x) - (a->x < b->x) : (a->y > b->y) - (a->y < b->y);
}

selection pareto_front(selection rows, const measure *time) {
  curve samples = {0};
  EACH (row, rows)
    if (!isnan(measure_row(time, *row)) && !isnan((*row)->redundancy_bits))
      PUSH(rows.memory, samples, (sample){measure_row(time, *row), (*row)->redundancy_bits, *row});
  SORT(samples, faster_then_smaller);
  selection front = {.memory = rows.memory};
  double least = (double)INFINITY;
  EACH (next, samples) {
    if (next->y < least)
      PUSH(rows.memory, front, next->row);
    least = fmin(least, next->y);
  }
  return front;
}
