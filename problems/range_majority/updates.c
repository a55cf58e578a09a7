#include "problems/range_majority/updates.h"

#include <inttypes.h>

#include "common/grow.h"
#include "common/io/text.h"
#include "common/number.h"
#include "problems/range_majority/point_set.h"
#include "problems/range_majority/symbols.h"

enum { INSERT, DELETE, MODIFY };

typedef struct model {
  const oracle *truth;
  point_set *points;
  bool is_string, is_grid;
} model;

static fid_status open_model(const oracle *truth, bool is_grid, void **state, fid_error *error) {
  const unsigned dimensions = fid_coordinate_columns(truth->input, is_grid ? 2 : 0);
  model *self = *state = malloc(sizeof *self);
  if (self == NULL)
    return out_of_memory(error);
  *self = (model){.truth = truth, .is_string = dimensions == 0, .is_grid = is_grid};
  return point_set_open(&self->points, truth->input, dimensions, error);
}

static fid_status open_line(const oracle *truth, void **state, fid_error *error) {
  return open_model(truth, false, state, error);
}

static fid_status open_grid(const oracle *truth, void **state, fid_error *error) {
  return open_model(truth, true, state, error);
}

static void close_model(void *state) {
  point_set_close(((model *)state)->points);
  free(state);
}

static uint64_t size_of(const void *state) {
  return point_set_size(((const model *)state)->points);
}

static size_t kind_of(const model *self, const problem_op *update) {
  return (size_t)(update - self->truth->problem->model->updates);
}

static uint64_t max_colour(const model *self) {
  return fid_min(self->truth->input->max_value, UINT32_MAX);
}

/* ---- Answers ---- */

/* Where a point belongs. In a string that is its first coordinate, which may be past the end. */
static uint64_t place_of(const model *self, plain_point point) {
  return self->is_string ? point.at[0] : point_set_rank(self->points, &point);
}

static fid_answer answer_query(const model *self, const problem_op *op, const uint64_t *args) {
  const uint64_t size = size_of(self);
  const uint64_t first = place_of(self, (plain_point){.at = {args[0]}});
  const uint64_t end =
      args[1] == UINT64_MAX ? size : place_of(self, (plain_point){.at = {args[1] + 1}});
  fid_fraction threshold = fid_majority_alpha(self->truth->input);
  uint64_t bounds[] = {0, UINT64_MAX, 0, UINT64_MAX};
  if (self->is_grid)
    memcpy(bounds, args + 2, (op->arity - 2) * sizeof *args);
  else if (op->arity == 3 && !fid_fraction_below(args[2], threshold))
    threshold = args[2];
  fid_sink sink = {0};
  point_set_list(self->points, first, fid_min(end, size), self->is_grid ? bounds : NULL, threshold,
                 &sink);
  return fid_sink_answer(&sink);
}

static bool remove_at(const model *self, plain_point where) {
  where.colour = 0;
  const uint64_t position = place_of(self, where);
  if (position >= size_of(self))
    return false;
  const plain_point found = point_set_get(self->points, position);
  if (!self->is_string && memcmp(found.at, where.at, sizeof where.at) != 0)
    return false;
  point_set_erase(self->points, position);
  return true;
}

static fid_status apply(void *state, const problem_op *op, const uint64_t *args, fid_answer *answer,
                        fid_error *error) {
  const model *self = state;
  *answer = op_is_update(op) ? fid_some(0) : answer_query(self, op, args);
  if (!op_is_update(op))
    return FID_OK;
  const size_t kind = kind_of(self, op);
  const uint64_t colour = kind == DELETE ? 0 : args[op->arity - 1];
  const plain_point point = {.at = {args[0], self->is_grid ? args[1] : 0},
                             .colour = (uint32_t)colour};
  if (colour > max_colour(self) ||
      (kind == INSERT ? place_of(self, point) > size_of(self) : !remove_at(self, point)))
    return FID_OK;
  *answer = fid_some(1);
  if (kind == DELETE)
    return FID_OK;
  if (size_of(self) == FID_MAJORITY_MAX_LENGTH)
    return fid_majority_is_full(error);
  return point_set_insert(self->points, place_of(self, point), point, error);
}

/* ---- Drawing ---- */

/* With a string's position for its coordinate. An empty set gives some point near the origin. */
static plain_point point_at(const model *self, uint64_t position, rng *random) {
  if (size_of(self) == 0)
    return (plain_point){.at = {self->is_string ? 0 : rng_below(random, 64)}};
  plain_point point = point_set_get(self->points, position);
  if (self->is_string)
    point.at[0] = position;
  return point;
}

/* Any position; or with a crowd, one at a distance of any scale from its spot. */
static uint64_t draw_position(const model *self, draw_style style, bool at_spot, rng *random) {
  const uint64_t size = fid_max(1, size_of(self)), spot = fid_mul_high(style.spot, size);
  if (!style.crowded)
    return rng_below(random, size);
  const uint64_t reach = at_spot ? 0 : size >> rng_below(random, fid_bit_width(size));
  return rng_between(random, spot - fid_min(spot, reach), fid_min(spot + reach, size - 1));
}

/* A box has two points for its corners. */
static void draw_query(const model *self, const problem_op *op, draw_style style, rng *random,
                       uint64_t *args) {
  const majority_detail *detail = self->truth->input->detail;
  const uint64_t size = size_of(self), length = detail != NULL ? detail->range_length : 0;
  uint64_t ends[] = {0, 0};
  for (size_t i = 0; i < 2; i++)
    ends[i] = draw_position(self, style, false, random);
  if (length > 0 && size > 0) {
    ends[0] = rng_below(random, size - fid_min(length, size) + 1);
    ends[1] = ends[0] + fid_min(length, size) - 1;
  }
  if (op->arity == 3)
    majority_draw_beta(self->truth, random, args);
  const plain_point one = point_at(self, ends[0], random), other = point_at(self, ends[1], random);
  for (size_t axis = 0; axis < op->arity / 2; axis++) {
    args[2 * axis] = fid_min(one.at[axis], other.at[axis]);
    args[2 * axis + 1] = fid_max(one.at[axis], other.at[axis]);
  }
}

/* A new point copies an old one, and moves along x towards the next. A new colour is a neighbour's.
 * So colours stay spread as they were, except in a crowd, which brings a colour of its own. */
static void draw_update(const model *self, const problem_op *op, draw_style style, rng *random,
                        uint64_t *args) {
  const size_t kind = kind_of(self, op);
  const uint64_t position = draw_position(self, style, true, random), size = size_of(self);
  const plain_point point = point_at(self, position, random);
  const plain_point next = position + 1 < size ? point_at(self, position + 1, random) : point;
  args[0] = kind == INSERT ? rng_between(random, point.at[0], next.at[0]) : point.at[0];
  if (self->is_grid)
    args[1] = point.at[1];
  if (kind == DELETE)
    return;
  args[op->arity - 1] = kind == INSERT ? point.colour : next.colour;
  if (size == 0 || (style.crowded && rng_below(random, 4) > 0))
    args[op->arity - 1] = fid_mix(style.spot + rng_below(random, 2)) % (max_colour(self) + 1);
}

static void draw(const void *state, const problem_op *op, draw_style style, rng *random,
                 uint64_t *args) {
  const model *self = state;
  (op_is_update(op) ? draw_update : draw_query)(self, op, style, random, args);
  const size_t ordinary = op_is_update(op) ? op->arity : op->arity / 2 * 2;
  for (size_t k = 0; style.wild && k < ordinary; k++) {
    const uint64_t values[] = {args[k],       args[k],          args[k] + 1,          0,
                               size_of(self), max_colour(self), max_colour(self) + 1, UINT64_MAX};
    args[k] = values[rng_below(random, FID_COUNT_OF(values))];
  }
}

/* ---- Text ---- */

/* A colour is a token of the input's file. Where the universe leaves room, it may be a number. */
static fid_status parse_colour(const oracle *truth, const char *text, uint64_t *arg, bool *handled,
                               fid_error *error) {
  const majority_detail *detail = truth->input->detail;
  const uint64_t named = detail != NULL ? detail->name_count : 0, last = truth->input->max_value;
  *handled = true;
  if (majority_find_symbol(truth->input, text, arg) ||
      (fid_parse_u64(text, 0, UINT32_MAX, arg, error) == FID_OK && *arg >= named && *arg <= last))
    return FID_OK;
  if (named == 0)
    return FID_FAIL(error, FID_BAD_INPUT, "a colour is a number from 0 to %" PRIu64 ", not '%s'",
                    fid_min(last, UINT32_MAX), text_show(text).text);
  return FID_FAIL(error, FID_BAD_INPUT,
                  "'%s' is not a colour of the input; a universe above %" PRIu64
                  " adds colours, which are numbered from there",
                  text_show(text).text, named);
}

static fid_status parse_second(const oracle *truth, size_t position, const char *text,
                               uint64_t *arg, bool *handled, fid_error *error) {
  return position == 1 ? parse_colour(truth, text, arg, handled, error) : FID_OK;
}

static fid_status parse_third(const oracle *truth, size_t position, const char *text, uint64_t *arg,
                              bool *handled, fid_error *error) {
  return position == 2 ? parse_colour(truth, text, arg, handled, error) : FID_OK;
}

static const problem_op line_updates[] = {
    [INSERT] = {.name = "insert", .arity = 2, .usage = "x colour", .parse = parse_second},
    [DELETE] = {.name = "delete", .arity = 1, .usage = "x"},
    [MODIFY] = {.name = "modify", .arity = 2, .usage = "x colour", .parse = parse_second},
    {0},
};

static const problem_op grid_updates[] = {
    [INSERT] = {.name = "insert", .arity = 3, .usage = "x y colour", .parse = parse_third},
    [DELETE] = {.name = "delete", .arity = 2, .usage = "x y"},
    {0},
};

const problem_model line_majority_model = {line_updates, open_line, close_model,
                                           size_of,      draw,      apply};
const problem_model grid_majority_model = {grid_updates, open_grid, close_model,
                                           size_of,      draw,      apply};
