/* The fidbench program: finds the command, and turns its status into the exit status. */
#include <errno.h>
#include <signal.h>
#include <string.h>

#include "common/suggest.h"
#include "harness/adapters.h"
#include "harness/commands/commands.h"
#include "harness/measure/timing/benchmark_environment.h"

typedef struct command {
  const char *name;
  unsigned flag;
  command_body *body;
  size_t fewest_operands, most_operands;
  const char *usage, *summary;
} command;

static const command commands[] = {
    {"list", FOR_LIST, command_list, 0, 0, "[--format csv]",
     "list the structures, their operations and parameters, and the datasets"},
    {"run", FOR_RUN, command_run, 0, 1, "[CONFIG] [flags]",
     "run a sweep; flags and config keys have the same names, and flags win"},
    {"build", FOR_BUILD, command_build, 0, 0, "--structure SPEC --keys FILE --out FILE",
     "save a set structure, for query --load or the library to open"},
    {"query", FOR_QUERY, command_query, 0, 0,
     "--structure SPEC --keys FILE [--universe U] | --load FILE",
     "answer lines such as 'rank 17' from standard input"},
    {"verify", FOR_VERIFY, command_verify, 0, 1, "[CONFIG] [flags]",
     "check structures against the oracle, without timing"},
    {"gen", FOR_GEN, command_gen, 0, 0, "--dataset D --n N --universe U --out FILE",
     "write a generated input to a file, or convert one"},
    {"plot", FOR_PLOT, command_plot, 1, 1, "DIR [--x COLUMN --y COLUMN]",
     "draw figures from DIR/results.csv: all that the rows call for, or one that you choose"},
    {"table", FOR_TABLE, command_table, 1, 1, "DIR [--show COLUMNS]",
     "print chosen rows and columns of a run as text, CSV, Markdown or LaTeX"},
    {"report", FOR_REPORT, command_report, 1, 1, "DIR",
     "write one HTML page, and LaTeX and Markdown tables, on a run or a folder of runs"},
    {"compare", FOR_COMPARE, command_compare, 2, 2, "BEFORE AFTER",
     "list what changed between two runs; exit 1 on a regression"},
    {"export", FOR_EXPORT, command_export, 1, 1, "DIR",
     "write a run in Google Benchmark's JSON format"},
    {"pick", FOR_PICK, command_pick, 0, 0,
     "--keys FILE --max-bits X | --max-redundancy X | --max-ns X | --max-cycles X",
     "name the best structure and parameters for your keys under a budget"},
    {"merge", FOR_MERGE, command_merge, 1, SIZE_MAX, "--out DIR SHARD...",
     "join the folders of a sweep that was run with --shard"},
};

static void print_overview(FILE *out) {
  fputs(
      "Usage: fidbench COMMAND [flags]\n\n"
      "Builds succinct structures, checks them, and measures their redundancy and query time.\n\n",
      out);
  for (size_t i = 0; i < FID_COUNT_OF(commands); i++)
    fprintf(out, "  %-8s %s\n", commands[i].name, commands[i].summary);
  fputs(
      "\n'fidbench COMMAND --help' lists a command's flags, and 'fidbench --version' the version.\n"
      "Exit status: 0 done; 1 a case was wrong, crashed or ran out of time; 2 bad usage or input;\n"
      "3 the structure does not apply to the input.\n",
      out);
}

static fid_status run_command(const command *chosen, const arguments *given, fid_error *error) {
  if (given->wants_help) {
    printf("Usage: fidbench %s %s\n\n%c%s.\n\n", chosen->name, chosen->usage,
           chosen->summary[0] - 'a' + 'A', chosen->summary + 1);
    options_print_help(chosen->flag, stdout);
    return FID_OK;
  }
  if (given->operand_count > chosen->most_operands)
    return FID_FAIL(error, FID_BAD_INPUT, "unexpected '%.200s'; usage: fidbench %s %s",
                    given->operands[chosen->most_operands], chosen->name, chosen->usage);
  if (given->operand_count < chosen->fewest_operands)
    return FID_FAIL(error, FID_BAD_INPUT, "usage: fidbench %s %s", chosen->name, chosen->usage);
  FID_TRY(adapters_add_baselines(error));
  return chosen->body(given, error);
}

static fid_status dispatch(int argc, char **argv, fid_error *error) {
  if (argc < 2) {
    print_overview(stderr);
    return FID_FAIL(error, FID_BAD_INPUT, "no command given");
  }
  if (strcmp(argv[1], "--help") == 0 || strcmp(argv[1], "-h") == 0 ||
      strcmp(argv[1], "help") == 0) {
    print_overview(stdout);
    return FID_OK;
  }
  if (strcmp(argv[1], "--version") == 0) {
    printf("fidbench %s (commit %s)\n", FID_VERSION, record_commit());
    return FID_OK;
  }
  fid_suggestion suggestion = fid_suggest_for(argv[1]);
  for (const command *candidate = commands; candidate < commands + FID_COUNT_OF(commands);
       candidate++) {
    fid_suggest(&suggestion, candidate->name);
    if (strcmp(candidate->name, argv[1]) != 0)
      continue;
    arguments given;
    fid_status status = arguments_parse(&given, candidate->flag, argc, argv, error);
    if (status == FID_OK)
      status = run_command(candidate, &given, error);
    arguments_free(&given);
    return status;
  }
  return fid_fail_unknown(&suggestion, "command", error);
}

int main(int argc, char **argv) {
  signal(SIGXFSZ, SIG_IGN); /* a file size limit is then a failed write, like a full disk */
  benchmark_environment_restore();
  fid_error error;
  fid_status status = dispatch(argc, argv, &error);
  if ((fflush(stdout) != 0 || ferror(stdout)) && status == FID_OK)
    status = FID_FAIL(&error, FID_FAILED, "cannot write to standard output: %s", strerror(errno));
  if (status == FID_OK)
    return 0;
  fprintf(stderr, "fidbench: %s\n", error.message);
  return status == FID_WRONG ? 1 : status == FID_NOT_APPLICABLE ? 3 : 2;
}
