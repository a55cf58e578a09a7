#include "harness/results/ranking.h"

#include <math.h>

#include "common/grow.h"
#include "harness/results/summary.h"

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
    entry->mean_ns += table_number(results, row, "ns_per_query") / (double)op_count;
    entry->worst_ns = fmax(entry->worst_ns, table_number(results, row, "ns_per_query"));
    entry->worst_cycles = fmax(entry->worst_cycles, table_number(results, row, "cycles_per_query"));
  }
  return good == op_count && isfinite(entry->bits);
}

/* Each excess is a share of the entry's own size or time, so that the two can be compared. */
static void judge(ranked *entry, const budget *limits) {
  const double space =
      fmax(entry->bits - limits->bits, entry->redundancy - limits->redundancy) / entry->bits;
  const double time =
      fmax(1 - limits->ns / entry->worst_ns, 1 - limits->cycles / entry->worst_cycles);
  const bool has_space_limit = isfinite(limits->bits) || isfinite(limits->redundancy);
  entry->fits = space <= 0 && time <= 0;
  entry->cost = !entry->fits ? fmax(space, time) : has_space_limit ? entry->mean_ns : entry->bits;
}

static int best_first(const void *a, const void *b) {
  const ranked *left = a, *right = b;
  return left->fits != right->fits ? right->fits - left->fits
                                   : (left->cost > right->cost) - (left->cost < right->cost);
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
  return FID_OK;
}

static bool is_beaten(const ranking *order, const ranked *entry) {
  for (size_t i = 0; i < order->count; i++)
    if (order->entries[i].bits < entry->bits && order->entries[i].mean_ns < entry->mean_ns)
      return true;
  return false;
}

void ranking_print(const ranking *order, FILE *out) {
  fprintf(out, "  %-32s %10s %12s %9s %9s\n", "setting", "bits/key", "above bound", "mean ns",
          "worst ns");
  for (const ranked *entry = order->entries; entry < order->entries + order->count; entry++) {
    if (entry > order->entries && is_beaten(order, entry))
      continue;
    fputs("  ", out);
    print_plain(out, entry->spec, 32);
    fprintf(out, " %10.3f %12.3f %9.1f %9.1f%s\n", entry->bits, entry->redundancy, entry->mean_ns,
            entry->worst_ns, entry->fits ? "" : "  over budget");
  }
}
