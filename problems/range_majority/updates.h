/* The updates of both majority problems. Each answers 1, or 0 if it changes nothing: for a colour
 * outside the alphabet, a position past the end, or a place without a point.
 *
 *                  in a string                     on a line, or with x y in the plane
 *   insert x c     puts c before position x        adds a point
 *   delete x       removes the symbol at x         removes the point there with the least colour
 *   modify x c     replaces it by c                gives that point the colour c; not in the plane
 *
 * In three dimensions, `insert` and `delete` act on the plane z = 0. */
#ifndef PROBLEMS_RANGE_MAJORITY_UPDATES_H
#define PROBLEMS_RANGE_MAJORITY_UPDATES_H

#include "problems/problem.h"

extern const problem_model line_majority_model, grid_majority_model;

#endif
