#include "analysis/tables/ranking.h"

#include <math.h>

#include "analysis/rows/ties.h"

/* The ends become NaN if the other has none. */
static void raise_to(interval *worst, interval other) {
  *worst =
      (interval){fmax(worst->centre, other.centre), worst->low > other.low ? worst->low : other.low,
                 worst->high > other.high ? worst->high : other.high};
}

static ranked entry_of(selection rows) {
  const result *first = rows.items[0];
  ranked entry = {.structure = first->structure,
                  .spec = first->spec,
                  .rows = rows,
                  .bits = first->total_bits / first->n,
                  .redundancy = first->redundancy_per_key,
                  .mean_ns = mean_interval(rows, COLUMN_ns_per_query)};
  EACH (row, rows) {
    raise_to(&entry.worst_ns, row_interval(*row, COLUMN_ns_per_query));
    raise_to(&entry.worst_cycles, row_interval(*row, COLUMN_cycles_per_query));
  }
  return entry;
}

static bool has_space_limit(const budget *limits) {
  return isfinite(limits->bits) || isfinite(limits->redundancy);
}

/* Each excess is a share of the entry's own size or time, so that the two can be compared. */
static void judge(ranked *entry, const budget *limits) {
  const double space =
      fmax(entry->bits - limits->bits, entry->redundancy - limits->redundancy) / entry->bits;
  const double time = fmax(1 - limits->ns / entry->worst_ns.centre,
                           1 - limits->cycles / entry->worst_cycles.centre);
  entry->fits = space <= 0 && time <= 0;
  entry->too_close =
      space <= 0 && entry->worst_ns.low <= limits->ns &&
      entry->worst_cycles.low <= limits->cycles &&
      (entry->worst_ns.high > limits->ns || entry->worst_cycles.high > limits->cycles);
  entry->cost = !entry->fits              ? fmax(space, time)
                : has_space_limit(limits) ? entry->mean_ns.centre
                                          : entry->bits;
}

static int standing(const ranked *entry) {
  return entry->fits ? entry->too_close : 2;
}

static int best_first(const void *a, const void *b) {
  const ranked *left = a, *right = b;
  return standing(left) != standing(right)
             ? standing(left) - standing(right)
             : (left->cost > right->cost) - (left->cost < right->cost);
}

ranking ranking_of(selection measured, size_t op_count, const budget *limits) {
  ranking order = {0};
  const group_list settings = group_by(measured, BY_SETTING);
  EACH (rows, settings) {
    ranked entry = entry_of(*rows);
    judge(&entry, limits);
    if (rows->count == op_count && isfinite(entry.bits) && isfinite(entry.mean_ns.centre))
      PUSH(measured.memory, order, entry);
  }
  SORT(order, best_first);
  EACH (entry, order)
    entry->tied = entry > order.items && entry->fits && has_space_limit(limits) &&
                  time_order(entry->rows, order.items[0].rows) == 0;
  return order;
}

static bool is_beaten(const ranking *order, const ranked *entry) {
  EACH (other, *order)
    if (other->bits < entry->bits && time_order(other->rows, entry->rows) < 0)
      return true;
  return false;
}

grid ranking_grid(pool *memory, const ranking *order) {
  grid table =
      grid_new(memory, "ranking", "", "setting|bits per key|above bound|mean ns|worst ns|");
  EACH (entry, *order) {
    if (entry > order->items && !entry->tied && is_beaten(order, entry))
      continue;
    grid_text(&table, entry->spec);
    grid_size(&table, entry->bits);
    grid_size(&table, entry->redundancy);
    grid_estimate(&table, entry->mean_ns.centre, entry->mean_ns.low, entry->mean_ns.high);
    grid_estimate(&table, entry->worst_ns.centre, entry->worst_ns.low, entry->worst_ns.high);
    grid_text(&table, entry->tied ? "tied with the first" : "");
    if (entry->too_close || !entry->fits)
      grid_append(&table, pool_format(memory, "%s%s", entry->tied ? "; " : "",
                                      entry->too_close ? "too close to the budget to call"
                                                       : "over budget"));
  }
  return table;
}
