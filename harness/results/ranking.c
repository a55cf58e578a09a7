#include "harness/results/ranking.h"

#include <math.h>

#include "common/grow.h"
#include "harness/results/summary.h"

/* The ends become NaN if the other has none. */
static void raise_to(interval *worst, interval other) {
  *worst =
      (interval){fmax(worst->centre, other.centre), worst->low > other.low ? worst->low : other.low,
                 worst->high > other.high ? worst->high : other.high};
}

/* False unless `first` is the first of the build's rows and enough of them are good. */
static bool measure(ranked *entry, const table *results, size_t first, size_t op_count) {
  *entry = (ranked){.structure = table_text(results, first, "structure"),
                    .spec = table_text(results, first, "spec"),
                    .bits = table_number(results, first, "total_bits") /
                            table_number(results, first, "n"),
                    .redundancy = table_number(results, first, "redundancy_per_key")};
  size_t good = 0;
  for (size_t row = 0; row < results->row_count; row++) {
    if (strcmp(table_text(results, row, "build_id"), table_text(results, first, "build_id")) != 0)
      continue;
    if (row < first || strcmp(table_text(results, row, "status"), "ok") != 0)
      return false;
    good++;
    const interval ns = row_interval(results, row, "ns_per_query", "ns_low", "ns_high");
    const interval share = interval_scaled(ns, 1 / (double)op_count), *mean = &entry->mean_ns;
    entry->mean_ns =
        (interval){mean->centre + share.centre, mean->low + share.low, mean->high + share.high};
    raise_to(&entry->worst_ns, ns);
    raise_to(&entry->worst_cycles,
             interval_scaled(ns, table_number(results, row, "cycles_per_query") / ns.centre));
  }
  return good == op_count && isfinite(entry->bits) && isfinite(entry->mean_ns.centre);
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

static int compare_times(const ranked *a, const ranked *b) {
  return interval_side(interval_ratio(a->mean_ns, b->mean_ns), 1);
}

fid_status ranking_make(ranking *order, const table *results, size_t op_count, const budget *limits,
                        fid_error *error) {
  free(order->entries);
  *order = (ranking){.entries = calloc(results->row_count + 1, sizeof *order->entries)};
  if (order->entries == NULL)
    return out_of_memory(error);
  for (size_t row = 0; row < results->row_count; row++)
    if (measure(&order->entries[order->count], results, row, op_count))
      judge(&order->entries[order->count++], limits);
  qsort(order->entries, order->count, sizeof *order->entries, best_first);
  for (ranked *entry = order->entries + 1; entry < order->entries + order->count; entry++)
    entry->tied =
        entry->fits && has_space_limit(limits) && compare_times(entry, order->entries) == 0;
  return FID_OK;
}

static bool is_beaten(const ranking *order, const ranked *entry) {
  for (size_t i = 0; i < order->count; i++)
    if (order->entries[i].bits < entry->bits && compare_times(&order->entries[i], entry) < 0)
      return true;
  return false;
}

static void print_time(FILE *out, interval ns) {
  const interval_text shown = interval_with_error(ns);
  fprintf(out, " %*s", 13 + (strchr(shown.text, ' ') != NULL), shown.text);
}

void ranking_print(const ranking *order, FILE *out) {
  fprintf(out, "  %-32s %12s %12s %13s %13s\n", "setting", "bits per key", "above bound", "mean ns",
          "worst ns");
  for (const ranked *entry = order->entries; entry < order->entries + order->count; entry++) {
    if (entry > order->entries && !entry->tied && is_beaten(order, entry))
      continue;
    fputs("  ", out);
    print_plain(out, entry->spec, 32);
    fprintf(out, " %12.3f %12.3f", entry->bits, entry->redundancy);
    print_time(out, entry->mean_ns);
    print_time(out, entry->worst_ns);
    fprintf(out, "%s%s\n", entry->tied ? "  tied with the first" : "",
            entry->too_close ? "  too close to the budget to call"
            : entry->fits    ? ""
                             : "  over budget");
  }
}
