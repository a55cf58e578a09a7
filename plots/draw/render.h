/* Writing figures to a folder, and running gnuplot on them. */
#ifndef PLOTS_DRAW_RENDER_H
#define PLOTS_DRAW_RENDER_H

#include "plots/draw/figure.h"

/* Reads a comma-separated choice of svg, pdf and png; NULL means all three. */
fid_status formats_parse(pool *memory, const char *text, string_list *formats, fid_error *error);

/* Writes each figure's script into `folder`, and removes the files of figures that an earlier call
 * wrote there and that are no longer wanted. A script that someone has edited is never removed:
 * if its name is needed, it is renamed and a notice says so. */
fid_status scripts_write(pool *memory, const figure_list *figures, const char *folder,
                         string_list *notices, fid_error *error);

/* Runs gnuplot on the scripts. FID_UNSUPPORTED if it is not installed. */
fid_status scripts_render(pool *memory, const figure_list *figures, const char *folder,
                          const string_list *formats, fid_error *error);

/* Writes and draws one figure that the user chose. It touches no other figure in the folder, and
 * scripts_write leaves it there. */
fid_status figure_write_chosen(figure *whole, const char *folder, const string_list *formats,
                               string_list *notices, fid_error *error);

/* Writes one file, as SVG, PDF, PNG or a gnuplot script (.gp) by the ending of its name. Where the
 * ending does not say, `format` must; it may be NULL. */
fid_status figure_write_file(figure *whole, const char *path, const char *format, fid_error *error);

#endif
