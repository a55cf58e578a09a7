/* Text beside a panel's points, as gnuplot commands. */
#ifndef PLOTS_DRAW_LABELS_H
#define PLOTS_DRAW_LABELS_H

#include "plots/draw/layout.h"
#include "plots/draw/ruler.h"

/* A note and a series' name are always written. Any other label is written only if it is clear of
 * the points and of the labels before it. */
void put_point_labels(buffer *out, const layout *page, const panel *view, const ruler *x,
                      const ruler *y);

#endif
