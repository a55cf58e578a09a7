#include "harness/measure/benchmark_shim.h"

#include <benchmark/benchmark.h>
#include <cmath>
#include <exception>

namespace {

constexpr char CYCLES[] = "cycles";
constexpr int MOST_ATTEMPTS = 3;

void run_batches(benchmark::State &state, const benchmark_job *job) {
  uint64_t before = 0, after = 0;
  const bool counting = job->read_cycles != nullptr && job->read_cycles(job->context, &before);
  while (state.KeepRunningBatch(static_cast<benchmark::IterationCount>(job->batch_size)))
    job->run_batch(job->context);
  if (counting && job->read_cycles(job->context, &after))
    state.counters[CYCLES] = static_cast<double>(after - before);
}

void run_timed(benchmark::State &state, const benchmark_job *job) {
  while (state.KeepRunning())
    state.SetIterationTime(job->run_timed(job->context));
}

const benchmark_job *current_job;

void run_current(benchmark::State &state) {
  (current_job->run_timed != nullptr ? run_timed : run_batches)(state, current_job);
}

/* Keeps each repetition and prints nothing. The reported iterations include a batch's overshoot. */
class collector final : public benchmark::BenchmarkReporter {
public:
  collector(const benchmark_job *job, double *ns, double *cycles)
      : job_(job), ns_(ns), cycles_(cycles) {}

  bool ReportContext(const Context &) override { return true; }

  void ReportRuns(const std::vector<Run> &runs) override {
    for (const Run &run : runs) {
      if (run.run_type != Run::RT_Iteration || run.iterations <= 0 || count_ == job_->repetitions)
        continue;
      const auto queries = static_cast<double>(run.iterations);
      const auto counted = run.counters.find(CYCLES);
      const bool manual = job_->run_timed != nullptr;
      too_brief_ |= !manual && run.cpu_accumulated_time < job_->min_time / 4;
      ns_[count_] = 1e9 * (manual ? run.real_accumulated_time : run.cpu_accumulated_time) / queries;
      cycles_[count_++] =
          counted != run.counters.end() ? counted->second.value / queries : std::nan("");
    }
  }

  uint64_t count() const { return count_; }
  void reset() {
    count_ = 0;
    too_brief_ = false;
  }
  bool too_brief() const { return too_brief_; }

private:
  const benchmark_job *job_;
  double *ns_, *cycles_;
  uint64_t count_ = 0;
  bool too_brief_ = false;
};

} // namespace

fid_status benchmark_run(const benchmark_job *job, double *ns, double *cycles, fid_error *error) {
  current_job = job;
  try {
    benchmark::ClearRegisteredBenchmarks();
    auto *registered = benchmark::RegisterBenchmark("case", run_current);
    registered->Repetitions(static_cast<int>(job->repetitions))->ReportAggregatesOnly(false);
    if (job->run_timed != nullptr)
      registered->UseManualTime()->Iterations(
          static_cast<benchmark::IterationCount>(job->iterations));
    else
      registered->MinTime(job->min_time);
    /* A stall while the iteration count is being chosen leaves every repetition too short. */
    collector results(job, ns, cycles);
    for (int attempt = 0; attempt == 0 || (attempt < MOST_ATTEMPTS && results.too_brief());
         attempt++) {
      results.reset();
      benchmark::RunSpecifiedBenchmarks(&results, "all");
    }
    benchmark::ClearRegisteredBenchmarks();
    if (results.count() == job->repetitions)
      return FID_OK;
    return FID_FAIL(error, FID_FAILED, "Google Benchmark reported too few repetitions");
  } catch (const std::exception &cause) {
    return FID_FAIL(error, FID_FAILED, "Google Benchmark: %s", cause.what());
  }
}
