/* The thesis, Sections 2.8 and 2.9: listing, and the closure with the reduction. */
#include <math.h>

#include "analysis/rows/fit.h"
#include "plots/claims/paper.h"
#include "plots/claims/poset.h"

static double words_per_item_of(const result *row) {
  return row->words_mean / row->items_mean;
}

static void fit_rise(pool *memory, const claim *stated, estimate *measured) {
  (void)memory, (void)stated;
  const fit line = fit_curve(measured->samples, LOGARITHMIC);
  measured->value = line.valid ? line.slope : (double)NAN;
  measured->error = line.slope_error;
}

/* Short lists share the cost of starting among few elements, so the inputs' curves lie far apart.
 * In their maximum, the highest would hide a rise in the others, and make one where it begins. */
static estimate test_rise_on_each_input(selection rows, const claim *stated) {
  return worst_input(rows, stated, fit_rise);
}

/* Both sizes are under a half if the leading term is right: that of a triangular matrix, which
 * cannot list, and twice the bound, which is what two separate structures must take. */
#define UNDER_A_HALF POSET_SIZE_AT_MOST(0.5), .needs = "It takes a larger n."

static const claim CLAIMS[] = {
    {"poset-listing-time", "Theorem 2.4.5",
     "Predecessors and successors in constant time for each one reported",
     .structure = "poset-listing:bicliques=all", .control = "poset-square-matrix",
     .lacks = "scans a row of the matrix", .test = test_rise_on_each_input,
     .quantity = "the rise in the words read per reported element, with each doubling of n,",
     .sense = AT_MOST, .limit = HALF_A_BISECTION,
     .what = {words_per_item_of, AS_IS, "Words read per reported element"}, OVER_N,
     .needs = "It takes a sparse poset whose rows are many words long, and a wide range of n."},
    {"poset-listing-sparse", "Theorem 2.4.5",
     "Space that follows the number of relations, m = O(n)", .structure = "poset-listing",
     .control = "poset-square-matrix", .lacks = "has a bit for each pair",
     .inputs = {.dataset = "random-dag:degree=1"}, .test = test_exponent,
     .quantity = "the fitted exponent of n in the size", .sense = AT_MOST, .limit = 1.25,
     .what = {total_bits_of, AS_IS, "Size (bits)"}, OVER_N,
     .needs = "It takes a wider range of n."},
    {"poset-listing-space", "Theorem 2.4.5", "Listing in n²/4 + O(n² / √log n) bits on every poset",
     .structure = "poset-listing:bicliques=all", .control = "poset-listing:bicliques=none",
     .lacks = "takes out no biclique, and so stores every relation from both ends", UNDER_A_HALF},
    {"poset-joint", "Theorem 2.9.1",
     "The closure and the reduction together in 0.396 n² + O(n² log log n / log n) bits",
     .structure = "poset-joint:bicliques=all", .control = "poset-separate:bicliques=all",
     .lacks = "keeps a structure for each", UNDER_A_HALF},
    {0}};

FID_PAPER(poset_queries) = {"poset-queries", "Posets: listing, and closure with reduction", 71,
                            .claims = CLAIMS};
