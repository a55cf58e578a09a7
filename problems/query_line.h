/* A query written as text, such as `rank 17`. */
#ifndef PROBLEMS_QUERY_LINE_H
#define PROBLEMS_QUERY_LINE_H

#include "problems/problem.h"

/* The next word, or text in double quotes, cut out in place; NULL at the end of the line. */
char *query_next_word(char **rest);

/* Reads the words after the operation's name, which must be exactly its arguments. */
fid_status query_parse_args(const oracle *truth, const problem_op *op, char *rest,
                            fid_u128 args[FID_MAX_ARITY], fid_error *error);

/* The arguments as a kernel takes them, where 2^64 or more becomes 2^64 - 1. Fails if the answer to
 * them is unspecified. */
fid_status query_narrow_args(const oracle *truth, const problem_op *op,
                             const fid_u128 wide[FID_MAX_ARITY], uint64_t args[FID_MAX_ARITY],
                             fid_error *error);

#endif
