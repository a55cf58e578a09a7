#include "analysis/rows/fit.h"

#include <math.h>

static bool fits_logarithms(fit_model model) {
  return model == EXPONENTIAL || model == POWER;
}

static double across(fit_model model, double x) {
  return model == POWER ? log(x) : model == LOGARITHMIC ? log2(x) : x;
}

static double upward(fit_model model, double y) {
  return fits_logarithms(model) ? log(y) : y;
}

double fit_value(const fit *line, double x) {
  const double height = line->intercept + line->slope * across(line->model, x);
  return fits_logarithms(line->model) ? exp(height) : height;
}

fit fit_curve(curve samples, fit_model model) {
  fit line = {.model = model};
  const double count = (double)samples.count;
  double mean_x = 0, mean_y = 0, sum_xx = 0, sum_xy = 0, squares = 0, relative_squares = 0;
  EACH (next, samples) {
    mean_x += across(model, next->x) / count;
    mean_y += upward(model, next->y) / count;
  }
  EACH (next, samples) {
    const double dx = across(model, next->x) - mean_x;
    sum_xx += dx * dx;
    sum_xy += dx * (upward(model, next->y) - mean_y);
  }
  line.slope = sum_xy / sum_xx;
  line.intercept = mean_y - line.slope * mean_x;
  EACH (next, samples) {
    const double fitted = fit_value(&line, next->x);
    squares += pow(upward(model, next->y) - upward(model, fitted), 2);
    relative_squares += next->y != 0 ? pow(fitted / next->y - 1, 2) : 0;
  }
  line.slope_error = sqrt(squares / (count - 2) / sum_xx);
  line.scatter = sqrt(relative_squares / count);
  line.valid = samples.count >= FEWEST_FIT_POINTS && sum_xx > 1e-12 && isfinite(line.slope);
  return line;
}
