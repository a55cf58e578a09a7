/* Google Benchmark takes its flags from variables such as BENCHMARK_OUT and V, in its static
 * constructors. Linking this module hides those variables until the constructors have run. */
#ifndef HARNESS_MEASURE_TIMING_BENCHMARK_ENVIRONMENT_H
#define HARNESS_MEASURE_TIMING_BENCHMARK_ENVIRONMENT_H

/* Gives them back, for plug-ins and the programs that we start. Call it from main. */
void benchmark_environment_restore(void);

#endif
