#include "plots/targets/margin.h"

#include <math.h>

typedef struct probing {
  selection rows; /* points into `copies` */
  result *copies;
  selection originals;
  rows_figure *read;
  const void *context;
  double value;
  double down, up; /* sums of squares */
} probing;

static void set_time(probing *self, size_t index, double ns) {
  const result *row = self->originals.items[index];
  if (!(row->ns_low > 0))
    return;
  self->copies[index].ns_per_query = ns;
  self->copies[index].cycles_per_query = row->cycles_per_query * (ns / row->ns_per_query);
}

static double read_and_restore(probing *self, size_t first, size_t end) {
  const double value = self->read(self->rows, self->context);
  for (size_t i = first; i < end; i++)
    set_time(self, i, self->originals.items[i]->ns_per_query);
  return value;
}

/* Each time moves by a factor of its own, so that no ratio among them stays as it was. */
static bool depends_on(probing *self, size_t first, size_t end) {
  for (size_t i = first; i < end; i++)
    set_time(self, i, self->originals.items[i]->ns_per_query * (1.01 + 0.01 * sqrt((double)i)));
  return read_and_restore(self, first, end) != self->value;
}

static void add_row(probing *self, size_t index) {
  const result *row = self->originals.items[index];
  set_time(self, index, row->ns_low);
  const double one = read_and_restore(self, index, index + 1) - self->value;
  set_time(self, index, row->ns_high);
  const double other = read_and_restore(self, index, index + 1) - self->value;
  self->down += pow(fmin(fmin(one, other), 0), 2);
  self->up += pow(fmax(fmax(one, other), 0), 2);
}

/* A figure reads few of the rows, and halving finds them. */
static void add_rows(probing *self, size_t first, size_t end) {
  if (first == end || !depends_on(self, first, end))
    return;
  if (end - first == 1) {
    add_row(self, first);
    return;
  }
  add_rows(self, first, (first + end) / 2);
  add_rows(self, (first + end) / 2, end);
}

interval figure_interval(selection rows, rows_figure *read, const void *context) {
  probing self = {.rows = {.memory = rows.memory},
                  .copies = pool_alloc(rows.memory, rows.count, sizeof(result)),
                  .originals = rows,
                  .read = read,
                  .context = context,
                  .value = read(rows, context)};
  bool any = false;
  for (size_t i = 0; i < rows.count; i++) {
    self.copies[i] = *rows.items[i];
    any |= rows.items[i]->ns_low > 0;
    PUSH(rows.memory, self.rows, &self.copies[i]);
  }
  if (any && isfinite(self.value))
    add_rows(&self, 0, rows.count);
  if (self.down + self.up == 0)
    return (interval){self.value, (double)NAN, (double)NAN};
  return (interval){self.value, self.value - sqrt(self.down), self.value + sqrt(self.up)};
}
