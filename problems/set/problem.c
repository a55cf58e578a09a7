#include "datasets/formats/keys.h"
#include "problems/set/cursors.h"

static double bound_bits(const fid_input *input) {
  return log2_binomial(fid_universe(input), input->n);
}

#define OP(op, args, words, swept, drawn, queries, parser, printer)                                \
  {                                                                                                \
    .name = #op, .arity = (args), .usage = (words), .by_default = (swept), .answer = set_##op,     \
    .draw = (drawn), .edges = set_##queries##_edges, .parse = (parser), .print = (printer)         \
  }

static const problem_op ops[] = {
    OP(rank, 1, "x", true, set_draw_position, position, set_parse_range, NULL),
    OP(select, 1, "i", true, draw_below_n, rank, NULL, set_print_key),
    OP(rank0, 1, "x", false, set_draw_position, position, set_parse_range, NULL),
    OP(select0, 1, "i", false, set_draw_rank0, rank0, NULL, set_print_key),
    OP(pred, 1, "x", false, set_draw_position, position, set_parse_at_most, set_print_key),
    OP(succ, 1, "x", false, set_draw_position, position, set_parse_range, set_print_key),
    OP(member, 1, "x", false, set_draw_position, position, set_parse_exact, NULL),
    OP(count, 2, "a b", false, set_draw_range, range, set_parse_range, NULL),
    OP(empty, 2, "a b", false, set_draw_range, range, set_parse_range, NULL),
    {.name = "prefix",
     .arity = 2,
     .usage = "x length",
     .list = set_prefix,
     .draw = set_draw_prefix,
     .edges = set_prefix_edges,
     .accepts = set_accepts_prefix,
     .parse = set_parse_at_most},
    {.name = "scan",
     .arity = 2,
     .usage = "i k",
     .derive = set_derive_scan,
     .list = set_scan,
     .draw = set_draw_scan,
     .edges = set_scan_edges,
     .print = set_print_key},
    {.name = "skip",
     .arity = 1,
     .usage = "x",
     .ascending = true,
     .derive = set_derive_skip,
     .answer = set_succ,
     .draw = set_draw_position,
     .edges = set_skip_edges,
     .parse = set_parse_range,
     .print = set_print_key},
    {0},
};

static const problem_size check_sizes[] = {
    {2, 1023},     {3, 999},        {1000, 1099},         {5000, 9999},
    {3001, 70000}, {4096, 1048575}, {9001, 999999999999}, {2500, UINT64_MAX},
    {0, 0},
};

FID_PROBLEM(set) = {
    .name = "set",
    .summary = "n distinct keys from [0, U)",
    .units = {.counts_keys = true, .is_bit_vector = true},
    .ops = ops,
    .bound_bits = bound_bits,
    .entropy_bits = set_gap_entropy_bits,
    .run_count = set_run_count,
    .prepare = set_prepare,
    .draws_aimed = true,
    .default_dataset = "uniform",
    .default_n = "1e6",
    .default_universe = "n^2",
    .file_options = key_file_options,
    .read = keys_read,
    .write = keys_write,
    .small_inputs = set_small_inputs,
    .check_sizes = check_sizes,
    .answer_wide = set_answer_wide,
};
