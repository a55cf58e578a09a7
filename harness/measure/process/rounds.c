#include "harness/measure/process/rounds.h"

#include "common/grow.h"

enum { PHASES = 3, PROCESS_BYTES = 1 << 20 };

typedef struct turn {
  entrant *who;
  size_t index; /* of the case */
} turn;

typedef struct turn_list {
  turn *items;
  size_t count;
} turn_list;

static const planned_case *case_of(turn next) {
  return &next.who->task.build->cases[next.index];
}

static bool starts_phase(const entrant *who) {
  return who->rounds_done % fid_ceil_div(who->task.build->effort.rounds, PHASES) == 0;
}

/* A large structure moves only once in a phase, or moving would take longer than timing. */
static bool is_due_to_move(const entrant *who) {
  const effort *work = &who->task.build->effort;
  double seconds = 0;
  for (size_t i = 0; i < who->task.build->case_count; i++)
    if (entrant_times_case(who, i))
      seconds += effort_sample_seconds(work) * (double)effort_samples_per_round(work);
  return starts_phase(who) || who->move_seconds <= seconds / 2;
}

/* Shuffles the turns, and then brings those of one operation, mode and workload together. */
static void arrange(turn *turns, size_t count, rng *random) {
  for (size_t i = count; i > 1; i--) {
    const size_t other = rng_below(random, i);
    const turn swapped = turns[i - 1];
    turns[i - 1] = turns[other];
    turns[other] = swapped;
  }
  for (size_t first = 0, end = 0; first < count; first = end) {
    end = first + 1;
    for (size_t i = end; i < count; i++)
      if (cases_are_alike(case_of(turns[first]), case_of(turns[i]))) {
        const turn found = turns[i];
        memmove(turns + end + 1, turns + end, (i - end) * sizeof *turns);
        turns[end++] = found;
      }
  }
}

static fid_status list_turns(entrant *who, turn_list *turns, fid_error *error) {
  if (is_due_to_move(who))
    FID_TRY(entrant_place(who, error));
  for (size_t i = 0; i < who->task.build->case_count; i++) {
    if (!entrant_times_case(who, i))
      continue;
    turn *next = APPEND(turns->items, turns->count);
    if (next == NULL)
      return out_of_memory(error);
    *next = (turn){who, i};
  }
  who->rounds_done++;
  return FID_OK;
}

/* One round of those of the entrants that are in memory. */
static fid_status run_together(entrant *entrants, size_t count, rng *random, fid_error *error) {
  turn_list turns = {0};
  fid_status status = FID_OK;
  for (size_t i = 0; status == FID_OK && i < count; i++)
    if (entrants[i].child.pid > 0 && entrant_has_rounds_left(&entrants[i]))
      status = list_turns(&entrants[i], &turns, error);
  arrange(turns.items, turns.count, random);
  for (size_t i = 0; status == FID_OK && i < turns.count; i++)
    status = entrant_take_turn(turns.items[i].who, turns.items[i].index, error);
  free(turns.items);
  return status;
}

static fid_status finish_visit(rotation *self, entrant *visitor, fid_error *error) {
  do
    FID_TRY(run_together(visitor, 1, &self->random, error));
  while (entrant_has_rounds_left(visitor) && !starts_phase(visitor));
  entrant_stop(visitor);
  return FID_OK;
}

/* Those that wait share half of the memory limit, so that the next build still has all of its own.
 */
fid_status rotation_admit(rotation *self, entrant *next, fid_error *error) {
  FID_TRY(entrant_start(next, error));
  if (!entrant_has_rounds_left(next)) {
    entrant_stop(next);
    return FID_OK;
  }
  const uint64_t bytes =
      fid_max(next->built.total_bits, next->built.audit.measured_bits) / 8 + PROCESS_BYTES;
  if (self->resident_bytes + bytes <= next->task.build->effort.memory_limit / 2) {
    self->resident_bytes += bytes;
    return FID_OK;
  }
  disturbance_note_clock(self->watch);
  return finish_visit(self, next, error);
}

bool rotation_has_rounds_left(const rotation *self) {
  for (size_t i = 0; i < self->count; i++)
    if (entrant_has_rounds_left(&self->entrants[i]))
      return true;
  return false;
}

fid_status rotation_run_round(rotation *self, uint64_t round, fid_error *error) {
  disturbance_note_clock(self->watch);
  FID_TRY(run_together(self->entrants, self->count, &self->random, error));
  const size_t offset = rng_below(&self->random, self->count);
  for (size_t i = 0; i < self->count; i++) {
    entrant *visitor = &self->entrants[(offset + i) % self->count];
    if (visitor->child.pid > 0 || visitor->rounds_done > round || !entrant_has_rounds_left(visitor))
      continue;
    FID_TRY(entrant_start(visitor, error));
    FID_TRY(finish_visit(self, visitor, error));
  }
  return FID_OK;
}

void rotation_reset(rotation *self) {
  for (size_t i = 0; i < self->count; i++)
    entrant_reset(&self->entrants[i]);
  self->resident_bytes = 0;
}
