#include "harness/cli/options.h"

#include <string.h>

#include "common/arithmetic.h"
#include "common/suggest.h"

enum {
  SWEEPS = FOR_RUN | FOR_VERIFY,
  TIMES = FOR_RUN | FOR_PICK,
  DRAWS = FOR_RUN | FOR_PLOT | FOR_MERGE,
  REPEATS = OPTION_REPEATS,
  GLOBAL = OPTION_GLOBAL
};

static const option_info options[] = {
    {"structure", "SPEC", SWEEPS, REPEATS,
     "name or name:key=value,...; h=4|6 and t=2..8 expand (default: all)"},
    {"structure", "SPEC", FOR_QUERY | FOR_BUILD, 0, "name or name:key=value,..."},
    {"structure", "SPEC", FOR_PICK, REPEATS, "try these settings only"},
    {"keys", "FILE", FOR_BUILD | FOR_QUERY | FOR_PICK, 0,
     "the input: PATH or PATH,option=value,..."},
    {"load", "FILE", FOR_QUERY, 0, "a saved set to open, in place of --structure and --keys"},
    {"skip-checksum", NULL, FOR_QUERY, 0, "check only the saved set's header"},
    {"save", "FILE", FOR_PICK, 0,
     "choose among the structures that can be saved, and save the best"},
    {"dataset", "D", SWEEPS, REPEATS, "a generator's SPEC, or file:PATH[,option=value]"},
    {"dataset", "D", FOR_GEN, 0, "a generator's SPEC, or file:PATH[,option=value] to convert"},
    {"problem", "NAME", SWEEPS | FOR_GEN, 0, "the problem, where no structure implies it"},
    {"n", "LIST", SWEEPS, REPEATS, "sizes of generated inputs: 1e6, 2^20, 2^16..2^24"},
    {"n", "N", FOR_GEN, 0, "the size: 1e6, 2^20"},
    {"universe", "LIST", SWEEPS, REPEATS, "U: 1e12, 2^40-1, n^2, 20*n"},
    {"universe", "U", FOR_BUILD | FOR_QUERY | FOR_GEN | FOR_PICK, 0,
     "U; for a file, by default its own or its largest key plus one"},
    {"t", "LIST", SWEEPS, REPEATS, "values for each structure that has a t and does not set it"},
    {"op", "LIST", SWEEPS | FOR_PICK, REPEATS,
     "operations (for sets, rank and select are timed by default)"},
    {"mode", "LIST", FOR_RUN, REPEATS, "throughput (default), latency, batch, cold"},
    {"mode", "MODE", FOR_PICK, 0, "throughput (default), latency, batch or cold"},
    {"workload", "LIST", FOR_RUN, REPEATS,
     "mixed (default), uniform, keys, sequential, zipf[:s=X], or file:PATH for a query log"},
    {"mix", "MIX", FOR_RUN, REPEATS,
     "a stream of updates and queries: insert=1,delete=1,majority=2 or file:PATH"},
    {"workload", "W", FOR_PICK, 0, "mixed (default), uniform, keys, sequential, zipf or file:PATH"},
    {"threads", "LIST", FOR_RUN, REPEATS, "threads that query one structure at once (default 1)"},
    {"baseline", "SPEC", FOR_RUN, 0, "give each row its speedup over this structure"},
    {"queries", "N", TIMES, 0, "distinct queries drawn for each operation (default 2^20)"},
    {"queries", "N", FOR_VERIFY, 0, "random queries for each operation and input (default 1000)"},
    {"seed", "LIST", SWEEPS, REPEATS, "seeds for inputs and queries (default 1)"},
    {"seed", "N", FOR_GEN, 0, "the seed (default 1)"},
    {"max-bits", "X", FOR_PICK, 0, "space budget: total bits per key"},
    {"max-redundancy", "X", FOR_PICK, 0, "space budget: bits per key above the bound"},
    {"max-ns", "X", FOR_PICK, 0, "time budget: nanoseconds per query, for each operation"},
    {"max-cycles", "X", FOR_PICK, 0, "time budget: cycles per query, for each operation"},
    {"isa", "LIST", FOR_RUN, REPEATS, "auto (default), portable, avx2, avx512"},
    {"isa", "ISA", FOR_BUILD | FOR_QUERY | FOR_PICK, 0, "auto (default), portable, avx2 or avx512"},
    {"rounds", "N", FOR_RUN, 0,
     "turns that each case gets (default 12); 0 gives sizes and counts without timing"},
    {"rounds", "N", FOR_PICK, 0, "turns that each case gets, from 1 (default 12)"},
    {"repetitions", "N", TIMES, 0, "a case is timed for N times --min-time in all (default 5)"},
    {"min-time", "SECONDS", TIMES, 0, "the time for one repetition (default 0.03)"},
    {"pages", "SIZE", TIMES, GLOBAL, "pages for every structure: system (default), small or huge"},
    {"probes", NULL, FOR_RUN, 0, "also count the words and lines that queries read"},
    {"cell-bits", "N", FOR_RUN, 0,
     "--probes, with cells of N bits (default: the structure's w, or 64)"},
    {"instructions", NULL, FOR_RUN, 0, "also count the instructions that queries execute"},
    {"counters", NULL, FOR_RUN, 0, "also count cache, TLB and branch misses, and page faults"},
    {"machine-limit", NULL, FOR_RUN, 0, "also time one random read in an array of the same size"},
    {"time-limit", "SECONDS", SWEEPS | FOR_PICK, 0,
     "for one build and all its cases (default 600)"},
    {"memory-limit", "BYTES", SWEEPS | FOR_BUILD | FOR_PICK | FOR_QUERY | FOR_GEN, 0,
     "for one input, and for one build: 512M, 8G (default: half of usable memory)"},
    {"cpu", "INDEX", TIMES, GLOBAL,
     "the processor to pin to (default: the last of the fastest kind)"},
    {"plugin", "FILE", SWEEPS | FOR_LIST | FOR_QUERY | FOR_PICK, REPEATS | GLOBAL,
     "load further structures from a .so, .c or .cpp file; a list, or repeated"},
    {"plugin-flags", "FLAGS", SWEEPS | FOR_LIST | FOR_QUERY | FOR_PICK, GLOBAL,
     "for compiling plug-ins, with $CC or $CXX: '-Ilib -lsdsl'"},
    {"sweep", "LIST", SWEEPS, REPEATS | GLOBAL, "only these sections of the config"},
    {"scale", "SCALE", SWEEPS, GLOBAL,
     "full (default), or small to prefer the config's KEY.small values"},
    {"shard", "I/K", FOR_RUN, GLOBAL, "only every K-th build, from the I-th; I counts from 1"},
    {"out", "DIR", FOR_RUN, GLOBAL, "where results go (default results/CONFIG, or results/run)"},
    {"out", "DIR", FOR_MERGE, 0, "where the merged results go"},
    {"out", "DIR", FOR_PICK, 0, "keep the results of the sweep here"},
    {"out", "FILE", FOR_GEN, 0, "the file to write: PATH or PATH,option=value,..."},
    {"out", "FILE", FOR_BUILD, 0, "the file to save the set in"},
    {"overwrite", NULL, FOR_RUN | FOR_MERGE | FOR_PICK, GLOBAL,
     "replace the results that are in the folder"},
    {"append", NULL, FOR_RUN, GLOBAL, "add to the results of a different sweep or machine"},
    {"retry", NULL, FOR_RUN, GLOBAL, "when resuming, measure failed rows again"},
    {"dry-run", NULL, FOR_RUN, GLOBAL, "list the cases and stop"},
    {"no-plot", NULL, FOR_RUN | FOR_MERGE, GLOBAL, "draw no figures"},
    {"formats", "LIST", DRAWS, GLOBAL, "figure formats, from svg, pdf and png (default: all)"},
    {"mix-machines", NULL, DRAWS | FOR_REPORT, GLOBAL,
     "allow times from different processors on one curve"},
    {"mix-machines", NULL, FOR_COMPARE, 0, "compare times from different processors too"},
    {"all", NULL, FOR_PLOT | FOR_REPORT, 0, "also draw the near-duplicate figures"},
    {"all", NULL, FOR_COMPARE, 0, "also list what did not change"},
    {"main", NULL, FOR_PLOT | FOR_REPORT, 0, "only the few figures that sum up the run"},
    {"claims", NULL, FOR_REPORT, 0, "judge the papers' claims, whatever config was run"},
    {"targets", NULL, FOR_REPORT, 0, "judge the configs' speed and space targets"},
    {"claims-from", "FILE", FOR_PLOT | FOR_REPORT, 0,
     "use this config's claims, figures and targets, and not the stored ones"},
    {"columns", NULL, FOR_LIST, 0, "list the columns of results.csv instead"},
    {"x", "COLUMN", FOR_PLOT, 0,
     "draw one figure, along this column, parameter or expression: t, cycles_per_query"},
    {"y", "COLUMN", FOR_PLOT, 0, "and with this on the y axis: redundancy_per_key, total_bits/n"},
    {"show", "LIST", FOR_TABLE, REPEATS,
     "columns, parameters or expressions (default: redundancy_per_key,ns_per_query)"},
    {"where", "CONDITION", FOR_PLOT | FOR_TABLE, REPEATS,
     "only these rows: op=rank, 't<=log2(n)/4', 'structure=rrr|bitvector'"},
    {"by", "LIST", FOR_PLOT, REPEATS,
     "a series for each value of these columns (default: whatever varies)"},
    {"across", "LIST", FOR_TABLE, REPEATS, "a column for each value of these (default: op)"},
    {"width", "LENGTH", FOR_PLOT, 0, "for print, with 8-point text: column, page, 8.5cm, 3.3in"},
    {"title", "TEXT", FOR_PLOT, 0, "a title above the one figure"},
    {"x-label", "TEXT", FOR_PLOT, 0, "the x axis's label"},
    {"y-label", "TEXT", FOR_PLOT, 0, "the y axis's label"},
    {"x-scale", "SCALE", FOR_PLOT, 0, "linear or log (default: by the values)"},
    {"y-scale", "SCALE", FOR_PLOT, 0, "linear or log (default: by the values)"},
    {"out", "FILE", FOR_PLOT, 0,
     "the one figure's file: .svg, .pdf, .png or .gp (default: in DIR/figures)"},
    {"by", "LIST", FOR_COMPARE, 0, "compare counts in place of times: instructions, words, lines"},
    {"count-tolerance", "FRACTION", FOR_COMPARE, 0, "a change in a count to allow (default 0.01)"},
    {"time-tolerance", "FRACTION", FOR_COMPARE, 0,
     "a change in time to allow on top of the noise (default 0.1)"},
    {"space-tolerance", "FRACTION", FOR_COMPARE, 0,
     "a change in redundancy to allow (default 0.01)"},
    {"out", "FILE", FOR_EXPORT, 0, "the file to write (default DIR/benchmark.json)"},
    {"format", "FORMAT", FOR_COMPARE | FOR_TABLE, 0, "text (default), csv, markdown or latex"},
    {"format", "FORMAT", FOR_LIST, 0, "text (default) or csv"},
    {"format", "FORMAT", FOR_GEN, 0, "the file's format, as its format= option would say"},
    {"quiet", NULL, SWEEPS | FOR_PICK, GLOBAL, "no progress lines"},
};

const option_info *option_at(size_t index) {
  return index < FID_COUNT_OF(options) ? &options[index] : NULL;
}

const option_info *option_find(unsigned command, const char *name, const char *kind,
                               fid_error *error) {
  for (size_t i = 0; i < FID_COUNT_OF(options); i++)
    if ((options[i].commands & command) && strcmp(options[i].name, name) == 0)
      return &options[i];
  fid_suggestion suggestion = fid_suggest_for(name);
  for (size_t i = 0; i < FID_COUNT_OF(options); i++)
    if (options[i].commands & command)
      fid_suggest(&suggestion, options[i].name);
  fid_describe_unknown(&suggestion, kind, error);
  return NULL;
}

void options_print_help(unsigned command, FILE *out) {
  for (const option_info *option = options; option < options + FID_COUNT_OF(options); option++) {
    if (!(option->commands & command))
      continue;
    char usage[64];
    snprintf(usage, sizeof usage, "--%s %s", option->name, option->value ? option->value : "");
    fprintf(out, "  %-21s  %s\n", usage, option->help);
  }
}
