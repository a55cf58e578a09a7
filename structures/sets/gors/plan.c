#include "structures/sets/gors/plan.h"

double fid_gors_exponent(fid_value *exponent, uint64_t t) {
  if (exponent->automatic)
    fid_resolve_real(exponent, 1 / (double)(UINT64_C(1) << t));
  return exponent->real;
}

fid_gors_plan fid_gors_make_plan(fid_value *params, uint64_t n) {
  const uint64_t t = params[FID_GORS_T].integer;
  if (params[FID_GORS_S].automatic)
    fid_resolve(&params[FID_GORS_S], t);
  if (params[FID_GORS_BLOCK].automatic)
    fid_resolve(&params[FID_GORS_BLOCK], fid_gors_block(n));
  return (fid_gors_plan){.rounds = (unsigned)params[FID_GORS_S].integer,
                         .delta = fid_gors_exponent(&params[FID_GORS_DELTA], t),
                         .epsilon = fid_gors_exponent(&params[FID_GORS_EPSILON], t),
                         .high_width = fid_gors_high_width(n),
                         .block = params[FID_GORS_BLOCK].integer,
                         .leaf_log = (unsigned)params[FID_GORS_LEAF].integer,
                         .stride = params[FID_GORS_STRIDE].integer};
}
