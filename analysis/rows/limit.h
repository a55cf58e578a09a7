/* Which side of a limit a claim or a target asks for. */
#ifndef ANALYSIS_ROWS_LIMIT_H
#define ANALYSIS_ROWS_LIMIT_H

#include <stdbool.h>

typedef enum limit_sense { AT_LEAST, AT_MOST } limit_sense;

static inline bool is_worse(limit_sense sense, double value, double than) {
  return sense == AT_LEAST ? value < than : value > than;
}

/* The value, moved by `margin` in the worse direction. */
static inline double worsened(limit_sense sense, double value, double margin) {
  return sense == AT_LEAST ? value - margin : value + margin;
}

#endif
