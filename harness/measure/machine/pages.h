/* Moves a built structure to other physical memory, without rebuilding it.
 *
 * Which cache sets and memory banks a structure competes for depends on the physical pages that it
 * happened to get, and that can change its speed by several per cent. Its bytes are copied to fresh
 * pages, which are then mapped at the old addresses, so pointers stay valid and it works for any
 * structure, whoever allocated it. The same step gives it huge pages, or takes them away. */
#ifndef HARNESS_MEASURE_MACHINE_PAGES_H
#define HARNESS_MEASURE_MACHINE_PAGES_H

#include "harness/measure/machine/ranges.h"
#include "harness/plan/plan.h"

/* For the driver, before it makes an input: keeps large arrays out of the heap that workers
 * inherit, which counts as part of any structure that allocates for itself. */
void pages_prepare_driver(void);

/* For a worker. Afterwards the build's scratch memory is back with the system, and the heap no
 * longer shrinks, so that a list of its ranges stays true. */
void pages_before_build(page_choice choice);
void pages_after_build(page_choice choice);

/* False if it could not be done: for want of memory, or because the structure runs threads of its
 * own, which might write meanwhile. The contents are intact either way. */
bool pages_move(const range_list *memory, page_choice choice);

/* The part of the ranges that is in huge pages, from 0 to 1; NaN if the system does not say. */
double pages_huge_share(const range_list *memory);

#endif
