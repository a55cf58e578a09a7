#include "plots/plot.h"

#include "plots/draw/render.h"
#include "plots/figures/stated.h"

typedef struct plot_job {
  const char *directory;
  const plot_options *options;
  size_t *figure_count;
} plot_job;

static fid_status plot(pool *memory, const void *context, fid_error *error) {
  const plot_job *job = context;
  string_list formats;
  run loaded;
  docket opened;
  FID_TRY(formats_parse(memory, job->options->formats, &formats, error));
  FID_TRY(run_load(memory, job->directory, job->options->mix_machines, &loaded, error));
  FID_TRY(stated_open((run_list){&loaded, 1, 1}, &job->options->sources, &opened, error));
  const gallery shown = gallery_of_run(&loaded, &opened, job->options->all);
  const figure_list figures = job->options->main_only ? main_figures(&shown) : shown.figures;
  if (figures.count == 0)
    PUSH(memory, loaded.notices, "no row has a size or a time to draw");

  const char *folder = pool_format(memory, "%s/figures", job->directory);
  const fid_status written = scripts_write(memory, &figures, folder, &loaded.notices, error);
  notices_print(memory, &loaded.notices, job->options->notices);
  FID_TRY(written);
  *job->figure_count = figures.count;
  fid_error why;
  const fid_status drawn = scripts_render(memory, &figures, folder, &formats, &why);
  if (drawn == FID_UNSUPPORTED)
    fid_set_error(error, "%.200s; the scripts are in %.700s, and `fidbench plot` draws them later",
                  why.message, folder);
  else if (drawn != FID_OK)
    *error = why;
  return drawn;
}

fid_status plot_results(const char *directory, const plot_options *options, size_t *figure_count,
                        fid_error *error) {
  *figure_count = 0;
  return pool_run(plot, &(plot_job){directory, options, figure_count}, error);
}
