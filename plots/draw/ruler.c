#include "plots/draw/ruler.h"

#include <math.h>

#define PADDING 0.06        /* of the data's extent, at each end */
#define WIDE_SPREAD 10      /* largest over smallest magnitude, from which a scale is logarithmic */
#define SIGNED_LOG_SPAN 1e4 /* what is this much smaller than the largest is drawn near zero */
#define NOTE_ROOM 1.1       /* how far an axis reaches beyond a bar that has a note after it */
#define MOST_MARKS 7

typedef struct extent {
  double low, high;
  double nearest, farthest; /* magnitudes above `negligible` */
  double negligible;
  size_t count, powers_of_two;
  bool integers;
} extent;

static void include(extent *data, double value) {
  int exponent;
  data->low = fmin(data->low, value);
  data->high = fmax(data->high, value);
  data->integers &= value == floor(value);
  data->powers_of_two += frexp(value, &exponent) == 0.5;
  data->count++;
  if (fabs(value) > data->negligible) {
    data->nearest = fmin(data->nearest, fabs(value));
    data->farthest = fmax(data->farthest, fabs(value));
  }
}

static void include_panel(extent *data, const panel *view, bool vertical) {
  EACH (line, view->series) {
    if (line->guide || line->stroke == STAIRS || line->stroke == NOTES ||
        (line->stroke == LEVEL && !vertical))
      continue;
    EACH (next, line->points) {
      include(data, vertical ? next->y : next->x);
      if (line->stroke == BARS && !vertical)
        include(data, next->x_start);
      if (line->stroke == NOTES_AFTER && !vertical)
        include(data, NOTE_ROOM * next->x);
      const range around = vertical ? next->y_range : next->x_range;
      if (range_is_known(around)) { /* a very wide interval runs off the panel */
        const double value = vertical ? next->y : next->x;
        include(data, fmax(around.low, value / 2));
        include(data, fmin(around.high, value * 2));
      }
    }
  }
}

static const axis *axis_of(const panel *view, bool vertical) {
  return vertical ? &view->y : &view->x;
}

static extent extent_of(const figure *whole, const char *label, bool vertical, double negligible) {
  extent data = {(double)NAN, (double)NAN, (double)NAN, (double)NAN, negligible, 0, 0, true};
  EACH (view, whole->panels)
    if (same(axis_of(*view, vertical)->label, label))
      include_panel(&data, *view, vertical);
  return data;
}

static double straighten(const ruler *along, double value) {
  if (along->ruling == RULED_SIGNED_LOG)
    return asinh(value / along->knee);
  return along->ruling == RULED_LOG ? log(value) : value;
}

static double bend(const ruler *along, double position) {
  if (along->ruling == RULED_SIGNED_LOG)
    return sinh(position) * along->knee;
  return along->ruling == RULED_LOG ? exp(position) : position;
}

double ruler_fraction(const ruler *along, double value) {
  const double start = straighten(along, along->low);
  return (straighten(along, value) - start) / (straighten(along, along->high) - start);
}

static void set_range(ruler *along, const extent *data, bool from_zero) {
  const double low = straighten(along, data->low), high = straighten(along, data->high);
  const double size = fmax(fabs(low), fabs(high));
  const double least = along->ruling == RULED_LINEAR && size > 0 ? 0.1 * size : 0.5;
  const double margin = fmax(PADDING * (high - low), (least - (high - low)) / 2);
  along->low = from_zero && data->low == 0 ? 0 : bend(along, low - margin);
  along->high = bend(along, high + margin);
}

static void add_mark(pool *memory, ruler *along, double value, const char *label) {
  if (value >= along->low && value <= along->high)
    PUSH(memory, along->marks, (mark){value, label});
}

static void add_number(pool *memory, ruler *along, double value) {
  add_mark(memory, along, value, format_number(memory, value));
}

static void mark_evenly(pool *memory, ruler *along, bool integers) {
  const double rough = (along->high - along->low) / MOST_MARKS;
  const double decade = pow(10, floor(log10(rough)));
  double step = decade * (rough <= 2 * decade ? 2 : rough <= 5 * decade ? 5 : 10);
  if (integers && floor(along->high) > ceil(along->low))
    step = fmax(step, 1);
  for (int i = 0; i <= MOST_MARKS + 1; i++) {
    const double value = (floor(along->low / step) + i) * step + 0.0;
    add_mark(memory, along, value,
             fabs(value) < 1e6 ? pool_format(memory, "%g", value) : format_number(memory, value));
  }
}

static void mark_powers_of_two(pool *memory, ruler *along, bool raised) {
  const int first = (int)ceil(log2(along->low)), last = (int)floor(log2(along->high));
  int step = (last - first) / (MOST_MARKS + 1) + 1;
  step = step <= 2 ? step : step <= 4 ? 4 : 8 * ((step + 7) / 8);
  for (int power = first; power <= last; power++) {
    const double value = ldexp(1, power);
    if (power % step != 0)
      continue;
    if (raised || power > 13)
      add_mark(memory, along, value, pool_format(memory, "2%s", superscript(memory, power)));
    else
      add_mark(memory, along, value,
               power < 0 ? pool_format(memory, "1/%.0f", 1 / value) : format_number(memory, value));
  }
}

static void mark_decades(pool *memory, ruler *along, bool raised) {
  const double decades = log10(along->high / along->low);
  const int step = (int)(decades / MOST_MARKS) + 1;
  const char *(*format)(pool *, double) = raised ? format_count : format_number;
  for (int power = (int)floor(log10(along->low)); power <= log10(along->high); power++) {
    const double value = pow(10, power);
    if (power % step == 0)
      add_mark(memory, along, value,
               decades > 5 || (along->high >= 1e5 && decades >= 2.6)
                   ? pool_format(memory, "10%s", superscript(memory, power))
                   : format(memory, value));
    if (decades < (raised ? 1.5 : 2.6)) {
      add_mark(memory, along, 2 * value, format(memory, 2 * value));
      add_mark(memory, along, 5 * value, format(memory, 5 * value));
    }
  }
  if (along->marks.count < 2) {
    along->marks.count = 0;
    mark_evenly(memory, along, raised);
  }
}

static void mark_signed_decades(pool *memory, ruler *along) {
  const double farthest = fmax(-along->low, along->high);
  add_number(memory, along, 0);
  for (int power = (int)lround(log10(along->knee * 2)); power <= log10(farthest); power++) {
    add_number(memory, along, pow(10, power));
    add_number(memory, along, -pow(10, power));
  }
}

static ruler category_ruler(pool *memory, const axis *named, bool vertical) {
  const double end = (double)named->categories.count - 0.4;
  ruler along = {.low = vertical ? end : -0.6, .high = vertical ? -0.6 : end};
  for (size_t i = 0; i < named->categories.count; i++)
    PUSH(memory, along.marks, (mark){(double)i, named->categories.items[i]});
  return along;
}

static ruling ruling_for(scale wanted, const extent *data) {
  if (wanted == COUNTS && data->low > 0)
    return RULED_LOG;
  const double spread = wanted == ALWAYS_LOG ? 1 : WIDE_SPREAD;
  if (wanted == LINEAR || wanted == FROM_ZERO || !(data->farthest >= spread * data->nearest))
    return RULED_LINEAR;
  return data->low > 0 ? RULED_LOG : RULED_SIGNED_LOG;
}

ruler ruler_for(const figure *whole, const panel *view, bool vertical) {
  pool *memory = whole->memory;
  const axis *wanted = axis_of(view, vertical);
  if (wanted->categories.count > 0)
    return category_ruler(memory, wanted, vertical);
  extent data = extent_of(whole, wanted->label, vertical, 0);
  if (data.low <= 0)
    data = extent_of(whole, wanted->label, vertical, data.farthest / SIGNED_LOG_SPAN);

  const bool doubling = !vertical && data.low > 0 && data.high >= 4 * data.low &&
                        (wanted->scale == COUNTS ? 2 * data.powers_of_two > data.count
                                                 : data.powers_of_two == data.count);
  ruler along = {.ruling = doubling && wanted->scale == BY_SPREAD
                               ? RULED_LOG
                               : ruling_for(wanted->scale, &data)};
  along.knee = pow(10, floor(log10(data.nearest))) / 2;
  const bool from_zero = wanted->scale == FROM_ZERO ||
                         (vertical && wanted->scale == BY_SPREAD && along.ruling != RULED_LOG);
  const bool ends_at_zero = from_zero && (wanted->scale == FROM_ZERO || data.low > 0);
  if (from_zero)
    include(&data, 0);
  set_range(&along, &data, ends_at_zero);

  if (along.ruling == RULED_LINEAR)
    mark_evenly(memory, &along, data.integers);
  else if (along.ruling == RULED_SIGNED_LOG)
    mark_signed_decades(memory, &along);
  else if (doubling)
    mark_powers_of_two(memory, &along, wanted->scale == COUNTS);
  else
    mark_decades(memory, &along, wanted->scale == COUNTS);
  return along;
}
