/* log2 C(U, n) without the cancellation that lgamma(U) - lgamma(U - n) suffers for large U. */
#include <math.h>

#include "problems/set/set.h"

static const long double TWO_PI = 6.283185307179586476925286766559L;

/* ln x! less Stirling's x ln x - x + ln(2 pi x) / 2. x >= 1. */
static long double stirling_remainder(long double x) {
  if (x < 64)
    return lgammal(x + 1) - (x * logl(x) - x + logl(TWO_PI * x) / 2);
  return 1 / (12 * x) - 1 / (360 * x * x * x);
}

double log2_binomial(fid_u128 universe, uint64_t n) {
  const fid_u128 fewer = n < universe - n ? n : universe - n;
  if (fewer == 0)
    return 0;
  const long double all = (long double)universe, chosen = (long double)fewer;
  const long double rest = (long double)(universe - fewer);
  const long double nats = chosen * logl(all / chosen) - rest * log1pl(-chosen / all) +
                           logl(all / (TWO_PI * chosen * rest)) / 2 + stirling_remainder(all) -
                           stirling_remainder(chosen) - stirling_remainder(rest);
  return (double)(nats / logl(2));
}
