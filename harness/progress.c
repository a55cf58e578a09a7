#include "harness/progress.h"

#include <ctype.h>
#include <inttypes.h>
#include <math.h>
#include <unistd.h>

#include "common/number.h"
#include "harness/measure/machine/clock.h"
#include "structures/core/params.h"

progress progress_start(const plan *sweep, bool quiet) {
  progress state = {.quiet = quiet,
                    .on_terminal = isatty(STDERR_FILENO),
                    .rows = plan_pending_cases(sweep),
                    .started = wall_seconds()};
  for (const planned_input *input = sweep->inputs; input < sweep->inputs + sweep->input_count;
       input++) {
    size_t passes = input_pending_cases(input) > 0;
    for (size_t i = 0; i < input->build_count; i++)
      passes += build_pending_cases(&input->builds[i]) > 0;
    state.keys += (double)passes * (double)input->source.n;
  }
  return state;
}

void progress_count_keys(progress *state, const input_source *input, double seconds) {
  state->keys_done += (double)input->n;
  state->key_seconds += seconds;
}

static void print_duration(double seconds) {
  const uint64_t whole = (uint64_t)fmin(fmax(seconds, 0) + 0.5, 1e9);
  if (whole >= 3600)
    fprintf(stderr, "%" PRIu64 " h %02" PRIu64 " min", whole / 3600, whole / 60 % 60);
  else if (whole >= 60)
    fprintf(stderr, "%" PRIu64 " min %02" PRIu64 " s", whole / 60, whole % 60);
  else
    fprintf(stderr, "%" PRIu64 " s", whole);
}

/* The added million keys, at 10 ns each, keep the fixed costs of tiny builds from being scaled up.
 */
static double seconds_left(const progress *state) {
  const double row_seconds = wall_seconds() - state->started - state->key_seconds;
  return row_seconds / (double)state->rows_done * (double)(state->rows - state->rows_done) +
         (state->key_seconds + 0.01) / (state->keys_done + 1e6) * (state->keys - state->keys_done);
}

/* On a terminal, one line is rewritten, with wrapping off while it is. */
static void show(const progress *state, const input_source *input, const char *doing) {
  fprintf(stderr, "%s[%zu/%zu rows", state->on_terminal ? "\r\033[K\033[?7l" : "", state->rows_done,
          state->rows);
  if (state->rows_done > 0) {
    fputs(", about ", stderr);
    print_duration(seconds_left(state));
    fputs(" left", stderr);
  }
  fputs("] ", stderr);
  print_plain(stderr, doing, 0);
  fputs(" on ", stderr);
  print_plain(stderr, input->label, 0);
  fprintf(stderr, ", n = %" PRIu64 ", U = %s%s", input->n, input_universe_text(input).text,
          state->on_terminal ? "\033[?7h" : "\n");
}

void progress_show(const progress *state, const input_source *input, const planned_build *build) {
  const fid_adapter *adapter = build->spec.adapter;
  if (!state->quiet)
    show(state, input, fid_format_spec(adapter->name, adapter->params, build->spec.params).text);
}

void progress_show_round(const progress *state, const input_source *input, uint64_t round) {
  char doing[48];
  snprintf(doing, sizeof doing, "timing, round %" PRIu64, round + 1);
  if (!state->quiet && (state->on_terminal || round == 0))
    show(state, input, state->on_terminal ? doing : "timing");
}

void progress_end(const progress *state) {
  if (state->quiet || state->rows == 0)
    return;
  fprintf(stderr, "%s%zu of %zu rows in ", state->on_terminal ? "\r\033[K" : "", state->rows_done,
          state->rows);
  print_duration(wall_seconds() - state->started);
  fputc('\n', stderr);
}

void print_plain(FILE *out, const char *text, int width) {
  for (; *text != '\0'; text++, width--)
    fputc(iscntrl((unsigned char)*text) ? '?' : *text, out);
  fprintf(out, "%*s", width > 0 ? width : 0, "");
}
