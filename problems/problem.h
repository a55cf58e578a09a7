/* A problem: a kind of input, its operations, their plain answers and its space bound. The driver
 * knows problems only through this table. */
#ifndef PROBLEMS_PROBLEM_H
#define PROBLEMS_PROBLEM_H

#include "common/random.h"
#include "datasets/dataset.h"
#include "fidbench/fidbench.h"
#include "problems/units.h"

typedef struct problem problem;

/* Where drawn queries fall: in the problem's own mix, anywhere alike, or on stored keys only. */
typedef enum draw_aim { AIM_MIXED, AIM_UNIFORM, AIM_KEYS } draw_aim;

/* An input, with whatever its problem computes once in order to answer and draw queries. */
typedef struct oracle {
  const problem *problem;
  const fid_input *input;
  void *state; /* one block from malloc, or NULL */
  draw_aim aim;
} oracle;

/* A growing array of queries. After a failed allocation it ignores further ones. */
typedef struct query_list {
  uint64_t *args;
  size_t arity, count, capacity;
  bool failed;
} query_list;

void query_list_add(query_list *list, const uint64_t *args);

typedef struct problem_op {
  const char *name;
  size_t arity;
  const char *usage; /* the arguments, such as "a b" */
  bool by_default;   /* swept when no operation is named */
  bool ascending;    /* drawn queries are timed in order, whatever the workload */
  /* Optional. For a structure that has only these other kernels: one whose `self` is the
   * fid_structure, or NULL. A derived operation is measured and checked only where it is named. */
  const fid_kernel *(*derive)(const fid_kernel *own);
  /* The right answer, for any arguments that `accepts` allows. Set one of the two. */
  fid_answer (*answer)(const oracle *truth, const uint64_t *args);
  void (*list)(const oracle *truth, const uint64_t *args, fid_sink *sink);
  /* One query to time. False if this input has none. */
  bool (*draw)(const oracle *truth, rng *random, uint64_t *args);
  /* Boundary and out-of-range queries; on a small input, every query. */
  void (*edges)(const oracle *truth, query_list *out);
  /* Optional. Refuses arguments for which the answer is unspecified. */
  fid_status (*accepts)(const oracle *truth, const uint64_t *args, fid_error *error);
  /* Optional, for `fidbench query`: reads one argument that is not a plain integer, and sets
   * *handled. */
  fid_status (*parse)(const oracle *truth, size_t position, const char *text, uint64_t *arg,
                      bool *handled, fid_error *error);
  /* Optional, in place of `parse`: reads one word of text that stands for all the arguments. */
  fid_status (*parse_whole)(const oracle *truth, const char *text, uint64_t *args,
                            fid_error *error);
  /* Optional, for `fidbench query`: prints an answer, or one item of a list. */
  void (*print)(const oracle *truth, uint64_t value, FILE *out);
} problem_op;

/* The operation's own entry among these kernels, or else a derived one; NULL if there is neither.
 */
const fid_kernel *op_kernel(const problem_op *op, const fid_kernel *kernels);

/* That of a structure, with the `self` that it takes. */
typedef struct bound_kernel {
  const fid_kernel *kernel;
  const void *self;
} bound_kernel;

bound_kernel op_bind(const problem_op *op, const fid_structure *structure);

/* A `draw` for an operation whose one argument is below n. */
bool draw_below_n(const oracle *truth, rng *random, uint64_t *args);

/* Called with each input of a series; a failure ends the series. */
typedef fid_status input_visitor(const fid_input *input, const char *name, void *context,
                                 fid_error *error);

typedef struct problem_size {
  uint64_t n;
  uint64_t max_value;
} problem_size;

/* Where the operations of a stream fall. Timed streams use the zero value. */
typedef struct draw_style {
  bool crowded;  /* updates go to one place, and queries of every scale surround it */
  bool wild;     /* arguments are extreme, or ask for nothing */
  uint64_t spot; /* a random word that picks the place */
} draw_style;

/* A problem's updates, and the oracle for them: a plain copy of the input that they change. */
typedef struct problem_model {
  /* An insertion, a deletion, any others, and a NULL name. Only `name`, `arity`, `usage`, `accepts`
   * and `parse` apply. An update answers 1 if it changed something, and otherwise 0. */
  const problem_op *updates;
  /* Close the state even if this fails. */
  fid_status (*open)(const oracle *truth, void **state, fid_error *error);
  void (*close)(void *state);
  uint64_t (*size)(const void *state);
  /* These two take the problem's queries as well as its updates. */
  void (*draw)(const void *state, const problem_op *op, draw_style style, rng *random,
               uint64_t *args);
  fid_status (*apply)(void *state, const problem_op *op, const uint64_t *args, fid_answer *answer,
                      fid_error *error);
} problem_model;

struct problem {
  const char *name;
  const char *summary;
  problem_units units;
  const problem_op *ops;      /* ends with a NULL name */
  const problem_model *model; /* NULL if there are no updates */
  /* The information-theoretic minimum, in bits. */
  double (*bound_bits)(const fid_input *input);
  /* Optional. n times the zeroth-order entropy of the input, or of a set's gaps. */
  double (*entropy_bits)(const fid_input *input);
  /* Optional. Its maximal runs of consecutive keys. */
  uint64_t (*run_count)(const fid_input *input);
  /* Optional. Sets truth->state. */
  fid_status (*prepare)(oracle *truth, fid_error *error);

  /* Optional. The w of a problem whose universe is 2^w, which `max_value` may be too narrow for. */
  unsigned (*word_bits)(const fid_input *input);

  bool draws_aimed; /* whether its operations' `draw` follows truth->aim */

  /* Defaults for a sweep, as they would be typed. */
  const char *default_dataset, *default_n, *default_universe;
  uint64_t default_queries; /* 0 for the usual 2^20; fewer where the oracle is slow */

  const char *const *file_options; /* ends with NULL */
  fid_status (*read)(const file_request *request, dataset *data, fid_error *error);
  /* Writes a file that `read` reads back. Of the request it uses the path and the options. */
  fid_status (*write)(const file_request *request, const fid_input *input, fid_error *error);

  /* For verification: every tiny input and the known hard ones; and the sizes at which to try
   * each generator, which end with an n of 0. */
  fid_status (*small_inputs)(input_visitor *visit, void *context, fid_error *error);
  const problem_size *check_sizes;

  /* Optional, for `fidbench query`, when an argument is 2^64 or more. Either answers from the
   * input's shape and returns true, or leaves the argument to be read as 2^64 - 1. */
  bool (*answer_wide)(const fid_input *input, const char *op, const fid_u128 *args,
                      fid_u128 *answer, bool *found);
};

/* At the start of a line, defines a problem. The build finds and registers it. */
#define FID_PROBLEM(name) const problem problem_##name

/* NULL past the last. */
const problem *problem_at(size_t index);

/* Both return NULL, with the nearest name in the error, if there is no such thing. */
const problem *problem_find(const char *name, fid_error *error);
const problem_op *problem_find_op(const problem *kind, const char *name, fid_error *error);

/* NULL if the problem has no update of that name. */
const problem_op *problem_find_update(const problem *kind, const char *name);

/* problem_find_op among the updates too. */
const problem_op *problem_find_step(const problem *kind, const char *name, fid_error *error);

static inline bool op_is_update(const problem_op *op) {
  return op->answer == NULL && op->list == NULL;
}

/* Checks the input and prepares to answer queries on it. Close it even if this fails. */
fid_status oracle_open(oracle *truth, const problem *kind, const fid_input *input,
                       fid_error *error);
void oracle_close(oracle *truth);

/* The right answer; for a list, its digest. */
fid_answer oracle_answer(const oracle *truth, const problem_op *op, const uint64_t *args);

#endif
