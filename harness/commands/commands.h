/* The program's commands. main turns a command's status into the exit status: FID_WRONG is 1,
 * FID_NOT_APPLICABLE is 3, and any other failure is 2. */
#ifndef HARNESS_COMMANDS_H
#define HARNESS_COMMANDS_H

#include "harness/cli/arguments.h"
#include "harness/cli/config.h"
#include "harness/sweep.h"
#include "plots/plot.h"

typedef fid_status command_body(const arguments *given, fid_error *error);

command_body command_list, command_run, command_build, command_query, command_verify, command_gen,
    command_plot, command_pick, command_merge, command_report, command_export, command_compare,
    command_table;

/* ---- Steps that several commands share ---- */

/* Loads each --plugin. `file` may be NULL. */
fid_status load_plugins(const settings *from, const config *file, fid_error *error);

/* Reads the config that the operand names, if any, and loads the plug-ins. Free the config even if
 * this fails. */
fid_status open_config(const arguments *given, config *file, settings *global, fid_error *error);

/* Reads --keys, with --universe and --memory-limit. Free the source even if this fails. */
fid_status read_keys(const settings *from, const problem *kind, input_source *input,
                     fid_error *error);

/* Builds on an input that is loaded. A lack of memory is FID_NOT_APPLICABLE. */
fid_status build_on(const fid_spec *spec, const input_source *input, fid_isa isa,
                    fid_structure **structure, fid_error *error);

/* Refuses a name for a saved set that promises compression. */
fid_status check_saved_name(const char *path, fid_error *error);

/* Builds a set, saves it, and says how large it is. */
fid_status build_and_save(const fid_spec *spec, const input_source *input, fid_isa isa,
                          const char *path, fid_error *error);

/* Reads --cpu, --quiet, --overwrite, --append and --retry. */
fid_status read_sweep_options(const arguments *given, const settings *from, sweep_options *options,
                              fid_error *error);

/* Reads --formats, --mix-machines, --all and --main. */
fid_status read_plot_options(const settings *from, plot_options *options, fid_error *error);

/* Draws a folder's figures and says where they are. */
fid_status draw_figures(const plot_options *options, const char *directory, fid_error *error);

/* Prints the folder's table, exports it and, unless --no-plot, draws its figures; a failure to draw
 * is only a warning. FID_WRONG if any row failed. */
fid_status present_results(const settings *from, const char *directory, fid_error *error);

#endif
